import { HttpServlet } from '../api/http-servlet';
import type { HttpServletRequest } from '../api/request';
import type { HttpServletResponse } from '../api/response';
import { requireScope } from '../api/response-scope';
import type { StaticFileSettings } from '../deployment/static-settings';
import { isRead } from '../http/methods';
import { mergeVary } from '../http/negotiation';
import { encodePath, HIDDEN_PATH } from '../http/paths';
import { andThen, type MaybePromise } from '../support/promises';
import { FileCache } from './file-cache';
import { sendContent, UNKNOWN_TYPE } from './file-response';
import { OpenFile, type FileContent } from './open-file';
import { choosePrecompressed } from './precompressed';
import { answerMissing, errorStatus, isClientsPath, setErrorPageType, targetPath } from './target';
import { normalizePath, type Resource, type WebRoot } from './web-root';

/** Source that is meant to run on the server. A ported application's folder may still hold its JSPs. */
export const TEMPLATE = /\.(?:eta|jsp[xf]?)$/i;
const DOTFILE = /\/\.(?!well-known(?:\/|$))/;
/** Kubernetes mounts each file as a link into a folder whose name starts with two dots. */
const MOUNT_FOLDER = /\/\.\.[^/]+(?=\/)/g;

/** Serves the files under `webRoot`. */
export class DefaultServlet extends HttpServlet {
  private readonly cache = new FileCache();

  constructor(
    private readonly webRoot: WebRoot,
    private readonly settings: StaticFileSettings,
  ) {
    super();
  }

  override service(req: HttpServletRequest, resp: HttpServletResponse): MaybePromise {
    // The application has chosen a file as its answer, whatever the method was.
    if (!isClientsPath(req) || req.getDispatcherType() === 'INCLUDE') return this.doGet(req, resp);
    const method = req.getMethod();
    if (isRead(method) || method === 'POST') return this.doGet(req, resp);
    // A front controller hands over what it does not know, and an unknown route is 404 under any method.
    if (req.getDispatcherType() === 'FORWARD' && !this.find(req, targetPath(req))) return resp.sendError(404);
    return super.service(req, resp);
  }

  protected override doGet(req: HttpServletRequest, resp: HttpServletResponse): MaybePromise {
    const path = targetPath(req);
    const found = this.find(req, path);
    if (found?.stats.isFile()) return this.serve(req, resp, path, found);
    if ((!found || path.endsWith('/')) && this.fallsBack(req, path)) return this.showFallback(req, resp);
    if (!found || path.endsWith('/') || req.getDispatcherType() === 'INCLUDE' || errorStatus(req) !== null) {
      return answerMissing(req, resp, path);
    }
    const query = req.getQueryString();
    const folder = encodePath(normalizePath(`${path}/`) ?? '/');
    resp.sendRedirect(`${req.getContextPath()}${folder}${query === null ? '' : `?${query}`}`);
  }

  /** As in Tomcat, a form can be posted to a page. */
  protected override doPost(req: HttpServletRequest, resp: HttpServletResponse): MaybePromise {
    return this.doGet(req, resp);
  }

  /** Whether a file, a folder or the fallback page would answer the request. */
  hasResourceFor(req: HttpServletRequest): boolean {
    const path = targetPath(req);
    const found = this.find(req, path);
    return (found !== null && (found.stats.isFile() || !path.endsWith('/'))) || this.fallsBack(req, path);
  }

  /** Only a browser's navigation names HTML. A missing script or a call of an API must stay a 404. */
  private fallsBack(req: HttpServletRequest, path: string): boolean {
    if (this.settings.fallback === null || !isClientsPath(req) || req.getDispatcherType() === 'INCLUDE') return false;
    const wantsPage = /\btext\/html\b/i.test(req.getHeaders('Accept').join());
    return wantsPage && isRead(req.getMethod()) && !isHidden(path);
  }

  /** The client gets the page as if it had asked for it, so the page's own constraint applies. */
  private showFallback(req: HttpServletRequest, resp: HttpServletResponse): MaybePromise {
    const page = this.settings.fallback!;
    return andThen(requireScope(req).admitsTo(page), (admitted) => {
      if (!admitted) return;
      mergeVary(resp, ['Accept']);
      if (!resp.containsHeader('Cache-Control')) resp.setHeader('Cache-Control', 'no-cache');
      return this.getServletContext().getRequestDispatcher(encodePath(page))!.forward(req, resp);
    });
  }

  private find(req: HttpServletRequest, path: string): Resource | null {
    const found = this.webRoot.find(path);
    if (!found || (found.stats.isFile() && (TEMPLATE.test(path) || TEMPLATE.test(found.path)))) return null;
    const hidden = isHidden(path) || (found.path !== path && isHidden(found.path.replace(MOUNT_FOLDER, '')));
    return hidden && isClientsPath(req) ? null : found;
  }

  private serve(req: HttpServletRequest, resp: HttpServletResponse, path: string, plain: Resource): MaybePromise {
    const found = (this.settings.precompressed && choosePrecompressed(req, resp, this.webRoot, plain)) || plain;
    const type = this.getServletContext().getMimeType(path);
    const send = (content: FileContent): MaybePromise => {
      if (errorStatus(req) !== null && req.getDispatcherType() !== 'INCLUDE')
        setErrorPageType(resp, type ?? UNKNOWN_TYPE);
      return sendContent(req, resp, content, { type, maxRangeTotal: content.stats.size });
    };
    const cached = this.cache.get(found.file, found.stats);
    if (cached) return send(cached);
    const read = async (file: OpenFile): Promise<void> => send(await this.cache.load(found.file, file));
    return OpenFile.using(found.file, read).then((sent) => (sent ? undefined : answerMissing(req, resp, path)));
  }
}

export function isHidden(path: string): boolean {
  return HIDDEN_PATH.test(path) || DOTFILE.test(path);
}
