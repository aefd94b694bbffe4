import { EscapedErrors, escapeTexts, type BindErrors } from 'servletry/mvc/internal';
import type { Page } from '../runtime/page';
import { BindStatus } from './bind-status';
import { springEscape } from './html';

/** Its result is markup, which serves wherever a page takes a string, and which `${…}` does not escape again. */
export function escaperFor(page: Page): (text: string) => string {
  return (text) => page.out.markup(springEscape(page, text)) as string;
}

/** The `status` of a `spring:bind` under `htmlEscape`. A page that counts on that prints it with no escaping of its own. */
export class EscapedStatus extends BindStatus {
  readonly #page: Page;
  readonly #plain: BindStatus;
  readonly #escape: (text: string) => string;

  constructor(page: Page, path: string) {
    super(page, path);
    [this.#page, this.#plain, this.#escape] = [page, new BindStatus(page, path), escaperFor(page)];
  }

  override getValue(): unknown {
    return escapeTexts(this.#plain.getValue(), this.#escape);
  }

  override getDisplayValue(): string {
    return this.#escape(this.#plain.getDisplayValue());
  }

  override getErrors(): BindErrors {
    return new EscapedErrors(this.#plain.getErrors(), this.#escape);
  }

  override getErrorMessages(): string[] {
    return this.#plain.getErrorMessages().map(this.#escape);
  }

  /** The delimiter is the page's own markup. */
  override getErrorMessagesAsString(delimiter: string): string {
    return this.#page.out.markup(super.getErrorMessagesAsString(delimiter)) as string;
  }
}
