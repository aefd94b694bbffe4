import type { Logger } from '../api/logger';

const ignore = (): void => {};

export function resolveLogger(option: Logger | false | undefined): Logger {
  if (option === false) return { debug: ignore, info: ignore, warn: ignore, error: ignore };
  return option ?? (require('pino') as typeof import('pino'))();
}
