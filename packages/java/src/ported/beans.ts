import { IllegalArgumentException } from 'servletry';
import { classOf, methodPropertiesOf } from 'servletry/internal/beans';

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
