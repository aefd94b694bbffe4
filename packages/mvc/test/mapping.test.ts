import { HttpServlet, WebServlet, type HttpServletRequest } from 'servletry';
import {
  Controller,
  CurrentRequest,
  DeleteMapping,
  DispatcherServlet,
  GetMapping,
  PatchMapping,
  PathVariable,
  PostMapping,
  PutMapping,
  RequestBody,
  RequestMapping,
  RequestParam,
  RestController,
  type RequestMappingOptions,
} from 'servletry/mvc';
import { explainRoute, listRoutes } from 'servletry/mvc/internal';
import { folderWith, servlet } from '../../core/test/support/serve';
import { accepting, asJson, problem, problemsOf, start, typed } from './support';

/** A controller whose handlers answer with their own names. */
function named(mappings: Record<string, string | RequestMappingOptions>) {
  class Named {}
  for (const [name, options] of Object.entries(mappings)) {
    Object.defineProperty(Named.prototype, name, { value: () => name });
    RequestMapping(options)(Named.prototype, name, Object.getOwnPropertyDescriptor(Named.prototype, name));
  }
  RestController(Named);
  return Named;
}

describe('patterns', () => {
  test.each<[string, string, object | null]>([
    ['/a?c', '/abc', {}],
    ['/a?c', '/ac', null],
    ['/{a}-{b}-{c}-{d:\\d+}.zip', '/1-2-3-4-5.zip', { a: '1-2', b: '3', c: '4', d: '5' }],
    ['/{a:.+}.{b}', '/x.tar.gz', { a: 'x.tar', b: 'gz' }],
    ['/x*{a}y', '/xy', null],
    ['/*.txt', '/.txt', {}],
    ['/*.txt', '/a/b.txt', null],
    ['/u/{a}', '/u/x.json', { a: 'x.json' }],
    ['/u/{a}', '/u/', null],
    ['/u/{a}', '/u/x/', null],
    ['/u/{a}', '/u/%E6%97%A5%20+%25%3F%3B', { a: '日 +%?;' }],
    ['/u/{a}', '/u;m=1/x;v=2', { a: 'x' }],
    ['/u/{a:\\d{2}}', '/u/12', { a: '12' }],
    ['/u/{a:\\d{2}}', '/u/123', null],
    ['/u/{a:x|y}', '/u/xy', null],
    ['/u/{a:\\p{L}+}', '/u/%C3%A9', { a: 'é' }],
    ['/{a}-{b}', '/1-2-3', { a: '1-2', b: '3' }],
    ['/{a:[a-z]+}-{b:\\d+}.jar', '/lib-12.jar', { a: 'lib', b: '12' }],
    ['/d/**', '/d', {}],
    ['/d/**', '/d/x/y/', {}],
    ['/d/**', '/dx', null],
    ['/d/{*a}', '/d/x/y', { a: '/x/y' }],
    ['/d/{*a}', '/d', { a: '' }],
    ['/users', '/users/', null],
    ['/users/', '/users', null],
    ['/users', '/users.json', null],
    ['/café', '/caf%C3%A9', {}],
    ['/__proto__', '/constructor', null],
  ])('%s on %s gives %j', async (pattern, path, variables) => {
    @RestController
    class Echo {
      @GetMapping(pattern)
      get() {
        return {};
      }
    }
    const names = Object.keys(variables ?? {});
    Echo.prototype.get = (...values: string[]) => Object.fromEntries(names.map((name, at) => [name, values[at]]));
    names.forEach((name, at) => PathVariable(name, String)(Echo.prototype, 'get', at));
    const { status, text } = await (await start([Echo])).request(path);
    expect(status === 404 ? null : JSON.parse(text)).toEqual(variables);
  });

  test.each(['/a/**/b', '/{a', '/a}', '/{a}/{a}', '/{a:(x)}', '/{a:[}', '/{}', '/a//b'])(
    '%s fails the start',
    async (path) => {
      expect(await problemsOf(named({ get: path }))).toEqual([
        expect.stringMatching(/^INVALID_PATH_PATTERN: .*Named\.get/),
      ]);
    },
  );
});

test('several variables in a segment do not stall on a long one', async () => {
  const { status } = await start([named({ regex: '/{y}-{m}-{d}-{id:\\d+}.zip', plain: '/{y}-{m}-{d}-*.txt' })]);
  expect(await status(`/${'-'.repeat(15_000)}`)).toBe(404);
});

