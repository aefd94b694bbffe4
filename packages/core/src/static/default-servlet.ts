import { HttpServlet } from '../api/http-servlet';
import type { HttpServletRequest } from '../api/request';
import type { HttpServletResponse } from '../api/response';
import { requireScope } from '../api/response-scope';
import { FILE_SERVLET, type Deployment } from '../deployment/deployment';
import { isRead } from '../http/methods';
import { encodePath } from '../http/paths';
import { lazy } from '../support/memoize';
import { andThen, type MaybePromise } from '../support/promises';
import { FileCache } from './file-cache';
import { FileFinder } from './file-finder';
import { OpenFile, type FileContent } from './open-file';
import type { StaticFileSettings } from './settings';
import { answerMissing, errorStatus, isClientsPath, setErrorPageType, targetPath } from './target';
import { normalizePath, type Resource } from './web-root';

const negotiation = lazy(() => require('../http/negotiation') as typeof import('../http/negotiation'));
const precompressed = lazy(() => require('./precompressed') as typeof import('./precompressed'));
const sending = lazy(() => require('./file-response') as typeof import('./file-response'));

/** Serves the files under `webRoot`. */
export class DefaultServlet extends HttpServlet {
  private readonly cache = new FileCache();
  private readonly files: FileFinder;
  private readonly settings: StaticFileSettings;
  private readonly development: boolean;

  constructor(deployment: Deployment) {
    super();
    this.files = new FileFinder(deployment);
    this.settings = deployment.staticFiles;
    this.development = deployment.development;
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

  private fallsBack(req: HttpServletRequest, path: string): boolean {
    if (!isClientsPath(req) || req.getDispatcherType() === 'INCLUDE') return false;
    return this.files.fallbackFor(path, req.getMethod(), req.getHeaders('Accept').join()) !== null;
  }

  /** The client gets the page as if it had asked for it, so the page's own constraint applies. */
  private showFallback(req: HttpServletRequest, resp: HttpServletResponse): MaybePromise {
    const page = this.settings.fallback!;
    return andThen(requireScope(req).admitsTo(page), (admitted) => {
      if (!admitted) return;
      negotiation().mergeVary(resp, ['Accept']);
      if (!resp.containsHeader('Cache-Control')) resp.setHeader('Cache-Control', 'no-cache');
      return this.getServletContext().getRequestDispatcher(encodePath(page))!.forward(req, resp);
    });
  }

  private find(req: HttpServletRequest, path: string): Resource | null {
    const forClient = isClientsPath(req);
    // Only what a client may see is remembered, so that a forward cannot make a hidden file visible.
    if (!forClient || this.development) return this.files.find(path, forClient);
    return this.cache.recall(path, () => this.files.find(path, true));
  }

  private serve(req: HttpServletRequest, resp: HttpServletResponse, path: string, plain: Resource): MaybePromise {
    const found =
      (this.settings.precompressed && precompressed().choosePrecompressed(req, resp, this.files.webRoot, plain)) ||
      plain;
    const type = this.getServletContext().getMimeType(path);
    const send = (content: FileContent): MaybePromise => {
      if (errorStatus(req) !== null && req.getDispatcherType() !== 'INCLUDE')
        setErrorPageType(resp, type ?? sending().UNKNOWN_TYPE);
      return sending().sendContent(req, resp, content, { type, maxRangeTotal: content.stats.size });
    };
    const cached = this.cache.get(found.file, found.stats);
    if (cached) return send(cached);
    const read = async (file: OpenFile): Promise<void> => send(await this.cache.load(found.file, file));
    return OpenFile.using(found.file, read).then((sent) => (sent ? undefined : answerMissing(req, resp, path)));
  }
}

export function lacksFile({ servlets }: Deployment, request: HttpServletRequest): boolean {
  const files = servlets.find(({ name }) => name === FILE_SERVLET)?.instance;
  return files instanceof DefaultServlet && !files.hasResourceFor(request);
}
