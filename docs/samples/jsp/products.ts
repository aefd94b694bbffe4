import {
  HttpServlet,
  WebServlet,
  type HttpServletRequest,
  type HttpServletResponse,
} from 'servletry';

// #region servlet
@WebServlet('/products')
export class ProductsServlet extends HttpServlet {
  override async doGet(req: HttpServletRequest, resp: HttpServletResponse): Promise<void> {
    req.setAttribute('products', [{ name: 'Salt & pepper', price: 4.5 }]);
    await req.getRequestDispatcher('/WEB-INF/products.jsp')?.forward(req, resp);
  }
}
// #endregion
