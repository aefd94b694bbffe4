import { IllegalArgumentException, NumberFormatException } from '../errors/exceptions';
import { isToken } from './syntax';

/** A cookie. Its value is sent and read as it is: escape it yourself, with `encodeURIComponent` for instance. */
export class Cookie {
  /** By lower-case name, with the name as it was given. */
  private attributes: Map<string, readonly [string, string]> | undefined;

  constructor(
    private readonly name: string,
    private value: string | null,
  ) {
    if (!isToken(name)) throw new IllegalArgumentException(`${JSON.stringify(name)} is not a valid cookie name`);
  }

  getName(): string {
    return this.name;
  }

  getValue(): string {
    return this.value ?? '';
  }

  setValue(value: string | null): void {
    this.value = value;
  }

  getDomain(): string | null {
    return this.getAttribute('Domain');
  }

  setDomain(domain: string | null): void {
    this.setAttribute('Domain', domain?.toLowerCase() ?? null);
  }

  getPath(): string | null {
    return this.getAttribute('Path');
  }

  setPath(path: string | null): void {
    this.setAttribute('Path', path);
  }

  getMaxAge(): number {
    return Number(this.getAttribute('Max-Age') ?? -1);
  }

  /** Zero deletes the cookie; less than zero keeps it until the browser closes. */
  setMaxAge(seconds: number): void {
    this.setAttribute('Max-Age', seconds < 0 ? null : String(Math.ceil(seconds)));
  }

  getSecure(): boolean {
    return this.getAttribute('Secure') !== null;
  }

  setSecure(secure: boolean): void {
    this.setAttribute('Secure', secure ? '' : null);
  }

  isHttpOnly(): boolean {
    return this.getAttribute('HttpOnly') !== null;
  }

  setHttpOnly(httpOnly: boolean): void {
    this.setAttribute('HttpOnly', httpOnly ? '' : null);
  }

  getAttribute(name: string): string | null {
    return this.attributes?.get(name.toLowerCase())?.[1] ?? null;
  }

  /** Sets any attribute, such as `SameSite`. An empty value makes a flag, and `null` removes the attribute. */
  setAttribute(name: string, value: string | null): void {
    if (!isToken(name)) throw new IllegalArgumentException(`${JSON.stringify(name)} is not a valid cookie attribute`);
    const key = name.toLowerCase();
    if (key === 'max-age' && value != null && !/^-?\d+$/.test(value)) {
      throw new NumberFormatException(`Max-Age must be a whole number of seconds, not ${JSON.stringify(value)}`);
    }
    // Before Servlet 6.1, programs set these flags with "true" and "false".
    if ((key === 'secure' || key === 'httponly' || key === 'partitioned') && value != null) {
      value = /^(true)?$/i.test(value) ? '' : null;
    }
    if (value == null) this.attributes?.delete(key);
    else (this.attributes ??= new Map()).set(key, [name, value]);
  }

  getAttributes(): Map<string, string> {
    return new Map(this.attributes?.values());
  }

  /** @deprecated Always `null`: cookies no longer have comments. */
  getComment(): string | null {
    return null;
  }

  /** @deprecated Does nothing, as in Java. */
  setComment(_comment: string | null): void {}

  /** @deprecated Always 0: cookies no longer have versions. */
  getVersion(): number {
    return 0;
  }

  /** @deprecated Does nothing, as in Java. */
  setVersion(_version: number): void {}

  clone(): Cookie {
    const copy = new Cookie(this.name, this.value);
    copy.attributes = new Map(this.attributes);
    return copy;
  }
}
