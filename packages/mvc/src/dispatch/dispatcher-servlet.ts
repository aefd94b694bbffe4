import { HttpServlet, ServletException, type HttpServletRequest, type HttpServletResponse } from 'servletry';
import {
  andThen,
  ANSWER_REFUSAL,
  DefaultServlet,
  deploymentOf,
  describeValue,
  isThenable,
  lineageOf,
  MULTIPART_CONFIG,
  refusalOf,
  type MaybePromise,
  type MultipartSettings,
} from 'servletry/internal';
import { lookupPath } from '../routing/lookup-path';
import { isAutomaticOptions } from '../routing/mismatch-answers';
import { attempt } from '../support/flow';
import { render } from '../view/render';
import { dispatchTo } from '../view/resource-views';
import { assemble, type Assembly } from './assembly';
import { Call, type Exchange } from './call';
import { InterceptorChain } from './interceptors';
import { answerWithStatus } from './statuses';
import type { Outcome } from './vocabulary';

/** However many dispatchers an application has, its controllers are made once. */
const assemblies = new WeakMap<object, Promise<Assembly>>();

/**
 * Sends requests to controllers: a handler mapping finds the handler, an adapter runs it, and a message converter or
 * a view writes the result. It is added at `/`, unless the application deploys it, or a subclass, itself.
 */
export class DispatcherServlet extends HttpServlet {
  #parts: Assembly | undefined;
  #uploads: MultipartSettings | null = null;

  /** A subclass that overrides it must await `super.init()`. */
  override async init(): Promise<void> {
    const context = this.getServletContext();
    const { servlets } = deploymentOf(context);
    const dispatchers = servlets.filter(({ type }) => lineageOf(type).includes(DispatcherServlet));
    if (!assemblies.has(context))
      assemblies.set(
        context,
        assemble(
          context,
          dispatchers.map(({ name }) => name),
        ),
      );
    this.#uploads = servlets.find(({ name }) => name === this.getServletName())?.multipart ?? null;
    this.#parts = await assemblies.get(context);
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
    answerWithStatus(plainExchange(request, response), error, true);
    return true;
  }
}

function dispatch(parts: Assembly, request: HttpServletRequest, response: HttpServletResponse): MaybePromise {
  for (const mapping of parts.mappings) {
    const handler = mapping.getHandler(request, response);
    if (!handler) continue;
    // A mismatch runs the controller's exception handlers at most, and never the method.
    const guard = handler instanceof Call && !handler.mismatch ? handler.route.guard : null;
    if (!guard) return serve(parts, request, response, handler);
    return andThen(guard.admits(request, response), (admitted) =>
      admitted ? serve(parts, request, response, handler) : undefined,
    );
  }
  if (parts.unmatched && lacksFile(request)) {
    const exchange = plainExchange(request, response);
    return andThen(parts.unmatched(exchange), (outcome) => finish(parts, exchange, outcome));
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
  parts: Assembly,
  request: HttpServletRequest,
  response: HttpServletResponse,
  handler: object,
): MaybePromise {
  const exchange = handler instanceof Call ? handler : plainExchange(request, response);
  const isRefused = handler instanceof Call && handler.mismatch && !isAutomaticOptions(handler.mismatch, request);
  const isIntercepted = parts.interceptors.length > 0 && !isRefused;
  return isIntercepted ? runIntercepted(parts, exchange, handler) : run(parts, exchange, handler);
}

/** The path of most requests, so it makes no closure until a handler has returned a promise. */
function run(parts: Assembly, exchange: Exchange, handler: object): MaybePromise {
  let outcome: MaybePromise<Outcome>;
  try {
    outcome = handle(parts, exchange, handler);
  } catch (error) {
    outcome = recover(exchange, error);
    return andThen(outcome, (recovered) => finish(parts, exchange, recovered));
  }
  if (!isThenable(outcome)) return finish(parts, exchange, outcome);
  return Promise.resolve(outcome).then(
    (settled) => finish(parts, exchange, settled),
    (error) => andThen(recover(exchange, error), (recovered) => finish(parts, exchange, recovered)),
  );
}

function runIntercepted(parts: Assembly, exchange: Exchange, handler: object): MaybePromise {
  const chain = new InterceptorChain(parts.interceptors, exchange, handler);
  const handleAndPost = (): MaybePromise<Outcome> =>
    andThen(handle(parts, exchange, handler), (outcome) => andThen(chain.postHandle(outcome ?? null), () => outcome));
  const answer = (): MaybePromise => {
    const outcome = attempt(
      () => andThen(chain.preHandle(), (proceed) => (proceed ? handleAndPost() : null)),
      (error) => recover(exchange, error),
    );
    return andThen(outcome, (settled) => finish(parts, exchange, settled));
  };
  const failures: unknown[] = [];
  const answered = attempt(answer, (error) => void failures.push(error));
  const completed = andThen(answered, () => chain.afterCompletion(failures[0] ?? null, parts.logger));
  return andThen(completed, () => {
    if (failures.length > 0) throw failures[0];
  });
}

function handle({ adapters }: Assembly, { request, response }: Exchange, handler: object): MaybePromise<Outcome> {
  for (const adapter of adapters) if (adapter.supports(handler)) return adapter.handle(request, response, handler);
  throw new ServletException(`No HandlerAdapter supports the handler ${describeValue(handler)}`);
}

function recover(exchange: Exchange, error: unknown): MaybePromise<Outcome> {
  if (exchange instanceof Call) return exchange.route.endpoint.recover(exchange, error);
  return answerWithStatus(exchange, error, false);
}

function finish({ viewResolvers }: Assembly, exchange: Exchange, outcome: Outcome): MaybePromise {
  return outcome ? render(outcome, viewResolvers, exchange) : undefined;
}

export function plainExchange(request: HttpServletRequest, response: HttpServletResponse): Exchange {
  return { request, response, path: lookupPath(request), redirectAttributes: null, getPathVariables: () => new Map() };
}
