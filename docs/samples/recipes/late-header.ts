import {
  WebFilter,
  type Filter,
  type FilterChain,
  type HttpServletRequest,
  type HttpServletResponse,
} from 'servletry';

// The trap, which the tests compare with its remedy.
@WebFilter('/*')
export class TooLateFilter implements Filter {
  async doFilter(
    req: HttpServletRequest,
    resp: HttpServletResponse,
    chain: FilterChain,
  ): Promise<void> {
    await chain.doFilter(req, resp);
    // Lost after commit
    resp.setHeader('Cache-Control', resp.getStatus() < 400 ? 'max-age=60' : 'no-store');
  }
}

// #region remedy
@WebFilter('/*')
export class CacheControlFilter implements Filter {
  async doFilter(
    req: HttpServletRequest,
    resp: HttpServletResponse,
    chain: FilterChain,
  ): Promise<void> {
    resp.beforeCommit(() =>
      resp.setHeader('Cache-Control', resp.getStatus() < 400 ? 'max-age=60' : 'no-store'),
    );
    await chain.doFilter(req, resp);
  }
}
// #endregion
