import type { SessionCookieConfig } from '../api/session';
import type { Cookie } from '../http/cookie';
import { formatCookie } from '../http/cookie-headers';
import { cookieFrom, type CookieSettings } from './session-cookie';

const HAVE_OWN_FIELD = /^(domain|path|max-age|httponly|secure|samesite)$/i;

/** Lets start-up code change the settings of the session cookie. */
export class CookieConfig implements SessionCookieConfig {
  constructor(
    private readonly cookie: CookieSettings,
    private readonly assertStarting: () => void,
  ) {}

  getName(): string {
    return this.cookie.name;
  }

  setName(name: string): void {
    this.assertStarting();
    this.cookie.name = cookieFrom({ ...this.cookie, name }).getName();
  }

  getDomain(): string | null {
    return this.getAttribute('Domain');
  }

  setDomain(domain: string | null): void {
    this.edit((cookie) => cookie.setDomain(domain));
  }

  getPath(): string | null {
    return this.getAttribute('Path');
  }

  setPath(path: string | null): void {
    this.edit((cookie) => cookie.setPath(path));
  }

  getMaxAge(): number {
    return cookieFrom(this.cookie).getMaxAge();
  }

  setMaxAge(seconds: number): void {
    this.edit((cookie) => cookie.setMaxAge(seconds));
  }

  isHttpOnly(): boolean {
    return cookieFrom(this.cookie).isHttpOnly();
  }

  setHttpOnly(httpOnly: boolean): void {
    this.edit((cookie) => cookie.setHttpOnly(httpOnly));
  }

  isSecure(): boolean {
    return cookieFrom(this.cookie).getSecure();
  }

  setSecure(secure: boolean): void {
    this.edit((cookie) => cookie.setSecure(secure));
  }

  getAttribute(name: string): string | null {
    return cookieFrom(this.cookie).getAttribute(name);
  }

  setAttribute(name: string, value: string | null): void {
    this.edit((cookie) => cookie.setAttribute(name, value));
  }

  getAttributes(): Map<string, string> {
    return cookieFrom(this.cookie).getAttributes();
  }

  getComment(): null {
    return null;
  }

  setComment(): void {
    this.assertStarting();
  }

  private edit(change: (cookie: Cookie) => void): void {
    this.assertStarting();
    const edited = cookieFrom(this.cookie);
    change(edited);
    // Throws now for a value that no response could carry.
    formatCookie(edited);
    Object.assign(this.cookie, {
      domain: edited.getDomain(),
      path: edited.getPath(),
      maxAge: edited.getMaxAge(),
      httpOnly: edited.isHttpOnly(),
      // In Java, a cookie that is not marked Secure still is so on a secure request.
      secure: edited.getSecure() || (this.cookie.secure === false ? false : null),
      sameSite: edited.getAttribute('SameSite'),
      attributes: new Map([...edited.getAttributes()].filter(([name]) => !HAVE_OWN_FIELD.test(name))),
    } satisfies Omit<CookieSettings, 'name'>);
  }
}
