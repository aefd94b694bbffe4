import { HttpServletRequestWrapper, type HttpServletRequest, type HttpServletResponse } from 'servletry';
import {
  bodyNotes,
  DEFAULT_UPLOADS,
  isHeadOnTheWire,
  type Deployment,
  type MultipartSettings,
} from 'servletry/internal';
import { unmetCondition, type RequestFacts } from '../routing/conditions';
import { GuardedPaths } from '../routing/guarded-paths';
import { isUnderPrefix, lookupPath } from '../routing/lookup-path';
import { compareRoutes } from '../routing/ranking';
import type { Route } from '../routing/route';
import { Mismatch, RouteTable } from '../routing/route-table';
import type { HandlerAdapter, HandlerMapping } from './handler';
import { HandlerCall, type DeployedRoute } from './handler-call';

const HIDDEN_METHODS = ['PUT', 'PATCH', 'DELETE'];

/** Maps requests to the methods of controllers and resources. */
export class RouteMapping implements HandlerMapping {
  private table = new RouteTable<DeployedRoute>([]);
  private guardedPaths!: GuardedPaths;
  private mapsHead = false;
  private takesUploads = false;
  private allowsEncodedSlashes = false;

  deploy(routes: readonly DeployedRoute[], deployment: Deployment): void {
    this.table = new RouteTable(routes);
    this.guardedPaths = new GuardedPaths(deployment);
    this.mapsHead = routes.some(isForHeadAlone);
    this.takesUploads = routes.some(takesUploads);
    this.allowsEncodedSlashes = deployment.allowEncodedSlashes;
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
    // The path keeps `%2F` so that it stays within one segment. A variable has the slash itself.
    const variables = this.allowsEncodedSlashes
      ? match.variables.map((value) => value.replaceAll('%2F', '/'))
      : match.variables;
    return new HandlerCall(request, response, path, match.entry, variables, null);
  }

  /**
   * The body is not parsed yet, so a route with `params` conditions may or may not be the one.
   * @param ofServlet The dispatcher's own settings, which a `@MultipartConfig` of the handler replaces.
   */
  uploadSettingsFor(request: HttpServletRequest, ofServlet: MultipartSettings | null): MultipartSettings | null {
    if (!this.takesUploads) return null;
    const routes = this.routesOnPath(request);
    let possible = fitting(routes, request);
    // A form can only POST, and names the method that it means in a field of this very body.
    if (possible.length === 0 && request.getMethod() === 'POST') {
      possible = HIDDEN_METHODS.flatMap((method) => fitting(routes, withMethod(request, method))).filter(takesUploads);
    }
    const decisive = possible.find((route) => takesUploads(route) || route.params.length === 0);
    return decisive && takesUploads(decisive) ? (decisive.info.multipart ?? ofServlet ?? DEFAULT_UPLOADS) : null;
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
    const notes = bodyNotes(request);
    notes.headHasHandler = true;
    const match = this.table.match(path, request);
    notes.headHasHandler = match !== null && !(match instanceof Mismatch) && isForHeadAlone(match.entry);
  }

  private evadesGuard(request: HttpServletRequest, path: string): boolean {
    const whole = isUnderPrefix(request) ? request.getServletPath() + (request.getPathInfo() ?? '') : path;
    return request.getDispatcherType() === 'REQUEST' && this.guardedPaths.isWayRound(whole);
  }
}

/** The routes that fit but for their `params` conditions, best first. */
function fitting(routes: readonly DeployedRoute[], facts: RequestFacts): DeployedRoute[] {
  return routes
    .filter((route) => unmetCondition({ ...route, params: [] }, facts) === null)
    .sort((a, b) => compareRoutes(a, b, facts));
}

function takesUploads({ info, endpoint }: DeployedRoute): boolean {
  return Boolean(info.multipart) || endpoint.needs.has('uploads');
}

function isForHeadAlone({ methods }: Route): boolean {
  return methods.includes('HEAD') && !methods.includes('GET');
}

function withMethod(request: HttpServletRequest, method: string): RequestFacts {
  return Object.assign(new HttpServletRequestWrapper(request), { getMethod: () => method });
}

export const ROUTE_ADAPTER: HandlerAdapter = {
  supports: (handler) => handler instanceof HandlerCall,
  handle: (_request, _response, call) => (call as HandlerCall).route.endpoint.handle(call as HandlerCall),
};
