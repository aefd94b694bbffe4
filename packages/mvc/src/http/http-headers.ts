import type { HttpServletRequest } from 'servletry';
import { escapeUrl, formatHttpDate, quoteETag } from 'servletry/internal/http';
import { toList } from 'servletry/internal/support';

/** Headers, or a record of them. */
export type HttpHeadersInit = HttpHeaders | Readonly<Record<string, string | readonly string[]>>;

/** The headers of a response that is yet to be written. Names ignore case. */
export class HttpHeaders implements Iterable<[name: string, values: string[]]> {
  static readonly ACCEPT = 'Accept';
  static readonly ACCEPT_LANGUAGE = 'Accept-Language';
  static readonly ACCEPT_RANGES = 'Accept-Ranges';
  static readonly ALLOW = 'Allow';
  static readonly AUTHORIZATION = 'Authorization';
  static readonly CACHE_CONTROL = 'Cache-Control';
  static readonly CONTENT_DISPOSITION = 'Content-Disposition';
  static readonly CONTENT_ENCODING = 'Content-Encoding';
  static readonly CONTENT_LANGUAGE = 'Content-Language';
  static readonly CONTENT_LENGTH = 'Content-Length';
  static readonly CONTENT_RANGE = 'Content-Range';
  static readonly CONTENT_TYPE = 'Content-Type';
  static readonly COOKIE = 'Cookie';
  static readonly ETAG = 'ETag';
  static readonly EXPIRES = 'Expires';
  static readonly IF_MATCH = 'If-Match';
  static readonly IF_MODIFIED_SINCE = 'If-Modified-Since';
  static readonly IF_NONE_MATCH = 'If-None-Match';
  static readonly LAST_MODIFIED = 'Last-Modified';
  static readonly LINK = 'Link';
  static readonly LOCATION = 'Location';
  static readonly ORIGIN = 'Origin';
  static readonly RANGE = 'Range';
  static readonly REFERER = 'Referer';
  static readonly RETRY_AFTER = 'Retry-After';
  static readonly SET_COOKIE = 'Set-Cookie';
  static readonly USER_AGENT = 'User-Agent';
  static readonly VARY = 'Vary';
  static readonly WWW_AUTHENTICATE = 'WWW-Authenticate';

  private readonly entries = new Map<string, [name: string, values: string[]]>();

  constructor(initial?: HttpHeadersInit) {
    if (initial) this.addAll(initial);
  }

  /** All values of a header, or `null`. */
  get(name: string): string[] | null {
    return this.entries.get(name.toLowerCase())?.[1] ?? null;
  }

  getFirst(name: string): string | null {
    return this.get(name)?.[0] ?? null;
  }

  containsKey(name: string): boolean {
    return this.entries.has(name.toLowerCase());
  }

  add(name: string, value: string | number): void {
    const values = this.get(name);
    if (values) values.push(String(value));
    else this.set(name, value);
  }

  addAll(headers: HttpHeadersInit): void {
    for (const [name, values] of headers instanceof HttpHeaders ? headers : Object.entries(headers)) {
      for (const value of toList<string>(values)) this.add(name, value);
    }
  }

  /** Replaces the header; `null` removes it. */
  set(name: string, value: string | number | null): void {
    if (value === null) this.remove(name);
    else this.entries.set(name.toLowerCase(), [name, [String(value)]]);
  }

  /** The same as `set`, under its name in JAX-RS. */
  putSingle(name: string, value: string | number | null): void {
    this.set(name, value);
  }

  setContentType(type: string | null): void {
    this.set('Content-Type', type);
  }

  setContentLength(length: number): void {
    this.set('Content-Length', length);
  }

  /** A bare tag is quoted. */
  setETag(tag: string | null): void {
    this.set('ETag', tag === null ? null : quoteETag(tag));
  }

  setLastModified(date: number | Date): void {
    this.set('Last-Modified', formatHttpDate(date));
  }

  setLocation(location: string | URL | null): void {
    this.set('Location', location === null ? null : escapeUrl(String(location)));
  }

  /** @param directives Such as `max-age=60, private`. */
  setCacheControl(directives: string | null): void {
    this.set('Cache-Control', directives);
  }

  remove(name: string): void {
    this.entries.delete(name.toLowerCase());
  }

  [Symbol.iterator](): Iterator<[name: string, values: string[]]> {
    return this.entries.values();
  }
}

export function requestHeaders(request: HttpServletRequest): HttpHeaders {
  return new HttpHeaders(Object.fromEntries(request.getHeaderNames().map((name) => [name, request.getHeaders(name)])));
}
