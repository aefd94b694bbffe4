import { types } from 'node:util';
import { IllegalArgumentException } from 'servletry';
import { ArrayIndexOutOfBoundsException, IndexOutOfBoundsException, NoSuchElementException } from './exceptions';
import { areEqual, compare, isPlainObject, toText } from './objects';

export type Collection<T> = T[] | Set<T>;
export type Comparator<T> = (a: T, b: T) => number;

/** A size may come from a client, and JavaScript ends the process when memory runs out. */
const MAX_ARRAY_LENGTH = 2 ** 24;

export function newArray<T>(length: number, element: () => T): T[] {
  if (length >= 0 && length <= MAX_ARRAY_LENGTH) return Array.from({ length }, element);
  throw new IllegalArgumentException(`An array cannot have ${length} elements: the limit is ${MAX_ARRAY_LENGTH}`);
}

/** An index into an array. JavaScript would read `undefined`, or grow the array. */
export function arrayIndex(array: { length: number }, index: number): number {
  if (index >= 0 && index < array.length) return index;
  throw new ArrayIndexOutOfBoundsException(`Index ${index} out of bounds for length ${array.length}`);
}

export function elementAt<T>(array: ArrayLike<T>, index: number): T {
  return array[arrayIndex(array, index)]!;
}

export function setElement<T>(array: { length: number; [index: number]: T }, index: number, value: T): T {
  return (array[arrayIndex(array, index)] = value);
}

/** `System.arraycopy` */
export function copyElements<T>(
  from: ArrayLike<T>,
  start: number,
  to: { length: number; [index: number]: T },
  at: number,
  count: number,
): void {
  const elements = Array.from({ length: count }, (_, index) => elementAt(from, start + index));
  elements.forEach((element, index) => setElement(to, at + index, element));
}

function listIndex(list: readonly unknown[], index: number, end = list.length): number {
  if (index >= 0 && index < end) return index;
  throw new IndexOutOfBoundsException(`Index ${index} out of bounds for length ${list.length}`);
}

/** `list.get(index)` */
export function itemAt<T>(list: readonly T[], index: number): T {
  return list[listIndex(list, index)]!;
}

export function setAt<T>(list: T[], index: number, item: T): T {
  return list.splice(listIndex(list, index), 1, item)[0]!;
}

export function insertAt<T>(list: T[], index: number, item: T): void {
  list.splice(listIndex(list, index, list.length + 1), 0, item);
}

export function removeAt<T>(list: T[], index: number): T {
  return list.splice(listIndex(list, index), 1)[0]!;
}

/** A copy, where Java gives a view. */
export function subList<T>(list: readonly T[], from: number, to: number): T[] {
  return list.slice(listIndex(list, from, to + 1), listIndex(list, to, list.length + 1));
}

export function indexOf(list: readonly unknown[], item: unknown): number {
  return list.findIndex((one) => areEqual(item, one));
}

export function sizeOf(items: Collection<unknown>): number {
  return Array.isArray(items) ? items.length : items.size;
}

/** JavaScript's sets and maps go by identity. This finds the key that Java would, by `equals`. */
function keyIn<K>(keyed: ReadonlySet<K> | ReadonlyMap<K, unknown>, key: unknown): K {
  if (typeof key !== 'object' || key === null || keyed.has(key as K)) return key as K;
  const isValue = 'equals' in key || types.isDate(key) || Array.isArray(key) || types.isBoxedPrimitive(key);
  if (isValue) for (const other of keyed.keys()) if (areEqual(key, other)) return other;
  return key as K;
}

export function contains(items: Collection<unknown>, item: unknown): boolean {
  return Array.isArray(items) ? indexOf(items, item) >= 0 : items.has(keyIn(items, item));
}

export function add<T>(items: Collection<T>, item: T): boolean {
  if (Array.isArray(items)) return items.push(item) > 0;
  return items.size < items.add(keyIn(items, item)).size;
}

export function addAll<T>(items: Collection<T>, more: Iterable<T>): boolean {
  return [...more].filter((item) => add(items, item)).length > 0;
}

export function remove<T>(items: Collection<T>, item: unknown): boolean {
  if (!Array.isArray(items)) return items.delete(keyIn(items, item));
  const index = indexOf(items, item);
  return index >= 0 && items.splice(index, 1).length > 0;
}

export function removeIf<T>(items: Collection<T>, test: (item: T) => boolean): boolean {
  const [size, kept] = [sizeOf(items), [...items].filter((item) => !test(item))];
  if (Array.isArray(items)) items.length = 0;
  else items.clear();
  addAll(items, kept);
  return kept.length < size;
}

export function setOf<T>(items: Iterable<T>): Set<T> {
  const set = new Set<T>();
  addAll(set, items);
  return set;
}

