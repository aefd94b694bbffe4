import { Cookie, UnsupportedOperationException, type HttpServletRequest, type HttpServletResponse } from 'servletry';
import { hostOf, type Host } from 'servletry/internal';

/** Chooses the locale of a request. The bean named `localeResolver` is used. */
export abstract class LocaleResolver {
  abstract resolveLocale(request: HttpServletRequest): Intl.Locale;
  /** `null` goes back to the default. */
  abstract setLocale(request: HttpServletRequest, response: HttpServletResponse, locale: Intl.Locale | null): void;
}

export function localeResolverOf(host: Host): LocaleResolver | undefined {
  return (host.find('localeResolver') ?? host.find(LocaleResolver)) as LocaleResolver | undefined;
}

export function localeOf(request: HttpServletRequest): Intl.Locale {
  return localeResolverOf(hostOf(request.getServletContext()))?.resolveLocale(request) ?? request.getLocale();
}

/** It takes Java's `de_CH` too. `null` for a text that names no locale. */
export function parseLocale(text: string | null | undefined): Intl.Locale | null {
  try {
    return text && text.length < 50
      ? new Intl.Locale(new Intl.Locale(text.trim().replaceAll('_', '-')).baseName)
      : null;
  } catch {
    return null;
  }
}

abstract class ResolverWithDefault extends LocaleResolver {
  protected defaultLocale: Intl.Locale | null = null;

  /** For a client that has chosen none. Without it, Accept-Language decides. */
  setDefaultLocale(locale: Intl.Locale | string): void {
    this.defaultLocale = new Intl.Locale(String(locale).replaceAll('_', '-'));
  }
}

/** Goes by the Accept-Language header. */
export class AcceptHeaderLocaleResolver extends ResolverWithDefault {
  #supported: Intl.Locale[] = [];

  /** The best of these is chosen, by language and region, or else by language alone. */
  setSupportedLocales(locales: readonly (Intl.Locale | string)[]): void {
    this.#supported = locales.map((locale) => new Intl.Locale(locale));
  }

  resolveLocale(request: HttpServletRequest): Intl.Locale {
    if (this.defaultLocale && request.getHeader('Accept-Language') === null) return this.defaultLocale;
    for (const { baseName, language } of request.getLocales()) {
      const found =
        this.#supported.find((one) => one.baseName === baseName) ??
        this.#supported.find((one) => one.baseName === language);
      if (found) return found;
    }
    return (this.#supported.length > 0 ? this.defaultLocale : null) ?? request.getLocale();
  }

  setLocale(): void {
    throw new UnsupportedOperationException(
      'A header cannot be changed. Use a SessionLocaleResolver or a CookieLocaleResolver',
    );
  }
}

/** Keeps the client's choice in its session. */
export class SessionLocaleResolver extends ResolverWithDefault {
  static readonly LOCALE_SESSION_ATTRIBUTE_NAME = 'servletry.mvc.locale';

  resolveLocale(request: HttpServletRequest): Intl.Locale {
    const stored = request.getSession(false)?.getAttribute(SessionLocaleResolver.LOCALE_SESSION_ATTRIBUTE_NAME);
    return parseLocale(stored == null ? null : String(stored)) ?? this.defaultLocale ?? request.getLocale();
  }

  setLocale(request: HttpServletRequest, _response: HttpServletResponse, locale: Intl.Locale | null): void {
    // As text, so that any session store can hold it.
    request
      .getSession(locale !== null)
      ?.setAttribute(SessionLocaleResolver.LOCALE_SESSION_ATTRIBUTE_NAME, locale?.baseName);
  }
}

const CHOSEN_LOCALE = 'servletry.mvc.locale';

/** Keeps the client's choice in a cookie. */
export class CookieLocaleResolver extends ResolverWithDefault {
  #maxAge = -1;
  #path = '/';

  constructor(private cookieName = 'org.springframework.web.servlet.i18n.CookieLocaleResolver.LOCALE') {
    super();
  }

  setCookieName(name: string): void {
    this.cookieName = name;
  }

  /** By default, the cookie lasts until the browser closes. */
  setCookieMaxAge(seconds: number): void {
    this.#maxAge = seconds;
  }

  setCookiePath(path: string): void {
    this.#path = path;
  }

  resolveLocale(request: HttpServletRequest): Intl.Locale {
    const chosen = request.getAttribute<string>(CHOSEN_LOCALE) ?? request.getCookie(this.cookieName)?.getValue();
    return parseLocale(chosen) ?? this.defaultLocale ?? request.getLocale();
  }

  setLocale(request: HttpServletRequest, response: HttpServletResponse, locale: Intl.Locale | null): void {
    const cookie = new Cookie(this.cookieName, locale?.baseName ?? '');
    cookie.setPath(this.#path);
    cookie.setMaxAge(locale ? this.#maxAge : 0);
    cookie.setAttribute('SameSite', 'Lax');
    response.addCookie(cookie);
    request.setAttribute(CHOSEN_LOCALE, locale?.baseName ?? '');
  }
}
