import { IllegalArgumentException } from 'servletry';
import { formatJava, symbolsOf } from 'servletry/internal/beans';
import { decodeText, encodeText } from 'servletry/internal/http';
import { BigDecimal } from './big-decimal';
import { NoSuchElementException, requireNonNull, StringIndexOutOfBoundsException } from './exceptions';
import { WholeDouble } from './numbers';
import { toText } from './objects';

export function charAt(text: string, index: number): string {
  const char = text[index];
  if (char === undefined) throw new StringIndexOutOfBoundsException(`String index out of range: ${index}`);
  return char;
}

export function substring(text: string, begin: number, end = text.length): string {
  if (begin >= 0 && begin <= end && end <= text.length) return text.slice(begin, end);
  throw new StringIndexOutOfBoundsException(`begin ${begin}, end ${end}, length ${text.length}`);
}

/** Java's `trim` takes off control characters, and leaves a no-break space. */
export function trim(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && text[start]! <= ' ') start++;
  while (end > start && text[end - 1]! <= ' ') end--;
  return text.slice(start, end);
}

/** Replaces each occurrence. A `$` in the replacement is only a dollar sign. */
export function replaceText(text: string, target: string, replacement: string): string {
  requireNonNull(replacement);
  return text.replaceAll(requireNonNull(target), () => replacement);
}

export const foldCase = (text: string): string => text.toUpperCase().toLowerCase();

export function equalsIgnoreCase(text: string, other: string | null): boolean {
  return text.length === other?.length && foldCase(text) === foldCase(other);
}

/** `String.format` */
export function format(template: string, ...values: unknown[]): string {
  const plain = values.map((value) => {
    if (value instanceof BigDecimal || value instanceof WholeDouble) return value;
    return typeof value === 'object' && value !== null ? toText(value) : value;
  });
  return formatJava(template, plain);
}

/** `String.format` with the separators of a locale. */
export function formatIn(locale: Intl.Locale, template: string, ...values: unknown[]): string {
  const { decimal, group } = symbolsOf(locale.baseName);
  // Private characters mark each number, so that only its separators are changed.
  const marked = format(template.replace(/%[\d$,.+ (<-]*[dfe%]/g, '\ue000$&\ue001'), ...values);
  return marked.replace(/\ue000(.*?)\ue001/g, (_, number: string) =>
    number.replace(/[.,]/g, (sign) => (sign === '.' ? decimal : group)),
  );
}

export function toBytes(text: string, charset = 'UTF-8'): Int8Array {
  return Int8Array.from(encodeText(text, charset));
}

export function fromBytes(bytes: ArrayLike<number>, charset = 'UTF-8'): string {
  return decodeText(Uint8Array.from(bytes), charset);
}

/** `URLEncoder.encode` */
export function encodeForm(text: string, charset = 'UTF-8'): string {
  const escape = (run: string): string => encodeText(run, charset).toString('hex').toUpperCase().replace(/../g, '%$&');
  return text.replace(/[^\w.*\- ]+/g, escape).replaceAll(' ', '+');
}

/** `URLDecoder.decode` */
export function decodeForm(text: string, charset = 'UTF-8'): string {
  if (/%(?![\da-f]{2})/i.test(text))
    throw new IllegalArgumentException('URLDecoder: a % has no two hex digits after it');
  const decode = (run: string): string => decodeText(Buffer.from(run.replaceAll('%', ''), 'hex'), charset);
  return text.replaceAll('+', ' ').replace(/(%[\da-f]{2})+/gi, decode);
}

export class StringBuilder {
  constructor(private text = '') {}

  append(text: string): this {
    this.text += text;
    return this;
  }

  replace(start: number, end: number, text: string): this {
    this.text = substring(this.text, 0, start) + text + this.text.slice(Math.max(start, end));
    return this;
  }

  reverse(): this {
    this.text = [...this.text].reverse().join('');
    return this;
  }

  setLength(length: number): void {
    this.text = this.text.slice(0, length).padEnd(length, '\0');
  }

  length(): number {
    return this.text.length;
  }

  toString(): string {
    return this.text;
  }
}

/** The runs of characters between any of the delimiters. */
export function tokensOf(text: string, delimiters: string): string[] {
  const tokens = [''];
  for (const char of text) {
    if (delimiters.includes(char)) tokens.push('');
    else tokens[tokens.length - 1] += char;
  }
  return tokens.filter((token) => token !== '');
}

export class StringTokenizer {
  private readonly tokens: string[];

  constructor(text: string, delimiters = ' \t\n\r\f') {
    this.tokens = tokensOf(text, delimiters).reverse();
  }

  countTokens(): number {
    return this.tokens.length;
  }

  hasMoreTokens(): boolean {
    return this.tokens.length > 0;
  }

  nextToken(): string {
    if (this.tokens.length === 0) throw new NoSuchElementException();
    return this.tokens.pop()!;
  }
}

export class StringJoiner {
  private readonly parts: string[] = [];

  constructor(
    private readonly separator: string,
    private readonly prefix = '',
    private readonly suffix = '',
  ) {}

  add(text: string): this {
    this.parts.push(String(text));
    return this;
  }

  toString(): string {
    return this.prefix + this.parts.join(this.separator) + this.suffix;
  }
}
