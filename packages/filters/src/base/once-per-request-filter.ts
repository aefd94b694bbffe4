import {
  GenericFilter,
  RequestDispatcher,
  type DispatcherType,
  type FilterChain,
  type HttpServletRequest,
  type HttpServletResponse,
} from 'servletry';

/** A filter that does not run again in the forwards and includes beneath it. Implement `doFilterInternal`. */
export abstract class OncePerRequestFilter extends GenericFilter {
  /** `REQUEST`, and `ASYNC` or `ERROR` if the filter opts into them. */
  get defaultDispatcherTypes(): readonly DispatcherType[] {
    const types: DispatcherType[] = ['REQUEST'];
    if (!this.shouldNotFilterAsyncDispatch()) types.push('ASYNC');
    if (!this.shouldNotFilterErrorDispatch()) types.push('ERROR');
    return types;
  }

  doFilter(request: HttpServletRequest, response: HttpServletResponse, chain: FilterChain): void | Promise<void> {
    const marker = this.getAlreadyFilteredAttributeName();
    if (request.getAttribute(marker) !== null || this.#skipsDispatch(request) || this.shouldNotFilter(request)) {
      return chain.doFilter(request, response);
    }
    return this.#run(marker, request, response, chain);
  }

  /** What `doFilter` would be in another filter. */
  protected abstract doFilterInternal(
    request: HttpServletRequest,
    response: HttpServletResponse,
    chain: FilterChain,
  ): void | Promise<void>;

  /** Return true to let a request pass untouched. */
  protected shouldNotFilter(_request: HttpServletRequest): boolean {
    return false;
  }

  /** Return false to run in `ASYNC` dispatches too. */
  protected shouldNotFilterAsyncDispatch(): boolean {
    return true;
  }

  /** Return false to run round error pages too. */
  protected shouldNotFilterErrorDispatch(): boolean {
    return true;
  }

  /** The request attribute that is set while the filter runs. */
  protected getAlreadyFilteredAttributeName(): string {
    return `${this.getFilterName()}.FILTERED`;
  }

  #skipsDispatch(request: HttpServletRequest): boolean {
    const type = request.getDispatcherType();
    if (type === 'REQUEST') return false;
    if (type === 'ASYNC') return this.shouldNotFilterAsyncDispatch();
    return isShowingErrorPage(request) && this.shouldNotFilterErrorDispatch();
  }

  async #run(marker: string, req: HttpServletRequest, resp: HttpServletResponse, chain: FilterChain): Promise<void> {
    req.setAttribute(marker, true);
    try {
      await this.doFilterInternal(req, resp, chain);
    } finally {
      req.removeAttribute(marker);
    }
  }
}

/** True in the `ERROR` dispatch, and in what the error page forwards to or includes. */
function isShowingErrorPage(request: HttpServletRequest): boolean {
  return request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI) !== null;
}
