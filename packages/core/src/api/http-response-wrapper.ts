import type { Cookie } from '../http/cookie';
import type { HttpServletResponse } from './response';
import { ServletResponseWrapper } from './response-wrapper';

/** Passes every call to another HTTP response. Subclass it to capture or change what the servlet writes. */
export class HttpServletResponseWrapper extends ServletResponseWrapper implements HttpServletResponse {
  constructor(response: HttpServletResponse) {
    super(response);
  }

  override getResponse(): HttpServletResponse {
    return super.getResponse() as HttpServletResponse;
  }

  get #response(): HttpServletResponse {
    return super.getResponse() as HttpServletResponse;
  }

  getStatus(): number {
    return this.#response.getStatus();
  }

  setStatus(status: number): void {
    this.#response.setStatus(status);
  }

  setHeader(name: string, value: string | null): void {
    this.#response.setHeader(name, value);
  }

  addHeader(name: string, value: string | null): void {
    this.#response.addHeader(name, value);
  }

  setIntHeader(name: string, value: number): void {
    this.#response.setIntHeader(name, value);
  }

  addIntHeader(name: string, value: number): void {
    this.#response.addIntHeader(name, value);
  }

  setDateHeader(name: string, date: number | Date): void {
    this.#response.setDateHeader(name, date);
  }

  addDateHeader(name: string, date: number | Date): void {
    this.#response.addDateHeader(name, date);
  }

  containsHeader(name: string): boolean {
    return this.#response.containsHeader(name);
  }

  getHeader(name: string): string | null {
    return this.#response.getHeader(name);
  }

  getHeaders(name: string): string[] {
    return this.#response.getHeaders(name);
  }

  getHeaderNames(): string[] {
    return this.#response.getHeaderNames();
  }

  addCookie(cookie: Cookie): void {
    this.#response.addCookie(cookie);
  }

  sendError(status: number, message?: string | null): void {
    this.#response.sendError(status, message);
  }

  sendRedirect(location: string, status?: number, clearBuffer?: boolean): void;
  sendRedirect(location: string, clearBuffer: boolean): void;
  sendRedirect(location: string, status?: number | boolean, clearBuffer?: boolean): void {
    if (typeof status === 'boolean') this.#response.sendRedirect(location, undefined, status);
    else this.#response.sendRedirect(location, status, clearBuffer);
  }

  encodeURL(url: string): string {
    return this.#response.encodeURL(url);
  }

  encodeRedirectURL(url: string): string {
    return this.#response.encodeRedirectURL(url);
  }

  setTrailerFields(supplier: (() => Map<string, string>) | null): void {
    this.#response.setTrailerFields(supplier);
  }

  getTrailerFields(): (() => Map<string, string>) | null {
    return this.#response.getTrailerFields();
  }
}
