import type { Logger } from 'servletry';
import { isError } from '../runtime/exceptions';
import { toText } from '../runtime/objects';

type Level = keyof Logger;

let applications: Logger | undefined;

export function logTo(logger: Logger): void {
  applications = logger;
}

/** A logger of SLF4J, Log4j or `java.util.logging`. It writes to the application's log. */
export class Log {
  readonly #name: string;

  constructor(owner: string | { readonly name: string }) {
    this.#name = typeof owner === 'string' ? owner : owner.name;
  }

  debug(message: unknown, ...values: unknown[]): void {
    this.log('debug', message, ...values);
  }

  info(message: unknown, ...values: unknown[]): void {
    this.log('info', message, ...values);
  }

  warn(message: unknown, ...values: unknown[]): void {
    this.log('warn', message, ...values);
  }

  error(message: unknown, ...values: unknown[]): void {
    this.log('error', message, ...values);
  }

  /** Each `{}` or `{0}` takes a value. An error among the values is logged with its stack. */
  log(level: Level, message: unknown, ...values: unknown[]): void {
    const all = values.length === 1 && Array.isArray(values[0]) && /\{\d/.test(String(message)) ? values[0] : values;
    let next = 0;
    const text = toText(message).replace(/\{(\d*)\}/g, (hole, given: string) => {
      const index = given === '' ? next++ : Number(given);
      return index < all.length ? toText(all[index]) : hole;
    });
    const err = [message, ...values].findLast(isError);
    if (applications) applications[level]({ logger: this.#name, ...(err && { err }) }, text);
    else if (level !== 'debug') console[level](`${this.#name}: ${JSON.stringify(text)}`, err ?? '');
  }
}
