import { z } from 'zod';
import { HttpServletRequest, HttpServletResponse, MultipartConfig, ServletContext, WebServlet } from 'servletry';
import { HiddenHttpMethodFilter } from 'servletry/filters';
import {
  Args,
  Context,
  CookieParam,
  DefaultValue,
  DELETE,
  Entity,
  FormParam,
  GET,
  HeaderParam,
  HttpHeaders,
  MultipartFile,
  Path,
  PathParam,
  POST,
  PUT,
  QueryParam,
  Response,
  SecurityContext,
  UriInfo,
} from 'servletry/jaxrs';
import { DispatcherServlet } from 'servletry/mvc';
import { asForm, asJson, asUpload, problem, start, typed } from '../../mvc/test/support';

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
        await post('1', { x: 'a' }),
        await post('1', { cookie: 'x=a' }),
        await request(`/${form}/1`, asForm('x=a')),
      ]) {
        expect(problem(answer, 400).errors[0].field).toBe('x');
      }
      expect((await post('1?x=')).text).toBe((await post('1')).text);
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
