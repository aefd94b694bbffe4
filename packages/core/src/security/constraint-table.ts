import type { Deployment } from '../deployment/deployment';
import { extensionOf, matchesPattern, patternKind } from '../deployment/url-pattern';
import { constraintOn, effectiveConstraints, type EffectiveConstraint, type PatternConstraints } from './constraints';

/** Finds the constraint on a request: the best pattern alone decides (section 13.8.3 of the specification). */
export class ConstraintTable {
  readonly isEmpty: boolean;
  /** Each method that a constraint names, and then an empty one that stands for all others. */
  readonly distinctMethods: readonly string[];
  private readonly exact = new Map<string, PatternConstraints>();
  /** Longest first. */
  private readonly prefixes: PatternConstraints[] = [];
  private readonly extensions = new Map<string | null, PatternConstraints>();
  private readonly fallback: PatternConstraints | undefined;

  constructor(deployment: Deployment) {
    const entries = effectiveConstraints(deployment);
    this.isEmpty = entries.length === 0;
    this.distinctMethods = [...new Set(entries.flatMap(({ methods }) => [...methods.keys()])), ''];
    for (const entry of entries) {
      const kind = patternKind(entry.pattern);
      if (kind === 'PATH') this.prefixes.push(entry);
      else if (kind === 'EXTENSION') this.extensions.set(entry.pattern.slice(2), entry);
      else if (kind === 'DEFAULT') this.fallback = entry;
      else this.exact.set(entry.pattern || '/', entry);
    }
    this.prefixes.sort((one, other) => other.pattern.length - one.pattern.length);
    // "/" is the default pattern, but for the root itself it is an exact match too.
    if (this.fallback && !this.exact.has('/')) this.exact.set('/', this.fallback);
  }

  /** @param path Canonical, and within the context. */
  find(path: string, method: string): EffectiveConstraint | null {
    const entry = this.bestFor(path, method);
    return entry ? constraintOn(entry, method) : null;
  }

  bestFor(path: string, method: string): PatternConstraints | undefined {
    const exact = this.exact.get(path || '/');
    if (exact) return exact;
    const prefix = this.prefixes.find(({ pattern }) => matchesPattern(pattern, path));
    if (prefix && constraintOn(prefix, method)) return prefix;
    // As Tomcat does, try the extension and the default if the prefix leaves this method uncovered.
    return this.extensions.get(extensionOf(path)) ?? this.fallback ?? prefix;
  }
}
