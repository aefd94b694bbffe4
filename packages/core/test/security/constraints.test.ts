import {
  ServletSecurity,
  WebListener,
  type SecurityConstraint,
  type ServletContextEvent,
  type ServletSecurityOptions,
  HttpServlet,
} from 'servletry';
import { failedStart, filter, serve, servlet } from '../support/serve';
import { as, realm, serveBasic, whoServlet } from './support';

/** The statuses that nobody, eve (no role), bob (user) and ada (admin) get. */
async function statuses({ request }: Awaited<ReturnType<typeof serve>>, line: string) {
  const [method, path] = line.split(' ');
  const answers = [{}, as('eve'), as('bob'), as('ada')].map((headers) => request(path!, { method, headers }));
  return (await Promise.all(answers)).map(({ status }) => status);
}

const OPEN = [200, 200, 200, 200];
const LOGGED_IN = [401, 200, 200, 200];
const EITHER = [401, 403, 200, 200];
const USER = [401, 403, 200, 403];
const ADMIN = [401, 403, 403, 200];
const CLOSED = [403, 403, 403, 403];

const on = (constraint: Omit<SecurityConstraint, 'urlPatterns'>) => ({ urlPatterns: '/x', ...constraint });

describe('constraints on one pattern', () => {
  test.each([
    ['roles add up', [{ roles: 'admin' }, { roles: 'user' }], EITHER],
    ['one without roles opens it', [{ roles: 'admin' }, {}], OPEN],
    ['an empty list closes it, whatever else is said', [{}, { roles: '**' }, { roles: [] }], CLOSED],
    ['** admits any user', [{ roles: 'admin' }, { roles: '**' }], LOGGED_IN],
    ['* admits nobody while no role is declared', [{ roles: '*' }], [401, 403, 403, 403]],
  ])('%s', async (_, constraints, expected) => {
    expect(await statuses(await serveBasic({ constraints: constraints.map(on) }), 'GET /x')).toEqual(expected);
  });

  test('* stands for the declared roles and those that constraints name', async () => {
    const constraints = [on({ roles: '*' }), { urlPatterns: '/other', roles: 'admin' }];
    expect(await statuses(await serveBasic({ constraints, declaredRoles: ['user'] }), 'GET /x')).toEqual(EITHER);
  });
});

test('the best pattern alone decides: exact, longest prefix, extension, default', async () => {
  const server = await serveBasic({
    constraints: [
      { urlPatterns: '/', roles: [] },
      { urlPatterns: '*.do', roles: '**' },
      { urlPatterns: '/a/*', roles: 'admin' },
      { urlPatterns: '/a/b/*', roles: 'user' },
      { urlPatterns: ['/a/b/open.do', ''] },
    ],
  });
  const expected = {
    '/': OPEN,
    '/a/b/open.do': OPEN,
    '/a/b/c.do': USER,
    '/a/b': USER,
    '/a/bc': ADMIN,
    '/a': ADMIN,
    '/ab.do': LOGGED_IN,
    '/x.do/y': CLOSED,
    '/ab': CLOSED,
  };
  for (const [path, answers] of Object.entries(expected)) {
    expect([path, await statuses(server, `GET ${path}`)]).toEqual([path, answers]);
  }
});

