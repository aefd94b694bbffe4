import { HttpServlet, ServletException, type HttpServletRequest, type HttpServletResponse } from 'servletry';
import {
  ANSWER_REFUSAL,
  DefaultServlet,
  deploymentOf,
  MULTIPART_CONFIG,
  type MultipartSettings,
} from 'servletry/internal';
import {
  andThen,
  describeValue,
  isThenable,
  lineageOf,
  refusalOf,
  type MaybePromise,
} from 'servletry/internal/support';
import { lookupPath } from '../routing/lookup-path';
import { isAutomaticOptions } from '../routing/mismatch-answers';
import { attempt } from '../support/flow';
import { render } from '../view/render';
import { dispatchTo } from '../view/resource-views';
import { buildParts, type DispatcherParts } from './dispatcher-parts';
import { HandlerCall, type Handling, type Outcome } from './handler-call';
import { InterceptorChain } from './interceptors';
import { answerWithStatus } from './statuses';

/** However many dispatchers an application has, its controllers are made once. */
const partsByContext = new WeakMap<object, Promise<DispatcherParts>>();

/**
 * Sends requests to controllers: a handler mapping finds the handler, an adapter runs it, and a message converter or
 * a view writes the result. It is added at `/`, unless the application deploys it, or a subclass, itself.
 */
export class DispatcherServlet extends HttpServlet {
  #parts: DispatcherParts | undefined;
  #uploads: MultipartSettings | null = null;

  /** A subclass that overrides it must await `super.init()`. */
  override async init(): Promise<void> {
    const context = this.getServletContext();
    const { servlets } = deploymentOf(context);
    const dispatchers = servlets.filter(({ type }) => lineageOf(type).includes(DispatcherServlet));
    if (!partsByContext.has(context))
      partsByContext.set(
        context,
        buildParts(
          context,
          dispatchers.map(({ name }) => name),
        ),
      );
    this.#uploads = servlets.find(({ name }) => name === this.getServletName())?.multipart ?? null;
    this.#parts = await partsByContext.get(context);
  }

  override service(request: HttpServletRequest, response: HttpServletResponse): void | Promise<void> {
    const parts = this.#parts;
    if (!parts) throw new ServletException(`${this.constructor.name}.init must await super.init()`);
    if (!parts.beforeMatching) return dispatch(parts, request, response);
    return andThen(parts.beforeMatching(request, response), (changed) =>
      changed ? dispatch(parts, changed, response) : undefined,
    );
  }

  /** @internal */
  [MULTIPART_CONFIG](request: HttpServletRequest): MultipartSettings | null {
    return this.#parts?.routeMapping.uploadSettingsFor(request, this.#uploads) ?? null;
  }

  /** @internal A query or form past the container's limits gets the same problem as a JSON body would. */
  [ANSWER_REFUSAL](request: HttpServletRequest, response: HttpServletResponse, error: unknown): boolean {
    if (!refusalOf(error) || !this.#parts?.routeMapping.answersWithProblems(request)) return false;
    answerWithStatus(plainHandling(request, response), error, true);
    return true;
  }
}

function dispatch(parts: DispatcherParts, request: HttpServletRequest, response: HttpServletResponse): MaybePromise {
  for (const mapping of parts.mappings) {
    const handler = mapping.getHandler(request, response);
    if (!handler) continue;
    // A mismatch runs the controller's exception handlers at most, and never the method.
    const guard = handler instanceof HandlerCall && !handler.mismatch ? handler.route.guard : null;
    if (!guard) return serve(parts, request, response, handler);
    return andThen(guard.admits(request, response), (admitted) =>
      admitted ? serve(parts, request, response, handler) : undefined,
    );
  }
  if (parts.unmatched && lacksFile(request)) {
    const handling = plainHandling(request, response);
    return andThen(parts.unmatched(handling), (outcome) => finish(parts, handling, outcome));
  }
  return dispatchTo(request.getServletContext().getNamedDispatcher('default')!, request, response);
}

/** A missing error page or fragment is left to the servlet for files, which knows what each calls for. */
function lacksFile(request: HttpServletRequest): boolean {
  if (request.getDispatcherType() !== 'REQUEST') return false;
  const files = deploymentOf(request.getServletContext()).servlets.find(({ name }) => name === 'default')?.instance;
  return files instanceof DefaultServlet && !files.hasResourceFor(request);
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

/** The path of most requests, so it makes no closure until a handler has returned a promise. */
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

function finish({ viewResolvers }: DispatcherParts, handling: Handling, outcome: Outcome): MaybePromise {
  return outcome ? render(outcome, viewResolvers, handling) : undefined;
}

export function plainHandling(request: HttpServletRequest, response: HttpServletResponse): Handling {
  return { request, response, path: lookupPath(request), redirectAttributes: null, getPathVariables: () => new Map() };
}
