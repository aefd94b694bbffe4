import { fieldTypes, propertyMarks } from 'servletry/internal/beans';
import type { MemberAnnotation } from 'servletry/internal/support';
import type { ValueType } from './value-type';

/** Works on a field, a getter or a setter, in either decorator dialect. */
export type PropertyAnnotation = (target: object | undefined, context: unknown, descriptor?: unknown) => void;

/** Records a value for a property, which binding then knows of even if it has no initial value. */
export function onProperty<T>(annotation: MemberAnnotation<T>, value: T): PropertyAnnotation {
  return (...target) => {
    annotation.add(target, value);
    propertyMarks.add(target, 'other');
  };
}

/**
 * Gives the type of a form's or body's field where its initial value does not show it, as for `null` or `[]`.
 * It takes what a binding takes, except a schema. An arrow function names a class that is defined later.
 */
export function Field(
  type: ValueType | (() => ValueType),
): (target: object | undefined, context: unknown, descriptor?: unknown) => void {
  return onProperty(fieldTypes, type);
}
