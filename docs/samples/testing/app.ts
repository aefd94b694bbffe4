import {
  HttpServlet,
  Inject,
  Service,
  WebServlet,
  type BootstrapOptions,
  type HttpServletRequest,
  type HttpServletResponse,
} from 'servletry';

@Service()
export class Prices {
  of(product: string): number {
    return product.length;
  }
}

@WebServlet('/price')
class PriceServlet extends HttpServlet {
  @Inject(Prices) prices!: Prices;

  override doGet(req: HttpServletRequest, resp: HttpServletResponse): void {
    resp.getWriter().print(this.prices.of(req.getParameter('product') ?? ''));
  }
}

export const options: BootstrapOptions = { components: [Prices, PriceServlet] };
