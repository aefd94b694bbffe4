import type { FilterChain, HttpServletRequest, HttpServletResponse } from 'servletry';
import { StockFilter } from '../base/stock-filter';
import { EditedRequest } from '../http/edited-request';
import { ANSWERS_HEAD, type CapturedBody, type Route } from './captured-body';
import { CapturingResponse } from './capturing-response';
import { runChain } from './run-chain';
import { isBlank } from './sink';
import type { SpillOptions } from './spool';

/** What a filter does with one response's body. */
export interface Treatment extends SpillOptions {
  /** The request for the rest of the chain. */
  readonly request: HttpServletRequest;
  /** Asked when the container would commit. `size` is the whole body's, or -1 if more may come. */
  route(body: CapturedBody, size: number): Route;
  /** Runs before a held body is sent. */
  edit?(body: CapturedBody): void | Promise<void>;
}

/** A filter that holds or streams the response's body. */
export abstract class BodyFilter<Options extends object> extends StockFilter<Options> {
  /** @internal `null` lets the response pass without a wrapper. */
  protected treat(_request: HttpServletRequest, _response: HttpServletResponse): Treatment | null {
    return null;
  }

  protected doFilterInternal(req: HttpServletRequest, resp: HttpServletResponse, chain: FilterChain): Promise<void> {
    // A fragment, or the rest of a body that has begun, has no length, tag or encoding of its own.
    const treatment = req.getDispatcherType() !== 'INCLUDE' && isBlank(resp) ? this.treat(req, resp) : null;
    return treatment ? new TreatedResponse(resp, treatment).run(chain) : chain.doFilter(req, resp);
  }
}

class TreatedResponse extends CapturingResponse {
  readonly #treatment: Treatment;

  constructor(response: HttpServletResponse, treatment: Treatment) {
    super(response, treatment);
    this.#treatment = treatment;
  }

  run(chain: FilterChain): Promise<void> {
    return runChain(this.#treatment.request, chain, {
      response: this,
      body: this.capturedBody,
      finish: () => this.#finish(),
    });
  }

  override isCommitted(): boolean {
    return this.capturedBody.closed || this.capturedBody.isSealed || super.isCommitted();
  }

  protected override chooseRoute(size: number): Route {
    return this.#treatment.route(this.capturedBody, size);
  }

  async #finish(): Promise<void> {
    const body = this.capturedBody;
    if (!(await body.settle())) return;
    const { wouldBeOpen } = body;
    await this.#treatment.edit?.(body);
    await body.send(wouldBeOpen);
  }
}

/** Shows HEAD as GET while the filter needs the body: static files and many servlets leave it out otherwise. */
export abstract class TreatedRequest extends EditedRequest {
  constructor(
    request: HttpServletRequest,
    protected readonly response: HttpServletResponse,
  ) {
    super(request);
  }

  /** Judged by the response's headers so far. */
  protected abstract needsBody(): boolean;

  override getMethod(): string {
    const method = super.getMethod();
    if (method !== 'HEAD' || this.response.isCommitted() || this.getAttribute(ANSWERS_HEAD) !== null) return method;
    return this.needsBodyOfHead() ? 'GET' : method;
  }

  protected needsBodyOfHead(): boolean {
    return this.needsBody();
  }

  protected editHeader(name: string, request: HttpServletRequest): string[] | null {
    // A range means nothing to HEAD, and must not start to.
    return name === 'range' && request.getMethod() === 'HEAD' ? [] : null;
  }

  /** The response's type. A static file checks conditions before it sets one, so its name stands in until then. */
  expectedType(): string | null {
    const path = this.getServletPath() + (this.getPathInfo() ?? '');
    return this.response.getContentType() ?? this.getServletContext().getMimeType(path);
  }
}
