import { bootstrap, HttpServlet, WebServlet, type HttpServletRequest, type HttpServletResponse } from 'servletry';
import { OPTIONS } from './options';

@WebServlet('/hello')
export class HelloServlet extends HttpServlet {
  override doGet(_req: HttpServletRequest, resp: HttpServletResponse): void {
    resp.setContentType('text/plain');
    resp.getWriter().print('Hello, world');
  }
}

if (require.main === module) void bootstrap(OPTIONS);
