import { dispatchPath, encodePath } from '../http/paths';
import type { Problems } from '../support/problems';
import { labelOf, type Deployment } from './deployment';
import { isValidPattern, matchesPattern, patternKind } from './url-pattern';

const FORMS = 'Write "/exact/path", "/prefix/*" or "*.extension".';

/** Syntax of other routers. A servlet container matches it literally, so no real URL would match. */
const FOREIGN_SYNTAX: readonly [RegExp, string][] = [
  [/\*/, 'has a star that is matched literally. A star is a wildcard only in "/prefix/*" and "*.extension"'],
  [/[{}]|\/:/, 'has a path variable, which is matched literally. Only the routes of controllers have variables'],
  [/\?|#|;/, 'has "?", "#" or ";", which is matched literally. The query and path parameters are not part of the path'],
  [/[[\]^|\\]|\$$|\.\+/, 'looks like a regular expression, but is matched literally'],
  [/,\s*\/|\s\/|\s$/, 'has white space or a comma that is matched literally. Give several patterns as a list'],
  [/%[\da-f]{2}/i, 'has a percent escape, but patterns are matched against decoded paths'],
];

/** Why a valid pattern does not match the paths that it seems to, or `null`. It completes "The pattern …". */
function flawOf(pattern: string): string | null {
  const kind = patternKind(pattern);
  const literal = kind === 'PATH' ? pattern.slice(0, -1) : kind === 'EXTENSION' ? pattern.slice(2) : pattern || '/';
  const foreign = FOREIGN_SYNTAX.find(([syntax]) => syntax.test(literal));
  if (foreign) return foreign[1];
  if (kind === 'EXTENSION') {
    if (/[,\s]/.test(literal)) return 'never matches: each extension needs a pattern of its own';
    return literal.includes('.') ? 'never matches: an extension is what follows the last dot' : null;
  }
  return dispatchPath(encodePath(literal)) === literal ? null : 'never matches: no path has a dot segment or "//"';
}

/** For a pattern that serves or excludes paths. If it matches nothing, nothing is left open. */
export function checkPattern(owner: string, pattern: string, problems: Problems): void {
  const subject = `The pattern ${JSON.stringify(pattern)} of ${owner}`;
  if (!isValidPattern(pattern)) {
    const guess = pattern.startsWith('*') ? '/*' : `/${pattern.trim()}`;
    const remedy = `Start it with "/", as in ${JSON.stringify(guess)}, or write an extension alone, as in "*.do".`;
    return problems.add('INVALID_PATTERN', `${subject} is not valid.`, remedy);
  }
  const flaw = flawOf(pattern);
  if (flaw) problems.warn(`${subject} ${flaw}.`);
}

/** For a pattern of a constraint or a filter. If it matches nothing, the paths that it was meant for are open. */
export function checkGuardPattern(owner: string, pattern: string, deployment: Deployment, problems: Problems): void {
  if (!isValidPattern(pattern)) return checkPattern(owner, pattern, problems);
  const subject = `The pattern ${JSON.stringify(pattern)} of ${owner}`;
  const { servlets, contextPath } = deployment;
  const flaw = flawOf(pattern);
  if (flaw && !namesServletExactly(pattern, deployment)) {
    problems.add('INVALID_PATTERN', `${subject} would not protect the paths that it seems to: it ${flaw}.`, FORMS);
  } else if (contextPath !== '' && `${pattern}/`.startsWith(`${contextPath}/`)) {
    if (servlets.some(({ urlPatterns }) => urlPatterns.some((one) => `${one}/`.startsWith(`${contextPath}/`)))) return;
    problems.warn(`${subject} starts with the context path, but patterns are matched against what follows it.`);
  }
}

export function checkFilterPatterns(deployment: Deployment, problems: Problems): void {
  const { filters, filterMappings } = deployment;
  for (const { filterName, urlPatterns, excludeUrlPatterns } of filterMappings) {
    const filter = filters.find(({ name }) => name === filterName);
    const owner = `the filter ${filter ? labelOf(filter) : filterName}`;
    const prefixes = filterMappings
      .flatMap((mapping) => (mapping.filterName === filterName ? mapping.urlPatterns : []))
      .filter((pattern) => patternKind(pattern) === 'PATH' && flawOf(pattern) === null);
    for (const pattern of urlPatterns) {
      const isRedundant = prefixes.some((prefix) => prefix !== pattern && matchesPattern(prefix, pattern));
      if (isRedundant) checkPattern(owner, pattern, problems);
      else checkGuardPattern(owner, pattern, deployment, problems);
    }
    for (const pattern of excludeUrlPatterns) checkPattern(owner, pattern, problems);
    if (urlPatterns.includes('/')) {
      problems.warn(`The pattern "/" of ${owner} covers that path alone. Use "/*" for all paths.`);
    }
  }
}

/** Whether a servlet has the same pattern. The guard then covers that servlet, however odd the pattern is. */
function namesServletExactly(pattern: string, { servlets }: Deployment): boolean {
  return !pattern.includes('**') && servlets.some(({ urlPatterns }) => urlPatterns.includes(pattern));
}
