import type { Deployment } from 'servletry/internal';

/** The same path with a final slash added or taken away. */
export function twinOf(path: string): string {
  return path.endsWith('/') ? path.slice(0, -1) : `${path}/`;
}

/**
 * The paths that a security constraint or a filter names, exactly or by extension. A final slash counts for those, but
 * not in JAX-RS or after the dispatcher's prefix, so /secret/ would get round a constraint on /secret.
 */
export class GuardedPaths {
  private readonly patterns: ReadonlySet<string>;

  constructor({ security, filterMappings }: Deployment) {
    this.patterns = new Set([...security.constraints, ...filterMappings].flatMap(({ urlPatterns }) => urlPatterns));
  }

  /** Whether the path is open, while its twin is guarded. */
  isWayRound(path: string): boolean {
    return this.patterns.size > 0 && path !== '/' && this.has(twinOf(path)) && !this.has(path);
  }

  private has(path: string): boolean {
    return this.patterns.has(path) || this.patterns.has(path.replace(/^.*(\.[^./]*)$/s, '*$1'));
  }
}
