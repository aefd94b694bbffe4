import {
  HttpServletResponse,
  Inject,
  WebFilter,
  type Filter,
  type FilterChain,
  type HttpServletRequest,
} from 'servletry';
import { Traffic } from './traffic';

@WebFilter('/products/*')
export class ProductViewFilter implements Filter {
  constructor(@Inject(Traffic) private readonly traffic: Traffic) {}

  async doFilter(req: HttpServletRequest, resp: HttpServletResponse, chain: FilterChain): Promise<void> {
    await chain.doFilter(req, resp);
    if (resp.getStatus() === HttpServletResponse.SC_OK) this.traffic.productViews++;
  }
}
