import { setTimeout } from 'node:timers/promises';
import {
  HttpServlet,
  WebServlet,
  type HttpServletRequest,
  type HttpServletResponse,
} from 'servletry';

// #region servlet
@WebServlet('/slow')
export class SlowServlet extends HttpServlet {
  override async doGet(_req: HttpServletRequest, resp: HttpServletResponse): Promise<void> {
    await setTimeout(2000); // Other requests are served meanwhile
    resp.setContentType('text/plain');
    resp.getWriter().print('Done');
  }
}
// #endregion
