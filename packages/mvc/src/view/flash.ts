import type { HttpServletRequest } from 'servletry';
import { canonicalPath, escapeUrl } from 'servletry/internal';

const ATTRIBUTE = 'servletry.mvc.flash';
const LIFETIME_MS = 180_000;

/** Plain data, so that any session store can hold it. */
interface Flash {
  readonly path: string;
  readonly query: [string, string][];
  readonly expires: number;
  readonly attributes: [string, unknown][];
}

/** Keeps attributes for the request that will follow a redirect to `location`. */
export function saveFlash(request: HttpServletRequest, location: string, attributes: Map<string, unknown>): void {
  const target = new URL(escapeUrl(location), `http://localhost${request.getRequestURI().replace(/^\/+/, '/')}`);
  const flash: Flash = {
    path: comparable(target.pathname),
    query: [...target.searchParams],
    expires: Date.now() + LIFETIME_MS,
    attributes: [...attributes],
  };
  const session = request.getSession();
  session.setAttribute(ATTRIBUTE, [...(session.getAttribute<Flash[]>(ATTRIBUTE) ?? []).filter(isFresh), flash]);
}

/** Removes and gives the attributes that were meant for this request. */
export function takeFlash(request: HttpServletRequest): [string, unknown][] {
  const session = request.getSession(false);
  const stored = session?.getAttribute<Flash[]>(ATTRIBUTE);
  if (!session || !stored) return [];
  const path = comparable(request.getRequestURI());
  const query = new URLSearchParams(request.getQueryString() ?? '');
  const isForThis = (flash: Flash): boolean =>
    flash.path === path && flash.query.every(([name, value]) => query.getAll(name).includes(value));
  const fresh = stored.filter(isFresh);
  const [taken] = fresh.filter(isForThis).sort((a, b) => b.query.length - a.query.length);
  const left = fresh.filter((flash) => flash !== taken);
  if (left.length < stored.length) session.setAttribute(ATTRIBUTE, left.length > 0 ? left : null);
  return taken?.attributes ?? [];
}

function isFresh({ expires }: Flash): boolean {
  return expires > Date.now();
}

function comparable(path: string): string {
  try {
    return canonicalPath(path).replace(/\/$/, '');
  } catch {
    return path;
  }
}
