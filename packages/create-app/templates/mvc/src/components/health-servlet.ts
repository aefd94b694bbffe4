import { HttpServlet, WebServlet, type HttpServletRequest, type HttpServletResponse } from 'servletry';

/** Plain servlets work beside controllers, and their patterns come first. */
@WebServlet('/health')
export class HealthServlet extends HttpServlet {
  override doGet(_req: HttpServletRequest, resp: HttpServletResponse): void {
    resp.setContentType('text/plain');
    resp.getWriter().print('OK');
  }
}
