import net from 'node:net';
import {
  DeploymentError,
  HttpServlet,
  Inject,
  MultipartConfig,
  Service,
  WebServlet,
  type HttpServletRequest,
  type HttpServletResponse,
} from 'servletry';
import { Controller, GetMapping, ModelAndView } from 'servletry/mvc';
import { createTestClient } from 'servletry/testing';
import { folderWith, servlet, until } from '../../core/test/support/serve';
import { clientOf } from './support';

const printing = (pattern: string, value: (req: HttpServletRequest) => unknown) =>
  servlet(pattern, async (req, resp) => resp.getWriter().print(String(await value(req))));
const text = async (response: Promise<Response>) => (await response).text();

test('it opens no port, and gives a standard Response', async () => {
  const listen = jest.spyOn(net.Server.prototype, 'listen');
  const client = await clientOf({
    contextPath: '/shop',
    port: 1,
    components: [printing('/a', (req) => req.getRequestURL())],
  });
  const response = await client.fetch(new Request('http://shop.example:81/shop/a'));
  expect(response).toBeInstanceOf(Response);
  expect(response.clone().url).toBe('http://shop.example:81/shop/a');
  expect(await response.text()).toBe('http://shop.example:81/shop/a');
  expect(listen).not.toHaveBeenCalled();
  listen.mockRestore();
});

test('the origin and address are the ones given', async () => {
  const components = [printing('/a', (req) => [req.isSecure(), req.getRequestURL(), req.getRemoteAddr()])];
  const client = await clientOf({ components }, { origin: 'https://shop.example', remoteAddress: '192.0.2.1' });
  expect(await text(client.get('/a'))).toBe('true,https://shop.example/a,192.0.2.1');
});

test('a configuration mistake fails as it does in bootstrap', async () => {
  await expect(createTestClient({ components: [], filters: 'none' as any })).rejects.toThrow(DeploymentError);
  await expect(createTestClient({ components: [], filters: [{} as any] })).rejects.toThrow('filters[0]');
});

test('a provider replaces a service, and an earlier provider', async () => {
  @Service()
  class Clock {
    now = () => 'real';
  }
  @WebServlet('/now')
  class Now extends HttpServlet {
    @Inject(Clock) clock!: Clock;
    override doGet(_: HttpServletRequest, resp: HttpServletResponse) {
      resp.getWriter().print(this.clock.now());
    }
  }
  const providers = ['first', 'last'].map((name) => ({ provide: Clock, useValue: { now: () => name } }));
  expect(await text((await clientOf({ components: [Clock, Now], providers })).get('/now'))).toBe('last');
});

describe('bodies', () => {
  test('json', async () => {
    const client = await clientOf({
      components: [printing('/*', async (req) => [req.getContentType(), await req.text()])],
    });
    expect(await text(client.patch('/', { json: { a: null } }))).toBe('application/json,{"a":null}');
    await expect(client.post('/', { json: 1, form: {} })).rejects.toThrow('only one of');
  });

  test('a form is URL-encoded, unless it holds a file', async () => {
    const type = printing('/*', async (req) => {
      const file = req.getContentType()!.startsWith('multipart/') ? await req.getPart('file') : null;
      return JSON.stringify([...req.getParameterMap(), file?.getSubmittedFileName(), file?.getSize()]);
    });
    MultipartConfig()(type);
    const client = await clientOf({ components: [type] });
    const form = { a: ['é&', 2], b: false, c: undefined };
    const fields = [
      ['a', ['é&', '2']],
      ['b', ['false']],
    ];
    expect(await (await client.post('/', { form })).json()).toEqual([...fields, null, null]);
    const upload = await client.post('/', { form: { ...form, file: new File(['abc'], 'a.txt') } });
    expect(await upload.json()).toEqual([...fields, 'a.txt', 3]);
    await expect(client.post('/', { form: { file: Buffer.from('abc') as any } })).rejects.toThrow('"file" must be');
  });
});

