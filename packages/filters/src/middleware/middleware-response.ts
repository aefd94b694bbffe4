import { EventEmitter } from 'node:events';
import { STATUS_CODES } from 'node:http';
import type { HttpServletResponse } from 'servletry';
import { membersOf, mergeVary } from 'servletry/internal/http';

type HeaderValue = string | number | readonly string[];
type HeaderRecord = Readonly<Record<string, HeaderValue | undefined>>;

/** The response as middleware sees it: Node's methods for headers and short answers, and Express's usual helpers. */
export class MiddlewareResponse extends EventEmitter {
  /** What the middleware leaves here becomes request attributes, which views can read. */
  readonly locals: Record<string, unknown>;
  writableEnded = false;
  readonly #response: HttpServletResponse;
  readonly #onEnd: () => void;

  /** @internal */
  constructor(response: HttpServletResponse, locals: Record<string, unknown>, onEnd: () => void) {
    super();
    this.locals = locals;
    this.#response = response;
    this.#onEnd = onEnd;
  }

  get statusCode(): number {
    return this.#response.getStatus();
  }

  set statusCode(status: number) {
    this.#response.setStatus(status);
  }

  get headersSent(): boolean {
    return this.writableEnded || this.#response.isCommitted();
  }

  setHeader(name: string, value: HeaderValue): this {
    this.removeHeader(name);
    return this.appendHeader(name, value);
  }

  appendHeader(name: string, value: HeaderValue): this {
    for (const line of [value].flat()) this.#response.addHeader(name, String(line));
    return this;
  }

  getHeader(name: string): string | string[] | undefined {
    const lines = this.#response.getHeaders(name);
    return lines.length > 1 ? lines : lines[0];
  }

  getHeaderNames(): string[] {
    return this.#response.getHeaderNames().map((name) => name.toLowerCase());
  }

  getHeaders(): Record<string, string | string[] | undefined> {
    return Object.fromEntries(this.getHeaderNames().map((name) => [name, this.getHeader(name)]));
  }

  hasHeader(name: string): boolean {
    return this.#response.containsHeader(name);
  }

  removeHeader(name: string): void {
    this.#response.setHeader(name, null);
  }

  /** A reason phrase is ignored. Headers are a record, or names and values in turn. */
  writeHead(status: number, ...rest: (string | HeaderRecord | readonly string[] | undefined)[]): this {
    this.statusCode = status;
    const headers = rest.find((argument) => typeof argument === 'object');
    if (!Array.isArray(headers)) return this.set((headers ?? {}) as HeaderRecord);
    const flat = headers.flat() as string[];
    for (let index = 0; index + 1 < flat.length; index += 2) this.appendHeader(flat[index]!, flat[index + 1]!);
    return this;
  }

  write(chunk: string | Uint8Array, encoding?: BufferEncoding | (() => void), callback?: () => void): boolean {
    const out = this.#response.getOutputStream();
    if (typeof encoding === 'string') out.write(chunk, encoding, callback);
    else out.write(chunk, encoding ?? callback);
    return true;
  }

  end(chunk?: string | Uint8Array | (() => void), encoding?: BufferEncoding | (() => void), done?: () => void): this {
    if (this.writableEnded) return this;
    if (chunk && typeof chunk !== 'function') this.write(chunk, typeof encoding === 'string' ? encoding : undefined);
    const callback = [chunk, encoding, done].find((argument) => typeof argument === 'function');
    if (callback) this.once('finish', callback);
    this.writableEnded = true;
    this.#onEnd();
    return this;
  }

  status(status: number): this {
    this.statusCode = status;
    return this;
  }

  set(name: string, value: HeaderValue): this;
  set(headers: HeaderRecord): this;
  set(first: string | HeaderRecord, value?: HeaderValue): this {
    for (const [name, given] of Object.entries(typeof first === 'string' ? { [first]: value } : first)) {
      if (given !== undefined) this.setHeader(name, given);
    }
    return this;
  }

  header(name: string, value: HeaderValue): this {
    return this.setHeader(name, value);
  }

  append(name: string, value: HeaderValue): this {
    return this.appendHeader(name, value);
  }

  get(name: string): string | string[] | undefined {
    return this.getHeader(name);
  }

  vary(names: string): this {
    mergeVary(this.#response, membersOf([names]));
    return this;
  }

  /** As in Express: a string is HTML unless a type is set, bytes are binary, and anything else is JSON. */
  send(body: unknown = ''): this {
    if (typeof body === 'string') return this.#answer('text/html;charset=UTF-8', body);
    return ArrayBuffer.isView(body) ? this.#answer('application/octet-stream', body as Uint8Array) : this.json(body);
  }

  json(body: unknown): this {
    return this.#answer('application/json', JSON.stringify(body));
  }

  sendStatus(status: number): this {
    return this.status(status).#answer('text/plain', STATUS_CODES[status] ?? String(status));
  }

  redirect(location: string): void;
  redirect(status: number, location: string): void;
  redirect(first: number | string, location = ''): void {
    if (typeof first === 'string') this.#response.sendRedirect(first);
    else this.#response.sendRedirect(location, first);
    this.end();
  }

  #answer(defaultType: string, body: string | Uint8Array): this {
    if (this.#response.getContentType() === null) this.#response.setContentType(defaultType);
    return this.end(body);
  }
}
