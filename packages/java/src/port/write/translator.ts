import { messageOf } from 'servletry/internal/support';
import { JavaError, type JavaNode } from '../../syntax/node';
import { isClassNode } from '../../translate/class-reader';
import type { Invocation, Value } from '../../translate/context';
import { quote } from '../../translate/literals';
import { enclosingClasses } from '../../translate/names';
import { safeName, Scope } from '../../translate/scope';
import { JavaTranslator } from '../../translate/translator';
import type { ClassModel } from '../../types/class-model';
import { OBJECT, typeNamed, type JavaType } from '../../types/java-type';
import { adviceOn, type Finding } from '../findings';
import { declareLocal } from '../program/declare';
import { isForeign, type AppClass, type JavaFile, type Place } from '../program/model';
import type { Program } from '../program/program';
import type { Survey } from '../survey';
import { asComment, commentedOut, Comments, isComment } from './comments';
import { Imports } from './imports';
import { ModuleTarget } from './target';
import { typeTemplate } from './type-script';

/** The parts that use the translator, and that it uses in turn. */
export interface Writers {
  expression(t: PortTranslator, node: JavaNode, expected: JavaType | undefined, usual: () => Value): Value;
  invoke(t: PortTranslator, call: Invocation): Value;
  writeClass(t: PortTranslator, type: AppClass): string;
}

/** Translates one file to a TypeScript module. What it cannot translate becomes a finding, and it goes on. */
export class PortTranslator extends JavaTranslator {
  declare readonly target: ModuleTarget;
  readonly program: Program;
  readonly imports: Imports;
  readonly comments: Comments;
  readonly findings: Finding[] = [];
  place: Place;
  /** What becomes async if the current code waits: a family of methods, a class's constructors, or a static member. */
  unit: object = this;
  line = 1;
  /** How often code has named a class of the application. */
  classUses = 0;
  /** The expression that is the current statement, so that nothing reads its value. */
  statementExpression: JavaNode | undefined;
  /** Takes the call of another constructor, which is no `new`. */
  delegation: { node: JavaNode; call?: Invocation } | undefined;
  /** The comments for the parts of the current statement that could not be translated. */
  private gaps: string[] | undefined;

  constructor(
    readonly file: JavaFile,
    readonly survey: Survey,
    private readonly writers: Writers,
  ) {
    super(new ModuleTarget(), []);
    this.target.t = this;
    this.program = survey.program;
    this.imports = new Imports(file, survey);
    this.comments = new Comments(file);
    this.place = { file, owner: null, variables: new Map() };
    for (const model of file.staticImports.flatMap((name) => this.classNamed(this.typeCalled(name).name) ?? []))
      this.scope = new Scope(this.scope, { model });
  }

  note(kind: Finding['kind'], line: number, message: string, advice = adviceOn(message)): string {
    this.findings.push({ kind, file: this.file.path, line, message, advice });
    return `${this.file.path.replace(/^.*\//, '')}:${line}`;
  }

  /** Records a failure. Gives the comment that keeps the Java, and the code that throws. */
  giveUp(node: JavaNode, error: unknown): { comment: string; code: string; place: string } {
    const message =
      error instanceof JavaError
        ? error.message
        : node.error(`The porter failed on this (${messageOf(error)})`).message;
    const place = quote(this.note('untranslated', error instanceof JavaError ? error.line : node.line, message));
    this.comments.within(node);
    const comment = `${asComment(`PORTING: ${message.replace(/: .*/s, '')}.`)}\n${commentedOut(node)}`;
    return { comment, code: `${this.target.helper('untranslated')}(${place})`, place };
  }

  /** Runs `work`, and if it fails, forgets what it found on the way. */
  attempt<T>(work: () => T, recover: (error: unknown) => T): T {
    const [findings, gaps] = [this.findings.length, this.gaps?.length ?? 0];
    try {
      return work();
    } catch (error) {
      this.findings.length = findings;
      this.gaps?.splice(gaps);
      return recover(error);
    }
  }

  /** Runs `work` with other values of some of the translator's fields. */
  with<T>(changes: Partial<Pick<PortTranslator, 'place' | 'unit' | 'scope' | 'delegation'>>, work: () => T): T {
    const before = Object.fromEntries(Object.keys(changes).map((key) => [key, this[key as 'unit']]));
    Object.assign(this, changes);
    try {
      return work();
    } finally {
      Object.assign(this, before);
    }
  }

  asPartOf<T>(unit: object, work: () => T): T {
    return this.with({ unit }, work);
  }

  typeTemplate(type: JavaType): string {
    return typeTemplate(this.program, type, this.place);
  }

