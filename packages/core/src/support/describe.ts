import { inspect } from 'node:util';

/** A value as an error message shows it. */
export function describeValue(value: unknown): string {
  if (typeof value === 'function') return value.name || 'an anonymous class';
  return inspect(value, { depth: 1, breakLength: Infinity, maxArrayLength: 10, maxStringLength: 200 });
}

/** The message of anything that can be thrown. */
export function messageOf(error: unknown): string {
  if (typeof error === 'string') return error;
  const message = (error as Error | null | undefined)?.message;
  return typeof message === 'string' ? message : describeValue(error);
}
