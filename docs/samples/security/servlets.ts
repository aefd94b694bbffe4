import {
  HttpServlet,
  ServletException,
  ServletSecurity,
  WebServlet,
  type HttpServletRequest,
  type HttpServletResponse,
} from 'servletry';

// #region decorator
@WebServlet('/articles/*')
@ServletSecurity({
  rolesAllowed: ['editor'],
  httpMethodConstraints: [{ method: 'GET' }, { method: 'DELETE', rolesAllowed: ['admin'] }],
})
export class ArticleServlet extends HttpServlet {
  override doGet(req: HttpServletRequest, resp: HttpServletResponse): void {
    resp.getWriter().print(req.isUserInRole('editor') ? 'Read or edit' : 'Read');
  }
}
// #endregion

// #region login
@WebServlet('/session')
export class SessionServlet extends HttpServlet {
  override async doPost(req: HttpServletRequest, resp: HttpServletResponse): Promise<void> {
    try {
      await req.login(req.getParameter('name') ?? '', req.getParameter('password') ?? '');
      resp.setStatus(204);
    } catch (error) {
      if (!(error instanceof ServletException)) throw error;
      resp.sendError(403, error.message);
    }
  }

  override doDelete(req: HttpServletRequest, resp: HttpServletResponse): void {
    req.logout();
    req.getSession(false)?.invalidate();
    resp.setStatus(204);
  }
}
// #endregion
