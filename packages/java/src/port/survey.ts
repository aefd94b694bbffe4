import type { JavaNode } from '../syntax/node';
import { descendants, type AppClass, type Family, type JavaFile } from './program/model';
import type { Program } from './program/program';
import type { Beans } from './spring/beans';
import { Waiting } from './waiting';

/** What is known of the whole application. A first translation of all files gathers it for the second. */
export class Survey {
  readonly waiting = new Waiting();
  /** The static fields and blocks, as units of `waiting`. */
  readonly staticUnits = new Set<object>();
  /** Some static initializer waits, so those that may depend on it must not run when their file is loaded. */
  startsLate = false;
  /** The files whose classes a file needs when it runs. */
  readonly uses = new Map<JavaFile, Set<JavaFile>>();
  /** Inner classes that use the instance around them. */
  readonly enclosed = new Set<AppClass>();
  /** Classes that are filled from a request, a row or JSON. */
  readonly bound = new Set<AppClass>();
  /** Those that are read from JSON field by field. */
  readonly readFromJson = new Set<AppClass>();
  /** Some code writes JSON with Gson or Jackson's mapper, which print a double as Java does. */
  writesJson = false;
  /** The methods that have got `@Returns`. */
  readonly typedMethods = new Set<string>();
  /** The members that something reaches through another object than `this`. */
  readonly qualifiedNames = new Set<string>();
  /** Static fields whose values are not known before the program runs. */
  readonly computedStatics = new Set<string>();
  /** What `javaDatabase` must provide: classes as templates, and names in quotes. */
  readonly needs = new Set<string>();
  private readonly reach = new Map<JavaFile, Set<JavaFile>>();

  /** @param pageWords The names that pages mention. Those beside a division are there once more, with a slash. */
  constructor(
    readonly program: Program,
    readonly beans: Beans,
    readonly pageWords: ReadonlySet<string>,
    readonly namesColumnsLikeBoot: boolean,
  ) {
    const isQualified = (node: JavaNode): boolean => !/^(this|super|)$/.test(node.optional('object')?.type ?? '');
    for (const { root } of program.files) {
      for (const use of descendants(root, (node) => node.type === 'method_reference' || isQualified(node)))
        this.qualifiedNames.add((use.optional('field') ?? use.optional('name') ?? use.children.at(-1)!).text);
    }
    for (const { isStatic, isFinal, name, declarator } of program.classes.flatMap(({ fields }) => fields)) {
      if (
        isStatic &&
        (!isFinal ||
          !declarator.optional('value') ||
          /\bnew\b|\w\s*\(/.test(declarator.text.replace(/"(\\.|[^"])*"/g, '')))
      )
        this.computedStatics.add(name);
    }
  }

  /** Between the two translations. */
  conclude(): void {
    const { program, waiting } = this;
    for (const type of program.classes) {
      const parent = program.classOf(type.superclass);
      if (parent) waiting.link(type, parent);
    }
    waiting.solve(
      (unit) => (unit as Family).library?.waits !== false && !/^(enum|anonymous)$/.test((unit as AppClass).kind),
    );
    this.startsLate = [...this.staticUnits].some((unit) => waiting.has(unit));
    for (const found of [this.readFromJson, this.bound]) {
      for (const type of found) {
        const parts = [
          type.superclass,
          ...type.fields.filter(({ isStatic }) => !isStatic).flatMap(({ type: one }) => [one, ...one.args]),
        ];
        for (const part of parts.flatMap((one) => program.classOf(one) ?? [])) found.add(part);
        this.bound.add(type);
      }
    }
    this.reach.clear();
  }

  /** Whether loading `from` loads `to`. */
  loads(from: JavaFile, to: JavaFile): boolean {
    if (!this.reach.has(from)) {
      const reached = new Set(this.uses.get(from));
      for (const file of reached) for (const next of this.uses.get(file) ?? []) reached.add(next);
      this.reach.set(from, reached);
    }
    return this.reach.get(from)!.has(to);
  }
}
