import {
  HttpServlet,
  Inject,
  Service,
  WebServlet,
  type HttpServletRequest,
  type HttpServletResponse,
} from 'servletry';
import { createTestClient } from 'servletry/testing';

// #region test
@Service()
class Prices {
  of(product: string): number {
    throw new Error(`The test must not look up ${product}`);
  }
}

@WebServlet('/price')
class PriceServlet extends HttpServlet {
  @Inject(Prices) prices!: Prices;

  override doGet(req: HttpServletRequest, resp: HttpServletResponse): void {
    resp.getWriter().print(this.prices.of(req.getParameter('product') ?? ''));
  }
}

test('shows a price', async () => {
  const client = await createTestClient({
    components: [PriceServlet, Prices],
    providers: [{ provide: Prices, useValue: { of: () => 42 } }],
  });
  try {
    const response = await client.get('/price?product=tea');
    expect(await response.text()).toBe('42');
  } finally {
    await client.stop();
  }
});
// #endregion
