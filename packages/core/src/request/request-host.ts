import type { Exchange } from '../adapter/exchange';
import type { AsyncContext } from '../api/async';
import type { ServletContext } from '../api/context';
import type { ServletRequest } from '../api/request';
import type { ServletResponse } from '../api/response';
import type { ResponseScope } from '../api/response-scope';
import type { Deployment, MultipartSettings } from '../deployment/deployment';
import type { AttributeChange } from '../listeners/attribute-map';
import type { Upload } from '../multipart/upload';
import type { Identity } from '../security/identity';
import type { RequestSession } from '../session/request-session';

/** What a request needs from the container that runs it. */
export interface RequestHost extends ResponseScope {
  readonly exchange: Exchange;
  readonly deployment: Deployment;
  readonly context: ServletContext;
  readonly requestId: string;
  readonly signal: AbortSignal;
  readonly session: RequestSession;
  readonly identity: Identity;
  readonly roleLinks: ReadonlyMap<string, string>;
  readonly asyncSupported: boolean;
  readonly asyncStarted: boolean;

  asyncContext(): AsyncContext;
  startAsync(request?: ServletRequest, response?: ServletResponse): AsyncContext;
  multipartSettings(): MultipartSettings | null;
  createUpload(settings: MultipartSettings): Upload;
  attributeChanged(change: AttributeChange, name: string, value: unknown): void;
  /** In development, logs a trap once for each kind, after the name of the component that is running. */
  warn(kind: string, message: string): void;
}
