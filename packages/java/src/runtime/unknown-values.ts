import { types } from 'node:util';
import { BigDecimal } from './big-decimal';
import { ClassCastException, requireNonNull } from './exceptions';
import { addLongs, boxDouble, long, multiplyLongs, remainder, subtractLongs } from './numbers';
import { classInfoOf, toText, unboxed } from './objects';

/** The JavaScript values of the JDK's types to which a cast is checked. */
export interface CastTypes {
  String: string;
  Integer: number;
  Long: number;
  Double: number;
  Float: number;
  Number: number;
  Boolean: boolean;
  List: unknown[];
  ArrayList: unknown[];
  Set: Set<unknown>;
  Collection: unknown[] | Set<unknown>;
  Date: Date;
}

// Any number passes as a Double, since 2 and 2.0 are one value in JavaScript.
const isNumber = (value: unknown): boolean =>
  typeof value === 'number' || typeof value === 'bigint' || value instanceof BigDecimal;

const CASTS: Readonly<Record<keyof CastTypes, (value: unknown) => boolean>> = {
  String: (value) => typeof value === 'string',
  Integer: (value) => typeof value === 'number' && (value | 0) === value,
  Long: (value) => typeof value === 'bigint' || Number.isSafeInteger(value),
  Double: isNumber,
  Float: isNumber,
  Number: isNumber,
  Boolean: (value) => typeof value === 'boolean',
  List: Array.isArray,
  ArrayList: Array.isArray,
  Set: types.isSet,
  Collection: (value) => Array.isArray(value) || types.isSet(value),
  Date: types.isDate,
};

/** A cast to one of the JDK's types. `null` passes. @throws ClassCastException */
export function cast<Name extends keyof CastTypes>(value: unknown, name: Name): CastTypes[Name] {
  const plain = unboxed(value);
  if (plain === null || CASTS[name](plain))
    return (name === 'Long' && typeof plain === 'bigint' ? long(plain) : plain) as CastTypes[Name];
  const home = /List|Set|Collection|Date/.test(name) ? 'java.util' : 'java.lang';
  throw new ClassCastException(`class ${classInfoOf(value).getName()} cannot be cast to class ${home}.${name}`);
}

/** Unboxes a value whose Java type is not known. */
export function numberOf(value: unknown): number {
  if (typeof value === 'number') return value;
  if (typeof value === 'bigint') return long(value);
  if (value instanceof Number || value instanceof BigDecimal) return Number(value);
  return cast(requireNonNull(value, 'A number was needed, but the value is null'), 'Number');
}

export function booleanOf(value: unknown): boolean {
  return cast(requireNonNull(value, 'A boolean was needed, but the value is null'), 'Boolean');
}

/** `+`, where it is not known whether an operand is a string. */
export function plus(a: unknown, b: unknown): unknown {
  if (typeof unboxed(a) === 'string' || typeof unboxed(b) === 'string') return toText(a) + toText(b);
  return numeric(a, '+', b);
}

const LONG_OPERATIONS = { '+': addLongs, '-': subtractLongs, '*': multiplyLongs, '%': remainder };

/** Arithmetic on numbers whose Java types are not known: exact if both are whole, and a double if one is. */
export function numeric(first: unknown, sign: keyof typeof LONG_OPERATIONS, second: unknown): number {
  const [a, b] = [numberOf(first), numberOf(second)];
  const isBoxed = first instanceof Number || second instanceof Number;
  if (!isBoxed && [a, b].every((one) => typeof one === 'bigint' || Number.isSafeInteger(one)))
    return LONG_OPERATIONS[sign](a, b);
  const [x, y] = [Number(a), Number(b)];
  return boxDouble({ '+': x + y, '-': x - y, '*': x * y, '%': x % y }[sign]);
}

/** `instanceof` a class or an enum of the application. */
export function isInstance(value: unknown, type: object): boolean {
  return typeof type === 'function' ? value instanceof type : Object.values(type).includes(value);
}

/** For a `catch` of a class that is known by its name only. */
export function isNamed(error: unknown, name: string): error is Error {
  if ((error as Error | null)?.name === name) return true;
  for (let level = Object(error) as object | null; level; level = Object.getPrototypeOf(level) as object | null) {
    if (level.constructor?.name === name) return true;
  }
  return false;
}
