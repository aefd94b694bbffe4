import type { Readable } from 'node:stream';
import { IllegalArgumentException } from '../errors/exceptions';
import type { AsyncContext } from './async';
import type { BufferedReader } from './buffered-reader';
import type { ServletContext } from './context';
import type { DispatcherType, RequestDispatcher } from './dispatcher';
import type { ServletConnection, ServletRequest } from './request';
import type { HttpServletResponse, ServletResponse } from './response';
import { requireScope, SCOPE, scopeOf, type ResponseScope } from './response-scope';
import type { AbstractClass } from './types';
import { watched } from './unawaited';
import { readJson, readText, readWholeBody } from './whole-body';

/** Passes every call to another request. `bytes`, `text` and `json` follow an overridden `getInputStream`. */
export class ServletRequestWrapper implements ServletRequest {
  #request: ServletRequest;
  #bytes: Promise<Uint8Array> | undefined;

  constructor(request: ServletRequest) {
    this.#request = required(request);
  }

  getRequest(): ServletRequest {
    return this.#request;
  }

  setRequest(request: ServletRequest): void {
    this.#request = required(request);
  }

  /** Whether the given request, or an instance of the given class, lies somewhere beneath this wrapper. */
  isWrapperFor(wrapped: ServletRequest | AbstractClass<ServletRequest>): boolean {
    const inner = this.#request;
    if (typeof wrapped === 'function' ? inner instanceof wrapped : inner === wrapped) return true;
    return inner instanceof ServletRequestWrapper && inner.isWrapperFor(wrapped);
  }

  /** @internal */
  get [SCOPE](): ResponseScope | undefined {
    return scopeOf(this.#request);
  }

  /** The container's response to this request, without wrappers. */
  protected getOriginalResponse(): HttpServletResponse {
    return requireScope(this).response;
  }

  get signal(): AbortSignal {
    return this.#request.signal;
  }

  getAttribute<T = unknown>(name: string): T | null {
    return this.#request.getAttribute<T>(name);
  }

  getAttributeNames(): string[] {
    return this.#request.getAttributeNames();
  }

  setAttribute(name: string, value: unknown): void {
    this.#request.setAttribute(name, value);
  }

  removeAttribute(name: string): void {
    this.#request.removeAttribute(name);
  }

  getCharacterEncoding(): string {
    return this.#request.getCharacterEncoding();
  }

  setCharacterEncoding(charset: string): void {
    this.#request.setCharacterEncoding(charset);
  }

  getContentLength(): number {
    return this.#request.getContentLength();
  }

  getContentLengthLong(): number {
    return this.#request.getContentLengthLong();
  }

  getContentType(): string | null {
    return this.#request.getContentType();
  }

  getInputStream(): Readable {
    return this.#request.getInputStream();
  }

  getReader(): BufferedReader {
    return this.#request.getReader();
  }

  bytes(): Promise<Uint8Array> {
    if (this.getInputStream === ServletRequestWrapper.prototype.getInputStream) return this.#request.bytes();
    const { bodyBytes } = this.getServletContext().getLimits();
    return (this.#bytes ??= watched(this, 'bytes', readWholeBody(this.getInputStream(), bodyBytes)));
  }

  text(): Promise<string> {
    return watched(this, 'text', readText(this));
  }

  json<T = unknown>(): Promise<T> {
    return watched(this, 'json', readJson<T>(this));
  }

  getParameter(name: string): string | null {
    return this.#request.getParameter(name);
  }

  getParameterValues(name: string): string[] | null {
    return this.#request.getParameterValues(name);
  }

  getParameterNames(): string[] {
    return this.#request.getParameterNames();
  }

  getParameterMap(): Map<string, string[]> {
    return this.#request.getParameterMap();
  }

  getProtocol(): string {
    return this.#request.getProtocol();
  }

  getScheme(): string {
    return this.#request.getScheme();
  }

  isSecure(): boolean {
    return this.#request.isSecure();
  }

  getServerName(): string {
    return this.#request.getServerName();
  }

  getServerPort(): number {
    return this.#request.getServerPort();
  }

  getRemoteAddr(): string {
    return this.#request.getRemoteAddr();
  }

  getRemoteHost(): string {
    return this.#request.getRemoteHost();
  }

  getRemotePort(): number {
    return this.#request.getRemotePort();
  }

  getLocalAddr(): string {
    return this.#request.getLocalAddr();
  }

  getLocalName(): string {
    return this.#request.getLocalName();
  }

  getLocalPort(): number {
    return this.#request.getLocalPort();
  }

  getServletConnection(): ServletConnection {
    return this.#request.getServletConnection();
  }

  getRequestId(): string {
    return this.#request.getRequestId();
  }

  getProtocolRequestId(): string {
    return this.#request.getProtocolRequestId();
  }

  getLocale(): Intl.Locale {
    return this.#request.getLocale();
  }

  getLocales(): Intl.Locale[] {
    return this.#request.getLocales();
  }

  getServletContext(): ServletContext {
    return this.#request.getServletContext();
  }

  getDispatcherType(): DispatcherType {
    return this.#request.getDispatcherType();
  }

  getRequestDispatcher(path: string): RequestDispatcher | null {
    return this.#request.getRequestDispatcher(path);
  }

  startAsync(): AsyncContext;
  startAsync(request: ServletRequest, response: ServletResponse): AsyncContext;
  startAsync(request?: ServletRequest, response?: ServletResponse): AsyncContext {
    return request && response ? this.#request.startAsync(request, response) : this.#request.startAsync();
  }

  isAsyncStarted(): boolean {
    return this.#request.isAsyncStarted();
  }

  isAsyncSupported(): boolean {
    return this.#request.isAsyncSupported();
  }

  getAsyncContext(): AsyncContext {
    return this.#request.getAsyncContext();
  }
}

function required(request: ServletRequest): ServletRequest {
  if (request) return request;
  throw new IllegalArgumentException('A wrapper needs the request to wrap');
}
