import { types } from 'node:util';
import type { Class } from 'servletry';
import { classOf, fieldTypes, usesByProperty, valueForms } from 'servletry/internal/beans';
import { describeValue, messageOf, Problems } from 'servletry/internal/support';
import { jsonNameOf, jsonOptionsOf } from '../json/decorators';
import { methodName } from '../support/annotation';
import { forDateType, textFormats } from './formats';
import { MultipartFile } from './multipart-file';
import { BUILT_IN_SCALARS, customScalar, DATE, enumScalar, javaScalar, type Scalar } from './scalars';
import { settableProperties, type EmittedType } from './settable';
import { UNKNOWN, UNTYPED, type ObjectShape, type ScalarShape, type Shape } from './shape';
import { isEnum, isSchema, isValueType } from './value-type';

export const CONVERTER_REMEDY =
  'Give the class a static valueOf(text) or fromString(text), register a converter in addFormatters, or use a schema.';

/** What an application has registered for a type. */
export type Conversions = ReadonlyMap<unknown, Scalar>;

/** Works out, at start-up, the shapes of one application's types. */
export class Shapes {
  private readonly objects = new Map<unknown, ObjectShape>();
  private readonly converted = new Set<unknown>();

  constructor(
    private readonly conversions: Conversions,
    private readonly problems: Problems,
  ) {}

  /** `null` if values of the type cannot be made from text. */
  scalarOf(type: unknown): Scalar | null {
    this.converted.add(type);
    const known = this.conversions.get(type) ?? BUILT_IN_SCALARS.get(type);
    if (known || typeof type !== 'function') return known ?? (isEnum(type) ? enumScalar(type) : null);
    if (valueForms.has(type)) return javaScalar(type, valueForms.get(type)!);
    const statics = type as unknown as Record<string, unknown>;
    const factory = [statics.valueOf, statics.fromString].find(
      (method) => typeof method === 'function' && method.length === 1,
    ) as Scalar['parse'] | undefined;
    return factory ? customScalar(type, factory, type) : null;
  }

