import { IllegalArgumentException } from 'servletry';
import { describeValue, type AnyClass } from 'servletry/internal/support';
import type { Errors } from './binding-result';
import type { Validator } from './data-binder';

type Rejection = [message?: string] | [args: readonly unknown[] | null, message?: string];

/** Helpers for a `Validator`. */
export const ValidationUtils = {
  rejectIfEmpty(errors: Errors, field: string, code: string, ...rest: Rejection): void {
    if (String(errors.getFieldValue(field) ?? '') === '') errors.rejectValue(field, code, ...(rest as [string?]));
  },

  rejectIfEmptyOrWhitespace(errors: Errors, field: string, code: string, ...rest: Rejection): void {
    if (String(errors.getFieldValue(field) ?? '').trim() === '')
      errors.rejectValue(field, code, ...(rest as [string?]));
  },

  /** @throws IllegalArgumentException if the validator does not support the target's class */
  invokeValidator(validator: Validator, target: unknown, errors: Errors): void | Promise<void> {
    if (target != null && !validator.supports(target.constructor as AnyClass)) {
      throw new IllegalArgumentException(
        `The validator ${describeValue(validator.constructor)} does not support ${describeValue(target.constructor)}`,
      );
    }
    return validator.validate(target as never, errors);
  },
};
