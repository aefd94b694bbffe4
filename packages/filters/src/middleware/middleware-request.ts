import type { IncomingHttpHeaders } from 'node:http';
import { parse, type ParsedUrlQuery } from 'node:querystring';
import { IllegalStateException, type HttpServletRequest } from 'servletry';

/** The request as middleware sees it: the part of Node's and Express's that needs no body. */
export interface MiddlewareRequest {
  readonly method: string;
  readonly url: string;
  readonly originalUrl: string;
  readonly path: string;
  readonly query: ParsedUrlQuery;
  readonly headers: IncomingHttpHeaders;
  readonly httpVersion: string;
  readonly hostname: string;
  readonly protocol: string;
  readonly secure: boolean;
  readonly ip: string;
  readonly socket: { readonly remoteAddress: string; readonly remotePort: number; readonly encrypted: boolean };
  /** The request behind this view, for setting attributes. */
  readonly servletRequest: HttpServletRequest;
  get(name: string): string | undefined;
  header(name: string): string | undefined;
}

function refuseBody(): never {
  throw new IllegalStateException(
    'Middleware under fromMiddleware cannot read the request body. Use req.json(), req.text() or getParameter in a filter',
  );
}

export function middlewareRequest(request: HttpServletRequest): MiddlewareRequest {
  const path = request.getRequestURI();
  const query = request.getQueryString();
  const url = query === null ? path : `${path}?${query}`;
  const headers: Record<string, string> = Object.fromEntries(
    request.getHeaderNames().map((name) => [name, request.getHeaders(name).join(name === 'cookie' ? '; ' : ', ')]),
  );
  const get = (name: string): string | undefined => {
    const key = name.toLowerCase().replace(/^referrer$/, 'referer');
    return Object.hasOwn(headers, key) ? headers[key] : undefined;
  };
  const ip = request.getRemoteAddr();
  const socket = { remoteAddress: ip, remotePort: request.getRemotePort(), encrypted: request.isSecure() };
  const view: MiddlewareRequest = {
    method: request.getMethod(),
    url,
    originalUrl: url,
    path,
    query: parse(query ?? '', '&', '=', { maxKeys: 0 }),
    headers,
    httpVersion: request.getProtocol().replace('HTTP/', ''),
    hostname: request.getServerName(),
    protocol: request.getScheme(),
    secure: request.isSecure(),
    ip,
    socket,
    servletRequest: request,
    get,
    header: get,
  };
  const asStream = { on: refuseBody, once: refuseBody, pipe: refuseBody, read: refuseBody, readable: true };
  return Object.assign(view, asStream, { connection: socket, [Symbol.asyncIterator]: refuseBody });
}
