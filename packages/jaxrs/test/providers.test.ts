import { Inject, type Class } from 'servletry';
import {
  BadRequestException,
  Context,
  ExceptionMapper,
  ForbiddenException,
  GET,
  HeaderParam,
  NameBinding,
  NotAllowedException,
  NotAuthorizedException,
  NotFoundException,
  Path,
  POST,
  PreMatching,
  Priorities,
  Priority,
  Provider,
  QueryParam,
  Response,
  SecurityContext,
  WebApplicationException,
  type ContainerRequestContext,
  type ContainerRequestFilter,
  type ContainerResponseContext,
  type ContainerResponseFilter,
} from 'servletry/jaxrs';
import { folderWith } from '../../core/test/support/serve';
import { accepting, problemsOf, start } from '../../mvc/test/support';

class ShopError extends Error {}
class SoldOut extends ShopError {}

let thrown: unknown;

@Path('/')
class Shop {
  @GET @Path('throw') async fail() {
    throw thrown;
  }
  @GET @Path('echo') echo(@QueryParam('n') n: number, @HeaderParam('X-A') a: string) {
    return [n, a];
  }
  @POST @Path('echo') post() {}
}

function mapper(type: Class, toResponse: (error: any) => unknown, priority?: number) {
  @ExceptionMapper(type)
  class Mapper {
    toResponse = toResponse;
  }
  if (priority !== undefined) Priority(priority)(Mapper);
  return Mapper;
}

const saying = (text: string) => () => Response.status(418).entity(text).build();

describe('errors', () => {
  test.each<[Error, number, string, object?]>([
    [new WebApplicationException(), 500, ''],
    [new WebApplicationException('for the log', 409), 409, ''],
    [new WebApplicationException(Response.status(402).entity({ a: 1 }).build()), 402, '{"a":1}'],
    [new NotFoundException('for the log', new Error()), 404, ''],
    [new ForbiddenException(), 403, ''],
    [new NotAuthorizedException('Bearer'), 401, '', { 'www-authenticate': 'Bearer' }],
  ])('%s gives its response', async (error, status, text, headers = {}) => {
    thrown = error;
    expect(await (await start([Shop])).request('/throw', accepting('image/png'))).toMatchObject({
      status,
      text,
      headers,
    });
  });

  test('go to the mapper of the nearest class, then of the lowest priority, unless they have an entity', async () => {
    const { text } = await start([
      Shop,
      mapper(Error, saying('any')),
      mapper(ShopError, saying('late')),
      mapper(ShopError, async () => saying('shop')(), 1),
    ]);
    thrown = new SoldOut();
    expect(await text('/throw')).toBe('shop');
    thrown = new NotFoundException();
    expect(await text('/throw')).toBe('any');
    thrown = new NotFoundException(Response.status(404).entity('own').build());
    expect(await text('/throw')).toBe('own');
  });

  test('of the framework reach mappers under their JAX-RS names', async () => {
    const { text } = await start([
      Shop,
      mapper(BadRequestException, (error) => saying(error.message)()),
      mapper(NotAllowedException, saying('405')),
    ]);
    expect(await text('/echo?n=x')).toContain('"n"');
    expect(await text('/echo', { method: 'PUT' })).toBe('405');
  });

  test('give 500 without a mapper, and are mapped only once', async () => {
    const throwing = mapper(SoldOut, () => {
      throw new RangeError();
    });
    const { status } = await start([
      Shop,
      throwing,
      mapper(RangeError, saying('twice')),
      mapper(URIError, () => 'no response'),
    ]);
    for (thrown of [new Error(), 'text', new SoldOut(), new URIError()]) expect(await status('/throw')).toBe(500);
  });
});

