import type { Class } from 'servletry';
import type { Scalar } from './scalars';

/** What a value is made of, as far as binding can know. */
export type Shape =
  ScalarShape | ListShape | RecordShape | ObjectShape | { readonly kind: 'unknown' } | { readonly kind: 'upload' };

export interface ScalarShape extends Scalar {
  /** What a body uses in its place. An application's converters and formats are for forms and parameters. */
  readonly inBody?: Shape;
  /** For a class with a converter: its fields, for a client that sends those. */
  readonly object?: ObjectShape;
}

export interface ListShape {
  readonly kind: 'list';
  readonly item: Shape;
  readonly isSet: boolean;
}

/** Any keys: a Map, or an object that starts empty. */
export interface RecordShape {
  readonly kind: 'record';
  readonly isMap: boolean;
}

/** A property that binding may set. */
export interface BoundProperty {
  readonly name: string;
  readonly shape: Shape;
  readonly nullable: boolean;
  /** It has a constraint, or `@Valid`. */
  readonly isChecked: boolean;
  /** It has a constraint that `null` does not meet. */
  readonly mustBePresent: boolean;
  /** The keys under which JSON may have it. None if JSON must not set it. */
  readonly jsonNames: readonly string[];
  readonly jsonShape: Shape;
  read(bean: object): unknown;
  write(bean: object, value: unknown): void;
}

export interface ObjectShape {
  readonly kind: 'object';
  readonly type: Class | null;
  /** The only properties that binding may set. */
  readonly fields: Map<string, BoundProperty>;
  create(): object;
}

/** Declared to take anything. */
export const UNKNOWN: Shape = { kind: 'unknown' };
/** Nothing shows its type, so it takes no object. */
export const UNTYPED: Shape = { kind: 'unknown' };

export function isForbiddenKey(key: string): boolean {
  return key === '__proto__' || key === 'constructor' || key === 'prototype';
}

export function hasUploads(shape: Shape, seen = new Set<Shape>()): boolean {
  if (shape.kind === 'list') return hasUploads(shape.item, seen);
  if (shape.kind !== 'object' || seen.has(shape)) return shape.kind === 'upload';
  seen.add(shape);
  return [...shape.fields.values()].some((field) => hasUploads(field.shape, seen));
}
