import { IllegalArgumentException } from 'servletry';
import { closingBrace } from 'servletry/internal/support';

/** Spring's patterns have wildcards. In JAX-RS templates a regex may span segments, and a final slash does not count. */
export type PatternSyntax = 'spring' | 'jaxrs';

export type Token =
  | { kind: 'literal'; text: string }
  | { kind: 'variable'; name: string; regex: string | null }
  | { kind: 'rest'; name: string | null }
  | { kind: '*' }
  | { kind: '?' };

export function invalidPattern(reason: string): never {
  throw new IllegalArgumentException(reason);
}

/** The tokens of each segment of a pattern that starts with a slash. */
export function tokenize(pattern: string, syntax: PatternSyntax): Token[][] {
  const segments: Token[][] = [];
  for (let index = 0; index < pattern.length; index++) {
    const char = pattern[index]!;
    const tokens = segments.at(-1)!;
    if (char === '/') segments.push([]);
    else if (char === '}') invalidPattern('a "}" has no "{"');
    else if (char === '{') {
      const end = closingBrace(pattern, index, '\\');
      if (end < 0) invalidPattern('a "{" is not closed');
      tokens.push(variable(pattern.slice(index + 1, end), syntax));
      index = end;
    } else if (syntax === 'spring' && pattern.startsWith('**', index)) {
      tokens.push({ kind: 'rest', name: null });
      index++;
    } else if (syntax === 'spring' && (char === '*' || char === '?')) tokens.push({ kind: char });
    else {
      const last = tokens.at(-1);
      if (last?.kind === 'literal') last.text += char;
      else tokens.push({ kind: 'literal', text: char });
    }
  }
  segments.forEach((tokens, index) => {
    const isLast = index === segments.length - 1;
    if (tokens.length === 0 && !isLast) invalidPattern('it has an empty segment');
    if (tokens.some(({ kind }) => kind === 'rest') && !(isLast && tokens.length === 1)) {
      invalidPattern('"**" and "{*name}" must be the whole last segment');
    }
  });
  return segments;
}

function variable(body: string, syntax: PatternSyntax): Token {
  const colon = body.indexOf(':');
  const name = (colon < 0 ? body : body.slice(0, colon)).trim();
  if (syntax === 'spring' && colon < 0 && name.startsWith('*')) return { kind: 'rest', name: checkName(name.slice(1)) };
  const regex = colon < 0 ? null : body.slice(colon + 1).trim();
  if (regex === '') invalidPattern(`the regular expression of "${name}" is empty`);
  // The empty alternative always matches, which shows the number of groups.
  if (regex !== null && compileRegex(`(?:${regex})|`).exec('')!.length > 1 && syntax === 'spring') {
    invalidPattern(`the regular expression of "${name}" has a capture group, where only (?:…) is allowed`);
  }
  return { kind: 'variable', name: checkName(name), regex };
}

function checkName(name: string): string {
  return /^[\p{L}\p{N}_$][\p{L}\p{N}_$.-]*$/u.test(name) ? name : invalidPattern(`"${name}" is no name for a variable`);
}

export function compileRegex(source: string): RegExp {
  // Unicode mode is needed for \p{L}, but refuses escapes such as \- that Java allows.
  return new RegExp(source, /\\p\{/i.test(source) ? 'su' : 's');
}

/** For a pattern with a segment such as `:id`, what is wrong with it. It completes "The path …". */
export function colonVariable(pattern: string): string | null {
  const name = /\/:([\p{L}_$][\p{L}\p{N}_$]*)/u.exec(pattern)?.[1];
  return name === undefined ? null : `matches ":${name}" literally. Write a variable as {${name}}`;
}
