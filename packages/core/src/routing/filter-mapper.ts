import type { DispatcherType } from '../api/dispatcher';
import type { FilterMapping } from '../deployment/deployment';
import { matchesPattern } from '../deployment/url-pattern';
import type { ServletMapping, ServletMatch } from './servlet-mapper';

/** What the mapper needs to know of a filter. */
export interface MappedFilter {
  readonly defaultDispatcherTypes?: readonly DispatcherType[] | undefined;
}

/** A servlet mapping's chain where it is the same for all its paths; otherwise the mappings to try for each path. */
type Plan<F> = { chain: readonly F[] } | { chain: null; candidates: readonly FilterMapping[] };

/** Chooses filter chains, by section 6.2.4 of the specification: URL patterns first, then servlet names. */
export class FilterMapper<F extends MappedFilter> {
  private readonly plans = new Map<ServletMapping, Partial<Record<DispatcherType, Plan<F>>>>();

  constructor(
    private readonly mappings: readonly FilterMapping[],
    private readonly filters: ReadonlyMap<string, F>,
  ) {}

  chainFor({ mapping: servletMapping, path }: ServletMatch, type: DispatcherType): readonly F[] {
    let plans = this.plans.get(servletMapping);
    if (!plans) this.plans.set(servletMapping, (plans = {}));
    const plan = (plans[type] ??= this.plan(servletMapping, path, type));
    return plan.chain ?? this.select(plan.candidates, servletMapping.servletName, path);
  }

  /** A dispatch by name has no path, so only servlet names count. */
  chainForName(servletName: string, type: DispatcherType): readonly F[] {
    return this.select(this.mappingsFor(type), servletName, null);
  }

  private plan(servletMapping: ServletMapping, path: string, type: DispatcherType): Plan<F> {
    const candidates = this.mappingsFor(type);
    const hasOnePath = servletMapping.kind === 'EXACT' || servletMapping.kind === 'CONTEXT_ROOT';
    const ignoresPath = ({ urlPatterns, excludeUrlPatterns }: FilterMapping): boolean =>
      excludeUrlPatterns.length === 0 && (urlPatterns.length === 0 || urlPatterns.includes('/*'));
    if (hasOnePath || candidates.every(ignoresPath))
      return { chain: this.select(candidates, servletMapping.servletName, path) };
    return { chain: null, candidates };
  }

  private mappingsFor(type: DispatcherType): FilterMapping[] {
    return this.mappings.filter(({ dispatcherTypes, filterName }) =>
      (dispatcherTypes ?? this.filters.get(filterName)?.defaultDispatcherTypes ?? ['REQUEST']).includes(type),
    );
  }

  private select(mappings: readonly FilterMapping[], servletName: string, path: string | null): F[] {
    const covers = (pattern: string): boolean => path !== null && matchesPattern(pattern, path);
    const names = (name: string): boolean => name === '*' || name === servletName;
    const chain: F[] = [];
    const add = ({ filterName, excludeUrlPatterns }: FilterMapping): void => {
      const filter = this.filters.get(filterName);
      if (filter && !chain.includes(filter) && !excludeUrlPatterns.some(covers)) chain.push(filter);
    };
    for (const mapping of mappings) if (mapping.urlPatterns.some(covers)) add(mapping);
    for (const mapping of mappings) if (mapping.servletNames.some(names)) add(mapping);
    return chain;
  }
}
