import type { FilterChain, HttpServletRequest, HttpServletResponse } from 'servletry';
import { mergeVary } from 'servletry/internal/http';
import { FirstDispatchFilter } from '../base/stock-filter';
import { CORS_RULES, CorsPolicy, normalOrigin, type CorsFilterOptions } from './cors-policy';

const ALLOW_ORIGIN = 'Access-Control-Allow-Origin';
const VARY = ['Origin', 'Access-Control-Request-Method', 'Access-Control-Request-Headers'];

/** Answers preflights, refuses other origins with 403, and adds the CORS headers, to error responses too. */
export class CorsFilter extends FirstDispatchFilter<CorsFilterOptions> {
  #policy!: CorsPolicy;

  constructor(options: CorsFilterOptions = {}) {
    super(options, CORS_RULES);
  }

  /** @internal */
  protected override applySettings(): void {
    this.#policy = new CorsPolicy(this.settings);
    if (this.settings.allowCredentials && this.#policy.allowsAnyOrigin) {
      const remedy = 'List the origins that you trust in "allowedOrigins" or "allowedOriginPatterns".';
      this.refuseOption('allowCredentials', `is true while "allowedOrigins" allows '*'`, remedy);
    }
  }

  protected doFilterInternal(
    req: HttpServletRequest,
    resp: HttpServletResponse,
    chain: FilterChain,
  ): void | Promise<void> {
    if (!this.isFirstDispatch(req)) return chain.doFilter(req, resp);
    const verdict = this.#judge(req, resp);
    // A login or error page is an answer already: it may gain headers, but is never replaced.
    if (verdict === 'pass' || req.getDispatcherType() !== 'REQUEST') return chain.doFilter(req, resp);
    if (verdict === 'preflight') return;
    resp.setStatus(403);
    resp.setContentType('text/plain');
    resp.getWriter().print('Invalid CORS request');
  }

  /** @internal */
  protected override attach(req: HttpServletRequest, resp: HttpServletResponse): void {
    this.#judge(req, resp);
  }

  /** Decides whether the origin is allowed, and adds the CORS headers if it is. */
  #judge(req: HttpServletRequest, resp: HttpServletResponse): 'pass' | 'preflight' | 'refuse' {
    resp.beforeCommit(() => mergeVary(resp, VARY));
    const origin = req.getHeader('Origin');
    if (origin === null || isSameOrigin(origin, req) || resp.containsHeader(ALLOW_ORIGIN)) return 'pass';
    const askedMethod = req.getMethod() === 'OPTIONS' ? req.getHeader('Access-Control-Request-Method') : null;
    const granted =
      askedMethod === null
        ? this.#policy.grant(origin, req.getMethod())
        : this.#policy.grantPreflight(origin, askedMethod, req);
    if (!granted) return 'refuse';
    keepHeaders(resp, granted);
    return askedMethod === null ? 'pass' : 'preflight';
  }
}

/** Sets the headers now, for the servlet to see, and again if a reset or an error takes them away. */
function keepHeaders(resp: HttpServletResponse, headers: Map<string, string>): void {
  const add = (): void => {
    if (!resp.containsHeader(ALLOW_ORIGIN)) headers.forEach((value, name) => resp.setHeader(name, value));
  };
  add();
  resp.beforeCommit(add);
}

function isSameOrigin(origin: string, req: HttpServletRequest): boolean {
  const name = req.getServerName();
  const host = name.includes(':') && !name.startsWith('[') ? `[${name}]` : name;
  return normalOrigin(origin) === normalOrigin(`${req.getScheme()}://${host}:${req.getServerPort()}`);
}
