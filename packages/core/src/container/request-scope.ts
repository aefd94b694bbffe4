import type { AsyncContext } from '../api/async';
import type { ServletContext } from '../api/context';
import { ServletRequestAttributeEvent } from '../api/events';
import type { HttpServletRequest, ServletRequest } from '../api/request';
import type { ServletResponse } from '../api/response';
import type { Exchange } from '../connector/exchange';
import type { Deployment, MultipartSettings } from '../deployment/deployment';
import { IllegalStateException } from '../errors/exceptions';
import type { AttributeChange } from '../listeners/attribute-map';
import { notify } from '../listeners/notify';
import { ContainerRequest } from '../request/request';
import type { RequestHost } from '../request/request-host';
import { ContainerResponse } from '../response/response';
import type { ResponseBody } from '../response/response-body';
import type { Resolution } from '../routing/resolver';
import { ClientWatch } from '../scope/client-watch';
import type { HeapAccount } from '../scope/heap-account';
import type { ResponseHost } from '../scope/message-host';
import { RequestLog } from '../scope/request-log';
import type { Steps } from '../scope/steps';
import type { Identity } from '../security/identity';
import type { RequestSession } from '../session/request-session';
import { lazy } from '../support/memoize';
import type { MaybePromise } from '../support/promises';
import type { TempFolder } from '../support/temp-folder';
import { Calls, type CallObserver, type Failure } from './calls';
import type { ManagedFilter, ManagedServlet } from './managed';
import type { Runtime } from './runtime';

const accounts = lazy(() => require('../scope/heap-account') as typeof import('../scope/heap-account'));
const stepping = lazy(() => require('../scope/steps') as typeof import('../scope/steps'));

/** What the rest of a request needs from its `AsyncContext`. */
export interface AsyncControl extends AsyncContext {
  /** The cycle waits for `complete` or `dispatch`. */
  readonly started: boolean;
  /** `startAsync` was called in this dispatch, even if `complete` or `dispatch` has followed it. */
  readonly underWay: boolean;
  begin(request: ServletRequest | undefined, response: ServletResponse | undefined): void;
  fail(error: unknown): void;
  clientGone(): void;
  errorSent(): void;
  conclude(failure: Failure | null): Promise<void>;
}

/** Where one request stands in its dispatches, and its parts. Each part is made when it is first needed. */
export class RequestScope implements RequestHost, ResponseHost, CallObserver {
  readonly deployment: Deployment;
  readonly request: ContainerRequest;
  readonly response: ContainerResponse;
  readonly calls: Calls = new Calls(this);
  readonly steps: Steps | null;
  exchange: Exchange;
  /** The target of the current dispatch. */
  servlet: ManagedServlet;
  /** Why `startAsync` cannot be called: the first component that does not support it, or an error page. */
  asyncBlocker: string | null = null;
  async: AsyncControl | null = null;
  /** The session, if anybody has asked for it. */
  openSession: RequestSession | null = null;
  heap: HeapAccount | null = null;
  private trail: string[] | null = null;
  private requestLog: RequestLog | null = null;
  private user: Identity | null = null;
  private watch: ClientWatch | null = null;

  constructor(
    readonly runtime: Runtime,
    exchange: Exchange,
    readonly resolution: Resolution<ManagedFilter>,
    private readonly cycles: () => { AsyncCycle: new (scope: RequestScope) => AsyncControl },
  ) {
    const { target, match } = resolution;
    this.deployment = runtime.deployment;
    this.steps = runtime.deployment.development ? new (stepping().Steps)() : null;
    this.exchange = exchange;
    this.servlet = runtime.servlets.get(match.mapping.servletName)!;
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

  directOutput(): ResponseBody | null {
    return this.response.directOutput();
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
    if (!this.response.finished) (this.heap ??= new (accounts().HeapAccount)()).claim(bytes);
  }

  get tempFolder(): TempFolder {
    return this.runtime.tempFolder;
  }

  get log(): RequestLog {
    return (this.requestLog ??= new RequestLog(this));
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

  get client(): ClientWatch {
    return (this.watch ??= new ClientWatch(this, () => this.async?.clientGone()));
  }

  /** Nobody is waiting for the rest of the response. */
  get clientIsGone(): boolean {
    return this.watch?.abandoned || this.exchange.aborted;
  }

  get asyncSupported(): boolean {
    return this.asyncBlocker === null;
  }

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
    (this.async ??= new (this.cycles().AsyncCycle)(this)).begin(request, response);
    return this.async;
  }

  errorSent(): void {
    this.async?.errorSent();
  }

  multipartSettings(request: HttpServletRequest = this.request): MultipartSettings | null {
    const { hooks, multipart } = this.servlet.info;
    return hooks?.uploadSettings(request) ?? multipart;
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
    this.log.warn(`await ${call}`, `did not await ${call}, so the code after it ran too early.`, caller);
  }

  failedLate(error: unknown): void {
    if (this.async?.started) this.async.fail(error);
    else this.log.error(error, 'A call that nobody awaited failed');
  }
}
