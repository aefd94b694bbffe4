import type { Exchange } from '../adapter/exchange';
import type { ResponseScope } from '../api/response-scope';
import type { Deployment } from '../deployment/deployment';

/** What a response needs from the container that runs it. */
export interface ResponseHost extends ResponseScope {
  readonly exchange: Exchange;
  readonly deployment: Deployment;
  /** The filter or servlet that is running, as messages name it. */
  readonly component: string;

  /** Replaces `exchange` with one that keeps further output in a file while the client is behind. */
  spillOutput(): void;
  /** `sendError` was called. */
  errorSent(): void;
  /** The client has all that it will ever get, though the servlet may still be writing. */
  abandon(): void;
  /** In development, logs a trap once for each kind, after the name of the component that is running. */
  warn(kind: string, message: string): void;
  logError(error: unknown, message: string): void;
}
