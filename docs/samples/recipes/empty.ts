import {
  HttpServlet,
  WebServlet,
  type HttpServletRequest,
  type HttpServletResponse,
} from 'servletry';

// #region servlet
export const notes = new Map<string, string>();

@WebServlet('/notes/*')
export class NoteServlet extends HttpServlet {
  override doDelete(req: HttpServletRequest, resp: HttpServletResponse): void {
    if (notes.delete(req.getPathInfo() ?? '')) resp.setStatus(204);
    else resp.setStatus(404); // sendError(404) would show the error page
  }
}
// #endregion
