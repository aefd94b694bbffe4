import { IllegalArgumentException } from '../errors/exceptions';
import { findHeader, removeHeader } from '../http/header-list';
import { parseContentType, type ParsedContentType } from '../http/media-type';
import { isAsciiValue, isLatin1Value, isToken } from '../http/syntax';
import { lazy } from '../support/memoize';

const disposition = lazy(() => require('../http/disposition') as typeof import('../http/disposition'));

const NO_BUFFERING = ['X-Accel-Buffering', 'no'];

/** A response's status and headers. Whether they may still change is for the caller to know. */
export class ResponseHead {
  status = 200;
  /** -1 unless declared. */
  contentLength = -1;
  /** `null` until it is set, or fixed by `getWriter`. */
  charset: string | null = null;
  charsetIsFixed = false;
  locale: Intl.Locale | null = null;
  trailers: (() => Map<string, string>) | null = null;
  /** Some header has a byte above 127. */
  hasLatin1 = false;
  private charsetIsFromLocale = false;
  private mediaType: ParsedContentType | null = null;
  /** Names and values in turn, less Content-Type and Content-Length. */
  private others: string[] = [];
  private sessionCookie: string | null = null;

  get contentType(): string | null {
    const { mediaType, charset } = this;
    return mediaType && (charset === null ? mediaType.withoutCharset : mediaType.withCharset(charset));
  }

  get isEventStream(): boolean {
    return this.mediaType?.essence === 'text/event-stream';
  }

  /** Every header that the application has set. */
  get headers(): string[] {
    return withEntityHeaders(this.others, this.contentType, this.contentLength);
  }

  setStatus(status: number): void {
    if (!Number.isInteger(status) || status < 200 || status > 999) {
      throw new IllegalArgumentException(
        `A status must be a whole number from 200 to 999, not ${JSON.stringify(status)}`,
      );
    }
    this.status = status;
  }

  setContentType(type: string | null): void {
    if (type == null) {
      this.mediaType = null;
      this.setCharset(null);
      return;
    }
    const parsed = parseContentType(this.checkValue('Content-Type', type));
    if (parsed.charset !== null) this.setCharset(parsed.charset);
    this.mediaType = parsed;
  }

  setCharset(charset: string | null): void {
    if (this.charsetIsFixed) return;
    if (charset != null && !isToken(charset))
      throw new IllegalArgumentException(`${JSON.stringify(charset)} is not a charset name`);
    this.charset = charset ?? null;
    this.charsetIsFromLocale = false;
  }

  /** Section 5.6: a locale's charset gives way to one that the application has set itself. */
  suggestCharset(charset: string | null): void {
    if (this.charsetIsFixed || (this.charset !== null && !this.charsetIsFromLocale)) return;
    this.charset = charset;
    this.charsetIsFromLocale = true;
  }

  setContentLength(length: number): void {
    if (!Number.isSafeInteger(length))
      throw new IllegalArgumentException(`A Content-Length must be a whole number, not ${length}`);
    this.contentLength = Math.max(length, -1);
  }

  put(name: string, given: string | null, replace: boolean): void {
    if (!isToken(name)) throw new IllegalArgumentException(`${JSON.stringify(name)} is not a valid header name`);
    if (given == null && !replace) return;
    const value = given == null ? null : this.checkValue(name, given);
    const lowerName = name.length === 12 || name.length === 14 ? name.toLowerCase() : '';
    if (lowerName === 'content-type') return this.setContentType(value);
    if (lowerName === 'content-length')
      return this.setContentLength(value === null ? -1 : /^\s*-?\d+\s*$/.test(value) ? Number(value) : NaN);
    if (replace) removeHeader(this.others, name);
    if (value !== null) this.others.push(name, value);
  }

  /** Replaces the session cookie of this response, if it has one. */
  setSessionCookie(header: string): void {
    const index = this.sessionCookie === null ? -1 : this.others.indexOf(this.sessionCookie);
    if (index < 0) this.others.push('Set-Cookie', header);
    else this.others[index] = header;
    this.sessionCookie = header;
  }

  /** The session cookie stays: without it the session just made would be lost. */
  reset(): void {
    this.status = 200;
    this.contentLength = -1;
    this.mediaType = this.charset = this.locale = this.trailers = null;
    this.others = this.sessionCookie === null ? [] : ['Set-Cookie', this.sessionCookie];
  }

  /** The headers to send. An application's Transfer-Encoding is dropped, because the container does the framing. */
  toWire(length: number): string[] {
    let headers = without(this.others, 'Transfer-Encoding');
    if (this.trailers === null || length >= 0) headers = without(headers, 'Trailer');
    // Otherwise nginx keeps the events back until its buffer is full.
    if (this.isEventStream && findHeader(headers, NO_BUFFERING[0]!) < 0) headers = [...headers, ...NO_BUFFERING];
    return withEntityHeaders(headers, this.status === 304 || this.status === 205 ? null : this.contentType, length);
  }

  private checkValue(name: string, given: string): string {
    let value = typeof given === 'string' ? given : String(given);
    if (isAsciiValue(value)) return value;
    if (name.toLowerCase() === 'content-disposition') value = disposition().escapeDisposition(value);
    if (!isLatin1Value(value)) {
      throw new IllegalArgumentException(
        `The header ${name} cannot carry ${JSON.stringify(value)}: escape line breaks and characters beyond Latin-1`,
      );
    }
    this.hasLatin1 = true;
    return value;
  }
}

function without(headers: string[], name: string): string[] {
  if (findHeader(headers, name) < 0) return headers;
  const rest = headers.slice();
  removeHeader(rest, name);
  return rest;
}

/** A new list, made at its full size. */
function withEntityHeaders(others: readonly string[], type: string | null, length: number): string[] {
  const headers = new Array<string>(others.length + (type === null ? 0 : 2) + (length < 0 ? 0 : 2));
  let size = 0;
  for (const text of others) headers[size++] = text;
  if (type !== null) {
    headers[size++] = 'Content-Type';
    headers[size++] = type;
  }
  // Last, because node:http mangles a Latin-1 Content-Disposition that follows it.
  if (length >= 0) {
    headers[size++] = 'Content-Length';
    headers[size] = String(length);
  }
  return headers;
}
