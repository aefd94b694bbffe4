import type { HttpServletRequest, Principal } from 'servletry';
import { hostOf } from 'servletry/internal';
import { encodePath } from 'servletry/internal/http';
import { isUnderPrefix, lookupPath } from 'servletry/mvc/internal';
import { applicationPathOf } from './application';
import { UriBuilder } from './uri-builder';

/** The `@ApplicationPath`, if the request is under it. */
export function applicationPrefixOf(request: HttpServletRequest): string {
  const prefix = applicationPathOf(hostOf(request.getServletContext()).deployment.components);
  return `${lookupPath(request)}/`.startsWith(`${prefix}/`) ? prefix : '';
}

/** Where the paths of resources start, without a final slash. */
export function basePathOf(request: HttpServletRequest): string {
  return (
    request.getContextPath() +
    encodePath((isUnderPrefix(request) ? request.getServletPath() : '') + applicationPrefixOf(request))
  );
}

/** The request's address. */
export class UriInfo {
  /** @internal */
  constructor(
    private readonly request: HttpServletRequest,
    private readonly variables: Map<string, string>,
  ) {}

  /** Decoded, from the base on, and without a first slash. */
  getPath(): string {
    return lookupPath(this.request).slice(applicationPrefixOf(this.request).length + 1);
  }

  /** The URL at which paths start. It ends in a slash. */
  getBaseUri(): URL {
    return this.urlOf(`${basePathOf(this.request)}/`);
  }

  /** The URL without its query. */
  getAbsolutePath(): URL {
    return this.urlOf(
      basePathOf(this.request) + encodePath(lookupPath(this.request).slice(applicationPrefixOf(this.request).length)),
    );
  }

  getRequestUri(): URL {
    return Object.assign(this.getAbsolutePath(), { search: this.request.getQueryString() ?? '' });
  }

  getBaseUriBuilder(): UriBuilder {
    return UriBuilder.fromUri(this.getBaseUri());
  }

  getAbsolutePathBuilder(): UriBuilder {
    return UriBuilder.fromUri(this.getAbsolutePath());
  }

  getRequestUriBuilder(): UriBuilder {
    return UriBuilder.fromUri(this.getRequestUri().href.replace(/[{}]/g, encodeURIComponent));
  }

  getQueryParameters(): URLSearchParams {
    return new URLSearchParams(this.request.getQueryString() ?? '');
  }

  getPathParameters(): Map<string, string> {
    return this.variables;
  }

  private urlOf(pathname: string): URL {
    return Object.assign(new URL(this.request.getRequestURL()), { pathname });
  }
}

/** The request's headers. */
export class HttpHeaders {
  /** @internal */
  constructor(private readonly request: HttpServletRequest) {}

  /** All values, or `null`. */
  getRequestHeader(name: string): string[] | null {
    const values = this.request.getHeaders(name);
    return values.length > 0 ? values : null;
  }

  /** All values joined by commas, or `null`. */
  getHeaderString(name: string): string | null {
    return this.getRequestHeader(name)?.join(',') ?? null;
  }

  getMediaType(): string | null {
    return this.request.getContentType();
  }

  getAcceptableLanguages(): Intl.Locale[] {
    return this.request.getLocales();
  }
}

/** Who is asking. A request filter can put its own in place of the container's. */
export abstract class SecurityContext {
  abstract getUserPrincipal(): Principal | null;
  abstract isUserInRole(role: string): boolean;
  abstract isSecure(): boolean;
  abstract getAuthenticationScheme(): string | null;
}

export function securityContextOf(request: HttpServletRequest): SecurityContext {
  return {
    getUserPrincipal: () => request.getUserPrincipal(),
    isUserInRole: (role) => request.isUserInRole(role),
    isSecure: () => request.isSecure(),
    getAuthenticationScheme: () => request.getAuthType(),
  };
}
