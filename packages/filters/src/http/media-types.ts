import { parse } from 'content-type';
import type { HttpServletResponse } from 'servletry';

/** `type/subtype` in lower case; empty if there is no type. */
export function essenceOf(contentType: string | null): string {
  return contentType === null ? '' : parse(contentType, { parameters: false }).type;
}

export function namesCharset(contentType: string | null): boolean {
  return contentType !== null && Boolean(parse(contentType).parameters.charset);
}

/** An event stream has no end to wait for. */
export function isEventStream(response: HttpServletResponse): boolean {
  const type = essenceOf(response.getContentType());
  return type === 'text/event-stream' || type === 'multipart/x-mixed-replace';
}

/** Tests an essence against patterns such as `text/html`, `text/*` and `application/*+json`. */
export function mediaTypeMatcher(patterns: readonly string[]): (essence: string) => boolean {
  const sources = patterns.map((pattern) => pattern.replace(/[.+]/g, '\\$&').replaceAll('*', '[^/]+'));
  const expression = new RegExp(`^(${sources.join('|')})$`, 'i');
  return (essence) => expression.test(essence);
}
