import { join } from 'node:path';
import { z } from 'zod';
import {
  Cookie,
  HttpServletRequest,
  HttpServletResponse,
  Inject,
  MultipartConfig,
  ServletContext,
  WebServlet,
} from 'servletry';
import { HiddenHttpMethodFilter } from 'servletry/filters';
import {
  Args,
  Consumes,
  Context,
  CookieParam,
  DefaultValue,
  DELETE,
  Entity,
  FileResource,
  FormParam,
  GET,
  HEAD,
  HeaderParam,
  HttpHeaders,
  HttpMethod,
  MediaType,
  MultipartFile,
  OPTIONS,
  PATCH,
  Path,
  PathParam,
  POST,
  Produces,
  PUT,
  QueryParam,
  Response,
  SecurityContext,
  StreamingOutput,
  UriInfo,
} from 'servletry/jaxrs';
import { DispatcherServlet, GetMapping, RestController } from 'servletry/mvc';
import { folderWith } from '../../core/test/support/serve';
import { accepting, asForm, asJson, asUpload, problem, problemsOf, start, typed } from '../../mvc/test/support';

describe('matching', () => {
  test('prefers literals, then variables, then regexes, and ignores a final slash', async () => {
    @Path('items/')
    class Items {
      @GET all() {
        return 'all';
      }
      @GET @Path('new') fresh() {
        return 'new';
      }
      @GET @Path('/{name}/') named(@PathParam('name') name: string) {
        return `name ${name}`;
      }
      @GET @Path('{id: \\d+}') numbered(@PathParam('id') id: number) {
        return `id ${id + 1}`;
      }
      @GET @Path('{a}-{b}') pair() {
        return 'pair';
      }
      @GET @Path('tree/{rest: (.+)}') tree(@PathParam('rest') rest: string) {
        return `rest ${rest}`;
      }
    }
    @Path('/')
    class Root {
      @GET root() {
        return 'root';
      }
      @GET @Path('logs/{dir: .+}/{y}-{m}-{d: \\d+}.zip') log(
        @PathParam('dir') dir: string,
        @PathParam('d') day: string,
      ) {
        return `${dir} ${day}`;
      }
      @GET @Path('items/{id}/notes') notes() {
        return 'notes';
      }
      @GET @Path('any/{rest: .*}') any(@PathParam('rest') rest: string) {
        return `[${rest}]`;
      }
    }
    const { text, status } = await start([Items, Root]);
    expect(await status(`/logs/a/${'-'.repeat(15_000)}`)).toBe(404);
    const expected = {
      '/': 'root',
      '/items': 'all',
      '/items/': 'all',
      '/items/new': 'new',
      '/items/%C3%A9;m=1/': 'name é',
      '/items/7': 'id 8',
      '/items/7/': 'id 8',
      '/items/1-2': 'pair',
      '/items/tree/a/b.c': 'rest a/b.c',
      '/items/7/notes': 'notes',
      '/logs/a/b/1-2-3.zip': 'a/b 3',
      '/any/': '[]',
      '/any': '[]',
      '/any/a/b': '[a/b]',
    };
    for (const [path, answer] of Object.entries(expected)) expect([path, await text(path)]).toEqual([path, answer]);
  });

  test('takes every method, and answers HEAD and OPTIONS by itself unless a method does', async () => {
    const PROPFIND = HttpMethod('PROPFIND');
    @Path('/')
    class Methods {
      @GET get() {
        return 'get';
      }
      @POST post() {
        return 'post';
      }
      @PUT() put() {
        return 'put';
      }
      @PATCH patch() {
        return 'patch';
      }
      @DELETE async remove() {}
      @PROPFIND find() {
        return 'propfind';
      }
      @GET @Path('own') own() {
        return 'own';
      }
      @HEAD @Path('{any}') head() {
        return Response.ok().header('Content-Length', 99).build();
      }
      @OPTIONS @Path('own') options() {
        return 'options';
      }
    }
    const { request, text, status } = await start([Methods]);
    for (const method of ['GET', 'POST', 'PUT', 'PATCH', 'PROPFIND'])
      expect(await text('/', { method })).toBe(method.toLowerCase());
    expect(await status('/', { method: 'DELETE' })).toBe(204);
    expect((await request('/', { method: 'HEAD' })).headers['content-length']).toBe('3');
    expect((await request('/own', { method: 'HEAD' })).headers['content-length']).toBe('99');
    expect(await request('/', { method: 'OPTIONS' })).toMatchObject({
      status: 200,
      headers: { allow: 'GET,HEAD,POST,PUT,PATCH,DELETE,PROPFIND,OPTIONS' },
    });
    expect(await text('/own', { method: 'OPTIONS' })).toBe('options');
  });

  test('goes by @Consumes and @Produces, and fails as 404, 405, 415 and 406', async () => {
    @Path('/a')
    @Consumes(MediaType.APPLICATION_JSON)
    @Produces('application/json;qs=0.5')
    class Typed {
      @POST json() {
        return ['json'];
      }
      @POST @Produces('text/csv, text/html') text() {
        return 'text';
      }
      @POST @Consumes('text/*') any() {
        return ['any'];
      }
      @POST @Consumes(['text/plain']) plain() {
        return ['plain'];
      }
    }
    const { request, status, text } = await start([Typed]);
    const post = (type: string, accept: string) =>
      request('/a', { method: 'POST', body: '1', headers: { 'content-type': type, accept } });
    expect(await post('application/json', '*/*')).toMatchObject({
      text: 'text',
      headers: { 'content-type': 'text/csv;charset=UTF-8' },
    });
    expect(await post('application/json', 'application/*')).toMatchObject({
      text: '["json"]',
      headers: { 'content-type': 'application/json' },
    });
    expect([await text('/a', typed('text/plain', '')), await text('/a', typed('text/csv', ''))]).toEqual([
      '["plain"]',
      '["any"]',
    ]);
    expect(await status('/b')).toBe(404);
    expect(await request('/a')).toMatchObject({ status: 405, text: '', headers: { allow: 'POST,OPTIONS' } });
    expect(await post('image/png', 'image/png')).toMatchObject({ status: 415, text: '' });
    expect(await post('application/json', 'image/png')).toMatchObject({ status: 406, text: '' });
  });

  test('gives 415 without a Content-Type only where it would decide between methods', async () => {
    @Path('/')
    class Typed {
      @POST @Consumes('text/csv') csv() {
        return 'csv';
      }
      @POST @Consumes('application/json') json() {
        return 'json';
      }
      @PUT @Consumes('text/csv') typed() {
        return 'typed';
      }
      @PUT any() {
        return 'any';
      }
      @PATCH @Consumes('text/csv') only() {
        return 'only';
      }
    }
    const { status, text } = await start([Typed]);
    expect([
      await status('/', { method: 'POST' }),
      await text('/', { method: 'PUT' }),
      await text('/', { method: 'PATCH' }),
    ]).toEqual([415, 'any', 'only']);
  });

  test('lets no final slash get round a security constraint', async () => {
    @Path('/secret')
    class Secret {
      @GET get() {
        return 'secret';
      }
    }
    const security = {
      login: { method: 'BASIC' as const },
      realm: { authenticate: () => null },
      constraints: [{ urlPatterns: ['/secret'], roles: ['admin'] }],
    };
    const { status } = await start([Secret], { security });
    expect([await status('/secret'), await status('/secret/')]).toEqual([401, 404]);
  });

  test('serves inherited methods, injected resources and controllers side by side', async () => {
    abstract class Base {
      @Inject('word') word!: string;
      @GET @Path('{id}') find(@PathParam('id') id: number) {
        return `${this.word} ${id}`;
      }
    }
    @Path('/a')
    class Child extends Base {}
    @RestController
    class Spring {
      @GetMapping('/a/spring') get() {
        return 'spring';
      }
    }
    const { text } = await start([Child, Spring], { providers: [{ provide: 'word', useValue: 'found' }] });
    expect([await text('/a/1'), await text('/a/spring')]).toEqual(['found 1', 'spring']);
  });
});

