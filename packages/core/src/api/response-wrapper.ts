import { IllegalArgumentException } from '../errors/exceptions';
import type { ServletOutputStream } from './output-stream';
import type { PrintWriter } from './print-writer';
import type { HttpServletRequest } from './request';
import type { ResponseOutcome, ServletResponse } from './response';
import { requireScope, SCOPE, scopeOf, type ResponseScope } from './response-scope';
import type { AbstractClass } from './types';

/** Passes every call to another response. */
export class ServletResponseWrapper implements ServletResponse {
  #response: ServletResponse;

  constructor(response: ServletResponse) {
    this.#response = required(response);
  }

  getResponse(): ServletResponse {
    return this.#response;
  }

  setResponse(response: ServletResponse): void {
    this.#response = required(response);
  }

  /** Whether the given response, or an instance of the given class, lies somewhere beneath this wrapper. */
  isWrapperFor(wrapped: ServletResponse | AbstractClass<ServletResponse>): boolean {
    const inner = this.#response;
    if (typeof wrapped === 'function' ? inner instanceof wrapped : inner === wrapped) return true;
    return inner instanceof ServletResponseWrapper && inner.isWrapperFor(wrapped);
  }

  /** @internal */
  get [SCOPE](): ResponseScope | undefined {
    return scopeOf(this.#response);
  }

  /** The container's request that this response answers, without wrappers. */
  protected getOriginalRequest(): HttpServletRequest {
    return requireScope(this).request;
  }

  /** Whether an include is running. A wrapper that keeps headers or a length itself should ignore changes to them then. */
  protected isIncluding(): boolean {
    return scopeOf(this)?.including ?? false;
  }

  /** Runs `action` as if no include were running, so that the wrapper's own header changes take effect. */
  protected outsideInclude(action: () => void): void {
    requireScope(this).outsideInclude(action);
  }

  getOutputStream(): ServletOutputStream {
    return this.#response.getOutputStream();
  }

  getWriter(): PrintWriter {
    return this.#response.getWriter();
  }

  getCharacterEncoding(): string {
    return this.#response.getCharacterEncoding();
  }

  setCharacterEncoding(charset: string | null): void {
    this.#response.setCharacterEncoding(charset);
  }

  getContentType(): string | null {
    return this.#response.getContentType();
  }

  setContentType(type: string | null): void {
    this.#response.setContentType(type);
  }

  setContentLength(length: number): void {
    this.#response.setContentLength(length);
  }

  setContentLengthLong(length: number): void {
    this.#response.setContentLengthLong(length);
  }

  getLocale(): Intl.Locale {
    return this.#response.getLocale();
  }

  setLocale(locale: Intl.Locale | string | null): void {
    this.#response.setLocale(locale);
  }

  getBufferSize(): number {
    return this.#response.getBufferSize();
  }

  setBufferSize(size: number): void {
    this.#response.setBufferSize(size);
  }

  flushBuffer(): void {
    this.#response.flushBuffer();
  }

  isCommitted(): boolean {
    return this.#response.isCommitted();
  }

  resetBuffer(): void {
    this.#response.resetBuffer();
  }

  reset(): void {
    this.#response.reset();
  }

  beforeCommit(callback: () => void): void {
    this.#response.beforeCommit(callback);
  }

  afterCompletion(callback: (outcome: ResponseOutcome) => unknown): void {
    this.#response.afterCompletion(callback);
  }
}

function required(response: ServletResponse): ServletResponse {
  if (response) return response;
  throw new IllegalArgumentException('A wrapper needs the response to wrap');
}
