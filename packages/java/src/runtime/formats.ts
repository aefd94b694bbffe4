import { IllegalArgumentException } from 'servletry';
import {
  DATE_STYLES,
  datePattern,
  parseDecimal,
  patternForm,
  printDecimal,
  simpleDatePrinter,
  styledForm,
  stylePattern,
  SYSTEM_ZONE,
  checkZone,
  type DecimalForm,
  type NumberStyle,
} from 'servletry/internal/beans';
import { BigDecimal, type RoundingMode } from './big-decimal';
import { ParseException, raise, requireNonNull } from './exceptions';

/** It does not follow the machine, so that an application prints the same everywhere. */
export const DEFAULT_LOCALE = 'en-US';

export class SimpleDateFormat {
  private zone = SYSTEM_ZONE;
  private readonly locale: string;

  constructor(
    private readonly pattern = stylePattern(DEFAULT_LOCALE, 'short', 'short'),
    locale?: Intl.Locale,
  ) {
    simpleDatePrinter(pattern);
    this.locale = locale?.baseName ?? DEFAULT_LOCALE;
  }

  /** The styles are Java's constants, from `FULL` (0) to `SHORT` (3). */
  static styled(date: number | null, time: number | null, locale?: Intl.Locale): SimpleDateFormat {
    const [dateStyle, timeStyle] = [date, time].map((style) => (style === null ? null : DATE_STYLES[3 - style]!));
    return new SimpleDateFormat(stylePattern(locale?.baseName ?? DEFAULT_LOCALE, dateStyle!, timeStyle!), locale);
  }

  toPattern(): string {
    return this.pattern;
  }

  setTimeZone(zone: string): void {
    checkZone(zone);
    this.zone = zone;
  }

  format(date: Date | number): string {
    return simpleDatePrinter(this.pattern)(new Date(requireNonNull(date)), this.locale, this.zone);
  }

  /** It is never lenient: 30 February is refused. As in Java, it takes the start of a longer text. */
  parse(text: string): Date {
    return (
      parseStart(this.pattern, text, this.locale, this.zone) ?? raise(new ParseException(`Unparseable date: "${text}"`))
    );
  }
}

/** Reads a date from as much of a text's start as fits the pattern. */
export function parseStart(pattern: string, text: string, locale: string, zone: string): Date | undefined {
  const reader = datePattern(pattern, zone);
  const ends = [...text.slice(0, 200).matchAll(/[\sT.]|$/g)].map(({ index }) => index);
  return ends.reduceRight<Date | undefined>((date, end) => date ?? reader.parse(text.slice(0, end), locale), undefined);
}

export class DecimalFormat {
  private mode: RoundingMode = 'HALF_EVEN';
  private form: DecimalForm;

  constructor(
    pattern = '#,##0.###',
    private readonly locale = DEFAULT_LOCALE,
  ) {
    this.form = patternForm(pattern, locale);
  }

  static styled(style: NumberStyle, locale?: Intl.Locale): DecimalFormat {
    const format = new DecimalFormat(undefined, locale?.baseName);
    format.form = styledForm(style, format.locale);
    return format;
  }

  setMinimumFractionDigits(digits: number): void {
    Object.assign(this.form, { minFraction: digits, maxFraction: Math.max(digits, this.form.maxFraction) });
  }

  setMaximumFractionDigits(digits: number): void {
    Object.assign(this.form, { maxFraction: digits, minFraction: Math.min(digits, this.form.minFraction) });
  }

  setMinimumIntegerDigits(digits: number): void {
    this.form.minInteger = digits;
  }

  setGroupingUsed(isUsed: boolean): void {
    this.form.groupSize = isUsed ? this.form.groupSize || 3 : 0;
  }

  setRoundingMode(mode: RoundingMode): void {
    this.mode = mode;
  }

  format(value: unknown): string {
    const { form, mode, locale } = this;
    const number = value instanceof BigDecimal ? value.toString() : (value as number | null)?.valueOf();
    if (!(value instanceof BigDecimal) && typeof number !== 'number' && typeof number !== 'bigint') {
      throw new IllegalArgumentException('Cannot format given Object as a Number');
    }
    if (mode === 'HALF_EVEN' || mode === 'HALF_UP')
      return printDecimal({ ...form, roundsHalfUp: mode === 'HALF_UP' }, number!, locale);
    return printDecimal(form, String(BigDecimal.of(number).setScale(form.maxFraction + form.shift, mode)), locale);
  }

  parse(text: string): number {
    const number = parseDecimal(this.form, text, this.locale);
    if (number === undefined) throw new ParseException(`Unparseable number: "${text}"`);
    return Number(number);
  }
}
