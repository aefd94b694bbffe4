import { HttpServletRequestWrapper, type HttpServletRequest, type HttpServletResponse } from 'servletry';
import {
  methodMultipartConfigs,
  multipartConfigs,
  resolveMultipart,
  type Deployment,
  type MultipartSettings,
  type Problems,
} from 'servletry/internal';
import { unmetCondition, type RequestFacts } from '../routing/conditions';
import { isUnderPrefix, lookupPath } from '../routing/lookup-path';
import { compareRoutes } from '../routing/ranking';
import type { Route } from '../routing/route';
import { Mismatch, RouteTable } from '../routing/route-table';
import { Annotation } from '../support/annotation';
import { Call } from './call';
import type { HandlerAdapter, HandlerMapping } from './handler';
import { twinOf } from './interceptors';
import type { DeployedRoute } from './vocabulary';

const methodUploads = new Annotation('@MultipartConfig', methodMultipartConfigs);
const HIDDEN_METHODS = ['PUT', 'PATCH', 'DELETE'];

/** Maps requests to the methods of controllers and resources. */
export class RouteMapping implements HandlerMapping {
  private table = new RouteTable<DeployedRoute>([]);
  private readonly uploads = new Map<Route, { settings: MultipartSettings; isDefault: boolean }>();
  /** The paths that a security constraint or a filter names exactly. */
  private guardedPaths = new Set<string>();

  deploy(routes: readonly DeployedRoute[], { security, filterMappings }: Deployment, problems: Problems): void {
    this.table = new RouteTable(routes);
    this.guardedPaths = new Set([...security.constraints, ...filterMappings].flatMap(({ urlPatterns }) => urlPatterns));
    for (const route of routes) {
      const given = methodUploads.ofMethod(route.type, route.key)[0] ?? multipartConfigs.inherited(route.type);
      if (given === undefined && !route.endpoint.needs.has('uploads')) continue;
      const settings = resolveMultipart(`@MultipartConfig of ${route.name}`, given, problems);
      this.uploads.set(route, { settings, isDefault: given === undefined });
    }
  }

  getHandler(request: HttpServletRequest, response: HttpServletResponse): Call | null {
    const path = lookupPath(request);
    const match = this.table.match(path, request);
    if (match === null) return null;
    if (match instanceof Mismatch) {
      return match.reason === 'headers' ? null : new Call(request, response, path, match.routes[0]!, [], match);
    }
    if ((match.entry.pattern.ignoresFinalSlash || path === '/') && this.evadesGuard(request, path)) return null;
    return new Call(request, response, path, match.entry, match.variables, null);
  }

  /**
   * The body is not parsed yet, so a route with `params` conditions may or may not be the one.
   * @param ofServlet The dispatcher's own settings, which a `@MultipartConfig` of the handler replaces.
   */
  uploadSettingsFor(request: HttpServletRequest, ofServlet: MultipartSettings | null): MultipartSettings | null {
    if (this.uploads.size === 0) return null;
    const routes = this.table.candidates(lookupPath(request)).map(({ entry }) => entry);
    const fitting = (facts: RequestFacts): Route[] =>
      routes
        .filter((route) => unmetCondition({ ...route, params: [] }, facts) === null)
        .sort((a, b) => compareRoutes(a, b, facts));
    let possible = fitting(request);
    // A form can only POST, and names the method that it means in a field of this very body.
    if (possible.length === 0 && request.getMethod() === 'POST') {
      possible = HIDDEN_METHODS.flatMap((method) => fitting(withMethod(request, method))).filter((route) =>
        this.uploads.has(route),
      );
    }
    const decisive = possible.find((route) => this.uploads.has(route) || route.params.length === 0);
    const found = decisive && this.uploads.get(decisive);
    return found ? (found.isDefault && ofServlet) || found.settings : null;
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

function withMethod(request: HttpServletRequest, method: string): RequestFacts {
  return Object.assign(new HttpServletRequestWrapper(request), { getMethod: () => method });
}

export const ROUTE_ADAPTER: HandlerAdapter = {
  supports: (handler) => handler instanceof Call,
  handle: (_request, _response, call) => (call as Call).route.endpoint.handle(call as Call),
};