describe('methods', () => {
  test.each([
    ['a constraint on GET covers it', [{ methods: 'GET', roles: 'admin' }], ADMIN],
    [
      'a lax constraint on the other methods does not open it',
      [{ methods: 'GET', roles: 'admin' }, { omittedMethods: 'GET' }],
      ADMIN,
    ],
    ['omitting it alone does not open it', [{ omittedMethods: 'HEAD', roles: 'admin' }], ADMIN],
    ['an open GET does not undo its own constraint', [{ methods: 'GET' }, { methods: 'HEAD', roles: 'admin' }], ADMIN],
    ['it stays constrained when GET is omitted', [{ omittedMethods: 'GET', roles: 'admin' }], ADMIN],
    ['a constraint on POST leaves it alone', [{ methods: 'POST', roles: 'admin' }], OPEN],
  ])('HEAD: %s', async (_, constraints, expected) => {
    expect(await statuses(await serveBasic({ constraints: constraints.map(on) }), 'HEAD /x')).toEqual(expected);
  });

  test('a method in lower case is constrained all the same', async () => {
    const server = await serveBasic({ constraints: [on({ methods: 'post', roles: 'admin' })] });
    expect(await statuses(server, 'POST /x')).toEqual(ADMIN);
  });

  test('uncovered methods are open, and warned about once', async () => {
    const server = await serveBasic({
      constraints: [
        { urlPatterns: '/*', roles: [] },
        on({ methods: 'GET', roles: 'admin' }),
        { urlPatterns: '/y', omittedMethods: ['PUT', 'POST'], roles: 'admin' },
        { urlPatterns: '/y', methods: 'POST', roles: 'user' },
      ],
    });
    expect(await statuses(server, 'DELETE /x')).toEqual(OPEN);
    expect(server.logged('warn')).toEqual([
      expect.stringContaining('"/x" leave all methods but GET, HEAD uncovered'),
      expect.stringContaining('"/y" leave PUT uncovered'),
    ]);
  });

  test('a method that a prefix leaves uncovered falls to the extension, and then to the default', async () => {
    const server = await serveBasic({
      constraints: [
        { urlPatterns: '/a/*', methods: 'GET' },
        { urlPatterns: '*.do', roles: 'admin' },
        { urlPatterns: '/', roles: 'user' },
      ],
    });
    expect(await statuses(server, 'GET /a/b.do')).toEqual(OPEN);
    expect(await statuses(server, 'POST /a/b.do')).toEqual(ADMIN);
    expect(await statuses(server, 'POST /a/b')).toEqual(USER);
  });

  test('denyUncoveredMethods closes them, on constrained patterns only', async () => {
    const server = await serveBasic({ constraints: [on({ methods: 'GET' })], denyUncoveredMethods: true });
    expect(await statuses(server, 'POST /x')).toEqual(CLOSED);
    expect(await statuses(server, 'HEAD /x')).toEqual(OPEN);
    expect(await statuses(server, 'POST /y')).toEqual(OPEN);
    expect(server.logged('warn')).toEqual([]);
  });
});

describe('@ServletSecurity', () => {
  const secured = (options: ServletSecurityOptions, urlPatterns = ['/x']) => {
    const type = servlet({ urlPatterns }, () => {});
    ServletSecurity(options)(type);
    return type;
  };

  test('a method constraint replaces the general one', async () => {
    const type = secured({
      rolesAllowed: ['user'],
      httpMethodConstraints: [
        { value: 'GET' },
        { method: 'PUT', rolesAllowed: 'admin' },
        { method: 'DELETE', emptyRoleSemantic: 'DENY' },
        { method: 'PATCH', rolesAllowed: [] },
      ],
    });
    const server = await serveBasic({}, { components: [type] });
    const expected = { GET: OPEN, HEAD: OPEN, POST: USER, PUT: ADMIN, DELETE: CLOSED, PATCH: CLOSED };
    for (const [method, answers] of Object.entries(expected)) {
      expect([method, await statuses(server, `${method} /x`)]).toEqual([method, answers]);
    }
  });

  test('a declared constraint on the same pattern sets it aside, with a warning', async () => {
    const components = [secured({ rolesAllowed: 'admin' }, ['/x', '/y'])];
    const server = await serveBasic({ constraints: [on({ roles: 'user' })] }, { components });
    expect(await statuses(server, 'GET /x')).toEqual(USER);
    expect(await statuses(server, 'GET /y')).toEqual(ADMIN);
    expect(server.logged('warn')).toEqual([expect.stringContaining('does not apply to "/x"')]);
  });

  test('setServletSecurity covers mappings that are added after it', async () => {
    class Late extends HttpServlet {
      override doGet() {}
    }
    @WebListener()
    class Setup {
      contextInitialized(event: ServletContextEvent) {
        const registration = event.getServletContext().addServlet('late', Late)!;
        registration.setServletSecurity({ httpMethodConstraints: [{ value: 'GET', rolesAllowed: ['admin'] }] });
        registration.addMapping('/x');
      }
    }
    expect(await statuses(await serveBasic({}, { components: [Setup] }), 'GET /x')).toEqual(ADMIN);
  });

  test.each([
    [{ roleAllowed: ['admin'] }, 'Did you mean "rolesAllowed"?'],
    [{ rolesAllowed: 'admin', emptyRoleSemantic: 'DENY' }, 'both allow roles and deny everybody'],
    [{ httpMethodConstraints: [{ rolesAllowed: 'admin' }] }, 'names no method'],
    [{ httpMethodConstraints: [{ method: 'GET' }, { value: 'get' }] }, 'httpMethodConstraints[1]'],
  ])('%j stops start-up', async (options, message) => {
    expect((await failedStart({ components: [secured(options as any)] })).message).toContain(message);
  });
});

