import { escapeHtml } from 'servletry';
import { isUtf8 } from 'servletry/internal/http';
import { asString } from '../el/coerce';
import type { Page } from '../runtime/page';

/** The page attribute that `spring:htmlEscape` sets. */
export const DEFAULT_ESCAPE = 'org.springframework.defaultHtmlEscape';

export interface Escapable {
  htmlEscape?: boolean;
}

/** What the tag says, else the page, else the context parameter `defaultHtmlEscape`, which only "false" turns off. */
export function wantsEscape(page: Page, { htmlEscape }: Escapable, otherwise: boolean): boolean {
  const parameter = page.getServletContext().getInitParameter('defaultHtmlEscape');
  return (
    htmlEscape ??
    page.request.getAttribute<boolean>(DEFAULT_ESCAPE) ??
    (parameter === null ? otherwise : parameter.trim().toLowerCase() !== 'false')
  );
}

/** In a legacy charset, a character that it may lack becomes a reference. */
export function springEscape({ response }: Page, text: string): string {
  const escaped = escapeHtml(text);
  return isUtf8(response.getCharacterEncoding())
    ? escaped
    : escaped.replace(/[^\0-\xff]/gu, (char) => `&#${char.codePointAt(0)};`);
}

const SCRIPT_ESCAPES: Readonly<Record<string, string>> = {
  '\t': '\\t',
  '\n': '\\n',
  '\r': '\\n',
  '\r\n': '\\n',
  '\f': '\\f',
  '\b': '\\b',
  '\v': '\\v',
};

export function escapeScript(text: string): string {
  return text.replace(/\r\n|["'\\/\t-\r\b<>\u2028\u2029]/g, (char) => {
    if (/["'\\/]/.test(char)) return `\\${char}`;
    return SCRIPT_ESCAPES[char] ?? `\\u${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  });
}

/** An attribute that is `undefined` is left out. */
export type Attributes = readonly (readonly [name: string, value: unknown])[];

/** Writes the elements of one form tag. */
export class Html {
  private readonly isEscaped: boolean;

  constructor(
    private readonly page: Page,
    tag: Escapable,
  ) {
    this.isEscaped = wantsEscape(page, tag, true);
  }

  text(value: unknown): string {
    return this.isEscaped ? springEscape(this.page, asString(value)) : asString(value);
  }

  /** Without its closing bracket. */
  start(name: string, attributes: Attributes): string {
    // Unescaped, users' text could end the attribute. Only a page that wants Jasper's bytes may ask for that.
    const quoted = (value: unknown): string =>
      this.page.out.isEscaping ? springEscape(this.page, asString(value)) : this.text(value);
    return `<${name}${attributes.map(([key, value]) => (value === undefined ? '' : ` ${key}="${quoted(value)}"`)).join('')}`;
  }

  /** @param content HTML. Without it, the element is empty. */
  element(name: string, attributes: Attributes, content?: string): string {
    return `${this.start(name, attributes)}${content === undefined ? '/>' : `>${content}</${name}>`}`;
  }

  hidden(name: string, value: unknown): string {
    return this.element('input', [
      ['type', 'hidden'],
      ['name', name],
      ['value', value],
    ]);
  }
}
