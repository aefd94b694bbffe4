import { WebFilter, type HttpServletRequest } from 'servletry';
import { CompressionFilter } from 'servletry/filters';

// #region subclass
@WebFilter({ urlPatterns: ['/*'], asyncSupported: true })
export class Compression extends CompressionFilter {
  constructor() {
    super({ minSize: 2048 });
  }

  protected override shouldNotFilter(req: HttpServletRequest): boolean {
    return req.getRemoteAddr() === '127.0.0.1';
  }
}
// #endregion
