import type { HttpServletRequest, HttpSession } from 'servletry';
import { canonicalPath, escapeUrl } from 'servletry/internal/http';
import { refusalOf } from 'servletry/internal/support';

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
  session.setAttribute(ATTRIBUTE, [...storedIn(session).filter(isFresh), flash]);
}

/** Removes and gives the attributes that were meant for this request. */
export function takeFlash(request: HttpServletRequest): [string, unknown][] {
  const session = reachableSession(request);
  const stored = session ? storedIn(session) : [];
  if (!session || stored.length === 0) return [];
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

/** The handler has not asked for the session, so a store that is down must not fail it. The flash waits there. */
function reachableSession(request: HttpServletRequest): HttpSession | null {
  try {
    return request.getSession(false);
  } catch (error) {
    if (refusalOf(error)?.status === 503) return null;
    throw error;
  }
}

/** A value that cannot be read back is dropped, or it would fail every page for as long as the session lasts. */
function storedIn(session: HttpSession): Flash[] {
  try {
    return session.getAttribute<Flash[]>(ATTRIBUTE) ?? [];
  } catch (err) {
    session.getServletContext().getLogger().warn({ err }, 'Flash attributes could not be read, and are dropped');
    session.removeAttribute(ATTRIBUTE);
    return [];
  }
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
