import type { HttpServletRequest } from 'servletry';
import { isToken, membersOf } from 'servletry/internal/http';
import { booleanRule, integerRule, listRule, text, type Rules } from '../base/rules';

/** The options of `CorsFilter`. */
export interface CorsFilterOptions {
  /** Origins such as `https://app.example.com`, or `*`. Default: `*`, unless there are patterns. */
  allowedOrigins?: readonly string[];
  /** Origins with wildcards, such as `https://*.example.com` or `http://localhost:*`. */
  allowedOriginPatterns?: readonly string[];
  /** Default GET, HEAD and POST. `*` allows any. */
  allowedMethods?: readonly string[];
  /** The request headers that a script may set. Default `*`. */
  allowedHeaders?: readonly string[];
  /** The response headers that a script may read, besides the basic ones. */
  exposedHeaders?: readonly string[];
  /** Allow requests with cookies. It cannot be combined with the origin `*`. Default false. */
  allowCredentials?: boolean;
  /** Seconds for which a browser may remember a preflight. Default 1800. */
  maxAge?: number;
}

const ORIGIN = /^(\*|null|[a-z][a-z\d+.-]*:\/\/(\[[\da-f:.]+\]|[\w.-]+)(:\d+)?\/?)$/i;
const ORIGIN_PATTERN = /^(\*|[a-z*][a-z\d+.*-]*:\/\/(\[[\da-f:.]+\]|[\w.*-]+)(:(\d+|\*|\[\*\]))?\/?)$/i;
const allowEmpty = true;
const headerNames = listRule(text("a header name or '*'", isToken), { allowEmpty });

/** The aliases are the init parameters of Tomcat's filter. */
export const CORS_RULES: Rules<CorsFilterOptions> = {
  allowedOrigins: {
    ...listRule(
      text("'*' or an origin without path or wildcard, such as 'https://example.com'", (value) => ORIGIN.test(value)),
      { allowEmpty },
    ),
    alias: 'cors.allowed.origins',
  },
  allowedOriginPatterns: listRule(
    text("a pattern such as 'https://*.example.com'", (value) => ORIGIN_PATTERN.test(value)),
    { allowEmpty },
  ),
  allowedMethods: { ...listRule(text("a method or '*'", isToken)), alias: 'cors.allowed.methods' },
  allowedHeaders: { ...headerNames, alias: 'cors.allowed.headers' },
  exposedHeaders: { ...headerNames, alias: 'cors.exposed.headers' },
  allowCredentials: { ...booleanRule, alias: 'cors.support.credentials' },
  maxAge: { ...integerRule(0), alias: 'cors.preflight.maxage' },
};

/** As a browser writes it: in lower case, without a default port or a final slash. */
export function normalOrigin(origin: string): string {
  return origin
    .toLowerCase()
    .replace(/\/$/, '')
    .replace(/^(http:.*):80$|^(https:.*):443$/, '$1$2');
}

function originExpression(pattern: string): RegExp {
  if (pattern === '*') return /^[!-~]+$/;
  const [, base, anyPort] = /^(.*?)(:\*|:\[\*\])?$/.exec(normalOrigin(pattern))!;
  const source = base!.replace(/[.+[\]]/g, '\\$&').replace(/\*+/g, '[\\w.-]*');
  return new RegExp(`^${source}${anyPort ? '(:\\d+)?' : ''}$`);
}

/** Decides which cross-origin requests are allowed, and with which headers. */
export class CorsPolicy {
  readonly allowsAnyOrigin: boolean;
  private readonly origins: string[];
  private readonly patterns: RegExp[];
  private readonly methods: string[];
  private readonly headers: string[];

  constructor(private readonly options: CorsFilterOptions) {
    const { allowedOrigins, allowedOriginPatterns, allowedMethods, allowedHeaders } = options;
    this.origins = (allowedOrigins ?? (allowedOriginPatterns ? [] : ['*'])).map(normalOrigin);
    this.allowsAnyOrigin = this.origins.includes('*');
    this.patterns = (allowedOriginPatterns ?? []).map(originExpression);
    this.methods = (allowedMethods ?? ['GET', 'HEAD', 'POST']).map((method) => method.toUpperCase());
    this.headers = (allowedHeaders ?? ['*']).map((name) => name.toLowerCase());
  }

  /** The headers that allow a request, or `null` to refuse it. */
  grant(origin: string, method: string): Map<string, string> | null {
    if (!this.allowsOrigin(origin) || !(this.methods.includes('*') || this.methods.includes(method))) return null;
    const { allowCredentials, exposedHeaders } = this.options;
    const granted = new Map([['Access-Control-Allow-Origin', this.allowsAnyOrigin ? '*' : origin]]);
    if (allowCredentials) granted.set('Access-Control-Allow-Credentials', 'true');
    if (exposedHeaders?.length) granted.set('Access-Control-Expose-Headers', exposedHeaders.join(', '));
    return granted;
  }

  /** The same for a preflight, which asks about `method` and some headers. */
  grantPreflight(origin: string, method: string, request: HttpServletRequest): Map<string, string> | null {
    const granted = isToken(method) ? this.grant(origin, method) : null;
    const asked = membersOf(request.getHeaders('Access-Control-Request-Headers'));
    const allowed = asked.filter((name) => isToken(name) && this.allowsHeader(name));
    if (!granted || (asked.length > 0 && allowed.length === 0)) return null;
    granted.set('Access-Control-Allow-Methods', this.methods.includes('*') ? method : this.methods.join(','));
    if (allowed.length > 0) granted.set('Access-Control-Allow-Headers', allowed.join(', '));
    return granted.set('Access-Control-Max-Age', String(this.options.maxAge ?? 1800));
  }

  private allowsOrigin(origin: string): boolean {
    if (this.allowsAnyOrigin) return true;
    // No real origin is longer, and the cost of a pattern with several wildcards grows fast with the length.
    if (origin.length > 300) return false;
    const normal = normalOrigin(origin);
    return this.origins.includes(normal) || this.patterns.some((pattern) => pattern.test(normal));
  }

  private allowsHeader(name: string): boolean {
    return this.headers.includes('*') || this.headers.includes(name.toLowerCase());
  }
}
