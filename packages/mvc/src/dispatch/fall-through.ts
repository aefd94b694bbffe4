import {
  HttpServletRequestWrapper,
  RequestDispatcher,
  type HttpServletRequest,
  type HttpServletResponse,
} from 'servletry';
import { FILE_SERVLET } from 'servletry/internal';
import { dispatchTo } from '../view/resource-views';

/** A dispatch by name hides the path that is being included, which the servlet for files needs. */
class IncludedRequest extends HttpServletRequestWrapper {
  private readonly paths: ReadonlyMap<string, unknown>;

  constructor(request: HttpServletRequest) {
    super(request);
    const names = [RequestDispatcher.INCLUDE_SERVLET_PATH, RequestDispatcher.INCLUDE_PATH_INFO];
    this.paths = new Map(names.map((name) => [name, request.getAttribute(name)]));
  }

  override getAttribute<T = unknown>(name: string): T | null {
    return this.paths.has(name) ? (this.paths.get(name) as T | null) : super.getAttribute<T>(name);
  }
}

/** Hands a request that no handler takes to the servlet for files. */
export function passToFiles(request: HttpServletRequest, response: HttpServletResponse): Promise<void> {
  const files = request.getServletContext().getNamedDispatcher(FILE_SERVLET)!;
  return dispatchTo(
    files,
    request.getDispatcherType() === 'INCLUDE' ? new IncludedRequest(request) : request,
    response,
  );
}
