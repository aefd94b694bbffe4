import { datePattern, dateTimePrinter, offsetAt, SYSTEM_ZONE } from 'servletry/internal/beans';
import { DateTimeException, DateTimeParseException } from './exceptions';
import { DEFAULT_LOCALE } from './formats';
import { compareNumbers } from './numbers';

const UNIT_MS = { WEEKS: 604_800_000, DAYS: 86_400_000, HOURS: 3_600_000, MINUTES: 60_000, SECONDS: 1000, MILLIS: 1 };
export type ChronoUnit = keyof typeof UNIT_MS | 'MONTHS' | 'YEARS';

export class DateTimeFormatter {
  constructor(
    private readonly pattern: string,
    private readonly locale = new Intl.Locale(DEFAULT_LOCALE),
  ) {
    dateTimePrinter(pattern);
  }

  format(value: LocalValue): string {
    return dateTimePrinter(this.pattern)(new Date(value.clockMs), this.locale.baseName, 'UTC');
  }

  /** The reading of the clock, as if it were in UTC. */
  read(text: string): number | undefined {
    return datePattern(this.pattern).parse(text, this.locale.baseName)?.getTime();
  }
}

/** What `LocalDate`, `LocalTime` and `LocalDateTime` share. They are exact to the millisecond. */
export abstract class LocalValue {
  /** The reading of the clock, as if it were in UTC. */
  readonly clockMs: number;

  constructor(clockMs: number) {
    this.clockMs = this.cut(clockMs);
  }

  static now<T>(this: new (clockMs: number) => T, zone = SYSTEM_ZONE): T {
    const now = new Date();
    return new this(now.getTime() + offsetAt(now, zone) * 60_000);
  }

  /** What a clock in the zone of the process showed at that moment. */
  static from<T>(this: new (clockMs: number) => T, date: Date): T {
    return new this(date.getTime() + offsetAt(date, SYSTEM_ZONE) * 60_000);
  }

  static parse<T>(
    this: (new (clockMs: number) => T) & { forms: string[] },
    text: string,
    formatter?: DateTimeFormatter,
  ): T {
    const formatters = formatter ? [formatter] : this.forms.map((form) => new DateTimeFormatter(form));
    const clockMs = formatters.reduce<number | undefined>((found, one) => found ?? one.read(text), undefined);
    if (clockMs === undefined) throw new DateTimeParseException(`Text '${text}' could not be parsed`);
    return new this(clockMs);
  }

  /** Drops the fields that the class does not have. */
  protected abstract cut(clockMs: number): number;

  /** A field by its letters in a pattern. */
  field(letters: string): string {
    return this.format(new DateTimeFormatter(letters));
  }

  getYear(): number {
    return new Date(this.clockMs).getUTCFullYear();
  }

  getMonthValue(): number {
    return new Date(this.clockMs).getUTCMonth() + 1;
  }

  getDayOfMonth(): number {
    return new Date(this.clockMs).getUTCDate();
  }

  plus(amount: number, unit: ChronoUnit): this {
    const clock = new Date(this.clockMs);
    if (unit === 'MONTHS' || unit === 'YEARS') {
      clock.setUTCMonth(clock.getUTCMonth() + amount * (unit === 'YEARS' ? 12 : 1) + 1, 0);
      clock.setUTCDate(Math.min(this.getDayOfMonth(), clock.getUTCDate()));
    } else clock.setTime(this.clockMs + amount * UNIT_MS[unit]);
    return new (this.constructor as new (clockMs: number) => this)(clock.getTime());
  }

  truncatedTo(unit: ChronoUnit): this {
    const size = UNIT_MS[unit as 'DAYS'];
    return new (this.constructor as new (clockMs: number) => this)(Math.floor(this.clockMs / size) * size);
  }

  /** In whole units. */
  until(end: LocalValue, unit: ChronoUnit): number {
    if (unit !== 'MONTHS' && unit !== 'YEARS') return Math.trunc((end.clockMs - this.clockMs) / UNIT_MS[unit]) + 0;
    const place = (value: LocalValue): number =>
      value.getYear() * 12 +
      value.getMonthValue() +
      (value.getDayOfMonth() + timeOfDay(value.clockMs) / UNIT_MS.DAYS) / 32;
    return (
      Math.trunc(
        (place(end) - place(this) + Math.sign(end.clockMs - this.clockMs) * 1e-10) / (unit === 'YEARS' ? 12 : 1),
      ) + 0
    );
  }

  /** The moment at which a clock in the zone of the process shows this. */
  toDate(): Date {
    return new Date(this.field("yyyy-MM-dd'T'HH:mm:ss.SSS"));
  }

  format(formatter: DateTimeFormatter): string {
    return formatter.format(this);
  }

  compareTo(other: LocalValue): number {
    return compareNumbers(this.clockMs, other.clockMs);
  }

  equals(other: unknown): boolean {
    return other instanceof this.constructor && this.compareTo(other as LocalValue) === 0;
  }

  toJSON(): string {
    return this.toString();
  }
}

const timeOfDay = (clockMs: number): number => ((clockMs % UNIT_MS.DAYS) + UNIT_MS.DAYS) % UNIT_MS.DAYS;
const TIME_FORMS = ['HH:mm', 'HH:mm:ss', 'HH:mm:ss.SSS'];
const timeForm = (clockMs: number): string => TIME_FORMS[clockMs % 60_000 === 0 ? 0 : clockMs % 1000 === 0 ? 1 : 2]!;

function clockOf(year: number, month: number, day: number, hour = 0, minute = 0, second = 0): number {
  const clock = new Date(Date.UTC(2000, 0, 1, hour, minute, second));
  const isTime = clock.getUTCHours() === hour && clock.getUTCMinutes() === minute;
  clock.setUTCFullYear(year, month - 1, day);
  if (isTime && clock.getUTCMonth() === month - 1 && clock.getUTCDate() === day) return clock.getTime();
  throw new DateTimeException(`Invalid date or time: ${year}-${month}-${day} ${hour}:${minute}:${second}`);
}

export class LocalDate extends LocalValue {
  static readonly forms = ['yyyy-MM-dd'];

  static of(year: number, month: number, day: number): LocalDate {
    return new LocalDate(clockOf(year, month, day));
  }

  protected cut(clockMs: number): number {
    return clockMs - timeOfDay(clockMs);
  }

  override toString(): string {
    return this.field('yyyy-MM-dd');
  }
}

export class LocalTime extends LocalValue {
  static readonly forms = TIME_FORMS;

  static of(hour: number, minute: number, second = 0): LocalTime {
    return new LocalTime(clockOf(1970, 1, 1, hour, minute, second));
  }

  protected cut(clockMs: number): number {
    return timeOfDay(clockMs);
  }

  override toString(): string {
    return this.field(timeForm(this.clockMs));
  }
}

export class LocalDateTime extends LocalValue {
  static readonly forms = TIME_FORMS.map((form) => `yyyy-MM-dd'T'${form}`);

  static of(...fields: Parameters<typeof clockOf>): LocalDateTime {
    return new LocalDateTime(clockOf(...fields));
  }

  protected cut(clockMs: number): number {
    return clockMs;
  }

  override toString(): string {
    return this.field(`yyyy-MM-dd'T'${timeForm(this.clockMs)}`);
  }
}