describe('transportGuarantee', () => {
  const confidential = on({ roles: 'admin', transportGuarantee: 'CONFIDENTIAL' });
  const headers = { Host: 'shop.example:8080' };

  test.each([
    [undefined, 'https://shop.example/x?a=%20'],
    [8443, 'https://shop.example:8443/x?a=%20'],
  ])('redirects to port %s before it asks for a password', async (redirectPort, location) => {
    const answer = await (
      await serveBasic({ constraints: [confidential], redirectPort })
    ).request('/x?a=%20', { headers });
    expect([answer.status, answer.headers.location]).toEqual([302, location]);
    expect(answer.headers['www-authenticate']).toBeUndefined();
  });

  test('a constraint without it lets plain HTTP in', async () => {
    const server = await serveBasic({ constraints: [confidential, on({ roles: 'user' })] });
    expect(await statuses(server, 'GET /x')).toEqual(EITHER);
  });
});

describe('a protected answer is not publicly cacheable', () => {
  test.each([
    [null, 'private'],
    ['public, max-age=60, S-MaxAge=600', 'private, max-age=60'],
    ['private="Set-Cookie, X-A", no-cache', 'private, no-cache'],
    ['no-store', 'no-store'],
  ])('when the servlet resets it and says %s', async (own, expected) => {
    const page = servlet('/x', (_, resp) => {
      resp.reset();
      resp.beforeCommit(() => resp.setHeader('Cache-Control', own));
      resp.setHeader('CDN-Cache-Control', 'max-age=600');
      resp.getWriter().print('x'.repeat(20_000));
    });
    const { request } = await serveBasic({ constraints: [on({ roles: 'admin' })] }, { components: [page] });
    const { headers } = await request('/x', { headers: as('ada') });
    expect([headers['cache-control'], headers['cdn-cache-control']]).toEqual([expected, undefined]);
  });

  test('nor is its error page, while an open page is left alone', async () => {
    const caching = filter('/*', (req, resp, chain) => {
      (resp as any).setHeader('Cache-Control', 'public');
      return chain.doFilter(req, resp);
    });
    const failing = servlet('/x', () => Promise.reject(new Error('broken')));
    const components = [caching, failing, whoServlet('/open')];
    const { request } = await serveBasic({ constraints: [on({ roles: 'admin' })] }, { components });
    expect((await request('/x', { headers: as('ada') })).headers['cache-control']).toMatch(/^(private|no-store)/);
    expect((await request('/open')).headers['cache-control']).toBe('public');
  });
});

describe('start-up', () => {
  test.each([
    ...['/admin/**', '/admin*', '/admin/*.html', '/a//b', '/a/../b/*', '*.tar.gz', 'admin/*'].map(
      (urlPatterns) => [{ constraints: [{ urlPatterns }] }, 'INVALID_PATTERN'] as const,
    ),
    [{ constraints: [{ roles: ['admin'] }] }, 'INVALID_CONSTRAINT'],
    [{ constraints: [on({ methods: 'GET', omittedMethods: 'PUT' })] }, 'INVALID_CONSTRAINT'],
    [{ constraints: [{ urlPatterns: '/x', role: 'admin' }] }, 'UNKNOWN_OPTION'],
    [{ constraints: [{ urlPatterns: '/x', roles: null }] }, 'INVALID_OPTION'],
    [{ constraints: [on({ methods: 'GET, POST' })] }, 'INVALID_OPTION'],
    [{ login: { method: 'DIGEST' }, realm }, 'INVALID_OPTION'],
    [{ login: {}, realm }, 'INVALID_OPTION'],
    [{ login: { method: 'BASIC' } }, 'MISSING_REALM'],
    [{ login: { method: 'FORM' }, realm }, 'INVALID_LOGIN'],
    [{ login: { method: 'FORM', loginPage: 'login' }, realm }, 'INVALID_LOGIN'],
    [{ login: { method: 'FORM', loginPage: '/login' }, landingPage: '//other.example', realm }, 'INVALID_LOGIN'],
  ])('refuses %j', async (security, code) => {
    const { problems } = await failedStart({ security: security as any });
    expect(problems.map((problem) => problem.code)).toEqual([code]);
  });

  test('roles without a realm are closed to all, with a warning', async () => {
    const server = await serve({ components: [whoServlet()], security: { constraints: [on({ roles: 'admin' })] } });
    expect(await statuses(server, 'GET /x')).toEqual(CLOSED);
    expect(server.logged('warn')).toEqual([expect.stringContaining('security.realm is not set')]);
  });
});
