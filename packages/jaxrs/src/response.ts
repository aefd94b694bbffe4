import type { Cookie, ServletOutputStream } from 'servletry';
import { escapeUrl, formatHttpDate, quoteETag } from 'servletry/internal/http';
import { HttpHeaders, HttpStatus } from 'servletry/mvc';
import { requireStatus } from 'servletry/mvc/internal';

/** Headers by name, each with one or more values. */
export type MultivaluedMap = HttpHeaders;

/** A body that writes itself, once the status and headers are set. Any object with such a `write` will do. */
export class StreamingOutput {
  /** @param write It may be async. `await out.drain()` waits for a slow client. */
  constructor(readonly write: (out: ServletOutputStream) => unknown) {}
}

/** A whole response: status, headers and entity. */
export class Response {
  /** Status codes by name, such as `Response.Status.NOT_FOUND`. */
  static readonly Status = HttpStatus;

  /** @internal */
  constructor(
    private readonly code: number,
    private readonly entity: unknown,
    private readonly headers: MultivaluedMap,
    private readonly cookies: readonly Cookie[],
  ) {}

  static status(status: number): ResponseBuilder {
    return new ResponseBuilder().status(status);
  }

  static ok(entity?: unknown, type?: string): ResponseBuilder {
    return new ResponseBuilder().entity(entity).type(type ?? null);
  }

  static created(location: string | URL): ResponseBuilder {
    return Response.status(201).location(location);
  }

  static accepted(entity?: unknown): ResponseBuilder {
    return Response.status(202).entity(entity);
  }

  static noContent(): ResponseBuilder {
    return Response.status(204);
  }

  static seeOther(location: string | URL): ResponseBuilder {
    return Response.status(303).location(location);
  }

  static notModified(tag?: string): ResponseBuilder {
    return Response.status(304).tag(tag ?? null);
  }

  static temporaryRedirect(location: string | URL): ResponseBuilder {
    return Response.status(307).location(location);
  }

  static serverError(): ResponseBuilder {
    return Response.status(500);
  }

  /** A builder that starts as a copy. */
  static fromResponse(response: Response): ResponseBuilder {
    const builder = Response.status(response.code)
      .entity(response.entity)
      .cookie(...response.cookies);
    for (const [name, values] of response.headers) for (const value of values) builder.header(name, value);
    return builder;
  }

  getStatus(): number {
    return this.code;
  }

  getEntity(): unknown {
    return this.entity;
  }

  hasEntity(): boolean {
    return this.entity !== null;
  }

  getHeaders(): MultivaluedMap {
    return this.headers;
  }

  /** All values of a header, joined by commas. */
  getHeaderString(name: string): string | null {
    return this.headers.get(name)?.join(',') ?? null;
  }

  getCookies(): Cookie[] {
    return [...this.cookies];
  }
}

/** Collects the parts of a `Response`. In each method, `null` takes the part away. */
export class ResponseBuilder {
  private code = 200;
  private body: unknown = null;
  private readonly headers = new HttpHeaders();
  private readonly cookies: Cookie[] = [];

  status(status: number): this {
    this.code = requireStatus(status);
    return this;
  }

  entity(entity: unknown): this {
    this.body = entity ?? null;
    return this;
  }

  /** The Content-Type. It is sent exactly so, whatever the request accepts. */
  type(type: string | null): this {
    return this.replace('Content-Type', type);
  }

  /** Adds to any values that the header has. */
  header(name: string, value: string | number | Date | null): this {
    if (value == null) this.headers.remove(name);
    else this.headers.add(name, typeof value === 'object' ? formatHttpDate(value) : value);
    return this;
  }

  /** The ETag; a bare one is quoted. A GET or HEAD that already has it gets 304. */
  tag(tag: string | null): this {
    return this.replace('ETag', tag === null ? null : quoteETag(tag));
  }

  lastModified(date: number | Date | null): this {
    return this.replace('Last-Modified', date === null ? null : formatHttpDate(date));
  }

  expires(date: number | Date | null): this {
    return this.replace('Expires', date === null ? null : formatHttpDate(date));
  }

  /** One with neither a scheme nor a first slash starts at the application's base. */
  location(location: string | URL | null): this {
    return this.replace('Location', location === null ? null : escapeUrl(String(location)));
  }

  /** @param directives Such as `max-age=60, private`. */
  cacheControl(directives: string | null): this {
    return this.replace('Cache-Control', directives);
  }

  language(language: string | Intl.Locale | null): this {
    return this.replace('Content-Language', language === null ? null : String(language));
  }

  cookie(...cookies: Cookie[]): this {
    this.cookies.push(...cookies);
    return this;
  }

  build(): Response {
    return new Response(this.code, this.body, new HttpHeaders(this.headers), [...this.cookies]);
  }

  private replace(name: string, value: string | null): this {
    this.headers.set(name, value);
    return this;
  }
}
