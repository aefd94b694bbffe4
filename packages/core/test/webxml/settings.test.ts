import { HttpServlet, IOException, Resource, Service, WebListener } from 'servletry';
import { filter, folderWith, servlet } from '../support/serve';
import { filterMappingXml, filterXml, mappingXml, param, realm, servletXml, serveXml, tag } from './support';

const basic = (name: string) => ({ authorization: `Basic ${btoa(`${name}:secret`)}` });
const constraint = (collection: Record<string, unknown>, rest: string) =>
  tag('security-constraint', {}, tag('web-resource-collection', collection) + rest);
const withSession = servlet('/', (req) => req.getSession());

test('welcome files, media types, encodings and a mapping to the default servlet', async () => {
  const webRoot = folderWith({ 'docs/home.html': 'home', 'docs/a.MENU': 'soup' });
  const xml = [
    tag('welcome-file-list', { 'welcome-file': ['none.html', '/home.html'] }),
    tag('mime-mapping', { extension: 'Menu', 'mime-type': 'application/x-menu' }),
    mappingXml('default', '*.MENU', '*.html'),
    '<request-character-encoding>ISO-8859-1</request-character-encoding>',
    '<response-character-encoding>UTF-16BE</response-character-encoding>',
  ];
  const echo = servlet('/echo', (req, resp) => resp.getWriter().print(req.getParameter('a')));
  const { request } = await serveXml(xml, { webRoot, components: [echo] });
  expect((await request('/docs/')).text).toBe('home');
  expect(await request('/docs/a.MENU')).toMatchObject({
    text: 'soup',
    headers: { 'content-type': 'application/x-menu' },
  });
  const headers = { 'content-type': 'application/x-www-form-urlencoded' };
  expect([...(await request('/echo', { method: 'POST', headers, body: 'a=%E9' })).bytes]).toEqual([0, 0xe9]);
});

test('dispatchers, servlet names, and escaped and empty patterns', async () => {
  const xml = [servletXml('target'), mappingXml('target', '/a%20b', ''), filterXml('f')];
  xml.push(filterMappingXml('f', { 'servlet-name': 'target', dispatcher: 'FORWARD' }));
  const forwarder = servlet('/go', (req, resp) => req.getRequestDispatcher('/a%20b')!.forward(req, resp));
  const { request } = await serveXml(xml, { components: [forwarder] });
  expect((await request('/go')).headers['x-trace']).toBe('f');
  const direct = await request('/');
  expect([direct.text, direct.headers['x-trace']]).toEqual(['target', undefined]);
});

test('async-supported and multipart-config', async () => {
  class Upload extends HttpServlet {
    override async doPost(req: any, resp: any) {
      resp.getWriter().print(`${req.isAsyncSupported()} ${(await req.getPart('f')).getSize()}`);
    }
  }
  const settings = `<async-supported>true</async-supported>${tag('multipart-config', { 'max-file-size': 3 })}`;
  const { request } = await serveXml([servletXml('u', 'Upload', settings), mappingXml('u', '/')], {
    components: [Upload],
  });
  const upload = (content: string) =>
    request('/', {
      method: 'POST',
      headers: { 'content-type': 'multipart/form-data; boundary=b' },
      body: `--b\r\nContent-Disposition: form-data; name="f"; filename="f"\r\n\r\n${content}\r\n--b--\r\n`,
    });
  expect((await upload('abc')).text).toBe('true 3');
  expect((await upload('abcd')).status).toBe(413);
});

test("error pages for a status, Java's classes, the application's own, and all the rest", async () => {
  class OutOfStock extends Error {}
  const errors: Record<string, Error> = { own: new OutOfStock(), io: new IOException('x'), any: new RangeError() };
  const failing = servlet('/fail/*', (req, resp) => {
    const kind = req.getPathInfo()!.slice(1);
    if (kind in errors) throw errors[kind];
    resp.sendError(Number(kind));
  });
  const pages = {
    status: { 'error-code': 410 },
    own: { 'exception-type': 'com.example.OutOfStock' },
    io: { 'exception-type': 'java.io.IOException' },
    unused: { 'exception-type': 'java.lang.Throwable' },
    any: { 'exception-type': 'java.lang.Exception' },
    rest: {},
  };
  const xml = Object.entries(pages).map(
    ([name, key]) =>
      servletXml(name) + mappingXml(name, `/${name}`) + tag('error-page', { ...key, location: `/${name}` }),
  );
  const { request, logged } = await serveXml(xml, { components: [failing, OutOfStock] });
  const answers = await Promise.all(['410', 'own', 'io', 'any', '409'].map((kind) => request(`/fail/${kind}`)));
  expect(answers.map(({ text }) => text)).toEqual(['status', 'own', 'io', 'any', 'rest']);
  expect(logged('warn')).toEqual([expect.stringContaining('Throwable is the same class here as Exception')]);
});

test('session-config counts in minutes and shapes the cookie', async () => {
  const attribute = (name: string, value: string) =>
    tag('attribute', { 'attribute-name': name, 'attribute-value': value });
  const fields = { name: 'SID', path: '/p', 'http-only': false, secure: true, 'max-age': 60 };
  const cookie = tag('cookie-config', fields, attribute('samesite', 'strict') + attribute('Priority', 'High'));
  const timeout = servlet('/', (req, resp) => resp.getWriter().print(req.getSession().getMaxInactiveInterval()));
  const { request } = await serveXml([tag('session-config', { 'session-timeout': 2 }, cookie)], {
    components: [timeout],
  });
  const { text, headers } = await request('/');
  const [id, ...attributes] = headers['set-cookie']![0]!.split('; ').filter((part) => !part.startsWith('Expires'));
  expect([text, id!.slice(0, 4)]).toEqual(['120', 'SID=']);
  expect(attributes.sort()).toEqual(['Max-Age=60', 'Path=/p', 'Priority=High', 'SameSite=Strict', 'Secure']);
});

