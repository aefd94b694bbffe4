import { ANY_TYPE, type MediaRange } from 'servletry/internal/http';
import { acceptedBy, consumesRank, type RequestFacts } from './conditions';
import { rangesOf, type NameCondition, type Route } from './route';

interface RankingRule {
  /** Completes "It wins because …". */
  readonly reason: string;
  /** Less than zero if `a` is the better. */
  compare(a: Route, b: Route, request: RequestFacts): number;
}

/** The first difference picks the winner. */
const RULES: readonly RankingRule[] = [
  {
    reason: 'it is closer to HEAD',
    compare: (a, b, request) => (request.getMethod() === 'HEAD' ? headRank(b) - headRank(a) : 0),
  },
  { reason: 'its pattern is more specific', compare: (a, b) => a.pattern.compareTo(b.pattern) },
  { reason: 'it has more params conditions', compare: (a, b) => compareConditions(a.params, b.params) },
  { reason: 'it has more headers conditions', compare: (a, b) => compareConditions(a.headers, b.headers) },
  {
    reason: 'it consumes a narrower type',
    compare: (a, b, request) => (consumesRank(b, request) ?? -1) - (consumesRank(a, request) ?? -1),
  },
  { reason: 'it produces the preferred type', compare: compareProduces },
  { reason: 'it names the method', compare: (a, b) => Math.sign(b.methods.length) - Math.sign(a.methods.length) },
];

/** Less than zero if `a` is the better of two routes that both fit the request. */
export function compareRoutes(a: Route, b: Route, request: RequestFacts): number {
  for (const rule of RULES) {
    const order = rule.compare(a, b, request);
    if (order !== 0) return order;
  }
  return 0;
}

export function reasonForWinning(winner: Route, loser: Route, request: RequestFacts): string | null {
  return RULES.find((rule) => rule.compare(winner, loser, request) !== 0)?.reason ?? null;
}

function headRank({ methods }: Route): number {
  return methods.includes('HEAD') ? 2 : Math.sign(methods.length);
}

function compareConditions(a: readonly NameCondition[], b: readonly NameCondition[]): number {
  const withValue = (list: readonly NameCondition[]): number =>
    list.filter(({ value, negated }) => value !== null && !negated).length;
  return b.length - a.length || withValue(b) - withValue(a);
}

function compareProduces(a: Route, b: Route, request: RequestFacts): number {
  if (a.produces.length === 0 && b.produces.length === 0) return 0;
  const accepted = acceptedBy(request);
  const [ours, theirs] = [a, b].map(({ produces }) => (produces.length > 0 ? rangesOf(produces) : [ANY_TYPE]));
  for (const wanted of accepted?.ranges ?? []) {
    const tests = [
      (type: MediaRange): boolean => type.essence === wanted.essence && type.agreesWith(wanted),
      (type: MediaRange): boolean => wanted.includes(type) && accepted!.admits(wanted, type),
    ];
    for (const test of tests) {
      const [x, y] = [ours!.find(test), theirs!.find(test)];
      const order = x && y ? compareTypes(x, y) : Number(!x) - Number(!y);
      if (order !== 0) return order;
    }
  }
  return Math.sign(b.produces.length) - Math.sign(a.produces.length);
}

/** The alphabet decides last, as in Spring, so that a client that accepts anything always gets the same type. */
function compareTypes(a: MediaRange, b: MediaRange): number {
  return b.specificity - a.specificity || b.quality - a.quality || Number(a.text > b.text) - Number(a.text < b.text);
}
