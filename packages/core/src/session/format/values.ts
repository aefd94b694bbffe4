import { IllegalArgumentException, IllegalStateException } from '../../errors/exceptions';
import { refuseWith } from '../../errors/refusal';
import { messageOf } from '../../support/describe';
import { lazy } from '../../support/memoize';
import type { StorableClasses } from './serializable';

const encoding = lazy(() => require('./encode') as typeof import('./encode'));
const decoding = lazy(() => require('./decode') as typeof import('./decode'));

/** Attributes are the application's; notes are the container's. */
export const VALUE_KINDS = ['attribute', 'note'] as const;
export type ValueKind = (typeof VALUE_KINDS)[number];

const LONE_SURROGATE = /\p{Surrogate}/u;

/** Stands in for a stored value that this process cannot read, and keeps it for one that can, such as a newer release. */
export class UnreadableValue {
  constructor(
    readonly text: string,
    private readonly cause: unknown,
  ) {}

  toError(kind: ValueKind, name: string): Error {
    const message = `The session ${kind} ${JSON.stringify(name)} cannot be read`;
    // Answer 503, since another process may know the class. The reason may quote session data, so it is only logged.
    const refusal = refuseWith(503, new IllegalStateException(message, this.cause));
    return new IllegalStateException(`${message}: ${messageOf(this.cause)}`, refusal);
  }
}

export function serializeValue(kind: ValueKind, name: string, value: unknown, classes?: StorableClasses): string {
  if (value instanceof UnreadableValue) return value.text;
  try {
    if (LONE_SURROGATE.test(name)) throw new TypeError('its name is not valid Unicode');
    return encoding().encode(value, classes);
  } catch (cause) {
    const message = `The session ${kind} ${JSON.stringify(name)} cannot be stored: ${messageOf(cause)}`;
    throw new IllegalArgumentException(message, cause);
  }
}

/** It never throws: a fault in one value must not cost the client its session. */
export function deserializeValue(text: string, classes?: StorableClasses): unknown {
  try {
    return decoding().decode(text, classes) ?? new UnreadableValue(text, 'it is empty');
  } catch (cause) {
    return new UnreadableValue(text, cause);
  }
}

export function keyOf(kind: ValueKind, name: string): string {
  return `${kind}:${name}`;
}

export function isValueKey(key: string): boolean {
  return key.startsWith('attribute:') || key.startsWith('note:');
}

export function parseKey(key: string): [kind: ValueKind, name: string] {
  return [key.startsWith('note:') ? 'note' : 'attribute', key.slice(key.indexOf(':') + 1)];
}
