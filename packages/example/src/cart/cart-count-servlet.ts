import { HttpServlet, WebServlet, type HttpServletRequest, type HttpServletResponse } from 'servletry';
import { Cart } from './cart';

/** The layout includes this in every page. No client can request a path under WEB-INF. */
@WebServlet('/WEB-INF/cart-count')
export class CartCountServlet extends HttpServlet {
  // An include keeps the method of the page's request, which may be any.
  override service(req: HttpServletRequest, resp: HttpServletResponse): void {
    resp.getWriter().print(Cart.of(req.getSession(false)).itemCount);
  }
}
