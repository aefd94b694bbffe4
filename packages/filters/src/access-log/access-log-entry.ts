import { RequestDispatcher, type HttpServletRequest, type ResponseOutcome } from 'servletry';

/** One request, as logged. Text is escaped to printable ASCII without quotes, so no client can forge a line. */
export interface AccessLogEntry {
  /** When the request arrived, in ISO 8601. */
  readonly startedAt: string;
  readonly requestId: string;
  readonly remoteAddr: string;
  readonly user: string | null;
  readonly method: string;
  /** The path as the client sent it, with the query unless `includeQuery` is false. */
  readonly url: string;
  readonly protocol: string;
  /** The final status, after error pages. */
  readonly status: number;
  /** Body bytes handed to the connection, after compression. */
  readonly bytesSent: number;
  readonly durationMs: number;
  /** The client went away, or the response was cut off. */
  readonly aborted: boolean;
  readonly referer: string | null;
  readonly userAgent: string | null;
}

const MONTHS = 'JanFebMarAprMayJunJulAugSepOctNovDec';

function hexEscape(character: string): string {
  const code = character.charCodeAt(0);
  return code < 0x100 ? `\\x${code.toString(16).padStart(2, '0')}` : `\\u${code.toString(16).padStart(4, '0')}`;
}

/** For a field that spaces delimit. */
const word = (text: string): string => text.replace(/[^!-~]|["\\]/g, hexEscape);
/** For a field that quotes delimit. */
const phrase = (text: string | null): string | null => text?.replace(/[^ -~]|["\\]/g, hexEscape) ?? null;

/** Notes what is known on arrival, and returns the function that adds the rest. */
export function startEntry(req: HttpServletRequest, includeQuery: boolean): (end: ResponseOutcome) => AccessLogEntry {
  const started = performance.now();
  const { method, path, query } = asSent(req);
  // A logout takes the user away, and a login brings one.
  const userAtStart = req.getRemoteUser();
  const known = {
    startedAt: new Date().toISOString(),
    requestId: word(req.getRequestId()),
    remoteAddr: word(req.getRemoteAddr()),
    method: word(method),
    url: word(includeQuery && query !== null ? `${path}?${query}` : path),
    protocol: word(req.getProtocol()),
    referer: phrase(req.getHeader('Referer')),
    userAgent: phrase(req.getHeader('User-Agent')),
  };
  return ({ status, bytesSent, aborted }) => {
    const user = req.getRemoteUser() ?? userAtStart;
    const durationMs = Math.round((performance.now() - started) * 10) / 10;
    return { ...known, user: user ? word(user) : null, status, bytesSent, durationMs, aborted };
  };
}

/** The request line, even if the filter first meets the request on its way to a login or error page. */
function asSent(req: HttpServletRequest): { method: string; path: string; query: string | null } {
  const attribute = (name: keyof typeof RequestDispatcher): string | null => req.getAttribute(RequestDispatcher[name]);
  const method = attribute('ERROR_METHOD') ?? req.getMethod();
  for (const kind of ['ERROR', 'FORWARD'] as const) {
    const path = attribute(`${kind}_REQUEST_URI`);
    if (path !== null) return { method, path, query: attribute(`${kind}_QUERY_STRING`) };
  }
  return { method, path: req.getRequestURI(), query: req.getQueryString() };
}

/** The combined log format, followed by the time taken and the request id. */
export function formatEntry(entry: AccessLogEntry): string {
  const [year, month, day, time] = entry.startedAt.split(/-|T|\./) as [string, string, string, string];
  const date = `${day}/${MONTHS.slice(Number(month) * 3 - 3, Number(month) * 3)}/${year}:${time} +0000`;
  return (
    `${entry.remoteAddr} - ${entry.user ?? '-'} [${date}] "${entry.method} ${entry.url} ${entry.protocol}" ` +
    `${entry.status} ${entry.bytesSent} "${entry.referer ?? '-'}" "${entry.userAgent ?? '-'}" ` +
    `${entry.durationMs}ms ${entry.requestId}${entry.aborted ? ' aborted' : ''}`
  );
}
