import type { Cookie } from '../http/cookie';
import type { ServletOutputStream } from './output-stream';
import type { PrintWriter } from './print-writer';
import { STATUS_CONSTANTS } from './status';

/** How a response ended, as `afterCompletion` reports it. */
export interface ResponseOutcome {
  /** The final status, after error pages. */
  readonly status: number;
  /** Body bytes handed to the connection. */
  readonly bytesSent: number;
  /** The client went away, or the response was cut off. */
  readonly aborted: boolean;
}

/** The protocol-neutral half of a response. After commit, changes to status and headers are ignored. */
export interface ServletResponse {
  /** Writes bytes. Excludes `getWriter`. */
  getOutputStream(): ServletOutputStream;
  /** Writes text, and fixes the charset. Excludes `getOutputStream`. */
  getWriter(): PrintWriter;

  getCharacterEncoding(): string;
  /** Has no effect after `getWriter`. */
  setCharacterEncoding(charset: string | null): void;
  getContentType(): string | null;
  setContentType(type: string | null): void;
  /** The response closes when this many bytes are written. -1 takes the declaration back. */
  setContentLength(length: number): void;
  setContentLengthLong(length: number): void;
  getLocale(): Intl.Locale;
  /** Sets Content-Language. */
  setLocale(locale: Intl.Locale | string | null): void;

  getBufferSize(): number;
  /** A body that fits the buffer gets a Content-Length. Memory is taken only as the body is written. */
  setBufferSize(size: number): void;
  /** Commits the response and sends what is buffered. */
  flushBuffer(): void;
  isCommitted(): boolean;
  /** Drops the buffered body. */
  resetBuffer(): void;
  /** Drops the body, the status, the headers and the choice between writer and stream. */
  reset(): void;

  /**
   * Runs `callback` just before the headers leave, whatever the body's size. It must be synchronous, and may set
   * the status and headers. Callbacks run last added first, as filters unwind.
   */
  beforeCommit(callback: () => void): void;
  /** Runs `callback` once the request is over, however it ended: the place for logging and clean-up. */
  afterCompletion(callback: (outcome: ResponseOutcome) => unknown): void;
}

/** An HTTP response. A name or value that cannot be sent throws `IllegalArgumentException` at the call. */
export interface HttpServletResponse extends ServletResponse {
  getStatus(): number;
  setStatus(status: number): void;

  /** Replaces the header; `null` removes it. */
  setHeader(name: string, value: string | null): void;
  addHeader(name: string, value: string | null): void;
  setIntHeader(name: string, value: number): void;
  addIntHeader(name: string, value: number): void;
  setDateHeader(name: string, date: number | Date): void;
  addDateHeader(name: string, date: number | Date): void;
  containsHeader(name: string): boolean;
  getHeader(name: string): string | null;
  getHeaders(name: string): string[];
  getHeaderNames(): string[];
  addCookie(cookie: Cookie): void;

  /** Drops the body and shows the error page for `status` once the filters have returned. Headers are kept. */
  sendError(status: number, message?: string | null): void;
  /** Redirects, by default with 302 and no body. Characters that a URL cannot hold are escaped. */
  sendRedirect(location: string, status?: number, clearBuffer?: boolean): void;
  sendRedirect(location: string, clearBuffer: boolean): void;

  /** Returns `url` unchanged: session ids never travel in URLs. */
  encodeURL(url: string): string;
  /** Returns `url` unchanged: session ids never travel in URLs. */
  encodeRedirectURL(url: string): string;

  /** Supplies fields to send after the body, which is then chunked. */
  setTrailerFields(supplier: (() => Map<string, string>) | null): void;
  getTrailerFields(): (() => Map<string, string>) | null;
}

/** Status codes under Java's names, such as `HttpServletResponse.SC_NOT_FOUND`. */
export const HttpServletResponse = STATUS_CONSTANTS;
