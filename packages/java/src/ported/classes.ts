import { IllegalStateException, type AbstractClass } from 'servletry';
import { messageOf } from 'servletry/internal/support';
import { requireNonNull } from '../runtime/exceptions';
import { classNamed, unboxed } from '../runtime/objects';

/** Java's `Class` is the constructor. */
export type JavaClass<T = unknown> = AbstractClass<T> & { readonly name: string };

/** `getClass()` */
export function classOf<T>(value: T): JavaClass<T> {
  return (unboxed(requireNonNull(value)) as object).constructor as JavaClass<T>;
}

/** `getName()`. A class of the application has no package any more. */
export function javaNameOf(type: JavaClass): string {
  return classNamed(type.name).getName();
}

const waiting: (() => Promise<void>)[] = [];

/** A `static` block. As in Java, one that fails breaks its class, and leaves the rest of the application working. */
export function initializeClass(type: object, work: () => void): void {
  try {
    work();
  } catch (error) {
    breakClass(type as JavaClass, error);
  }
}

/** As `initializeClass`, for work that waits or needs such work done. It runs when the application starts. */
export function initializeAtStart(type: object, work: () => Promise<void>): void {
  waiting.push(() => work().catch((error: unknown) => breakClass(type as JavaClass, error)));
}

/** Gives a static field its value when it is first read, as Java does, for a class whose imports are not ready before. */
export function initializeOnUse(type: object, key: string, make: () => unknown): void {
  const set = (value: unknown): void => void Object.defineProperty(type, key, { value, writable: true });
  const get = (): unknown => {
    // While `make` runs, the field is null, as in Java. If it fails, the next read fails too.
    set(null);
    try {
      set(make());
    } catch (error) {
      Object.defineProperty(type, key, { get, set });
      throw error;
    }
    return Reflect.get(type, key);
  };
  Object.defineProperty(type, key, { get, set, configurable: true });
}

/** In the order in which the classes were loaded, so that each comes after those that it imports. */
export async function runWaitingInitializers(): Promise<void> {
  for (const work of waiting.splice(0)) await work();
}

function breakClass(type: JavaClass, cause: unknown): void {
  const message = `Could not initialize class ${type.name}: ${messageOf(cause)}`;
  console.error(message);
  const fail = (): never => {
    throw new IllegalStateException(message, cause);
  };
  for (const owner of [type, type.prototype as object]) {
    for (const [key, { value }] of Object.entries(Object.getOwnPropertyDescriptors(owner)))
      if (typeof value === 'function' && key !== 'constructor') Reflect.set(owner, key, fail);
  }
}

let outerInstance: unknown;

/** Makes an object of an inner class, whose first field takes `outer` from `enclosing`. */
export function enclosed<T>(outer: object, create: () => T): T {
  const before = outerInstance;
  outerInstance = outer;
  try {
    return create();
  } finally {
    outerInstance = before;
  }
}

export function enclosing<T>(): T {
  return outerInstance as T;
}

/** The one method of an object that stands where a lambda may. */
export function asFunction<T extends object, Key extends string>(
  value: T,
  method: Key,
): T extends Record<Key, infer Method> ? Method : T {
  const own: unknown = typeof value === 'function' ? value : (Reflect.get(value, method) as () => unknown).bind(value);
  return own as never;
}

/** `Object.clone()` */
export function shallowCopy<T extends object>(value: T): T {
  return Object.assign(Object.create(Object.getPrototypeOf(value) as object) as T, value);
}

export function constantsOf<T>(type: JavaClass<T>): T[] {
  return (type as unknown as { values(): T[] }).values();
}

const typeArguments = new WeakMap<object, () => unknown[]>();

/** Keeps the type arguments of a class's superclass, for a generic DAO that asks for them. */
export function TypeArguments(classes: () => unknown[]): (type: object) => void {
  return (type) => void typeArguments.set(type, classes);
}

export function typeArgumentsOf(type: JavaClass): JavaClass<never>[] {
  return requireNonNull(typeArguments.get(type), `${type.name} has no @TypeArguments`)() as JavaClass<never>[];
}