test('explicit options win over the descriptor, one setting at a time', async () => {
  const xml = [
    param('a', 'xml', 'context-param'),
    param('b', 'xml', 'context-param'),
    tag('session-config', { 'session-timeout': 2 }, tag('cookie-config', { name: 'XML', path: '/xml' })),
    tag('error-page', { 'error-code': 404, location: '/xml' }),
    tag('login-config', { 'auth-method': 'DIGEST' }),
    servletXml('option') + mappingXml('option', '/option'),
  ];
  const { app, request } = await serveXml(xml, {
    components: [filter('/*', (req, resp, chain) => (req.getSession(), chain.doFilter(req, resp)))],
    initParams: { a: 'option' },
    session: { timeoutSeconds: 600, cookie: { name: 'OPTION' } },
    errorPages: [{ status: 404, location: '/option' }],
    security: { login: { method: 'BASIC' }, realm },
  });
  const context = app.servletContext;
  expect([context.getInitParameter('a'), context.getInitParameter('b')]).toEqual(['option', 'xml']);
  expect(context.getSessionTimeout()).toBe(10);
  const { text, headers } = await request('/missing');
  expect([text, headers['set-cookie']![0]]).toEqual(['option', expect.stringMatching(/^OPTION=.*Path=\/xml/)]);
});

test('an env-entry has its type, and reaches @Resource and an injection-target', async () => {
  const entry = (name: string, type: string, value: unknown, property?: string) =>
    tag(
      'env-entry',
      { 'env-entry-name': name, 'env-entry-type': type, 'env-entry-value': value },
      property &&
        tag('injection-target', { 'injection-target-class': 'a.Settings', 'injection-target-name': property }),
    );
  let settings: unknown;
  @Service()
  @WebListener
  class Settings {
    @Resource('java:comp/env/shop/size') size: unknown;
    @Resource open: unknown;
    @Resource unset = 'default';
    @Resource replaced: unknown;
    @Resource unit: unknown;
    percent = 0;
    setVat(vat: number) {
      this.percent = vat * 100;
    }
    contextInitialized() {
      settings = { ...this };
    }
  }
  const xml = [
    entry('shop/size', 'java.lang.Integer', '007'),
    entry('java:comp/env/open', 'java.lang.Boolean', 'False'),
    entry('unset', 'java.lang.String', []),
    entry('replaced', 'java.lang.String', 'xml'),
    entry('unit', 'java.util.concurrent.TimeUnit', 'DAYS'),
    entry('rate', 'java.lang.Double', '0.25', 'vat'),
    entry('title', 'java.lang.String', '42', 'title'),
  ];
  await serveXml(xml, { components: [Settings], providers: [{ provide: 'replaced', useValue: 'option' }] });
  expect(settings).toEqual({
    size: 7,
    open: false,
    unset: 'default',
    replaced: 'option',
    unit: 'DAYS',
    percent: 25,
    title: '42',
  });
});

test('constraints, role links and BASIC login', async () => {
  class Roles extends HttpServlet {
    override service(req: any, resp: any) {
      resp.getWriter().print(req.isUserInRole('boss'));
    }
  }
  const admins = tag('auth-constraint', { 'role-name': 'admin' });
  const xml = [
    servletXml('r', 'Roles', tag('security-role-ref', { 'role-name': 'boss', 'role-link': 'admin' })),
    mappingXml('r', '/'),
    constraint({ 'url-pattern': '/admin%20area/*' }, admins),
    constraint({ 'url-pattern': '/closed' }, '<auth-constraint/>'),
    constraint({ 'url-pattern': '/any' }, tag('auth-constraint', { 'role-name': '*' })),
    constraint({ 'url-pattern': '/get', 'http-method': 'GET' }, ''),
    constraint({ 'url-pattern': '/tls' }, tag('user-data-constraint', { 'transport-guarantee': 'INTEGRAL' })),
    '<deny-uncovered-http-methods/>',
    tag('security-role', { 'role-name': 'clerk' }),
    tag('login-config', { 'auth-method': 'BASIC', 'realm-name': 'Staff' }),
  ];
  const { request } = await serveXml(xml, { components: [Roles], security: { realm } });
  const status = async (path: string, user: string, method = 'GET') =>
    (await request(path, { method, headers: basic(user) })).status;
  expect((await request('/admin%20area/x')).headers['www-authenticate']).toContain('realm="Staff"');
  expect((await request('/admin%20area/x', { headers: basic('admin') })).text).toBe('true');
  expect([await status('/admin%20area/x', 'clerk'), await status('/closed', 'admin')]).toEqual([403, 403]);
  expect([await status('/any', 'clerk'), await status('/any', 'guest')]).toEqual([200, 403]);
  expect([await status('/get', 'admin'), await status('/get', 'admin', 'POST')]).toEqual([200, 403]);
  expect((await request('/tls')).headers.location).toMatch(/^https:/);
});

test('FORM login shows the page of the descriptor', async () => {
  const form = tag('form-login-config', { 'form-login-page': '/login', 'form-error-page': '/login' });
  const xml = [
    servletXml('login') + mappingXml('login', '/login'),
    constraint(
      { 'url-pattern': '/*', 'http-method-omission': 'OPTIONS' },
      tag('auth-constraint', { 'role-name': 'a' }),
    ),
    tag('login-config', { 'auth-method': 'FORM' }, form),
  ];
  const { request } = await serveXml(xml, { components: [withSession], security: { realm } });
  expect((await request('/private')).text).toBe('login');
  expect(await request('/private', { method: 'OPTIONS' })).toMatchObject({ status: 200, text: '' });
});
