import { parseHttpDate } from './dates';
import type { RequestFields, ResponseFields } from './messages';
import { isRead } from './methods';

/** What tells one version of a resource from another. */
export interface Validators {
  /** As in the ETag header. A bare tag counts as quoted. */
  readonly etag: string | null;
  /** Milliseconds since 1970. */
  readonly lastModified: number | null;
}

const ENTITY_TAG = /(?:W\/)?"[^"]*"|[^\s,]+/g;

/** The validators that a response's headers declare. */
export function validatorsOf(response: ResponseFields): Validators {
  const date = response.getHeader('Last-Modified');
  return { etag: response.getHeader('ETag'), lastModified: date === null ? null : parseHttpDate(date) };
}

/**
 * The status that a request's conditions call for, by RFC 9110, section 13.2.2, or `null` to carry on.
 * @param ignoresIfMatch For a filter that judges a response after the servlet, which may have had other tags.
 */
export function evaluatePreconditions(
  req: RequestFields,
  validators: Validators,
  ignoresIfMatch = false,
): 304 | 412 | null {
  const { etag, lastModified } = validators;
  const ifMatch = ignoresIfMatch ? null : tagsIn(req, 'If-Match');
  if (ifMatch) {
    if (!ifMatch.some((tag) => tag === '*' || matchesStrongly(tag, etag))) return 412;
  } else if (isModifiedSince(req.getHeader('If-Unmodified-Since'), lastModified) === true) return 412;

  const reads = isRead(req.getMethod());
  const ifNoneMatch = tagsIn(req, 'If-None-Match');
  if (ifNoneMatch) {
    if (!ifNoneMatch.some((tag) => tag === '*' || matchesWeakly(tag, etag))) return null;
    return reads ? 304 : 412;
  }
  return reads && isModifiedSince(req.getHeader('If-Modified-Since'), lastModified) === false ? 304 : null;
}

/** False if If-Range names another version, so that the client needs the whole of this one (section 13.1.5). */
export function isRangeCurrent(req: RequestFields, { etag, lastModified }: Validators): boolean {
  const condition = req.getHeader('If-Range');
  if (condition === null) return true;
  const date = parseHttpDate(condition);
  if (date === null) return matchesStrongly(condition, etag);
  return lastModified !== null && date === wholeSeconds(lastModified);
}

/** The entity tags that a conditional header lists, or `null` without that header. */
export function tagsIn(req: RequestFields, header: string): string[] | null {
  if (req.getHeader(header) === null) return null;
  return req.getHeaders(header).join(',').match(ENTITY_TAG) ?? [];
}

function matchesStrongly(tag: string, etag: string | null): boolean {
  return matchesWeakly(tag, etag) && !tag.startsWith('W/') && !etag?.startsWith('W/');
}

function matchesWeakly(tag: string, etag: string | null): boolean {
  return etag !== null && opaquePart(tag) === opaquePart(etag);
}

function opaquePart(tag: string): string {
  return tag.replace(/^(?:W\/)?"(.*)"$/, '$1');
}

/** `null` if either date is missing or invalid: the condition is then ignored. */
function isModifiedSince(header: string | null, lastModified: number | null): boolean | null {
  const date = header === null ? null : parseHttpDate(header);
  return date === null || lastModified === null ? null : wholeSeconds(lastModified) > date;
}

function wholeSeconds(time: number): number {
  return Math.floor(time / 1000) * 1000;
}

/** Quotes a bare tag. */
export function quoteETag(tag: string): string {
  return /^(W\/)?".*"$/s.test(tag) ? tag : `"${tag}"`;
}
