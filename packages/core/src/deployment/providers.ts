import type { Problems } from './problems';

export interface Provider {
  provide: unknown;
}

export function resolveProviders(given: readonly Provider[] = [], _problems: Problems): Provider[] {
  return [...given];
}
