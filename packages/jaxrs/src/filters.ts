import { IllegalArgumentException, IllegalStateException, type Cookie, type HttpServletRequest } from 'servletry';
import { canonicalPath } from 'servletry/internal/http';
import { HttpHeaders } from 'servletry/mvc';
import { requestHeaders, requireStatus } from 'servletry/mvc/internal';
import { applicationPrefixOf, securityContextOf, UriInfo, type SecurityContext } from './contexts';
import { FilteredRequest } from './filtered-request';
import type { MultivaluedMap, Response } from './response';

/** Runs before resource methods. It may be async. */
export interface ContainerRequestFilter {
  filter(request: ContainerRequestContext): void | Promise<void>;
}

/** Runs on each response before it is written, also on those of `abortWith` and of mappers. It may be async. */
export interface ContainerResponseFilter {
  filter(request: ContainerRequestContext, response: ContainerResponseContext): void | Promise<void>;
}

/** A request, as filters see and change it. */
export class ContainerRequestContext {
  /** @internal */
  aborted: Response | null = null;
  /** @internal */
  phase: 'before matching' | 'request' | 'response' = 'request';
  private changed: FilteredRequest | null = null;

  /** @internal */
  constructor(
    private readonly original: HttpServletRequest,
    private readonly variables: Map<string, string>,
  ) {}

  /** The servlet request, with the changes so far. */
  getRequest(): HttpServletRequest {
    return this.changed ?? this.original;
  }

  getMethod(): string {
    return this.getRequest().getMethod();
  }

  /** Only in a `@PreMatching` filter. */
  setMethod(method: string): void {
    this.requirePreMatching('setMethod');
    this.changes().method = method;
  }

  getUriInfo(): UriInfo {
    return new UriInfo(this.getRequest(), this.variables);
  }

  /** Only in a `@PreMatching` filter. A relative address starts at the base, and no address may leave it. */
  setRequestUri(uri: string | URL): void {
    this.requirePreMatching('setRequestUri');
    const base = this.getUriInfo().getBaseUri();
    const target = new URL(uri, base);
    const [basePath, path] = [canonicalPath(base.pathname), canonicalPath(target.pathname)];
    if (!path.startsWith(basePath)) throw new IllegalArgumentException(`${path} is outside the base ${basePath}`);
    this.changes().path = applicationPrefixOf(this.getRequest()) + path.slice(basePath.length - 1);
    this.changes().query = target.search.slice(1);
  }

  /** The headers themselves: later filters and the resource see what is changed. */
  getHeaders(): MultivaluedMap {
    return (this.changes().headers ??= requestHeaders(this.original));
  }

  /** All values joined by commas, or `null`. */
  getHeaderString(name: string): string | null {
    const values = this.getRequest().getHeaders(name);
    return values.length > 0 ? values.join(',') : null;
  }

  getMediaType(): string | null {
    return this.getRequest().getContentType();
  }

  /** The first cookie of each name. */
  getCookies(): Map<string, Cookie> {
    return new Map((this.original.getCookies() ?? []).toReversed().map((cookie) => [cookie.getName(), cookie]));
  }

  /** Properties are the request's attributes. */
  getProperty<T = unknown>(name: string): T | null {
    return this.original.getAttribute<T>(name);
  }

  setProperty(name: string, value: unknown): void {
    this.original.setAttribute(name, value);
  }

  removeProperty(name: string): void {
    this.original.removeAttribute(name);
  }

  getSecurityContext(): SecurityContext {
    return this.changed?.security ?? securityContextOf(this.original);
  }

  setSecurityContext(context: SecurityContext): void {
    this.changes().security = context;
  }

  /** Answers the request, and skips the remaining request filters and the resource. */
  abortWith(response: Response): void {
    if (this.phase === 'response') throw new IllegalStateException('A response filter cannot call abortWith');
    this.aborted = response;
  }

  private changes(): FilteredRequest {
    return (this.changed ??= new FilteredRequest(this.original));
  }

  private requirePreMatching(method: string): void {
    if (this.phase !== 'before matching') throw new IllegalStateException(`${method} needs a @PreMatching filter`);
  }
}

/** A response that is not written yet, as filters see and change it. */
export class ContainerResponseContext {
  private status: number;
  private entity: unknown;
  private readonly headers: MultivaluedMap;

  /** @internal It works on a copy, as a resource may return the same response again. */
  constructor(response: Response) {
    this.status = response.getStatus();
    this.entity = response.getEntity();
    this.headers = new HttpHeaders(response.getHeaders());
  }

  getStatus(): number {
    return this.status;
  }

  setStatus(status: number): void {
    this.status = requireStatus(status);
  }

  getHeaders(): MultivaluedMap {
    return this.headers;
  }

  getHeaderString(name: string): string | null {
    return this.headers.get(name)?.join(',') ?? null;
  }

  hasEntity(): boolean {
    return this.entity !== null;
  }

  getEntity(): unknown {
    return this.entity;
  }

  setEntity(entity: unknown): void {
    this.entity = entity ?? null;
  }
}
