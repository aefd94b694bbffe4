import type { Logger } from '../api/logger';
import type { Deployment } from '../deployment/deployment';
import type { ExchangeHandler } from './exchange';

/** Brings exchanges to a container: from a port, from somebody else's server, or from a test. */
export interface Connector {
  /** Starts to hand exchanges to `handle`. Resolves to its port, or to 0 if it has none. */
  listen(handle: ExchangeHandler, deployment: Deployment, logger: Logger): Promise<number>;
  /** Before a stop that a signal asks for: takes the connections that are queued, and would otherwise be lost. */
  acceptQueued?(): Promise<void>;
  /** Takes no new connection, and resolves when those that it has are closed. */
  drain(): Promise<void>;
  /** Breaks every connection that it has, so that `drain` resolves. */
  cutAll(): void;
}
