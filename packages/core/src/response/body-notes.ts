import type { HttpServletRequest } from '../api/request';
import { requireScope } from '../api/response-scope';
import { isHead } from '../http/methods';

/** What the stages of a response and its handler tell each other about a body that will not be sent. */
export interface BodyNotes {
  /** A stage showed this HEAD as GET from the start, so an empty body is really empty, and not left out. */
  headShownAsGet: boolean;
  /** This HEAD has a handler of its own, so no stage may show it as GET. */
  headHasHandler: boolean;
  /** The size of the body that a HEAD or a 304 stands for, or -1. */
  unsentSize: number;
}

const notes = new WeakMap<object, BodyNotes>();

export function bodyNotes(request: HttpServletRequest): BodyNotes {
  const scope = requireScope(request);
  if (!notes.has(scope)) notes.set(scope, { headShownAsGet: false, headHasHandler: false, unsentSize: -1 });
  return notes.get(scope)!;
}

/** Whatever method a wrapper shows. */
export function isHeadOnTheWire(request: HttpServletRequest): boolean {
  return isHead(requireScope(request).request.getMethod());
}
