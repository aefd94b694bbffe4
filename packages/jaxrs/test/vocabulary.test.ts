import { text as readText } from 'node:stream/consumers';
import {
  Application,
  ApplicationPath,
  BeanParam,
  Consumes,
  Context,
  DefaultValue,
  DenyAll,
  Entity,
  GET,
  HeaderParam,
  MatrixParam,
  NewCookie,
  Path,
  PathParam,
  PermitAll,
  POST,
  Produces,
  Provider,
  QueryParam,
  Response,
  RolesAllowed,
  UriBuilder,
  UriInfo,
  type MessageBodyReader,
  type MessageBodyWriter,
} from 'servletry/jaxrs';
import { realm } from '../../core/test/webxml/support';
import { start, typed } from '../../mvc/test/support';

const security = { realm, login: { method: 'BASIC' } } as const;
const as = (name: string) => ({ headers: { authorization: `Basic ${btoa(`${name}:secret`)}` } });

describe('a locator', () => {
  class Orders {
    constructor(private readonly customer: number) {}
    @GET list() {
      return [this.customer];
    }
    @GET @Path('{order}') find(@PathParam('id', Number) id: number, @PathParam('order', String) order: string) {
      return [id, order];
    }
    @GET @Path('secret') @DenyAll secret() {
      return 'secret';
    }
  }

  @Path('/customers')
  class Customers {
    @Path('{id}/orders') async orders(@PathParam('id', Number) id: number) {
      return id === 0 ? null : new Orders(id);
    }
    @Path('guarded') @RolesAllowed('admin') guarded() {
      return new Orders(-1);
    }
  }

  test('hands the rest of the path to the object that it gives', async () => {
    const { json, status } = await start([Customers], { security });
    expect([await json('/customers/7/orders'), await json('/customers/7/orders/a')]).toEqual([[7], [7, 'a']]);
    expect([
      await status('/customers/0/orders'),
      await status('/customers/7/orders/a/b'),
      await status('/customers/7/orders', { method: 'DELETE' }),
    ]).toEqual([404, 404, 405]);
  });

  test('may give a class with @Path("/"), which then does not serve the root', async () => {
    @Path('/')
    class Comments {
      @GET list(@PathParam('id') id: number) {
        return [id];
      }
    }
    @Path('/posts')
    class Posts {
      @Path('{id}/comments') comments(): Comments {
        return new Comments();
      }
    }
    const { json, status, logged } = await start([Comments, Posts]);
    expect(logged('warn')).toEqual([]);
    expect([await json('/posts/3/comments'), await status('/')]).toEqual([[3], 404]);
  });

  test('keeps its own guard, and those of its sub-resource', async () => {
    const { status } = await start([Customers], { security });
    expect([
      await status('/customers/guarded'),
      await status('/customers/guarded', as('user')),
      await status('/customers/guarded', as('admin')),
      await status('/customers/7/orders/secret', as('admin')),
    ]).toEqual([401, 403, 200, 403]);
  });
});

test("a method's role decorator replaces that of its class", async () => {
  @Path('/')
  @RolesAllowed('admin')
  class Reports {
    @GET @Path('admin') admin() {
      return 'a';
    }
    @GET @Path('user') @RolesAllowed('user') user() {
      return 'u';
    }
    @GET @Path('open') @PermitAll open() {
      return 'o';
    }
  }
  const { status } = await start([Reports], { security });
  const statuses = (sent = {}) => Promise.all(['/admin', '/user', '/open'].map((path) => status(path, sent)));
  expect([await statuses(), await statuses(as('user')), await statuses(as('admin'))]).toEqual([
    [401, 401, 200],
    [403, 200, 200],
    [200, 403, 200],
  ]);
});

test('@BeanParam fills a new object for each request, under @ApplicationPath', async () => {
  class Search {
    @QueryParam('limit', Number) @DefaultValue('20') limit!: number;
    @HeaderParam('X-Trace', String) trace!: string | null;
    @MatrixParam('colour', String) colour!: string | null;
  }
  @Path('cars')
  class Cars {
    @GET find(@BeanParam(Search) search: Search) {
      return search;
    }
  }
  @ApplicationPath('api')
  class Api extends Application {}
  const { json, status } = await start([Api, Cars]);
  expect(await json('/api/cars;colour=dark%20red?limit=5', { headers: { 'x-trace': 't' } })).toEqual({
    limit: 5,
    trace: 't',
    colour: 'dark red',
  });
  expect(await json('/api/cars')).toEqual({ limit: 20, trace: null, colour: null });
  expect([await status('/api/cars?limit=x'), await status('/cars')]).toEqual([400, 404]);
});

test('a response takes a NewCookie, and a location from a UriBuilder', async () => {
  @Path('notes')
  class Notes {
    @POST create(@Context(UriInfo) uri: UriInfo) {
      const cookie = new NewCookie.Builder('last').value('7').path('/').httpOnly(true).sameSite('Lax').build();
      return Response.created(uri.getAbsolutePathBuilder().path('{id}').build('a/b')).cookie(cookie).build();
    }
  }
  const { request, port } = await start([Notes]);
  const { headers } = await request('/notes', { method: 'POST' });
  expect(headers.location).toBe(`http://127.0.0.1:${port}/notes/a%2Fb`);
  expect(headers['set-cookie']![0]!.split('; ').sort()).toEqual(['HttpOnly', 'Path=/', 'SameSite=Lax', 'last=7']);
});

test('UriBuilder encodes each value for its place', () => {
  const builder = UriBuilder.fromUri('https://shop.test/a/')
    .path('/{x}')
    .segment('b/c')
    .queryParam('q', '{y}')
    .fragment('top');
  expect(builder.build('1 ?#', 'a&b=c')).toBe('https://shop.test/a/1%20%3F%23/b%2Fc?q=a%26b%3Dc#top');
  expect(() => builder.build('only one')).toThrow(/y/);
});

test('a provider reads and writes entities in its media type', async () => {
  class Point {
    constructor(
      readonly x = 0,
      readonly y = 0,
    ) {}
  }
  @Provider
  @Consumes('text/csv')
  @Produces('text/csv')
  class Csv implements MessageBodyReader<Point>, MessageBodyWriter<Point> {
    isReadable = (type: unknown) => type === Point;
    isWriteable = this.isReadable;
    async readFrom(...args: Parameters<MessageBodyReader<Point>['readFrom']>) {
      return new Point(...(await readText(args[5])).split(',').map(Number));
    }
    writeTo(...args: Parameters<MessageBodyWriter<Point>['writeTo']>) {
      args[6].write(`${args[0].x},${args[0].y}`);
    }
  }
  @Path('/')
  class Points {
    @POST @Produces('text/csv') mirror(@Entity(Point) { x, y }: Point) {
      return new Point(y, x);
    }
  }
  expect(await (await start([Points, Csv])).text('/', typed('text/csv', '1,2'))).toBe('2,1');
});
