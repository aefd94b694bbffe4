import { HttpServlet } from '../api/http-servlet';
import type { ServletOutputStream } from '../api/output-stream';
import type { PrintWriter } from '../api/print-writer';
import type { HttpServletRequest } from '../api/request';
import type { HttpServletResponse } from '../api/response';
import { IllegalStateException } from '../errors/exceptions';
import { dispatchPath } from '../http/paths';
import { answerMissing, errorStatus, isClientsPath, setErrorPageType, targetPath } from '../static/target';
import type { WebRoot } from '../static/web-root';
import { andThen, type MaybePromise } from '../support/promises';
import { Rendering } from './render';
import { Templates } from './templates';

/** Renders the `*.eta` files under `webRoot`, for forwards, includes, error pages and welcome files. */
export class ViewServlet extends HttpServlet {
  private readonly templates: Templates;

  constructor(webRoot: WebRoot, development: boolean) {
    super();
    this.templates = new Templates(webRoot, development);
  }

  override service(req: HttpServletRequest, resp: HttpServletResponse): MaybePromise {
    const path = targetPath(req);
    const direct = isClientsPath(req);
    // A request for a folder arrives here only if the application lists a view among its welcome files.
    if (direct && !dispatchPath(req.getRequestURI())?.endsWith('/')) return answerMissing(req, resp, path);
    const template = this.templates.find(path);
    if (!template) {
      if (!direct && req.getDispatcherType() !== 'INCLUDE' && errorStatus(req) === null) {
        this.getServletContext()
          .getLogger()
          .warn({ path }, `The view ${JSON.stringify(path)} is not in webRoot`);
      }
      return answerMissing(req, resp, path);
    }
    if (errorStatus(req) !== null) setErrorPageType(resp, 'text/html');
    else if (resp.getContentType() === null) resp.setContentType('text/html');
    return andThen(new Rendering(this.templates, req, resp).page(template), (text) => outputOf(resp).print(text));
  }
}

function outputOf(resp: HttpServletResponse): PrintWriter | ServletOutputStream {
  try {
    return resp.getWriter();
  } catch (error) {
    if (error instanceof IllegalStateException) return resp.getOutputStream();
    throw error;
  }
}
