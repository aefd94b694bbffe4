import { writeSync } from 'node:fs';
import { hostname } from 'node:os';
import type { Logger } from '../api/logger';
import { messageOf } from '../support/describe';

const STDOUT = 1;
const PINO_LEVELS = { info: 30, warn: 40, error: 50 };

const ignore = (): void => {};

const SILENT: Logger = { debug: ignore, info: ignore, warn: ignore, error: ignore };

export function resolveLogger(option: Logger | false | undefined, development: boolean): Logger {
  if (option === false) return SILENT;
  if (option) return option;
  if (!development) return new LazyPino();
  return (require('./readable-logger') as typeof import('./readable-logger')).readableLogger();
}

/** Logs that the server starts or stops, without loading pino just for that. */
export function announce(logger: Logger, fields: Record<string, string | number>, message: string): void {
  if (!(logger instanceof LazyPino && writePlainLine('info', fields, message))) logger.info(fields, message);
}

/** Logs an uncaught error. It is printed even with `logger: false`, as Node itself would print it. */
export function logUncaught(logger: Logger, err: unknown, message: string): void {
  if (logger === SILENT) console.error(message, err);
  else logger.error({ err }, message);
}

/** pino at level info, loaded by the first entry: it takes more time and memory than the rest of start-up. */
class LazyPino implements Logger {
  #pino: Logger | undefined;

  readonly debug = ignore;
  readonly info = (fields: object, message: string): void => this.#log('info', fields, message);
  readonly warn = (fields: object, message: string): void => this.#log('warn', fields, message);
  readonly error = (fields: object, message: string): void => this.#log('error', fields, message);

  #log(level: keyof typeof PINO_LEVELS, fields: object, message: string): void {
    try {
      (this.#pino ??= loadPino())[level](fields, message);
    } catch (error) {
      // Loading pino fails if file descriptors have run out, which may be what this entry is about.
      writePlainLine(level, { loggingError: messageOf(error) }, message);
    }
  }
}

function loadPino(): Logger {
  const pino = require('pino') as typeof import('pino');
  // Synchronous, so that the last lines before an exit are neither lost nor out of order.
  return pino(pino.destination({ dest: STDOUT, sync: true }));
}

/** Writes a line as pino would, and tells whether it could. */
function writePlainLine(level: keyof typeof PINO_LEVELS, fields: object, msg: string): boolean {
  const entry = { level: PINO_LEVELS[level], time: Date.now(), pid: process.pid, hostname: hostname(), ...fields, msg };
  try {
    writeSync(STDOUT, `${JSON.stringify(entry)}\n`);
    return true;
  } catch {
    return false;
  }
}
