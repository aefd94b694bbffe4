import type { Exchange } from '../adapter/exchange';
import type { AsyncContext } from '../api/async';
import type { ServletContext } from '../api/context';
import { ServletRequestAttributeEvent } from '../api/events';
import type { HttpServletRequest, ServletRequest } from '../api/request';
import type { ServletResponse } from '../api/response';
import type { Deployment, MultipartSettings } from '../deployment/deployment';
import { ClientAbortException, IllegalStateException } from '../errors/exceptions';
import { isRead } from '../http/methods';
import type { AttributeChange } from '../listeners/attribute-map';
import { notify } from '../listeners/notify';
import type { ServletMatch } from '../mapping/servlet-mapper';
import type { Upload } from '../multipart/upload';
import { ContainerRequest } from '../request/request';
import type { RequestHost } from '../request/request-host';
import type { RequestTarget } from '../request/target';
import { ContainerResponse } from '../response/response';
import type { ResponseHost } from '../response/response-host';
import type { Identity } from '../security/identity';
import type { RequestSession } from '../session/request-session';
import { messageOf } from '../support/describe';
import { claimHeap, releaseHeap } from '../support/heap-claims';
import type { MaybePromise } from '../support/promises';
import { AsyncCycle } from './async-cycle';
import { Calls, type CallObserver } from './calls';
import type { ManagedServlet } from './managed';
import type { Runtime } from './runtime';

/** A servlet with a method under this key chooses its upload settings for each request. */
export const MULTIPART_CONFIG = Symbol('multipart config');

interface ChoosesUploads {
  [MULTIPART_CONFIG]?(request: HttpServletRequest): MultipartSettings | null;
}

/** The state of one request, and the services that its request and response objects call on. */
export class RequestScope implements RequestHost, ResponseHost, CallObserver {
  readonly deployment: Deployment;
  readonly request: ContainerRequest;
  readonly response: ContainerResponse;
  readonly calls: Calls = new Calls(this);
  exchange: Exchange;
  /** The target of the current dispatch. */
  servlet: ManagedServlet;
  /** Why `startAsync` cannot be called: the first component that does not support it, or an error page. */
  asyncBlocker: string | null = null;
  async: AsyncCycle | null = null;
  /** The session, if anybody has asked for it. */
  openSession: RequestSession | null = null;
  private trail: string[] | null = null;
  private id: string | null = null;
  private user: Identity | null = null;
  private controller: AbortController | null = null;
  private abandoned = false;
  private heapClaimed = 0;
  private warned: Set<string> | null = null;

  constructor(
    readonly runtime: Runtime,
    exchange: Exchange,
    target: RequestTarget,
    readonly match: ServletMatch,
  ) {
    this.deployment = runtime.deployment;
    this.exchange = exchange;
    this.servlet = runtime.routing.servlet(match.mapping.servletName);
    this.request = new ContainerRequest(this, target, match);
    this.response = new ContainerResponse(this);
  }

  get context(): ServletContext {
    return this.runtime.context;
  }

  get component(): string {
    return this.calls.component;
  }

  get including(): boolean {
    return this.response.body.includeDepth > 0;
  }

  get hasContent(): boolean {
    return this.response.body.written > 0;
  }

  outsideInclude(action: () => void): void {
    const { body } = this.response;
    const { includeDepth } = body;
    body.includeDepth = 0;
    try {
      action();
    } finally {
      body.includeDepth = includeDepth;
    }
  }

  claimHeap(bytes: number): void {
    if (this.response.finished) return;
    claimHeap(bytes, this.heapClaimed);
    this.heapClaimed += bytes;
  }

  releaseHeap(): void {
    releaseHeap(this.heapClaimed);
  }

  spillOutput(): void {
    const { SpillingExchange } =
      require('../response/spilling-exchange') as typeof import('../response/spilling-exchange');
    this.exchange = new SpillingExchange(this.exchange, this.runtime.tempFolder, (error) =>
      this.logError(error, `A response was cut off: ${messageOf(error)}`),
    );
  }

  get requestId(): string {
    return (this.id ??= this.runtime.nextRequestId());
  }

  /** The targets of the dispatches that are under way, outermost first. */
  get dispatchTrail(): string[] {
    return (this.trail ??= []);
  }

  get identity(): Identity {
    return (this.user ??= this.runtime.security.forRequest(this.request, this.response));
  }

  admitsTo(path: string): MaybePromise<boolean> {
    return !this.runtime.security.enabled || this.identity.admitsTo(path);
  }

