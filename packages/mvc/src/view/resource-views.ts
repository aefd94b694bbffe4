import { ServletException, type HttpServletRequest, type HttpServletResponse, type RequestDispatcher } from 'servletry';
import { encodePath } from 'servletry/internal/http';
import { describeValue } from 'servletry/internal/support';
import type { View, ViewResolver } from './model-and-view';

/** Hands the request to a path of the application, with the model as request attributes. */
export class ForwardView implements View {
  constructor(private readonly path: string) {}

  render(model: Map<string, unknown>, request: HttpServletRequest, response: HttpServletResponse): Promise<void> {
    const dispatcher = request.getRequestDispatcher(this.path);
    if (!dispatcher) throw new ServletException(`The view ${describeValue(this.path)} is outside the application`);
    for (const [name, value] of model) request.setAttribute(name, value);
    return dispatchTo(dispatcher, request, response);
  }
}

/** Forwards, unless the response is somebody else's or has already begun. */
export function dispatchTo(
  dispatcher: RequestDispatcher,
  request: HttpServletRequest,
  response: HttpServletResponse,
): Promise<void> {
  const isFragment = request.getDispatcherType() === 'INCLUDE' || response.isCommitted();
  return isFragment ? dispatcher.include(request, response) : dispatcher.forward(request, response);
}

/** Forwards to the file `prefix + viewName + suffix` under `webRoot`. It takes every name, so it comes last. */
export class InternalResourceViewResolver implements ViewResolver {
  constructor(
    private prefix = '/WEB-INF/views/',
    private suffix = '.eta',
  ) {}

  setPrefix(prefix: string): void {
    this.prefix = prefix;
  }

  setSuffix(suffix: string): void {
    this.suffix = suffix;
  }

  resolveViewName(viewName: string): View | null {
    // A name may hold a client's text, which must neither leave the folder nor cut the suffix off.
    if (viewName.split(/[/\\]/).includes('..')) return null;
    return new ForwardView(encodePath(this.prefix + viewName.replace(/^\/+/, '') + this.suffix));
  }
}
