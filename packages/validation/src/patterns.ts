import { types } from 'node:util';
import { check, type Check } from 'servletry/internal/support';

const TOKEN = /\\[pP]\{\w+\}|\\x\{|\\.|&&|[[\]]/gs;
/** JavaScript reads these of Java's escapes as plain letters, or as all of Unicode where Java means ASCII. */
const JAVA_ESCAPE = /^\\(?:[AEGHNPQRVXZaehpz]|x\{|[pP]\{(?:Alpha|Lower|Upper)\})$/;

export const aRegExp: Check = check(
  "a regular expression in JavaScript's syntax, which has no \\A, \\z, \\Q or \\p{Alpha}, and no && or [ within [...]",
  (value) =>
    types.isRegExp(value) ||
    (typeof value === 'string' && !hasJavaSyntax(value) && compile({ regexp: value }) !== null),
);

/** Such a pattern would compile, and then accept other texts than it does in Java. */
function hasJavaSyntax(source: string): boolean {
  let inClass = false;
  for (const [token] of source.matchAll(TOKEN)) {
    if (JAVA_ESCAPE.test(token) || (inClass && (token === '&&' || token === '['))) return true;
    if (token === '[' || token === ']') inClass = token === '[';
  }
  return false;
}

interface PatternAttributes {
  regexp?: string | RegExp;
  flags?: string;
}

const compiled = new WeakMap<object, RegExp>();

export function matches(value: unknown, attributes: PatternAttributes): boolean {
  if (!compiled.has(attributes)) compiled.set(attributes, compile(attributes)!);
  return typeof value === 'string' && compiled.get(attributes)!.test(value);
}

/** Unicode mode is needed for \p{L}, but refuses escapes such as \- that Java allows. `null` if it is not valid. */
function compile({ regexp = '', flags = '' }: PatternAttributes): RegExp | null {
  const [, inline = '', source = ''] =
    typeof regexp === 'string'
      ? /^(?:\(\?([ims]+)\))?(.*)$/s.exec(regexp)!
      : ['', regexp.flags.replace(/[gy]/g, ''), regexp.source];
  const all = new Set(inline + flags + (/\\p\{/i.test(source) && !inline.includes('v') ? 'u' : ''));
  try {
    // Not ^ and $, which would match at each line with the flag m.
    return new RegExp(`(?<![^])(?:${source})(?![^])`, [...all].join(''));
  } catch {
    return null;
  }
}