describe('parameters', () => {
  @Path('/')
  class Values {
    @POST
    @PUT
    @Path('decorators/{id}')
    decorators(
      @PathParam('id') id: number,
      @QueryParam('x') @DefaultValue('5') query: number,
      @HeaderParam('x', Number) header: number | null,
      @CookieParam('x', Number) cookie: number | null,
      @FormParam('x', [Number]) form: number[],
    ) {
      return [id, query, header, cookie, form];
    }

    @POST
    @PUT
    @Path('args/{id}')
    @Args(
      PathParam('id', Number),
      QueryParam('x', { type: Number, defaultValue: 5 }),
      HeaderParam('x', Number),
      CookieParam('x', Number),
      FormParam('x', [Number]),
    )
    args(id: number, query: number, header: number | null, cookie: number | null, form: number[]) {
      return [id, query, header, cookie, form];
    }

    @GET
    @Path('absent')
    absent(
      @QueryParam('s') s: string,
      @QueryParam('n') n: number,
      @QueryParam('b') b: boolean,
      @QueryParam('l', [String]) l: string[],
    ) {
      return [s, n, b, l];
    }

    @GET
    @Path('strict')
    strict(@QueryParam('n', { type: z.number().min(1), required: true }) n: number) {
      return n;
    }
  }

  describe.each(['decorators', 'args'])('through %s', (form) => {
    test.each(['POST', 'PUT'])('each comes from its own place in a %s', async (method) => {
      const { json } = await start([Values]);
      const sent = asForm('x=5&x=6', method);
      expect(await json(`/${form}/1?x=2`, { ...sent, headers: { ...sent.headers, x: '3', cookie: 'x=4' } })).toEqual([
        1,
        2,
        3,
        4,
        [5, 6],
      ]);
      expect(await json(`/${form}/1`, asForm('x=6', method))).toEqual([1, 5, null, null, [6]]);
      expect(await json(`/${form}/1?x=2`, { method })).toEqual([1, 2, null, null, []]);
    });

    test('a bad value gives 404 in the path, and 400 anywhere else', async () => {
      const { request } = await start([Values]);
      const post = (path: string, headers = {}) => request(`/${form}/${path}`, { method: 'POST', headers });
      expect(problem(await post('12abc'), 404).errors).toEqual([{ field: 'id', message: 'must be a number' }]);
      for (const answer of [
        await post('1?x=12abc'),
        await post('1?x='),
        await post('1', { x: 'a' }),
        await post('1', { cookie: 'x=a' }),
        await request(`/${form}/1`, asForm('x=a')),
      ]) {
        expect(problem(answer, 400).errors[0].field).toBe('x');
      }
    });
  });

  test("that are absent get Java's defaults, unless they are required", async () => {
    const { json, status } = await start([Values]);
    expect(await json('/absent')).toEqual([null, 0, false, []]);
    expect(await json('/absent?s=a&s=b&l=a,b')).toEqual(['a', 0, false, ['a,b']]);
    expect([await status('/strict'), await status('/strict?n=0'), await json('/strict?n=2')]).toEqual([400, 400, 2]);
  });

  test('of a form survive a hidden method, and may be uploads', async () => {
    @Path('/')
    class Uploads {
      @POST
      @MultipartConfig({ maxFileSize: 5 })
      post(
        @FormParam('f') file: MultipartFile,
        @FormParam('more', [MultipartFile]) more: MultipartFile[],
        @FormParam('n') n: number,
      ) {
        return [file.getSize(), more.length, n];
      }
    }
    const { json, request } = await start([Uploads]);
    const hidden = await start([Values], { filters: [new HiddenHttpMethodFilter()] });
    expect(await hidden.json('/args/1', asForm('_method=PUT&x=6'))).toEqual([1, 5, null, null, [6]]);
    expect(await json('/', await asUpload(['f', new File(['abc'], 'a')], ['n', '2']))).toEqual([3, 0, 2]);
    problem(await request('/', await asUpload(['f', new File(['abcdef'], 'a')])), 413);
  });

  test('include the entity, with or without a binding', async () => {
    class Note {
      stars = 0;
    }
    @Path('/')
    class Notes {
      @POST @Path('class') bare(@QueryParam('a') _a: string, note: Note) {
        return [note instanceof Note, note.stars];
      }
      @POST @Path('text') text(text: string) {
        return text;
      }
      @POST @Path('schema') @Args(Entity(z.object({ stars: z.number().max(5) }))) schema(note: { stars: number }) {
        return note;
      }
    }
    const { json, text, request, status } = await start([Notes], { limits: { bodyBytes: 100 } });
    expect(await json('/class', asJson({ stars: 2 }))).toEqual([true, 2]);
    expect(await text('/text', typed('text/plain', 'é'))).toBe('é');
    expect(problem(await request('/schema', asJson({ stars: 6 })), 400).errors[0].field).toBe('stars');
    problem(await request('/class', typed('application/json', '{')), 400);
    expect(problem(await request('/class', asJson('x'.repeat(100))), 413).detail).toContain('bodyBytes');
    expect(await status('/class', typed('text/csv', 'a'))).toBe(415);
  });

  test('include what @Context gives', async () => {
    @WebServlet('/api/*')
    class Api extends DispatcherServlet {}
    @Path('/{id}')
    class Contexts {
      @GET
      get(@Context uri: UriInfo, @Context() headers: HttpHeaders, @Context security: SecurityContext) {
        const urls = [uri.getBaseUri(), uri.getAbsolutePath(), uri.getRequestUri()].map((url) => url.href);
        return [
          ...urls,
          uri.getPath(),
          uri.getPathParameters(),
          uri.getQueryParameters().get('q'),
          headers.getRequestHeader('x'),
          security.getUserPrincipal(),
        ];
      }
      @POST
      @Args(Context(HttpServletRequest), Context(HttpServletResponse), Context(ServletContext))
      post(req: HttpServletRequest, resp: HttpServletResponse, context: ServletContext) {
        resp.getWriter().print(req.getMethod() + context.getContextPath());
      }
      @PUT put(@Context(HttpServletResponse) resp: HttpServletResponse) {
        resp.sendError(409);
      }
      @DELETE remove() {
        return Response.created('next/1').build();
      }
    }
    const { json, request, url } = await start([Api, Contexts], { contextPath: '/shop' });
    const base = new URL('/shop/api/', url).href;
    expect(await json('/shop/api/%C3%A9?q=1', { headers: { x: ['a', 'b'] } })).toEqual([
      base,
      `${base}%C3%A9`,
      `${base}%C3%A9?q=1`,
      'é',
      { id: 'é' },
      '1',
      ['a', 'b'],
      null,
    ]);
    expect(await request('/shop/api/1', { method: 'POST' })).toMatchObject({ status: 200, text: 'POST/shop' });
    expect((await request('/shop/api/1', { method: 'PUT' })).status).toBe(409);
    expect((await request('/shop/api/1', { method: 'DELETE' })).headers.location).toBe('/shop/api/next/1');
  });
});

