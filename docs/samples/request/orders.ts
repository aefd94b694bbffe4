import {
  HttpServlet,
  WebServlet,
  type HttpServletRequest,
  type HttpServletResponse,
} from 'servletry';

// #region json
@WebServlet('/orders')
export class OrderServlet extends HttpServlet {
  override async doPost(req: HttpServletRequest, resp: HttpServletResponse): Promise<void> {
    const order = await req.json<{ sku?: unknown } | null>();
    if (typeof order?.sku !== 'string') return resp.sendError(400, 'An order needs a sku');
    resp.setStatus(201);
    resp.setContentType('application/json');
    const gift = req.getParameter('gift') === 'true';
    resp.getWriter().print(JSON.stringify({ sku: order.sku, gift }));
  }
}
// #endregion

@WebServlet('/lines')
export class LineCountServlet extends HttpServlet {
  override async doPost(req: HttpServletRequest, resp: HttpServletResponse): Promise<void> {
    // #region lines
    let errors = 0;
    for await (const line of req.getReader()) {
      if (line.startsWith('ERROR')) errors++;
    }
    // #endregion
    resp.getWriter().print(errors);
  }
}

@WebServlet('/rates')
export class RatesServlet extends HttpServlet {
  override async doGet(req: HttpServletRequest, resp: HttpServletResponse): Promise<void> {
    const ratesUrl = this.getServletContext().getInitParameter('ratesUrl') ?? '';
    // #region signal
    const rates = await fetch(ratesUrl, { signal: req.signal });
    // #endregion
    resp.setContentType('application/json');
    resp.getWriter().print(await rates.text());
  }
}
