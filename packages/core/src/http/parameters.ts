import { decodeText, isUtf8 } from '../api/charset';
import { LimitExceededException } from '../api/exceptions';

export type Parameters = Map<string, string[]>;

const NEEDS_DECODING = /[%\x80-\xff]/;
const ESCAPE = /%[\da-f]{2}/gi;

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

function endOfPair(encoded: string, start: number): number {
  const next = encoded.indexOf('&', start);
  return next < 0 ? encoded.length : next;
}

function decode(text: string, charset: string): string {
  if (text.includes('+')) text = text.replaceAll('+', ' ');
  if (!NEEDS_DECODING.test(text) && isUtf8(charset)) return text;
  const bytes = text.replace(ESCAPE, (escape) => String.fromCharCode(parseInt(escape.slice(1), 16)));
  return decodeText(Buffer.from(bytes, 'latin1'), charset);
}
