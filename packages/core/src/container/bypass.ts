import type { HttpServletRequest } from '../api/request';
import type { HttpServletResponse } from '../api/response';
import type { RequestScope } from './request-scope';

/** A servlet with a method under this key may word the answer to a request that was refused before its filters. */
export const ANSWER_REFUSAL = Symbol('answer refusal');

interface AnswersRefusals {
  /** False leaves it to the error pages. No security check has run, so it must call no application code. */
  [ANSWER_REFUSAL]?(request: HttpServletRequest, response: HttpServletResponse, error: unknown): boolean;
}

/** The container answers this request itself, so its filters get no `doFilter`. */
export function tellBypassedFilters(scope: RequestScope): void {
  for (const { instance, label } of scope.runtime.routing.filters.chainFor(scope.match, 'REQUEST')) {
    try {
      instance?.onBypass?.(scope.request, scope.response);
    } catch (error) {
      scope.logError(error, `onBypass of ${label} failed`);
    }
  }
}

export function servletAnswers({ servlet, request, response }: RequestScope, error: unknown): boolean {
  return (servlet.instance as AnswersRefusals | null)?.[ANSWER_REFUSAL]?.(request, response, error) ?? false;
}
