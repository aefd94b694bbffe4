import { IllegalArgumentException, type ComponentDecorator } from 'servletry';
import { isBackingField, methodPropertiesOf, usesByProperty } from 'servletry/internal/beans';
import {
  aBoolean,
  aName,
  ClassAnnotation,
  decoratesClass,
  isRecord,
  lineageOf,
  MemberAnnotation,
  oneOf,
  oneOrMore,
  toList,
  type AnyClass,
} from 'servletry/internal/support';
import { onProperty, type PropertyAnnotation } from '../binding/field';
import { dateScalar, requireOptions } from '../binding/formats';
import type { Scalar } from '../binding/scalars';

/** When a property is written. */
export type JsonInclusion = 'ALWAYS' | 'NON_NULL' | 'NON_ABSENT' | 'NON_EMPTY' | 'NON_DEFAULT';

/** Options of `@JsonProperty`. */
export interface JsonPropertyOptions {
  /** Its name in JSON. */
  value?: string;
  /** `READ_ONLY` is written but never bound. `WRITE_ONLY` is bound but never written, as for a password. */
  access?: 'AUTO' | 'READ_WRITE' | 'READ_ONLY' | 'WRITE_ONLY';
}

/** Options of `@JsonFormat`. */
export interface JsonFormatOptions {
  /** `NUMBER` writes a bigint as a number, and a date as milliseconds. `STRING` writes a number as a string. */
  shape?: 'NUMBER' | 'STRING';
  /** For a date, as for Java's `DateTimeFormatter`. */
  pattern?: string;
  /** Default: UTC. */
  timezone?: string;
}

/** What the decorators say of one property. */
export interface JsonOptions {
  name?: string;
  aliases?: readonly string[];
  /** Whether binding reads it from JSON. */
  isRead?: boolean;
  isWritten?: boolean;
  /** `isRead` and `isWritten` were asked for, so a decorator that names no access leaves them. */
  hasAccess?: boolean;
  isValue?: boolean;
  include?: JsonInclusion;
  shape?: JsonFormatOptions['shape'];
  dates?: Scalar;
}

export interface JsonClassOptions {
  readonly properties: ReadonlyMap<string, JsonOptions>;
  readonly include?: JsonInclusion;
  readonly order?: readonly string[];
}

const onProperties = new MemberAnnotation<JsonOptions>();
const onClasses = new ClassAnnotation<{ include?: JsonInclusion; order?: string[]; ignored?: string[] }>();
const IGNORED = { isRead: false, isWritten: false };
const INCLUSIONS = {
  ALWAYS: 'ALWAYS',
  NON_NULL: 'NON_NULL',
  NON_ABSENT: 'NON_ABSENT',
  NON_EMPTY: 'NON_EMPTY',
  NON_DEFAULT: 'NON_DEFAULT',
} as const;
const ACCESS = { AUTO: 'AUTO', READ_WRITE: 'READ_WRITE', READ_ONLY: 'READ_ONLY', WRITE_ONLY: 'WRITE_ONLY' } as const;

/** A decorator for a property that works with or without parentheses. */
export interface OptionalPropertyAnnotation<Options = never> {
  (options?: Options): PropertyAnnotation;
  (target: object | undefined, context: unknown, descriptor?: unknown): void;
}

export function optionally<Options>(
  make: (options?: Options) => PropertyAnnotation,
): OptionalPropertyAnnotation<Options> {
  return ((...args: unknown[]) =>
    args.length > 1
      ? make()(...(args as [object, unknown]))
      : make(args[0] as Options)) as OptionalPropertyAnnotation<Options>;
}

/** These do not make a property known to forms, so `@JsonIgnore` on a private field opens nothing. */
function marking(options: JsonOptions): PropertyAnnotation {
  return (...target) => {
    if (decoratesClass(target)) throw new IllegalArgumentException('This JSON decorator belongs on a property');
    onProperties.add(target, options);
  };
}

/** Leaves a property out of JSON, in both directions. */
export const JsonIgnore: OptionalPropertyAnnotation = optionally(() => marking(IGNORED));

/** The child's side of a cycle, which is left out of JSON. */
export const JsonBackReference: OptionalPropertyAnnotation<string> = optionally(() => marking(IGNORED));

/** The parent's side of a cycle, which is written as usual. */
export const JsonManagedReference: OptionalPropertyAnnotation<string> = optionally(() => marking({}));

/** Writes this property in place of the whole object. */
export const JsonValue: OptionalPropertyAnnotation = optionally(() => marking({ isValue: true }));

/** Renames a property, limits it to one direction, or has a getter written. */
export const JsonProperty: OptionalPropertyAnnotation<string | JsonPropertyOptions> & {
  readonly Access: typeof ACCESS;
} = Object.assign(
  optionally<string | JsonPropertyOptions>((given) => {
    const checks = { value: aName, access: oneOf(...Object.keys(ACCESS)) };
    const { value: name, access } = requireOptions<JsonPropertyOptions>(
      '@JsonProperty',
      typeof given === 'string' ? { value: given } : given,
      checks,
    );
    const options = {
      ...(name && { name }),
      isRead: access !== 'READ_ONLY',
      isWritten: access !== 'WRITE_ONLY',
      hasAccess: access !== undefined && access !== 'AUTO',
    };
    return options.isRead ? onProperty(onProperties, options) : marking(options);
  }),
  { Access: ACCESS },
);

