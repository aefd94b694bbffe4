import { types } from 'node:util';
import { IllegalArgumentException, IllegalStateException, IOException, ServletException } from 'servletry';

/** Takes the arguments of Java's `Throwable`, and has the name of its class. */
export class Exception extends Error {
  constructor(message?: string | Error | null, cause?: unknown) {
    if (message != null && typeof message === 'object') super(String(message), { cause: message });
    else super(message ?? undefined, cause === undefined ? undefined : { cause });
    this.name = new.target.name;
  }
}

export class RuntimeException extends Exception {}
export class ArithmeticException extends RuntimeException {}
export class ClassCastException extends RuntimeException {}
export class DateTimeException extends RuntimeException {}
export class DateTimeParseException extends DateTimeException {}
export class IndexOutOfBoundsException extends RuntimeException {}
export class ArrayIndexOutOfBoundsException extends IndexOutOfBoundsException {}
export class StringIndexOutOfBoundsException extends IndexOutOfBoundsException {}
export class NoSuchElementException extends RuntimeException {}
export class ParseException extends Exception {}

export class NullPointerException extends RuntimeException {
  /** JavaScript's own error for a member of `null` counts as one. */
  static override [Symbol.hasInstance](error: unknown): boolean {
    const { name, message } = (error ?? {}) as Partial<Error>;
    return (
      name === 'NullPointerException' ||
      (name === 'TypeError' && /\b(null|undefined)\b|is not iterable/.test(message ?? ''))
    );
  }
}

/** For `catch (RuntimeException e)`: every error but those that Java checks. */
export function isRuntimeException(error: unknown): error is Error {
  if (!isException(error)) return false;
  if (error instanceof Exception) return error instanceof RuntimeException;
  if (error instanceof IllegalArgumentException || error instanceof IllegalStateException) return true;
  const isChecked = error instanceof IOException || error instanceof ServletException;
  return !isChecked && typeof (error as { getSQLState?: unknown } | null)?.getSQLState !== 'function';
}

/** @throws NullPointerException where Java would unbox or follow `null` */
export function requireNonNull<T>(value: T | null | undefined, message = 'The value is null'): T {
  if (value == null) throw new NullPointerException(message);
  return value;
}

/** Throws from within an expression. */
export function raise(error: unknown): never {
  throw error;
}

/** Errors of other realms count too, such as those that Node itself throws under a test runner. */
export function isError(value: unknown): value is Error {
  return value instanceof Error || types.isNativeError(value);
}

/** Code that `servletry port` could not translate. No `catch` of the ported program takes it. */
export class UntranslatedError extends Error {
  override name = 'UntranslatedError';
}

/** For `catch (Exception e)`. */
export function isException(value: unknown): value is Error {
  return isError(value) && !(value instanceof UntranslatedError);
}

/** `getMessage()`, which a class may override. */
export function messageOf(error: Error): string {
  const { getMessage } = error as { getMessage?(): string };
  return (getMessage ? getMessage.call(error) : error.message || null)!;
}

export function causeOf(error: Error): Error {
  return (error.cause ?? null) as Error;
}

/** An error and its causes. */
export function chainOf(error: Error): Error[] {
  const chain = new Set([error]);
  for (const { cause } of chain) if (isError(cause)) chain.add(cause);
  return [...chain];
}

export function framesOf(error: Error): string[] {
  return [...(error.stack ?? '').matchAll(/^\s+at (.*)$/gm)].map(([, frame]) => frame!);
}
