import type { ResponseScope } from '../api/response-scope';
import type { Exchange } from '../connector/exchange';
import type { Deployment } from '../deployment/deployment';
import type { ClientWatch } from './client-watch';
import type { RequestLog } from './request-log';

/** What both a request and its response need from the container that runs them. */
export interface MessageHost extends ResponseScope {
  /** A wrapper may take its place, to hold output back. */
  exchange: Exchange;
  readonly deployment: Deployment;
  readonly log: RequestLog;
  readonly client: ClientWatch;
}

export interface ResponseHost extends MessageHost {
  /** The filter or servlet that is running, as messages name it. */
  readonly component: string;
  /** `sendError` was called. */
  errorSent(): void;
}
