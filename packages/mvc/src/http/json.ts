import { types } from 'node:util';
import type { ServletRequest } from 'servletry';
import { parseJson } from 'servletry/internal';

/** Like `JSON.stringify`, but a Map is an object, a Set is an array, and a BigInt is a string of digits. */
export function toJson(value: unknown): string {
  // A replacer makes every value slow, so it runs only on a sign of need: a Map or Set comes out as {}, a BigInt throws.
  try {
    const text = JSON.stringify(value) ?? 'null';
    if (!text.includes('{}')) return text;
  } catch (error) {
    if (!/BigInt/.test(String((error as Error | null)?.message))) throw error;
  }
  return JSON.stringify(value, withCollections);
}

function withCollections(key: string, value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  if (typeof value !== 'object') return value;
  refuseOpaque(key, value);
  if (types.isMap(value)) return Object.fromEntries(value);
  return types.isSet(value) ? [...value] : value;
}

/** These too would come out as {}, and nobody means that. */
function refuseOpaque(key: string, value: object | null): void {
  const place = (): string => (key === '' ? 'The body' : `The field ${JSON.stringify(key)} of the body`);
  if (types.isPromise(value)) throw new TypeError(`${place()} is a promise: await it`);
  if (Object.prototype.toString.call(value) === '[object Response]') {
    throw new TypeError(
      `${place()} is a Response of fetch: return a ResponseEntity, or the Response of servletry/jaxrs`,
    );
  }
}

/** Parses a client's JSON, less the keys that would reach a prototype if the result were merged into another object. */
export function fromJson(text: string, request: ServletRequest, boundBytes: number): unknown {
  const value = parseJson(text, request, boundBytes);
  if (text.includes('proto') || text.includes('\\u')) dropPrototypeKeys(value);
  return value;
}

function dropPrototypeKeys(value: unknown): void {
  if (typeof value !== 'object' || value === null) return;
  for (const [key, child] of Object.entries(value)) {
    const isDangerous = key === '__proto__' || (key === 'constructor' && Object.hasOwn(Object(child), 'prototype'));
    if (isDangerous) delete (value as Record<string, unknown>)[key];
    else dropPrototypeKeys(child);
  }
}
