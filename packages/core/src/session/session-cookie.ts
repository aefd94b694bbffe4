import { Cookie } from '../http/cookie';
import { formatCookie } from '../http/cookie-headers';
import { trimBlanks } from '../http/syntax';
import type { SessionSettings } from './settings';

export type CookieSettings = SessionSettings['cookie'];

/** The cookie that the settings describe, with no value. */
export function cookieFrom(settings: CookieSettings): Cookie {
  const cookie = new Cookie(settings.name, '');
  cookie.setPath(settings.path);
  cookie.setDomain(settings.domain);
  cookie.setMaxAge(settings.maxAge);
  cookie.setSecure(settings.secure === true);
  cookie.setHttpOnly(settings.httpOnly);
  cookie.setAttribute('SameSite', settings.sameSite);
  for (const [name, value] of settings.attributes) cookie.setAttribute(name, value);
  return cookie;
}

/** Reads and writes the session cookie. */
export class SessionCookie {
  private readonly name: string;
  private readonly plainAttributes: () => string;
  private readonly secureAttributes: () => string;

  constructor(
    private readonly settings: CookieSettings,
    contextPath: string,
  ) {
    const path = settings.path ?? (contextPath.replace(/[^!-:<-~]+/g, encodeURIComponent) || '/');
    this.name = settings.name;
    this.plainAttributes = attributesOf({ ...settings, path });
    this.secureAttributes = attributesOf({ ...settings, path, secure: settings.secure ?? true });
  }

  /** The value of a Set-Cookie header. */
  format(id: string, secureRequest: boolean, forwardedPrefix: string | null = null): string {
    if (forwardedPrefix !== null) return new SessionCookie(this.settings, forwardedPrefix).format(id, secureRequest);
    return `${this.name}=${id}${secureRequest ? this.secureAttributes() : this.plainAttributes()}`;
  }

  /** There can be several: a browser also sends those of applications at enclosing paths and domains. */
  idsIn(headers: readonly string[]): string[] {
    const ids: string[] = [];
    for (const header of headers) {
      for (let start = 0, end: number; start < header.length; start = end + 1) {
        end = header.indexOf(';', start);
        if (end < 0) end = header.length;
        const pair = header.slice(start, end);
        const equals = pair.indexOf('=');
        if (equals > 0 && trimBlanks(pair.slice(0, equals)) === this.name) ids.push(trimBlanks(pair.slice(equals + 1)));
      }
    }
    return ids;
  }
}

function attributesOf(settings: CookieSettings): () => string {
  const cookie = cookieFrom(settings);
  const format = (): string => formatCookie(cookie).slice(settings.name.length + 1);
  const fixed = format();
  // With Max-Age the header has an Expires date that changes, so it cannot be cached.
  return cookie.getMaxAge() < 0 ? () => fixed : format;
}
