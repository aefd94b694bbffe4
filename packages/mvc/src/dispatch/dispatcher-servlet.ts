import { HttpServlet, ServletException, type HttpServletRequest, type HttpServletResponse } from 'servletry';
import {
  hostOf,
  matchedRoutes,
  requireScope,
  type Host,
  type ServletHooks,
  type ServletInfo,
} from 'servletry/internal';
import {
  andThen,
  attempt,
  describeValue,
  isThenable,
  lineageOf,
  refusalOf,
  type MaybePromise,
} from 'servletry/internal/support';
import { exposeLocale } from '../i18n/request-context';
import { lookupPath, reportRoute } from '../routing/lookup-path';
import { isAutomaticOptions } from '../routing/mismatch-answers';
import { render } from '../view/render';
import { buildParts, type DispatcherParts } from './dispatcher-parts';
import { passToFiles } from './fall-through';
import { HandlerCall, type Handling, type Outcome } from './handler-call';
import { InterceptorChain } from './interceptors';
import { listRoutes } from './route-report';
import { answerWithStatus } from './statuses';

/** However many dispatchers an application has, its controllers are made once. */
const partsByHost = new WeakMap<Host, Promise<DispatcherParts>>();

/**
 * Sends requests to controllers: a handler mapping finds the handler, an adapter runs it, and a message converter or
 * a view writes the result. It is added at `/`, unless the application deploys it, or a subclass, itself.
 */
export class DispatcherServlet extends HttpServlet {
  #parts: DispatcherParts | undefined;

