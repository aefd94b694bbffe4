import { createHash } from 'node:crypto';
import type { HttpServletRequest, HttpServletResponse } from 'servletry';

export const isRead = (request: HttpServletRequest): boolean => ['GET', 'HEAD'].includes(request.getMethod());

/** The quoted parts of a list of entity tags: `W/` plays no part in a weak comparison. */
export const opaqueTags = (header: string): string[] => header.match(/"[^"]*"/g) ?? [];

/** A strong tag for these bytes. */
export async function entityTagOf(chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of chunks) hash.update(chunk);
  return `"${hash.digest('hex').slice(0, 32)}"`;
}

/** What the conditions of a GET or HEAD make of a 200, given its validators. `null` if it stands. */
export function conditionalStatus(request: HttpServletRequest, response: HttpServletResponse): 304 | 412 | null {
  if (response.getStatus() !== 200 || !isRead(request)) return null;
  // A date that is absent or invalid is NaN, and fails both comparisons.
  const modified = Date.parse(response.getHeader('Last-Modified') ?? '');
  if (modified > dateHeader(request, 'If-Unmodified-Since')) return 412;
  const condition = request.getHeaders('If-None-Match').join(',');
  if (condition === '') return modified <= dateHeader(request, 'If-Modified-Since') ? 304 : null;
  if (condition.trim() === '*') return 304;
  const tag = response.getHeader('ETag');
  if (tag === null) return null;
  return condition === tag || opaqueTags(condition).includes(opaqueTags(tag)[0] ?? `"${tag}"`) ? 304 : null;
}

export function answerConditions(request: HttpServletRequest, response: HttpServletResponse): void {
  const status = conditionalStatus(request, response);
  if (status === 304) response.setStatus(304);
  else if (status === 412) response.sendError(412);
}

function dateHeader(request: HttpServletRequest, name: string): number {
  try {
    return request.getHeader(name) === null ? NaN : request.getDateHeader(name);
  } catch {
    return NaN;
  }
}
