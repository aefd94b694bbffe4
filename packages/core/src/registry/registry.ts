import 'reflect-metadata';
import type { ServletContainerInitializer } from '../api/context';
import type { AbstractClass, Class } from '../api/types';
import { IllegalArgumentException } from '../errors/exceptions';

// Without it, the standard decorators that tsc emits get no `context.metadata` on Node 20.
(Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata');

/** Works as a legacy decorator, as a standard one, and as a plain call. */
export type ComponentDecorator = (type: AbstractClass<unknown>, context?: unknown) => void;

/** Each decorated class, in the order of decoration, with the initializers that its decorators name. */
const components = new Map<Class, Set<Class<ServletContainerInitializer>>>();

/** Makes a class a component. Where it is deployed, `initializer` runs once, with all the classes that name it. */
export function registerComponent(
  type: AbstractClass<unknown>,
  initializer?: Class<ServletContainerInitializer>,
): void {
  if (typeof type !== 'function') throw new IllegalArgumentException('This decorator belongs on a class');
  const initializers = components.get(type as Class) ?? new Set();
  components.set(type as Class, initializer ? initializers.add(initializer) : initializers);
}

export function registeredComponents(): Class[] {
  return [...components.keys()];
}

export function isRegistered(type: Class): boolean {
  return components.has(type);
}

export function initializersOf(type: Class): Class<ServletContainerInitializer>[] {
  return [...(components.get(type) ?? [])];
}
