import { types } from 'node:util';
import { classOf } from 'servletry/internal/beans';
import { aBoolean, anInteger, check, isRecord, type Checks } from 'servletry/internal/support';
import type checkEmail from 'validator/lib/isEmail';
import type { ConstraintFactory } from './constraint';
import { compare, decimalOf } from './decimals';
import { constraintFactory } from './decorators';
import { aRegExp, matches } from './patterns';

type Test<A> = (value: unknown, attributes: A) => boolean;
type Text<A> = string | ((attributes: A) => string);

const DAY_MS = 86_400_000;
const aLimit = check('a number', (value) => decimalOf(value) !== null);
const DECIMAL_CHECKS = { value: aLimit, inclusive: aBoolean };
const SIZE_CHECKS = { min: anInteger(0), max: anInteger(0) };
const PATTERN_CHECKS = {
  regexp: aRegExp,
  flags: check(
    'some of the letters i, m and s',
    (value) => typeof value === 'string' && /^i?m?s?$/.test([...value].sort().join('')),
  ),
};
const ANY_SIZE = { min: 0, max: 2 ** 31 - 1 };

/** A value of the wrong type meets no constraint. */
function standard<A extends object>(
  name: string,
  text: Text<A>,
  test: Test<A>,
  checks = {} as Checks<A>,
  attributes?: NoInfer<Partial<A>>,
  refusesNull = false,
): ConstraintFactory<A> {
  const defaultText = typeof text === 'string' ? (): string => text : text;
  return constraintFactory(
    { name, message: `{jakarta.validation.constraints.${name}.message}`, defaultText, validatedBy: test, attributes },
    checks,
    refusesNull,
  );
}

/** A constraint that `null` does not meet. */
function required(name: string, text: string, test: Test<object>): ConstraintFactory<object> {
  return standard(name, text, test, {}, undefined, true);
}

/** A constraint that `null` meets, as most do. */
function builtIn<A extends object>(
  name: string,
  text: Text<A>,
  test: Test<A>,
  checks?: NoInfer<Checks<A>>,
  attributes?: NoInfer<Partial<A>>,
): ConstraintFactory<A> {
  return standard(name, text, (value, given) => value === null || test(value, given), checks, attributes);
}

/** It must not be `null` or `undefined`. */
export const NotNull: ConstraintFactory<object> = required('NotNull', 'must not be null', (value) => value !== null);

/** It must be `null` or `undefined`. */
export const Null: ConstraintFactory<object> = builtIn('Null', 'must be null', () => false);

/** A text, list, set or map must be there, and not be empty. */
export const NotEmpty: ConstraintFactory<object> = required(
  'NotEmpty',
  'must not be empty',
  (value) => sizeOf(value) > 0,
);

/** A text must be there, and hold more than white space. */
export const NotBlank: ConstraintFactory<object> = required(
  'NotBlank',
  'must not be blank',
  (value) => typeof value === 'string' && value.trim() !== '',
);

/** It must be `true`. */
export const AssertTrue: ConstraintFactory<object> = builtIn('AssertTrue', 'must be true', (value) => value === true);

/** It must be `false`. */
export const AssertFalse: ConstraintFactory<object> = builtIn(
  'AssertFalse',
  'must be false',
  (value) => value === false,
);

/** A number must be at least `value`. */
export const Min: ConstraintFactory<{ value: number | bigint }> = builtIn(
  'Min',
  'must be greater than or equal to {value}',
  (value, limit) => compare(value, limit.value) >= 0,
  { value: aLimit },
);

/** A number must be at most `value`. */
export const Max: ConstraintFactory<{ value: number | bigint }> = builtIn(
  'Max',
  'must be less than or equal to {value}',
  (value, limit) => compare(value, limit.value) <= 0,
  { value: aLimit },
);

/** A number must be above `value`, or equal to it unless `inclusive` is false. */
export const DecimalMin: ConstraintFactory<{ value: string | number; inclusive?: boolean }> = builtIn(
  'DecimalMin',
  ({ inclusive }) => `must be greater than ${inclusive ? 'or equal to ' : ''}{value}`,
  (value, limit) => compare(value, limit.value) > 0 || (limit.inclusive! && compare(value, limit.value) === 0),
  DECIMAL_CHECKS,
  { inclusive: true },
);

/** A number must be below `value`, or equal to it unless `inclusive` is false. */
export const DecimalMax: ConstraintFactory<{ value: string | number; inclusive?: boolean }> = builtIn(
  'DecimalMax',
  ({ inclusive }) => `must be less than ${inclusive ? 'or equal to ' : ''}{value}`,
  (value, limit) => compare(value, limit.value) < 0 || (limit.inclusive! && compare(value, limit.value) === 0),
  DECIMAL_CHECKS,
  { inclusive: true },
);

/** A number must be greater than zero. */
export const Positive: ConstraintFactory<object> = builtIn(
  'Positive',
  'must be greater than 0',
  (value) => compare(value, 0) > 0,
);

