import { ServletException } from '../errors/exceptions';
import type { HttpServletRequest } from './request';
import type { HttpServletResponse } from './response';
import { scopeOf } from './response-scope';
import { GenericServlet, type Servlet } from './servlet';

const HANDLERS = {
  GET: 'doGet',
  HEAD: 'doHead',
  POST: 'doPost',
  PUT: 'doPut',
  PATCH: 'doPatch',
  DELETE: 'doDelete',
  TRACE: 'doTrace',
} as const;

/** Sends each HTTP method to its own handler. One that is not overridden answers 405. */
export abstract class HttpServlet extends GenericServlet {
  service(req: HttpServletRequest, resp: HttpServletResponse): void | Promise<void> {
    if (!req.getMethod || !resp.sendError) {
      throw new ServletException('An HttpServlet needs HttpServletRequestWrapper and HttpServletResponseWrapper, not the plain wrappers');
    }
    const method = req.getMethod();
    let result: void | Promise<void>;
    switch (method) {
      case 'GET':
      case 'HEAD': {
        const answer = (lastModified: number): void | Promise<void> => {
          if (isNotModified(lastModified, req, resp)) return resp.setStatus(304);
          return method === 'GET' ? this.doGet(req, resp) : this.doHead(req, resp);
        };
        const lastModified = this.getLastModified(req);
        result = typeof lastModified === 'number' ? answer(lastModified) : Promise.resolve(lastModified).then(answer);
        break;
      }
      case 'POST':
        result = this.doPost(req, resp);
        break;
      case 'PUT':
        result = this.doPut(req, resp);
        break;
      case 'PATCH':
        result = this.doPatch(req, resp);
        break;
      case 'DELETE':
        result = this.doDelete(req, resp);
        break;
      case 'OPTIONS':
        result = this.doOptions(req, resp);
        break;
      case 'TRACE':
        result = this.doTrace(req, resp);
        break;
      default:
        return resp.sendError(501, `The method ${method} is not implemented`);
    }
    if (this.service === HttpServlet.prototype.service || !(result instanceof Promise)) return result;
    // An override that is ported from Java calls super.service() and drops its promise.
    return scopeOf(req)?.track('super.service', result) ?? result;
  }

  protected doGet(req: HttpServletRequest, resp: HttpServletResponse): void | Promise<void> {
    refuseMethod(this, req, resp);
  }

  /** Runs `doGet`. The container counts the body for Content-Length and drops it. */
  protected doHead(req: HttpServletRequest, resp: HttpServletResponse): void | Promise<void> {
    return this.doGet(req, resp);
  }

  protected doPost(req: HttpServletRequest, resp: HttpServletResponse): void | Promise<void> {
    refuseMethod(this, req, resp);
  }

  protected doPut(req: HttpServletRequest, resp: HttpServletResponse): void | Promise<void> {
    refuseMethod(this, req, resp);
  }

  protected doPatch(req: HttpServletRequest, resp: HttpServletResponse): void | Promise<void> {
    refuseMethod(this, req, resp);
  }

  protected doDelete(req: HttpServletRequest, resp: HttpServletResponse): void | Promise<void> {
    refuseMethod(this, req, resp);
  }

  /** Lists the overridden handlers in `Allow`. */
  protected doOptions(_req: HttpServletRequest, resp: HttpServletResponse): void | Promise<void> {
    resp.setHeader('Allow', allowedMethods(this).join(', '));
  }

  /** Answers 405, as Tomcat does by default: an echo of the request would expose its cookies. */
  protected doTrace(req: HttpServletRequest, resp: HttpServletResponse): void | Promise<void> {
    refuseMethod(this, req, resp);
  }

  /** When the resource last changed, in milliseconds since 1970, or -1. It answers If-Modified-Since with 304. */
  protected getLastModified(_req: HttpServletRequest): number | Promise<number> {
    return -1;
  }
}

/** The methods whose handlers a servlet overrides, with HEAD and OPTIONS. */
export function allowedMethods(servlet: Servlet): string[] {
  if (!(servlet instanceof HttpServlet)) return ['OPTIONS'];
  const overrides = (name: (typeof HANDLERS)[keyof typeof HANDLERS]): boolean =>
    servlet[name] !== HttpServlet.prototype[name];
  const implemented = Object.entries(HANDLERS).filter(
    ([method, name]) => overrides(name) || (method === 'HEAD' && overrides('doGet')),
  );
  return [...implemented.map(([method]) => method), 'OPTIONS'];
}

export function refuseMethod(servlet: Servlet, req: HttpServletRequest, resp: HttpServletResponse): void {
  resp.setHeader('Allow', allowedMethods(servlet).join(', '));
  resp.sendError(405, `The method ${req.getMethod()} is not supported by this URL`);
}

function isNotModified(lastModified: number, req: HttpServletRequest, resp: HttpServletResponse): boolean {
  if (!(lastModified >= 0)) return false;
  const type = req.getDispatcherType();
  // The request's condition is about the whole resource, not about a fragment or an error page.
  if (type === 'INCLUDE' || type === 'ERROR') return false;
  // RFC 9110, section 13.1.3: If-None-Match takes precedence.
  if (req.getHeader('If-None-Match') === null && modifiedSince(req) >= lastModified - (lastModified % 1000)) {
    return true;
  }
  if (!resp.containsHeader('Last-Modified')) resp.setDateHeader('Last-Modified', lastModified);
  return false;
}

function modifiedSince(req: HttpServletRequest): number {
  try {
    return req.getDateHeader('If-Modified-Since');
  } catch {
    return -1;
  }
}
