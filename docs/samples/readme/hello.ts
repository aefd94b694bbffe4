import {
  bootstrap,
  HttpServlet,
  WebServlet,
  type HttpServletRequest,
  type HttpServletResponse,
} from 'servletry';

// #region hello
@WebServlet('/hello')
export class HelloServlet extends HttpServlet {
  override doGet(req: HttpServletRequest, resp: HttpServletResponse): void {
    resp.setContentType('text/plain');
    resp.getWriter().print(`Hello, ${req.getParameter('name') ?? 'world'}`);
  }
}

void bootstrap(); // http://127.0.0.1:8080/hello?name=Duke
// #endregion