  /** @param owner Completes "the type of …". */
  of(type: unknown, owner: string): Shape {
    if (Array.isArray(type)) return { kind: 'list', item: this.of(type[0], owner), isSet: false };
    if (type === Object) return UNKNOWN;
    if (type === Array || type === Set) return { kind: 'list', item: UNKNOWN, isSet: type === Set };
    if (type === MultipartFile) return { kind: 'upload' };
    if (type === Map) return { kind: 'record', isMap: true };
    const known = this.scalarShapeOf(type) ?? this.objects.get(type);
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

  /** As `of`, but `null` in place of any problem. */
  ifPossible(type: unknown): Shape | null {
    const problems = new Problems();
    const shape = new Shapes(this.conversions, problems).of(type, '');
    return problems.errors.length === 0 ? shape : null;
  }

  /** A property that shows no type takes the client's text, and a converter that was meant for it stays unused. */
  warnOfUnusedConversions(): void {
    const untyped = [...this.objects.values()].flatMap(({ type, fields }) =>
      [...fields].filter(([, { shape }]) => shape === UNTYPED).map(([name]) => methodName(type!, name)),
    );
    for (const type of this.conversions.keys()) {
      if (this.converted.has(type) || untyped.length === 0) continue;
      const name = describeValue(type);
      this.problems.warn(
        `No parameter or property is known to be of the type ${name}, so its converter or formatter is not used. ` +
          `These have no type and take plain text: ${untyped.join(', ')}. Put @Field(${name}) on any that holds one.`,
      );
    }
  }

  private scalarShapeOf(type: unknown): ScalarShape | null {
    const scalar = this.scalarOf(type);
    if (scalar?.isAsync) {
      const subject = `The valueOf, fromString or converter of ${describeValue(type)} is async`;
      this.problems.warn(`${subject}, so within a body or a form, a promise is bound in place of its value.`);
    }
    if (!scalar || !this.conversions.has(type)) return scalar;
    const inBody = BUILT_IN_SCALARS.get(type) ?? (isEnum(type) ? enumScalar(type) : undefined);
    if (inBody) return { ...scalar, inBody };
    try {
      const object = this.objects.get(type) ?? this.ofObject(new (type as Class)(), type as Class);
      return object.fields.size > 0 ? { ...scalar, object } : scalar;
    } catch {
      // A class that needs arguments can come only from its converter.
      return scalar;
    }
  }

  private ofValue(value: unknown): Shape {
    if (value == null) return UNTYPED;
    if (Array.isArray(value) || types.isSet(value)) {
      return { kind: 'list', item: this.ofValue([...value][0]), isSet: !Array.isArray(value) };
    }
    if (types.isMap(value)) return { kind: 'record', isMap: true };
    const type = types.isDate(value)
      ? Date
      : types.isUint8Array(value)
        ? Uint8Array
        : (classOf(Object(value)) as Class | null);
    const known = this.scalarShapeOf(type) ?? this.objects.get(type);
    if (known) return known;
    return type || Object.keys(value).length > 0
      ? this.ofObject(value as object, type)
      : { kind: 'record', isMap: false };
  }

  private ofObject(sample: object, type: Class | null): ObjectShape {
    const create = type ? (): object => new type() : (): object => structuredClone(sample);
    const shape: ObjectShape = { kind: 'object', type, fields: new Map(), create };
    // Register the shape before reading its fields, which may refer back to it.
    if (type) this.objects.set(type, shape);
    const [declarations, formats] = [
      usesByProperty(fieldTypes, type ?? Object),
      usesByProperty(textFormats, type ?? Object),
    ];
    const json = jsonOptionsOf(type ?? Object);
    for (const { emitted, initial, ...property } of settableProperties(sample, type)) {
      const { name } = property;
      const owner = methodName(type ?? Object, name);
      const declared = declarations.get(name)?.at(-1);
      let own = declared ? this.ofDeclared(declared.value, initial, owner) : this.ofValue(initial);
      if (own === UNTYPED && emitted !== undefined) own = this.ofEmitted(emitted, owner);
      const options = json.properties.get(name) ?? {};
      const jsonShape = options.dates
        ? mapItems(own, (item) => forDateType(options.dates!, item.kind === 'scalar' ? item : null))
        : own;
      const format = formats.get(name)?.at(-1)?.value;
      const formatted =
        format &&
        mapItems(own, (item) => {
          const scalar = format(item.kind === 'scalar' ? item : null);
          return {
            ...scalar,
            inBody: item.kind === 'scalar' ? ((item as ScalarShape).inBody ?? item) : BUILT_IN_SCALARS.get(scalar.type),
          };
        });
      const jsonNames =
        options.isRead === false ? [] : [options.name ?? jsonNameOf(type, name), ...(options.aliases ?? [])];
      const inForm = formatted ?? (own === UNTYPED && options.dates ? DATE : own);
      shape.fields.set(name, {
        ...property,
        shape: inForm,
        jsonShape: options.dates ? jsonShape : inForm,
        jsonNames,
        nullable: initial == null,
      });
    }
    for (const [name, [use]] of declarations) {
      if (!shape.fields.has(name)) this.refuseField(use!.value, methodName(type!, use!.name));
    }
    return shape;
  }

  /** The compiler's type for a property. A class counts only if it has a converter, or the property has `@Valid`. */
  private ofEmitted({ type, cascades }: EmittedType, owner: string): Shape {
    if (type === Array || type === Set) return { kind: 'list', item: UNTYPED, isSet: type === Set };
    if (type === Object || type === Function) return UNTYPED;
    return cascades || type === MultipartFile ? this.of(type, owner) : (this.scalarShapeOf(type) ?? UNTYPED);
  }

  private ofDeclared(given: unknown, initial: unknown, owner: string): Shape {
    const declared: unknown = typeof given === 'function' && !given.prototype ? given() : given;
    if (!isValueType(declared) || hasSchema(declared)) return this.refuseField(declared, owner);
    const shape = this.of(declared, owner);
    return shape.kind === 'list' && types.isSet(initial) ? { ...shape, isSet: true } : shape;
  }

  private refuseField(declared: unknown, owner: string): Shape {
    const remedy =
      'Put it on a public field or a setter, with a class or a list like [Number]. A schema goes in the binding.';
    this.problems.add('INVALID_BINDING', `@Field on ${owner} cannot take ${describeValue(declared)}.`, remedy);
    return UNKNOWN;
  }
}

/** Replaces a shape, or that of its items if it is a list. */
function mapItems(shape: Shape, replace: (item: Shape) => Shape): Shape {
  return shape.kind === 'list' ? { ...shape, item: mapItems(shape.item, replace) } : replace(shape);
}

export function hasSchema(type: unknown): boolean {
  return Array.isArray(type) ? hasSchema(type[0]) : isSchema(type);
}