  typeScript(type: JavaType): string {
    return this.typeTemplate(type).replace(/#((?:[a-z]+\.)?\w+)/g, (_, name: string) =>
      this.imports.nameFor(name, false),
    );
  }

  /** The code for the instance of a class around the current code. */
  instanceOf(type: AppClass, node: JavaNode): string {
    for (const { model, self } of enclosingClasses(this, node))
      if (this.program.isA(typeNamed(model.name), type.model.name)) return self();
    throw node.error('There is no such instance here');
  }

  override expression(node: JavaNode, expected?: JavaType): Value {
    return this.writers.expression(this, node, expected, () => super.expression(node, expected));
  }

  /** A condition or a first value fails alone, so that what depends on it is still translated. */
  override expressionAs(node: JavaNode, type: JavaType): string {
    const { gaps } = this;
    if (!gaps || (node.field !== 'condition' && node.field !== 'value')) return super.expressionAs(node, type);
    return this.attempt(
      () => super.expressionAs(node, type),
      (error) => {
        const { comment, code } = this.giveUp(node, error);
        gaps.push(`${comment}\n`);
        return code;
      },
    );
  }

  override statements(nodes: readonly JavaNode[]): string {
    const last = nodes.findLast((node) => node.isNamed && !isComment(node));
    return this.comments.sequence(
      nodes.filter(({ isNamed }) => isNamed),
      (node) => this.carefully(node, node === last),
    );
  }

  override invoke(call: Invocation): Value {
    if (this.delegation?.node !== call.node) return this.writers.invoke(this, call);
    this.delegation.call = call;
    return { code: call.codes.filter(Boolean).join(', '), type: call.type };
  }

  override isClassName(path: readonly string[]): boolean {
    const isKnown = (count: number): boolean => !isForeign(this.typeCalled(path.slice(0, count).join('.')));
    if (isKnown(path.length)) return true;
    return !path.some((_, count) => count > 0 && isKnown(count)) && super.isClassName(path);
  }

  override anonymousClass(body: JavaNode, base: JavaType): string {
    const type = declareLocal(this.program, body, this.place, base);
    if (type.foreignSupers.length > 0) this.target.allowLookUp(base, body);
    if (!type.superclass && this.classNamed(base.name)!.methods.has('new'))
      throw body.error(`A subclass of ${base.name} is not supported`);
    return this.writers.writeClass(this, type);
  }

  override typeCalled(name: string): JavaType {
    return this.program.resolve(name, this.place);
  }

  override classNamed(name: string): ClassModel | undefined {
    return this.program.model(name);
  }

  override temporary(hint = 'kept', type: JavaType = OBJECT): string {
    const { hoisted } = this.frame;
    const isUsed = (name: string): boolean =>
      hoisted.some((one) => one.startsWith(`${name}!`)) ||
      new RegExp(`[\\w>\\]]\\s+${name}\\s*[=;,:]`).test(this.file.root.source);
    let name = safeName(hint);
    for (let count = 2; isUsed(name); count++) name = `${hint}${count}`;
    hoisted.push(`${name}!: ${this.typeScript(type)}`);
    return name;
  }

  private carefully(node: JavaNode, isLast: boolean): string {
    const outer = this.gaps;
    const gaps = (this.gaps = []);
    [this.line, this.statementExpression] = [
      node.line,
      node.type === 'expression_statement' ? node.parts[0] : undefined,
    ];
    const code = this.attempt(
      () => this.ownStatement(node),
      (error) => {
        const failure = this.giveUp(node, error);
        const names = node.all('declarator').map((one) => this.scope.declare(one.get('name').text, typeNamed('!.var')));
        return `${failure.comment}\n${names.map((name) => `let ${this.target.declared(name, typeNamed('!'))};\n`).join('')}${isLast && /\b(return|throw)\b/.test(node.text) ? 'throw ' : ''}${failure.code};`;
      },
    );
    this.gaps = outer;
    return gaps.join('') + code;
  }

  private ownStatement(node: JavaNode): string {
    if (isClassNode(node)) return this.writers.writeClass(this, declareLocal(this.program, node, this.place));
    const { waited } = this.frame;
    this.frame.waited = false;
    const code = this.statement(node);
    if (node.type === 'synchronized_statement' && this.frame.waited) this.noteLock(node);
    this.frame.waited ||= waited;
    if (node.type === 'assert_statement') return commentedOut(node);
    return /^(undefined|true|null)?;$/.test(code)
      ? asComment(`Not needed here: ${node.text.replace(/\s+/g, ' ')}`)
      : code;
  }

  noteLock({ line }: JavaNode): void {
    const advice =
      'Other requests run while it waits. If that matters, use a transaction, a unique key, or a queue of promises.';
    this.note('check', line, 'This was synchronized, and now waits', advice);
  }
}
