import { HttpServlet, WebServlet, type HttpServletRequest, type HttpServletResponse } from 'servletry';
import { showView } from '../site/views';
import { Cart, MAX_QUANTITY } from './cart';

@WebServlet('/cart')
export class CartServlet extends HttpServlet {
  override async doGet(req: HttpServletRequest, resp: HttpServletResponse): Promise<void> {
    await showView(req, resp, 'cart', { cart: Cart.of(req.getSession(false)), maxQuantity: MAX_QUANTITY });
  }
}
