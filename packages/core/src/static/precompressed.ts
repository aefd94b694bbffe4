import type { HttpServletRequest } from '../api/request';
import type { HttpServletResponse } from '../api/response';
import { scopeOf } from '../api/response-scope';
import { mergeVary, preferredCoding } from '../http/negotiation';
import { streamFor } from './file-body';
import type { Resource, WebRoot } from './web-root';

/** In order of preference. */
const EXTENSIONS = new Map([
  ['br', '.br'],
  ['gzip', '.gz'],
]);
/** Tools that copy a file's time to its compressed twin may round it down. */
const TIME_MARGIN_MS = 2000;

/** The compressed twin of a file that this client accepts, if it has one. The response then says so. */
export function choosePrecompressed(
  req: HttpServletRequest,
  resp: HttpServletResponse,
  webRoot: WebRoot,
  plain: Resource,
): Resource | null {
  const isWholeBody = req.getDispatcherType() !== 'INCLUDE' && !resp.isCommitted() && !scopeOf(resp)?.hasContent;
  if (!isWholeBody || resp.containsHeader('Content-Encoding')) return null;
  const twins = new Map<string, Resource>();
  for (const [coding, extension] of EXTENSIONS) {
    const twin = webRoot.find(plain.path + extension);
    // An older twin is left over from an earlier version.
    if (twin?.stats.isFile() && twin.stats.mtimeMs >= plain.stats.mtimeMs - TIME_MARGIN_MS) twins.set(coding, twin);
  }
  if (twins.size === 0) return null;
  mergeVary(resp, ['Accept-Encoding']);
  const coding = preferredCoding(req, [...twins.keys()]);
  if (coding === null || streamFor(resp, null) === null) return null;
  resp.setHeader('Content-Encoding', coding);
  return twins.get(coding)!;
}
