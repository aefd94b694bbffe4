import { IllegalStateException, LimitExceededException } from '../errors/exceptions';
import { ownCopy } from '../support/strings';
import { decodeText, isUtf8 } from './charsets';

export type Parameters = Map<string, string[]>;

const NEEDS_DECODING = /[%\x80-\xff]/;
const [SPACE, PERCENT, PLUS] = [0x20, 0x25, 0x2b];

export function addParameter(parameters: Parameters, name: string, value: string): void {
  const values = parameters.get(name);
  if (values) values.push(value);
  else parameters.set(name, [value]);
}

/**
 * Adds the pairs of a query or form. A stray percent sign stays one, as in the WHATWG URL standard.
 * @param encoded One character for each byte.
 */
export function addEncoded(parameters: Parameters, encoded: string, charset: string): void {
  for (let start = 0, end: number; start < encoded.length; start = end + 1) {
    end = endOfPair(encoded, start);
    const pair = encoded.slice(start, end);
    const equals = pair.indexOf('=');
    // Tomcat too passes over a value that has no name.
    if (pair === '' || equals === 0) continue;
    if (equals < 0) addParameter(parameters, decode(pair, charset), '');
    else addParameter(parameters, decode(pair.slice(0, equals), charset), decode(pair.slice(equals + 1), charset));
  }
}

/** Counts the pairs of a query or form, but no further than just past `limit`. */
export function countEncoded(encoded: string, limit: number): number {
  let count = 0;
  for (let start = 0; start < encoded.length && count <= limit;) {
    const end = endOfPair(encoded, start);
    if (end > start) count++;
    start = end + 1;
  }
  return count;
}

export function checkParameterCount(count: number, limit: number): void {
  if (count <= limit) return;
  throw new LimitExceededException(
    `The request has more parameters than limits.parameters (${limit})`,
    'parameters',
    400,
  );
}

export function copyParameters(parameters: Parameters): Parameters {
  return new Map([...parameters].map(([name, values]) => [name, [...values]]));
}

/** Makes `set`, `delete` and `clear` throw. A change to a copy would be lost, and hide the mistake. */
export function lockParameters(parameters: Parameters): Parameters {
  const locked = { value: refuseChange };
  return Object.defineProperties(parameters, { set: locked, delete: locked, clear: locked });
}

function refuseChange(): never {
  throw new IllegalStateException('The map of getParameterMap() cannot be changed. Copy it first: new Map(map)');
}

function endOfPair(encoded: string, start: number): number {
  const next = encoded.indexOf('&', start);
  return next < 0 ? encoded.length : next;
}

function decode(text: string, charset: string): string {
  if (!NEEDS_DECODING.test(text) && isUtf8(charset))
    return ownCopy(text.includes('+') ? text.replaceAll('+', ' ') : text);
  const bytes = Buffer.from(text, 'latin1');
  let length = 0;
  for (let index = 0; index < bytes.length; index++) {
    const escaped = bytes[index] === PERCENT ? hexDigit(bytes[index + 1]) * 16 + hexDigit(bytes[index + 2]) : NaN;
    if (escaped >= 0) index += 2;
    bytes[length++] = escaped >= 0 ? escaped : bytes[index] === PLUS ? SPACE : bytes[index]!;
  }
  return decodeText(bytes.subarray(0, length), charset);
}

function hexDigit(byte = 0): number {
  if (byte >= 0x30 && byte <= 0x39) return byte - 0x30;
  const lowerCase = byte | 0x20;
  return lowerCase >= 0x61 && lowerCase <= 0x66 ? lowerCase - 0x61 + 10 : NaN;
}
