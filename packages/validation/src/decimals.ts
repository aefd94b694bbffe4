import { classOf } from 'servletry/internal/beans';
import { isRecord } from 'servletry/internal/support';

/** A decimal number without rounding: `digits` × 10^`exponent`, with no zeros at either end of `digits`. */
export interface Decimal {
  readonly sign: number;
  readonly digits: string;
  readonly exponent: number;
}

const DECIMAL = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,9}))?$/i;

/** `null` for what is neither a number, a bigint, the text of one, nor an object such as a `BigDecimal` that prints as one. */
export function decimalOf(value: unknown): Decimal | null {
  const match =
    ['number', 'bigint', 'string'].includes(typeof value) || printsItself(value) ? DECIMAL.exec(String(value)) : null;
  const [, sign, whole = '', fraction = '', power = '0'] = match ?? [];
  if (whole + fraction === '') return null;
  const all = (whole + fraction).replace(/^0+/, '');
  let end = all.length;
  while (all[end - 1] === '0') end--;
  if (end === 0) return { sign: 0, digits: '', exponent: 0 };
  return {
    sign: sign === '-' ? -1 : 1,
    digits: all.slice(0, end),
    exponent: Number(power) - fraction.length + all.length - end,
  };
}

/** Less than zero if `value` is below `limit`. NaN if it is no number, so that every comparison fails. */
export function compare(value: unknown, limit: unknown): number {
  if (typeof value === 'number' && typeof limit === 'number') return value - limit;
  const [a, b] = [decimalOf(value), decimalOf(limit)];
  if (!a || !b) return NaN;
  if (a.sign !== b.sign || a.sign === 0) return a.sign - b.sign;
  const magnitude = a.digits.length + a.exponent - (b.digits.length + b.exponent);
  return a.sign * (magnitude || Number(a.digits > b.digits) - Number(a.digits < b.digits));
}

/** Only an instance of a class counts: a client's list or plain object must not pass for a number. */
function printsItself(value: unknown): boolean {
  return isRecord(value) && classOf(value) !== null && !ArrayBuffer.isView(value);
}
