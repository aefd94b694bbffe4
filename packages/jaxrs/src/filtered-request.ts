import { HttpServletRequestWrapper, type HttpServletRequest, type Principal } from 'servletry';
import { isUnderPrefix } from 'servletry/mvc/internal';
import type { SecurityContext } from './contexts';
import type { MultivaluedMap } from './response';

/** A request with the changes that filters have made to it. */
export class FilteredRequest extends HttpServletRequestWrapper {
  method: string | null = null;
  /** Decoded, from the dispatcher's base on. */
  path: string | null = null;
  query: string | null = null;
  headers: MultivaluedMap | null = null;
  security: SecurityContext | null = null;

  override getMethod(): string {
    return this.method ?? super.getMethod();
  }

  override getServletPath(): string {
    return this.path !== null && !isUnderPrefix(this.getRequest() as HttpServletRequest) ? '' : super.getServletPath();
  }

  override getPathInfo(): string | null {
    return this.path ?? super.getPathInfo();
  }

  override getQueryString(): string | null {
    return this.query ?? super.getQueryString();
  }

  override getParameterValues(name: string): string[] | null {
    if (this.query === null) return super.getParameterValues(name);
    const replaced = new URLSearchParams(super.getQueryString() ?? '').getAll(name).length;
    const values = [
      ...new URLSearchParams(this.query).getAll(name),
      ...(super.getParameterValues(name) ?? []).slice(replaced),
    ];
    return values.length > 0 ? values : null;
  }

  override getParameter(name: string): string | null {
    return this.getParameterValues(name)?.[0] ?? null;
  }

  override getHeader(name: string): string | null {
    return this.headers ? this.headers.getFirst(name) : super.getHeader(name);
  }

  override getHeaders(name: string): string[] {
    return this.headers ? (this.headers.get(name) ?? []) : super.getHeaders(name);
  }

  override getHeaderNames(): string[] {
    return this.headers ? Array.from(this.headers, ([name]) => name) : super.getHeaderNames();
  }

  override getContentType(): string | null {
    return this.headers ? this.headers.getFirst('content-type') : super.getContentType();
  }

  override getUserPrincipal(): Principal | null {
    return this.security ? this.security.getUserPrincipal() : super.getUserPrincipal();
  }

  override getRemoteUser(): string | null {
    return this.security ? (this.security.getUserPrincipal()?.getName() ?? null) : super.getRemoteUser();
  }

  override isUserInRole(role: string): boolean {
    return this.security ? this.security.isUserInRole(role) : super.isUserInRole(role);
  }

  override isSecure(): boolean {
    return this.security ? this.security.isSecure() : super.isSecure();
  }

  override getAuthType(): string | null {
    return this.security ? this.security.getAuthenticationScheme() : super.getAuthType();
  }
}
