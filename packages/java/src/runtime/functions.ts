import type { Comparator } from './collections';
import { compare } from './objects';

// What Java's functional interfaces make of one another.

type Predicate<T> = (value: T) => boolean;

export const identity = <T>(value: T): T => value;
export const andThen =
  <T, R, U>(first: (value: T) => R, second: (value: R) => U) =>
  (value: T): U =>
    second(first(value));
export const negated =
  <T>(test: Predicate<T>): Predicate<T> =>
  (value) =>
    !test(value);
export const both =
  <T>(first: Predicate<T>, second: Predicate<T>): Predicate<T> =>
  (value) =>
    first(value) && second(value);

export function comparing<T>(keyOf: (item: T) => unknown, order: Comparator<never> = compare): Comparator<T> {
  return (a, b) => order(keyOf(a) as never, keyOf(b) as never);
}

export function reversed<T>(order: Comparator<T>): Comparator<T> {
  return (a, b) => order(b, a);
}

export function thenBy<T>(first: Comparator<T>, second: Comparator<T>): Comparator<T> {
  return (a, b) => first(a, b) || second(a, b);
}

/** @param place -1 puts them first, and 1 last. */
export function withNulls<T>(order: Comparator<T>, place: number): Comparator<T> {
  return (a, b) => (a == null || b == null ? place * (Number(a == null) - Number(b == null)) : order(a, b));
}
