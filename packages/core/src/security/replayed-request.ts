import { Readable } from 'node:stream';
import type { AsyncContext } from '../api/async';
import { BufferedReader } from '../api/buffered-reader';
import type { HttpServletRequest, ServletRequest } from '../api/request';
import type { HttpServletResponse, ServletResponse } from '../api/response';
import { clientCharset, requireCharset } from '../http/charsets';
import { essenceOf, parseContentType } from '../http/media-type';
import {
  addEncoded,
  addParameter,
  checkParameterCount,
  copyParameters,
  countEncoded,
  lockParameters,
  type Parameters,
} from '../http/parameters';
import { PageRequest } from './page-request';
import type { SavedContent } from './saved-request';

/** The request attribute that tells the CSRF filter under which id the request was first sent. */
const SAVED_SESSION_ID = 'servletry.security.savedSessionId';

/** The GET that follows a form login, with the method and body of the request that the login interrupted. */
export class ReplayedRequest extends PageRequest {
  readonly #response: HttpServletResponse;
  readonly #body: Buffer;
  readonly #headers = new Map<string, string>();
  #charset: string | null;
  #form: Parameters | undefined;
  #stream: Readable | undefined;
  #reader: BufferedReader | undefined;

  constructor(request: HttpServletRequest, response: HttpServletResponse, content: SavedContent) {
    super(request, content.method);
    const { type, body, sessionId, headers = {} } = content;
    request.setAttribute(SAVED_SESSION_ID, sessionId);
    for (const [name, value] of Object.entries(headers)) this.#headers.set(name, value);
    this.#response = response;
    this.#body = Buffer.from(body, 'base64');
    this.#headers.set('content-length', String(this.#body.length));
    if (type !== null) this.#headers.set('content-type', type);
    this.#charset = type === null ? null : parseContentType(type).charset;
  }

  override getHeaders(name: string): string[] {
    const value = this.#headers.get(name.toLowerCase());
    return value === undefined ? super.getHeaders(name) : [value];
  }

  override getHeaderNames(): string[] {
    return [...new Set([...super.getHeaderNames(), ...this.#headers.keys()])];
  }

  override getIntHeader(name: string): number {
    return name.toLowerCase() === 'content-length' ? this.#body.length : super.getIntHeader(name);
  }

  override getContentType(): string | null {
    return this.getHeader('Content-Type');
  }

  override getContentLength(): number {
    return this.#body.length;
  }

  override getContentLengthLong(): number {
    return this.#body.length;
  }

  override getCharacterEncoding(): string {
    return this.#charset ?? super.getCharacterEncoding();
  }

  override setCharacterEncoding(charset: string): void {
    requireCharset(charset);
    if (!this.#form && !this.#reader) this.#charset = charset;
  }

  override getInputStream(): Readable {
    return (this.#stream ??= Readable.from([this.#body], { objectMode: false }));
  }

  override getReader(): BufferedReader {
    return (this.#reader ??= new BufferedReader(this.getInputStream(), clientCharset(this.getCharacterEncoding())));
  }

  override bytes(): Promise<Uint8Array> {
    return Promise.resolve(this.#body);
  }

  override getParameter(name: string): string | null {
    return this.getParameterValues(name)?.[0] ?? null;
  }

  override getParameterValues(name: string): string[] | null {
    return this.getParameterMap().get(name) ?? null;
  }

  override getParameterNames(): string[] {
    return [...this.getParameterMap().keys()];
  }

  override getParameterMap(): Map<string, string[]> {
    const parameters = copyParameters(super.getParameterMap());
    for (const [name, values] of (this.#form ??= this.#parseForm())) {
      for (const value of values) addParameter(parameters, name, value);
    }
    return lockParameters(parameters);
  }

  override startAsync(request: ServletRequest = this, response: ServletResponse = this.#response): AsyncContext {
    return super.startAsync(request, response);
  }

  #parseForm(): Parameters {
    const form: Parameters = new Map();
    const essence = essenceOf(this.getContentType());
    if (essence !== 'application/x-www-form-urlencoded' || this.getMethod() !== 'POST') return form;
    const encoded = this.#body.toString('latin1');
    const limit = this.getServletContext().getLimits().parameters;
    checkParameterCount(countEncoded(encoded, limit), limit);
    addEncoded(form, encoded, clientCharset(this.getCharacterEncoding()));
    return form;
  }
}
