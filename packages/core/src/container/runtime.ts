import type { ServletContext } from '../api/context';
import type { Logger } from '../api/logger';
import type { Deployment } from '../deployment/deployment';
import type { ListenerSet } from '../listeners/listener-set';
import type { Resolver } from '../routing/resolver';
import type { Security } from '../security/security';
import type { SessionManager } from '../session/session-manager';
import type { TempFolder } from '../support/temp-folder';
import type { ManagedFilter, ManagedServlet } from './managed';

/** What the requests of one running application share. */
export interface Runtime {
  readonly deployment: Deployment;
  readonly context: ServletContext;
  readonly logger: Logger;
  readonly listeners: ListenerSet;
  readonly resolver: Resolver<ManagedFilter>;
  /** By name. */
  readonly servlets: ReadonlyMap<string, ManagedServlet>;
  readonly sessions: SessionManager;
  readonly security: Security;
  readonly tempFolder: TempFolder;
  nextRequestId(): string;
}
