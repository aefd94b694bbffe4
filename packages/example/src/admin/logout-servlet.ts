import { HttpServlet, WebServlet, type HttpServletRequest, type HttpServletResponse } from 'servletry';

@WebServlet('/admin/logout')
export class LogoutServlet extends HttpServlet {
  override doPost(req: HttpServletRequest, resp: HttpServletResponse): void {
    req.getSession().invalidate();
    resp.sendRedirect(`${req.getContextPath()}/`);
  }
}
