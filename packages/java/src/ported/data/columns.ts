import { shortestFloat } from 'servletry/internal/beans';
import { BigDecimal } from '../../runtime/big-decimal';
import { SqlDate, Timestamp } from '../../runtime/dates';
import type { Enum } from '../../runtime/enums';
import { sqlValue } from '../../runtime/jdbc';
import { LocalDate, LocalDateTime, LocalTime } from '../../runtime/local-times';
import { long } from '../../runtime/numbers';

/** The options of TypeORM's `@Column` that make a column hold a Java value. */
export interface JavaColumn {
  type:
    | 'bigint'
    | 'double precision'
    | 'decimal'
    | 'date'
    | 'time'
    | StringConstructor
    | NumberConstructor
    | DateConstructor;
  precision?: number;
  scale?: number;
  transformer: { from(value: unknown): unknown; to(value: unknown): unknown };
}

function column(
  type: JavaColumn['type'],
  from: (value: never) => unknown,
  to: (value: never) => unknown = sqlValue,
): JavaColumn {
  const unlessNull = (convert: (value: never) => unknown) => (value: unknown) =>
    value == null ? value : convert(value as never);
  return { type, transformer: { from: unlessNull(from), to: unlessNull(to) } };
}

const COLUMNS = {
  long: () => column('bigint', (value: string | number) => long(BigInt(value))),
  float: () => column('double precision', (value) => Math.fround(Number(value)), shortestFloat),
  BigDecimal: () => ({
    ...column('decimal', (value) => new BigDecimal(String(value)), String),
    precision: 38,
    scale: 2,
  }),
  LocalDate: () => column('date', (text: string) => LocalDate.parse(text), String),
  LocalTime: () => column('time', (text: string) => LocalTime.parse(text), String),
  LocalDateTime: () => column(Date, (date: Date) => LocalDateTime.from(date)),
  Date: () =>
    column(
      'date',
      (text: string) => SqlDate.of(text),
      (date: Date) => String(SqlDate.of(date)),
    ),
  Timestamp: () =>
    column(
      Date,
      (date: Date) => Timestamp.of(date),
      (date: Date) => new Date(date.getTime()),
    ),
} satisfies Record<string, () => JavaColumn>;

/** A column for a type that TypeORM does not know. `Date` is a day without a time. */
export function javaColumn(
  type: 'long' | 'float' | 'BigDecimal' | 'LocalDate' | 'LocalTime' | 'LocalDateTime' | 'Date' | 'Timestamp',
): JavaColumn {
  return COLUMNS[type]();
}

/** As `@Enumerated` says. */
export function enumColumn(
  type: { values(): Enum[]; fromString(name: string): Enum },
  kind: 'STRING' | 'ORDINAL',
): JavaColumn {
  return kind === 'STRING'
    ? column(
        String,
        (name: string) => type.fromString(name),
        (constant: Enum) => constant.name(),
      )
    : column(
        Number,
        (ordinal: number) => type.values()[ordinal],
        (constant: Enum) => constant.ordinal(),
      );
}
