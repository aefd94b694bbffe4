import type { Class } from 'servletry';
import { messageOf, Problems } from 'servletry/internal/support';
import { unmetCondition, type RequestFacts } from '../routing/conditions';
import { errorFor, isAutomaticOptions } from '../routing/mismatch-answers';
import { reasonForWinning } from '../routing/ranking';
import { checkDistinct, describeConditions, type Route } from '../routing/route';
import { Mismatch, RouteTable } from '../routing/route-table';
import { statusOf } from './statuses';
import { mappingsOf } from './vocabulary';

export interface RouteDescription {
  /** None means all. */
  readonly methods: readonly string[];
  readonly pattern: string;
  /** Such as `produces text/csv`. */
  readonly conditions: readonly string[];
  /** `Class.method` */
  readonly handler: string;
}

export interface RouteExplanation {
  /** The mapping that would run, if any would. */
  readonly route: RouteDescription | null;
  readonly variables: Readonly<Record<string, string>>;
  /** The answer if none would run. 404 means that the request goes on to static files. */
  readonly status: number | null;
  /** One sentence. */
  readonly reason: string;
  /** The other mappings whose patterns fit, each with why it lost. */
  readonly others: readonly { readonly route: RouteDescription; readonly reason: string }[];
}

/**
 * The mappings of the controllers and resources among `classes`. Nothing is instantiated.
 * @throws DeploymentError for mappings that are malformed or identical
 */
export function listRoutes(classes: readonly Class[]): RouteDescription[] {
  return routesOf(classes).map(describe);
}

/**
 * Which mapping a request would get, and why.
 * @param target A canonical path within the dispatcher, with any query.
 */
export function explainRoute(
  classes: readonly Class[],
  method: string,
  target: string,
  headers: Readonly<Record<string, string>> = {},
): RouteExplanation {
  const [, path = '/', query] = /^([^?]*)\??(.*)$/s.exec(target)!;
  const request = factsOf(method.toUpperCase(), new URLSearchParams(query), new Headers(headers));
  const table = new RouteTable(routesOf(classes));
  const match = table.match(path, request);
  const winner = match instanceof Mismatch ? null : match?.entry;
  const others = table
    .candidates(path)
    .filter(({ entry }) => entry !== winner)
    .map(({ entry }) => ({ route: describe(entry), reason: whyNot(entry, winner, request) }));
  const unmatched = { route: null, variables: {}, others };
  if (match === null) return { ...unmatched, status: 404, reason: 'No pattern fits the path.' };
  if (match instanceof Mismatch) {
    if (isAutomaticOptions(match, request)) return { ...unmatched, status: 200, reason: 'OPTIONS lists the methods.' };
    const error = errorFor(match, request);
    return { ...unmatched, status: statusOf(error)?.getStatusCode() ?? 500, reason: `${messageOf(error)}.` };
  }
  const variables = Object.fromEntries(match.entry.pattern.variables.map((name, at) => [name, match.variables[at]!]));
  const reason =
    others.length > 0 ? 'It is the best of the mappings that fit the path.' : 'Only its pattern fits the path.';
  return { route: describe(match.entry), variables, status: null, reason, others };
}

function routesOf(classes: readonly Class[]): Route[] {
  const problems = new Problems();
  const routes = mappingsOf(classes, problems).flatMap((mapping) => mapping.routes);
  checkDistinct(routes, problems);
  problems.throwIfAny();
  return routes;
}

function describe(route: Route): RouteDescription {
  return {
    methods: route.methods,
    pattern: route.pattern.text,
    conditions: describeConditions(route),
    handler: route.name,
  };
}

function whyNot(route: Route, winner: Route | null | undefined, request: RequestFacts): string {
  const unmet = unmetCondition(route, request);
  if (unmet) return `The request does not meet its ${unmet} condition.`;
  const reason = winner && reasonForWinning(winner, route, request);
  return reason ? `${winner.name} wins because ${reason}.` : 'It fits as well as another.';
}

function factsOf(method: string, query: URLSearchParams, headers: Headers): RequestFacts {
  return {
    getMethod: () => method,
    getHeader: (name) => headers.get(name),
    getContentType: () => headers.get('content-type'),
    getParameterValues: (name) => (query.has(name) ? query.getAll(name) : null),
  };
}
