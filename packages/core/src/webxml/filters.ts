import { DispatcherType } from '../api/dispatcher';
import type { Filter } from '../api/filter';
import { filterInfo, type FilterInfo, type FilterMapping, type Source } from '../deployment/deployment';
import { suggest } from '../support/option-checks';
import type { Element } from './element';
import { decoratedNamed, overlay, urlPattern, type Merge } from './merging';
import type { ServletNames } from './servlets';

export function mergeFilters(merge: Merge, servletNames: ServletNames): void {
  const { webApp, deployment } = merge;
  const elements = webApp.byKey('filter', 'filter-name');
  const declared = [...elements].flatMap(([name, element]) => readFilter(name, element, merge) ?? []);
  deployment.filters = afterOptions(deployment.filters, declared);

  const mappings = webApp.all('filter-mapping').flatMap((element) => readMapping(element, elements, merge) ?? []);
  // Section 8.2.3: a filter's mappings in the descriptor replace those of its decorator.
  const mapped = new Set(mappings.map(({ filterName }) => filterName));
  const kept = deployment.filterMappings.filter(
    ({ source, filterName }) => source === 'options' || !mapped.has(filterName),
  );
  deployment.filterMappings = afterOptions(kept, mappings);

  const finalName = (name: string): string | null =>
    servletNames.has(name) ? servletNames.get(name)! : (decoratedNamed(deployment.servlets, name)?.name ?? name);
  for (const mapping of deployment.filterMappings) {
    mapping.servletNames = mapping.servletNames.flatMap((name) => finalName(name) ?? []);
  }
}

function afterOptions<T extends { source: Source }>(present: readonly T[], declared: readonly T[]): T[] {
  const fromOptions = present.filter(({ source }) => source === 'options');
  return [...fromOptions, ...declared, ...present.slice(fromOptions.length)];
}

/** Takes the decorated filter of the same name, if there is one, out of the deployment. */
function readFilter(name: string, element: Element, { deployment, classes }: Merge): FilterInfo | undefined {
  const classElement = element.optional('filter-class');
  const given = classes.findWith<Filter>(classElement, 'doFilter', 'Make it implement Filter.');
  const decorated = decoratedNamed(deployment.filters, name, given);
  const type = classElement ? given : decorated?.type;
  if (!classElement && !decorated) {
    element.reject('has no <filter-class>', `Add it, or deploy a @WebFilter with the name "${name}".`);
  }
  if (!type) {
    element.skip();
    return undefined;
  }
  deployment.filters = deployment.filters.filter((other) => other !== decorated);
  for (const mapping of deployment.filterMappings) {
    if (mapping.source === 'decorator' && mapping.filterName === decorated?.name) mapping.filterName = name;
  }
  const filter: FilterInfo = {
    ...(decorated ?? filterInfo(name, type, 'descriptor')),
    name,
    type,
    source: 'descriptor',
  };
  overlay(filter, element);
  return filter;
}

function readMapping(
  element: Element,
  declared: ReadonlyMap<string, Element>,
  merge: Merge,
): FilterMapping | undefined {
  const filterName = mappedFilter(element.required('filter-name'), declared, merge);
  const [patterns, servlets] = [element.all('url-pattern'), element.all('servlet-name')];
  if (patterns.length + servlets.length === 0) element.reject('has no <url-pattern> or <servlet-name>', 'Add one.');
  const dispatchers = element.all('dispatcher').flatMap((one) => one.choice(Object.values(DispatcherType)) ?? []);
  // Tomcat takes a lone star for all paths, and descriptors rely on it.
  const urlPatterns = patterns.flatMap((one) => (one.text() === '*' ? '/*' : (urlPattern(one) ?? [])));
  const servletNames = servlets.flatMap((one) => one.word() ?? []);
  if (filterName === undefined) return undefined;
  const dispatcherTypes = dispatchers.length > 0 ? dispatchers : null;
  return { filterName, urlPatterns, servletNames, excludeUrlPatterns: [], dispatcherTypes, source: 'descriptor' };
}

function mappedFilter(
  element: Element | undefined,
  declared: ReadonlyMap<string, Element>,
  { deployment: { filters } }: Merge,
): string | undefined {
  const name = element?.word();
  if (!element || name === undefined) return undefined;
  const found = filters.find((filter) => filter.name === name) ?? decoratedNamed(filters, name);
  // A filter that is declared but not deployed has been reported already.
  if (found || declared.has(name)) return found?.name;
  const known = filters.map((filter) => filter.name);
  const remedy = known.length > 0 ? suggest(name, known) : 'Declare it in a <filter>.';
  element.problems.add('UNKNOWN_FILTER', `${element.label} names the filter "${name}", which does not exist.`, remedy);
  return undefined;
}
