import { HttpServletRequest, HttpServletResponse, type HttpSession, type Principal } from 'servletry';
import { evaluatePreconditions, isRead, quoteETag } from 'servletry/internal/http';
import type { HandlerCall } from '../dispatch/handler-call';
import { localeOf } from '../i18n/locale-resolvers';
import { contextSpec, contextType, createBinding, defineSpec, type ContextBinding, type ContextType } from './binding';
import { DataBinder } from './data-binder';

const requestSpec = contextSpec('CurrentRequest', (call) => call.request);
const responseSpec = contextSpec('CurrentResponse', (call) => call.response, 'response');
defineSpec(HttpServletRequest, requestSpec);
defineSpec(HttpServletResponse, responseSpec);

/** Binds the request. */
export const CurrentRequest: ContextBinding<HttpServletRequest> = createBinding(requestSpec);

/** Binds the response. A handler that takes it and returns nothing gets no view. */
export const CurrentResponse: ContextBinding<HttpServletResponse> = createBinding(responseSpec);

/** Binds the session, and creates one if there is none. */
export const CurrentSession: ContextBinding<HttpSession> = createBinding(
  contextSpec('CurrentSession', (call) => call.request.getSession()),
);

/** Binds the user who is logged in, or `null`. */
export const CurrentPrincipal: ContextBinding<Principal | null> = createBinding(
  contextSpec('CurrentPrincipal', (call) => call.request.getUserPrincipal()),
);

const localeSpec = contextSpec('CurrentLocale', (call) => localeOf(call.request));
defineSpec(Intl.Locale, localeSpec);

/** Binds the locale that the `LocaleResolver` chooses. With emitted type metadata, the type `Intl.Locale` is enough. */
export const CurrentLocale: ContextBinding<Intl.Locale> = createBinding(localeSpec);

/** How one object of one request is bound and validated. */
export type WebDataBinder = DataBinder;

/** Binds the `WebDataBinder` of an `@InitBinder` method. A first parameter without a binding gets it too. */
export const WebDataBinder: ContextType<WebDataBinder> = contextType(
  DataBinder,
  contextSpec('WebDataBinder', (call) => call.binder),
);

export const exceptionSpec = contextSpec('CurrentException', (call) => call.error);

/** Binds what an `@ExceptionHandler` has caught. A first parameter without a binding gets it too. */
export const CurrentException: ContextBinding<never> = createBinding(exceptionSpec);

/** Lets a handler answer a conditional request before it does the work. */
export interface WebRequest {
  /**
   * True if the response is settled, as 304 or 412, and the handler should return nothing. For GET and HEAD it also
   * sets the ETag and Last-Modified headers.
   */
  checkNotModified(etag: string | null, lastModified?: number | Date): boolean;
  checkNotModified(lastModified: number | Date): boolean;
}

class ConditionalRequest implements WebRequest {
  constructor(private readonly call: HandlerCall) {}

  checkNotModified(first: string | number | Date | null, second?: number | Date): boolean {
    const { request, response } = this.call;
    const etag = typeof first === 'string' ? quoteETag(first) : null;
    const date = Number((typeof first === 'string' ? null : first) ?? second ?? -1);
    const lastModified = date >= 0 ? date : null;
    if (isRead(request.getMethod())) {
      if (etag !== null) response.setHeader('ETag', etag);
      if (lastModified !== null) response.setDateHeader('Last-Modified', lastModified);
    }
    const status = evaluatePreconditions(request, { etag, lastModified });
    if (status !== null) response.setStatus(status);
    return (this.call.settled = status !== null);
  }
}

/** Binds the `WebRequest`. */
export const WebRequest: ContextBinding<WebRequest> = contextType(
  ConditionalRequest,
  contextSpec('WebRequest', (call) => new ConditionalRequest(call)),
);
