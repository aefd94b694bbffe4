import { OBJECT, substitute, UNKNOWN, type Bindings, type JavaType } from './java-type';

export interface Method {
  /** `new` for a constructor. */
  readonly name: string;
  readonly isStatic: boolean;
  readonly returns: JavaType;
  /** With `isVariadic`, the last is the type of each further argument. */
  readonly params: readonly JavaType[];
  readonly isVariadic: boolean;
  /** JavaScript in which `$0` is the receiver, `$1` and on are arguments, `$*` is all of them, and `#name` a helper. */
  template: string;
  /** Its name in JavaScript, if its source was read. */
  key?: string;
  /** It gives a promise. */
  waits: boolean;
}

export interface Field {
  readonly type: JavaType;
  readonly isStatic: boolean;
  readonly template: string;
}

/** What the translator knows of a class, be it the JDK's or one whose source it has read. */
export interface ClassModel {
  readonly name: string;
  readonly packageName: string;
  readonly typeParams: readonly string[];
  supers: JavaType[];
  readonly methods: Map<string, Method[]>;
  readonly fields: Map<string, Field>;
  /** A template for `instanceof`. */
  test?: string;
  /** A template for the class as a value, as after `extends`. */
  code?: string;
  /** Its TypeScript type, in which `$1` and on are the type arguments. */
  typeScript?: string;
  /** Its instances are plain functions. */
  isFunction?: boolean;
  /** Its instances are objects with this one method, for which a lambda can stand. */
  soleMethod?: Method;
  /** Its instances are the container's, so that only the listed getters may be read from a page. */
  isSealed?: boolean;
}

export type ClassLookup = (name: string) => ClassModel | undefined;

/** One of a type's classes, with what its type variables stand for. */
export interface Ancestor {
  readonly type: JavaType;
  /** `undefined` for a class whose source is not at hand. */
  readonly model: ClassModel | undefined;
  readonly bindings: Bindings;
}

/** The type itself first, then its supertypes by distance, and `Object` last. */
export function ancestorsOf(start: JavaType, lookUp: ClassLookup): Ancestor[] {
  const found: Ancestor[] = [];
  const visit = (type: JavaType): void => {
    if (found.some((known) => known.type.name === type.name)) return;
    const model = lookUp(type.name);
    const bindings = new Map(model?.typeParams.map((name, index) => [name, type.args[index] ?? UNKNOWN]));
    found.push({ type, model, bindings });
  };
  visit(start);
  for (const { model, bindings } of found) for (const type of model?.supers ?? []) visit(substitute(type, bindings));
  visit(OBJECT);
  return found;
}

export function addMethod({ methods }: ClassModel, method: Method): void {
  methods.set(method.name, [...(methods.get(method.name) ?? []), method]);
}
