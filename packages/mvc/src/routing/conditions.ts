import type { HttpServletRequest } from 'servletry';
import { OCTET_STREAM, parseAccept, parseMediaRange, type Accepted } from 'servletry/internal/http';
import type { MediaCondition, NameCondition, Route } from './route';

/** What choosing a route needs to know of a request. */
export type RequestFacts = Pick<
  HttpServletRequest,
  'getMethod' | 'getHeader' | 'getContentType' | 'getParameterValues'
>;

/** In the order in which their failures are reported. */
export const CONDITIONS = ['method', 'consumes', 'produces', 'params', 'headers'] as const;
export type Condition = (typeof CONDITIONS)[number];

/** The first condition that the request does not meet. */
export function unmetCondition(route: Route, request: RequestFacts): Condition | null {
  if (!takesMethod(route.methods, request.getMethod())) return 'method';
  if (route.consumes.length > 0 && consumesRank(route, request) === null) return 'consumes';
  if (route.produces.length > 0 && !canProduce(route.produces, acceptedBy(request))) return 'produces';
  for (const condition of route.params) {
    if (!holds(condition, request.getParameterValues(condition.name)?.[0] ?? null)) return 'params';
  }
  for (const condition of route.headers) {
    if (!holds(condition, request.getHeader(condition.name))) return 'headers';
  }
  return null;
}

export function acceptedBy(request: RequestFacts): Accepted | null {
  return parseAccept(request.getHeader('accept') ?? '');
}

function takesMethod(methods: readonly string[], method: string): boolean {
  if (methods.length === 0) return method !== 'OPTIONS' && method !== 'TRACE';
  return methods.includes(method) || (method === 'HEAD' && methods.includes('GET'));
}

/** The rank of a `consumes` that does not apply to the request. */
export const WAIVED = -2;

/** Higher for a narrower match, and `null` for none. */
export function consumesRank({ consumes, skipConsumes }: Route, request: RequestFacts): number | null {
  const header = request.getContentType();
  if (consumes.length === 0) return -1;
  if (skipConsumes === 'without a type' && !header) return WAIVED;
  if (skipConsumes === 'without a body' && !declaresBody(request)) return WAIVED;
  const type = header ? parseMediaRange(header) : OCTET_STREAM;
  if (!type) return null;
  const fits = ({ range }: MediaCondition): boolean => range.includes(type) && range.agreesWith(type);
  if (consumes.some((condition) => condition.negated && fits(condition))) return null;
  if (consumes.every(({ negated }) => negated)) return 0;
  const ranks = consumes
    .filter(fits)
    .map(({ range }) => range.specificity * 100 + Object.keys(range.parameters).length);
  return ranks.length > 0 ? Math.max(...ranks) : null;
}

function declaresBody(request: RequestFacts): boolean {
  const length = request.getHeader('content-length');
  // HTTP/2 needs neither header for a body, so a type counts as a sign of one.
  if (length === null) return request.getHeader('transfer-encoding') !== null || request.getContentType() !== null;
  return Number(length) > 0;
}

function canProduce(produces: readonly MediaCondition[], accepted: Accepted | null): boolean {
  if (!accepted) return false;
  return produces.some(({ range, negated }) =>
    negated ? accepted.ranges.some((wanted) => !range.includes(wanted)) : accepted.allows(range),
  );
}

function holds({ value, negated }: NameCondition, actual: string | null): boolean {
  return (value === null ? actual !== null : actual === value) !== negated;
}
