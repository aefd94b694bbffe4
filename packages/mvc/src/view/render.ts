import { ServletException } from 'servletry';
import { andThen, describeValue, inTurn, type MaybePromise } from 'servletry/internal/support';
import type { Handling } from '../dispatch/handler-call';
import type { ModelAndView, View, ViewResolver } from './model-and-view';
import { redirect } from './redirect';
import { ForwardView } from './resource-views';

/** The request attribute that holds `{ viewName, model }` of the view that was last chosen. */
export const MODEL_AND_VIEW_ATTRIBUTE = 'servletry.mvc.modelAndView';

export function render(result: ModelAndView, resolvers: readonly ViewResolver[], handling: Handling): MaybePromise {
  const { request, response } = handling;
  const given = result.getView();
  const viewName = given ? null : (result.getViewName() ?? viewNameFor(handling.path));
  const status = result.getStatus();
  request.setAttribute(MODEL_AND_VIEW_ATTRIBUTE, { viewName, model: Object.fromEntries(result.getModel()) });
  if (viewName?.startsWith('redirect:')) return redirect(viewName.slice('redirect:'.length), status, handling);
  if (status !== null) response.setStatus(status);
  // The client chooses the values of path variables, so they never replace an attribute that a filter has set.
  const variables = [...handling.getPathVariables()].filter(([name]) => request.getAttribute(name) === null);
  const model = new Map<string, unknown>([...variables, ...result.getModel()]);
  return andThen(given ?? resolve(viewName!, resolvers, handling), (view) => view.render(model, request, response));
}

function viewNameFor(path: string): string {
  const name = path.replace(/^\/|\/$/g, '').replace(/\.[^./]*$/, '') || 'index';
  // The slash keeps a path such as /redirect:elsewhere from being taken for an instruction.
  return name.includes(':') ? `/${name}` : name;
}

function resolve(viewName: string, resolvers: readonly ViewResolver[], { request }: Handling): MaybePromise<View> {
  if (viewName.startsWith('forward:')) return new ForwardView(viewName.slice('forward:'.length));
  let view: View | null = null;
  const searched = inTurn(resolvers, (resolver) =>
    andThen(resolver.resolveViewName(viewName, request), (found) => !(view = found)),
  );
  return andThen(searched, () => {
    if (view) return view;
    throw new ServletException(`No view resolver knows the view ${describeValue(viewName)}`);
  });
}
