import { HttpFilter, type FilterChain, type HttpServletRequest, type HttpServletResponse } from 'servletry';

export class CacheControlFilter extends HttpFilter {
  override doFilter(req: HttpServletRequest, resp: HttpServletResponse, chain: FilterChain): Promise<void> {
    resp.setHeader('Cache-Control', this.getInitParameter('value') ?? 'no-cache');
    return chain.doFilter(req, resp);
  }
}
