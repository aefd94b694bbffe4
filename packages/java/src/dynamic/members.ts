import { types } from 'node:util';
import { IllegalArgumentException } from 'servletry';
import {
  classOf,
  decapitalize,
  methodPropertiesOf,
  propertyMarks,
  shortestFloat,
  usesByProperty,
  writeProperty,
} from 'servletry/internal/beans';
import { andThen } from 'servletry/internal/support';
import { jdkClass } from '../jdk/library';
import { NullPointerException, RuntimeException } from '../runtime/exceptions';
import { boxDouble } from '../runtime/numbers';
import { classInfoOf, isPlainObject, unboxed } from '../runtime/objects';
import { decimalMethods, overloads } from '../runtime/signatures';
import type { Method } from '../types/class-model';
import { primitiveOf, typeNamed, UNKNOWN } from '../types/java-type';
import { chooseMethod, compileTemplate, kindNamed, kindOf, runMethod, type Kind } from './templates';

// Properties and methods by name, for EL and for scriptlets that use a class of the application.

export class PropertyNotFoundException extends RuntimeException {}
export class MethodNotFoundException extends RuntimeException {}

/** What `findProperty` gives if there is none. */
export const ABSENT = Symbol('absent');

type Members = Record<string, unknown>;
/** Lets EL keep a double that is whole apart from an int. */
export type Boxing = 'box doubles' | 'plain';

/** These lead from data to code. */
const isOffLimits = (name: string): boolean => name === 'constructor' || name === 'prototype' || name.startsWith('__');
/** Its class may have members beyond the JDK's. */
const isApplications = ({ model }: Kind): boolean => ['Object', 'Exception', 'Enum'].includes(model.name);
const capitalize = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);
const nameOf = (value: unknown): string => classInfoOf(value).getSimpleName();

function result(method: Method, receiver: unknown, args: readonly unknown[], boxing: Boxing): unknown {
  const value = runMethod(method, receiver, args) ?? null;
  const isDecimal = boxing === 'box doubles' && ['double', 'float'].includes(primitiveOf(method.returns) ?? '');
  return isDecimal ? boxDouble(value as number) : value;
}

const hasDecimalGetter = (bean: object, name: string): boolean =>
  decimalMethods.has((bean as Members)[`get${capitalize(name)}`] as object);
const boxed =
  (read: (bean: object) => unknown) =>
  (bean: object): unknown =>
    boxDouble(read(bean) as number);

/** Runs a method of the application. */
function applyOwn(method: (...args: unknown[]) => unknown, receiver: object, args: readonly unknown[]): unknown {
  const [value, decimal] = [Reflect.apply(method, receiver, args.map(unboxed)) ?? null, decimalMethods.get(method)];
  if (!decimal) return value;
  return andThen(value, (number) =>
    boxDouble(decimal === 'float' && number ? shortestFloat(number as number) : (number as number)),
  );
}

/** The name that a ported class has given to the overload which these values call. */
function overloadKey(owner: object, name: string, args: readonly unknown[]): string {
  const methods: Method[] = [];
  for (let level: object | null = owner; level; level = Object.getPrototypeOf(level) as object | null) {
    for (const { key, params } of overloads.get(level)?.filter((one) => one.name === name) ?? []) {
      const types = params.map((param) => typeNamed(primitiveOf(typeNamed(param)) || jdkClass(param) ? param : 'Any'));
      methods.push({
        name,
        key,
        params: types,
        returns: UNKNOWN,
        template: '',
        isStatic: false,
        isVariadic: false,
        waits: false,
      });
    }
  }
  return chooseMethod(methods, args)?.key ?? name;
}

