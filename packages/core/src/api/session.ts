import type { ServletContext } from './context';

/** State kept for one client between requests. Once invalid, most methods throw `IllegalStateException`. */
export interface HttpSession {
  getId(): string;
  getCreationTime(): number;
  getLastAccessedTime(): number;
  /** Seconds. */
  getMaxInactiveInterval(): number;
  /** Zero or less means that the session never expires. */
  setMaxInactiveInterval(seconds: number): void;
  /** True until the client sends the session's id back. */
  isNew(): boolean;
  getServletContext(): ServletContext;
  getAttribute<T = unknown>(name: string): T | null;
  getAttributeNames(): string[];
  /** `null` or `undefined` removes the attribute. */
  setAttribute(name: string, value: unknown): void;
  removeAttribute(name: string): void;
  invalidate(): void;
  /** A handle that reaches this session from outside a request, such as from a timer. */
  getAccessor(): HttpSessionAccessor;
}

/** Reaches a session from outside a request. Java calls it `HttpSession.Accessor`. */
export interface HttpSessionAccessor {
  /**
   * Runs `consumer` as if in a request of the session, and then saves its changes.
   * Rejects with `IllegalStateException` if the session has ended or its id has changed.
   */
  access(consumer: (session: HttpSession) => unknown): Promise<void>;
}

/** The session cookie's settings. They can be changed until the application has started. */
export interface SessionCookieConfig {
  getName(): string;
  setName(name: string): void;
  getDomain(): string | null;
  setDomain(domain: string | null): void;
  getPath(): string | null;
  setPath(path: string | null): void;
  getMaxAge(): number;
  setMaxAge(seconds: number): void;
  isHttpOnly(): boolean;
  setHttpOnly(httpOnly: boolean): void;
  isSecure(): boolean;
  setSecure(secure: boolean): void;
  getAttribute(name: string): string | null;
  setAttribute(name: string, value: string | null): void;
  getAttributes(): Map<string, string>;
  /** @deprecated Always `null`: cookies no longer have comments. */
  getComment(): string | null;
  /** @deprecated Does nothing, as in Java. */
  setComment(comment: string | null): void;
}

/** How a session id travels. Only `COOKIE` can be chosen. */
export const SessionTrackingMode = { COOKIE: 'COOKIE', URL: 'URL', SSL: 'SSL' } as const;
export type SessionTrackingMode = keyof typeof SessionTrackingMode;
