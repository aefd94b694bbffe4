import { MemberAnnotation } from 'servletry/internal/support';
import type { ValueType } from './value-type';

export const fieldTypes = new MemberAnnotation<unknown>();

/**
 * Gives the type of a form's or body's field where its initial value does not show it, as for `null` or `[]`.
 * It takes what a binding takes, except a schema.
 */
export function Field(type: ValueType): (target: object | undefined, context: unknown, descriptor?: unknown) => void {
  return (...target) => fieldTypes.add(target, type);
}
