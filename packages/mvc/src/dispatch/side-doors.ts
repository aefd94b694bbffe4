import { Resolver, type Deployment, type ServletInfo } from 'servletry/internal';
import { describeValue, type Problems } from 'servletry/internal/support';
import { twinOf } from '../routing/guarded-paths';
import { prefixOf } from '../routing/lookup-path';
import type { Route } from '../routing/route';
import { SamplePaths } from '../routing/sample-paths';

type Labelled = Resolver<{ label: string; defaultDispatcherTypes: undefined }>;

/**
 * Every dispatcher serves every route. So under a second prefix, a route could be reached without the constraints
 * and filters that its first path has. This fails the start wherever two paths of one route are guarded differently.
 */
export function checkSideDoors(
  routes: readonly Route[],
  dispatchers: readonly ServletInfo[],
  deployment: Deployment,
  problems: Problems,
): void {
  const resolver: Labelled = new Resolver({ ...deployment, welcomeFiles: [] }, ({ type }) => ({
    label: describeValue(type),
    defaultDispatcherTypes: undefined,
  }));
  const { servlets } = resolver;
  const doors = servlets.mappings.filter(({ servletName }) => dispatchers.some(({ name }) => name === servletName));
  const prefixes = [...new Set(doors.map(prefixOf))];
  if (prefixes.length < 2) return;

  const samples = new SamplePaths(deployment);
  const reaches = (prefix: string, path: string): boolean => {
    const { mapping } = servlets.match(prefix + path);
    return doors.includes(mapping) && prefixOf(mapping) === prefix;
  };
  const findGap = (route: Route, path: string): string | undefined => {
    const ways = prefixes
      .filter((prefix) => reaches(prefix, path))
      .map((prefix) => ({ url: prefix + route.pattern.text, guards: guardsOn(resolver, route, prefix, path) }));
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

/** The constraints and filters on a path: from a key that equal guards share, to the guard's name in a message. */
function guardsOn(resolver: Labelled, { methods, pattern }: Route, prefix: string, path: string): Map<string, string> {
  const { constraints } = resolver;
  const whole = prefix + path;
  const hasTwin = whole !== '/' && (path === '/' || pattern.ignoresFinalSlash);
  const found = new Map<string, string>();
  for (const spelling of hasTwin ? [whole, twinOf(whole)] : [whole]) {
    for (const method of methods.length > 0 ? methods : constraints.distinctMethods) {
      const rule = constraints.find(spelling, method);
      if (!rule || (rule.admits === 'everybody' && !rule.confidential)) continue;
      const key = JSON.stringify([method, rule.admits, [...rule.roles].sort(), rule.confidential]);
      found.set(key, `The constraint on "${constraints.bestFor(spelling, method)!.pattern}"`);
    }
    for (const { label } of resolver.resolvePath(spelling).filters) {
      found.set(label, `The filter ${label}`);
    }
  }
  return found;
}