/** Further names under which a property is read. */
export function JsonAlias(...names: (string | readonly string[])[]): PropertyAnnotation {
  return marking({ aliases: names.flat() });
}

/** On a class or a property: leaves out values that are null, empty, or also zero and false. */
export function JsonInclude(
  include: JsonInclusion,
): (target: object | undefined, context?: unknown, descriptor?: unknown) => void {
  requireOptions('@JsonInclude', { value: include ?? null }, { value: oneOf(...Object.keys(INCLUSIONS)) });
  return (...target) =>
    decoratesClass(target) ? onClasses.add(target[0] as AnyClass, { include }) : onProperties.add(target, { include });
}
JsonInclude.Include = INCLUSIONS;

/** The form of a date or a number in JSON. */
export function JsonFormat(given: JsonFormatOptions): PropertyAnnotation {
  const checks = { shape: oneOf('NUMBER', 'STRING'), pattern: aName, timezone: aName };
  const { shape, pattern, timezone } = requireOptions<JsonFormatOptions>('@JsonFormat', given, checks);
  const isoInZone = timezone === undefined ? undefined : "yyyy-MM-dd'T'HH:mm:ss.SSSXXX";
  const written = pattern ?? isoInZone;
  return marking({ shape, ...(written && { dates: dateScalar([written], timezone) }) });
}
JsonFormat.Shape = { NUMBER: 'NUMBER', STRING: 'STRING' } as const;

/** Leaves these properties of a class out of JSON. Unknown keys are always ignored, so `ignoreUnknown` changes nothing. */
export function JsonIgnoreProperties(
  given: string | readonly string[] | { value?: string | readonly string[]; ignoreUnknown?: boolean },
): ComponentDecorator {
  const checks = { value: oneOrMore(aName), ignoreUnknown: aBoolean };
  const { value } = requireOptions<{ value: string | string[]; ignoreUnknown: boolean }>(
    '@JsonIgnoreProperties',
    isRecord(given) ? given : { value: given },
    checks,
  );
  return (...target) => {
    if (!decoratesClass(target)) throw new IllegalArgumentException('@JsonIgnoreProperties belongs on a class');
    onClasses.add(target[0], { ignored: toList(value) });
  };
}

/** These properties are written first, in this order. */
export function JsonPropertyOrder(names: readonly string[]): ComponentDecorator {
  return (type) => onClasses.add(type, { order: [...names] });
}

export function jsonOptionsOf(type: AnyClass): JsonClassOptions {
  const uses = [...usesByProperty(onProperties, type)];
  const properties = new Map<string, JsonOptions>(
    uses.map(([name, own]) => [name, merged(own.map(({ value }) => value))]),
  );
  const onClass = lineageOf(type)
    .reverse()
    .flatMap((ancestor) => onClasses.own(ancestor));
  for (const ignored of onClass.flatMap((options) => options.ignored ?? [])) {
    properties.set([...properties].find(([, { name }]) => name === ignored)?.[0] ?? ignored, IGNORED);
  }
  // The field `ssn` and the getter `getSSN` are one property in JSON, so what hides the one hides the other.
  for (const name of methodPropertiesOf(type).keys()) {
    const { isRead, isWritten } = properties.get(jsonNameOf(type, name)) ?? {};
    if (isRead === false) properties.set(name, { ...properties.get(name), isRead });
    if (isWritten === false) properties.set(name, { ...properties.get(name), isWritten });
  }
  return { ...(Object.assign({}, ...onClass) as object), properties };
}

/** As in Jackson, `@JsonIgnore` on one member of a property wins over the others, and so does an `access`. */
function merged(uses: readonly JsonOptions[]): JsonOptions {
  const decisive: JsonOptions | undefined = uses.includes(IGNORED) ? IGNORED : uses.findLast((use) => use.hasAccess);
  return Object.assign(
    {},
    ...uses,
    decisive && { isRead: decisive.isRead, isWritten: decisive.isWritten },
  ) as JsonOptions;
}

/** The property that a field is written as. `_name` is `name` in a bean, and wherever `name` has a JSON decorator. */
export function propertyOfField(
  type: AnyClass,
  field: string,
  isBean: boolean,
  decorated: JsonClassOptions['properties'],
): string {
  return isBackingField(type, field) && (isBean || decorated.has(field.slice(1))) ? field.slice(1) : field;
}

/** Jackson lowers all the capitals that a getter's name starts with: `getURL` gives `url`. */
export function jsonNameOf(type: AnyClass | null, property: string): string {
  return type && `get${property}` in type.prototype
    ? property.replace(/^\p{Lu}+/u, (capitals) => capitals.toLowerCase())
    : property;
}
