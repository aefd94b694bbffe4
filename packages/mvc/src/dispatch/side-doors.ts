import {
  ConstraintTable,
  effectiveConstraints,
  FilterMapper,
  ServletMapper,
  type Deployment,
  type MappedFilter,
} from 'servletry/internal';
import { describeValue, type Problems } from 'servletry/internal/support';
import { prefixOf } from '../routing/lookup-path';
import type { Route } from '../routing/route';
import { SamplePaths } from '../routing/sample-paths';
import { twinOf } from './interceptors';

/** Stands for the methods that no constraint names. */
const OTHER_METHODS = '';

/**
 * Every dispatcher serves every route. So under a second prefix, a route could be reached without the constraints
 * and filters that its first path has. This fails the start wherever two paths of one route are guarded differently.
 */
export function checkSideDoors(
  routes: readonly Route[],
  dispatchers: readonly string[],
  deployment: Deployment,
  problems: Problems,
): void {
  const servlets = new ServletMapper({ ...deployment, welcomeFiles: [] }, () => false);
  const doors = servlets.mappings.filter(({ servletName }) => dispatchers.includes(servletName));
  const prefixes = [...new Set(doors.map(prefixOf))];
  if (prefixes.length < 2) return;

  const samples = new SamplePaths(deployment);
  const guards = new PathGuards(deployment, servlets);
  const reaches = (prefix: string, path: string): boolean => {
    const { mapping } = servlets.match(prefix + path);
    return doors.includes(mapping) && prefixOf(mapping) === prefix;
  };
  const findGap = (route: Route, path: string): string | undefined => {
    const ways = prefixes
      .filter((prefix) => reaches(prefix, path))
      .map((prefix) => ({ url: prefix + route.pattern.text, guards: guards.on(route, prefix, path) }));
    for (const { url, guards: some } of ways) {
      for (const [key, label] of some) {
        const open = ways.find((way) => !way.guards.has(key));
        if (open) return `${label} covers ${route.name} at ${url}, but a dispatcher also serves it at ${open.url}.`;
      }
    }
    return undefined;
  };

  for (const route of routes) {
    const paths = prefixes.flatMap((prefix) =>
      samples.fitting(prefix + route.pattern.text).map((path) => path.slice(prefix.length) || '/'),
    );
    const gap = [...new Set(paths)].map((path) => findGap(route, path)).find(Boolean);
    const remedy =
      'Each dispatcher serves all handlers. Keep one, and put the prefix in the paths of the handlers. ' +
      'Or map the guard under each prefix, or move it to the handler with @ServletSecurity.';
    if (gap) problems.add('UNAPPLIED_GUARD', gap, remedy);
  }
}

/** The constraints and filters that stand before a path. */
class PathGuards {
  private readonly constraints: ConstraintTable;
  private readonly filters: FilterMapper<MappedFilter & { label: string }>;
  private readonly namedMethods: readonly string[];

  constructor(
    deployment: Deployment,
    private readonly servlets: ServletMapper,
  ) {
    const labels = deployment.filters.map(({ name, type }) => [name, { label: describeValue(type) }] as const);
    this.constraints = new ConstraintTable(deployment);
    this.filters = new FilterMapper<MappedFilter & { label: string }>(deployment.filterMappings, new Map(labels));
    this.namedMethods = effectiveConstraints(deployment).flatMap(({ methods }) => [...methods.keys()]);
  }

  /** From a key that equal guards share, to the guard's name in a message. */
  on({ methods, pattern }: Route, prefix: string, path: string): Map<string, string> {
    const whole = prefix + path;
    const hasTwin = whole !== '/' && (path === '/' || pattern.ignoresFinalSlash);
    const found = new Map<string, string>();
    for (const spelling of hasTwin ? [whole, twinOf(whole)] : [whole]) {
      for (const method of methods.length > 0 ? methods : [...this.namedMethods, OTHER_METHODS]) {
        const rule = this.constraints.find(spelling, method);
        if (!rule || (rule.admits === 'everybody' && !rule.confidential)) continue;
        const key = JSON.stringify([method, rule.admits, [...rule.roles].sort(), rule.confidential]);
        found.set(key, `The constraint on "${this.constraints.bestFor(spelling, method)!.pattern}"`);
      }
      for (const { label } of this.filters.chainFor(this.servlets.match(spelling), 'REQUEST')) {
        found.set(label, `The filter ${label}`);
      }
    }
    return found;
  }
}
