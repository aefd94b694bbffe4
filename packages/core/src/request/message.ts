import type { ServletConnection } from '../api/request';
import type { Connection, Exchange } from '../connector/exchange';
import { IllegalArgumentException, IllegalStateException, NumberFormatException } from '../errors/exceptions';
import type { Cookie } from '../http/cookie';
import { parseCookies } from '../http/cookie-headers';
import { parseHttpDate } from '../http/dates';
import { allHeaders, firstHeader, groupHeaders } from '../http/header-list';
import { requestUrl, splitAuthority, type RequestTarget } from '../http/target';
import { lazy } from '../support/memoize';
import { declaredLength } from './request-content';

const locales = lazy(() => require('../http/locales') as typeof import('../http/locales'));

/** The methods of a request that only read what arrived: its line, headers and connection. */
export class RequestMessage {
  readonly #exchange: Exchange;
  readonly #target: RequestTarget;
  #cookies: Cookie[] | undefined;
  /** An index of the headers, built when their names are listed. A loop over all names would otherwise be quadratic. */
  #groups: Map<string, string[]> | undefined;

  constructor(exchange: Exchange, target: RequestTarget) {
    this.#exchange = exchange;
    this.#target = target;
  }

  getMethod(): string {
    return this.#exchange.method;
  }

  getProtocol(): string {
    return this.#exchange.protocol;
  }

  getRequestURI(): string {
    return this.#target.uri;
  }

  getQueryString(): string | null {
    return this.#target.query;
  }

  getRequestURL(): string {
    return requestUrl(this.getScheme(), this.getServerName(), this.getServerPort(), this.#target.uri);
  }

  getHeader(name: string): string | null {
    if (this.#groups) return this.#groups.get(name.toLowerCase())?.[0] ?? null;
    return firstHeader(this.#exchange.rawHeaders, name);
  }

  getHeaders(name: string): string[] {
    if (this.#groups) return this.#groups.get(name.toLowerCase())?.slice() ?? [];
    return allHeaders(this.#exchange.rawHeaders, name);
  }

  getHeaderNames(): string[] {
    return [...(this.#groups ??= groupHeaders(this.#exchange.rawHeaders)).keys()];
  }

  getIntHeader(name: string): number {
    const value = this.getHeader(name);
    if (value === null) return -1;
    if (/^[+-]?\d+$/.test(value) && Number.isSafeInteger(Number(value))) return Number(value);
    throw new NumberFormatException(`The header ${name} is not an integer: ${JSON.stringify(value)}`);
  }

  getDateHeader(name: string): number {
    const value = this.getHeader(name);
    const date = value === null ? -1 : parseHttpDate(value);
    if (date !== null) return date;
    throw new IllegalArgumentException(`The header ${name} is not an HTTP date: ${JSON.stringify(value)}`);
  }

  getContentType(): string | null {
    return this.getHeader('Content-Type');
  }

  getContentLength(): number {
    return declaredLength(this.#exchange);
  }

  getContentLengthLong(): number {
    return declaredLength(this.#exchange);
  }

  getCookies(): Cookie[] | null {
    this.#cookies ??= parseCookies(this.getHeaders('Cookie'));
    return this.#cookies.length > 0 ? [...this.#cookies] : null;
  }

  getCookie(name: string): Cookie | null {
    return this.getCookies()?.find((cookie) => cookie.getName() === name) ?? null;
  }

  getLocale(): Intl.Locale {
    return this.getLocales()[0]!;
  }

  getLocales(): Intl.Locale[] {
    return locales().acceptedLocales(this.getHeaders('Accept-Language'));
  }

  isTrailerFieldsReady(): boolean {
    const mayHaveTrailers = this.getHeader('Transfer-Encoding') !== null || this.getHeader('Trailer') !== null;
    return !mayHaveTrailers || this.#exchange.rawTrailers() !== null;
  }

  getTrailerFields(): Map<string, string> {
    if (!this.isTrailerFieldsReady()) throw new IllegalStateException('Trailers follow the body: read the body first');
    const trailers = this.#exchange.rawTrailers() ?? [];
    return new Map([...groupHeaders(trailers)].map(([name, values]) => [name, values.join(',')]));
  }

  newPushBuilder(): null {
    return null;
  }

  isSecure(): boolean {
    return this.#connection.secure;
  }

  getScheme(): string {
    return this.isSecure() ? 'https' : 'http';
  }

  getServerName(): string {
    const { localAddress } = this.#connection;
    return this.#authority?.name ?? (localAddress.includes(':') ? `[${localAddress}]` : localAddress);
  }

  getServerPort(): number {
    const authority = this.#authority;
    return authority ? (authority.port ?? (this.isSecure() ? 443 : 80)) : this.getLocalPort();
  }

  getRemoteAddr(): string {
    return this.#connection.remoteAddress;
  }

  getRemoteHost(): string {
    return this.#connection.remoteAddress;
  }

  getRemotePort(): number {
    return this.#connection.remotePort;
  }

  getLocalAddr(): string {
    return this.#connection.localAddress;
  }

  getLocalName(): string {
    return this.#connection.localAddress;
  }

  getLocalPort(): number {
    return this.#connection.localPort;
  }

  getProtocolRequestId(): string {
    return this.#connection.streamId;
  }

  getServletConnection(): ServletConnection {
    const { id, secure } = this.#connection;
    const protocol = this.getProtocol();
    return {
      getConnectionId: () => id,
      getProtocol: () => (protocol.startsWith('HTTP/2') ? 'h2' : protocol.toLowerCase()),
      getProtocolConnectionId: () => '',
      isSecure: () => secure,
    };
  }

  get #connection(): Connection {
    return this.#exchange.connection();
  }

  get #authority(): ReturnType<typeof splitAuthority> {
    return splitAuthority(this.#connection.forwardedHost ?? this.#target.authority);
  }
}