describe('a method that returns', () => {
  function returning(body: () => unknown) {
    @Path('/')
    class Returning {
      @GET get() {
        return body();
      }
    }
    return start([Returning]);
  }

  test.each<[string, () => unknown, number, string, object?]>([
    ['null', () => null, 204, ''],
    ['a string', () => '<é>', 200, '<é>', { 'content-type': 'text/plain;charset=UTF-8', 'content-length': '4' }],
    ['an object', async () => ({ a: 1 }), 200, '{"a":1}', { 'content-type': 'application/json' }],
    ['ok', () => Response.ok().build(), 200, ''],
    ['a typed entity', () => Response.ok('a', 'text/csv').build(), 200, 'a', { 'content-type': 'text/csv' }],
    ['a builder', () => Response.status(Response.Status.CONFLICT).entity([1]), 409, '[1]'],
    ['seeOther', () => Response.seeOther('/a b').build(), 303, '', { location: '/a%20b' }],
    ['notModified', () => Response.notModified('v').build(), 304, '', { etag: '"v"' }],
    [
      'headers',
      () =>
        Response.noContent()
          .header('X-A', 1)
          .header('X-A', 2)
          .expires(0)
          .language('nb')
          .cookie(new Cookie('a', 'b'))
          .build(),
      204,
      '',
      { 'x-a': '1, 2', expires: 'Thu, 01 Jan 1970 00:00:00 GMT', 'content-language': 'nb', 'set-cookie': ['a=b'] },
    ],
    [
      'a copy',
      () => Response.fromResponse(Response.accepted('a').tag('v').build()).entity('b').build(),
      202,
      'b',
      { etag: '"v"' },
    ],
    [
      'a StreamingOutput',
      () => new StreamingOutput(async (out) => out.print(await 'late')),
      200,
      'late',
      { 'content-type': 'application/octet-stream' },
    ],
    [
      'an object with write',
      () =>
        Response.ok({ write: (out: any) => out.print('a') })
          .type('text/csv')
          .build(),
      200,
      'a',
      { 'content-type': 'text/csv' },
    ],
    [
      'a StreamingOutput that fails',
      () => new StreamingOutput(() => Promise.reject(new Error())),
      500,
      expect.any(String),
    ],
  ])('%s', async (_, body, status, text, headers = {}) => {
    expect(await (await returning(body)).request('/', accepting('text/html, */*'))).toMatchObject({
      status,
      text,
      headers,
    });
  });

  test('a tagged response gets 304, and a file gets ranges and its name', async () => {
    const tagged = await returning(() => Response.ok('a').tag('v').build());
    expect(await tagged.status('/', { headers: { 'if-none-match': '"v"' } })).toBe(304);
    const file = new FileResource(join(folderWith({ 'a.txt': 'abc' }), 'a.txt'), { downloadName: '日.txt' });
    expect(
      await (await returning(() => Response.ok(file).build())).request('/', { headers: { range: 'bytes=1-' } }),
    ).toMatchObject({
      status: 206,
      text: 'bc',
      headers: { 'content-disposition': expect.stringContaining("UTF-8''%E6%97%A5.txt") },
    });
    problem(await (await returning(() => new FileResource('none', { root: folderWith() }))).request('/'), 404);
  });
});

test('mistakes fail the start together', async () => {
  @Path('/')
  class Wrong {
    @(QueryParam('a') as any) field = '';
    @Path('sub') locator() {}
    @GET first() {}
    @GET @Path('/') second() {}
    @GET @Path('a') missing(@PathParam('id') _id: string) {}
    @GET @Path('b') context(@Context _req: HttpServletRequest) {}
    @POST twice(_a: string, _b: string) {}
    @PUT fallback(@QueryParam('n') @DefaultValue('x') _n: number) {}
    @DELETE forgotten(@DefaultValue('1') _n: number) {}
  }
  const problems = (await problemsOf(Wrong)).join('\n');
  for (const name of [
    'field',
    'locator',
    'first and Wrong.second',
    'missing',
    'context',
    'twice',
    'fallback',
    'forgotten',
  ])
    expect(problems).toContain(`Wrong.${name}`);
});
