import { IllegalArgumentException } from 'servletry';
import { classOf, methodPropertiesOf } from 'servletry/internal/beans';
import type { JavaClass } from './classes';

/** Spring's `BeanUtils.copyProperties`: from each getter to the setter of the same property. */
export function copyProperties(source: object, target: object, ...ignored: string[]): void {
  const getters = methodPropertiesOf(classOf(source) ?? Object);
  for (const { name, write } of methodPropertiesOf(classOf(target) ?? Object).values()) {
    const read = getters.get(name)?.read;
    if (read && write && !ignored.includes(name)) write(target, read(source));
  }
}

/** Spring's `Assert`. */
export function checkArgument(isMet: boolean, message = 'An assertion failed'): void {
  if (!isMet) throw new IllegalArgumentException(message);
}

/** The names of a class's properties, for `getPropertyDescriptors`. */
export function propertyNamesOf(type: JavaClass): string[] {
  return ['class', ...methodPropertiesOf(type as JavaClass<object>).keys()].sort();
}
