import {
  HttpServlet,
  WebServlet,
  type BootstrapOptions,
  type HttpServletRequest,
  type HttpServletResponse,
  type SecurityOptions,
} from 'servletry';
import { folderWith, serve, servlet, type Sent } from '../support/serve';
import { form, realm, visitor, who, whoServlet } from './support';

@WebServlet('/login')
class LoginPage extends HttpServlet {
  override doGet(req: HttpServletRequest, resp: HttpServletResponse) {
    resp.getWriter().print(req.getParameter('failed') === null ? 'form' : 'failed');
  }
}

const echo = servlet('/admin/echo', async (req, resp) => {
  const seen = [req.getMethod(), req.getContentType(), Object.fromEntries(req.getParameterMap()), await req.text()];
  resp.getWriter().print(JSON.stringify(seen));
});

const ADA = form('j_username=ada&j_password=pa%3Ass');

async function start(security: SecurityOptions = {}, { components = [], ...options }: BootstrapOptions = {}) {
  const server = await serve({
    components: [LoginPage, echo, whoServlet('/who'), whoServlet('/admin/*'), ...components],
    security: {
      login: { method: 'FORM', loginPage: '/login', errorPage: '/login?failed' },
      realm,
      constraints: [{ urlPatterns: '/admin/*', roles: 'admin' }],
      ...security,
    },
    ...options,
  });
  const client = visitor(server);
  /** Logs ada in, and returns the path that she is sent to. */
  const logIn = async (prefix = '') => {
    const { status, headers } = await client.request(`${prefix}/j_security_check`, ADA);
    const target = new URL(headers.location!, server.url);
    expect([status, target.origin]).toEqual([303, new URL(server.url).origin]);
    return target.pathname + target.search;
  };
  return { server, client, logIn };
}

