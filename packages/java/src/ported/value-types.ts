import { valueForms, type ValueForm } from 'servletry/internal/beans';
import { BigDecimal } from '../runtime/big-decimal';
import { SqlDate, Timestamp } from '../runtime/dates';
import { raise } from '../runtime/exceptions';
import { LocalDate, LocalDateTime, LocalTime, type LocalValue } from '../runtime/local-times';
import { doubleText, floatText, parseDouble, parseInteger, parseLong } from '../runtime/numbers';
import type { JavaClass } from './classes';

// Java's types for `@Field` and `@RequestParam`. Those here only name a type: their values are JavaScript's own.

const typeFor = <T>(name: string): JavaClass<T> => Object.defineProperty(class {}, 'name', { value: name }) as never;

/** An `int`: it refuses a fraction, and what is too large. */
export const Int: JavaClass<number> = typeFor('Integer');
export const Long: JavaClass<number> = typeFor('Long');
export const Double: JavaClass<number> = typeFor('Double');
export const Float: JavaClass<number> = typeFor('Float');
export const Char: JavaClass<string> = typeFor('Character');

/** `String.class` and `Boolean.class`, whose instances TypeScript would take for wrapper objects. */
export const Text: JavaClass<string> = String as never;
export const Bool: JavaClass<boolean> = Boolean as never;

const whole = (parse: (text: string) => number): ValueForm => ({
  expected: 'a whole number',
  isNumber: true,
  parse: (text) => parse(text.replace(/\s/g, '')),
});

valueForms.set(Int, whole(parseInteger));
valueForms.set(Long, whole(parseLong));
valueForms.set(Double, { expected: 'a number', isNumber: true, parse: parseDouble, print: doubleText });
valueForms.set(Float, {
  expected: 'a number',
  isNumber: true,
  parse: (text) => Math.fround(parseDouble(text)),
  print: floatText,
});
valueForms.set(Char, {
  expected: 'one character',
  parse: (text) => (text.length === 1 ? text : raise(new RangeError(text))),
});
valueForms.set(BigDecimal, { expected: 'a number', parse: (text) => new BigDecimal(text.trim()) });
valueForms.set(SqlDate, { expected: 'a date such as 2024-12-31', parse: (text) => SqlDate.of(text.slice(0, 10)) });
valueForms.set(Timestamp, { expected: 'a time such as 2024-12-31 23:59:00', parse: (text) => Timestamp.of(text) });

for (const [type, example] of [
  [LocalDate, '2024-12-31'],
  [LocalTime, '23:59'],
  [LocalDateTime, '2024-12-31T23:59'],
] as const) {
  valueForms.set(type, {
    expected: `in the form ${example}`,
    parse: (text) => (type as typeof LocalDate).parse(text.trim().replace(' ', 'T')),
    clock: { from: (date) => new type(date.getTime()), to: (value: LocalValue) => new Date(value.clockMs) },
  });
}
