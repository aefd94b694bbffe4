import { HttpSessionBindingEvent, HttpSessionEvent } from '../api/events';
import type {
  HttpSessionActivationListener,
  HttpSessionAttributeListener,
  HttpSessionBindingListener,
} from '../api/listeners';
import type { Logger } from '../api/logger';
import type { HttpSession } from '../api/session';
import type { ListenerSet } from '../listeners/listener-set';
import { notify } from '../listeners/notify';

/** Tells listeners about sessions. A listener that fails is logged, and the others still run. */
export class SessionEvents {
  constructor(
    private readonly listeners: ListenerSet,
    private readonly logger: Logger,
  ) {}

  created(session: HttpSession): void {
    for (const listener of this.listeners.session) {
      void notify(this.logger, listener, 'sessionCreated', new HttpSessionEvent(session));
    }
  }

  destroyed(session: HttpSession): void {
    for (const listener of this.listeners.session.toReversed()) {
      void notify(this.logger, listener, 'sessionDestroyed', new HttpSessionEvent(session));
    }
  }

  idChanged(session: HttpSession, oldId: string): void {
    for (const listener of this.listeners.sessionId) {
      void notify(this.logger, listener, 'sessionIdChanged', new HttpSessionEvent(session), oldId);
    }
  }

  attribute(method: keyof HttpSessionAttributeListener, session: HttpSession, name: string, value: unknown): void {
    for (const listener of this.listeners.sessionAttributes) {
      void notify(this.logger, listener, method, new HttpSessionBindingEvent(session, name, value));
    }
  }

  binding(method: keyof HttpSessionBindingListener, session: HttpSession, name: string, value: unknown): void {
    if (has(value, method)) void notify(this.logger, value, method, new HttpSessionBindingEvent(session, name, value));
  }

  /** Returns whether the value listens. */
  activation(method: keyof HttpSessionActivationListener, session: HttpSession, value: unknown): boolean {
    if (!has(value, method)) return false;
    void notify(this.logger, value, method, new HttpSessionEvent(session));
    return true;
  }
}

function has(value: unknown, method: string): value is object {
  return typeof value === 'object' && typeof (value as Record<string, unknown> | null)?.[method] === 'function';
}
