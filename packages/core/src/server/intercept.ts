import type { BootstrapOptions } from '../container/options';

type StartHandler = (options: BootstrapOptions) => Promise<never>;

let interceptor: StartHandler | null = null;

/** Makes `bootstrap` and `deploy` hand their options to `handler` and start nothing, for tools that inspect an application. */
export function interceptStart(handler: (options: BootstrapOptions) => Promise<never>): void {
  interceptor = handler;
}

export function startInterceptor(): StartHandler | null {
  return interceptor;
}
