import type { ServletContext } from '../api/context';
import type { Deployment } from '../deployment/deployment';
import { DeploymentError } from '../errors/deployment-error';
import { IllegalStateException } from '../errors/exceptions';
import type { ListenerSet } from '../listeners/listener-set';
import { messageOf } from '../support/describe';
import { lazy } from '../support/memoize';
import { MemorySessions } from './memory/memory-sessions';
import { NoteWatches } from './note-watches';
import { reportReadinessOf } from './readiness';
import type { RequestSession, SessionClient } from './request-session';
import type { SessionSource } from './session';
import { SessionCookie } from './session-cookie';
import { SessionEvents } from './session-events';
import type { SessionScope } from './session-scope';

const requests = lazy(() => require('./request-session') as typeof import('./request-session'));
const external = lazy(() => require('./external/external-sessions') as typeof import('./external/external-sessions'));

/** The sessions of one application. The settings may change until `start`. */
export class SessionManager {
  /** Sessions are in an outside store, so each request must call `guard` and `load`. */
  readonly external: boolean;
  private readonly scope: SessionScope;
  private readonly source: SessionSource;
  private cookie: SessionCookie | null = null;

  constructor({ session: settings, limits }: Deployment, context: ServletContext, listeners: ListenerSet) {
    const logger = context.getLogger();
    this.external = settings.store !== null;
    this.scope = {
      context,
      logger,
      settings,
      events: new SessionEvents(listeners, logger),
      watches: new NoteWatches(),
    };
    this.source = settings.store
      ? new (external().ExternalSessions)(this.scope, settings.store)
      : new MemorySessions(this.scope, limits.sessions);
    reportReadinessOf(context, this.source);
  }

  /** Whether a request's cookie could name a session, which the request then keeps alive by calling `load`. */
  get hasSessions(): boolean {
    return !(this.source instanceof MemorySessions) || this.source.size > 0;
  }

  async start(): Promise<void> {
    try {
      this.cookie = new SessionCookie(this.scope.settings.cookie, this.scope.context.getContextPath());
    } catch (cause) {
      const message = `The session cookie cannot be sent: ${messageOf(cause)}.`;
      const remedy = 'Correct session.cookie, or the cookie-config of web.xml.';
      throw new DeploymentError([{ code: 'INVALID_OPTION', message, remedy }], { cause });
    }
    await this.source.start();
  }

  /** The last step of start-up. */
  async open(): Promise<void> {
    if (this.source instanceof MemorySessions) await this.source.open();
  }

  /** It may follow a start that failed or never happened. */
  stop(): Promise<void> {
    return this.source.stop();
  }

  forRequest(client: SessionClient): RequestSession {
    if (!this.cookie) throw new IllegalStateException('Sessions are not available until the application has started');
    return new (requests().RequestSession)(client, this.source, this.cookie, this.scope);
  }
}
