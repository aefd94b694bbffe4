import { BindErrors } from '../binding/errors';
import { FieldError } from '../binding/field-error';

type Escape = (text: string) => string;

/** Spring's class of this name: a copy for a view, in which the messages and the client's texts are escaped. */
export class EscapedErrors extends BindErrors {
  readonly #source: BindErrors;
  readonly #escape: Escape;

  constructor(source: BindErrors, escape: Escape) {
    super(source.target, source.getObjectName());
    [this.#source, this.#escape] = [source, escape];
    for (const error of source.getAllErrors()) {
      const copy = new FieldError(
        error.field,
        error.code,
        escape(error.message),
        escapeTexts(error.rejectedValue, escape),
      );
      this.add(copy);
      copy.describe(error.getObjectName(), error.getCodes(), error.getArguments());
    }
  }

  override getFieldValue(field: string): unknown {
    return escapeTexts(this.#source.getFieldValue(this.getNestedPath() + field), this.#escape);
  }
}

/** Escapes a text, or those in a list. Other values stay. */
export function escapeTexts(value: unknown, escape: Escape): unknown {
  if (Array.isArray(value)) return value.map((item) => escapeTexts(item, escape));
  return typeof value === 'string' ? escape(value) : value;
}
