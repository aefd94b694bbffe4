import fc from 'fast-check';
import { HttpServlet, MultipartConfig, Service, ServletSecurity, WebServlet, type SecurityOptions } from 'servletry';
import { GET, NameBinding, Path } from 'servletry/jaxrs';
import {
  Configuration,
  Controller,
  DispatcherServlet,
  GetMapping,
  PostMapping,
  RequestMapping,
  RestController,
  type InterceptorRegistry,
} from 'servletry/mvc';
import { as, form, realm, visitor } from '../../core/test/security/support';
import { failedStart, filter, servlet } from '../../core/test/support/serve';
import { problemsOf, start } from './support';

const basic = (more: SecurityOptions = {}) => ({ security: { login: { method: 'BASIC' }, realm, ...more } as const });

function dispatcherAt(pattern: string | string[]) {
  @WebServlet(pattern)
  class Front extends DispatcherServlet {}
  return Front;
}

/** What nobody, a user and an admin get. */
async function statuses(app: Awaited<ReturnType<typeof start>>, path: string, method = 'GET') {
  return Promise.all([{}, as('bob'), as('ada')].map((headers) => app.status(path, { method, headers })));
}

describe('@ServletSecurity', () => {
  @RestController('/reports')
  @ServletSecurity({ rolesAllowed: 'admin' })
  class Reports {
    @GetMapping('/all')
    all() {
      return 'secret';
    }

    @GetMapping('/mine')
    @ServletSecurity({ rolesAllowed: '**' })
    mine() {
      return 'mine';
    }

    @GetMapping('/open')
    @ServletSecurity()
    open() {
      return 'open';
    }

    @RequestMapping('/notes')
    @ServletSecurity({ emptyRoleSemantic: 'DENY', httpMethodConstraints: [{ method: 'GET', rolesAllowed: 'user' }] })
    notes() {
      return 'notes';
    }

    @GetMapping('/card')
    @ServletSecurity({ transportGuarantee: 'CONFIDENTIAL' })
    card() {
      return 'card';
    }
  }

  test("guards a controller, and a method's own replaces it", async () => {
    const app = await start([Reports], basic({ denyUncoveredMethods: true }));
    expect(await statuses(app, '/reports/all')).toEqual([401, 403, 200]);
    expect(await statuses(app, '/reports/all', 'HEAD')).toEqual([401, 403, 200]);
    expect(await statuses(app, '/reports/mine')).toEqual([401, 200, 200]);
    expect(await statuses(app, '/reports/open')).toEqual([200, 200, 200]);
    expect(await statuses(app, '/reports/notes')).toEqual([401, 200, 403]);
    expect(await statuses(app, '/reports/notes', 'DELETE')).toEqual([403, 403, 403]);
    expect((await app.request('/reports/card')).headers.location).toBe('https://127.0.0.1/reports/card');
    expect((await app.request('/reports/all', { headers: as('ada') })).headers['cache-control']).toBe('private');
  });

  test('guards a resource and a subclass, under every dispatcher', async () => {
    @Path('/stock')
    class Stock {
      @GET
      @ServletSecurity({ rolesAllowed: 'admin' })
      count() {
        return '3';
      }
    }
    @RestController('/archive')
    class Archive extends Reports {}
    const app = await start([Stock, Archive, dispatcherAt(['/', '/api/*'])], basic());
    for (const path of ['/stock', '/stock/', '/api/stock', '/archive/all', '/api/archive/all']) {
      expect([path, await statuses(app, path)]).toEqual([path, [401, 403, 200]]);
    }
  });

  test('holds for a forward and an include, and runs before the interceptors', async () => {
    const seen: string[] = [];
    @Configuration
    class Config {
      addInterceptors(registry: InterceptorRegistry) {
        registry.addInterceptor({ preHandle: (req) => seen.push(String(req.getRemoteUser())) > 0 });
      }
    }
    const via = servlet('/via', (req, resp) =>
      req.getRequestDispatcher('/reports/all')![req.getQueryString() as 'forward' | 'include'](req, resp),
    );
    const app = await start([Reports, Config, via], basic({ constraints: [] }));
    expect(await statuses(app, '/via?forward')).toEqual([401, 403, 200]);
    expect(await app.status('/via?include')).toBe(403);
    expect(seen).toEqual(['ada']);
  });

  test('leads through a form login, and replays the POST', async () => {
    @RestController
    class Comments {
      @PostMapping('/comments')
      @ServletSecurity({ rolesAllowed: 'user' })
      add() {
        return 'added';
      }
    }
    const login = servlet('/login', (_req, resp) => resp.getWriter().print('login page'));
    const security = { login: { method: 'FORM', loginPage: '/login' }, realm } as const;
    const client = visitor(await start([Comments, login], { security }));
    expect((await client.request('/comments', form('text=hi'))).text).toBe('login page');
    const { headers } = await client.request('/j_security_check', form('j_username=bob&j_password=pw'));
    expect((await client.request(headers.location!)).text).toBe('added');
  });

  test('admits nobody without a realm, and start-up says so', async () => {
    const app = await start([Reports]);
    expect(await app.status('/reports/all')).toBe(403);
    expect(app.logged('warn')).toContainEqual(expect.stringContaining('Nobody can reach "Reports"'));
  });

  test('fails the start wherever nothing would read it', async () => {
    const guard = ServletSecurity({ rolesAllowed: 'admin' });
    @Service()
    @guard
    class Payroll {}
    @WebServlet('/pay')
    class Pay extends HttpServlet {
      @guard
      override doPost() {}
    }
    @Controller
    class Pages {
      @GetMapping('/')
      home() {}
      @guard
      helper() {}
    }
    const gate = filter('/*', () => {});
    guard(gate);
    expect((await problemsOf(Payroll, Pay, Pages, gate)).map((text) => text.split(' has no effect')[0])).toEqual(
      ['Payroll', 'Pay.doPost', 'Pages.helper', 'TestFilter'].map((on) => `UNAPPLIED_GUARD: @ServletSecurity on ${on}`),
    );
  });
});

