import type { HttpServletResponse } from 'servletry';
import { aString, causesOf, checkOptions, refusalOf, type AnyClass, type Problems } from 'servletry/internal/support';
import { ResponseStatusException } from '../http/exceptions';
import { aStatus } from '../http/http-status';
import { applyHeaders, writeProblem } from '../output/body-writer';
import { Annotation } from '../support/annotation';
import type { Handling } from './handler-call';

export interface DeclaredStatus {
  code: number;
  reason?: string;
}

export const responseStatuses = new Annotation<DeclaredStatus>('@ResponseStatus');

export function checkStatus(declared: DeclaredStatus | undefined, owner: string, problems: Problems): void {
  const given = declared && { ...declared, code: declared.code ?? null };
  checkOptions<DeclaredStatus>(`@ResponseStatus on ${owner}`, given, { code: aStatus, reason: aString }, problems);
}

/** The status that an error, or one of its causes, asks for. */
export function statusOf(error: unknown): ResponseStatusException | null {
  for (const cause of causesOf(error)) {
    if (cause instanceof ResponseStatusException) return cause;
    const declared = responseStatuses.ofClass(cause.constructor as AnyClass);
    if (declared) return new ResponseStatusException(declared.code, declared.reason, cause);
  }
  const refusal = refusalOf(error);
  return refusal && new ResponseStatusException(refusal.status, refusal.message, error);
}

/** Drops what describes the body that a failed handler had begun. Other headers stay. */
export function clearBody(response: HttpServletResponse): void {
  // Only `reset` frees the choice between writer and stream.
  const kept = response
    .getHeaderNames()
    .filter((name) => !/^(content-(type|length|disposition|range)|etag|last-modified|accept-ranges)$/i.test(name))
    .map((name) => [name, response.getHeaders(name)] as const);
  response.reset();
  for (const [name, values] of kept) {
    values.forEach((value, index) => (index === 0 ? response.setHeader(name, value) : response.addHeader(name, value)));
  }
}

/** Answers with the status that an error asks for, or throws the error on. */
export function answerWithStatus(handling: Handling, error: unknown, asProblem: boolean): void {
  const { request, response } = handling;
  const status = statusOf(error);
  if (!status || !canRecover(handling)) throw error;
  if (status.getStatusCode() >= 500) {
    request.getServletContext().getLogger().error({ err: error }, `${request.getMethod()} ${handling.path} failed`);
  }
  clearBody(response);
  if (asProblem) return writeProblem(handling, { status: null, headers: status.getHeaders() }, status.getBody());
  applyHeaders(response, status.getHeaders());
  response.sendError(status.getStatusCode(), status.getReason());
}

/** A fragment cannot change the status, so its error belongs to the page that includes it. */
export function canRecover({ request, response }: Pick<Handling, 'request' | 'response'>): boolean {
  return !response.isCommitted() && request.getDispatcherType() !== 'INCLUDE';
}