  /** A subclass that overrides it must await `super.init()`. */
  override async init(): Promise<void> {
    const host = hostOf(this.getServletContext());
    const { servlets } = host.deployment;
    if (!partsByHost.has(host)) partsByHost.set(host, buildParts(host, servlets.filter(isDispatcher)));
    const parts = (this.#parts = await partsByHost.get(host)!);
    const own = servlets.find(({ name }) => name === this.getServletName());
    if (own) own.hooks = hooksFor(own, parts, host);
  }

  override service(request: HttpServletRequest, response: HttpServletResponse): void | Promise<void> {
    const parts = this.#parts;
    if (!parts) throw new ServletException(`${this.constructor.name}.init must await super.init()`);
    if (!parts.beforeMatching) return dispatch(parts, request, response);
    return andThen(parts.beforeMatching(request, response), (changed) =>
      changed ? dispatch(parts, changed, response) : undefined,
    );
  }
}

export function isDispatcher({ type }: ServletInfo): boolean {
  return lineageOf(type).includes(DispatcherServlet);
}

function hooksFor({ multipart }: ServletInfo, { routeMapping }: DispatcherParts, host: Host): ServletHooks {
  return {
    uploadSettings: (request) => routeMapping.uploadSettingsFor(request, multipart),
    listRoutes: () => listRoutes(host.deployment.components),
    // A query or form past the container's limits gets the same problem as a JSON body would.
    answerRefusal(request, response, error) {
      if (!refusalOf(error) || !routeMapping.answersWithProblems(request)) return false;
      answerWithStatus(plainHandling(request, response), error, true);
      return true;
    },
  };
}

function dispatch(parts: DispatcherParts, request: HttpServletRequest, response: HttpServletResponse): MaybePromise {
  for (const mapping of parts.mappings) {
    const handler = mapping.getHandler(request, response);
    if (!handler) continue;
    if (matchedRoutes.areWanted && handler instanceof HandlerCall) reportRoute(request, handler.getPattern());
    if (parts.isDevelopment) noteStep(request, handler);
    // A mismatch runs the controller's exception handlers at most, and never the method.
    const guard = handler instanceof HandlerCall && !handler.mismatch ? handler.route.info.guard : null;
    if (!guard) return serve(parts, request, response, handler);
    return andThen(guard.admits(request, response), (admitted) =>
      admitted ? serve(parts, request, response, handler) : undefined,
    );
  }
  // A missing error page or fragment is left to the servlet for files, which knows what each calls for.
  if (
    parts.unmatched &&
    request.getDispatcherType() === 'REQUEST' &&
    hostOf(request.getServletContext()).lacksFile(request)
  ) {
    const handling = plainHandling(request, response);
    return andThen(parts.unmatched(handling), (outcome) => finish(parts, handling, outcome));
  }
  return passToFiles(request, response);
}

function noteStep(request: HttpServletRequest, handler: object): void {
  if (handler instanceof HandlerCall && handler.mismatch) return;
  const label =
    handler instanceof HandlerCall ? `${handler.route.name} at ${handler.getPattern()}` : describeValue(handler);
  requireScope(request).steps?.add({ label });
}

function serve(
  parts: DispatcherParts,
  request: HttpServletRequest,
  response: HttpServletResponse,
  handler: object,
): MaybePromise {
  const handling = handler instanceof HandlerCall ? handler : plainHandling(request, response);
  const isRefused =
    handler instanceof HandlerCall && handler.mismatch && !isAutomaticOptions(handler.mismatch, request);
  const isIntercepted = parts.interceptors.length > 0 && !isRefused;
  return isIntercepted ? runIntercepted(parts, handling, handler) : run(parts, handling, handler);
}

/** Most requests take this path, so it allocates no closure unless the handler returns a promise. */
function run(parts: DispatcherParts, handling: Handling, handler: object): MaybePromise {
  let outcome: MaybePromise<Outcome>;
  try {
    outcome = handle(parts, handling, handler);
  } catch (error) {
    outcome = recover(handling, error);
    return andThen(outcome, (recovered) => finish(parts, handling, recovered));
  }
  if (!isThenable(outcome)) return finish(parts, handling, outcome);
  return Promise.resolve(outcome).then(
    (settled) => finish(parts, handling, settled),
    (error) => andThen(recover(handling, error), (recovered) => finish(parts, handling, recovered)),
  );
}

function runIntercepted(parts: DispatcherParts, handling: Handling, handler: object): MaybePromise {
  const chain = new InterceptorChain(parts.interceptors, handling, handler);
  const handleAndPost = (): MaybePromise<Outcome> =>
    andThen(handle(parts, handling, handler), (outcome) => andThen(chain.postHandle(outcome ?? null), () => outcome));
  const answer = (): MaybePromise => {
    const outcome = attempt(
      () => andThen(chain.preHandle(), (proceed) => (proceed ? handleAndPost() : null)),
      (error) => recover(handling, error),
    );
    return andThen(outcome, (settled) => finish(parts, handling, settled));
  };
  const failures: unknown[] = [];
  const answered = attempt(answer, (error) => void failures.push(error));
  const completed = andThen(answered, () => chain.afterCompletion(failures[0] ?? null, parts.logger));
  return andThen(completed, () => {
    if (failures.length > 0) throw failures[0];
  });
}

function handle(
  { adapters }: DispatcherParts,
  { request, response }: Handling,
  handler: object,
): MaybePromise<Outcome> {
  for (const adapter of adapters) if (adapter.supports(handler)) return adapter.handle(request, response, handler);
  throw new ServletException(`No HandlerAdapter supports the handler ${describeValue(handler)}`);
}

function recover(handling: Handling, error: unknown): MaybePromise<Outcome> {
  if (handling instanceof HandlerCall) return handling.route.endpoint.recover(handling, error);
  return answerWithStatus(handling, error, false);
}

function finish({ viewResolvers, isLocalized }: DispatcherParts, handling: Handling, outcome: Outcome): MaybePromise {
  if (outcome && isLocalized) exposeLocale(handling.request, handling.response);
  return outcome ? render(outcome, viewResolvers, handling) : undefined;
}

export function plainHandling(request: HttpServletRequest, response: HttpServletResponse): Handling {
  return { request, response, path: lookupPath(request), redirectAttributes: null, getPathVariables: () => new Map() };
}
