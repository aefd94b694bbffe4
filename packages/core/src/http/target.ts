import { IllegalArgumentException } from '../errors/exceptions';
import { findHeader } from './header-list';
import { canonicalPath, encodePath } from './paths';

const ABSOLUTE_FORM = /^https?:\/\/([^/?#]*)(.*)$/i;
const AUTHORITY = /^(\[[\da-f:.]+\]|[\w.~-]+)(?::(\d{0,5}))?$/i;

/** What a request asks for. */
export interface RequestTarget {
  /** The path as it was sent. */
  readonly uri: string;
  readonly query: string | null;
  /** The canonical path, context path included. */
  readonly path: string;
  /** The host and port that the client named, or empty. */
  readonly authority: string;
  /** What a proxy's client knows as the context path. `uri` then starts with it. */
  readonly prefix: string | null;
}

/** Nearly every request names the same host, so the last good one need not be checked again. */
let lastGoodAuthority = '';

/** @throws IllegalArgumentException with the reason for a 400 */
export function parseTarget(
  target: string,
  rawHeaders: readonly string[],
  allowEncodedSlashes: boolean,
): RequestTarget {
  const host = findHeader(rawHeaders, 'Host');
  if (host >= 0 && findHeader(rawHeaders, 'Host', host + 2) >= 0) {
    throw new IllegalArgumentException('The request has more than one Host header');
  }
  let authority = host < 0 ? '' : rawHeaders[host + 1]!;
  const absolute = target[0] === '/' ? null : ABSOLUTE_FORM.exec(target);
  if (absolute) {
    // RFC 9112, section 3.2.2: the target's host replaces the Host header.
    authority = absolute[1]!;
    target = absolute[2]!.startsWith('/') ? absolute[2]! : `/${absolute[2]}`;
  }
  if (authority !== lastGoodAuthority && authority !== '') {
    if (!splitAuthority(authority)) throw new IllegalArgumentException('The Host header is not a valid host and port');
    lastGoodAuthority = authority;
  }
  const mark = target.indexOf('?');
  const uri = mark < 0 ? target : target.slice(0, mark);
  const query = mark < 0 ? null : target.slice(mark + 1);
  if (query?.includes('#')) throw new IllegalArgumentException('The query has a fragment');
  return { uri, query, path: canonicalPath(uri, allowEncodedSlashes), authority, prefix: null };
}

export function splitAuthority(authority: string): { name: string; port: number | null } | null {
  const [, name, port] = AUTHORITY.exec(authority) ?? [];
  if (name === undefined || Number(port) > 65535) return null;
  return { name, port: port ? Number(port) : null };
}

/** The URL of a request, without its query, and without the port if that is the scheme's own. */
export function requestUrl(scheme: string, name: string, port: number, uri: string): string {
  return `${scheme}://${name}${port === (scheme === 'https' ? 443 : 80) ? '' : `:${port}`}${uri}`;
}

/** As in Spring, a proxy's prefix replaces the context path. */
export function behindPrefix(
  target: RequestTarget,
  prefix: string | null | undefined,
  contextPath: string,
): RequestTarget {
  if (prefix == null) return target;
  const own = encodePath(contextPath);
  const isPlain = `${target.uri}/`.startsWith(`${own}/`);
  const rest = isPlain ? target.uri.slice(own.length) : encodePath(target.path.slice(contextPath.length));
  return { ...target, uri: prefix + rest, prefix };
}
