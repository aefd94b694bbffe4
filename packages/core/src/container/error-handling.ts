import { RequestDispatcher } from '../api/dispatcher';
import type { ErrorPage } from '../deployment/deployment';
import { ClientAbortException, ServletException, UnavailableException } from '../errors/exceptions';
import { LocatedError } from '../errors/located-error';
import { causesOf, refusalOf } from '../errors/refusal';
import { ERROR_PAGE_TYPE, renderErrorPage } from '../http/error-page';
import { escapeUrl } from '../http/paths';
import { messageOf } from '../support/describe';
import { lazy } from '../support/memoize';
import { Calls, type Failure } from './calls';
import { tellBypassedFilters } from './chain';
import { unavailableSeconds } from './managed';
import type { RequestScope } from './request-scope';

const dispatching = lazy(() => require('./dispatch') as typeof import('./dispatch'));

/** What went wrong, as an error page needs it. */
interface Trouble {
  readonly status: number;
  /** Safe to show to the client. */
  readonly message: string | null;
  readonly failure: Failure | null;
}

/** Answers an uncaught error, or a `sendError`, with its error page. Section 10.9 of the specification. */
export async function showError(scope: RequestScope, thrown: Failure | null): Promise<void> {
  const { response } = scope;
  const failure = thrown ?? (response.body.failure && { error: response.body.failure });
  if (!failure && !response.sentError) return;
  if (failure) reportFailure(scope, failure.error);
  if (response.body.frozen) return response.body.cutOff();

  const trouble = failure
    ? troubleOf(scope, failure)
    : { status: response.getStatus(), message: response.sentError!.message, failure };
  response.head.status = trouble.status;
  if (!scope.calls.reachedComponent) {
    tellBypassedFilters(scope);
    if (
      failure &&
      trouble.status < 500 &&
      scope.servlet.info.hooks?.answerRefusal(scope.request, response, failure.error)
    )
      return;
  }
  const page = scope.clientIsGone ? undefined : choosePage(scope.deployment.errorPages, trouble);
  if (page && (await showOwnPage(scope, page, trouble))) return;
  if (response.body.frozen) return response.body.cutOff();
  showBuiltInPage(scope, trouble);
}

/** Logs an error at the level that it deserves: a client's mistake or departure is no fault of the application. */
export function reportFailure(scope: RequestScope, error: unknown): void {
  const { logger } = scope.runtime;
  const fields = { ...scope.log.fields(), err: error };
  const refusal = refusalOf(error);
  if (isClientAbort(scope, error)) logger.debug(fields, 'The client went away');
  else if (refusal && refusal.status < 500) logger.debug(fields, `Request refused: ${refusal.message}`);
  else if (error instanceof UnavailableException) logger.warn(fields, `A servlet is unavailable: ${error.message}`);
  else logger.error(fields, `Request failed: ${messageOf(error)}`);
}

function isClientAbort(scope: RequestScope, error: unknown): boolean {
  if (!scope.clientIsGone && !scope.response.body.failed) return false;
  return causesOf(error).some((cause) => cause instanceof ClientAbortException || cause.name === 'AbortError');
}

function troubleOf({ response }: RequestScope, failure: Failure): Trouble {
  const { error } = failure;
  if (error instanceof UnavailableException) {
    if (!error.isPermanent()) response.head.put('Retry-After', String(unavailableSeconds(error)), true);
    return { status: error.isPermanent() ? 404 : 503, message: null, failure: null };
  }
  return { status: 500, message: null, ...refusalOf(error), failure };
}

function choosePage(pages: readonly ErrorPage[], { status, failure }: Trouble): ErrorPage | undefined {
  const forStatus = pages.find((page) => page.status === status);
  const error = failure?.error;
  const suspects =
    error instanceof LocatedError ? [error.cause, rootCause(error.cause), error] : [error, rootCause(error)];
  const forError =
    failure && suspects.reduce<ErrorPage | undefined>((page, one) => page ?? pageForClass(pages, one), undefined);
  // For a status such as 413, its own page is more specific than a page for the exception's class.
  const chosen = status === 500 ? (forError ?? forStatus) : (forStatus ?? forError);
  return chosen ?? pages.find((page) => page.status === undefined && page.exception === undefined);
}

