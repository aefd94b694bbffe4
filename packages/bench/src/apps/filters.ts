import {
  bootstrap,
  WebFilter,
  type Filter,
  type FilterChain,
  type HttpServletRequest,
  type HttpServletResponse,
} from 'servletry';
import './hello';
import { OPTIONS } from './options';

for (const n of [1, 2, 3, 4, 5]) {
  const name = `X-Filter-${n}`;

  class HeaderFilter implements Filter {
    async doFilter(req: HttpServletRequest, resp: HttpServletResponse, chain: FilterChain): Promise<void> {
      resp.setHeader(name, 'on');
      await chain.doFilter(req, resp);
    }
  }
  WebFilter('/*')(HeaderFilter);
}

void bootstrap(OPTIONS);
