import { readFile } from 'node:fs/promises';
import { HttpServlet, WebListener, WebServlet, type HttpServletRequest, type HttpServletResponse } from 'servletry';
import { connect, folderWith, serve, servlet, until } from '../support/serve';

const throwing = (error: unknown) => servlet('/', () => Promise.reject(error));
const page = (path: string) =>
  servlet(path, (req, resp) =>
    resp.getWriter().print(`${path} ${req.getAttribute('jakarta.servlet.error.status_code')}`),
  );

test('the built-in page escapes its message', async () => {
  const { request } = await serve({
    components: [servlet('/', (req, resp) => resp.sendError(404, req.getParameter('q')))],
  });
  const { text, headers } = await request('/?q=<script>"');
  expect(text).toContain('&lt;script&gt;&quot;');
  expect(headers['content-type']).toBe('text/html;charset=UTF-8');
});

test('an exception shows neither message nor stack, except in development', async () => {
  const shown = async (development: boolean) =>
    (await (await serve({ components: [throwing(new Error('<secret>'))], development })).request('/')).text;
  expect(await shown(false)).not.toMatch(/secret|errors\.test/);
  expect(await shown(true)).toMatch(/&lt;secret&gt;[^]*errors\.test/);
});

test('an error page does not inherit the headers of the body that it replaces', async () => {
  const download = servlet('/', (_req, resp) => {
    resp.setContentType('image/png');
    for (const name of ['Content-Encoding', 'Content-Disposition', 'ETag', 'X-Kept']) resp.setHeader(name, 'x');
    resp.setContentLength(9999);
    throw new Error('no');
  });
  const { headers, complete } = await (await serve({ components: [download] })).request('/');
  expect([complete, Object.keys(headers).filter((name) => headers[name] === 'x')]).toEqual([true, ['x-kept']]);
});

const circular = new Error('loop');
circular.cause = circular;

test.each([[undefined], [null], ['text'], [42], [Symbol('s')], [Object.create(null)], [circular]])(
  'throwing %p gives 500',
  async (error) => {
    const plain = await serve({ components: [throwing(error)], development: true });
    expect((await plain.request('/')).status).toBe(500);
    const own = await serve({
      components: [throwing(error), page('/any')],
      errorPages: [{ exception: Error, location: '/any' }],
    });
    expect(await own.request('/')).toMatchObject({ status: 500, text: '/any 500' });
  },
);

test("the page for Error takes Node's own errors", async () => {
  const { request } = await serve({
    components: [servlet('/', () => readFile('/no/such/file')), page('/any')],
    errorPages: [{ exception: Error, location: '/any' }],
  });
  expect((await request('/')).text).toBe('/any 500');
});

test("a limit keeps its status on the application's pages", async () => {
  const components = [servlet('/', (req) => req.text()), page('/any'), page('/large')];
  const shown = async (...errorPages) =>
    (await serve({ components, errorPages, limits: { bodyBytes: 1 } })).request('/', { method: 'POST', body: 'ab' });
  const any = { exception: Error, location: '/any' };
  expect(await shown(any)).toMatchObject({ status: 413, text: '/any 413' });
  expect(await shown(any, { status: 413, location: '/large' })).toMatchObject({ status: 413, text: '/large 413' });
});

test('an error page that does not exist leaves the first status', async () => {
  const { request, logged } = await serve({
    components: [throwing(new Error('no'))],
    errorPages: [{ location: '/missing' }],
  });
  expect((await request('/')).status).toBe(500);
  expect([...logged('warn'), ...logged('error')].join()).toContain('/missing');
});

test('listeners that throw or reject are logged, and only requestInitialized fails the request', async () => {
  @WebListener({ attributes: 'request' })
  class Clumsy {
    requestInitialized(event) {
      if (event.getServletRequest().getParameter('fail')) throw new Error('no');
    }
    requestDestroyed = () => Promise.reject(new Error('no'));
    attributeAdded() {
      throw new Error('no');
    }
  }
  const { request, logged } = await serve({ components: [Clumsy, servlet('/', (req) => req.setAttribute('a', 1))] });
  expect([(await request('/')).status, (await request('/?fail=1')).status]).toEqual([200, 500]);
  expect(logged('error')).toEqual([
    'Clumsy.attributeAdded failed',
    'Clumsy.requestDestroyed failed',
    'Request failed: no',
  ]);
});

test.each(['POST', 'PUT', 'DELETE'])('an error page with only doGet answers a failed %s', async (method) => {
  @WebServlet('/error')
  class ErrorServlet extends HttpServlet {
    override doGet(req: HttpServletRequest, resp: HttpServletResponse) {
      resp.getWriter().print(`${req.getMethod()} for ${req.getAttribute('jakarta.servlet.error.method')}`);
    }
  }
  const components = [throwing(new Error('no')), ErrorServlet];
  const { request } = await serve({ components, errorPages: [{ location: '/error' }] });
  expect(await request('/', { method })).toMatchObject({ status: 500, text: `GET for ${method}` });
});

test('a failure of an afterCompletion callback that came late is logged', async () => {
  const late = servlet('/', (_req, resp) => {
    setImmediate(() => resp.afterCompletion(() => Promise.reject(new Error('no'))));
  });
  const { request, logged } = await serve({ components: [late] });
  await request('/');
  await until(() => logged('error').length > 0);
  expect(logged('error')).toEqual(['An afterCompletion callback failed']);
});

test('CONNECT gets 501', async () => {
  const { socket, closed } = await connect((await serve({})).port);
  socket.write('CONNECT localhost:1 HTTP/1.1\r\nHost: localhost:1\r\n\r\n');
  expect(await closed).toMatch(/^HTTP\/1.1 501 /);
});

test.each([
  ['/error.html', 'ISO-8859-1', 'text/html'],
  ['/error.html', 'UTF-8', 'text/html;charset=UTF-8'],
  ['/error.eta', 'ISO-8859-1', 'text/html;charset=UTF-8'],
  ['/error.eta', 'unknown', 'text/html;charset=UTF-8'],
])('the error page %s is readable after a servlet that chose the charset %s', async (location, charset, type) => {
  const failing = servlet('/export', (_req, resp) => {
    resp.setContentType(`text/csv;charset=${charset}`);
    resp.getWriter().print('a,b');
    throw new Error('no luck');
  });
  const webRoot = folderWith({ 'error.html': 'Désolé €', 'error.eta': 'Désolé €' });
  const { request } = await serve({ components: [failing], webRoot, errorPages: [{ location }] });
  expect(await request('/export')).toMatchObject({ status: 500, headers: { 'content-type': type }, text: 'Désolé €' });
});
