import { types } from 'node:util';
import { IllegalArgumentException } from '../errors/exceptions';
import { memoize } from '../support/memoize';
import { datePattern } from './date-pattern';
import { numberPattern } from './number-pattern';

const STYLES = ['short', 'medium', 'long', 'full'] as const;
const NUMBER_STYLES: Readonly<Record<string, string>> = { '': '#,##0.###', integer: '#,##0', percent: '#,##0%' };
const patternFor = memoize(numberPattern);

/** Java's `MessageFormat`: `{0}`, `{0,number,#.00}`, `{0,date,long}`, `{0,time}` and `{0,choice,0#none|1#one|1<{0}}`. */
export function formatMessage(pattern: string, args: readonly unknown[], locale: string): string {
  let result = '';
  let quoted = false;
  for (let index = 0; index < pattern.length; index++) {
    const char = pattern[index]!;
    if (char === "'" && pattern[index + 1] === "'") result += pattern[index++];
    else if (char === "'") quoted = !quoted;
    else if (char !== '{' || quoted) result += char;
    else {
      const end = closingBrace(pattern, index);
      result += formatElement(pattern.slice(index + 1, end), args, locale);
      index = end;
    }
  }
  return result;
}

function closingBrace(pattern: string, start: number): number {
  for (let [index, depth] = [start, 0]; index < pattern.length; index++) {
    if (pattern[index] === '{') depth++;
    else if (pattern[index] === '}' && --depth === 0) return index;
  }
  throw new IllegalArgumentException(`The message ${JSON.stringify(pattern)} has a brace that is not closed`);
}

function formatElement(element: string, args: readonly unknown[], locale: string): string {
  const [, position, kind, style = ''] =
    /^(\d+)\s*(?:,\s*(number|date|time|choice)\s*(?:,(.*))?)?$/s.exec(element) ?? [];
  if (position === undefined)
    throw new IllegalArgumentException(`{${element}} is not an argument such as {0} or {0,number}`);
  if (Number(position) >= args.length) return `{${position}}`;
  const value = args[Number(position)] ?? null;
  if (kind === 'choice') return choose(style, Number(value), args, locale);
  if (typeof value === 'number' || typeof value === 'bigint') {
    return patternFor(NUMBER_STYLES[style.trim()] ?? style).print(value, locale);
  }
  if (!types.isDate(value)) return String(value);
  const named = STYLES.find((name) => name === (style.trim() || (kind ? 'medium' : 'short')));
  if (!named) return datePattern(style).print(value, locale);
  const [dateStyle, timeStyle] = [kind === 'time' ? undefined : named, kind === 'date' ? undefined : named];
  return new Intl.DateTimeFormat(locale, { dateStyle, timeStyle, timeZone: 'UTC' }).format(value);
}

function choose(choices: string, value: number, args: readonly unknown[], locale: string): string {
  const options = choices.split('|').map((choice) => /^([^#<≤]*)([#<≤])(.*)$/s.exec(choice) ?? []);
  const fits = ([, limit = '', relation]: string[]): boolean =>
    relation === '<' ? value > Number(limit) : value >= Number(limit);
  return formatMessage((options.findLast(fits) ?? options[0]!)[3] ?? '', args, locale);
}
