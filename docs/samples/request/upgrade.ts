import {
  HttpServlet,
  WebServlet,
  type HttpServletRequest,
  type HttpServletResponse,
  type HttpUpgradeHandler,
  type WebConnection,
} from 'servletry';

// #region upgrade
class Echo implements HttpUpgradeHandler {
  init(connection: WebConnection): void {
    connection.getInputStream().pipe(connection.getOutputStream());
  }
}

@WebServlet('/echo')
export class EchoServlet extends HttpServlet {
  override doGet(req: HttpServletRequest, resp: HttpServletResponse): void {
    resp.setHeader('Upgrade', 'echo');
    if (req.getHeader('Upgrade') === 'echo') req.upgrade(Echo);
    else resp.sendError(426);
  }
}
// #endregion