describe('the winner', () => {
  test('has the most specific pattern, whatever the order of declaration', async () => {
    const patterns = {
      all: '/**',
      under: '/a/**',
      star: '/a/*',
      two: '/{x}/{y}',
      one: '/a/{x}',
      longer: '/a/{x}.txt',
      exact: '/a/b',
    };
    for (const entries of [Object.entries(patterns), Object.entries(patterns).reverse()]) {
      const { text } = await start([named(Object.fromEntries(entries))]);
      const paths = ['/a/b', '/a/c.txt', '/a/c', '/z/c', '/a/', '/a/b/c', '/z'];
      expect(await Promise.all(paths.map((path) => text(path)))).toEqual([
        'exact',
        'longer',
        'one',
        'two',
        'star',
        'under',
        'all',
      ]);
    }
  });

  test('has more params, then more headers, and then names its method', async () => {
    const { text } = await start([
      named({
        any: {},
        get: { method: 'GET' },
        header: { headers: 'X-A=1' },
        param: { params: 'a' },
        params: { params: ['a=1', '!b'] },
        unequal: { params: ['c', 'c!=1'] },
      }),
    ]);
    const headers = { 'x-a': '1' };
    expect(await text('/', { method: 'PUT' })).toBe('any');
    expect(await text('/')).toBe('get');
    expect(await text('/', { headers })).toBe('header');
    expect(await text('/?a', { headers })).toBe('param');
    expect(await text('/?a=1')).toBe('params');
    expect(await text('/?a=1&b')).toBe('param');
    expect([await text('/?c=2'), await text('/?c=1')]).toEqual(['unequal', 'get']);
  });

  test('consumes the narrowest type', async () => {
    const { text } = await start([
      named({
        plain: { consumes: 'text/plain' },
        text: { consumes: 'text/*' },
        other: { consumes: '!image/png' },
        any: {},
      }),
    ]);
    const types = ['TEXT/Plain; charset=utf-8', 'text/csv', 'a/b', 'image/png'];
    expect(await Promise.all(types.map((type) => text('/', typed(type, 'x'))))).toEqual([
      'plain',
      'text',
      'other',
      'any',
    ]);
  });

  test.each([
    ['text/csv', 'csv'],
    ['text/csv;q=0.5, application/json', 'json'],
    ['text/*', 'csv'],
    ['*/*, text/csv', 'csv'],
    ['*/*, application/json;q=0', 'csv'],
    ['*/*', 'json'],
  ])('produces what Accept: %s prefers', async (accept, winner) => {
    const { text } = await start([named({ csv: { produces: 'text/csv' }, json: { produces: 'application/json' } })]);
    expect(await text('/', accepting(accept))).toBe(winner);
  });

  test('is nobody where two overlapping patterns tie: 500, and the log names both', async () => {
    const { status, logs } = await start([named({ first: '/a/{x}', second: '/{x}/b' })]);
    expect(await status('/a/b')).toBe(500);
    expect(logs.find(({ level }) => level === 'error')!.fields.err.message).toMatch(/Named\.first.*Named\.second/);
  });
});

