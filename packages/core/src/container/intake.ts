import type { Exchange } from '../adapter/exchange';
import { ERROR_PAGE_TYPE, renderErrorPage } from '../http/error-page';
import { allHeaders, findHeader } from '../http/header-list';
import { encodePath, escapeUrl } from '../http/paths';
import type { ServletMatch } from '../mapping/servlet-mapper';
import { parseTarget, type RequestTarget } from '../request/target';
import { messageOf } from '../support/describe';
import type { Runtime } from './runtime';

/** A request that belongs to the application. */
export interface Arrival {
  readonly target: RequestTarget;
  /** The canonical path within the context. */
  readonly path: string;
  readonly match: ServletMatch;
}

/** Maps a request, or answers it if it never reaches the application. */
export function receive(exchange: Exchange, { deployment, routing }: Runtime): Arrival | null {
  if (exchange.target === '*' && exchange.method === 'OPTIONS') {
    return answer(exchange, 200, ['Allow', 'GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS']);
  }
  const codings =
    findHeader(exchange.rawHeaders, 'Transfer-Encoding') < 0
      ? 'chunked'
      : allHeaders(exchange.rawHeaders, 'Transfer-Encoding').join();
  if (codings.toLowerCase() !== 'chunked') {
    return answerWithError(exchange, 501, `The Transfer-Encoding ${JSON.stringify(codings)} is not implemented`);
  }
  let target: RequestTarget;
  try {
    target = parseTarget(exchange, deployment.allowEncodedSlashes);
  } catch (error) {
    return answerWithError(exchange, 400, messageOf(error));
  }
  const { contextPath } = deployment;
  const path = target.path.slice(contextPath.length);
  if (!target.path.startsWith(contextPath) || (path !== '' && path[0] !== '/'))
    return answerWithError(exchange, 404, null);
  if (deployment.forwardedPrefix) target = behindPrefix(target, exchange.connection().forwardedPrefix, contextPath);
  const match = routing.servlets.match(path);
  // As in Tomcat, only a servlet at /* takes the context path without its slash.
  if (path === '' && match.mapping.kind !== 'PATH') {
    const query = target.query === null ? '' : `?${escapeUrl(Buffer.from(target.query, 'latin1').toString())}`;
    return answer(exchange, 302, ['Location', `${target.prefix ?? encodePath(contextPath)}/${query}`]);
  }
  return { target, path, match };
}

/** As in Spring, the prefix replaces the context path. */
function behindPrefix(target: RequestTarget, prefix: string | null | undefined, contextPath: string): RequestTarget {
  if (prefix == null) return target;
  const own = encodePath(contextPath);
  const isPlain = `${target.uri}/`.startsWith(`${own}/`);
  const rest = isPlain ? target.uri.slice(own.length) : encodePath(target.path.slice(contextPath.length));
  return { ...target, uri: prefix + rest, prefix };
}

export function answerWithError(exchange: Exchange, status: number, message: string | null): null {
  const headers = ['Content-Type', ERROR_PAGE_TYPE, 'X-Content-Type-Options', 'nosniff'];
  return answer(exchange, status, headers, renderErrorPage(status, message));
}

function answer(exchange: Exchange, status: number, headers: string[], body = ''): null {
  exchange.writeHead(status, [...headers, 'Content-Length', String(Buffer.byteLength(body))]);
  exchange.end(exchange.method === 'HEAD' || body === '' ? undefined : body);
  return null;
}
