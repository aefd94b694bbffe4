import type { HttpServletRequest, HttpServletResponse } from 'servletry';
import { hostOf, type Host } from 'servletry/internal';
import { bundlesOf } from 'servletry/internal/beans';
import type { Problems } from 'servletry/internal/support';
import type { MessageSourceResolvable } from '../binding/field-error';
import { LocaleChangeInterceptor } from './locale-change-interceptor';
import { AcceptHeaderLocaleResolver, localeOf, LocaleResolver, localeResolverOf } from './locale-resolvers';
import { messageSourceOf } from './message-source';

/** What a view has as the attribute `requestContext`, if the application has messages or a `LocaleResolver`. */
export class RequestContext {
  /** @internal */
  constructor(private readonly request: HttpServletRequest) {}

  getLocale(): Intl.Locale {
    return localeOf(this.request);
  }

  /** The text for a code, or for an error of a `BindingResult`, in the request's locale. */
  getMessage(subject: string | MessageSourceResolvable, args: readonly unknown[] = []): string {
    const source = messageSourceOf(hostOf(this.request.getServletContext()));
    return typeof subject === 'string'
      ? source.getMessage(subject, args, this.getLocale())
      : source.getMessage(subject, this.getLocale());
  }
}

/** Whether views need a `RequestContext`. */
export function isLocalized(host: Host): boolean {
  const hasBundle =
    bundlesOf(host.deployment.environment).exists('messages') ||
    host.deployment.environment.containsProperty('spring.messages.basename');
  return hasBundle || localeResolverOf(host) !== undefined || host.find('messageSource') !== undefined;
}

export function exposeLocale(request: HttpServletRequest, response: HttpServletResponse): void {
  const context = new RequestContext(request);
  request.setAttribute('requestContext', context);
  if (!response.isCommitted()) response.setLocale(context.getLocale());
}

/** Finds the slips with which Spring would silently keep the browser's language. */
export function checkLocaleBeans(host: Host, interceptors: readonly object[], problems: Problems): void {
  const resolver = localeResolverOf(host);
  for (const { label, bean } of host.beans()) {
    if (bean instanceof LocaleResolver && bean !== resolver)
      problems.warn(`The @Bean ${label} is not used. Name it "localeResolver".`);
  }
  if (
    interceptors.some((one) => one instanceof LocaleChangeInterceptor) &&
    (!resolver || resolver instanceof AcceptHeaderLocaleResolver)
  ) {
    const remedy = 'Add a @Bean named "localeResolver" that gives a SessionLocaleResolver or a CookieLocaleResolver.';
    problems.add('MISSING_PROVIDER', 'LocaleChangeInterceptor has no LocaleResolver that can keep a locale.', remedy);
  }
}