/** A getter of the application's, an own field, or a getter that the JDK's class has. */
export function findProperty(bean: NonNullable<unknown>, name: string, boxing: Boxing = 'plain'): unknown {
  if (isOffLimits(name) || typeof bean === 'function') return ABSENT;
  if (isPlainObject(bean)) return Object.hasOwn(bean, name) ? (bean[name] ?? null) : ABSENT;
  const kind = kindOf(bean);
  const type = isApplications(kind) ? classOf(bean)! : null;
  if (type) {
    const read = methodPropertiesOf(type).get(name)?.read;
    if (read) return (boxing === 'box doubles' && hasDecimalGetter(bean, name) ? boxed(read) : read)(bean) ?? null;
    if (Object.hasOwn(bean, name)) return (bean as Members)[name] ?? null;
  }
  const getter = chooseMethod(
    [`get`, `is`].flatMap((verb) => kind.methodsNamed(verb + capitalize(name))),
    [],
  );
  if (getter && !getter.isStatic && !getter.waits) return result(getter, unboxed(bean), [], boxing);
  return type && usesByProperty(propertyMarks, type).has(name) ? null : ABSENT;
}

/**
 * How `findProperty` reads a name from all objects of one class: through this getter, from an own `field`, or, with
 * `null`, in a way that only it knows.
 */
export function shortcutTo(bean: object, name: string): ((bean: object) => unknown) | 'field' | null {
  if (isOffLimits(name)) return null;
  if (isPlainObject(bean)) return 'field';
  if (kindOf(bean).model.name !== 'Object') return null;
  const read = methodPropertiesOf(classOf(bean)!).get(name)?.read;
  return read && hasDecimalGetter(bean, name) ? boxed(read) : (read ?? 'field');
}

/** @throws PropertyNotFoundException unless a plain object, which may lack any key, is the bean */
export function getProperty(bean: NonNullable<unknown>, name: string, boxing?: Boxing): unknown {
  const value = findProperty(bean, name, boxing);
  if (value !== ABSENT) return value;
  if (isPlainObject(bean)) return null;
  throw new PropertyNotFoundException(`The property ${JSON.stringify(name)} is not found on ${nameOf(bean)}`);
}

/** Whether `setProperty` would take the name. */
export function isWritable(bean: NonNullable<unknown>, name: string): boolean {
  if (isOffLimits(name) || typeof bean !== 'object') return false;
  if (isPlainObject(bean)) return true;
  if (kindOf(bean).model.name !== 'Object') return false;
  const type = classOf(bean)!;
  const property = methodPropertiesOf(type).get(name);
  if (property) return property.write !== undefined;
  return Object.hasOwn(bean, name)
    ? typeof (bean as Members)[name] !== 'function'
    : usesByProperty(propertyMarks, type).has(name);
}

export function setProperty<T>(bean: NonNullable<unknown>, name: string, value: T): T {
  if (!isWritable(bean, name))
    throw new PropertyNotFoundException(`The property ${JSON.stringify(name)} cannot be set on ${nameOf(bean)}`);
  writeProperty(bean, name, unboxed(value));
  return value;
}

/** A method that the application wrote. JavaScript's own are out of reach. */
function ownMethod(owner: object, name: string): ((...args: unknown[]) => unknown) | null {
  if (isOffLimits(name)) return null;
  for (let level: object | null = owner; level; level = Object.getPrototypeOf(level) as object | null) {
    const method: unknown = Object.getOwnPropertyDescriptor(level, name)?.value;
    if (typeof method !== 'function') continue;
    const isNative = level !== owner && Function.prototype.toString.call(method).endsWith('{ [native code] }');
    return isNative ? null : (method as (...args: unknown[]) => unknown);
  }
  return null;
}

