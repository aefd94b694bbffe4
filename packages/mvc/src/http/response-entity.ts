import { escapeUrl, formatHttpDate, quoteETag } from 'servletry/internal/http';
import { HttpHeaders, type HttpHeadersInit } from './http-headers';
import { requireStatus } from './http-status';
import { ProblemDetail } from './problem-detail';

/** A body and its headers, of a request or a response. */
export class HttpEntity<T = unknown> {
  private readonly content: T | null;
  /** Made on first use: most entities have none. */
  private headers: HttpHeaders | null;

  constructor(body: T | HttpHeaders | null = null, headers: HttpHeadersInit | null = null) {
    const given = body instanceof HttpHeaders ? body : headers;
    this.content = body instanceof HttpHeaders ? null : body;
    this.headers = given && new HttpHeaders(given);
  }

  getHeaders(): HttpHeaders {
    return (this.headers ??= new HttpHeaders());
  }

  hasBody(): boolean {
    return this.content !== null;
  }

  getBody(): T | null {
    return this.content;
  }

  /** @internal */
  headersIfAny(): HttpHeaders | null {
    return this.headers;
  }
}

/** A whole response: status, headers and body. */
export class ResponseEntity<T = unknown> extends HttpEntity<T> {
  private readonly status: number;

  constructor(status: number);
  constructor(bodyOrHeaders: T | HttpHeaders | null, status: number);
  constructor(body: T | null, headers: HttpHeadersInit | null, status: number);
  constructor(...args: unknown[]) {
    if (args.length === 2 && args[0] instanceof HttpHeaders) args.unshift(null);
    super(args.length > 1 ? (args[0] as T) : null, args.length > 2 ? (args[1] as HttpHeadersInit) : null);
    this.status = requireStatus(args.at(-1) as number);
  }

  static status(status: number): ResponseEntityBuilder {
    return new ResponseEntityBuilder(status);
  }

  /** Status 200: a builder, or with a body the finished entity. */
  static ok(): ResponseEntityBuilder;
  static ok<T>(body: T): ResponseEntity<T>;
  static ok<T>(...body: [T?]): ResponseEntityBuilder | ResponseEntity<T> {
    return body.length === 0 ? new ResponseEntityBuilder(200) : new ResponseEntity<T>(body[0] ?? null, 200);
  }

  /** 200 with the value, or 404 if there is none. A problem gives its own status. */
  static of<T>(body: T | null | undefined): ResponseEntity<T> {
    if (body == null) return new ResponseEntity(404);
    return new ResponseEntity(body, body instanceof ProblemDetail ? body.status : 200);
  }

  /** The same as `of`. */
  static ofNullable<T>(body: T | null | undefined): ResponseEntity<T> {
    return ResponseEntity.of(body);
  }

  static created(location: string | URL): ResponseEntityBuilder {
    return new ResponseEntityBuilder(201).location(location);
  }

  static accepted(): ResponseEntityBuilder {
    return new ResponseEntityBuilder(202);
  }

  static noContent(): ResponseEntityBuilder {
    return new ResponseEntityBuilder(204);
  }

  static badRequest(): ResponseEntityBuilder {
    return new ResponseEntityBuilder(400);
  }

  static notFound(): ResponseEntityBuilder {
    return new ResponseEntityBuilder(404);
  }

  static unprocessableEntity(): ResponseEntityBuilder {
    return new ResponseEntityBuilder(422);
  }

  static internalServerError(): ResponseEntityBuilder {
    return new ResponseEntityBuilder(500);
  }

  getStatusCode(): number {
    return this.status;
  }
}

/** Collects the headers of a `ResponseEntity`. Finish with `body` or `build`. */
export class ResponseEntityBuilder {
  private readonly collected = new HttpHeaders();

  /** @internal */
  constructor(private readonly status: number) {}

  /** Adds to any values that the header has. */
  header(name: string, ...values: (string | number)[]): this {
    for (const value of values) this.collected.add(name, value);
    return this;
  }

  headers(headers: HttpHeadersInit): this {
    this.collected.addAll(headers);
    return this;
  }

  /** It is sent exactly so, whatever the request accepts. */
  contentType(type: string): this {
    return this.replace('Content-Type', type);
  }

  /** For a stream, or an answer to HEAD. Other bodies are measured. */
  contentLength(length: number): this {
    return this.replace('Content-Length', length);
  }

  /** A bare tag is quoted. A GET or HEAD that already has it gets 304. */
  eTag(tag: string): this {
    return this.replace('ETag', quoteETag(tag));
  }

  lastModified(date: number | Date): this {
    return this.replace('Last-Modified', formatHttpDate(date));
  }

  location(location: string | URL): this {
    return this.replace('Location', escapeUrl(String(location)));
  }

  /** @param directives Such as `max-age=60, private`. */
  cacheControl(directives: string): this {
    return this.replace('Cache-Control', directives);
  }

  varyBy(...headerNames: string[]): this {
    return this.header('Vary', ...headerNames);
  }

  body<T>(body: T): ResponseEntity<T> {
    return new ResponseEntity(body, this.collected, this.status);
  }

  build<T = never>(): ResponseEntity<T> {
    return new ResponseEntity<T>(null, this.collected, this.status);
  }

  private replace(name: string, value: string | number): this {
    this.collected.set(name, value);
    return this;
  }
}
