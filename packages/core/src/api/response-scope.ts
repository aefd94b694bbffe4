import { IllegalStateException } from '../errors/exceptions';
import type { HttpServletRequest, ServletRequest } from './request';
import type { HttpServletResponse, ServletResponse } from './response';

/** What wrappers and output streams need to know about the request that they serve. */
export interface ResponseScope {
  readonly request: HttpServletRequest;
  readonly response: HttpServletResponse;
  readonly including: boolean;
  /** Some of the body has been written. */
  readonly hasContent: boolean;
  /** `null` outside development. */
  readonly steps: { add(step: { label: string }): void } | null;
  /** Applies the constraint on another path. False once the response refuses the request, or asks for a login. */
  admitsTo(path: string): boolean | Promise<boolean>;
  /** Stands in for `response.getOutputStream()`, for bytes that never change. `null` once a stream or writer exists. */
  directOutput(): { write(bytes: Uint8Array): void } | null;
  outsideInclude(action: () => void): void;
  /**
   * Announces that so much heap will be needed until the request ends.
   * @throws LimitExceededException if the process cannot spare it
   */
  claimHeap(bytes: number): void;
  /** Keeps the response open until `work` ends, if the application does not await it. */
  track<T>(call: string, work: Promise<T>): Promise<T>;
}

/** The container's request and response have their scope under this key, and wrappers pass it on. */
export const SCOPE = Symbol('scope');

export function scopeOf(message: ServletRequest | ServletResponse | undefined): ResponseScope | undefined {
  return (message as { [SCOPE]?: ResponseScope } | undefined)?.[SCOPE];
}

export function requireScope(message: ServletRequest | ServletResponse): ResponseScope {
  const scope = scopeOf(message);
  if (scope) return scope;
  throw new IllegalStateException("This wrapper does not wrap the container's own request or response");
}
