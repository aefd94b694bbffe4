import { randomUUID } from 'node:crypto';
import { types } from 'node:util';
import {
  classOf,
  fieldTypes,
  hiddenMembersOf,
  isBean,
  methodPropertiesOf,
  readProperty,
  usesByProperty,
  valueForms,
} from 'servletry/internal/beans';
import { isRecord, type AnyClass } from 'servletry/internal/support';
import { isEnum } from '../binding/value-type';
import { jsonNameOf, jsonOptionsOf, propertyOfField, type JsonInclusion, type JsonOptions } from './decorators';

type Members = Record<string, unknown>;
/** Gives what `JSON.stringify` should see in place of an object of one class. */
type Preparer = (value: object, key: string | number, depth: number) => unknown;

/** As in Jackson. A cycle ends here. */
const MAX_DEPTH = 1000;
/** An endless generator ends here. */
const MAX_ITEMS = 10_000_000;

const preparers = new WeakMap<object, Preparer>();
/** Starts a string that is to lose its quotes, since Node 20 has no `JSON.rawJSON`. */
let rawMark: string | undefined;

/** As Jackson writes it: beans by their getters, maps as objects, sets and iterators as arrays, bytes as Base64. */
export function toJson(value: unknown): string {
  const text = JSON.stringify(prepare(value, '', 0)) ?? 'null';
  return rawMark === undefined ? text : text.replace(new RegExp(`"${rawMark}(-?\\d+)"`, 'g'), '$1');
}

/** Plain data is handed back as it is, and copied only where something in it must change. A replacer would be far slower. */
function prepare(value: unknown, key: string | number, depth: number): unknown {
  if (typeof value !== 'object' || value === null) return typeof value === 'bigint' ? String(value) : value;
  if (depth > MAX_DEPTH)
    throw new TypeError(`${placeOf(key)} is part of a circular structure. Give one side of it @JsonIgnore`);
  if (Array.isArray(value)) return prepareItems(value, depth);
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (prototype === Object.prototype || prototype === null) return prepareFields(value, key, depth);
  let preparer = preparers.get(prototype);
  if (!preparer) preparers.set(prototype, (preparer = preparerFor(value)));
  return preparer(value, key, depth);
}

function prepareItems(items: readonly unknown[], depth: number): readonly unknown[] {
  let copy: unknown[] | undefined;
  for (let index = 0; index < items.length; index++) {
    const prepared = prepare(items[index], index, depth + 1);
    if (prepared !== items[index]) (copy ??= [...items])[index] = prepared;
  }
  return copy ?? items;
}

function prepareFields(value: object, key: string | number, depth: number): unknown {
  const { toJSON } = value as Members;
  if (typeof toJSON === 'function') {
    const own: unknown = toJSON.call(value, String(key));
    if (own !== value) return prepare(own, key, depth + 1);
  }
  let copy: Members | undefined;
  for (const name in value) {
    const field = (value as Members)[name];
    if ((typeof field !== 'object' && typeof field !== 'bigint') || !Object.hasOwn(value, name)) continue;
    const prepared = prepare(field, name, depth + 1);
    if (prepared !== field) (copy ??= { ...value })[name] = prepared;
  }
  return copy ?? value;
}

function preparerFor(sample: object): Preparer {
  if (types.isDate(sample) || types.isBoxedPrimitive(sample)) return (value) => value;
  if (types.isUint8Array(sample)) return (bytes) => Buffer.from(bytes as Uint8Array).toString('base64');
  if (types.isAnyArrayBuffer(sample)) return (bytes) => Buffer.from(bytes as ArrayBuffer).toString('base64');
  if (types.isPromise(sample)) return refusing('a promise: await it');
  if (Object.prototype.toString.call(sample) === '[object Response]') {
    return refusing('a Response of fetch: return a ResponseEntity, or the Response of servletry/jaxrs');
  }
  if ('toJSON' in sample) return prepareFields;
  if (types.isMap(sample))
    return (map, key, depth) => prepareFields(Object.fromEntries(map as Map<string, unknown>), key, depth);
  const isIterator = Symbol.iterator in sample && 'next' in sample;
  if (isIterator || types.isSet(sample) || types.isTypedArray(sample))
    return (items, key, depth) => prepareItems(listOfItems(items as Iterable<unknown>, key), depth);
  const type = classOf(sample);
  return type ? classPreparer(type) : prepareFields;
}

