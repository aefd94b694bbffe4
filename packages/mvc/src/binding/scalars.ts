import { types } from 'node:util';
import type { HttpServletRequest } from 'servletry';
import type { ValueForm } from 'servletry/internal/beans';
import { parseHttpDate } from 'servletry/internal/http';
import { isThenable } from 'servletry/internal/support';

/** A type whose values are written as one piece of text. */
export interface Scalar {
  readonly kind: 'scalar';
  /** Completes "must be …". */
  readonly expected: string;
  /** `undefined` if the text is no such value. */
  parse(text: string, request?: HttpServletRequest): unknown;
  print?(value: unknown, request?: HttpServletRequest): string;
  /** The class of its values. */
  readonly type?: unknown;
  /** It is an application's `Formatter`: a promise from it is awaited, even within a form. */
  readonly isFormatter?: boolean;
  /** It decides itself what a blank text means, and may give `null`. */
  readonly takesBlank?: boolean;
  /** `undefined` if the JSON value, which is no string, is no such value. */
  adopt?(value: unknown): unknown;
  /** `parse` gives a promise. */
  readonly isAsync?: boolean;
}

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const INTEGER = /^[+-]?\d+$/;
/** BigInt takes more than linear time to parse. */
export const MAX_DIGITS = 1000;
const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?)(Z|[+-]\d\d(?::?\d\d)?)?)?$/;

export const STRING: Scalar = {
  kind: 'scalar',
  type: String,
  expected: 'text',
  parse: (text) => text,
  adopt: (value) => (typeof value === 'object' ? undefined : String(value)),
};

export const NUMBER: Scalar = {
  kind: 'scalar',
  type: Number,
  expected: 'a number',
  parse(text) {
    const trimmed = text.trim();
    const number = DECIMAL.test(trimmed) ? Number(trimmed) : NaN;
    if (Math.abs(number) <= Number.MAX_SAFE_INTEGER) return number;
    // A longer whole number would be rounded, and an id would then name another record.
    return Number.isFinite(number) && !INTEGER.test(trimmed) ? number : undefined;
  },
  adopt(value) {
    if (typeof value === 'bigint') return String(Number(value)) === String(value) ? Number(value) : undefined;
    return Number.isFinite(value) ? value : undefined;
  },
};

export const BOOLEAN: Scalar = {
  kind: 'scalar',
  type: Boolean,
  expected: 'true or false',
  parse(text) {
    if (/^(?:true|on|yes|1)$/i.test(text.trim())) return true;
    return /^(?:false|off|no|0)$/i.test(text.trim()) ? false : undefined;
  },
  adopt: (value) => (typeof value === 'boolean' || value === 0 || value === 1 ? Boolean(value) : undefined),
};

export const BIG_INTEGER: Scalar = {
  kind: 'scalar',
  type: BigInt,
  expected: 'a whole number',
  parse: (text) => (text.length <= MAX_DIGITS && INTEGER.test(text.trim()) ? BigInt(text.trim()) : undefined),
  adopt: (value) => (typeof value === 'bigint' || Number.isSafeInteger(value) ? BigInt(value as number) : undefined),
};

export const DATE: Scalar = {
  kind: 'scalar',
  type: Date,
  expected: 'a date such as 2024-12-31 or 2024-12-31T23:59:00Z',
  parse(text) {
    const [, day, time = '00:00', zone = 'Z'] = ISO_DATE.exec(text.trim()) ?? [];
    if (day === undefined) return validDate(parseHttpDate(text.trim()) ?? NaN);
    // Date would turn 30 February into a day of March.
    return validDate(day)?.toISOString().startsWith(day)
      ? validDate(`${day}T${time}${zone.length === 3 ? `${zone}:00` : zone}`)
      : undefined;
  },
  adopt: (value) => (typeof value === 'number' ? validDate(value) : undefined),
};

function validDate(value: string | number): Date | undefined {
  const date = new Date(value);
  return Number.isNaN(date.getTime()) ? undefined : date;
}

export const BYTES: Scalar = {
  kind: 'scalar',
  type: Uint8Array,
  expected: 'Base64',
  parse: (text) =>
    /^[\w+/\r\n-]*={0,2}$/.test(text) && text.replace(/[=\r\n]/g, '').length % 4 !== 1
      ? Buffer.from(text, 'base64')
      : undefined,
};

/** A TypeScript enum. A constant is found by its name, as in Java, or else by its value. */
export function enumScalar(type: Readonly<Record<string, unknown>>): Scalar {
  const constants = Object.entries(type).filter(([name]) => !INTEGER.test(name));
  const byText = new Map([...constants.map(([, value]) => [String(value), value] as const), ...constants]);
  return {
    kind: 'scalar',
    type,
    expected: `one of ${constants.map(([name]) => name).join(', ')}`,
    parse: (text) => byText.get(text.trim()),
    adopt: (value) => constants.find(([, known]) => known === value)?.[1],
  };
}

export const BUILT_IN_SCALARS = new Map<unknown, Scalar>([
  [String, STRING],
  [Number, NUMBER],
  [Boolean, BOOLEAN],
  [BigInt, BIG_INTEGER],
  [Date, DATE],
  [Uint8Array, BYTES],
  [Buffer, BYTES],
]);

/** From an application's function, which refuses a text by throwing or by giving nothing. */
export function customScalar(type: { name: string }, convert: Scalar['parse'], owner?: unknown): Scalar {
  const parse = (text: string): unknown => {
    try {
      const value = convert.call(owner, text);
      // Whoever awaits it still gets the rejection. Where nobody does, it must not end the process.
      if (isThenable(value)) value.then(undefined, () => {});
      return value ?? undefined;
    } catch {
      return undefined;
    }
  };
  return { kind: 'scalar', type, expected: `a valid ${type.name}`, parse, isAsync: types.isAsyncFunction(convert) };
}

/** For one of Java's types. JSON may give it as a number too. */
export function javaScalar(type: { name: string }, { expected, parse, print, isNumber }: ValueForm): Scalar {
  const scalar = customScalar(type, parse);
  const adopt = (value: unknown): unknown =>
    typeof value === 'number' || typeof value === 'bigint' ? scalar.parse(String(value)) : undefined;
  return { ...scalar, type: isNumber ? Number : type, expected, print, adopt };
}

/** A lone value of a list is split at its commas. */
export function splitList(texts: readonly string[]): readonly string[] {
  if (texts.length !== 1) return texts;
  return texts[0] === '' ? [] : texts[0]!.split(',').map((item) => item.trim());
}
