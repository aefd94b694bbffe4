import { datePattern, type DatePattern } from 'servletry/internal/beans';
import type { PropertyEditor } from './data-binder';
import { ParseException } from './formats';

/** Trims each text. With `emptyAsNull`, a blank one becomes `null`. */
export class StringTrimmerEditor implements PropertyEditor {
  #value: string | null = null;

  constructor(private readonly emptyAsNull: boolean) {}

  setAsText(text: string): void {
    this.#value = text.trim() || (this.emptyAsNull ? null : '');
  }

  getValue(): string | null {
    return this.#value;
  }
}

/** Reads dates by a Java pattern, such as `dd.MM.yyyy`. With `allowEmpty`, a blank text becomes `null`. */
export class CustomDateEditor implements PropertyEditor {
  readonly #format: DatePattern;
  #value: Date | null = null;

  constructor(
    pattern: string,
    private readonly allowEmpty: boolean,
  ) {
    this.#format = datePattern(pattern);
  }

  setAsText(text: string): void {
    const date = this.allowEmpty && text.trim() === '' ? null : this.#format.parse(text, 'en-US');
    if (date === undefined) throw new ParseException('The text is no date of this form');
    this.#value = date;
  }

  getValue(): Date | null {
    return this.#value;
  }
}