describe('a request that nothing fits', () => {
  const strict = {
    path: '/a',
    method: 'PATCH',
    consumes: 'application/json',
    produces: 'text/csv',
    params: 'p=1',
    headers: 'X-H',
  } as const;

  test('fails as 404, 405, 415, 406, 400 and 404, in that order', async () => {
    const { request, status } = await start([named({ strict, get: { path: '/a', method: 'GET' } })]);
    const patch = (path: string, type: string, accept: string, more = {}) =>
      request(path, { method: 'PATCH', body: '{}', headers: { 'content-type': type, accept, ...more } });
    for (const method of ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS']) {
      expect([method, await status('/b', { method })]).toEqual([method, 404]);
    }
    const wrongMethod = await request('/a', typed('text/plain', 'x'));
    expect(problem(wrongMethod, 405)).toMatchObject({ title: 'Method Not Allowed', instance: '/a' });
    expect(wrongMethod.headers.allow).toBe('PATCH,GET,HEAD,OPTIONS');
    const wrongType = await patch('/a', 'text/plain', 'image/png');
    expect(problem(wrongType, 415).detail).toContain('text/plain');
    expect(wrongType.headers).toMatchObject({ accept: 'application/json', 'accept-patch': 'application/json' });
    expect(await status('/a', { method: 'PATCH' })).toBe(415);
    expect((await patch('/a', 'no type', '*/*')).status).toBe(415);
    const wrongAccept = await patch('/a', 'application/json', 'image/png');
    expect([problem(wrongAccept, 406).status, wrongAccept.headers.accept]).toEqual([406, 'text/csv']);
    expect((await patch('/a', 'application/json', 'no type')).status).toBe(406);
    expect(problem(await patch('/a', 'application/json', 'text/csv'), 400).detail).toContain('p=1');
    expect((await patch('/a?p=1', 'application/json', 'text/csv')).status).toBe(404);
    expect((await patch('/a?p=1', 'application/json', 'text/csv', { 'x-h': '' })).text).toBe('strict');
  });

  test('gets the error page from a @Controller', async () => {
    @Controller
    class Pages {
      @GetMapping('/a')
      get() {}
    }
    const page = servlet('/oops', (_req, resp) => resp.getWriter().print('page'));
    const { request } = await start([Pages, page], { errorPages: [{ status: 405, location: '/oops' }] });
    expect(await request('/a', { method: 'POST' })).toMatchObject({
      status: 405,
      text: 'page',
      headers: { allow: 'GET,HEAD,OPTIONS' },
    });
  });

  test('falls through to static files, while a handler for a folder beats its welcome file', async () => {
    const webRoot = folderWith({ 'a.css': 'css', 'index.html': 'index', 'docs/index.html': 'docs' });
    const { text, request } = await start([named({ root: '/', folder: '/docs' })], { webRoot });
    expect([await text('/a.css'), await text('/'), await text('/docs'), await text('/docs/')]).toEqual([
      'css',
      'root',
      'folder',
      'docs',
    ]);
    const { etag } = (await request('/a.css')).headers;
    expect((await request('/a.css', { headers: { 'if-none-match': etag } })).status).toBe(304);
  });

  test('includes a file, also one in WEB-INF, and names one that is missing', async () => {
    const page = servlet('/page', async (req, resp) => {
      resp.getWriter().print('<');
      await req
        .getRequestDispatcher(req.getParameter('file')!)!
        .include(req, resp)
        .catch((error) => resp.getWriter().print(error.message));
      resp.getWriter().print('>');
    });
    const webRoot = folderWith({ 'a.html': 'a', 'WEB-INF/b.html': 'b' });
    const { text } = await start([named({ root: '/' }), page], { webRoot });
    expect([await text('/page?file=/a.html'), await text('/page?file=/WEB-INF/b.html')]).toEqual(['<a>', '<b>']);
    expect(await text('/page?file=/c.html')).toContain('/c.html');
  });

  test('cannot reach WEB-INF through the fall-through', async () => {
    const { status } = await start([named({ root: '/' })], {
      webRoot: folderWith({ 'WEB-INF/a.txt': 'x', 'a.eta': 'x' }),
    });
    expect([await status('/WEB-INF/a.txt'), await status('/a.eta')]).toEqual([404, 404]);
  });
});

