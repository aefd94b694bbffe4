import { setImmediate as nextTurn } from 'node:timers/promises';
import { AsyncEvent, type AsyncListener } from '../api/async';
import type { ServletContext } from '../api/context';
import type { HttpServletRequest, ServletRequest } from '../api/request';
import type { HttpServletResponse, ServletResponse } from '../api/response';
import type { Class } from '../api/types';
import { ClientAbortException, IllegalArgumentException, IllegalStateException } from '../errors/exceptions';
import { createComponent } from '../extension/host';
import { encodePath } from '../http/paths';
import { notify } from '../listeners/notify';
import { httpRequestOf } from '../request/dispatched-request';
import { Calls, type Failure } from './calls';
import { dispatch, targetOf, type DispatchTarget } from './dispatch';
import { reportFailure, showError } from './error-handling';
import type { AsyncControl, RequestScope } from './request-scope';

const DEFAULT_TIMEOUT_MS = 30_000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

interface Subscription {
  listener: AsyncListener;
  request: ServletRequest | null;
  response: ServletResponse | null;
}

/**
 * An `AsyncContext`, and the loop that carries its request to the end. Once that is over, its methods do nothing:
 * they are called from timers, where an exception would end the process.
 */
export class AsyncCycle implements AsyncControl {
  /** `completing` and `dispatching` wait for the current dispatch to return; `dispatched` is an ASYNC dispatch. */
  private state: 'waiting' | 'completing' | 'dispatching' | 'dispatched' | 'over' = 'dispatched';
  private request: HttpServletRequest;
  private response: HttpServletResponse;
  private subscriptions: Subscription[] = [];
  private timeout = DEFAULT_TIMEOUT_MS;
  /** Where the container last sent the request, and where the next dispatch goes. */
  private current: DispatchTarget;
  private next: DispatchTarget;
  private failure: Failure | null = null;
  private hasTasks = false;
  private wake: (() => void) | null = null;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly scope: RequestScope) {
    this.request = scope.request;
    this.response = scope.response;
    this.current = this.next = this.targetOf(scope.request);
    scope.exchange.onAbort(() => this.clientGone());
  }

  get started(): boolean {
    return this.state === 'waiting';
  }

  get underWay(): boolean {
    return this.state !== 'dispatched' && this.state !== 'over';
  }

  begin(request: ServletRequest | undefined, response: ServletResponse | undefined): void {
    if (this.state !== 'dispatched')
      throw new IllegalStateException('startAsync() has already been called in this dispatch');
    this.state = 'waiting';
    this.request = (request ?? this.scope.request) as HttpServletRequest;
    this.response = (response ?? this.scope.response) as HttpServletResponse;
    this.next = request ? this.targetOf(httpRequestOf(request)) : this.current;
    this.timeout = DEFAULT_TIMEOUT_MS;
    for (const subscription of this.subscriptions.splice(0)) void this.tell(subscription, 'onStartAsync');
  }

  getRequest(): HttpServletRequest {
    return this.request;
  }

  getResponse(): HttpServletResponse {
    return this.response;
  }

  hasOriginalRequestAndResponse(): boolean {
    return this.request === this.scope.request && this.response === this.scope.response;
  }

  complete(): void {
    if (this.state !== 'waiting') return;
    this.state = 'completing';
    this.wake?.();
  }

  dispatch(first?: string | ServletContext, second?: string): void {
    if (this.state === 'dispatching') throw new IllegalStateException('dispatch() has already been called');
    if (this.state !== 'waiting')
      return this.scope.log.warn('late dispatch', 'called dispatch() after the asynchronous cycle had ended.');
    const path = typeof first === 'string' ? first : second;
    const target = path === undefined ? this.next : targetOf(path);
    if (!target)
      throw new IllegalArgumentException(
        `Cannot dispatch to ${JSON.stringify(path)}: give a path that starts with a slash`,
      );
    this.next = target;
    this.state = 'dispatching';
    this.wake?.();
  }

  start(task: () => unknown): void {
    this.hasTasks = true;
    setImmediate(
      () =>
        void Calls.always(this.scope.calls.run('', task), (failure) =>
          failure ? this.fail(failure.error) : undefined,
        ),
    );
  }

  addListener(listener: AsyncListener, request?: ServletRequest, response?: ServletResponse): void {
    this.subscriptions.push({ listener, request: request ?? null, response: response ?? null });
  }

  createListener<T extends AsyncListener>(type: Class<T>): T {
    return createComponent(this.scope.context, type);
  }

  getTimeout(): number {
    return this.timeout;
  }

  setTimeout(milliseconds: number): void {
    this.timeout = milliseconds;
    if (this.wake) this.armTimer();
  }

  fail(error: unknown): void {
    if (!this.underWay || this.failure) return reportFailure(this.scope, error);
    this.failure = { error };
    this.wake?.();
  }

  clientGone(): void {
    this.wake?.();
  }

  /** An error page ends the request, whether or not `complete` follows. */
  errorSent(): void {
    if (this.wake) setImmediate(() => this.complete());
  }

  /** Takes over when the first dispatch returns, and resolves when the response should end. */
  async conclude(failure: Failure | null): Promise<void> {
    const { scope } = this;
    for (;;) {
      if (!failure && this.started && !scope.response.sentError) failure = await this.awaitAction();
      // Wait a turn: a task that calls complete() in a finally block throws only after that call.
      if (this.hasTasks) await nextTurn();
      failure ??= this.takeFailure();
      if (failure) failure = await this.offerFailure(failure);
      if (failure || this.state !== 'dispatching') break;
      this.state = 'dispatched';
      this.current = this.next;
      scope.asyncBlocker = null;
      const call = scope.calls.run('', () => dispatch(scope, 'ASYNC', this.current, this.request, this.response));
      await Calls.always(call, (result) => void (failure = result));
    }
    this.state = 'over';
    if (this.failure) reportFailure(scope, this.failure.error);
    await showError(scope, failure);
    await this.fire('onComplete');
    // A wrapper that sends its body from onComplete can still fail.
    await showError(scope, null);
  }

  /** Waits for `complete`, `dispatch`, an error or the timeout. */
  private async awaitAction(): Promise<Failure | null> {
    const { scope } = this;
    if (!this.failure && !scope.clientIsGone) {
      await new Promise<void>((resolve) => {
        this.wake = resolve;
        this.armTimer();
      });
      this.wake = null;
      clearTimeout(this.timer);
    }
    const failure = this.takeFailure();
    if (failure || !this.started) return failure;
    if (scope.clientIsGone) return { error: new ClientAbortException() };
    await this.fire('onTimeout');
    if (this.started && !scope.response.sentError) this.timeOut();
    return null;
  }

  private takeFailure(): Failure | null {
    const { failure } = this;
    this.failure = null;
    return failure;
  }

  private timeOut(): void {
    const { response, runtime } = this.scope;
    const message = `The request was not completed within its asynchronous timeout (${this.timeout} ms)`;
    if (response.body.closed) return;
    runtime.logger.warn(this.scope.log.fields(), message);
    if (response.body.frozen) response.body.cutOff();
    else if (!response.isCommitted()) response.sendError(500, message);
  }

  /** Section 2.3.3.3: listeners may answer an error themselves. Returns the failure if none does. */
  private async offerFailure(failure: Failure): Promise<Failure | null> {
    const { scope } = this;
    this.state = 'waiting';
    if (!scope.response.isCommitted() && !scope.clientIsGone) scope.response.setStatus(500);
    await this.fire('onError', failure.error);
    if (this.started) return failure;
    reportFailure(scope, failure.error);
    return null;
  }

  private armTimer(): void {
    clearTimeout(this.timer);
    if (this.timeout > 0) this.timer = setTimeout(() => this.wake?.(), Math.min(this.timeout, LONGEST_TIMER_MS));
  }

  private async fire(method: keyof AsyncListener, error?: unknown): Promise<void> {
    for (const subscription of [...this.subscriptions]) await this.tell(subscription, method, error);
  }

  private tell(
    { listener, request, response }: Subscription,
    method: keyof AsyncListener,
    error?: unknown,
  ): void | Promise<void> {
    return notify(this.scope.runtime.logger, listener, method, new AsyncEvent(this, request, response, error));
  }

  private targetOf(request: HttpServletRequest): DispatchTarget {
    const [uri, contextPath] = [request.getRequestURI(), request.getContextPath()];
    const path = request.getServletPath() + (request.getPathInfo() ?? '');
    return { path, uri: uri.startsWith(contextPath) ? uri.slice(contextPath.length) : encodePath(path), query: null };
  }
}
