import { types } from 'node:util';
import type { Class } from 'servletry';
import { describeValue, lineageOf, messageOf, type Problems } from 'servletry/internal/support';
import { methodName } from '../support/annotation';
import { fieldTypes } from './field';
import { MultipartFile } from './multipart-file';
import { BUILT_IN_SCALARS, customScalar, DATE, type Scalar } from './scalars';
import { isSchema, isValueType } from './value-type';

/** What a value is made of, as far as binding can know. */
export type Shape =
  Scalar | ListShape | RecordShape | ObjectShape | { readonly kind: 'unknown' } | { readonly kind: 'upload' };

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

export interface ObjectShape {
  readonly kind: 'object';
  /** The only properties that binding may set. */
  readonly fields: Map<string, { readonly shape: Shape; readonly nullable: boolean }>;
  create(): Record<string, unknown>;
}

export const UNKNOWN: Shape = { kind: 'unknown' };

export function isForbiddenKey(key: string): boolean {
  return key === '__proto__' || key === 'constructor' || key === 'prototype';
}

export const CONVERTER_REMEDY =
  'Give the class a static valueOf(text) or fromString(text), register a converter in addFormatters, or use a schema.';

/** Works out, at start-up, the shapes of one application's types. */
export class Shapes {
  private readonly objects = new Map<unknown, ObjectShape>();

  constructor(
    private readonly converters: ReadonlyMap<unknown, (text: string) => unknown>,
    private readonly problems: Problems,
  ) {}

  /** `null` if values of the type cannot be made from text. */
  scalarOf(type: unknown): Scalar | null {
    if (typeof type !== 'function') return null;
    const converter = this.converters.get(type);
    if (converter) return customScalar(type.name, converter);
    const statics = type as unknown as Record<string, unknown>;
    const factory = [statics.valueOf, statics.fromString].find(
      (method) => typeof method === 'function' && method.length === 1,
    ) as ((text: string) => unknown) | undefined;
    return BUILT_IN_SCALARS.get(type) ?? (factory ? customScalar(type.name, factory, type) : null);
  }

  /** @param owner Completes "the type of …". */
  of(type: unknown, owner: string): Shape {
    if (Array.isArray(type)) return { kind: 'list', item: this.of(type[0], owner), isSet: false };
    if (type === Object) return UNKNOWN;
    if (type === Array || type === Set) return { kind: 'list', item: UNKNOWN, isSet: type === Set };
    if (type === MultipartFile) return { kind: 'upload' };
    if (type === Map) return { kind: 'record', isMap: true };
    const known = this.syncScalarOf(type) ?? this.objects.get(type);
    if (known) return known;
    try {
      const shape = this.ofObject(new (type as Class)(), type as Class);
      if (shape.fields.size > 0) return shape;
      const message = `${describeValue(type)}, the type of ${owner}, has no fields that can be bound.`;
      this.problems.add(
        'INVALID_BINDING',
        message,
        'Give each public field an initial value or a @Field, or use a schema.',
      );
      return shape;
    } catch (error) {
      const message = `${describeValue(type)}, the type of ${owner}, cannot be made: ${messageOf(error)}`;
      this.problems.add('NO_CONVERTER', message, `Let its constructor work without arguments. ${CONVERTER_REMEDY}`);
      return UNKNOWN;
    }
  }

  /** For a value within a body or a form, where nothing can wait for a conversion. */
  private syncScalarOf(type: unknown): Scalar | null {
    const scalar = this.scalarOf(type);
    if (scalar?.isAsync) {
      const subject = `The valueOf, fromString or converter of ${describeValue(type)} is async`;
      this.problems.warn(`${subject}, so within a body or a form, a promise is bound in place of its value.`);
    }
    return scalar;
  }

  private ofValue(value: unknown): Shape {
    if (value == null) return UNKNOWN;
    if (Array.isArray(value) || types.isSet(value)) {
      return { kind: 'list', item: this.ofValue([...value][0]), isSet: !Array.isArray(value) };
    }
    if (types.isMap(value)) return { kind: 'record', isMap: true };
    const type = (Object.getPrototypeOf(value) as { constructor: Class } | null)?.constructor;
    const known = this.syncScalarOf(type) ?? (types.isDate(value) ? DATE : this.objects.get(type));
    if (known) return known;
    if (type !== undefined && type !== Object) return this.ofObject(value as object, type);
    return Object.keys(value).length > 0 ? this.ofObject(value as object, null) : { kind: 'record', isMap: false };
  }

  private ofObject(sample: object, type: Class | null): ObjectShape {
    const create = type ? (): object => new type() : (): object => structuredClone(sample);
    const shape = { kind: 'object', fields: new Map(), create } as ObjectShape;
    // Register the shape before reading its fields, which may refer back to it.
    if (type) this.objects.set(type, shape);
    for (const [name, { value, writable, enumerable }] of Object.entries(Object.getOwnPropertyDescriptors(sample))) {
      if (!writable || !enumerable || isForbiddenKey(name) || ['function', 'symbol'].includes(typeof value)) continue;
      shape.fields.set(name, { shape: this.ofValue(value), nullable: value == null });
    }
    for (const ancestor of type ? lineageOf(type).reverse() : []) {
      for (const { name, value: declared } of fieldTypes.own(ancestor)) {
        const owner = methodName(ancestor, name);
        if (typeof name !== 'string' || isForbiddenKey(name) || !isValueType(declared) || hasSchema(declared)) {
          const remedy =
            'Put it on a public field, with a class or a list like [Number]. A schema goes in the binding.';
          this.problems.add('INVALID_BINDING', `@Field on ${owner} cannot take ${describeValue(declared)}.`, remedy);
        } else {
          const nullable = (sample as Record<string, unknown>)[name] == null;
          shape.fields.set(name, { shape: this.of(declared, owner), nullable });
        }
      }
    }
    return shape;
  }
}

export function hasUploads(shape: Shape, seen = new Set<Shape>()): boolean {
  if (shape.kind === 'list') return hasUploads(shape.item, seen);
  if (shape.kind !== 'object' || seen.has(shape)) return shape.kind === 'upload';
  seen.add(shape);
  return [...shape.fields.values()].some((field) => hasUploads(field.shape, seen));
}

export function hasSchema(type: unknown): boolean {
  return Array.isArray(type) ? hasSchema(type[0]) : isSchema(type);
}
