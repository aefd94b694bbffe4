import type { HttpSession } from '../api/session';
import type { Exchange } from '../connector/exchange';
import { IllegalStateException } from '../errors/exceptions';
import { lazy } from '../support/memoize';
import { isThenable, type MaybePromise } from '../support/promises';
import type { GuardedExchange } from './external/guarded-exchange';
import type { RetiredSession } from './retired-session';
import type { Session, SessionSource, Tenure } from './session';
import type { SessionCookie } from './session-cookie';
import { isSessionId } from './session-id';
import type { SessionScope } from './session-scope';

const retirement = lazy(() => require('./retired-session') as typeof import('./retired-session'));
const guarding = lazy(() => require('./external/guarded-exchange') as typeof import('./external/guarded-exchange'));

/** Each id that is tried can cost a round trip to the store, and no browser has reason to send this many. */
const MAX_IDS_TRIED = 16;

/** What sessions need of a request and its response. */
export interface SessionClient {
  /** Stands in for the context path as the cookie's path. */
  readonly forwardedPrefix: string | null;
  getHeaders(name: string): string[];
  isSecure(): boolean;
  isCommitted(): boolean;
  /** Replaces an earlier session cookie. It works inside an include, and survives a reset. */
  setSessionCookie(header: string): void;
}

/** One request's view of its session. */
export class RequestSession {
  /** The sessions that this request holds, the current one last. */
  private readonly held: Session[] = [];
  private tenure: Tenure | null = null;
  private retired: RetiredSession | null = null;
  private requested: string | null = null;
  private loaded = false;
  private loadFailure: { error: unknown } | null = null;
  private released = false;
  private guarded: GuardedExchange | null = null;

  constructor(
    private readonly client: SessionClient,
    private readonly source: SessionSource,
    private readonly cookie: SessionCookie,
    private readonly scope: SessionScope,
  ) {}

  /** An exchange that holds the response back until the session is saved. */
  guard(exchange: Exchange): Exchange {
    return (this.guarded = new (guarding().GuardedExchange)(exchange, {
      hasSession: () => this.held.length > 0,
      save: () => this.forEachHeld((session) => session.save()),
    }));
  }

  /** Finds the session that the cookie names. It never rejects: `getSession` throws the failure. */
  load(): Promise<void> | undefined {
    if (this.loaded) return undefined;
    this.loaded = true;
    const ids = this.cookie.idsIn(this.client.getHeaders('Cookie'));
    this.requested = ids.at(-1) ?? null;
    if (this.released) return undefined;
    return this.joinFirst(ids.filter(isSessionId), 0)?.catch((error: unknown) => {
      this.loadFailure = { error };
    });
  }

  getSession(create: boolean): HttpSession | null {
    const current = this.current();
    if (current) return this.retiredView(current) ?? current;
    return create ? this.create() : null;
  }

  changeSessionId(): string {
    const session = this.current();
    if (!session) throw new IllegalStateException('Cannot change the session id: the request has no session');
    this.assertCookieCanLeave('change the session id');
    const retired = this.retiredView(session);
    if (retired) {
      // Start a new session: renaming the old one would give this client the login of the other request.
      retired.continueAs(this.create());
      return retired.getId();
    }
    const oldId = session.id;
    session.changeId();
    this.tenure = session.tenure;
    if (this.requested === oldId) this.requested = session.id;
    this.sendCookie(session);
    this.scope.events.idChanged(session, oldId);
    return session.id;
  }

  requestedId(): string | null {
    void this.load();
    return this.requested;
  }

  isRequestedIdValid(): boolean {
    const session = this.current();
    return session !== null && session.id === this.requested;
  }

  /** Ends the request's use of its session, and lets the rest of the response go. It never rejects. */
  release(): void | Promise<void> {
    if (this.released) return;
    this.released = true;
    const saving = this.forEachHeld((session) => session.release());
    return this.guarded ? this.guarded.finish(saving) : saving;
  }

  /** Saves what has changed in place since `release`. It never rejects: the store has logged any failure. */
  saveLateChanges(): Promise<void> | undefined {
    return this.forEachHeld((session) => session.save())?.catch(() => {});
  }

  private create(): Session {
    this.assertCookieCanLeave('create a session');
    const session = this.source.create();
    this.hold(session);
    this.sendCookie(session);
    this.scope.events.created(session);
    return session;
  }

  private hold(session: Session): void {
    this.held.push(session);
    this.tenure = session.tenure;
    this.retired = null;
  }

  /** `null` unless another request has changed the id under which this one got the session. */
  private retiredView(session: Session): RetiredSession | null {
    const { id, lastValues } = this.tenure!;
    return lastValues && (this.retired ??= new (retirement().RetiredSession)(session, id, lastValues));
  }

  private current(): Session | null {
    void this.load();
    if (this.loadFailure) throw this.loadFailure.error;
    const session = this.held.at(-1);
    return session?.valid ? session : null;
  }

  private joinFirst(ids: readonly string[], index: number): Promise<void> | undefined {
    const id = ids[index];
    if (id === undefined || index === MAX_IDS_TRIED) return undefined;
    const join = (session: Session | null): Promise<void> | undefined => {
      if (!session) return this.joinFirst(ids, index + 1);
      // The id has changed in the moment since the store answered.
      if (session.id !== id) return session.release()?.then(() => {});
      session.joined = true;
      this.requested = id;
      this.hold(session);
      return undefined;
    };
    const found = this.source.acquire(id);
    return isThenable(found) ? found.then(join) : join(found);
  }

  private forEachHeld(action: (session: Session) => MaybePromise): Promise<void> | undefined {
    let all: Promise<void> | undefined;
    for (const session of this.held) {
      const one = action(session);
      if (one) all = all ? Promise.all([all, one]).then(() => {}) : one;
    }
    return all;
  }

  private sendCookie(session: Session): void {
    this.client.setSessionCookie(this.cookie.format(session.id, this.client.isSecure(), this.client.forwardedPrefix));
  }

  private assertCookieCanLeave(action: string): void {
    if (this.released || this.client.isCommitted()) {
      throw new IllegalStateException(
        `Cannot ${action} after the response has been committed: its cookie would be lost`,
      );
    }
  }
}
