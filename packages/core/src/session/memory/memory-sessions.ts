import { IllegalStateException, LimitExceededException } from '../../errors/exceptions';
import { LinkedQueue } from '../../support/linked-queue';
import { lazy } from '../../support/memoize';
import { newSessionId } from '../session-id';
import type { SessionScope } from '../session-scope';
import { ExpiryWheel } from './expiry-wheel';
import type { MemorySession, MemorySessionOwner } from './memory-session';
import type { Restart } from './restart';

const sessions = lazy(() => require('./memory-session') as typeof import('./memory-session'));
const persistence = lazy(() => require('./persistence') as typeof import('./persistence'));

const SWEEP_INTERVAL_MS = 250;

/** Sessions in this process's memory. Nothing that a request does here depends on how many there are. */
export class MemorySessions implements MemorySessionOwner {
  private readonly byId = new Map<string, MemorySession>();
  /** Using a session does not reschedule it. The sweep does that, when it finds one that is not due after all. */
  private readonly wheel = new ExpiryWheel<MemorySession>();
  /** Idle sessions whose client never came back. */
  private readonly abandoned = new LinkedQueue<MemorySession>();
  private sweeper: NodeJS.Timeout | undefined;
  private running = false;
  private isOpen = false;
  private restart: Restart | null = null;

  constructor(
    private readonly scope: SessionScope,
    private readonly maxSessions: number,
  ) {}

  get size(): number {
    return this.byId.size;
  }

  async start(): Promise<void> {
    const restored = await this.restore();
    this.running = true;
    for (const session of restored) {
      this.add(session);
      this.rest(session);
    }
    for (const session of restored) {
      for (const value of session.attributes.values())
        this.scope.events.activation('sessionDidActivate', session, value);
    }
    this.sweep();
  }

  /** The last step of start-up. A process that is killed before it leaves the stored sessions as they were. */
  async open(): Promise<void> {
    const { persistTo } = this.scope.settings;
    if (persistTo !== null) await persistence().removeSessionFile(persistTo);
    await this.restart?.forget();
    this.isOpen = true;
  }

  async stop(): Promise<void> {
    if (!this.running) return;
    this.running = false;
    clearInterval(this.sweeper);
    const { persistTo } = this.scope.settings;
    const now = Date.now();
    // A start that fails has left the file in place, so its sessions have not ended.
    const restart = this.restart?.isUnderWay || !this.isOpen ? this.restart : null;
    const areKept = persistTo !== null || restart !== null;
    for (const session of this.byId.values()) if (!areKept || hasExpired(session, now)) session.end();
    await restart?.keep([...this.byId.values()]);
    if (persistTo !== null) await persistence().persistSessions(persistTo, [...this.byId.values()], this.scope);
    this.byId.clear();
  }

  async isReady(): Promise<boolean> {
    return this.running;
  }

  acquire(id: string): MemorySession | null {
    const session = this.byId.get(id);
    if (!session) return null;
    if (hasExpired(session, Date.now())) {
      session.end();
      return null;
    }
    session.users++;
    this.abandoned.remove(session);
    return session;
  }

  create(): MemorySession {
    if (!this.running) throw new IllegalStateException('Cannot create a session: the application has stopped');
    if (this.byId.size >= this.maxSessions) this.makeRoom();
    const session = new (sessions().MemorySession)(this, this.scope, newSessionId(), Date.now());
    session.users++;
    this.add(session);
    return session;
  }

  /** Called when no request uses the session any more, so that it can expire or be evicted. */
  rest(session: MemorySession): void {
    if (session.slot === 0) this.reschedule(session);
    if (!session.joined) this.abandoned.add(session);
  }

  reschedule(session: MemorySession): void {
    if (session.users > 0 || session.expiresAt === Infinity) this.wheel.cancel(session);
    else this.wheel.schedule(session, session.expiresAt);
  }

  rename(session: MemorySession, oldId: string): void {
    this.byId.delete(oldId);
    this.byId.set(session.id, session);
  }

  remove(session: MemorySession): void {
    this.byId.delete(session.id);
    this.wheel.cancel(session);
    this.abandoned.remove(session);
  }

  private async restore(): Promise<MemorySession[]> {
    const { persistTo, restart } = this.scope.settings;
    if (persistTo !== null) return persistence().restoreSessions(persistTo, this, this.scope);
    if (!restart) return [];
    this.restart = new (require('./restart') as typeof import('./restart')).Restart(restart, this.scope);
    return this.restart.restore(this);
  }

  private add(session: MemorySession): void {
    this.byId.set(session.id, session);
    this.sweeper ??= setInterval(() => this.sweep(), SWEEP_INTERVAL_MS).unref();
  }

  private sweep(): void {
    const now = Date.now();
    for (const session of this.wheel.takeDue(now)) {
      if (hasExpired(session, now)) session.end();
      else if (session.valid) this.reschedule(session);
    }
  }

  private makeRoom(): void {
    this.sweep();
    while (this.byId.size >= this.maxSessions) {
      const session = this.abandoned.oldest;
      if (!session) {
        const message = `There is no room for another session: limits.sessions is ${this.maxSessions}`;
        throw new LimitExceededException(message, 'sessions', 503);
      }
      this.abandoned.remove(session);
      session.end();
    }
  }
}

function hasExpired(session: MemorySession, now: number): boolean {
  return session.users === 0 && session.expiresAt <= now;
}
