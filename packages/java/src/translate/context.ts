import type { JavaNode } from '../syntax/node';
import type { Ancestor, ClassModel, Method } from '../types/class-model';
import type { JavaType } from '../types/java-type';
import type { Scope } from './scope';

/** A translated expression. */
export interface Value {
  readonly code: string;
  readonly type: JavaType;
  /** Set for a numeric literal. */
  readonly literal?: number | bigint;
  /** Set for a lambda that gives a promise. */
  readonly waits?: boolean;
}

/** A call whose overload has been chosen. */
export interface Invocation {
  readonly node: JavaNode;
  readonly method: Method;
  /** `null` for a static method and a constructor. */
  readonly receiver: Value | null;
  /** As they were written, before any conversion. */
  readonly args: readonly Value[];
  /** One for each parameter. That of a variadic one is a list. */
  readonly codes: readonly string[];
  readonly type: JavaType;
}

/** The function that code is being written into. */
export interface Frame {
  /** It may pause for a promise. */
  readonly canWait: boolean;
  /** What `return` converts to. */
  readonly returns: JavaType;
  /** The types that its `return` statements have. */
  readonly results: JavaType[];
  /** Variables that it must declare at its top. */
  readonly hoisted: string[];
  /** It has been found to pause. */
  waited: boolean;
}

/** What differs with the place where the JavaScript will run. */
export interface Target {
  helper(name: string): string;
  /** The code is a module, in which lambdas may be async and all types are known, and not a page. */
  readonly isModule: boolean;
  hasClass(name: string): boolean;
  /** The primitive type that a method of the application's class is known to give. */
  resultOf(className: string, method: string): string | undefined;
  hasStatic(className: string, method: string): boolean;
  /** The code for a class of the application. @throws JavaError if there is none */
  classCode(name: string, node: JavaNode): string;
  /** The value of code that may give a promise. */
  wait(code: string, frame: Frame): string;
  /** A function body, as an expression that runs it at once. @param waits The body pauses. */
  runNow(body: string, frame: Frame, waits: boolean): string;
  /** Lets a member of a type that is not known be looked up when the code runs. @throws JavaError if it may not */
  allowLookUp(type: JavaType, node: JavaNode): void;
  /** A variable or a parameter as it is declared. */
  declared(name: string, type: JavaType): string;
  /** The keyword for a variable that gets its value where it is declared. */
  keywordFor(name: JavaNode): 'let' | 'const';
  /** A value where another type is wanted, which Java allows. */
  fitted(value: Value, to: JavaType): string;
  /** A value that the program has cast. */
  asserted(value: Value, to: JavaType): string;
  /** Code that goes before a statement. */
  before(statement: JavaNode): string;
  /** Code that goes at the top of a loop's body. */
  eachTurn(frame: Frame): string;
  /** Lets the host translate a statement that it has put among the Java. */
  ownStatement(statement: JavaNode, translator: Translator): string | undefined;
}

/** What the parts of the translator know of each other. */
export interface Translator {
  readonly target: Target;
  scope: Scope;
  frame: Frame;
  /** @param expected The type that the place wants, from which lambdas and generic methods learn theirs. */
  expression(node: JavaNode, expected?: JavaType): Value;
  /** As `expression`, converted as an assignment would. */
  expressionAs(node: JavaNode, type: JavaType): string;
  statement(node: JavaNode): string;
  /** Statements in the current scope, without braces. */
  statements(nodes: readonly JavaNode[]): string;
  invoke(invocation: Invocation): Value;
  /** Whether a name with dots, which no variable starts, is that of a class. */
  isClassName(path: readonly string[]): boolean;
  /** A class expression for `new Base() { … }`. */
  anonymousClass(body: JavaNode, base: JavaType): string;
  typeOf(node: JavaNode): JavaType;
  /** The type that a simple or qualified name stands for. */
  typeCalled(name: string): JavaType;
  classNamed(name: string): ClassModel | undefined;
  declareClass(model: ClassModel): void;
  ancestors(type: JavaType): Ancestor[];
  /** Fills in a template. */
  fill(template: string, receiver?: string, ...args: string[]): string;
  /** Runs `work` in a new scope. */
  scoped<T>(work: () => T): T;
  /** Runs `write` for a new function, and gives its body with the hoisted variables. */
  functionBody(frame: Pick<Frame, 'canWait' | 'returns'>, write: () => string): string;
  /** A new variable of the current function. */
  temporary(hint?: string, type?: JavaType): string;
}
