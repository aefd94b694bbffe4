import { bootstrap, HttpServlet, WebServlet, type HttpServletRequest, type HttpServletResponse } from 'servletry';
import { OPTIONS } from './options';

@WebServlet('/cart')
export class CartServlet extends HttpServlet {
  override doPost(req: HttpServletRequest, resp: HttpServletResponse): void {
    const session = req.getSession();
    const total = (session.getAttribute<number>('total') ?? 0) + Number(req.getParameter('quantity'));
    session.setAttribute('total', total);
    resp.setContentType('text/plain');
    resp.getWriter().print(total);
  }
}

void bootstrap(OPTIONS);