function pageForClass(pages: readonly ErrorPage[], error: unknown): ErrorPage | undefined {
  if (error instanceof Object) {
    for (let prototype = Object.getPrototypeOf(error); prototype; prototype = Object.getPrototypeOf(prototype)) {
      const page = pages.find(({ exception }) => exception?.prototype === prototype);
      if (page) return page;
    }
  }
  // Error stands for Java's Throwable, so it takes thrown strings and errors from other realms too.
  return error instanceof Error ? undefined : pages.find(({ exception }) => exception === Error);
}

function rootCause(error: unknown): unknown {
  return (error instanceof ServletException ? error.getRootCause() : null) ?? error;
}

/** Resolves to false if the page itself fails. */
async function showOwnPage(scope: RequestScope, page: ErrorPage, trouble: Trouble): Promise<boolean> {
  const { request, response } = scope;
  const error = trouble.failure && rootCause(trouble.failure.error);
  const attributes = {
    [RequestDispatcher.ERROR_STATUS_CODE]: trouble.status,
    [RequestDispatcher.ERROR_MESSAGE]: trouble.message ?? (trouble.failure ? messageOf(trouble.failure.error) : ''),
    [RequestDispatcher.ERROR_EXCEPTION]: error,
    [RequestDispatcher.ERROR_EXCEPTION_TYPE]: error?.constructor,
    [RequestDispatcher.ERROR_METHOD]: request.getMethod(),
    [RequestDispatcher.ERROR_REQUEST_URI]: request.getRequestURI(),
    [RequestDispatcher.ERROR_QUERY_STRING]: request.getQueryString(),
    [RequestDispatcher.ERROR_SERVLET_NAME]: scope.resolution.match.getServletName(),
  };
  for (const [name, value] of Object.entries(attributes)) request.setAttribute(name, value);
  request.content.forgetUploadFailure();
  response.discardBody();
  scope.asyncBlocker = 'an error page';

  let failure: Failure | null = null;
  const call = scope.calls.run('', () =>
    dispatching().dispatch(scope, 'ERROR', dispatching().targetOf(page.location)!, request, response),
  );
  await Calls.always(call, (result) => void (failure = result));
  const problem = (failure as Failure | null) ?? (response.body.failure && { error: response.body.failure });
  if (problem && !isClientAbort(scope, problem.error))
    scope.log.error(problem.error, `The error page ${page.location} failed`);
  else if (response.sentError) {
    scope.runtime.logger.warn(
      scope.log.fields(),
      `The error page ${page.location} itself answered ${response.getStatus()}`,
    );
  }
  return !problem && !response.sentError;
}

function showBuiltInPage(scope: RequestScope, trouble: Trouble): void {
  const { status, message, failure } = trouble;
  const { response, exchange, steps } = scope;
  response.discardBody();
  const { head, body } = response;
  head.status = status;
  head.put('Content-Language', null, true);
  body.opened = true;
  if (status < 400) return;
  // Send no page: a body needs 100 Continue first, and the client would then upload all of its own.
  if (exchange.awaitsContinue)
    return head.put('X-Error-Message', message?.replace(/[^ -~]+/g, escapeUrl) ?? null, true);
  const explained = steps && (failure || status === 404) ? explain(scope, trouble) : null;
  // The application's own policy might keep out the page's styles.
  if (explained) head.put('Content-Security-Policy', "default-src 'none'; style-src 'unsafe-inline'", true);
  const page = explained ?? renderErrorPage(status, message);
  head.setContentType(ERROR_PAGE_TYPE);
  head.put('X-Content-Type-Options', 'nosniff', true);
  body.bufferSize = Infinity;
  body.write(page);
}

/** `null` if the error is too odd to describe, as one with a getter that throws is. */
function explain(scope: RequestScope, trouble: Trouble): string | null {
  const { renderExplanation } = require('./development/page') as typeof import('./development/page');
  try {
    return renderExplanation(scope, trouble.status, trouble.message, trouble.failure);
  } catch (error) {
    scope.log.error(error, 'The error could not be explained');
    return null;
  }
}
