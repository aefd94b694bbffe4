import { IllegalArgumentException } from 'servletry';
import { simpleDatePrinter, SYSTEM_ZONE } from 'servletry/internal/beans';
import { DEFAULT_LOCALE } from './formats';

const print = (pattern: string, date: Date): string => simpleDatePrinter(pattern)(date, DEFAULT_LOCALE, SYSTEM_ZONE);

function fromText(text: string, form: RegExp): number {
  const [year, month = 1, day = 1, ...time] =
    form
      .exec(text?.trim())
      ?.slice(1)
      .map((field) => Number(field ?? 0)) ?? [];
  if (year === undefined || month < 1 || month > 12 || day < 1 || day > 31) {
    throw new IllegalArgumentException(`${JSON.stringify(text)} is not a date in the form that JDBC has`);
  }
  const [hours = 0, minutes = 0, seconds = 0, fraction = 0] = time;
  return new Date(year, month - 1, day, hours, minutes, seconds, Math.round(fraction * 1e6) / 1e3).getTime();
}

/** `java.sql.Date`: a `Date` that prints as 2024-01-31. */
export class SqlDate extends Date {
  /** `null` stays. */
  static of(value: Date | string | null): SqlDate {
    if (value === null) return null as unknown as SqlDate;
    return new SqlDate(typeof value === 'string' ? fromText(value, /^(\d{4})-(\d\d?)-(\d\d?)$/) : value.getTime());
  }

  override toString(): string {
    return print('yyyy-MM-dd', this);
  }
}

/** `java.sql.Timestamp`: a `Date` that prints as 2024-01-31 12:00:00.0. */
export class Timestamp extends Date {
  /** `null` stays. */
  static of(value: Date | string | null): Timestamp {
    if (value === null) return null as unknown as Timestamp;
    const form = /^(\d{4})-(\d\d?)-(\d\d?) (\d\d?):(\d\d?):(\d\d?)(\.\d+)?$/;
    return new Timestamp(typeof value === 'string' ? fromText(value, form) : value.getTime());
  }

  override toString(): string {
    return print('yyyy-MM-dd HH:mm:ss.SSS', this).replace(/0{1,2}$/, '');
  }
}

/** `java.sql.Time`: a `Date` that prints as 12:00:00. */
export class SqlTime extends Date {
  /** `null` stays. */
  static of(value: Date | string | null): SqlTime {
    if (value === null) return null as unknown as SqlTime;
    return new SqlTime((typeof value === 'string' ? Timestamp.of(`1970-01-01 ${value}`) : value).getTime());
  }

  override toString(): string {
    return print('HH:mm:ss', this);
  }
}

export const CALENDAR_FIELDS = {
  YEAR: 1,
  MONTH: 2,
  WEEK_OF_YEAR: 3,
  DATE: 5,
  DAY_OF_MONTH: 5,
  DAY_OF_YEAR: 6,
  DAY_OF_WEEK: 7,
  AM_PM: 9,
  HOUR: 10,
  HOUR_OF_DAY: 11,
  MINUTE: 12,
  SECOND: 13,
  MILLISECOND: 14,
} as const;

const LETTERS: Readonly<Record<number, string>> = {
  1: 'y',
  3: 'w',
  5: 'd',
  6: 'D',
  10: 'K',
  11: 'H',
  12: 'm',
  13: 's',
  14: 'S',
};
const DAYS_IN: Readonly<Record<number, number>> = { 3: 7, 5: 1, 6: 1, 7: 1 };
const MILLISECONDS_IN: Readonly<Record<number, number>> = {
  9: 43_200_000,
  10: 3_600_000,
  11: 3_600_000,
  12: 60_000,
  13: 1000,
  14: 1,
};

/** `java.util.Calendar`, in the time zone of the process. */
export class Calendar {
  private date: Date;

  /** With no fields, now. Otherwise the year, the month from 0, the day, and so on. */
  constructor(...fields: number[]) {
    this.date = fields.length === 0 ? new Date() : new Date(...(fields as [number, number]));
  }

  getTime(): Date {
    return new Date(this.date);
  }

  setTime(date: Date): void {
    this.date = new Date(date.getTime());
  }

  get(field: number): number {
    const { date } = this;
    if (field === CALENDAR_FIELDS.MONTH) return date.getMonth();
    if (field === CALENDAR_FIELDS.DAY_OF_WEEK) return date.getDay() + 1;
    if (field === CALENDAR_FIELDS.AM_PM) return Number(date.getHours() >= 12);
    if (!LETTERS[field]) throw new IllegalArgumentException(`The Calendar field ${field} is not supported`);
    return Number(print(LETTERS[field], date));
  }

  /** One field, or the year, month and day and then any of hour, minute and second. */
  set(...values: number[]): void {
    const [first, second, day, hours, ...rest] = values as [number, number, number?, number?, ...number[]];
    if (day === undefined) return this.add(first, second - this.get(first));
    this.date.setFullYear(first, second, day);
    if (hours !== undefined) this.date.setHours(hours, ...(rest as [number]));
  }

  add(field: number, amount: number): void {
    const { date } = this;
    if (DAYS_IN[field]) date.setDate(date.getDate() + amount * DAYS_IN[field]);
    else if (MILLISECONDS_IN[field]) date.setTime(date.getTime() + amount * MILLISECONDS_IN[field]);
    else {
      const day = date.getDate();
      date.setMonth(date.getMonth() + amount * (field === CALENDAR_FIELDS.YEAR ? 12 : 1), 1);
      date.setDate(Math.min(day, this.getActualMaximum(CALENDAR_FIELDS.DATE)));
    }
  }

  getActualMaximum(field: number): number {
    if (field !== CALENDAR_FIELDS.DATE) throw new IllegalArgumentException('getActualMaximum takes only DAY_OF_MONTH');
    return new Date(this.date.getFullYear(), this.date.getMonth() + 1, 0).getDate();
  }
}

/** `java.time.Instant`, to the millisecond. */
export class Instant extends Date {
  override toString(): string {
    return this.toISOString().replace('.000', '');
  }
}
