import type { BootstrapOptions } from 'servletry';
import { PathVariable } from 'servletry/mvc';
import { echoing } from '../../../mvc/test/support';
import { folderWith, serve, servlet } from '../support/serve';

describe('X-Forwarded-Prefix', () => {
  const components = [
    servlet('/a', (req, resp) => {
      req.getSession();
      resp.getWriter().print([req.getContextPath(), req.getRequestURI(), req.getServletPath()].join(' '));
    }),
    servlet('/via', (req, resp) => req.getRequestDispatcher('/a')!.forward(req, resp)),
  ];
  async function asking(options: BootstrapOptions = {}) {
    const { request, logged } = await serve({ components, trustProxy: 'loopback', forwardedPrefix: true, ...options });
    const ask = (path: string, prefix: string, headers = {}) =>
      request(path, { headers: { 'X-Forwarded-Prefix': prefix, ...headers } });
    return { ask, logged };
  }

  test('replaces the context path in paths, redirects and the session cookie', async () => {
    const { ask } = await asking({ contextPath: '/app', webRoot: folderWith({ 'docs/index.html': '' }) });
    const { text, headers } = await ask('/app/a', '/shop/');
    expect([text, headers['set-cookie']]).toEqual(['/shop /shop/a /a', [expect.stringContaining('Path=/shop;')]]);
    expect((await ask('/app/via', '/shop')).text).toBe('/shop /shop/a /a');
    expect((await ask('/x/../app/a', '/')).text).toBe(' /a /a');
    expect([(await ask('/app', '/shop')).headers.location, (await ask('/app/docs', '/shop')).headers.location]).toEqual(
      ['/shop/', '/shop/docs/'],
    );
  });

  test.each(['//other.test', '/\\other.test', 'https://other.test', '/a/../b', '/%2e%2e', '/a;b', '/"><b>'])(
    'is ignored if it is %s',
    async (prefix) => {
      expect((await (await asking()).ask('/a', prefix)).text).toBe(' /a /a');
    },
  );

  test('counts as far as the proxies are trusted', async () => {
    const { ask } = await asking({ trustProxy: 2 });
    const { text } = await ask('/a', '/forged, /outer, /inner', { 'X-Forwarded-For': '192.0.2.1, 10.0.0.1' });
    expect(text).toBe('/outer/inner /outer/inner/a /a');
  });

  test('needs the option, and start-up says that it needs trustProxy too', async () => {
    expect((await (await asking({ forwardedPrefix: false })).ask('/a', '/shop')).text).toBe(' /a /a');
    const { ask, logged } = await asking({ trustProxy: false });
    expect([(await ask('/a', '/shop')).text, logged('warn')]).toEqual([
      ' /a /a',
      [expect.stringContaining('trustProxy')],
    ]);
  });
});

describe('allowEncodedSlashes', () => {
  const components = [
    servlet('/files/*', (req, resp) => resp.getWriter().print(req.getPathInfo())),
    echoing('@Args', [PathVariable('name', String)], '/branches/{name}/log'),
  ];

  test('keeps the slash within its segment, and gives it to a path variable', async () => {
    const { request } = await serve({ components, allowEncodedSlashes: true });
    expect((await request('/files/a%2fb%20c')).text).toBe('/a%2Fb c');
    expect((await request('/branches/fix%2Fcart/log')).text).toBe('["fix/cart"]');
  });

  test('leads round no constraint, and out of no folder', async () => {
    const webRoot = folderWith({ 'admin/a.txt': 'secret', 'WEB-INF/b.txt': 'secret' });
    const security = { constraints: [{ urlPatterns: '/admin/*', roles: [] }] };
    const { request } = await serve({ components, allowEncodedSlashes: true, webRoot, security });
    const paths = [
      '/admin%2Fa.txt',
      '/WEB-INF%2Fb.txt',
      '/admin/%2Fa.txt',
      '/files/..%2Fa',
      '/files/a%2F%2e%2e',
      '/files/a%252Fb',
    ];
    expect(await Promise.all(paths.map(async (path) => (await request(path)).status))).toEqual([
      404, 404, 403, 400, 400, 400,
    ]);
  });

  test('is off by default', async () => {
    expect((await (await serve({ components })).request('/files/a%2Fb')).status).toBe(400);
  });
});
