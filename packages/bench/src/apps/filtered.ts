import { randomBytes } from 'node:crypto';
import { bootstrap, HttpServlet, WebServlet, type HttpServletRequest, type HttpServletResponse } from 'servletry';
import { CompressionFilter, ContentLengthFilter, EtagFilter } from 'servletry/filters';

const CHUNK = Buffer.from(randomBytes(512).toString('hex').repeat(64));

/** Streams as many bytes of text as the parameter `bytes` asks for. */
@WebServlet('/*')
export class StreamServlet extends HttpServlet {
  override async doGet(req: HttpServletRequest, resp: HttpServletResponse): Promise<void> {
    resp.setContentType('text/plain');
    await resp
      .getOutputStream()
      .transferFrom(Array<Buffer>(Number(req.getParameter('bytes')) / CHUNK.length).fill(CHUNK));
  }
}

const filters = [new ContentLengthFilter(), new EtagFilter(), new CompressionFilter()];
void bootstrap({ filters: filters.map((filter) => ({ filter, urlPatterns: `/${filter.constructor.name}` })) });