describe('FORM login', () => {
  test('returns to the page that was asked for, and the old session id is worthless', async () => {
    const { server, client, logIn } = await start({}, { contextPath: '/shop' });
    const page = await client.request('/shop/admin/caf%C3%A9%3B%25?q=a%26b');
    expect(page).toMatchObject({ status: 200, text: 'form', headers: { 'cache-control': 'no-store' } });
    const before = client.cookie;
    const target = await logIn('/shop');
    expect(target).toBe('/shop/admin/caf%C3%A9%3B%25?q=a%26b');
    expect(await client.request(target)).toMatchObject({ text: 'ada FORM', headers: { 'cache-control': 'private' } });
    expect((await server.request(target, { headers: { Cookie: before } })).text).toBe('form');
  });

  test('shows the error page after a wrong or missing password, and still remembers the page', async () => {
    const { client, logIn } = await start();
    await client.request('/admin/x');
    for (const body of ['j_username=ada&j_password=no', 'j_username=ada', '']) {
      expect((await client.request('/admin/j_security_check', form(body))).text).toBe('failed');
    }
    expect(await logIn()).toBe('/admin/x');
  });

  test('an error page that implements doPost gets the POST, as in Tomcat', async () => {
    @WebServlet('/failed')
    class Failed extends HttpServlet {
      override doPost(req: HttpServletRequest, resp: HttpServletResponse) {
        resp.getWriter().print(`not ${req.getParameter('j_username')}`);
      }
    }
    const login = { method: 'FORM', loginPage: '/login', errorPage: '/failed' } as const;
    const { client } = await start({ login }, { components: [Failed] });
    expect((await client.request('/j_security_check', form('j_username=ada&j_password=no'))).text).toBe('not ada');
  });

  test('a user without the role gets 403', async () => {
    const { client } = await start();
    await client.request('/j_security_check', form('j_username=bob&j_password=pw'));
    expect((await client.request('/admin/x')).status).toBe(403);
  });

  test('a login from the page itself leads to the landing page, even if everything is protected', async () => {
    const { client, logIn } = await start({ landingPage: '/who', constraints: [{ urlPatterns: '/*', roles: '**' }] });
    expect((await client.request('/login')).text).toBe('form');
    expect(await logIn()).toBe('/who');
  });

  test.each(['//other.example/', '//other.example/../../x', '/.//other.example', '/;/other.example'])(
    'the redirect after asking for %s stays on this site',
    async (path) => {
      const { client, logIn } = await start({ constraints: [{ urlPatterns: '/*', roles: '**' }] });
      await client.request(path);
      expect(await logIn()).not.toMatch(/^\/\//);
    },
  );

  test('what the login page loads does not replace the remembered page', async () => {
    const { client, logIn } = await start({ constraints: [{ urlPatterns: '/*', roles: '**' }] });
    await client.request('/admin/x');
    await client.request('/favicon.ico');
    await client.request('/site.css', { headers: { 'Sec-Fetch-Dest': 'style' } });
    expect(await logIn()).toBe('/admin/x');
  });

  test('a static login page ignores the conditions and range of the protected one', async () => {
    const login = { method: 'FORM', loginPage: '/WEB-INF/login.html' } as const;
    const { client } = await start({ login }, { webRoot: folderWith({ 'WEB-INF/login.html': 'static form' }) });
    const conditions = [
      { 'If-None-Match': '*' },
      { 'If-Modified-Since': 'Fri, 01 Jan 2100 00:00:00 GMT' },
      { Range: 'bytes=0-1' },
    ];
    for (const headers of conditions) {
      expect(await client.request('/admin/x', { headers })).toMatchObject({ status: 200, text: 'static form' });
    }
    expect(await client.request('/admin/x', { method: 'HEAD' })).toMatchObject({ status: 200, text: '' });
    expect((await client.request('/j_security_check', form('j_username=a&j_password=b'))).text).toBe('static form');
  });

  test('takes no password from a URL, and no login that another site starts', async () => {
    const { client } = await start();
    const inUrl = await client.request(`/j_security_check?${ADA.body}`);
    expect([inUrl.status, inUrl.headers.allow]).toEqual([405, 'POST']);
    const foreign = await client.request(
      '/j_security_check',
      form(ADA.body as string, { Origin: 'http://other.example' }),
    );
    expect(foreign.status).toBe(403);
    expect((await client.request('/who')).text).toBe('null null');
  });

  test.each([
    ['logout', (req: HttpServletRequest) => req.logout()],
    ['invalidate', (req: HttpServletRequest) => (req.getSession().invalidate(), req.getSession())],
  ])('%s ends it', async (_, end) => {
    const { client, logIn } = await start({}, { components: [servlet('/logout', end)] });
    await logIn();
    expect((await client.request('/who')).text).toBe('ada FORM');
    await client.request('/logout');
    expect((await client.request('/admin/x')).text).toBe('form');
  });

  test('the request that invalidates the session still knows its user', async () => {
    const leaving = servlet('/logout', (req, resp) => {
      req.getSession().invalidate();
      resp.getWriter().print(who(req));
    });
    const { client, logIn } = await start({}, { components: [leaving] });
    await logIn();
    expect((await client.request('/logout', form(''))).text).toBe('ada FORM');
  });

  test('authenticate shows the form on a page without a constraint', async () => {
    const page = servlet('/maybe', async (req, resp) => {
      if (await req.authenticate(resp)) resp.getWriter().print(`${who(req)} ${req.getParameter('a')}`);
    });
    const { client, logIn } = await start({}, { components: [page] });
    expect((await client.request('/maybe', form('a=1'))).text).toBe('form');
    expect((await client.request(await logIn())).text).toBe('ada FORM 1');
  });
});

describe('a request that the login interrupted', () => {
  async function replayed(sent: Sent, security?: SecurityOptions) {
    const { client, logIn } = await start(security);
    expect((await client.request('/admin/echo?a=0', sent)).text).toBe('form');
    const target = await logIn();
    return { client, target, answer: await client.request(target) };
  }
  const PLAIN_GET = ['GET', null, { a: ['0'] }, ''];

  test('is replayed once', async () => {
    const body = 'a=1&b=%C3%A9+x&a=&c';
    const { client, target, answer } = await replayed(form(body));
    const parameters = { a: ['0', '1', ''], b: ['é x'], c: [''] };
    expect(JSON.parse(answer.text)).toEqual(['POST', 'application/x-www-form-urlencoded', parameters, body]);
    expect(JSON.parse((await client.request(target)).text)).toEqual(PLAIN_GET);
  });

  test('keeps any method and body', async () => {
    const { answer } = await replayed({
      method: 'PUT',
      headers: { 'Content-Type': 'application/json' },
      body: '["é"]',
    });
    expect(JSON.parse(answer.text)).toEqual(['PUT', 'application/json', { a: ['0'] }, '["é"]']);
  });

  test('keeps its parameters through a forward', async () => {
    const front = servlet('/admin/front', (req, resp) =>
      req.getRequestDispatcher('/admin/echo?a=f')!.forward(req, resp),
    );
    const { client, logIn } = await start({}, { components: [front] });
    await client.request('/admin/front', form('a=1'));
    const [method, , parameters] = JSON.parse((await client.request(await logIn())).text);
    expect([method, parameters]).toEqual(['POST', { a: ['f', '1'] }]);
  });

  test('cannot be swapped by somebody who knew the session id before', async () => {
    const { server, client, logIn } = await start();
    await client.request('/admin/first');
    const planted = client.cookie;
    await client.request('/admin/x');
    await server.request('/admin/echo', form('a=1', { Cookie: planted }));
    expect(await logIn()).toBe('/admin/x');
  });

  test('must pass the constraint on its own method', async () => {
    const { answer } = await replayed(form('a=1'), {
      constraints: [{ urlPatterns: '/admin/*', methods: 'POST', roles: 'user' }],
    });
    expect(answer.status).toBe(403);
  });

  test.each([{ 'Sec-Fetch-Site': 'cross-site' }, { Origin: 'http://other.example' }, { Origin: 'null' }])(
    'is not replayed if it came with %j',
    async (headers) => {
      expect(JSON.parse((await replayed(form('a=1', headers))).answer.text)).toEqual(PLAIN_GET);
    },
  );

  test.each([{}, { 'Transfer-Encoding': 'chunked' }])(
    'is refused if its body is too large to keep (%j)',
    async (headers) => {
      const { client } = await start({ savedBodyBytes: 10 });
      const send = (size: number) => client.request('/admin/echo', { method: 'POST', headers, body: 'x'.repeat(size) });
      expect(await send(11)).toMatchObject({ status: 403, text: expect.stringContaining('security.savedBodyBytes') });
      expect(client.cookie).toBe('');
      expect((await send(10)).text).toBe('form');
    },
  );

  test('is refused if it is an upload', async () => {
    const { client } = await start();
    const answer = await client.request(
      '/admin/echo',
      form('--b--', { 'Content-Type': 'multipart/form-data; boundary=b' }),
    );
    expect(answer).toMatchObject({ status: 403, text: expect.stringContaining('an upload cannot be kept') });
  });
});
