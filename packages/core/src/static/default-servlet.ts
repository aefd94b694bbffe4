import { HttpServlet } from '../api/http-servlet';
import type { HttpServletRequest } from '../api/request';
import type { HttpServletResponse } from '../api/response';
import { encodePath, HIDDEN_PATH } from '../http/paths';
import type { MaybePromise } from '../support/promises';
import { FileCache } from './file-cache';
import { sendContent, UNKNOWN_TYPE } from './file-response';
import { OpenFile, type FileContent } from './open-file';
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

  constructor(private readonly webRoot: WebRoot) {
    super();
  }

  override service(req: HttpServletRequest, resp: HttpServletResponse): MaybePromise {
    // The application has chosen a file as its answer, whatever the method was.
    if (!isClientsPath(req) || req.getDispatcherType() === 'INCLUDE') return this.doGet(req, resp);
    const method = req.getMethod();
    if (method === 'GET' || method === 'HEAD' || method === 'POST') return this.doGet(req, resp);
    // A front controller hands over what it does not know, and an unknown route is 404 under any method.
    if (req.getDispatcherType() === 'FORWARD' && !this.find(req, targetPath(req))) return resp.sendError(404);
    return super.service(req, resp);
  }

  protected override doGet(req: HttpServletRequest, resp: HttpServletResponse): MaybePromise {
    const path = targetPath(req);
    const found = this.find(req, path);
    if (found?.stats.isFile()) return this.serve(req, resp, path, found);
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

  /** Whether a file or a folder would answer the request. */
  hasResourceFor(req: HttpServletRequest): boolean {
    const path = targetPath(req);
    const found = this.find(req, path);
    return found !== null && (found.stats.isFile() || !path.endsWith('/'));
  }

  private find(req: HttpServletRequest, path: string): Resource | null {
    const found = this.webRoot.find(path);
    if (!found || (found.stats.isFile() && (TEMPLATE.test(path) || TEMPLATE.test(found.path)))) return null;
    const hidden = isHidden(path) || (found.path !== path && isHidden(found.path.replace(MOUNT_FOLDER, '')));
    return hidden && isClientsPath(req) ? null : found;
  }

  private serve(req: HttpServletRequest, resp: HttpServletResponse, path: string, found: Resource): MaybePromise {
    const type = this.getServletContext().getMimeType(path);
    const send = (content: FileContent): MaybePromise => {
      if (errorStatus(req) !== null && req.getDispatcherType() !== 'INCLUDE')
        setErrorPageType(resp, type ?? UNKNOWN_TYPE);
      return sendContent(req, resp, content, { type, maxRangeTotal: content.stats.size });
    };
    const cached = this.cache.get(found.file, found.stats);
    if (cached) return send(cached);
    const read = async (file: OpenFile): Promise<void> =>
      send(req.getMethod() === 'HEAD' ? file : await this.cache.load(found.file, file));
    return OpenFile.using(found.file, read).then((sent) => (sent ? undefined : answerMissing(req, resp, path)));
  }
}

export function isHidden(path: string): boolean {
  return HIDDEN_PATH.test(path) || DOTFILE.test(path);
}
