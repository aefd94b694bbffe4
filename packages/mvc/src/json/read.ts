import { randomUUID } from 'node:crypto';
import type { ServletRequest } from 'servletry';
import { parseJson } from 'servletry/internal';
import { MAX_DIGITS } from '../binding/scalars';
import { HttpMessageNotReadableException } from '../http/exceptions';

/** No shorter run of digits can be past `Number.MAX_SAFE_INTEGER`. */
const LONG_DIGITS = /\d{16}/;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/**
 * Parses a client's JSON. A whole number that a `number` could not hold becomes a bigint. Keys that would reach a
 * prototype, if the result were merged into another object, are left out.
 */
export function fromJson(text: string, request: ServletRequest, boundBytes: number): unknown {
  let value = parseJson(text, request, boundBytes);
  if (LONG_DIGITS.test(text)) value = withExactNumbers(text) ?? value;
  if (text.includes('proto') || text.includes('\\u')) dropPrototypeKeys(value);
  return value;
}

/** Node 20 shows a reviver no source text, so long numbers go through the parser as marked strings. `null` if there are none. */
function withExactNumbers(json: string): unknown {
  const mark = randomUUID();
  const marked = json.replace(STRING_OR_NUMBER, (token) => {
    if (token.length < 16 || !/^-?\d+$/.test(token) || Number.isSafeInteger(Number(token))) return token;
    if (token.length > MAX_DIGITS)
      throw new HttpMessageNotReadableException(`A number in the body has more than ${MAX_DIGITS} digits`);
    return `"${mark}${token}"`;
  });
  const revive = (value: unknown): unknown => {
    if (typeof value === 'string') return value.startsWith(mark) ? BigInt(value.slice(mark.length)) : value;
    if (typeof value !== 'object' || value === null) return value;
    for (const key of Object.keys(value))
      (value as Record<string, unknown>)[key] = revive((value as Record<string, unknown>)[key]);
    return value;
  };
  return marked.length === json.length ? null : revive(JSON.parse(marked));
}

function dropPrototypeKeys(value: unknown): void {
  if (typeof value !== 'object' || value === null) return;
  for (const [key, child] of Object.entries(value)) {
    const isDangerous = key === '__proto__' || (key === 'constructor' && Object.hasOwn(Object(child), 'prototype'));
    if (isDangerous) delete (value as Record<string, unknown>)[key];
    else dropPrototypeKeys(child);
  }
}
