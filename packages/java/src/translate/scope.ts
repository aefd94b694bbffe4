import type { ClassModel } from '../types/class-model';
import type { JavaType } from '../types/java-type';

export interface Variable {
  readonly code: string;
  readonly type: JavaType;
}

/** A class whose body the code is in. */
export interface Owner {
  readonly model: ClassModel;
  /** The code for its instance, where that is not `this`. */
  readonly self?: string;
  /** For an anonymous class: makes the `this` around it reachable from inside, and gives its name. */
  readonly outerThis?: () => string;
}

/** JavaScript's own words that Java allows as names, and the globals that templates use. */
export const TAKEN: ReadonlySet<string> = new Set(
  (
    'arguments await debugger delete eval export function in let typeof undefined var with yield NaN Infinity ' +
    'Array BigInt Boolean Buffer Date Int8Array Intl Map Math Number Object Set String Uint8Array console exports performance process require'
  ).split(' '),
);

/** Names with `$`, or with `_` and a digit, are left to generated code. */
export function safeName(name: string): string {
  return /^(\$|_\d)/.test(name) ? `_${name}_` : TAKEN.has(name) ? `${name}_` : name;
}

export class Scope {
  private readonly variables = new Map<string, Variable>();
  /** Variables that one case of a `switch` declares and another uses. In JavaScript, that one could not. */
  readonly sharedNames = new Set<string>();

  constructor(
    readonly outer: Scope | null = null,
    readonly owner: Owner | null = null,
  ) {}

  /** Gives the name in JavaScript. */
  declare(name: string, type: JavaType, code = safeName(name)): string {
    this.variables.set(name, { code, type });
    return code;
  }

  own(name: string): Variable | undefined {
    return this.variables.get(name);
  }

  /** This scope and those around it. */
  *chain(): Generator<Scope> {
    yield this;
    for (let scope = this.outer; scope; scope = scope.outer) yield scope;
  }
}