describe('a second dispatcher', () => {
  @RestController
  class Users {
    @GetMapping('/admin/users/{id}')
    find() {
      return 'secret';
    }
  }
  const doors = [Users, dispatcherAt('/'), dispatcherAt('/api/*')];

  test.each(['/admin/*', '/api/*', '/api/admin/users/7'])('fails the start if only %s is guarded', async (pattern) => {
    const byConstraint = { components: doors, ...basic({ constraints: [{ urlPatterns: pattern, roles: 'admin' }] }) };
    for (const options of [byConstraint, { components: [...doors, filter(pattern, () => {})] }]) {
      const { problems } = await failedStart(options);
      expect(problems).toMatchObject([{ code: 'UNAPPLIED_GUARD', message: expect.stringContaining('Users.find') }]);
    }
  });

  test('starts if both paths are guarded alike, or the guard covers no route', async () => {
    const constraints = [
      { urlPatterns: ['/admin/*', '/api/admin/*'], roles: 'admin' },
      { urlPatterns: '/downloads/*', roles: 'user' },
    ];
    const app = await start(doors, basic({ constraints }));
    expect(await statuses(app, '/api/admin/users/7')).toEqual([401, 403, 200]);
  });
});

describe('a guard that would not run fails the start', () => {
  @RestController
  class Home {
    @GetMapping('/')
    home() {}
  }
  const configuring = (add: (registry: InterceptorRegistry) => unknown) => {
    @Configuration
    class Config {
      addInterceptors = add;
    }
    return Config;
  };
  @Configuration
  class Misspelt {
    addInterceptor() {}
  }
  @Service()
  class Unmarked {
    addInterceptors() {}
  }
  class Login {
    prehandle() {}
    afterCompletion() {}
  }
  @RestController
  @NameBinding()
  class Bound {}

  test.each([
    [Misspelt, 'Misspelt.addInterceptor is never called. Did you mean "addInterceptors"?'],
    [Unmarked, 'Give the class @Configuration'],
    [configuring((registry) => registry.addInterceptor(Login)), 'Did you mean "preHandle"?'],
    [configuring((registry) => registry.addInterceptor({})), 'has no method that would be called'],
    [configuring((r) => r.addInterceptor({ preHandle: () => false }).addPathPatterns('/users/:id')), 'as {id}'],
    [Bound, 'A name binding on Bound has no effect'],
  ])('%#: %p', async (component, text) => {
    expect(await problemsOf(Home, component)).toEqual([expect.stringContaining(text)]);
  });
});

