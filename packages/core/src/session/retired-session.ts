import type { ServletContext } from '../api/context';
import type { HttpSession, HttpSessionAccessor } from '../api/session';
import { IllegalStateException } from '../errors/exceptions';
import { UnreadableValue } from './format/values';
import type { Session, SessionValues } from './session';

/**
 * A session as a request sees it after another request has changed its id, as a login does. Whoever knew the old id
 * must learn nothing of what follows, so reads give the values from before the change. Writes still reach the session.
 */
export class RetiredSession implements HttpSession {
  private readonly attributes: Map<string, unknown>;
  private readonly notes: Map<string, unknown>;
  private successor: Session | null = null;

  constructor(
    private session: Session,
    private readonly id: string,
    before: SessionValues,
  ) {
    this.attributes = new Map(before.attributes);
    this.notes = new Map(before.notes);
  }

  /** Forwards to the new session that the request got when it asked for a new id. */
  continueAs(session: Session): void {
    this.session = this.successor = session;
  }

  getId(): string {
    return this.successor?.id ?? this.id;
  }

  getAttribute<T = unknown>(name: string): T | null {
    const value = this.attributes.get(name);
    const { session } = this;
    if (this.successor || !session.valid || value === session.attributes.get(name))
      return session.getAttribute<T>(name);
    return value instanceof UnreadableValue ? null : ((value ?? null) as T | null);
  }

  getAttributeNames(): string[] {
    return this.successor || !this.session.valid ? this.session.getAttributeNames() : [...this.attributes.keys()];
  }

  setAttribute(name: string, value: unknown): void {
    this.session.setAttribute(name, value);
    if (value == null) this.attributes.delete(name);
    else this.attributes.set(name, value);
  }

  removeAttribute(name: string): void {
    this.setAttribute(name, null);
  }

  getNote<T>(name: string): T | null {
    return this.successor ? this.successor.getNote<T>(name) : ((this.notes.get(name) ?? null) as T | null);
  }

  /** A logout goes through. Nothing else may change who the session's user is. */
  setNote(name: string, value: unknown): void {
    if (this.successor || (value == null && this.notes.has(name))) this.session.setNote(name, value);
    if (value == null) this.notes.delete(name);
    else this.notes.set(name, value);
  }

  getAccessor(): HttpSessionAccessor {
    const refuse = (): Promise<void> =>
      Promise.reject(new IllegalStateException("access: the session's id has changed"));
    return this.successor?.getAccessor() ?? { access: refuse };
  }

  invalidate(): void {
    this.session.invalidate();
  }

  getCreationTime(): number {
    return this.session.getCreationTime();
  }

  getLastAccessedTime(): number {
    return this.session.getLastAccessedTime();
  }

  getMaxInactiveInterval(): number {
    return this.session.getMaxInactiveInterval();
  }

  setMaxInactiveInterval(seconds: number): void {
    this.session.setMaxInactiveInterval(seconds);
  }

  isNew(): boolean {
    return this.session.isNew();
  }

  getServletContext(): ServletContext {
    return this.session.getServletContext();
  }
}
