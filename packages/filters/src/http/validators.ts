import { createHash } from 'node:crypto';
import type { HttpServletRequest, HttpServletResponse } from 'servletry';
import { evaluatePreconditions, isRead, validatorsOf } from 'servletry/internal/http';

/** A strong tag for these bytes. */
export async function entityTagOf(chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of chunks) hash.update(chunk);
  return `"${hash.digest('hex').slice(0, 32)}"`;
}

/** What the conditions of a read make of a 200, given its validators. `null` if it stands. */
export function conditionalStatus(request: HttpServletRequest, response: HttpServletResponse): 304 | 412 | null {
  if (response.getStatus() !== 200 || !isRead(request.getMethod())) return null;
  return evaluatePreconditions(request, validatorsOf(response), true);
}

export function answerConditions(request: HttpServletRequest, response: HttpServletResponse): void {
  const status = conditionalStatus(request, response);
  if (status === 304) response.setStatus(304);
  else if (status === 412) response.sendError(412);
}
