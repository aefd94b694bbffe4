import { isNativeError } from 'node:util/types';
import {
  Cookie,
  IllegalArgumentException,
  IllegalStateException,
  IOException,
  NumberFormatException,
  ServletException,
  UnavailableException,
  UnsupportedEncodingException,
} from 'servletry';

/** Subclasses come before their parents. */
export const EXCEPTIONS: Record<string, new (...args: never[]) => Error> = {
  IllegalStateException,
  NumberFormatException,
  IllegalArgumentException,
  UnavailableException,
  ServletException,
  UnsupportedEncodingException,
  IOException,
};

/** A value as `Kit.show` prints its counterpart in Java. */
export function show(value: unknown): string {
  if (typeof value === 'function') return exceptionName(value);
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return `[${value.map(show).join(', ')}]`;
  if (value instanceof Map) return show([...value].map(([key, item]) => `${key}=${show(item)}`).sort());
  if (value instanceof Cookie) return `${value.getName()}=${value.getValue()}`;
  if (isNativeError(value)) return exceptionName(value.constructor);
  if ('invalidate' in value) return 'session';
  return 'getName' in value && typeof value.getName === 'function' ? String(value.getName()) : String(value);
}

export function sorted(values: unknown[]): string[] {
  return values.map((value) => show(value).toLowerCase()).sort();
}

function exceptionName(type: { prototype: unknown }): string {
  const found = Object.entries(EXCEPTIONS).find(([, known]) => type === known || type.prototype instanceof known);
  return found?.[0] ?? 'Error';
}