describe('cookies', () => {
  const setting = servlet('/a/set', (req, resp) =>
    req.getParameterValues('c')!.forEach((line) => resp.addHeader('Set-Cookie', line)),
  );
  async function start(...lines: string[]) {
    const client = await clientOf(
      { components: [setting, printing('/*', (req) => req.getHeader('Cookie'))] },
      { origin: 'http://shop.example' },
    );
    await client.post('/a/set', { form: { c: lines } });
    return client;
  }

  test('go only where a browser would send them', async () => {
    const client = await start(
      'root=1; Path=/',
      'near=1',
      'safe=1; Path=/; Secure',
      'wide=1; Path=/; Domain=.shop.example',
      'foreign=1; Path=/; Domain=other.example',
    );
    expect(await text(client.get('/a/b'))).toBe('near=1; root=1; wide=1');
    expect(await text(client.get('/ab'))).toBe('root=1; wide=1');
    expect(await text(client.get('https://shop.example/'))).toBe('root=1; safe=1; wide=1');
    expect(await text(client.get('http://www.shop.example/'))).toBe('wide=1');
    expect(await text(client.get('http://other.example/'))).toBe('null');
  });

  test('are replaced and expire', async () => {
    const past = 'Expires=Thu, 01 Jan 1970 00:00:10 GMT';
    const client = await start(
      'a=1',
      'b=1',
      'c=1',
      'a=x=y',
      'b=; Max-Age=0',
      `c=; ${past}`,
      `d=1; Max-Age=600; ${past}`,
    );
    expect(await text(client.get('/a'))).toBe('a=x=y; d=1');
  });

  test('can be read, set, left out and cleared', async () => {
    const client = await start('a=1', 'b=1');
    client.cookies.set('a', '2');
    client.cookies.delete('b');
    expect([client.cookies.get('a'), client.cookies.get('b'), await text(client.get('/a'))]).toEqual([
      '2',
      null,
      'a=2',
    ]);
    expect(await text(client.get('/a', { headers: { Cookie: 'own=1' } }))).toBe('own=1');
    expect(await text(client.get('/a', { credentials: 'omit' }))).toBe('null');
    client.cookies.clear();
    expect(await text(client.get('/a'))).toBe('null');
  });

  test('carry a form login over HTTPS through its redirects, for one visitor only', async () => {
    const client = await clientOf({
      components: [
        printing('/login', () => 'form'),
        printing('/admin', (req) => `${req.getRemoteUser()} ${req.getScheme()}`),
      ],
      security: {
        login: { method: 'FORM', loginPage: '/login' },
        realm: { authenticate: (name) => ({ name, roles: [] }) },
        constraints: [{ urlPatterns: '/admin', roles: '**', transportGuarantee: 'CONFIDENTIAL' }],
      },
    });
    const page = await client.get('/admin');
    expect([page.url, page.forwardedPath]).toEqual(['https://localhost/admin', '/login']);
    const form = { j_username: 'ada', j_password: 'pw' };
    expect(await text(client.post('https://localhost/j_security_check', { form }))).toBe('ada https');
    expect(await text(client.newClient().get('/admin'))).toBe('form');
  });
});

test('a redirect to another host is returned, not followed', async () => {
  const client = await clientOf({
    components: [servlet('/*', (_, resp) => resp.sendRedirect('https://pay.example/'))],
  });
  const { status, headers } = await client.get('/');
  expect([status, headers.get('Location')]).toEqual([302, 'https://pay.example/']);
});

test('it reports the forward of a servlet and its attributes, for each request apart', async () => {
  const front = servlet('/front', async (req, resp) => {
    req.setAttribute('id', req.getParameter('id'));
    await new Promise(setImmediate);
    await req.getRequestDispatcher('/WEB-INF/page?x=1')!.forward(req, resp);
  });
  const client = await clientOf({
    components: [front, servlet('/WEB-INF/*', (req) => req.setAttribute('late', true)), printing('/plain', () => '')],
  });
  const [one, two, plain] = await Promise.all(['/front?id=1', '/front?id=2', '/plain'].map((path) => client.get(path)));
  expect([one!.viewName, one!.forwardedPath, one!.model, two!.model]).toEqual([
    null,
    '/WEB-INF/page',
    { id: '1' },
    { id: '2' },
  ]);
  expect(one!.attributes).toMatchObject({ id: '1', late: true });
  expect([plain!.forwardedPath, plain!.model]).toEqual([null, {}]);
});

test('it reports the view and model that a controller chose', async () => {
  @Controller()
  class Products {
    @GetMapping('/product')
    show() {
      return new ModelAndView('product', { product: { name: 'Tea' } });
    }
  }
  const webRoot = folderWith({ 'WEB-INF/views/product.eta': '<%= it.product.name %>' });
  const response = await (await clientOf({ components: [Products], webRoot })).get('/product');
  expect([response.viewName, response.model]).toEqual(['product', { product: { name: 'Tea' } }]);
  expect([response.forwardedPath, await response.text()]).toEqual(['/WEB-INF/views/product.eta', 'Tea']);
});

test('stop aborts open requests, destroys the servlets and refuses further calls', async () => {
  const events: string[] = [];
  @WebServlet('/wait')
  class Waiting extends HttpServlet {
    override async doGet(req: HttpServletRequest) {
      events.push('started');
      await new Promise((resolve) => req.signal.addEventListener('abort', resolve));
      events.push('aborted');
    }
    override destroy() {
      events.push('destroyed');
    }
  }
  const client = await clientOf({ components: [Waiting] });
  const failure = client.get('/wait').catch((error) => error.message);
  await until(() => events.length > 0);
  await client.stop();
  expect([await failure, ...events]).toEqual(['The test client was stopped', 'started', 'aborted', 'destroyed']);
  await expect(client.get('/wait')).rejects.toThrow('has been stopped');
});

test('it works under fake timers', async () => {
  const client = await clientOf({ components: [printing('/*', (req) => req.text())] });
  jest.useFakeTimers();
  try {
    expect(await text(client.post('/', { body: 'hello' }))).toBe('hello');
  } finally {
    jest.useRealTimers();
  }
});
