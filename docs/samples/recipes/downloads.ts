import { create as attachment } from 'content-disposition';
import {
  HttpServlet,
  sendFile,
  WebServlet,
  type HttpServletRequest,
  type HttpServletResponse,
} from 'servletry';

// #region file
export const invoices = new Map<string, { file: string; title: string }>();

@WebServlet('/invoices/*')
export class InvoiceServlet extends HttpServlet {
  override async doGet(req: HttpServletRequest, resp: HttpServletResponse): Promise<void> {
    const invoice = invoices.get(req.getPathInfo() ?? '');
    if (!invoice) return resp.sendError(404);
    resp.setHeader('Content-Disposition', attachment(`${invoice.title}.pdf`));
    if (!(await sendFile(req, resp, invoice.file))) resp.sendError(404);
  }
}
// #endregion

// #region generated
@WebServlet('/squares.csv')
export class SquaresServlet extends HttpServlet {
  override async doGet(_req: HttpServletRequest, resp: HttpServletResponse): Promise<void> {
    resp.setContentType('text/csv');
    resp.setHeader('Content-Disposition', attachment('squares.csv'));
    const out = resp.getWriter();
    for (let n = 1; n <= 50_000; n++) {
      out.print(`${n},${n * n}\r\n`);
      if (n % 1000 === 0) await out.drain();
    }
  }
}
// #endregion
