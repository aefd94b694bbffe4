import {
  HttpServlet,
  RequestDispatcher,
  WebServlet,
  type HttpServletRequest,
  type HttpServletResponse,
} from 'servletry';

// #region page
@WebServlet('/WEB-INF/error')
export class ErrorServlet extends HttpServlet {
  override doGet(req: HttpServletRequest, resp: HttpServletResponse): void {
    const uri = req.getAttribute<string>(RequestDispatcher.ERROR_REQUEST_URI);
    resp.setContentType('application/problem+json');
    resp.getWriter().print(JSON.stringify({ status: resp.getStatus(), instance: uri }));
  }
}
// #endregion
