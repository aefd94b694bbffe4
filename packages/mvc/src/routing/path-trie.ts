import { splitPath, type PathPattern } from './path-pattern';

/** An entry whose pattern fits a path. */
export interface PathMatch<T> {
  readonly entry: T;
  /** In the order of `pattern.variables`. */
  readonly variables: readonly string[];
}

class Node<T> {
  readonly literals = new Map<string, Node<T>>();
  /** For every segment that has a variable or wildcard: the pattern itself checks it afterwards. */
  other: Node<T> | null = null;
  readonly ending: T[] = [];
  readonly withTail: T[] = [];

  child(literal: string | null): Node<T> {
    if (literal === null) return (this.other ??= new Node());
    if (!this.literals.has(literal)) this.literals.set(literal, new Node());
    return this.literals.get(literal)!;
  }
}

/** Finds the patterns that fit a path, at a cost that depends on the path and not on their number. */
export class PathTrie<T extends { readonly pattern: PathPattern }> {
  private readonly root = new Node<T>();

  constructor(entries: readonly T[]) {
    for (const entry of entries) {
      const { literals, hasTail, ignoresFinalSlash } = entry.pattern;
      const node = literals.reduce((parent, literal) => parent.child(literal), this.root);
      (hasTail ? node.withTail : node.ending).push(entry);
      if (ignoresFinalSlash && !hasTail) node.child('').ending.push(entry);
    }
  }

  find(path: string): PathMatch<T>[] {
    const found: PathMatch<T>[] = [];
    visit(this.root, splitPath(path), 0, found);
    return found;
  }
}

function visit<T extends { readonly pattern: PathPattern }>(
  node: Node<T>,
  segments: readonly string[],
  depth: number,
  found: PathMatch<T>[],
): void {
  if (depth === segments.length) collect(node.ending, segments, found);
  else {
    const literal = node.literals.size > 0 ? node.literals.get(segments[depth]!) : undefined;
    if (literal) visit(literal, segments, depth + 1, found);
    if (node.other) visit(node.other, segments, depth + 1, found);
  }
  if (node.withTail.length > 0) collect(node.withTail, segments, found);
}

function collect<T extends { readonly pattern: PathPattern }>(
  entries: readonly T[],
  segments: readonly string[],
  found: PathMatch<T>[],
): void {
  for (const entry of entries) {
    const variables = entry.pattern.capture(segments);
    if (variables) found.push({ entry, variables });
  }
}