test('@MultipartConfig where nothing reads it gets a warning', async () => {
  @Service()
  @MultipartConfig
  class Pictures {}
  expect((await start([Pictures])).logged('warn')).toContainEqual(expect.stringContaining('on Pictures has no effect'));
});

test('in random deployments, no spelling of a URL gets an anonymous client to a route that a constraint covers', async () => {
  const ROUTES = ['/admin', '/admin/users', '/admin/users/7', '/shop/cart.do', '/shop/items/7', '/help'];
  const reached: string[] = [];
  const handlersFor = (styles: boolean[]) =>
    ROUTES.map((path, index) => {
      class Handler {
        handle() {
          reached.push(path);
          return 'served';
        }
      }
      const pattern = path.replace('7', '{id}');
      (styles[index] ? GET : GetMapping(pattern))(Handler.prototype, 'handle');
      (styles[index] ? Path(pattern) : RestController())(Handler);
      return Handler;
    });
  const covers = (pattern: string, path: string) =>
    pattern.endsWith('/*')
      ? `${path}/`.startsWith(pattern.slice(0, -1))
      : pattern === path || (pattern.startsWith('*') && path.endsWith(pattern.slice(1)));
  const spellings = (path: string) => [
    path,
    `${path}/`,
    `${path};x=1`,
    `${path}/;x`,
    `${path}/.`,
    `${path}/x/..`,
    `${path}%2f`,
    `${path}%20`,
    `${path}/index.html`,
    `/${path}`,
    `/help/..${path}`,
    `/help/..;${path}`,
    `/help/%2e%2e${path}`,
    path.toUpperCase(),
    path.replaceAll('/', '//'),
    path.replaceAll('/', ';a/').slice(2),
    path.replace(/[a-z]/g, (letter) => `%${letter.charCodeAt(0).toString(16)}`),
    `http://example.test${path}`,
  ];
  const deployments = fc.record({
    styles: fc.array(fc.boolean(), { minLength: ROUTES.length, maxLength: ROUTES.length }),
    mappings: fc.subarray(['/', '/api/*', '/v2/*', '*.do'], { minLength: 1 }),
    guarded: fc.subarray(['/*', '/admin/*', '/admin/users/*', '/admin', '/admin/users', '/shop/items/7', '*.do'], {
      minLength: 1,
      maxLength: 3,
    }),
    under: fc.subarray(['', '/api', '/v2'], { minLength: 1 }),
    contextPath: fc.constantFrom('', '/app'),
  });
  const outcomes = { refused: 0, closed: 0, open: 0 };
  const holds = fc.asyncProperty(deployments, async ({ styles, mappings, guarded, under, contextPath }) => {
    const urlPatterns = guarded.flatMap((one) => (one.startsWith('*') ? one : under.map((prefix) => prefix + one)));
    const app = await start([...handlersFor(styles), dispatcherAt(mappings)], {
      contextPath,
      ...basic({ constraints: [{ urlPatterns, roles: 'admin' }] }),
    }).catch((error) => expect(error.problems[0].code).toBe('UNAPPLIED_GUARD'));
    if (!app) return void outcomes.refused++;
    const prefixes = mappings.map((one) => (one.endsWith('/*') ? one.slice(0, -2) : ''));
    for (const route of ROUTES) {
      const ways = prefixes.filter((_, at) => mappings[at] !== '*.do' || route.endsWith('.do'));
      const isCovered = ways.some((prefix) => urlPatterns.some((pattern) => covers(pattern, prefix + route)));
      const urls = ways.flatMap((prefix) =>
        (isCovered ? spellings : (one: string) => [one])(contextPath + prefix + route),
      );
      reached.length = 0;
      // With a variable, another spelling may be another value, which an exact pattern does not cover.
      const sent = route.endsWith('7') ? urls.filter((url) => !url.endsWith('%20')) : urls;
      await Promise.all(sent.map((url) => app.status(url)));
      expect([route, reached.includes(route)]).toEqual([route, !isCovered && ways.length > 0]);
      outcomes[isCovered ? 'closed' : 'open']++;
    }
    await app.app.stop();
  });
  await fc.assert(holds, { seed: 11, numRuns: 80 });
  expect(Math.min(...Object.values(outcomes))).toBeGreaterThan(10);
});
