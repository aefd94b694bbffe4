import { IllegalArgumentException, type HttpServletRequest } from 'servletry';
import { datePattern, numberPattern, valueForms } from 'servletry/internal/beans';
import {
  aName,
  andThen,
  attempt,
  checkOptions,
  listOf,
  MemberAnnotation,
  oneOf,
  Problems,
  type Checks,
} from 'servletry/internal/support';
import { localeOf } from '../i18n/locale-resolvers';
import { onProperty, type PropertyAnnotation } from './field';
import { BIG_INTEGER, DATE, NUMBER, type Scalar } from './scalars';

/** Reads and prints values of one type in forms and parameters. */
export interface Formatter<T> {
  /** It refuses a text by throwing, or by giving `null`. It may be async. */
  parse(text: string, locale: Intl.Locale): T | null | Promise<T | null>;
  print(value: T, locale: Intl.Locale): string;
}

/** For a `Formatter` to throw. */
export class ParseException extends Error {
  override name = 'ParseException';

  constructor(
    message: string,
    private readonly errorOffset = 0,
  ) {
    super(message);
  }

  getErrorOffset(): number {
    return this.errorOffset;
  }
}

/** Options of `@DateTimeFormat`. */
export interface DateTimeFormatOptions {
  /** As for Java's `DateTimeFormatter`, such as `dd.MM.yyyy`. */
  pattern?: string;
  /** Further patterns that are accepted, but never printed. */
  fallbackPatterns?: readonly string[];
  iso?: 'DATE' | 'TIME' | 'DATE_TIME';
  /** That of a text without an offset. Default: UTC. */
  timezone?: string;
}

/** Options of `@NumberFormat`. */
export interface NumberFormatOptions {
  /** As for Java's `DecimalFormat`, such as `#,##0.00`. The separators are those of the request's locale. */
  pattern?: string;
  style?: 'NUMBER' | 'PERCENT';
}

/** Gives the scalar for a property or parameter, from the one that its type has. */
export type TextFormat = (plain: Scalar | null) => Scalar;

export const textFormats = new MemberAnnotation<TextFormat>();

const ISO_PATTERNS = {
  DATE: ['yyyy-MM-dd'],
  TIME: ['HH:mm:ss.SSSXXX', 'HH:mm:ss', 'HH:mm'],
  DATE_TIME: ["yyyy-MM-dd'T'HH:mm:ss.SSSXXX"],
};
const STYLE_PATTERNS = { NUMBER: '#,##0.###', PERCENT: '#,##0%' };

/** Checks a decorator's options at once, since it builds its format from them. */
export function requireOptions<T>(decorator: string, given: unknown, checks: Checks<T>): Partial<T> {
  const problems = new Problems();
  const options = checkOptions(decorator, given, checks, problems);
  problems.throwIfAny();
  return options;
}

function formatDecorator(format: TextFormat): PropertyAnnotation {
  return (...target) =>
    typeof target[2] === 'number' ? textFormats.add(target, format) : onProperty(textFormats, format)(...target);
}

/** The form of a date in a form's field or a parameter. It has no effect on JSON: that is for `@JsonFormat`. */
export function DateTimeFormat(given: DateTimeFormatOptions): PropertyAnnotation {
  const checks = {
    pattern: aName,
    fallbackPatterns: listOf(aName),
    iso: oneOf(...Object.keys(ISO_PATTERNS)),
    timezone: aName,
  };
  const {
    pattern,
    fallbackPatterns = [],
    iso,
    timezone,
  } = requireOptions<DateTimeFormatOptions>('@DateTimeFormat', given, checks);
  if (pattern === undefined && iso === undefined)
    throw new IllegalArgumentException('@DateTimeFormat needs a "pattern" or "iso"');
  const scalar = dateScalar(
    [...(pattern === undefined ? ISO_PATTERNS[iso!] : [pattern]), ...fallbackPatterns],
    timezone,
  );
  const isoOrOwn: Scalar['parse'] = (text, request) =>
    scalar.parse(text, request) ?? (text.includes('T') ? DATE.parse(text) : undefined);
  return formatDecorator((plain) =>
    forDateType(pattern === undefined && iso === 'DATE_TIME' ? { ...scalar, parse: isoOrOwn } : scalar, plain),
  );
}
DateTimeFormat.ISO = { DATE: 'DATE', TIME: 'TIME', DATE_TIME: 'DATE_TIME' } as const;

/** The form of a number in a form's field or a parameter. */
export function NumberFormat(given: NumberFormatOptions = {}): PropertyAnnotation {
  const checks = { pattern: aName, style: oneOf(...Object.keys(STYLE_PATTERNS)) };
  const { style = 'NUMBER', pattern = STYLE_PATTERNS[style] } = requireOptions<NumberFormatOptions>(
    '@NumberFormat',
    given,
    checks,
  );
  const format = numberPattern(pattern);
  return formatDecorator((plain) => {
    const number = plain === BIG_INTEGER ? plain : NUMBER;
    return {
      ...number,
      expected: `a number in the form ${pattern}`,
      parse: (text, request) => number.parse(format.parse(text, tagOf(request)) ?? ''),
      print: (value, request) => format.print(value as number, tagOf(request)),
    };
  });
}
NumberFormat.Style = { NUMBER: 'NUMBER', PERCENT: 'PERCENT' } as const;

/** Makes a format of `Date` serve a type such as `LocalDate`, if the property has one. */
export function forDateType(format: Scalar, plain: Scalar | null): Scalar {
  const clock = plain?.type ? valueForms.get(plain.type)?.clock : undefined;
  if (!clock) return format;
  const from = (date: unknown): unknown => date && clock.from(date as Date);
  return {
    ...format,
    type: plain!.type,
    parse: (text, request) => from(format.parse(text, request)),
    adopt: (value) => from(format.adopt?.(value)),
    print: (value, request) => format.print!(clock.to(value as never), request),
  };
}

/** The first pattern prints, and each is tried for reading. */
export function dateScalar(patterns: readonly string[], timezone?: string): Scalar {
  const formats = patterns.map((pattern) => datePattern(pattern, timezone));
  return {
    ...DATE,
    expected: `a date in the form ${patterns[0]}`,
    parse: (text, request) =>
      formats.reduce<Date | undefined>((date, format) => date ?? format.parse(text, tagOf(request)), undefined),
    print: (value, request) => formats[0]!.print(value as Date, tagOf(request)),
  };
}

export function formatterScalar(type: { name: string } | undefined, formatter: Formatter<unknown>): Scalar {
  const parse = (text: string, request?: HttpServletRequest): unknown =>
    attempt(
      () => andThen(formatter.parse(text, new Intl.Locale(tagOf(request))), (value) => value ?? undefined),
      () => undefined,
    );
  const print = (value: unknown, request?: HttpServletRequest): string =>
    formatter.print(value, new Intl.Locale(tagOf(request)));
  return { kind: 'scalar', type, expected: `a valid ${type?.name ?? 'value'}`, parse, print, isFormatter: true };
}

function tagOf(request: HttpServletRequest | undefined): string {
  return request ? localeOf(request).baseName : 'en-US';
}
