import { Cookie } from 'servletry';
import { formatHttpDate } from 'servletry/internal/http';

/** A cookie for `ResponseBuilder.cookie`. It is the servlet `Cookie`, with the constructor and builder of JAX-RS. */
export class NewCookie extends Cookie {
  static readonly DEFAULT_MAX_AGE = -1;
  static readonly SameSite = { NONE: 'None', LAX: 'Lax', STRICT: 'Strict' } as const;
  /** `new NewCookie.Builder('token').value('t1').httpOnly(true).build()` */
  static Builder: new (name: string) => NewCookieBuilder;

  constructor(
    name: string,
    value: string,
    path: string | null = null,
    domain: string | null = null,
    _comment?: string | null,
    maxAge = -1,
    secure = false,
    httpOnly = false,
  ) {
    super(name, value);
    this.setPath(path);
    this.setDomain(domain);
    this.setMaxAge(maxAge);
    this.setSecure(secure);
    this.setHttpOnly(httpOnly);
  }
}

/** Collects the parts of a `NewCookie`. */
export class NewCookieBuilder {
  private readonly changes: ((cookie: NewCookie) => void)[] = [];

  constructor(private readonly name: string) {}

  value(value: string): this {
    return this.add((cookie) => cookie.setValue(value));
  }

  path(path: string | null): this {
    return this.add((cookie) => cookie.setPath(path));
  }

  domain(domain: string | null): this {
    return this.add((cookie) => cookie.setDomain(domain));
  }

  maxAge(seconds: number): this {
    return this.add((cookie) => cookie.setMaxAge(seconds));
  }

  expiry(date: Date): this {
    return this.add((cookie) => cookie.setAttribute('Expires', formatHttpDate(date)));
  }

  secure(secure: boolean): this {
    return this.add((cookie) => cookie.setSecure(secure));
  }

  httpOnly(httpOnly: boolean): this {
    return this.add((cookie) => cookie.setHttpOnly(httpOnly));
  }

  sameSite(sameSite: 'None' | 'Lax' | 'Strict'): this {
    return this.add((cookie) => cookie.setAttribute('SameSite', sameSite));
  }

  build(): NewCookie {
    const cookie = new NewCookie(this.name, '');
    for (const change of this.changes) change(cookie);
    return cookie;
  }

  private add(change: (cookie: NewCookie) => void): this {
    this.changes.push(change);
    return this;
  }
}
NewCookie.Builder = NewCookieBuilder;