/** A number must be greater than or equal to zero. */
export const PositiveOrZero: ConstraintFactory<object> = builtIn(
  'PositiveOrZero',
  'must be greater than or equal to 0',
  (value) => compare(value, 0) >= 0,
);

/** A number must be less than zero. */
export const Negative: ConstraintFactory<object> = builtIn(
  'Negative',
  'must be less than 0',
  (value) => compare(value, 0) < 0,
);

/** A number must be less than or equal to zero. */
export const NegativeOrZero: ConstraintFactory<object> = builtIn(
  'NegativeOrZero',
  'must be less than or equal to 0',
  (value) => compare(value, 0) <= 0,
);

/** A number may have so many digits before its decimal point, and so many after it. */
export const Digits: ConstraintFactory<{ integer: number; fraction: number }> = builtIn(
  'Digits',
  'numeric value out of bounds (<{integer} digits>.<{fraction} digits> expected)',
  hasDigits,
  { integer: anInteger(0), fraction: anInteger(0) },
);

/** The length of a text, or the size of a list, set or map, must be within the bounds. */
export const Size: ConstraintFactory<{ min?: number; max?: number }> = builtIn(
  'Size',
  'size must be between {min} and {max}',
  hasSize,
  SIZE_CHECKS,
  ANY_SIZE,
);

/** Hibernate Validator's `Size` for texts. */
export const Length: ConstraintFactory<{ min?: number; max?: number }> = builtIn(
  'Length',
  'length must be between {min} and {max}',
  hasSize,
  SIZE_CHECKS,
  ANY_SIZE,
);

/** Hibernate Validator's `Min` and `Max` in one. */
export const Range: ConstraintFactory<{ min?: number | bigint; max?: number | bigint }> = builtIn(
  'Range',
  'must be between {min} and {max}',
  (value, { min, max }) => compare(value, min) >= 0 && compare(value, max) <= 0,
  { min: aLimit, max: aLimit },
  { min: 0, max: 2n ** 63n - 1n },
);

/** It must be a past date. A date at midnight UTC counts as that whole day. */
export const Past: ConstraintFactory<object> = builtIn('Past', 'must be a past date', (value) => sinceNow(value) < 0);

/** It must be a date in the past or in the present. A date at midnight UTC counts as that whole day. */
export const PastOrPresent: ConstraintFactory<object> = builtIn(
  'PastOrPresent',
  'must be a date in the past or in the present',
  (value) => sinceNow(value) <= 0,
);

/** It must be a future date. A date at midnight UTC counts as that whole day. */
export const Future: ConstraintFactory<object> = builtIn(
  'Future',
  'must be a future date',
  (value) => sinceNow(value) > 0,
);

/** It must be a date in the present or in the future. A date at midnight UTC counts as that whole day. */
export const FutureOrPresent: ConstraintFactory<object> = builtIn(
  'FutureOrPresent',
  'must be a date in the present or in the future',
  (value) => sinceNow(value) >= 0,
);

/** The whole text must match. */
export const Pattern: ConstraintFactory<{ regexp: string | RegExp; flags?: string }> = builtIn(
  'Pattern',
  'must match "{regexp}"',
  (value, attributes) => matches(value, attributes),
  PATTERN_CHECKS,
  { flags: '' },
);

/** A text must be empty or an e-mail address, and match `regexp` if there is one. */
export const Email: ConstraintFactory<{ regexp?: string | RegExp; flags?: string }> = builtIn(
  'Email',
  'must be a well-formed email address',
  (value, attributes) => value === '' || (isEmail(value) && matches(value, attributes)),
  PATTERN_CHECKS,
  { regexp: '.*', flags: '' },
);

function sizeOf(value: unknown): number {
  if (typeof value === 'string' || Array.isArray(value) || types.isUint8Array(value)) return value.length;
  if (types.isMap(value) || types.isSet(value)) return value.size;
  return isRecord(value) && classOf(value) === null ? Object.keys(value).length : NaN;
}

function hasSize(value: unknown, { min, max }: { min?: number; max?: number }): boolean {
  return sizeOf(value) >= min! && sizeOf(value) <= max!;
}

function hasDigits(value: unknown, { integer, fraction }: { integer: number; fraction: number }): boolean {
  const decimal = decimalOf(value);
  return decimal !== null && decimal.digits.length + decimal.exponent <= integer && -decimal.exponent <= fraction;
}

/** JavaScript has no `LocalDate`. A form's date is bound to midnight UTC, and today's must count as the present. */
function sinceNow(value: unknown): number {
  const [time, now] = [types.isDate(value) ? value.getTime() : NaN, Date.now()];
  return time - (time % DAY_MS === 0 ? now - (now % DAY_MS) : now);
}

/** As in Hibernate Validator, an address needs no top-level domain. */
function isEmail(value: unknown): boolean {
  const accepts = require('validator/lib/isEmail') as typeof checkEmail;
  return (
    typeof value === 'string' &&
    !/\p{Cc}|\p{Cs}/u.test(value) &&
    accepts(value, { require_tld: false, allow_ip_domain: true })
  );
}
