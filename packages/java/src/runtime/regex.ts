import { IllegalArgumentException, IllegalStateException } from 'servletry';
import { memoize } from 'servletry/internal/support';

/** Java's named classes, and the escapes that mean something else in JavaScript, as the inside of brackets. */
const CLASSES: Readonly<Record<string, string>> = {
  s: ' \\t-\\r',
  h: ' \\t\\xa0',
  'p{Alpha}': 'a-zA-Z',
  'p{Lower}': 'a-z',
  'p{Upper}': 'A-Z',
  'p{Digit}': '0-9',
  'p{Alnum}': 'a-zA-Z0-9',
  'p{Space}': ' \\t-\\r',
  'p{Punct}': '!-\\/:-@\\[-`{-~',
  'p{ASCII}': '\\x00-\\x7f',
};
const ANCHORS: Readonly<Record<string, string>> = {
  A: '(?<![^])',
  z: '(?![^])',
  Z: '(?=\\n?(?![^]))',
  R: '(?:\\r\\n|[\\n-\\r\\x85\\u2028\\u2029])',
};

const literal = (text: string): string =>
  text.replace(/[^\w\s]/gu, (char) => `\\u{${char.codePointAt(0)!.toString(16)}}`);

function escapeFor(escape: string, inClass: boolean): string {
  if (escape[0] === 'Q') return literal(escape.replace(/^Q|\\E$/g, ''));
  const isNegated = /^[SHP]/.test(escape);
  const members = CLASSES[isNegated ? escape[0]!.toLowerCase() + escape.slice(1) : escape];
  if (members && !(inClass && isNegated)) return inClass ? members : `[${isNegated ? '^' : ''}${members}]`;
  return ANCHORS[escape] ?? (/^[\da-z]/i.test(escape) ? `\\${escape}` : literal(escape));
}

/** @throws IllegalArgumentException for what JavaScript cannot express, such as `a++` or `[a-z&&[^b]]` */
const compiled = memoize((key): RegExp => {
  const [, mode = '', flags = '', source = ''] = /^(.)(?:\(\?([ims]+)\))?(.*)$/s.exec(key)!;
  let inClass = false;
  const body = source.replace(
    /\\(Q.*?(?:\\E|$)|[pP]\{\w+\}|.)|\{\d+,?\d*\}|&&|[-[\]{}]/gsu,
    (token, escape: string | undefined, at: number) => {
      if (escape !== undefined) return escapeFor(escape, inClass);
      if (inClass && (token === '[' || token === '&&')) return '\\?\\_';
      if (token === '[' || (token === ']' && inClass)) {
        inClass = token === '[';
        return token;
      }
      // Beside a class such as \w, Java takes a hyphen for itself.
      if (token === '-')
        return inClass && /\\[wds]-$|-\\[wds]$/i.test(source.slice(Math.max(0, at - 2), at + 1)) ? '\\-' : token;
      return token.length === 1 ? `\\${token}` : token;
    },
  );
  try {
    return mode === 'g' ? new RegExp(body, `gu${flags}`) : new RegExp(`(?<![^])(?:${body})(?![^])`, `u${flags}`);
  } catch (cause) {
    throw new IllegalArgumentException(
      `The regular expression ${JSON.stringify(source)} is malformed, or works only in Java`,
      cause,
    );
  }
});

/** For `@Pattern`, which takes JavaScript's syntax. */
export function regExpOf(regex: string): RegExp {
  return compiled(`w${regex}`);
}

export function matches(text: string, regex: string): boolean {
  return compiled(`w${regex}`).test(text);
}

/** Java's `split`: it takes a regular expression, and drops the empty strings at the end. */
export function split(text: string, regex: string, limit = 0): string[] {
  const parts: string[] = [];
  let from = 0;
  for (const { 0: separator, index } of text.matchAll(compiled(`g${regex}`))) {
    if (limit > 0 && parts.length === limit - 1) break;
    if (index === 0 && separator === '') continue;
    parts.push(text.slice(from, index));
    from = index + separator.length;
  }
  if (parts.push(text.slice(from)) === 1) return parts;
  while (limit === 0 && parts.at(-1) === '') parts.pop();
  return parts;
}

/** `replaceAll`, or with `count` 1, `replaceFirst`. */
export function replaceMatches(text: string, regex: string, replacement: string, count = Infinity): string {
  let [result, from] = ['', 0];
  for (const match of text.matchAll(compiled(`g${regex}`))) {
    if (count-- === 0) break;
    const fill = (_: string, escaped?: string, group?: string, name?: string): string =>
      escaped ?? (group ? match[Number(group)] : match.groups?.[name!]) ?? '';
    result += text.slice(from, match.index) + replacement.replace(/\\(.)|\$(\d)|\$\{(\w+)\}/gs, fill);
    from = match.index + match[0].length;
  }
  return result + text.slice(from);
}

export class Pattern {
  /** @param flags `CASE_INSENSITIVE` (2), `MULTILINE` (8) and `DOTALL` (32). */
  static compile(regex: string, flags = 0): Pattern {
    const letters = `${flags & 2 ? 'i' : ''}${flags & 8 ? 'm' : ''}${flags & 32 ? 's' : ''}`;
    const source = letters ? `(?${letters})${regex}` : regex;
    compiled(`g${source}`);
    return new Pattern(source);
  }

  private constructor(private readonly source: string) {}

  matcher(text: string): Matcher {
    return new Matcher(this.source, text);
  }

  toString(): string {
    return this.source;
  }
}

export class Matcher {
  private found: RegExpMatchArray | null = null;
  private search: Iterator<RegExpMatchArray, undefined> | undefined;

  constructor(
    private readonly regex: string,
    private readonly text: string,
  ) {}

  matches(): boolean {
    return (this.found = compiled(`w${this.regex}`).exec(this.text)) !== null;
  }

  find(): boolean {
    this.search ??= this.text.matchAll(compiled(`g${this.regex}`));
    return (this.found = this.search.next().value ?? null) !== null;
  }

  group(group: number | string = 0): string {
    if (!this.found) throw new IllegalStateException('No match found');
    return ((typeof group === 'number' ? this.found[group] : this.found.groups?.[group]) ?? null) as string;
  }

  replaceAll(replacement: string): string {
    return replaceMatches(this.text, this.regex, replacement);
  }
}
