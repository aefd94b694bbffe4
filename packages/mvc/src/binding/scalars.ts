import { types } from 'node:util';
import { parseHttpDate } from 'servletry/internal/http';
import { isThenable } from 'servletry/internal/support';

/** A type whose values are written as one piece of text. */
export interface Scalar {
  readonly kind: 'scalar';
  /** Completes "must be …". */
  readonly expected: string;
  /** `undefined` if the text is no such value. */
  parse(text: string): unknown;
  /** `undefined` if the JSON value, which is no string, is no such value. */
  adopt?(value: unknown): unknown;
  /** `parse` gives a promise. */
  readonly isAsync?: boolean;
}

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const INTEGER = /^[+-]?\d+$/;
/** BigInt takes more than linear time to parse. */
const MAX_DIGITS = 1000;
const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?)(Z|[+-]\d\d:?\d\d)?)?$/;

export const STRING: Scalar = { kind: 'scalar', expected: 'text', parse: (text) => text };

export const NUMBER: Scalar = {
  kind: 'scalar',
  expected: 'a number',
  parse(text) {
    const trimmed = text.trim();
    const number = DECIMAL.test(trimmed) ? Number(trimmed) : NaN;
    if (Math.abs(number) <= Number.MAX_SAFE_INTEGER) return number;
    // A longer whole number would be rounded, and an id would then name another record.
    return Number.isFinite(number) && !INTEGER.test(trimmed) ? number : undefined;
  },
  adopt: (value) => (Number.isFinite(value) ? value : undefined),
};

export const BOOLEAN: Scalar = {
  kind: 'scalar',
  expected: 'true or false',
  parse(text) {
    if (/^(?:true|on|yes|1)$/i.test(text.trim())) return true;
    return /^(?:false|off|no|0)$/i.test(text.trim()) ? false : undefined;
  },
  adopt: (value) => (typeof value === 'boolean' ? value : undefined),
};

export const BIG_INTEGER: Scalar = {
  kind: 'scalar',
  expected: 'a whole number',
  parse: (text) => (text.length <= MAX_DIGITS && INTEGER.test(text.trim()) ? BigInt(text.trim()) : undefined),
  adopt: (value) => (Number.isSafeInteger(value) ? BigInt(value as number) : undefined),
};

export const DATE: Scalar = {
  kind: 'scalar',
  expected: 'a date such as 2024-12-31 or 2024-12-31T23:59:00Z',
  parse(text) {
    const [, day, time = '00:00', zone = 'Z'] = ISO_DATE.exec(text.trim()) ?? [];
    if (day === undefined) return validDate(parseHttpDate(text.trim()) ?? NaN);
    // Date would turn 30 February into a day of March.
    return validDate(day)?.toISOString().startsWith(day) ? validDate(`${day}T${time}${zone}`) : undefined;
  },
  adopt: (value) => (typeof value === 'number' ? validDate(value) : undefined),
};

function validDate(value: string | number): Date | undefined {
  const date = new Date(value);
  return Number.isNaN(date.getTime()) ? undefined : date;
}

export const BUILT_IN_SCALARS = new Map<unknown, Scalar>([
  [String, STRING],
  [Number, NUMBER],
  [Boolean, BOOLEAN],
  [BigInt, BIG_INTEGER],
  [Date, DATE],
]);

/** From an application's function, which refuses a text by throwing or by giving nothing. */
export function customScalar(typeName: string, convert: (text: string) => unknown, owner?: unknown): Scalar {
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
  return { kind: 'scalar', expected: `a valid ${typeName}`, parse, isAsync: types.isAsyncFunction(convert) };
}

/** A lone value of a list is split at its commas. */
export function splitList(texts: readonly string[]): readonly string[] {
  if (texts.length !== 1) return texts;
  return texts[0] === '' ? [] : texts[0]!.split(',').map((item) => item.trim());
}
