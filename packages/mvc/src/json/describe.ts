import type { Class } from 'servletry';
import { fieldTypes, isBean, methodPropertiesOf, usesByProperty } from 'servletry/internal/beans';
import { textFormats } from '../binding/formats';
import { emittedTypeOf, peek, settableProperties } from '../binding/settable';
import { jsonNameOf, jsonOptionsOf, propertyOfField, type JsonOptions } from './decorators';

/** A property of a class, as forms and JSON show it. */
export interface PropertyDescription {
  /** In code, and in a form. */
  readonly name: string;
  readonly jsonName: string;
  /** What `@Field` gives. */
  readonly declared: unknown;
  readonly emitted: unknown;
  /** Its value in a new instance. */
  readonly initial: unknown;
  readonly json: JsonOptions;
  readonly hasFormat: boolean;
  /** A form can set it. */
  readonly isSettable: boolean;
  readonly isRead: boolean;
  readonly isWritten: boolean;
  /** JSON has `null` for it while it has no value. */
  readonly writesNull: boolean;
}

const BLANKS = new Map<unknown, unknown>([
  [String, ''],
  [Number, 0],
  [Boolean, false],
  [BigInt, 0n],
  [Date, new Date(0)],
]);

/** @param known Further properties that have no value in a new instance. */
export function describeProperties(type: Class, known: Iterable<string>): PropertyDescription[] {
  const sample = sampleOf(type);
  const bean = isBean(type, sample);
  const methods = methodPropertiesOf(type);
  const { properties: json, include } = jsonOptionsOf(type);
  const [declarations, formats] = [usesByProperty(fieldTypes, type), usesByProperty(textFormats, type)];
  const settable = new Set(settableProperties(sample, type).map(({ name }) => name));
  const fields = Object.keys(sample)
    .filter((name) => typeof (sample as Record<string, unknown>)[name] !== 'function')
    .map((name) => propertyOfField(type, name, bean, json));
  const getters = [...methods.values()].filter(({ read }) => read && bean).map(({ name }) => name);
  const marked = [...json].filter(([, { isWritten, isValue }]) => isWritten || isValue).map(([name]) => name);
  const unset = [...settable, ...known].filter((name) => !methods.has(name));
  const written = new Set([...fields, ...getters, ...marked, ...unset]);

  return [...new Set([...written, ...settable])].map((name) => {
    const options = json.get(name) ?? {};
    const given = declarations.get(name)?.at(-1)?.value;
    const read = methods.get(name)?.read ?? ((target: object): unknown => (target as Record<string, unknown>)[name]);
    const initial = peek(read, sample);
    const isKept = (options.include ?? include ?? 'ALWAYS') === 'ALWAYS';
    return {
      name,
      jsonName: options.name ?? jsonNameOf(type, name),
      declared: typeof given === 'function' && !given.prototype ? given() : given,
      emitted: emittedTypeOf(type, name),
      initial: typeof initial === 'function' ? undefined : initial,
      json: options,
      hasFormat: formats.has(name),
      isSettable: settable.has(name),
      isRead: settable.has(name) && options.isRead !== false,
      isWritten: written.has(name) && options.isWritten !== false,
      writesNull: isKept && (initial === null || (initial === undefined && (bean || json.size > 0))),
    };
  });
}

/** Blank arguments of the compiler's types show the types of the fields that a constructor fills. */
function sampleOf(type: Class): object {
  const parameters = (Reflect.getMetadata('design:paramtypes', type) ?? []) as unknown[];
  try {
    return new type(...(parameters.map((parameter) => BLANKS.get(parameter)) as never[]));
  } catch {
    // Its decorators and getters still tell something.
    return Object.create(type.prototype as object) as object;
  }
}
