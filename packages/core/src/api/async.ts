import type { ServletContext } from './context';
import type { HttpServletRequest, ServletRequest } from './request';
import type { HttpServletResponse, ServletResponse } from './response';
import type { Class } from './types';

/** A request that stays open after its servlet has returned. A plain `async` method needs none. */
export interface AsyncContext {
  getRequest(): HttpServletRequest;
  getResponse(): HttpServletResponse;
  hasOriginalRequestAndResponse(): boolean;
  /** Ends the response, once the current dispatch has returned. */
  complete(): void;
  /** Runs the request again as an `ASYNC` dispatch, to `path` or to where it was. */
  dispatch(path?: string): void;
  dispatch(context: ServletContext, path: string): void;
  /** Runs `task` soon. If it throws or rejects, listeners get `onError` and the error page is shown. */
  start(task: () => unknown): void;
  addListener(listener: AsyncListener, request?: ServletRequest, response?: ServletResponse): void;
  createListener<T extends AsyncListener>(type: Class<T>): T;
  /** Milliseconds; 30,000 at first. */
  getTimeout(): number;
  /** Zero or less means no timeout. */
  setTimeout(milliseconds: number): void;
}

/** Names of the request attributes that hold the original paths during an `ASYNC` dispatch. */
export const AsyncContext = {
  ASYNC_REQUEST_URI: 'jakarta.servlet.async.request_uri',
  ASYNC_CONTEXT_PATH: 'jakarta.servlet.async.context_path',
  ASYNC_SERVLET_PATH: 'jakarta.servlet.async.servlet_path',
  ASYNC_PATH_INFO: 'jakarta.servlet.async.path_info',
  ASYNC_QUERY_STRING: 'jakarta.servlet.async.query_string',
  ASYNC_MAPPING: 'jakarta.servlet.async.mapping',
} as const;

/** Follows an asynchronous request. The container waits for each method but `onStartAsync`. */
export interface AsyncListener {
  /** The response is about to end; it can still be written to. */
  onComplete?(event: AsyncEvent): void | Promise<void>;
  /** Call `complete` or `dispatch` here, or the client gets 500. */
  onTimeout?(event: AsyncEvent): void | Promise<void>;
  /** An error was thrown, or the client went away. */
  onError?(event: AsyncEvent): void | Promise<void>;
  /** A new cycle starts. Add the listener again to follow that one too. */
  onStartAsync?(event: AsyncEvent): void;
}

/** What an `AsyncListener` receives. */
export class AsyncEvent {
  constructor(
    private readonly context: AsyncContext,
    private readonly request: ServletRequest | null = null,
    private readonly response: ServletResponse | null = null,
    private readonly throwable: unknown = null,
  ) {}

  getAsyncContext(): AsyncContext {
    return this.context;
  }

  getSuppliedRequest(): ServletRequest | null {
    return this.request;
  }

  getSuppliedResponse(): ServletResponse | null {
    return this.response;
  }

  getThrowable(): unknown {
    return this.throwable;
  }
}