  get roleLinks(): ReadonlyMap<string, string> {
    return this.servlet.info.roleLinks;
  }

  get session(): RequestSession {
    const { request, response } = this;
    return (this.openSession ??= this.runtime.sessions.forRequest({
      getHeaders: (name) => request.getHeaders(name),
      isSecure: () => request.isSecure(),
      forwardedPrefix: request.forwardedPrefix,
      isCommitted: () => response.isCommitted(),
      setSessionCookie: (header) => response.head.setSessionCookie(header),
    }));
  }

  get signal(): AbortSignal {
    if (!this.controller) {
      this.controller = new AbortController();
      if (this.abandoned || this.exchange.aborted) this.abandon();
      else this.exchange.onAbort(() => this.abandon());
    }
    return this.controller.signal;
  }

  abandon(): void {
    this.abandoned = true;
    this.controller?.abort(new ClientAbortException());
    this.async?.clientGone();
  }

  /** Nobody is waiting for the rest of the response. */
  get clientIsGone(): boolean {
    return this.abandoned || this.exchange.aborted;
  }

  get asyncSupported(): boolean {
    return this.asyncBlocker === null;
  }

  /** `startAsync` was called in this dispatch, even if `complete` or `dispatch` has followed it. */
  get asyncStarted(): boolean {
    return this.async?.underWay === true;
  }

  asyncContext(): AsyncContext {
    if (this.async) return this.async;
    throw new IllegalStateException('startAsync() has not been called for this request');
  }

  startAsync(request?: ServletRequest, response?: ServletResponse): AsyncContext {
    if (!this.asyncSupported) {
      throw new IllegalStateException(
        `startAsync() needs asyncSupported: true on the servlet and on every filter before it, but ${this.asyncBlocker} does not support it`,
      );
    }
    if (this.response.finished) throw new IllegalStateException('startAsync() cannot be called: the request is over');
    (this.async ??= new AsyncCycle(this)).begin(request, response);
    return this.async;
  }

  errorSent(): void {
    this.async?.errorSent();
  }

  multipartSettings(request: HttpServletRequest = this.request): MultipartSettings | null {
    const { instance, info } = this.servlet;
    return (instance as ChoosesUploads | null)?.[MULTIPART_CONFIG]?.(request) ?? info.multipart;
  }

  createUpload(settings: MultipartSettings): Upload {
    const { Upload } = require('../multipart/upload') as typeof import('../multipart/upload');
    return new Upload(settings, this.deployment.limits, this.runtime.tempFolder, this.runtime.logger);
  }

  /** Parses a multipart body just before the servlet that takes it. An error is kept for `getParts` to throw. */
  parseUpload(outer: HttpServletRequest): Promise<unknown> | undefined {
    if (isRead(this.exchange.method) || !this.request.content.isMultipart) return undefined;
    const settings = this.multipartSettings(outer);
    return settings ? this.request.content.getParts(settings, outer).catch(() => {}) : undefined;
  }

  attributeChanged(change: AttributeChange, name: string, value: unknown): void {
    const { listeners, logger, context } = this.runtime;
    for (const listener of listeners.requestAttributes) {
      void notify(logger, listener, change, new ServletRequestAttributeEvent(context, this.request, name, value));
    }
  }

  track<T>(call: string, work: Promise<T>): Promise<T> {
    return this.calls.track(call === '' ? '' : `${call}()`, work);
  }

  notAwaited(caller: string, call: string): void {
    this.warn(`await ${call}`, `did not await ${call}, so the code after it ran too early.`, caller);
  }

  failedLate(error: unknown): void {
    if (this.async?.started) this.async.fail(error);
    else this.logError(error, 'A call that nobody awaited failed');
  }

  warn(kind: string, message: string, component = this.component): void {
    if (!this.deployment.development || this.warned?.has(kind)) return;
    (this.warned ??= new Set()).add(kind);
    // Nothing tells whose timer or callback is running once the request is over.
    const text = this.response.finished
      ? `${this.servlet.label}, or a filter before it, ${message} The request was over: await the work, or call startAsync().`
      : `${component} ${message}`;
    this.runtime.logger.warn(this.logFields(), text);
  }

  logError(error: unknown, message: string): void {
    this.runtime.logger.error({ ...this.logFields(), err: error }, message);
  }

  logFields(): object {
    return { requestId: this.requestId, method: this.exchange.method, uri: this.request.getRequestURI() };
  }
}
