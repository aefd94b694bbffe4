import type { HttpServletRequest, HttpServletResponse } from 'servletry';
import {
  methodMultipartConfigs,
  multipartConfigs,
  resolveMultipart,
  type Deployment,
  type MultipartSettings,
  type Problems,
} from 'servletry/internal';
import { unmetCondition } from '../routing/conditions';
import { lookupPath } from '../routing/lookup-path';
import { compareRoutes } from '../routing/ranking';
import type { Route } from '../routing/route';
import { Mismatch, RouteTable } from '../routing/route-table';
import { Annotation } from '../support/annotation';
import { Call } from './call';
import type { HandlerAdapter, HandlerMapping } from './handler';
import { twinOf } from './interceptors';
import type { DeployedRoute } from './vocabulary';

const methodUploads = new Annotation('@MultipartConfig', methodMultipartConfigs);

/** Maps requests to the methods of controllers and resources. */
export class RouteMapping implements HandlerMapping {
  private table = new RouteTable<DeployedRoute>([]);
  private readonly uploads = new Map<Route, MultipartSettings>();
  /** The paths that a security constraint or a filter names exactly. */
  private guardedPaths = new Set<string>();

  deploy(routes: readonly DeployedRoute[], { security, filterMappings }: Deployment, problems: Problems): void {
    this.table = new RouteTable(routes);
    this.guardedPaths = new Set([...security.constraints, ...filterMappings].flatMap(({ urlPatterns }) => urlPatterns));
    for (const route of routes) {
      const given = methodUploads.ofMethod(route.type, route.key)[0] ?? multipartConfigs.inherited(route.type);
      if (given === undefined && !route.endpoint.needs.has('uploads')) continue;
      this.uploads.set(route, resolveMultipart(`@MultipartConfig of ${route.name}`, given, problems));
    }
  }

  getHandler(request: HttpServletRequest, response: HttpServletResponse): Call | null {
    const path = lookupPath(request);
    const match = this.table.match(path, request);
    if (match === null) return null;
    if (match instanceof Mismatch) {
      return match.reason === 'headers' ? null : new Call(request, response, path, match.routes[0]!, [], match);
    }
    if (match.entry.pattern.ignoresFinalSlash && this.evadesGuard(request, path)) return null;
    return new Call(request, response, path, match.entry, match.variables, null);
  }

  /** The body is not parsed yet, so a route with `params` conditions may or may not be the one. */
  uploadSettingsFor(request: HttpServletRequest): MultipartSettings | null {
    if (this.uploads.size === 0) return null;
    const possible = this.table
      .candidates(lookupPath(request))
      .map(({ entry }) => entry)
      .filter((route) => unmetCondition({ ...route, params: [] }, request) === null)
      .sort((a, b) => compareRoutes(a, b, request));
    const decisive = possible.find((route) => this.uploads.has(route) || route.params.length === 0);
    return (decisive && this.uploads.get(decisive)) ?? null;
  }

  /** JAX-RS ignores a final slash but the container does not, so /secret/ would get round a constraint on /secret. */
  private evadesGuard(request: HttpServletRequest, path: string): boolean {
    if (path === '/' || request.getDispatcherType() !== 'REQUEST') return false;
    const whole = request.getPathInfo() === null ? path : request.getServletPath() + path;
    const isGuarded = (spelling: string): boolean =>
      this.guardedPaths.has(spelling) || this.guardedPaths.has(spelling.replace(/^.*(\.[^./]*)$/s, '*$1'));
    return isGuarded(twinOf(whole)) && !isGuarded(whole);
  }
}

export const ROUTE_ADAPTER: HandlerAdapter = {
  supports: (handler) => handler instanceof Call,
  handle: (_request, _response, call) => (call as Call).route.endpoint.handle(call as Call),
};
