import {
  HttpServletRequestWrapper,
  type FilterChain,
  type HttpServletRequest,
  type HttpServletResponse,
} from 'servletry';
import { nameRule } from './base/rules';
import { StockFilter } from './base/stock-filter';
import { formField } from './http/form-field';

/** The options of `HiddenHttpMethodFilter`. */
export interface HiddenHttpMethodFilterOptions {
  /** The parameter that names the method. Default `_method`. */
  methodParam?: string;
}

const METHODS = ['PUT', 'PATCH', 'DELETE'];

/** Lets a form's POST stand for PUT, PATCH or DELETE. */
export class HiddenHttpMethodFilter extends StockFilter<HiddenHttpMethodFilterOptions> {
  constructor(options: HiddenHttpMethodFilterOptions = {}) {
    super(options, { methodParam: nameRule });
  }

  protected async doFilterInternal(
    req: HttpServletRequest,
    resp: HttpServletResponse,
    chain: FilterChain,
  ): Promise<void> {
    if (req.getMethod() !== 'POST') return chain.doFilter(req, resp);
    const method = (await formField(req, this.settings.methodParam ?? '_method'))?.toUpperCase() ?? '';
    return chain.doFilter(METHODS.includes(method) ? new RequestWithMethod(req, method) : req, resp);
  }
}

class RequestWithMethod extends HttpServletRequestWrapper {
  constructor(
    request: HttpServletRequest,
    private readonly method: string,
  ) {
    super(request);
  }

  override getMethod(): string {
    return this.method;
  }
}
