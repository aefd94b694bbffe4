import { HttpServlet, WebServlet, type HttpServletRequest, HttpServletResponse } from 'servletry';

// #region servlet
@WebServlet({ urlPatterns: '/product', loadOnStartup: 1 })
export class ProductServlet extends HttpServlet {
  private readonly products = new Map([['1', 'Tea']]);

  override async doGet(req: HttpServletRequest, resp: HttpServletResponse): Promise<void> {
    const product = this.products.get(req.getParameter('id') ?? '');
    if (product === undefined) {
      resp.sendError(HttpServletResponse.SC_NOT_FOUND);
      return;
    }
    req.getSession().setAttribute('lastSeen', product);
    req.setAttribute('product', product);
    await req.getRequestDispatcher('/WEB-INF/product.jsp')?.forward(req, resp);
  }
}
// #endregion
