import { types } from 'node:util';
import { IllegalArgumentException } from '../errors/exceptions';
import { closingBrace } from '../support/strings';
import { DATE_STYLES, simpleDatePrinter, stylePattern } from './date-printer';
import { printDecimal } from './decimal-format';
import { patternForm, styledForm } from './number-styles';

const NUMBER_STYLES = ['number', 'integer', 'percent', 'currency'] as const;

/** Java's `MessageFormat`: `{0}`, `{0,number,#.00}`, `{0,date,long}`, `{0,time}` and `{0,choice,0#none|1#one|1<{0}}`. */
export function formatMessage(pattern: string, args: readonly unknown[], locale: string, zone = 'UTC'): string {
  let result = '';
  let quoted = false;
  for (let index = 0; index < pattern.length; index++) {
    const char = pattern[index]!;
    if (char === "'" && pattern[index + 1] === "'") result += pattern[index++];
    else if (char === "'") quoted = !quoted;
    else if (char !== '{' || quoted) result += char;
    else {
      const end = closingBrace(pattern, index);
      if (end < 0)
        throw new IllegalArgumentException(`The message ${JSON.stringify(pattern)} has a brace that is not closed`);
      result += formatElement(pattern.slice(index + 1, end), args, locale, zone);
      index = end;
    }
  }
  return result;
}

function formatElement(element: string, args: readonly unknown[], locale: string, zone: string): string {
  const [, position, kind, style = ''] =
    /^(\d+)\s*(?:,\s*(number|date|time|choice)\s*(?:,(.*))?)?$/s.exec(element) ?? [];
  if (position === undefined)
    throw new IllegalArgumentException(`{${element}} is not an argument such as {0} or {0,number}`);
  if (Number(position) >= args.length) return `{${position}}`;
  const value = args[Number(position)] ?? null;
  if (kind === 'choice') return choose(style, Number(value), args, locale, zone);
  if (typeof value === 'number' || typeof value === 'bigint') {
    const named = NUMBER_STYLES.find((name) => name === (style.trim() || 'number'));
    return printDecimal(named ? styledForm(named, locale) : patternForm(style, locale), value, locale);
  }
  if (!types.isDate(value)) return String(value);
  const named = DATE_STYLES.find((name) => name === (style.trim() || (kind ? 'medium' : 'short')));
  const pattern = named ? stylePattern(locale, kind === 'time' ? null : named, kind === 'date' ? null : named) : style;
  return simpleDatePrinter(pattern)(value, locale, zone);
}

function choose(choices: string, value: number, args: readonly unknown[], locale: string, zone: string): string {
  const options = choices.split('|').map((choice) => /^([^#<≤]*)([#<≤])(.*)$/s.exec(choice) ?? []);
  const fits = ([, limit = '', relation]: string[]): boolean =>
    relation === '<' ? value > Number(limit) : value >= Number(limit);
  return formatMessage((options.findLast(fits) ?? options[0]!)[3] ?? '', args, locale, zone);
}
