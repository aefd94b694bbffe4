import { HttpServletRequest, Inject } from 'servletry';
import {
  Consumes,
  Context,
  DefaultValue,
  DELETE,
  GET,
  HEAD,
  HttpMethod,
  MediaType,
  OPTIONS,
  PATCH,
  Path,
  PathParam,
  POST,
  Produces,
  PUT,
  QueryParam,
  Response,
} from 'servletry/jaxrs';
import { GetMapping, RestController } from 'servletry/mvc';
import { problemsOf, start, typed } from '../../mvc/test/support';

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

test('mistakes fail the start together', async () => {
  @Path('/')
  class Wrong {
    @(QueryParam('a') as any) field = '';
    @GET first() {}
    @GET @Path('/') second() {}
    @GET @Path('a') missing(@PathParam('id') _id: string) {}
    @GET @Path('b') context(@Context _req: HttpServletRequest) {}
    @POST twice(_a: string, _b: string) {}
    @PUT fallback(@QueryParam('n') @DefaultValue('x') _n: number) {}
    @DELETE forgotten(@DefaultValue('1') _n: number) {}
  }
  const problems = (await problemsOf(Wrong)).join('\n');
  for (const name of ['field', 'first and Wrong.second', 'missing', 'context', 'twice', 'fallback', 'forgotten'])
    expect(problems).toContain(`Wrong.${name}`);
});
