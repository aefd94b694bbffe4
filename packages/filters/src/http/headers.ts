import type { HttpServletResponse } from 'servletry';
import { allowsBody, essenceOf, membersOf } from 'servletry/internal/http';

export function hasCacheDirective(response: HttpServletResponse, directive: string): boolean {
  return membersOf(response.getHeaders('Cache-Control')).some((member) => member.toLowerCase() === directive);
}

export function isEncoded(response: HttpServletResponse): boolean {
  return membersOf(response.getHeaders('Content-Encoding')).some((coding) => coding.toLowerCase() !== 'identity');
}

/** Whether the body is a whole representation, and so can be hashed or rewritten. */
export function hasWholeBody(response: HttpServletResponse): boolean {
  const status = response.getStatus();
  return allowsBody(status) && status !== 206;
}

/** Checksums of the body are wrong once its bytes change. */
export function removeDigests(response: HttpServletResponse): void {
  for (const name of ['Content-Digest', 'Repr-Digest', 'Digest', 'Content-MD5']) response.setHeader(name, null);
}

/** An event stream has no end to wait for. */
export function isEventStream(response: HttpServletResponse): boolean {
  const type = essenceOf(response.getContentType());
  return type === 'text/event-stream' || type === 'multipart/x-mixed-replace';
}
