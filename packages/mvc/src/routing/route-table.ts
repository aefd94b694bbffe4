import { CONDITIONS, consumesRank, unmetCondition, WAIVED, type Condition, type RequestFacts } from './conditions';
import { PathTrie, type PathMatch } from './path-trie';
import { compareRoutes } from './ranking';
import { isSameHandler, type Route } from './route';

/** The path is mapped, but no one route fits the request. */
export class Mismatch<R extends Route = Route> {
  constructor(
    readonly reason: Condition | 'ambiguous',
    /** The routes that got furthest. */
    readonly routes: readonly R[],
  ) {}
}

/** Chooses the route for a request. */
export class RouteTable<R extends Route> {
  private readonly trie: PathTrie<R>;

  constructor(routes: readonly R[]) {
    this.trie = new PathTrie(routes);
  }

  /** Every route whose pattern fits, whatever its conditions. */
  candidates(path: string): PathMatch<R>[] {
    return this.trie.find(path);
  }

  /** `null` if no pattern fits. */
  match(path: string, request: RequestFacts): PathMatch<R> | Mismatch<R> | null {
    const candidates = this.trie.find(path);
    let best: PathMatch<R> | null = null;
    let rival: R | null = null;
    for (const candidate of candidates) {
      if (unmetCondition(candidate.entry, request) !== null) continue;
      const order: number = best ? compareRoutes(candidate.entry, best.entry, request) : -1;
      if (order < 0) {
        best = candidate;
        rival = null;
      } else if (order === 0 && !isSameHandler(candidate.entry, best!.entry)) rival = candidate.entry;
    }
    if (!best) return candidates.length > 0 ? nearestMiss(candidates, request) : null;
    if (!rival) return best;
    // The routes differ only in `consumes`, and the client sent no Content-Type, so answer 415.
    return new Mismatch(consumesRank(rival, request) === WAIVED ? 'consumes' : 'ambiguous', [best.entry, rival]);
  }
}

function nearestMiss<R extends Route>(candidates: readonly PathMatch<R>[], request: RequestFacts): Mismatch<R> {
  const unmet = candidates.map(({ entry }) => unmetCondition(entry, request));
  const reason = CONDITIONS.findLast((condition) => unmet.includes(condition))!;
  const routes = candidates.filter((_, index) => unmet[index] === reason).map(({ entry }) => entry);
  return new Mismatch(reason, routes);
}
