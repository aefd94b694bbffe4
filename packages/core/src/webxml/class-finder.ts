import type { AbstractClass, Class } from '../api/types';
import type { ExportedClass } from '../deployment/scan';
import { describeValue } from '../support/describe';
import { suggest } from '../support/option-checks';
import { simpleName } from '../support/strings';
import type { Element } from './element';
import { LIBRARY_PACKAGE, remedyForMissing, standInFor } from './library-classes';

/** Finds the classes that a descriptor names, among the components and the exports of scanned modules. */
export class ClassFinder {
  /** For each name, the classes that go by it, and where each was found. */
  private readonly byName = new Map<string, Map<Class, string>>();
  /** For each name, the first element that gave it with a package. */
  private readonly firstUses = new Map<string, Element>();

  constructor(
    components: readonly Class[],
    exports: readonly ExportedClass[],
    private readonly libraryClasses: ReadonlyMap<string, Class>,
  ) {
    for (const { type, exportName, file } of exports) {
      for (const name of [exportName, type.name]) this.add(name, type, `exported by ${file}`);
    }
    for (const [index, type] of components.entries()) this.add(type.name, type, `components[${index}]`);
  }

  has(javaName: string): boolean {
    return this.byName.has(simpleName(javaName));
  }

  /** The one class that the element's text names. */
  find(element: Element | undefined): Class | undefined {
    const javaName = element?.word();
    if (!element || javaName === undefined) return undefined;
    const name = simpleName(javaName);
    const found = [...(this.byName.get(name) ?? [])];
    if (found.length === 1) {
      if (javaName !== name) this.checkPackage(name, element);
      return found[0]![0];
    }
    if (found.length === 0) {
      const standIn =
        standInFor(element, javaName, name) ??
        (LIBRARY_PACKAGE.test(javaName) ? this.libraryClasses.get(name) : undefined);
      if (standIn) return standIn;
      const message = `${element.label} names ${javaName}, but there is no class ${name}. ${this.candidatesFor(name)}`;
      element.problems.add('UNKNOWN_CLASS', message, remedyForMissing(javaName, name));
    } else {
      const candidates = found.map(([type, place]) => `${describeValue(type)} (${place})`).join(', ');
      const message = `${element.label} names ${javaName}, which fits ${found.length} classes: ${candidates}.`;
      const remedy = 'The package is not looked at. Rename one class, or export it under another name and use that.';
      element.problems.add('AMBIGUOUS_CLASS', message, remedy);
    }
    return undefined;
  }

  /** As `find`, for a class whose instances need `method`. */
  findWith<T>(element: Element | undefined, method: keyof T & string, remedy: string): Class<T> | undefined {
    const type = this.find(element);
    if (!type || hasMember(type, method)) return type as Class<T> | undefined;
    const message = `${element!.label} names ${describeValue(type)}, which has no ${method} method.`;
    element!.problems.add('INVALID_COMPONENT', message, remedy);
    return undefined;
  }

  /** Reports one class name in two Java packages: both would get the same class here. */
  private checkPackage(name: string, element: Element): void {
    const first = this.firstUses.get(name) ?? element;
    this.firstUses.set(name, first);
    if (first.content === element.content) return;
    element.warn(`names ${element.content} and line ${first.line} names ${first.content}, but both find one class`);
  }

  private candidatesFor(name: string): string {
    const names = [...this.byName.keys()];
    if (names.length === 0) return 'The application has no classes at all.';
    const hint = suggest(name, names);
    return hint.startsWith('Did you mean') ? hint : `The candidates are: ${names.join(', ')}.`;
  }

  private add(name: string, type: Class, place: string): void {
    if (name === '' || name === 'default') return;
    const classes = this.byName.get(name) ?? new Map<Class, string>();
    if (!classes.has(type)) this.byName.set(name, classes.set(type, place));
  }
}

/** A method may be a field that holds a function. Short of making an instance, only the source shows that. */
function hasMember(type: AbstractClass, name: string): boolean {
  if (name in type.prototype) return true;
  const assignment = new RegExp(`\\b${name}\\b\\s*[=;"']`);
  for (let next: unknown = type; typeof next === 'function'; next = Object.getPrototypeOf(next)) {
    if (assignment.test(Function.prototype.toString.call(next))) return true;
  }
  return false;
}
