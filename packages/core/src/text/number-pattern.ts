import { IllegalArgumentException } from '../errors/exceptions';
import { memoize } from '../support/memoize';

/** Reads and writes numbers in one form, with the separators of a locale. */
export interface NumberPattern {
  /** The number in JavaScript's notation, so that no digit is lost. `undefined` for a text of another form. */
  parse(text: string, locale: string): string | undefined;
  print(value: number | bigint, locale: string): string;
}

const PATTERN = /^((?:'[^']*'|[^#0,.';])*)([#,]*[0,]*)(?:\.(0*)(#*))?((?:'[^']*'|[^#0,.';])*)$/;

/**
 * A pattern of Java's `DecimalFormat`, such as `#,##0.00`, `#%` or `$#,###`.
 * @throws IllegalArgumentException for an exponent, a currency sign or a negative subpattern
 */
export function numberPattern(pattern: string): NumberPattern {
  const [, before = '', whole = '', fixed = '', optional = '', after = ''] = PATTERN.exec(pattern) ?? [];
  if (whole + fixed + optional === '' || pattern.includes('¤')) {
    throw new IllegalArgumentException(
      `The number pattern ${JSON.stringify(pattern)} is not supported. Write it like #,##0.00`,
    );
  }
  const [prefix, suffix] = [before, after].map((affix) =>
    affix.replace(/'([^']*)'/g, (_, text: string) => text || "'"),
  ) as [string, string];
  const isPercent = (before + after).replace(/'[^']*'/g, '').includes('%');
  const options = {
    useGrouping: whole.includes(',') && 'always',
    minimumIntegerDigits: Math.max(1, whole.replace(/[#,]/g, '').length),
    minimumFractionDigits: fixed.length,
    maximumFractionDigits: fixed.length + optional.length,
    roundingMode: 'halfEven',
    numberingSystem: 'latn',
  } as Intl.NumberFormatOptions;
  const formatFor = memoize((locale) => new Intl.NumberFormat(locale, options));
  return {
    parse(given, locale) {
      const [, sign = '', rest = ''] = /^([+-]?)(.*)$/s.exec(given.trim())!;
      const bare = rest.startsWith(prefix) ? rest.slice(prefix.length) : rest;
      const hasSuffix = suffix !== '' && bare.endsWith(suffix.trim());
      const number = plainNumber(sign + (hasSuffix ? bare.slice(0, -suffix.trim().length) : bare).trim(), locale);
      if (!isPercent || number === undefined) return number;
      return hasSuffix || bare !== rest ? `${number}e-2` : undefined;
    },
    print(value, locale) {
      const size = value < 0 ? -value : value;
      const digits = formatFor(locale).format(isPercent ? Number(`${size}e2`) : size);
      return `${value < 0 ? '-' : ''}${prefix}${digits}${suffix}`;
    },
  };
}

const separatorsOf = memoize((locale) => {
  const parts = new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).formatToParts(1_000_000.5);
  const find = (type: string): string => parts.find((part) => part.type === type)!.value;
  return { decimal: find('decimal'), group: /\s/.test(find('group')) ? /\s/ : find('group') };
});

/** Java reads "1,5" as 15 in English. Here a separator in the wrong place is refused. */
function plainNumber(text: string, locale: string): string | undefined {
  const { decimal, group } = separatorsOf(locale);
  const [whole = '', fraction = '', ...more] = text.split(decimal);
  const grouped = whole.split(group).join('_');
  const isValid =
    /^[+-]?(\d*|\d{1,3}(_\d{2,3})*_\d{3})$/.test(grouped) && /^\d*$/.test(fraction) && !whole.includes('_');
  if (!isValid || more.length > 0 || !/\d/.test(text)) return undefined;
  return grouped.replaceAll('_', '') + (fraction && `.${fraction}`);
}
