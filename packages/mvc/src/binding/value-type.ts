import type { StandardSchemaV1 } from '@standard-schema/spec';
import { aBoolean, check, isRecord, type Checks } from 'servletry/internal/support';

/** `String`, `Number`, `Boolean`, `Date`, `BigInt`, a class, an enum, a Standard Schema, or a list of one such as `[Number]`. */
export type ValueType = StandardSchemaV1 | { readonly prototype: unknown } | EnumType | readonly [ValueType];

/** An enum, or an object of constants. Their names start with a capital, which tells it from options. */
export type EnumType = { readonly [name: string]: string | number } & {
  readonly [Option in 'name' | 'value' | 'defaultValue']?: never;
};

/** The TypeScript type of a `ValueType`. `Object` is not checked, so it fits any parameter. */
export type ValueOf<T> = T extends StandardSchemaV1
  ? StandardSchemaV1.InferOutput<T>
  : T extends readonly [infer Item]
    ? ValueOf<Item>[]
    : T extends StringConstructor
      ? string
      : T extends NumberConstructor
        ? number
        : T extends BooleanConstructor
          ? boolean
          : T extends BigIntConstructor
            ? bigint
            : T extends ObjectConstructor
              ? never
              : T extends BufferConstructor
                ? Buffer
                : T extends { readonly prototype: infer Instance }
                  ? Instance
                  : T[keyof T];

/** What a binding takes in place of a bare type. */
export interface BindingOptions {
  /** Default: the compiler's type metadata. */
  type?: ValueType;
  /** Default true. An optional value that is absent gives `null`. */
  required?: boolean;
  /** For a value that is absent or empty. A string is converted as the client's text would be. */
  defaultValue?: unknown;
}

/** The value that a binding with these options gives. `Untyped` stands where they name no type. */
export type BoundValue<Options, Untyped = never> =
  | (Options extends { type: infer T } ? ValueOf<T> : Untyped)
  | (Options extends { defaultValue: NonNullable<unknown> }
      ? never
      : Options extends { required: false } | { defaultValue: null }
        ? null
        : never);

export function isSchema(type: unknown): type is StandardSchemaV1 {
  return Object(type) === type && '~standard' in (type as object);
}

export function isEnum(type: unknown): type is EnumType {
  const entries = isRecord(type) ? Object.entries(type) : [];
  return (
    entries.length > 0 &&
    entries.every(([name, value]) => /^[\p{Lu}\d-]/u.test(name) && /^(string|number)$/.test(typeof value))
  );
}

export function isValueType(type: unknown): type is ValueType {
  if (Array.isArray(type)) return type.length === 1 && isValueType(type[0]);
  return isSchema(type) || isEnum(type) || (typeof type === 'function' && type.prototype !== undefined);
}

export const aValueType = check(
  'String, Number, Boolean, Date, a class, a schema, or a list like [Number]',
  isValueType,
);

export const BINDING_CHECKS: Checks<BindingOptions> = {
  type: aValueType,
  required: aBoolean,
  defaultValue: check('a value', () => true),
};

/** A bare type, or options, as options. */
export function asOptions(given: unknown): Record<string, unknown> {
  return isRecord(given) && !isSchema(given) && !isEnum(given) ? given : { type: given };
}

export type NamedOptions = BindingOptions & { name: string };
