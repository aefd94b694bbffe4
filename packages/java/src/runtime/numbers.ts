import { NumberFormatException, Serializable, type Externalizable } from 'servletry';
import { shortestFloat } from 'servletry/internal/beans';
import { ArithmeticException, requireNonNull } from './exceptions';

// A long is a number while that is exact, and a bigint beyond 2^53. So `===` and `<` work on any two of them.
// Its type is `number`, so that ids and times meet the rest of an application as ordinary numbers.

export const LONG_MAX = (2n ** 63n - 1n) as unknown as number;
export const LONG_MIN = -(2n ** 63n) as unknown as number;
const SAFE = BigInt(Number.MAX_SAFE_INTEGER);

/** Wraps round at 64 bits. */
export function long(value: bigint): number {
  const wrapped = BigInt.asIntN(64, value);
  return wrapped >= -SAFE && wrapped <= SAFE ? Number(wrapped) : (wrapped as unknown as number);
}

const areSmall = (a: unknown, b: unknown): boolean => typeof a === 'number' && typeof b === 'number';

export function addLongs(a: number, b: number): number {
  return areSmall(a, b) && Number.isSafeInteger(a + b) ? a + b : long(BigInt(a) + BigInt(b));
}

export function subtractLongs(a: number, b: number): number {
  return areSmall(a, b) && Number.isSafeInteger(a - b) ? a - b : long(BigInt(a) - BigInt(b));
}

export function multiplyLongs(a: number, b: number): number {
  return areSmall(a, b) && Number.isSafeInteger(a * b) ? a * b + 0 : long(BigInt(a) * BigInt(b));
}

/** The division of ints or of longs. */
export function divide(a: number, b: number): number {
  if (b === 0) throw new ArithmeticException('/ by zero');
  return areSmall(a, b) ? (a - (a % b)) / b + 0 : long(BigInt(a) / BigInt(b));
}

export function remainder(a: number, b: number): number {
  if (b === 0) throw new ArithmeticException('/ by zero');
  return areSmall(a, b) ? (a % b) + 0 : long(BigInt(a) % BigInt(b));
}

/** The cast `(int)` of a double, which stops at the ends of the range. */
export function toInt(value: number): number {
  return Math.max(-(2 ** 31), Math.min(2 ** 31 - 1, value)) | 0;
}

/** The cast `(long)` of a double. */
export function toLong(value: number): number {
  if (typeof value === 'bigint') return long(value);
  if (Math.abs(value) >= 2 ** 63) return value > 0 ? LONG_MAX : LONG_MIN;
  return Math.abs(value) < 2 ** 53 ? Math.trunc(value) + 0 : long(BigInt(value || 0));
}

/** The cast `(int)` of a long, which keeps the low bits. */
export function lowInt(value: number): number {
  return typeof value === 'bigint' ? Number(BigInt.asIntN(32, value)) : value | 0;
}

export function exactInt(value: number): number {
  if (lowInt(value) === value) return value + 0;
  throw new ArithmeticException('integer overflow');
}

function parseWhole(text: string | null, radix: number, bits: number): bigint {
  const [, sign, digits = ''] = /^([+-]?)0*([\da-z]{1,64})$/i.exec(text ?? '') ?? [];
  const values = [...digits].map((digit) => Number.parseInt(digit, radix));
  if (sign !== undefined && !values.some(Number.isNaN)) {
    const size = values.reduce((sum, digit) => sum * BigInt(radix) + BigInt(digit), 0n);
    const value = sign === '-' ? -size : size;
    if (BigInt.asIntN(bits, value) === value) return value;
  }
  throw new NumberFormatException(text == null ? 'Cannot parse null string' : `For input string: "${text}"`);
}

/** @throws NumberFormatException for anything but the digits of an int */
export function parseInteger(text: string | null, radix = 10): number {
  return Number(parseWhole(text, radix, 32));
}

export function parseShort(text: string | null, radix = 10): number {
  return Number(parseWhole(text, radix, 16));
}

export function parseLong(text: string | null, radix = 10): number {
  return long(parseWhole(text, radix, 64));
}

export function parseDouble(text: string | null): number {
  const trimmed = requireNonNull(text).trim();
  const number = /^([+-]?(?:NaN|Infinity|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?))[dDfF]?$/.exec(trimmed)?.[1];
  if (number !== undefined) return Number(number);
  throw new NumberFormatException(trimmed === '' ? 'empty String' : `For input string: "${text}"`);
}

/** As Java prints a double: `2.0`, `1.0E7`. */
export function doubleText(value: number | null): string {
  if (value == null || !Number.isFinite(Number(value))) return String(value ?? null);
  const [number, size] = [Number(value), Math.abs(Number(value))];
  if (size === 0) return Object.is(number, -0) ? '-0.0' : '0.0';
  if (size >= 1e-3 && size < 1e7) return Number.isInteger(number) ? `${number}.0` : String(number);
  const [digits = '', exponent] = number.toExponential().split('e');
  return `${digits}${digits.includes('.') ? '' : '.0'}E${Number(exponent)}`;
}

export function floatText(value: number | null): string {
  return doubleText(value == null ? null : shortestFloat(Math.fround(value)));
}

/** A double without a fraction, where only the value can tell it from a whole number: in EL, or in an attribute. */
export class WholeDouble extends Number implements Externalizable<number> {
  /** A session store makes it with no value, and the value of a `Number` cannot change. */
  #restored: number | undefined;

  override valueOf(): number {
    return this.#restored ?? super.valueOf();
  }

  writeExternal(): number {
    return this.valueOf();
  }

  readExternal(value: number): void {
    this.#restored = value;
  }

  override toString(): string {
    return doubleText(this.valueOf());
  }
}

Serializable('java.lang.Double')(WholeDouble);

/** A double as an `Object`. It still works as a number, and prints as `2.0`. */
export function boxDouble(value: number | null): number {
  return (Number.isInteger(value) ? new WholeDouble(value) : value) as number;
}

export function compareNumbers(a: number, b: number): number {
  return a < b ? -1 : a > b ? 1 : Number(Number.isNaN(a)) - Number(Number.isNaN(b));
}

/** `Math.rint`: a half goes to the even neighbour. */
export function roundToEven(value: number): number {
  return Math.abs(value % 1) === 0.5 ? 2 * Math.round(value / 2) : Math.round(value);
}

/** `AtomicInteger` and `AtomicLong`. With one thread, a field is enough. */
export class Counter {
  constructor(public value = 0) {}

  toString(): string {
    return String(this.value);
  }
}
