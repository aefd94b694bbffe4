import type { HttpServletRequest, HttpServletResponse } from 'servletry';
import { hostOf } from 'servletry/internal';
import type { HandlerInterceptor } from '../dispatch/handler';
import { MethodArgumentTypeMismatchException } from '../http/exceptions';
import { AcceptHeaderLocaleResolver, localeResolverOf, parseLocale } from './locale-resolvers';

/** Lets a parameter such as `?locale=de` change the client's locale. It needs a session or cookie `LocaleResolver`. */
export class LocaleChangeInterceptor implements HandlerInterceptor {
  #paramName = 'locale';
  #methods: string[] = [];
  #ignoresInvalid = false;

  setParamName(name: string): void {
    this.#paramName = name;
  }

  getParamName(): string {
    return this.#paramName;
  }

  /** Default: all. */
  setHttpMethods(...methods: string[]): void {
    this.#methods = methods.map((method) => method.toUpperCase());
  }

  /** By default, a malformed locale gives 400. */
  setIgnoreInvalidLocale(ignore: boolean): void {
    this.#ignoresInvalid = ignore;
  }

  preHandle(request: HttpServletRequest, response: HttpServletResponse): boolean {
    const text = request.getParameter(this.#paramName);
    if (text === null || (this.#methods.length > 0 && !this.#methods.includes(request.getMethod()))) return true;
    const locale = parseLocale(text);
    const resolver = localeResolverOf(hostOf(request.getServletContext())) ?? new AcceptHeaderLocaleResolver();
    if (locale || text === '') resolver.setLocale(request, response, locale);
    else if (!this.#ignoresInvalid)
      throw new MethodArgumentTypeMismatchException(
        'parameter',
        this.#paramName,
        'must be a locale such as de or de-CH',
      );
    return true;
  }
}
