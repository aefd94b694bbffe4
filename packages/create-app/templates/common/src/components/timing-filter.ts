import { WebFilter, type Filter, type FilterChain, type HttpServletRequest, type HttpServletResponse } from 'servletry';

/** Adds the time that each request took as a header, which the browser's developer tools show. */
@WebFilter({ urlPatterns: '/*', asyncSupported: true })
export class TimingFilter implements Filter {
  async doFilter(req: HttpServletRequest, resp: HttpServletResponse, chain: FilterChain): Promise<void> {
    const started = performance.now();
    // By the time that chain.doFilter returns, the headers may have left.
    resp.beforeCommit(() => resp.setHeader('Server-Timing', `total;dur=${Math.round(performance.now() - started)}`));
    await chain.doFilter(req, resp);
  }
}
