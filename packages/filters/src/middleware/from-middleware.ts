import { inspect } from 'node:util';
import {
  DeploymentError,
  IllegalStateException,
  type Filter,
  type FilterChain,
  type HttpServletRequest,
  type HttpServletResponse,
} from 'servletry';
import { membersOf, mergeVary } from 'servletry/internal/http';
import { middlewareRequest, type MiddlewareRequest } from './middleware-request';
import { MiddlewareResponse } from './middleware-response';

/** Connect or Express middleware. One that is typed for Node's or Express's own objects is accepted too. */
export type Middleware<Request = MiddlewareRequest, Response = MiddlewareResponse> = (
  req: Request,
  res: Response,
  next: (error?: unknown) => void,
) => unknown;

/**
 * Makes a filter of middleware that sets headers or answers early, such as `helmet()` and `cors()`. The middleware
 * cannot read the request's body, rewrite the response's body, or change the request that servlets see.
 */
export function fromMiddleware<Request = MiddlewareRequest, Response = MiddlewareResponse>(
  middleware: Middleware<Request, Response>,
): Filter {
  return new MiddlewareFilter(middleware as Middleware);
}

class MiddlewareFilter implements Filter {
  constructor(private readonly middleware: Middleware) {}

  init(): void {
    const { middleware } = this;
    if (typeof middleware === 'function' && middleware.length < 4) return;
    const message = `fromMiddleware was given ${inspect(middleware, { depth: 0 })}, which is not middleware.`;
    const remedy = 'Pass a function of (req, res, next), such as helmet(). For error handlers, use "errorPages".';
    throw new DeploymentError([{ code: 'INVALID_OPTION', message, remedy }]);
  }

  async doFilter(request: HttpServletRequest, response: HttpServletResponse, chain: FilterChain): Promise<void> {
    let res: MiddlewareResponse | null;
    try {
      res = await this.run(request, response);
    } catch (error) {
      return refuseOrThrow(error, response);
    }
    if (!res) return;
    if (Object.hasOwn(res, 'write') || Object.hasOwn(res, 'end')) {
      throw new IllegalStateException(
        `The middleware ${this.middleware.name} replaces res.write or res.end, but under fromMiddleware it cannot see the servlet's body. Use a stock filter or ContentCachingResponseWrapper`,
      );
    }
    for (const [name, value] of Object.entries(res.locals)) request.setAttribute(name, value);
    await chain.doFilter(request, response);
  }

  /** Resolves to the middleware's response when it calls `next`, or to `null` when there is nothing left to do. */
  private run(request: HttpServletRequest, response: HttpServletResponse): Promise<MiddlewareResponse | null> {
    return new Promise((resolve, reject) => {
      let waiting = true;
      const stop = (): void => resolve(null);
      const res = new MiddlewareResponse(response, localsOf(request), stop);
      const next = (error?: unknown): void => {
        if (!waiting) return;
        waiting = false;
        keepHeaders(res, response);
        // Express reads these two words as "skip ahead".
        if (error && error !== 'route' && error !== 'router') reject(error);
        else resolve(res);
      };
      const fail = (err: unknown): void => {
        if (waiting && !res.writableEnded) next(err || new Error('The middleware failed without a reason'));
        else request.getServletContext().log('Middleware failed after it had finished with the request', err);
      };
      response.afterCompletion(({ aborted }) => {
        if (!aborted) res.emit('finish');
        res.emit('close');
      });
      try {
        Promise.resolve(this.middleware(middlewareRequest(request), res, next)).catch(fail);
      } catch (error) {
        fail(error);
      }
      if (!waiting || res.writableEnded) return;
      if (request.signal.aborted) stop();
      else request.signal.addEventListener('abort', stop, { once: true });
    });
  }
}

/** All the middleware of a request shares one `res.locals`. */
function localsOf(request: HttpServletRequest): Record<string, unknown> {
  const name = 'servletry.filters.locals';
  if (request.getAttribute(name) === null) request.setAttribute(name, {});
  return request.getAttribute(name)!;
}

/** In Express, the headers of middleware are on error responses too. */
function keepHeaders(res: MiddlewareResponse, response: HttpServletResponse): void {
  const names = res.getHeaderNames().filter((name) => !/^(content-(?!security)|etag$|last-modified$)/.test(name));
  const headers = names.map((name) => [name, response.getHeaders(name)] as const);
  response.beforeCommit(() => {
    for (const [name, lines] of headers) {
      if (name === 'vary') mergeVary(response, membersOf(lines));
      else if (response.getStatus() >= 400 && !response.containsHeader(name)) res.setHeader(name, lines);
    }
    // Middleware replaces writeHead to learn when the headers leave.
    if (Object.hasOwn(res, 'writeHead')) res.writeHead(res.statusCode);
  });
}

/** An error that names a 4xx status is Express's way to refuse a request. */
function refuseOrThrow(error: unknown, response: HttpServletResponse): void {
  const { status, statusCode, expose, message } = error as Record<string, unknown>;
  const code = Number(status ?? statusCode);
  if (!Number.isInteger(code) || code < 400 || code > 499 || response.isCommitted()) throw error;
  response.sendError(code, expose === true ? String(message) : null);
}
