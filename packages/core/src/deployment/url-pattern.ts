import type { MappingMatch } from '../api/dispatcher';

/** The kinds of section 12.2 of the specification. */
export function patternKind(pattern: string): MappingMatch {
  if (pattern === '') return 'CONTEXT_ROOT';
  if (pattern === '/') return 'DEFAULT';
  if (pattern.startsWith('*.')) return 'EXTENSION';
  return pattern.endsWith('/*') ? 'PATH' : 'EXACT';
}

export function isValidPattern(pattern: string): boolean {
  if (/[\r\n]/.test(pattern)) return false;
  return pattern === '' || pattern.startsWith('/') || /^\*\.[^/]+$/.test(pattern);
}

/** What follows the last dot of a path's last segment. */
export function extensionOf(path: string): string | null {
  const dot = path.lastIndexOf('.');
  return dot > path.lastIndexOf('/') ? path.slice(dot + 1) : null;
}

/** Whether a filter's pattern covers a canonical path. For a filter, `/` means that path alone, as in Tomcat. */
export function matchesPattern(pattern: string, path: string): boolean {
  switch (patternKind(pattern)) {
    case 'PATH': {
      const length = pattern.length - 2;
      return path.startsWith(pattern.slice(0, length)) && (path.length === length || path[length] === '/');
    }
    case 'EXTENSION':
      return extensionOf(path) === pattern.slice(2);
    case 'CONTEXT_ROOT':
      return path === '/';
    default:
      return path === pattern;
  }
}
