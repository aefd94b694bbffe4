import { EventEmitter } from 'node:events';
import { types } from 'node:util';
import { lineageOf, MemberAnnotation, type AnnotatedMember, type AnyClass } from '../registry/annotation';
import { decapitalize } from '../support/strings';
import { shownResults } from './value-forms';

/** A property that a class has through a get or set accessor, or through `getX`, `isX` and `setX` methods. */
export interface MethodProperty {
  readonly name: string;
  read?: (bean: object) => unknown;
  write?: (bean: object, value: unknown) => void;
}

type Members = Record<string, unknown>;

const METHOD_NAME = /^(get|is|set)(\p{Lu}.*)$/u;
const byClass = new WeakMap<object, Map<string, MethodProperty>>();

/** Each decorator on a property adds to this, so that a field that has no value yet is known to exist. */
export const propertyMarks = new MemberAnnotation<'presence' | 'constraint' | 'cascade' | 'other'>();

/** What `@Field` says. */
export const fieldTypes = new MemberAnnotation<unknown>();

/** Fields, getters and setters that make no property: no client sees or sets them. */
export const hiddenMembers = new MemberAnnotation<true>();

export function hiddenMembersOf(type: AnyClass): Set<string | symbol | undefined> {
  return new Set(lineageOf(type).flatMap((ancestor) => hiddenMembers.own(ancestor).map(({ name }) => name)));
}

/** The name of the property that a member stands for: `name` for `getName`, `#name` and `name` itself. */
export function propertyNameOf({ name, kind }: Pick<AnnotatedMember<unknown>, 'name' | 'kind'>): string {
  const plain = String(name).replace(/^#/, '');
  const rest = kind === 'method' ? METHOD_NAME.exec(plain)?.[2] : undefined;
  return rest === undefined ? plain : decapitalize(rest);
}

/** `null` for plain objects, whose members are all data. */
export function classOf(value: object): AnyClass | null {
  const prototype = Object.getPrototypeOf(value) as object | null;
  // Not compared with Object.prototype, because a test runner has its own.
  return prototype === null || Object.getPrototypeOf(prototype) === null ? null : (prototype.constructor as AnyClass);
}

/** Those of superclasses first. A class is inspected once. */
export function methodPropertiesOf(type: AnyClass): ReadonlyMap<string, MethodProperty> {
  let properties = byClass.get(type);
  if (properties) return properties;
  byClass.set(type, (properties = new Map()));
  const hidden = hiddenMembersOf(type);
  for (const { prototype } of lineageOf(type).filter(isApplicationClass).reverse()) {
    for (const [key, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(prototype ?? {}))) {
      const found = hidden.has(key) ? null : propertyFor(key, descriptor);
      if (found) properties.set(found.name, { ...properties.get(found.name), ...found });
    }
  }
  return properties;
}

/** A bean shows its state through getters. Other objects show it through their fields alone. */
export function isBean(type: AnyClass, instance: object): boolean {
  for (const { read, write } of methodPropertiesOf(type).values()) if (read && write) return true;
  return Object.keys(instance).length === 0;
}

/** Through the getter if there is one, and otherwise from an own field. */
export function readProperty(bean: object, name: string): unknown {
  const type = classOf(bean);
  const read = type && methodPropertiesOf(type).get(name)?.read;
  return read ? read(bean) : Object.hasOwn(bean, name) ? (bean as Members)[name] : undefined;
}

export function writeProperty(bean: object, name: string, value: unknown): void {
  const type = classOf(bean);
  const write = type && methodPropertiesOf(type).get(name)?.write;
  if (write) write(bean, value);
  else (bean as Members)[name] = value;
}

/** Whether a field, such as `_name`, only holds the value of a property with accessors. */
export function isBackingField(type: AnyClass, field: string): boolean {
  return field.startsWith('_') && methodPropertiesOf(type).has(field.slice(1));
}

/** The uses of a decorator by property, on its field, getter or setter. Those of superclasses come first. */
export function usesByProperty<T>(annotation: MemberAnnotation<T>, type: AnyClass): Map<string, AnnotatedMember<T>[]> {
  const uses = new Map<string, AnnotatedMember<T>[]>();
  for (const use of lineageOf(type)
    .reverse()
    .flatMap((ancestor) => annotation.own(ancestor))) {
    if (use.kind === 'parameter' || use.isStatic) continue;
    const written = propertyNameOf(use);
    const name = isBackingField(type, written) ? written.slice(1) : written;
    uses.set(name, [...(uses.get(name) ?? []), use]);
  }
  return uses;
}

/** The getters of Node's and JavaScript's own classes, such as `getMaxListeners`, are no data. */
function isApplicationClass(type: AnyClass): boolean {
  return type !== EventEmitter && !Function.prototype.toString.call(type).endsWith('{ [native code] }');
}

function propertyFor(key: string, { get, set, value }: PropertyDescriptor): MethodProperty | null {
  if (get || set) {
    const read = get && { read: (bean: object) => (bean as Members)[key] };
    const write = set && { write: (bean: object, given: unknown) => void ((bean as Members)[key] = given) };
    return { name: key, ...read, ...write };
  }
  const [, verb, rest] = METHOD_NAME.exec(key) ?? [];
  if (!rest || typeof value !== 'function' || types.isAsyncFunction(value)) return null;
  const call = (bean: object, ...args: unknown[]): unknown =>
    Reflect.apply((bean as Members)[key] as () => unknown, bean, args);
  const name = decapitalize(rest);
  if (verb === 'set') return value.length === 1 ? { name, write: call } : null;
  if (value.length > 0) return null;
  const show = shownResults.get(value as object);
  return { name, read: show ? (bean) => show(call(bean) as never) : call };
}
