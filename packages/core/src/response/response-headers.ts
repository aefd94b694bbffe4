import { IllegalArgumentException, IllegalStateException } from '../errors/exceptions';
import type { Cookie } from '../http/cookie';
import { formatCookie } from '../http/cookie-headers';
import { formatHttpDate } from '../http/dates';
import { allHeaders, firstHeader, headerNames } from '../http/header-list';
import type { ResponseHost } from '../scope/message-host';
import { lazy } from '../support/memoize';
import { ResponseBody } from './response-body';
import { ResponseHead } from './response-head';

const switching = lazy(() => require('../connector/protocol-switch') as typeof import('../connector/protocol-switch'));
const locales = lazy(() => require('../http/locales') as typeof import('../http/locales'));

/** The methods of a response that deal with its status and headers. */
export class ResponseHeaders {
  readonly head = new ResponseHead();
  readonly body: ResponseBody;

  constructor(protected readonly host: ResponseHost) {
    this.body = new ResponseBody(host, this.head);
  }

  isCommitted(): boolean {
    return this.body.committed;
  }

  getStatus(): number {
    return this.head.status;
  }

  setStatus(status: number): void {
    if (!this.mayChange('the status')) return;
    if (status === 101 && switching().asksForUpgrade(this.host.exchange)) {
      switching().ProtocolSwitch.of(this.host);
      this.head.status = status;
    } else this.head.setStatus(status);
    this.body.failure = null;
  }

  getContentType(): string | null {
    return this.head.contentType;
  }

  setContentType(type: string | null): void {
    if (this.mayChange('the header', 'Content-Type')) this.head.setContentType(type);
  }

  getCharacterEncoding(): string {
    return this.head.charset ?? this.host.deployment.responseCharset;
  }

  setCharacterEncoding(charset: string | null): void {
    if (this.mayChange('the charset')) this.head.setCharset(charset);
  }

  setContentLength(length: number): void {
    if (this.mayChange('the header', 'Content-Length')) this.head.setContentLength(length);
  }

  setContentLengthLong(length: number): void {
    this.setContentLength(length);
  }

  getLocale(): Intl.Locale {
    return this.head.locale ?? locales().defaultLocale();
  }

  setLocale(locale: Intl.Locale | string | null): void {
    if (!this.mayChange('the locale')) return;
    this.head.locale = typeof locale === 'string' ? new Intl.Locale(locale) : locale;
    this.head.put('Content-Language', this.head.locale?.baseName ?? null, true);
    const { localeCharsets } = this.host.deployment;
    const { language = '', region = '' } = this.head.locale ?? {};
    this.head.suggestCharset(
      localeCharsets.get(`${language}-${region.toLowerCase()}`) ?? localeCharsets.get(language) ?? null,
    );
  }

  setHeader(name: string, value: string | null): void {
    if (this.mayChange('the header', name)) this.head.put(name, value, true);
  }

  addHeader(name: string, value: string | null): void {
    if (this.mayChange('the header', name)) this.head.put(name, value, false);
  }

  setIntHeader(name: string, value: number): void {
    this.setHeader(name, String(value));
  }

  addIntHeader(name: string, value: number): void {
    this.addHeader(name, String(value));
  }

  setDateHeader(name: string, date: number | Date): void {
    this.setHeader(name, dateValue(name, date));
  }

  addDateHeader(name: string, date: number | Date): void {
    this.addHeader(name, dateValue(name, date));
  }

  addCookie(cookie: Cookie): void {
    if (this.mayChange('the cookie', cookie.getName())) this.head.put('Set-Cookie', formatCookie(cookie), false);
  }

  containsHeader(name: string): boolean {
    return this.getHeader(name) !== null;
  }

  getHeader(name: string): string | null {
    return firstHeader(this.head.headers, name);
  }

  getHeaders(name: string): string[] {
    return allHeaders(this.head.headers, name);
  }

  getHeaderNames(): string[] {
    return [...headerNames(this.head.headers).values()];
  }

  getTrailerFields(): (() => Map<string, string>) | null {
    return this.head.trailers;
  }

  setTrailerFields(supplier: (() => Map<string, string>) | null): void {
    if (this.body.includeDepth > 0) return;
    if (this.isCommitted() || this.host.exchange.protocol === 'HTTP/1.0') {
      throw new IllegalStateException('Trailers cannot be added after commit, or under HTTP/1.0');
    }
    this.head.trailers = supplier;
  }

  beforeCommit(callback: () => void): void {
    if (this.body.frozen) this.mayChange('a beforeCommit callback');
    else this.body.beforeCommit(callback);
  }

  encodeURL(url: string): string {
    return url;
  }

  encodeRedirectURL(url: string): string {
    return url;
  }

  protected mayChange(what: string, name?: string): boolean {
    const { body } = this;
    if (body.includeDepth > 0) return false;
    if (!body.committed) return true;
    const subject = name === undefined ? what : `${what} ${JSON.stringify(name)}`;
    const remedy = 'Set it before the body is written, or in resp.beforeCommit().';
    this.host.log.warn(
      'late change',
      `set ${subject} after the response was committed by ${body.committedBy}, so it is lost. ${remedy}`,
    );
    return false;
  }
}

function dateValue(name: string, date: number | Date): string {
  if (Number.isNaN(new Date(date).getTime()))
    throw new IllegalArgumentException(`The header ${name} needs a date, not ${date}`);
  return formatHttpDate(date);
}