function classPreparer(type: AnyClass): Preparer {
  const { properties, include, order = [] } = jsonOptionsOf(type);
  const getters = [...methodPropertiesOf(type).values()].filter(({ read }) => read).map(({ name }) => name);
  const enums = new Map(
    [...usesByProperty(fieldTypes, type)]
      .map(([name, uses]) => [name, [uses.at(-1)!.value].flat()[0]] as const)
      .filter(([, declared]) => isEnum(declared)),
  );
  const hidden = hiddenMembersOf(type);
  const isDecorated = enums.size + hidden.size > 0 || properties.size > 0 || include !== undefined || order.length > 0;
  if (getters.length === 0 && !isDecorated) return prepareFields;
  const declared = [...properties].filter(([, { isWritten }]) => isWritten).map(([name]) => name);
  const [whole] = [...properties].find(([, { isValue }]) => isValue) ?? [];
  const jsonNames = new Map(
    [...getters, ...properties.keys()].map((name) => [name, properties.get(name)?.name ?? jsonNameOf(type, name)]),
  );
  const first = order.map((name) => [...jsonNames].find(([, jsonName]) => jsonName === name)?.[0] ?? name);

  return (value, key, depth) => {
    const bean = isBean(type, value);
    if (!bean && !isDecorated) return prepareFields(value, key, depth);
    const read = (name: string): unknown => {
      const member =
        bean || properties.has(name)
          ? (readProperty(value, name) ?? (getters.includes(name) ? null : (value as Members)[name]))
          : (value as Members)[name];
      // A method that is no getter counts only if it has a decorator.
      return typeof member === 'function' && properties.has(name) ? member.call(value) : member;
    };
    if (whole !== undefined) return prepare(read(whole), key, depth + 1);
    const shown = Object.keys(value).filter(
      (name) => !hidden.has(name) || getters.includes(propertyOfField(type, name, bean, properties)),
    );
    const fields = shown.map((name) => propertyOfField(type, name, bean, properties));
    const names = new Set([...fields, ...(bean ? getters : []), ...declared]);
    const result: Members = {};
    for (const name of first.length > 0 ? new Set([...first.filter((one) => names.has(one)), ...names]) : names) {
      const options = properties.get(name);
      if (options?.isWritten === false) continue;
      const own = read(name) ?? null;
      if (isLeftOut(own, options?.include ?? include)) continue;
      result[jsonNames.get(name) ?? name] = prepare(formatted(own, options, enums.get(name)), name, depth + 1);
    }
    return result;
  };
}

function formatted(value: unknown, options: JsonOptions | undefined, type: unknown): unknown {
  if (!options?.shape && !options?.dates && !isEnum(type)) return value;
  if (Array.isArray(value) || types.isSet(value)) return [...value].map((item) => formatted(item, options, type));
  const clock = options?.dates && typeof value === 'object' && value && valueForms.get(value.constructor)?.clock;
  if (clock) return options.dates!.print!(clock.to(value as never));
  if (types.isDate(value))
    return options?.shape === 'NUMBER' ? value.getTime() : (options?.dates?.print!(value) ?? value);
  if (typeof value === 'bigint' && options?.shape === 'NUMBER') return `${(rawMark ??= randomUUID())}${value}`;
  if (typeof value !== 'number' || options?.shape === 'NUMBER') return value;
  return isEnum(type) ? (Object.keys(type).find((name) => type[name] === value) ?? value) : String(value);
}

function isLeftOut(value: unknown, include: JsonInclusion = 'ALWAYS'): boolean {
  if (include === 'ALWAYS' || value === null) return include !== 'ALWAYS';
  if (include === 'NON_DEFAULT' && !value) return true;
  const isCollection = typeof value === 'string' || Array.isArray(value) || types.isMap(value) || types.isSet(value);
  const isEmpty = isCollection
    ? value[Symbol.iterator]().next().done
    : isRecord(value) && !classOf(value) && Object.keys(value).length === 0;
  return (include === 'NON_EMPTY' || include === 'NON_DEFAULT') && isEmpty === true;
}

function listOfItems(source: Iterable<unknown>, key: string | number): unknown[] {
  const items: unknown[] = [];
  for (const item of source)
    if (items.push(item) > MAX_ITEMS) throw new TypeError(`${placeOf(key)} has more than ${MAX_ITEMS} items`);
  return items;
}

function refusing(what: string): Preparer {
  return (_value, key) => {
    throw new TypeError(`${placeOf(key)} is ${what}`);
  };
}

function placeOf(key: string | number): string {
  return key === '' ? 'The body' : `The field ${JSON.stringify(String(key))} of the body`;
}
