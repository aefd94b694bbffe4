import { WebFilter, type Filter, type FilterChain, type HttpServletRequest, type HttpServletResponse } from 'servletry';

/** Tells the browser's developer tools how long the answer took. */
@WebFilter('/*')
export class ServerTimingFilter implements Filter {
  doFilter(req: HttpServletRequest, resp: HttpServletResponse, chain: FilterChain): Promise<void> {
    const start = performance.now();
    // After the chain it may be too late for a header.
    resp.beforeCommit(() => resp.setHeader('Server-Timing', `app;dur=${(performance.now() - start).toFixed(1)}`));
    return chain.doFilter(req, resp);
  }
}