describe('filters', () => {
  const steps: string[] = [];
  beforeEach(() => void steps.splice(0));

  function pair(name: string, priority: number) {
    @Provider
    @Priority(priority)
    class In implements ContainerRequestFilter {
      async filter(request: ContainerRequestContext) {
        steps.push(`in ${name}`);
        if (request.getHeaderString('X-Abort') === name) request.abortWith(Response.status(401).build());
        if (request.getHeaderString('X-Throw') === name) throw new ForbiddenException();
      }
    }
    @Provider()
    @Priority(priority)
    class Out implements ContainerResponseFilter {
      filter(_request: ContainerRequestContext, response: ContainerResponseContext) {
        steps.push(`out ${name} ${response.getStatus()}`);
      }
    }
    return [In, Out];
  }

  test('run by priority, and response filters also see aborted, mapped and unmatched responses', async () => {
    const { request } = await start([
      Shop,
      ...pair('B', Priorities.USER),
      ...pair('A', Priorities.AUTHENTICATION),
      mapper(ShopError, saying('')),
    ]);
    const stepsOf = async (...args: Parameters<typeof request>) => (await request(...args), steps.splice(0).join(', '));
    thrown = new SoldOut();
    expect(await stepsOf('/echo', { method: 'POST' })).toBe('in A, in B, out B 204, out A 204');
    expect(await stepsOf('/throw', { headers: { 'x-abort': 'A' } })).toBe('in A, out B 401, out A 401');
    expect(await stepsOf('/throw', { headers: { 'x-throw': 'A' } })).toBe('in A, out B 403, out A 403');
    expect(await stepsOf('/throw')).toBe('in A, in B, out B 418, out A 418');
    expect(await stepsOf('/throw', { method: 'PUT' })).toBe('out B 405, out A 405');
    expect(await stepsOf('/throw', { method: 'OPTIONS' })).toBe('out B 200, out A 200');
  });

  test('change the request and the response, and are injected', async () => {
    @Provider
    class In {
      @Inject('word') word!: string;
      filter(request: ContainerRequestContext) {
        request.getHeaders().putSingle('X-A', this.word + request.getCookies().get('c')!.getValue());
        request.setProperty('p', request.getUriInfo().getPath());
      }
    }
    @Provider
    class Out {
      filter(request: ContainerRequestContext, response: ContainerResponseContext) {
        response.setStatus(201);
        response.getHeaders().add('X-P', request.getProperty<string>('p')!);
        response.setEntity({ data: response.getEntity() });
      }
    }
    const { request } = await start([Shop, In, Out], { providers: [{ provide: 'word', useValue: 'w' }] });
    expect(await request('/echo', { headers: { cookie: 'c=1' } })).toMatchObject({
      status: 201,
      text: '{"data":[0,"w1"]}',
      headers: { 'x-p': 'echo' },
    });
  });

  test('with a name binding run only where it is, and can log a user in', async () => {
    const Secured = NameBinding();
    @Provider
    @Secured
    class Login {
      filter(request: ContainerRequestContext) {
        const user = { name: 'ada', roles: [], getName: () => 'ada' };
        request.setSecurityContext({
          getUserPrincipal: () => user,
          isUserInRole: (role) => role === 'admin',
          isSecure: () => true,
          getAuthenticationScheme: () => 'Bearer',
        });
      }
    }
    const who = (security: SecurityContext) => [
      security.getUserPrincipal()?.getName(),
      security.isUserInRole('admin'),
      security.isSecure(),
    ];
    @Path('/')
    class Methods {
      @GET @Secured @Path('in') inside(@Context security: SecurityContext) {
        return who(security);
      }
      @GET @Path('out') outside(@Context security: SecurityContext) {
        return who(security);
      }
    }
    @Path('/class')
    @Secured
    class Whole extends Methods {}
    const { json } = await start([Login, Methods, Whole]);
    expect([await json('/in'), await json('/out'), await json('/class/out')]).toEqual([
      ['ada', true, true],
      [null, false, false],
      ['ada', true, true],
    ]);
  });

  test('that are @PreMatching change the method and the path, or answer', async () => {
    @Provider
    @PreMatching
    class Rewrite {
      filter(request: ContainerRequestContext) {
        const path = request.getUriInfo().getPath();
        if (path === 'old') request.setRequestUri('echo?n=7');
        if (path === 'closed') request.abortWith(Response.status(503).build());
        if (path === 'outside') request.setRequestUri('/elsewhere');
        request.setMethod(request.getHeaderString('X-Method') ?? request.getMethod());
      }
    }
    const webRoot = folderWith({ 'a.txt': 'static' });
    const { json, status, text } = await start([Shop, Rewrite, ...pair('A', 1)], { contextPath: '/shop', webRoot });
    expect(await json('/shop/old?n=1')).toEqual([7, null]);
    expect(await status('/shop/echo', { headers: { 'x-method': 'POST' } })).toBe(204);
    expect([await status('/shop/closed'), steps.at(-1)]).toEqual([503, 'out A 503']);
    expect([await status('/shop/outside'), await text('/shop/a.txt')]).toEqual([500, 'static']);
  });

  test('that are wrongly declared fail the start', async () => {
    @Provider
    class Nothing {}
    @Provider
    class Untyped {
      toResponse() {}
    }
    @Provider
    @PreMatching
    class Late {
      filter(_request: unknown, _response: unknown) {}
    }
    expect(await problemsOf(Nothing, Untyped, Late)).toEqual(
      ['Nothing', 'Untyped', 'Late'].map((name) => expect.stringContaining(name)),
    );
  });
});
