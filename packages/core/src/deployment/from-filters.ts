import type { Filter } from '../api/filter';
import type { Class } from '../api/types';
import { webFilters, type WebFilterOptions } from '../registry/decorators';
import { describeValue } from '../support/describe';
import { checkOptions, isRecord } from '../support/option-checks';
import type { Problems } from '../support/problems';
import { defaultNamer, FILTER_CHECKS, filterMapping, resolveInitParams, resolvePatterns } from './component-options';
import { filterInfo, type Deployment, type Source } from './deployment';
import { IMPORT_CYCLE_REMEDY } from './from-components';

interface DeclaredFilter {
  filter: Filter | Class<Filter>;
  owner: string;
  options: WebFilterOptions;
  source: Source;
}

/** Adds the instances of the `filters` option, and after them the decorated filters. */
export function addFilters(deployment: Deployment, instances: readonly unknown[], problems: Problems): void {
  const declared = [
    ...inOrder(instances.flatMap((entry, index) => fromOption(`filters[${index}]`, entry, problems))),
    ...inOrder(deployment.components.flatMap((type) => fromDecorators(type, problems))),
  ];
  const nameFor = defaultNamer(declared.map(({ options }) => options.filterName));
  for (const { filter, owner, options, source } of declared) {
    const info = filterInfo('', filter, source);
    info.name = options.filterName || nameFor(info.type);
    info.initParams = resolveInitParams(owner, options.initParams, problems);
    info.asyncSupported = options.asyncSupported ?? source === 'options';
    const mapping = filterMapping(info.name, resolvePatterns(owner, options, problems), options, source);
    const isMapped = mapping.urlPatterns.length + mapping.servletNames.length > 0;
    if (!isMapped && source === 'options') mapping.urlPatterns.push('/*');
    deployment.filters.push(info);
    if (isMapped || source === 'options') deployment.filterMappings.push(mapping);
  }
}

function inOrder(filters: DeclaredFilter[]): DeclaredFilter[] {
  return filters.sort((a, b) => (a.options.order ?? 0) - (b.options.order ?? 0));
}

function fromDecorators(type: Class, problems: Problems): DeclaredFilter[] {
  const owner = `@WebFilter on ${describeValue(type)}`;
  return webFilters.own(type).map((given) => ({
    filter: type as Class<Filter>,
    owner,
    options: checkOptions<WebFilterOptions>(owner, given, FILTER_CHECKS, problems),
    source: 'decorator',
  }));
}

function fromOption(owner: string, entry: unknown, problems: Problems): DeclaredFilter[] {
  const { filter, ...given } = isRecord(entry) && !isFilter(entry) && 'filter' in entry ? entry : { filter: entry };
  if (isFilter(filter)) {
    return [
      {
        filter,
        owner,
        options: checkOptions<WebFilterOptions>(owner, given, FILTER_CHECKS, problems),
        source: 'options',
      },
    ];
  }
  const message = `${owner} is ${describeValue(filter)}, not an object with a doFilter method.`;
  if (filter === undefined) problems.add('UNDEFINED_COMPONENT', message, IMPORT_CYCLE_REMEDY);
  else problems.add('INVALID_COMPONENT', message, 'Pass an instance, made with new. Classes go in "components".');
  return [];
}

function isFilter(value: unknown): value is Filter {
  return isRecord(value) && typeof value.doFilter === 'function';
}
