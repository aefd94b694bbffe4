import type { FilterChain, HttpServletRequest, HttpServletResponse } from 'servletry';
import { bodyNotes } from 'servletry/internal';
import { isHead } from 'servletry/internal/http';
import { isBlank, runStage, type BodyStage } from 'servletry/internal/stages';
import { EditedRequest } from '../http/edited-request';
import { StockFilter } from './stock-filter';

/** A stage, with the request that the rest of the chain gets. */
export interface FilterStage extends BodyStage {
  readonly request: HttpServletRequest;
}

/** A filter that holds or streams the response's body. */
export abstract class BodyFilter<Options extends object> extends StockFilter<Options> {
  /** @internal `null` lets the response pass without a wrapper. */
  protected stageFor(_request: HttpServletRequest, _response: HttpServletResponse): FilterStage | null {
    return null;
  }

  protected doFilterInternal(req: HttpServletRequest, resp: HttpServletResponse, chain: FilterChain): Promise<void> {
    // A fragment, or the rest of a body that has begun, has no length, tag or encoding of its own.
    const stage = req.getDispatcherType() !== 'INCLUDE' && isBlank(resp) ? this.stageFor(req, resp) : null;
    return stage ? runStage(stage, stage.request, resp, chain) : chain.doFilter(req, resp);
  }
}

/** Shows HEAD as GET while the filter needs the body: static files and many servlets leave it out otherwise. */
export abstract class StageRequest extends EditedRequest {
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
    if (!isHead(method) || this.response.isCommitted() || bodyNotes(this).headHasHandler) return method;
    return this.needsBodyOfHead() ? 'GET' : method;
  }

  protected needsBodyOfHead(): boolean {
    return this.needsBody();
  }

  protected editHeader(name: string, request: HttpServletRequest): string[] | null {
    // Hide Range: HEAD ignores it, and showing HEAD as GET must not change that.
    return name === 'range' && isHead(request.getMethod()) ? [] : null;
  }

  /** The response's type. A static file checks conditions before it sets one, so its name stands in until then. */
  expectedType(): string | null {
    const path = this.getServletPath() + (this.getPathInfo() ?? '');
    return this.response.getContentType() ?? this.getServletContext().getMimeType(path);
  }
}
