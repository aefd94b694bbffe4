import {
  WebFilter,
  type FilterChain,
  type HttpServletRequest,
  type HttpServletResponse,
} from 'servletry';
import { OncePerRequestFilter } from 'servletry/filters';

// #region timing
@WebFilter({ urlPatterns: ['/*'], asyncSupported: true })
export class ServerTimingFilter extends OncePerRequestFilter {
  protected doFilterInternal(
    req: HttpServletRequest,
    resp: HttpServletResponse,
    chain: FilterChain,
  ): Promise<void> {
    const started = performance.now();
    resp.beforeCommit(() =>
      resp.setHeader('Server-Timing', `app;dur=${(performance.now() - started).toFixed(1)}`),
    );
    return chain.doFilter(req, resp);
  }

  protected override shouldNotFilter(req: HttpServletRequest): boolean {
    return req.getServletPath() === '/health';
  }
}
// #endregion
