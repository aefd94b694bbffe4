import { IllegalStateException } from 'servletry';
import { addAll, compute, put, setOf, type Collection } from './collections';
import { toText } from './objects';
import { hashMap, hashSet } from './ordered-collections';

// A stream is an array, so a `Collector` is a function of one.

export type Collector<T, R> = (items: T[]) => R;

export const collect = <T, R>(items: T[], collector: Collector<T, R>): R => collector(items);
export const toList = <T>(items: T[]): T[] => items;
export const toSet = <T>(items: T[]): Set<T> => hashSet(setOf(items));

export function toCollection<T, C extends Collection<T>>(create: () => C): Collector<T, C> {
  return (items) => {
    const collection = create();
    addAll(collection, items);
    return collection;
  };
}

export function joining(separator = '', prefix = '', suffix = ''): Collector<string, string> {
  return (items) => prefix + items.map(String).join(separator) + suffix;
}

export function summing<T>(valueOf: (item: T) => number): Collector<T, number> {
  return (items) => items.reduce((sum, item) => sum + valueOf(item), 0);
}

export function averaging<T>(valueOf: (item: T) => number): Collector<T, number> {
  return (items) => summing(valueOf)(items) / (items.length || 1);
}

export function mapping<T, U, R>(valueOf: (item: T) => U, finish: Collector<U, R>): Collector<T, R> {
  return (items) => finish(items.map((item) => valueOf(item)));
}

export function groupingBy<T, K, R>(
  keyOf: (item: T) => K,
  finish: Collector<T, R>,
  create: () => Map<K, R> = hashMap,
): Collector<T, Map<K, R>> {
  return (items) => {
    const [groups, result] = [new Map<K, T[]>(), create()];
    for (const item of items) compute(groups, keyOf(item), (_, group) => group ?? []).push(item);
    for (const [key, group] of groups) put(result, key, finish(group));
    return result;
  };
}

export function partitioningBy<T>(test: (item: T) => boolean): Collector<T, Map<boolean, T[]>> {
  return groupingBy(test, toList, () => new Map([false, true].map((verdict) => [verdict, []])));
}

export function toMap<T, K, V>(
  keyOf: (item: T) => K,
  valueOf: (item: T) => V,
  merge?: (first: V, second: V) => V,
  create?: () => Map<K, V>,
): Collector<T, Map<K, V>> {
  const finish = (group: T[]): V => {
    if (group.length > 1 && !merge) throw new IllegalStateException(`Duplicate key ${toText(keyOf(group[0]!))}`);
    return group.map((item) => valueOf(item)).reduce((first, second) => merge!(first, second));
  };
  return groupingBy(keyOf, finish, create);
}
