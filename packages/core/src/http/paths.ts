import { IllegalArgumentException } from '../errors/exceptions';

/** Section 10.5: only a dispatch can reach these folders. */
export const HIDDEN_PATH = /^\/(?:WEB|META)-INF(?:\/|$)/i;

/** Non-empty segments of harmless characters, none starting with a dot: already canonical, as most paths are. */
const PLAIN_PATH = /^(?:\/[\w!$&'()*+,:=@~-][\w!$&'()*+,.:=@~-]*)*\/?$/;
// eslint-disable-next-line no-control-regex -- control characters are what it looks for
const FORBIDDEN = /[\x00-\x1f\x7f\\]|%(?:[01][\da-f]|7f|5c)/i;
const ESCAPED_SLASH = /%2f/i;

/**
 * The decoded, normalised form of a request's path, by section 3.5.2 of the specification.
 * @param keepsSlashes An escaped slash stays in its segment as `%2F`, in place of being refused.
 * @throws IllegalArgumentException naming what is suspicious about the path
 */
export function canonicalPath(rawPath: string, keepsSlashes = false): string {
  if (rawPath !== '' && PLAIN_PATH.test(rawPath)) return rawPath;
  if (!rawPath.startsWith('/')) refuse('does not start with a slash');
  if (rawPath.includes('#')) refuse('has a fragment');
  if (FORBIDDEN.test(rawPath) || (!keepsSlashes && ESCAPED_SLASH.test(rawPath)))
    refuse('holds a control character, a backslash or an escaped slash');
  const rawSegments = rawPath.slice(1).split('/');
  const segments: string[] = [];
  let trailingSlash = false;
  rawSegments.forEach((raw, index) => {
    const isLast = index === rawSegments.length - 1;
    const semicolon = raw.indexOf(';');
    const decoded = decodeSegment(semicolon < 0 ? raw : raw.slice(0, semicolon));
    const segment = keepsSlashes ? escapeSlashes(decoded) : decoded;
    if (segment === '') {
      if (semicolon >= 0 && !isLast) refuse('has an empty segment with parameters');
      trailingSlash = isLast;
    } else if (segment === '.' || segment === '..') {
      if (raw !== segment) refuse('has a dot segment that is escaped or has parameters');
      if (segment === '..' && segments.pop() === undefined) refuse('leads above the root');
    } else segments.push(segment);
  });
  return `/${segments.join('/')}${trailingSlash && segments.length > 0 ? '/' : ''}`;
}

/** The canonical form of a path given to `getRequestDispatcher`, or `null` if a request could not have it. */
export function dispatchPath(rawPath: string): string | null {
  try {
    return canonicalPath(escapeUrl(rawPath));
  } catch {
    return null;
  }
}

/** Escapes a decoded path, so that it decodes to itself again. */
export function encodePath(path: string): string {
  return path.replace(/[^\w!$&'()*+,./:=@~-]+/g, percentEncode);
}

/** Escapes what a URL cannot hold, and leaves existing escapes alone. */
export function escapeUrl(url: string): string {
  return url.replace(/[^\w!#$%&'()*+,./:;=?@[\]~-]+|%(?![\da-f]{2})/gi, percentEncode);
}

export function percentEncode(text: string): string {
  return Buffer.from(text).toString('hex').toUpperCase().replace(/../g, '%$&');
}

function decodeSegment(raw: string): string {
  try {
    // The HTTP parser hands over unescaped bytes as Latin-1.
    return decodeURIComponent(raw.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`));
  } catch {
    return refuse('has a percent escape that is malformed or not UTF-8');
  }
}

/** Keeps `%2F` escaped. It refuses what would be ambiguous or climb folders once a controller unescapes it. */
function escapeSlashes(segment: string): string {
  if (ESCAPED_SLASH.test(segment)) refuse('has a slash that is escaped twice');
  if (!segment.includes('/')) return segment;
  if (/(?:^|\/)\.\.?(?:\/|$)/.test(segment)) refuse('has a dot segment between escaped slashes');
  return segment.replaceAll('/', '%2F');
}

function refuse(reason: string): never {
  throw new IllegalArgumentException(`The path ${reason}`);
}
