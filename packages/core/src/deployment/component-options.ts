import { DispatcherType } from '../api/dispatcher';
import type { WebListenerOptions } from '../api/listeners';
import type { InitParams, WebComponentOptions, WebFilterOptions, WebServletOptions } from '../registry/decorators';
import {
  aBoolean,
  aName,
  aNumber,
  aString,
  check,
  isRecord,
  oneOf,
  oneOrMore,
  toList,
  type Checks,
} from '../support/option-checks';
import type { Problems } from '../support/problems';
import type { FilterMapping, Source } from './deployment';

export const someInitParams = check('a record of strings, or an array of { name, value } strings', (params) =>
  Array.isArray(params)
    ? params.every((param) => isRecord(param) && aName.accepts(param.name) && aString.accepts(param.value))
    : isRecord(params) &&
      !(Symbol.iterator in params) &&
      Object.values(params).every((value) => value === undefined || aString.accepts(value)),
);

const COMMON_CHECKS: Checks<WebComponentOptions> = {
  urlPatterns: oneOrMore(aString),
  value: oneOrMore(aString),
  initParams: someInitParams,
  asyncSupported: aBoolean,
  description: aString,
  displayName: aString,
  smallIcon: aString,
  largeIcon: aString,
};

export const SERVLET_CHECKS: Checks<WebServletOptions> = { ...COMMON_CHECKS, name: aString, loadOnStartup: aNumber };

export const FILTER_CHECKS: Checks<WebFilterOptions> = {
  ...COMMON_CHECKS,
  filterName: aString,
  servletNames: oneOrMore(aName),
  dispatcherTypes: oneOrMore(oneOf(...Object.values(DispatcherType))),
  order: aNumber,
  excludeUrlPatterns: oneOrMore(aString),
};

export const LISTENER_CHECKS: Checks<WebListenerOptions> = {
  attributes: oneOrMore(oneOf('context', 'request', 'session')),
};

export function resolveInitParams(owner: string, params: InitParams = {}, problems: Problems): Map<string, string> {
  const entries = isRecord(params)
    ? Object.entries(params as Record<string, string | undefined>)
    : params.map(({ name, value }) => [name, value] as const);
  const resolved = new Map<string, string>();
  for (const [name, value] of entries) {
    if (resolved.has(name)) {
      problems.add('DUPLICATE_NAME', `The init parameter "${name}" of ${owner} is given twice.`, 'Remove one of them.');
    }
    if (value !== undefined) resolved.set(name, value);
  }
  return resolved;
}

export function resolvePatterns(owner: string, options: WebComponentOptions, problems: Problems): string[] {
  if (options.urlPatterns !== undefined && options.value !== undefined) {
    problems.add('INVALID_OPTION', `${owner} has both "urlPatterns" and "value".`, 'They mean the same: keep one.');
  }
  return [...new Set(toList(options.urlPatterns ?? options.value))];
}

export function filterMapping(
  filterName: string,
  urlPatterns: string[],
  options: WebFilterOptions,
  source: Source,
): FilterMapping {
  const dispatcherTypes = toList(options.dispatcherTypes);
  return {
    filterName,
    urlPatterns,
    servletNames: toList(options.servletNames),
    excludeUrlPatterns: toList(options.excludeUrlPatterns),
    dispatcherTypes: dispatcherTypes.length > 0 ? dispatcherTypes : null,
    source,
  };
}

/** Hands out default names: the class's own, with a suffix where that is taken. */
export function defaultNamer(taken: Iterable<string | undefined>): (type: { name: string }) => string {
  const used = new Set(taken);
  return (type) => {
    const base = type.name || 'anonymous';
    let name = base;
    for (let suffix = 2; used.has(name); suffix++) name = `${base}-${suffix}`;
    used.add(name);
    return name;
  };
}
