import type { AsyncContext } from '../api/async';
import { RequestDispatcher } from '../api/dispatcher';
import { HttpServletRequestWrapper } from '../api/http-request-wrapper';
import type { HttpServletRequest, ServletRequest } from '../api/request';
import type { HttpServletResponse, ServletResponse } from '../api/response';

/** `startAsync()` alone would hand out the container's response, and the body would bypass the capture. */
export class StagedRequest extends HttpServletRequestWrapper {
  readonly #response: HttpServletResponse;
  #redirected: AsyncContext | null = null;

  constructor(request: HttpServletRequest, response: HttpServletResponse) {
    super(request);
    this.#response = response;
  }

  override startAsync(request?: ServletRequest, response?: ServletResponse): AsyncContext {
    this.#redirected = null;
    if (request && response) return super.startAsync(request, response);
    const context = super.startAsync(this, this.#response);
    const uri = this.getAttribute<string>(RequestDispatcher.FORWARD_REQUEST_URI);
    return uri === null
      ? context
      : (this.#redirected = dispatchingTo(uri.slice(this.getContextPath().length), context));
  }

  override getAsyncContext(): AsyncContext {
    return this.#redirected ?? super.getAsyncContext();
  }
}

/** Section 2.3.3.3: after a forward and a plain `startAsync()`, `dispatch()` returns to where the request first went. */
function dispatchingTo(home: string, context: AsyncContext): AsyncContext {
  return new Proxy(context, {
    get(target, name): unknown {
      const member: unknown = Reflect.get(target, name);
      if (typeof member !== 'function') return member;
      return (...args: unknown[]): unknown => member.apply(target, name === 'dispatch' && !args[0] ? [home] : args);
    },
  });
}
