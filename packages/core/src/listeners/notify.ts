import type { Logger } from '../api/logger';
import { isThenable } from '../support/promises';

/** Calls a listener whose failure must not stop the others or the process: a throw or a rejection is logged. */
export function notify(logger: Logger, listener: object, method: string, ...args: unknown[]): void | Promise<void> {
  const handler = (listener as Record<string, unknown>)[method];
  if (typeof handler !== 'function') return;
  const report = (err: unknown): void => logger.error({ err }, `${listener.constructor?.name}.${method} failed`);
  try {
    const result: unknown = handler.apply(listener, args);
    if (isThenable(result)) return Promise.resolve(result).then(() => {}, report);
  } catch (error) {
    report(error);
  }
}
