import type { Class } from 'servletry';
import {
  hiddenMembersOf,
  isBackingField,
  isBean,
  methodPropertiesOf,
  propertyMarks,
  usesByProperty,
} from 'servletry/internal/beans';
import { isForbiddenKey, type BoundProperty } from './shape';

/** What the compiler's metadata says of a property. */
export interface EmittedType {
  readonly type: unknown;
  /** It has `@Valid`. */
  readonly cascades: boolean;
}

export interface SettableProperty extends Pick<
  BoundProperty,
  'name' | 'isChecked' | 'mustBePresent' | 'read' | 'write'
> {
  readonly initial: unknown;
  readonly emitted: EmittedType | undefined;
}

type Members = Record<string, unknown>;

/** The properties of a class that a client may set. Where there is a setter, it runs. */
export function settableProperties(sample: object, type: Class | null): SettableProperty[] {
  const methods = methodPropertiesOf(type ?? Object);
  const marks = usesByProperty(propertyMarks, type ?? Object);
  const bean = type !== null && isBean(type, sample);
  const hidden = hiddenMembersOf(type ?? Object);
  const fields = Object.entries(Object.getOwnPropertyDescriptors(sample))
    .filter(
      ([, { value, writable, enumerable }]) => writable && enumerable && !['function', 'symbol'].includes(typeof value),
    )
    .map(([name]) => name)
    .filter((name) => !hidden.has(name) && (!type || !isBackingField(type, name)));

  return [...new Set([...fields, ...methods.keys(), ...marks.keys()])].flatMap((name): SettableProperty[] => {
    const [{ read: getter, write: setter } = {}, uses = []] = [methods.get(name), marks.get(name)];
    const isDeclared = uses.some(({ value }) => value === 'other');
    const isField =
      fields.includes(name) || uses.some((use) => use.kind === 'field' && use.name === name && !methods.has(name));
    const readField = (target: object): unknown => (target as Members)[name];
    let [read, write] = [readField, (target: object, value: unknown): void => void ((target as Members)[name] = value)];
    if (setter && (bean || isField || uses.length > 0)) [read, write] = [getter ?? readField, setter];
    // In a bean, a field that has a getter and no setter is private in all but name.
    else if (isField && getter && bean && !isDeclared) return [];
    else if (!isField && getter && isDeclared && Array.isArray(peek(getter, sample)))
      [read, write] = [getter, refill(getter)];
    else if (!isField) return [];
    if (isForbiddenKey(name)) return [];
    const emittedType = type && emittedTypeOf(type, name);
    const emitted = emittedType
      ? { type: emittedType, cascades: uses.some(({ value }) => value === 'cascade') }
      : undefined;
    return [
      {
        name,
        read,
        write,
        emitted,
        initial: peek(read, sample),
        mustBePresent: uses.some(({ value }) => value === 'presence'),
        isChecked: uses.some(({ value }) => value !== 'other'),
      },
    ];
  });
}

/** A getter may well fail on an object that is still empty. */
export function peek(read: (bean: object) => unknown, sample: object): unknown {
  try {
    return read(sample);
  } catch {
    return null;
  }
}

/** As in JAXB and Jackson, a list that has only a getter is filled in place. */
function refill(getter: (bean: object) => unknown): BoundProperty['write'] {
  return (bean, items) => {
    const list = getter(bean) as unknown[];
    list.length = 0;
    for (const item of (items ?? []) as unknown[]) list.push(item);
  };
}

export function emittedTypeOf({ prototype }: Class, name: string): unknown {
  const suffix = name.charAt(0).toUpperCase() + name.slice(1);
  const parameters = Reflect.getMetadata('design:paramtypes', prototype, `set${suffix}`) as unknown[] | undefined;
  return (
    Reflect.getMetadata('design:type', prototype, name) ??
    parameters?.[0] ??
    Reflect.getMetadata('design:returntype', prototype, `get${suffix}`)
  );
}
