import { HttpServlet, WebServlet, type HttpServletRequest, type HttpServletResponse } from 'servletry';
import { serve } from '../support/serve';

const CHANGED = 'Tue, 01 Dec 2026 10:00:00 GMT';

@WebServlet('/')
class Article extends HttpServlet {
  override async getLastModified() {
    return Date.parse(CHANGED);
  }

  override doGet(_req: HttpServletRequest, resp: HttpServletResponse) {
    resp.getWriter().print('text');
  }
}

test.each(['GET', 'HEAD'])('an asynchronous getLastModified dates a %s, and answers 304', async (method) => {
  const { request } = await serve({ components: [Article] });
  const { status, headers } = await request('/', { method });
  expect([status, headers['last-modified'], headers['content-length']]).toEqual([200, CHANGED, '4']);
  expect((await request('/', { method, headers: { 'If-Modified-Since': CHANGED } })).status).toBe(304);
});