describe('declarations', () => {
  test('each method has its decorator, and HEAD reports itself', async () => {
    @RestController('things')
    class Things {
      @GetMapping
      @PostMapping()
      @PutMapping('')
      @PatchMapping({})
      @DeleteMapping([])
      any(@CurrentRequest req: HttpServletRequest) {
        return req.getMethod();
      }
    }
    const { text, request } = await start([Things]);
    for (const method of ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'])
      expect(await text('/things', { method })).toBe(method);
    expect((await request('/things', { method: 'HEAD' })).headers['content-length']).toBe('4');
  });

  test("a method adds to its class's paths and params, and replaces its types", async () => {
    @RestController
    @RequestMapping({ path: ['/a', '/b/'], params: 'p', consumes: 'text/csv', produces: 'text/csv' })
    class Joined {
      @PostMapping({ path: ['x', '/y'], params: 'q', consumes: 'application/json', produces: 'text/html' })
      post() {
        return 'ok';
      }
    }
    const { request, status } = await start([Joined]);
    for (const path of ['/a/x', '/a/y', '/b/x', '/b/y']) {
      expect((await request(`${path}?p&q`, asJson(1))).headers['content-type']).toBe('text/html;charset=UTF-8');
    }
    expect([await status('/a/x?q', asJson(1)), await status('/a/x?p&q', typed('text/csv', ''))]).toEqual([400, 415]);
  });

  test('consumes does not apply where an optional body is absent', async () => {
    @RestController
    class Optional {
      @PostMapping({ consumes: 'application/json' })
      post(@RequestBody({ type: Object, required: false }) body: unknown) {
        return { body };
      }
    }
    expect(await (await start([Optional])).json('/', { method: 'POST' })).toEqual({ body: null });
  });

  test('subclasses inherit mappings and bindings, and siblings share nothing', async () => {
    abstract class Base {
      @GetMapping('/{id}')
      find(@PathVariable('id') id: number) {
        return `${this.constructor.name} ${id + 1}`;
      }
    }
    @RestController('/cats')
    class Cats extends Base {
      @PostMapping('/{id}')
      feed() {}
    }
    @RestController('/dogs')
    class Dogs extends Base {
      override find(id: number) {
        return `overridden ${id + 1}`;
      }
    }
    @RestController('/fish')
    class Fish extends Base {
      @GetMapping('/moved')
      override find(@RequestParam('n') id: number) {
        return super.find(id);
      }
    }
    const { text, status } = await start([Cats, Dogs, Fish]);
    expect([await text('/cats/1'), await text('/dogs/1'), await text('/fish/moved?n=1')]).toEqual([
      'Cats 2',
      'overridden 2',
      'Fish 2',
    ]);
    const post = { method: 'POST' };
    expect([await status('/cats/1', post), await status('/dogs/1', post), await status('/fish/1')]).toEqual([
      200, 405, 404,
    ]);
  });

  test('mistakes fail the start together, and name their methods', async () => {
    class Opaque {}
    @RestController
    class Wrong {
      @GetMapping('/a/{x}') first() {}
      @GetMapping('/a/{y}') second() {}
      @GetMapping('/b/{x}') missing(@PathVariable('id') _id: string) {}
      @GetMapping('/c') opaque(@RequestParam('o') _o: Opaque) {}
      @GetMapping({ path: '/d', produces: 'json' }) type() {}
      @GetMapping({ paht: '/e' } as never) typo() {}
      @GetMapping('/f') static fixed() {}
    }
    const problems = (await problemsOf(Wrong)).join('\n');
    expect(problems).toMatch(/DUPLICATE_MAPPING: Wrong\.first and Wrong\.second/);
    expect(problems).toMatch(/MISSING_PATH_VARIABLE: .*"id".*Wrong\.missing/);
    expect(problems).toMatch(/NO_CONVERTER: .*Opaque.*Wrong\.opaque/);
    expect(problems).toMatch(/INVALID_MEDIA_TYPE: .*Wrong\.type/);
    expect(problems).toMatch(/Wrong\.typo.*paht|paht.*Wrong\.typo/);
    expect(problems).toMatch(/INVALID_HANDLER: .*Wrong\.fixed/);
  });
});

describe('the DispatcherServlet', () => {
  test('can be mapped by the application, under a context path', async () => {
    @WebServlet('/api/*')
    class Api extends DispatcherServlet {}
    const { text, status } = await start([Api, named({ root: '/', users: '/users' })], { contextPath: '/shop' });
    expect([await text('/shop/api/users'), await text('/shop/api/'), await text('/shop/api')]).toEqual([
      'users',
      'root',
      'root',
    ]);
    expect([await status('/shop/users'), await status('/shop/api/none')]).toEqual([404, 404]);
  });

  test('under a prefix serves includes', async () => {
    @WebServlet('/api/*')
    class Api extends DispatcherServlet {}
    const including = servlet('/page', async (req, resp) => {
      for (const path of ['/api/users', '/api']) await req.getRequestDispatcher(path)!.include(req, resp);
    });
    expect(await (await start([Api, including, named({ root: '/', users: '/users' })])).text('/page')).toBe(
      'usersroot',
    );
  });

  test('lets no final slash after its prefix get round a constraint', async () => {
    @WebServlet('/api/*')
    class Api extends DispatcherServlet {}
    const constraints = [{ urlPatterns: ['/api/'], roles: ['admin'] }];
    const security = { login: { method: 'BASIC' as const }, realm: { authenticate: () => null }, constraints };
    const { status } = await start([Api, named({ root: '/' })], { security });
    expect([await status('/api/'), await status('/api')]).toEqual([401, 404]);
  });

  test('says what to do when another servlet has /', async () => {
    @WebServlet('/')
    class Root extends HttpServlet {}
    expect(await problemsOf(Root, named({ a: '/a' }))).toEqual([expect.stringContaining('extends DispatcherServlet')]);
  });

  test('serves forwards, includes and error pages', async () => {
    const forwarding = servlet('/forward', (req, resp) => req.getRequestDispatcher('/target')!.forward(req, resp));
    const including = servlet('/include', async (req, resp) => {
      resp.setContentType('text/html');
      resp.getWriter().print('<');
      await req.getRequestDispatcher('/target')!.include(req, resp);
      resp.getWriter().print('>');
    });
    const components = [forwarding, including, named({ target: '/target', gone: '/gone' })];
    const { text, request } = await start(components, { errorPages: [{ status: 404, location: '/gone' }] });
    expect([await text('/forward'), await text('/include')]).toEqual(['target', '<target>']);
    expect(await request('/none')).toMatchObject({ status: 404, text: 'gone' });
  });
});

test('routes can be listed and explained without a start', () => {
  const classes = [named({ one: { path: '/a/{x}', method: 'GET' }, all: { path: '/**', produces: 'text/csv' } })];
  expect(listRoutes(classes)).toEqual([
    { methods: ['GET'], pattern: '/a/{x}', conditions: [], handler: 'Named.one' },
    { methods: [], pattern: '/**', conditions: ['produces text/csv'], handler: 'Named.all' },
  ]);
  expect(explainRoute(classes, 'GET', '/a/1')).toMatchObject({
    route: { handler: 'Named.one' },
    variables: { x: '1' },
  });
  expect(explainRoute(classes, 'POST', '/a/1', { accept: 'image/png' }).status).toBe(406);
});