/** `map.get(key)` */
export function valueFor<K, V>(map: ReadonlyMap<K, V>, key: unknown, fallback: V | null = null): V {
  const value = map.get(keyIn<K>(map, key));
  return (value === undefined ? fallback : value) as V;
}

export function hasKey<K>(map: ReadonlyMap<K, unknown>, key: unknown): boolean {
  return map.has(keyIn<K>(map, key));
}

/** Gives the value that was there before. */
export function put<K, V>(map: Map<K, V>, key: K, value: V): V {
  const before = valueFor(map, key);
  map.set(keyIn<K>(map, key), value);
  return before;
}

export function removeKey<K, V>(map: Map<K, V>, key: unknown): V {
  const before = valueFor(map, key);
  map.delete(keyIn<K>(map, key));
  return before;
}

/** `map.compute`: a result of `null` removes the key. */
export function compute<K, V>(map: Map<K, V>, key: K, next: (key: K, value: V) => V | null): V {
  const value = next(key, valueFor(map, key));
  if (value == null) removeKey(map, key);
  else put(map, key, value);
  return value as V;
}

export class MapEntry<K, V> {
  constructor(
    private readonly map: Map<K, V>,
    private readonly key: K,
  ) {}

  getKey(): K {
    return this.key;
  }

  getValue(): V {
    return valueFor(this.map, this.key);
  }

  setValue(value: V): V {
    return put(this.map, this.key, value);
  }

  toString(): string {
    return `${toText(this.key)}=${toText(this.getValue())}`;
  }
}

export const keyOfEntry = <K>(entry: MapEntry<K, unknown>): K => entry.getKey();
export const valueOfEntry = <V>(entry: MapEntry<unknown, V>): V => entry.getValue();

export function entriesOf<K, V>(map: Map<K, V>): Set<MapEntry<K, V>> {
  const entries = new Set(Array.from(map.keys(), (key) => new MapEntry(map, key)));
  return viewOf(entries, (entry) => map.delete(entry.getKey()));
}

export function keysOf<K>(map: Map<K, unknown>): Set<K> {
  return viewOf(new Set(map.keys()), (key) => map.delete(key));
}

/** What is removed from a map's keys or entries leaves the map too. */
function viewOf<T>(items: Set<T>, onDelete: (item: T) => void): Set<T> {
  const value = (item: T): boolean => (onDelete(item), Set.prototype.delete.call(items, item));
  return Object.defineProperty(items, 'delete', { value });
}

/** A plain object as a map. Changes go through to the object. */
export function asMap<T>(value: T): T | Map<string, unknown> {
  if (!isPlainObject(value)) return value;
  const map = new Map(Object.entries(value));
  const set = (key: string, item: unknown): Map<string, unknown> => {
    Object.defineProperty(value, key, { value: item, writable: true, enumerable: true, configurable: true });
    return Map.prototype.set.call(map, key, item) as Map<string, unknown>;
  };
  const remove = (key: string): boolean => Reflect.deleteProperty(value, key) && Map.prototype.delete.call(map, key);
  return Object.assign(map, { set, delete: remove });
}

export interface JavaIterator<T> {
  hasNext(): boolean;
  next(): T;
  remove?(): void;
}

export function* remaining<T>(iterator: JavaIterator<T>): Generator<T> {
  while (iterator.hasNext()) yield iterator.next();
}

/** Java's `Iterator` and `Enumeration`. */
export class Cursor<T> {
  private readonly items: T[];
  private position = 0;
  private removed = 0;

  constructor(private readonly source: Iterable<T>) {
    this.items = [...source];
  }

  hasNext(): boolean {
    return this.position < this.items.length;
  }

  next(): T {
    if (!this.hasNext()) throw new NoSuchElementException();
    return this.items[this.position++]!;
  }

  remove(): void {
    if (Array.isArray(this.source)) this.source.splice(this.position - 1 - this.removed++, 1);
    else (this.source as Set<T>).delete(this.items[this.position - 1]!);
  }

  [Symbol.iterator](): Generator<T> {
    return remaining(this);
  }
}

export function firstOf<T>(items: readonly T[]): T | null {
  return items[0] ?? null;
}

/** The first of the least items, or `null`. */
export function least<T>(items: Iterable<T>, order: Comparator<T> = compare): T | null {
  return [...items].reduce<T | null>(
    (best, item, index) => (index === 0 || order(item, best!) < 0 ? item : best),
    null,
  );
}

/** `Optional.get`. An `Optional` is its value, or `null`. */
export function present<T>(value: T | null | undefined): T {
  if (value == null) throw new NoSuchElementException('No value present');
  return value;
}

export function shuffle(list: unknown[]): void {
  for (let index = list.length - 1; index > 0; index--) {
    const other = Math.floor(Math.random() * (index + 1));
    [list[index], list[other]] = [list[other], list[index]];
  }
}
