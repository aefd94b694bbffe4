import { Environment, IllegalArgumentException, Inject } from 'servletry';
import type { Host } from 'servletry/internal';
import { bundlesOf, formatMessage } from 'servletry/internal/beans';
import type { MessageSourceResolvable } from '../binding/field-error';

/** No bundle has the code, and there is no default message. */
export class NoSuchMessageException extends Error {
  override name = 'NoSuchMessageException';
}

/** Gives texts by key and locale. It can be injected: that is the bean `messageSource`, or else the bundle `messages`. */
export abstract class MessageSource {
  /** The text as its bundle has it, or `null`. */
  abstract resolveCode(code: string, locale: Intl.Locale): string | null;

  /**
   * With arguments, the text is a pattern of Java's `MessageFormat`, such as `{0} is required`.
   * @throws NoSuchMessageException if there is neither a text nor a default
   */
  getMessage(code: string, args: readonly unknown[] | null, locale: Intl.Locale | string): string;
  getMessage(
    code: string,
    args: readonly unknown[] | null,
    defaultMessage: string,
    locale: Intl.Locale | string,
  ): string;
  /** The text for an error of a `BindingResult`: that of its first code that has one, or else its default. */
  getMessage(resolvable: MessageSourceResolvable, locale: Intl.Locale | string): string;
  getMessage(subject: string | MessageSourceResolvable, ...rest: unknown[]): string {
    const locale = new Intl.Locale(String(rest.at(-1) ?? 'en').replaceAll('_', '-'));
    const isCode = typeof subject === 'string';
    const codes = isCode ? [subject] : subject.getCodes();
    const args = ((isCode ? rest[0] : subject.getArguments?.()) ?? []) as readonly unknown[];
    const fallback = isCode
      ? rest.length > 2
        ? (rest[1] as string)
        : undefined
      : (subject.getDefaultMessage?.() ?? undefined);
    const found = codes.reduce<string | null>((text, code) => text ?? this.resolveCode(code, locale), null);
    const text = found ?? fallback;
    if (text === undefined)
      throw new NoSuchMessageException(`No message has the code "${codes.at(-1)}" for the locale ${locale.baseName}`);
    // The message of a constraint is finished, and may hold a client's text.
    if (args.length === 0 || (found === null && isResolvable(args[0]))) return text;
    return formatMessage(
      text,
      args.map((arg) => (isResolvable(arg) ? this.getMessage(arg, locale) : arg)),
      locale.baseName,
    );
  }
}

function isResolvable(value: unknown): value is MessageSourceResolvable {
  return typeof (value as Partial<MessageSourceResolvable> | null)?.getCodes === 'function';
}

/** Reads bundles such as `messages_de.properties` from the class path. In development, an edit shows at once. */
export class ResourceBundleMessageSource extends MessageSource {
  /** Injected. Without that, the class path is `./resources`. */
  private environment: Environment | undefined;
  #basenames: string[] = [];
  #codeAsDefault = false;
  #defaultLocale: Intl.Locale | null = null;

  setBasename(basename: string): void {
    this.setBasenames(basename);
  }

  /** Earlier ones win. */
  setBasenames(...basenames: (string | readonly string[])[]): void {
    this.#basenames = basenames.flat();
  }

  addBasenames(...basenames: string[]): void {
    this.#basenames.push(...basenames);
  }

  /** @throws IllegalArgumentException for any but UTF-8 and ISO-8859-1, which are told apart by the bytes */
  setDefaultEncoding(charset: string): void {
    if (!/^(utf-?8|iso-8859-1)$/i.test(charset))
      throw new IllegalArgumentException(`Save the bundles as UTF-8, not as ${charset}`);
  }

  /** The locale whose bundle is tried last. That of the machine never is. */
  setDefaultLocale(locale: Intl.Locale | string): void {
    this.#defaultLocale = new Intl.Locale(locale);
  }

  /** `getMessage(code, args, locale)` then gives a code that has no text as it is. */
  setUseCodeAsDefaultMessage(use: boolean): void {
    this.#codeAsDefault = use;
  }

  resolveCode(code: string, locale: Intl.Locale): string | null {
    const bundles = bundlesOf((this.environment ??= new Environment()));
    for (const one of this.#defaultLocale ? [locale, this.#defaultLocale] : [locale]) {
      for (const basename of this.#basenames) {
        const text = bundles.find(basename, code, one);
        if (text !== null) return text;
      }
    }
    return null;
  }

  override getMessage(subject: string | MessageSourceResolvable, ...rest: unknown[]): string {
    if (this.#codeAsDefault && typeof subject === 'string' && rest.length === 2) rest.splice(1, 0, subject);
    return Reflect.apply(super.getMessage, this, [subject, ...rest]) as string;
  }
}
Inject(Environment)(ResourceBundleMessageSource.prototype, 'environment');

export function defaultMessageSource(environment: Environment): MessageSource {
  const source = new ResourceBundleMessageSource();
  source.setBasenames(environment.getProperty('spring.messages.basename', 'messages').split(/\s*,\s*/));
  return source;
}

export function messageSourceOf(host: Host): MessageSource {
  return (host.find('messageSource') ??
    host.find(MessageSource) ??
    host.beans().find(({ bean }) => bean instanceof MessageSource)?.bean ??
    NO_MESSAGES) as MessageSource;
}

const NO_MESSAGES = new ResourceBundleMessageSource();
