import { shortestFloat, shownResults } from 'servletry/internal/beans';

// What a page must know of a ported method, and cannot see in JavaScript.

/** A decorator of a method. */
export type MethodMark = (target: object, key: string, descriptor: PropertyDescriptor) => void;

export const decimalMethods = new WeakMap<object, 'double' | 'float'>();
export const resultTypes = new WeakMap<object, string>();

/** Lets a page divide the result as Java does, and print it so: `10.0` for a whole double, and `0.1` for that float. */
export function Returns(type: 'int' | 'long' | 'double' | 'float'): MethodMark {
  return (_target, _key, { value }) => {
    resultTypes.set(value as object, type);
    if (type === 'double' || type === 'float') decimalMethods.set(value as object, type);
    if (type === 'float') shownResults.set(value as object, (number: number | null) => number && shortestFloat(number));
  };
}

export interface NamedOverload {
  readonly name: string;
  readonly key: string;
  readonly params: readonly string[];
}

/** By the prototype, or by the class for static methods. */
export const overloads = new WeakMap<object, NamedOverload[]>();

/** Lets a page call one of several methods by the name that they shared in Java. */
export function Overload(name: string, ...params: string[]): MethodMark {
  return (target, key) => void overloads.set(target, [...(overloads.get(target) ?? []), { name, key, params }]);
}
