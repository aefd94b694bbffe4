import { HttpServletRequestWrapper, type HttpServletRequest, type HttpServletResponse } from 'servletry';
import {
  deploymentOf,
  methodMultipartConfigs,
  multipartConfigs,
  resolveMultipart,
  type Deployment,
  type MultipartSettings,
} from 'servletry/internal';
import type { Problems } from 'servletry/internal/support';
import { unmetCondition, type RequestFacts } from '../routing/conditions';
import { isUnderPrefix, lookupPath } from '../routing/lookup-path';
import { compareRoutes } from '../routing/ranking';
import type { Route } from '../routing/route';
import { Mismatch, RouteTable } from '../routing/route-table';
import { Annotation } from '../support/annotation';
import type { HandlerAdapter, HandlerMapping } from './handler';
import { HandlerCall, type DeployedRoute } from './handler-call';
import { twinOf } from './interceptors';

const methodUploads = new Annotation('@MultipartConfig', methodMultipartConfigs);
const HIDDEN_METHODS = ['PUT', 'PATCH', 'DELETE'];
/** The request attribute that tells the stock filters to show HEAD as it is. */
const ANSWERS_HEAD = 'servletry.filters.answersHead';

/** Maps requests to the methods of controllers and resources. */
export class RouteMapping implements HandlerMapping {
  private table = new RouteTable<DeployedRoute>([]);
  private readonly uploads = new Map<Route, { settings: MultipartSettings; isDefault: boolean }>();
  /** The paths that a security constraint or a filter names exactly. */
  private guardedPaths = new Set<string>();
  private mapsHead = false;

  deploy(routes: readonly DeployedRoute[], { security, filterMappings }: Deployment, problems: Problems): void {
    this.table = new RouteTable(routes);
    this.mapsHead = routes.some(isForHeadAlone);
    this.guardedPaths = new Set([...security.constraints, ...filterMappings].flatMap(({ urlPatterns }) => urlPatterns));
    for (const route of routes) {
      const given = methodUploads.ofMethod(route.type, route.key)[0] ?? multipartConfigs.inherited(route.type);
      if (given === undefined && !route.endpoint.needs.has('uploads')) continue;
      const settings = resolveMultipart(`@MultipartConfig of ${route.name}`, given, problems);
      this.uploads.set(route, { settings, isDefault: given === undefined });
    }
  }

  getHandler(request: HttpServletRequest, response: HttpServletResponse): HandlerCall | null {
    const path = lookupPath(request);
    if (this.mapsHead) this.revealHead(request, path);
    const match = this.table.match(path, request);
    if (match === null) return null;
    if (match instanceof Mismatch) {
      return match.reason === 'headers' ? null : new HandlerCall(request, response, path, match.routes[0]!, [], match);
    }
    if ((match.entry.pattern.ignoresFinalSlash || path === '/') && this.evadesGuard(request, path)) return null;
    return new HandlerCall(request, response, path, match.entry, withSlashes(match.variables, request), null);
  }

  /**
   * The body is not parsed yet, so a route with `params` conditions may or may not be the one.
   * @param ofServlet The dispatcher's own settings, which a `@MultipartConfig` of the handler replaces.
   */
  uploadSettingsFor(request: HttpServletRequest, ofServlet: MultipartSettings | null): MultipartSettings | null {
    if (this.uploads.size === 0) return null;
    const routes = this.routesOnPath(request);
    let possible = fitting(routes, request);
    // A form can only POST, and names the method that it means in a field of this very body.
    if (possible.length === 0 && request.getMethod() === 'POST') {
      possible = HIDDEN_METHODS.flatMap((method) => fitting(routes, withMethod(request, method))).filter((route) =>
        this.uploads.has(route),
      );
    }
    const decisive = possible.find((route) => this.uploads.has(route) || route.params.length === 0);
    const found = decisive && this.uploads.get(decisive);
    return found ? (found.isDefault && ofServlet) || found.settings : null;
  }

  /** Judged without the parameters, which may be what the container has refused. */
  answersWithProblems(request: HttpServletRequest): boolean {
    const routes = this.routesOnPath(request);
    return (fitting(routes, request)[0] ?? routes[0])?.endpoint.answersWithProblems ?? false;
  }

  private routesOnPath(request: HttpServletRequest): DeployedRoute[] {
    return this.table.candidates(lookupPath(request)).map(({ entry }) => entry);
  }

  /** A stock filter that needs the body shows HEAD as GET, but must not hide it from a HEAD mapping. */
  private revealHead(request: HttpServletRequest, path: string): void {
    if (request.getMethod() !== 'GET' || !isHeadOnTheWire(request)) return;
    request.setAttribute(ANSWERS_HEAD, true);
    const match = this.table.match(path, request);
    if (match instanceof Mismatch || !match || !isForHeadAlone(match.entry)) request.removeAttribute(ANSWERS_HEAD);
  }

  /**
   * A final slash counts for the container, but not in JAX-RS or after the dispatcher's prefix, so /secret/ would get
   * round a constraint on /secret.
   */
  private evadesGuard(request: HttpServletRequest, path: string): boolean {
    if (this.guardedPaths.size === 0 || request.getDispatcherType() !== 'REQUEST') return false;
    const whole = isUnderPrefix(request) ? request.getServletPath() + (request.getPathInfo() ?? '') : path;
    if (whole === '/') return false;
    const isGuarded = (spelling: string): boolean =>
      this.guardedPaths.has(spelling) || this.guardedPaths.has(spelling.replace(/^.*(\.[^./]*)$/s, '*$1'));
    return isGuarded(twinOf(whole)) && !isGuarded(whole);
  }
}

/** The routes that fit but for their `params` conditions, best first. */
function fitting(routes: readonly DeployedRoute[], facts: RequestFacts): DeployedRoute[] {
  return routes
    .filter((route) => unmetCondition({ ...route, params: [] }, facts) === null)
    .sort((a, b) => compareRoutes(a, b, facts));
}

function isForHeadAlone({ methods }: Route): boolean {
  return methods.includes('HEAD') && !methods.includes('GET');
}

function isHeadOnTheWire(request: HttpServletRequest): boolean {
  while (request instanceof HttpServletRequestWrapper) request = request.getRequest();
  return request.getMethod() === 'HEAD';
}

function withMethod(request: HttpServletRequest, method: string): RequestFacts {
  return Object.assign(new HttpServletRequestWrapper(request), { getMethod: () => method });
}

export const ROUTE_ADAPTER: HandlerAdapter = {
  supports: (handler) => handler instanceof HandlerCall,
  handle: (_request, _response, call) => (call as HandlerCall).route.endpoint.handle(call as HandlerCall),
};

/** Under `allowEncodedSlashes`, a path keeps `%2F` so that it stays within one segment. A variable has the slash. */
function withSlashes(variables: readonly string[], request: HttpServletRequest): readonly string[] {
  if (variables.length === 0 || !deploymentOf(request.getServletContext()).allowEncodedSlashes) return variables;
  return variables.map((value) => value.replaceAll('%2F', '/'));
}