/** Calls a method. Where there is none, `getName()`, `isName()`, `name()` and `setName(…)` reach the property. */
export function callMethod(given: unknown, name: string, args: readonly unknown[], boxing: Boxing = 'plain'): unknown {
  if (given == null) throw new NullPointerException(`Cannot call ${name}() on null`);
  const [kind, receiver] = [kindOf(given), unboxed(given)!];
  const isOwn = typeof receiver === 'object' && (isPlainObject(receiver) || isApplications(kind));
  const own = isOwn ? ownMethod(receiver, overloadKey(receiver, name, args)) : null;
  if (own) return applyOwn(own, receiver, args);
  const [, verb, rest] = /^(get|is|set)(\p{Lu}.*)$/u.exec(name) ?? [];
  const spellings =
    rest === undefined ? [name] : [decapitalize(rest), rest[0]!.toLowerCase() + rest.slice(1), name, rest];
  if (isOwn && args.length === 0) {
    for (const spelling of spellings) {
      const value = findProperty(receiver, spelling, boxing);
      if (value !== ABSENT) return value;
    }
  }
  const method = chooseMethod(kind.methodsNamed(name), args);
  if (method) return result(method, receiver, args, boxing);
  if (verb === 'set' && args.length === 1 && isOwn) {
    setProperty(receiver, spellings.find((spelling) => isWritable(receiver, spelling)) ?? spellings[0]!, args[0]);
    return null;
  }
  if (verb && args.length === 0 && (isPlainObject(receiver) || types.isMap(receiver))) {
    return types.isMap(receiver) ? (receiver.get(spellings[0]) ?? null) : null;
  }
  // The constant of an enum of TypeScript is its name.
  if (name === 'name' && typeof receiver === 'string') return receiver;
  const inherited = typeof receiver === 'object' && !kind.model.isSealed ? ownMethod(receiver, name) : null;
  if (inherited) return Reflect.apply(inherited, receiver, args.map(unboxed)) ?? null;
  throw new MethodNotFoundException(`${nameOf(given)} has no method ${name} for ${describeArguments(args)}`);
}

function describeArguments(args: readonly unknown[]): string {
  return args.length === 0
    ? 'no arguments'
    : `the arguments (${args.map((arg) => (arg == null ? 'null' : nameOf(arg))).join(', ')})`;
}

/** @param owner The name of one of the JDK's classes, or a class or enum of the application. `new` constructs. */
export function callStatic(
  owner: string | object,
  name: string,
  args: readonly unknown[],
  boxing: Boxing = 'plain',
): unknown {
  if (typeof owner === 'string') {
    const methods =
      name === 'new'
        ? jdkClass(owner)!.methods.get(name)
        : kindNamed(owner)
            .methodsNamed(name)
            .filter(({ isStatic }) => isStatic);
    const method = chooseMethod(methods ?? [], args);
    if (method) return result(method, null, args, boxing);
  } else {
    if (name === 'new' && typeof owner === 'function') return Reflect.construct(owner, args.map(unboxed));
    const own = ownMethod(
      owner,
      name === 'valueOf' && 'fromString' in owner ? 'fromString' : overloadKey(owner, name, args),
    );
    if (own) return applyOwn(own, owner, args);
    const constants = new Map(Object.entries(owner).filter(([key]) => !/^\d/.test(key)));
    if (name === 'values') return [...constants.values()];
    if (name === 'valueOf' && constants.has(String(args[0]))) return constants.get(String(args[0]));
    if (name === 'valueOf') throw new IllegalArgumentException(`No enum constant ${String(args[0])}`);
  }
  const label = typeof owner === 'string' ? owner : ((owner as { name?: string }).name ?? 'The enum');
  throw new MethodNotFoundException(`${label} has no static method ${name} for ${describeArguments(args)}`);
}

export function getStatic(owner: string | object, name: string, boxing: Boxing = 'plain'): unknown {
  const field = typeof owner === 'string' ? jdkClass(owner)!.fields.get(name) : undefined;
  if (field) {
    const value = compileTemplate(field.template)(null, []);
    return boxing === 'box doubles' && field.type.name === 'double' ? boxDouble(value as number) : value;
  }
  if (typeof owner !== 'string' && !isOffLimits(name) && name in owner && !(name in Function.prototype))
    return (owner as Members)[name] ?? null;
  throw new PropertyNotFoundException(`There is no static field ${name}`);
}
