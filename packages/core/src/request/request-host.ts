import type { AsyncContext } from '../api/async';
import type { ServletContext } from '../api/context';
import type { ServletRequest } from '../api/request';
import type { ServletResponse } from '../api/response';
import type { MultipartSettings } from '../deployment/deployment';
import type { AttributeChange } from '../listeners/attribute-map';
import type { MessageHost } from '../scope/message-host';
import type { Identity } from '../security/identity';
import type { RequestSession } from '../session/request-session';
import type { TempFolder } from '../support/temp-folder';

/** What a request needs from the container that runs it. */
export interface RequestHost extends MessageHost {
  readonly context: ServletContext;
  readonly tempFolder: TempFolder;
  readonly session: RequestSession;
  readonly identity: Identity;
  readonly roleLinks: ReadonlyMap<string, string>;
  readonly asyncSupported: boolean;
  readonly asyncStarted: boolean;

  asyncContext(): AsyncContext;
  startAsync(request?: ServletRequest, response?: ServletResponse): AsyncContext;
  multipartSettings(): MultipartSettings | null;
  attributeChanged(change: AttributeChange, name: string, value: unknown): void;
}
