import { join } from 'node:path';
import { deploy, HttpServlet, Inject, PostConstruct, Service, WebListener, WebServlet } from 'servletry';
import { as, realm, whoServlet } from '../security/support';
import { defer, failedStart, filter, folderWith, recordingLogger, serve, servlet } from '../support/serve';

const page = () => servlet('/*', (_req, resp) => resp.getWriter().print('page'));

describe('a pattern that would match no real URL', () => {
  const patterns = [
    '/admin/**',
    '/admin*',
    '/*.do',
    '/users/*/orders',
    '/users/{id}/*',
    '/users/:id',
    '/user?/*',
    '/search?q=1',
    '/users/[0-9]+',
    '/a|/b',
    '/a,/b',
    '/a /b',
    '/admin/* ',
    '/my%20files/*',
    '/a;v=1',
    '//admin/*',
    '/x/../admin/*',
    '*.tar.gz',
    '*.{js,css}',
  ];

  test.each(patterns)('fails the start in a constraint or a filter: %j', async (pattern) => {
    const constraints = [{ urlPatterns: pattern, roles: [] }];
    for (const options of [{ security: { constraints } }, { components: [filter(pattern, () => {})] }]) {
      const { problems } = await failedStart({ components: [page()], ...options });
      expect(problems).toMatchObject([{ code: 'INVALID_PATTERN', message: expect.stringContaining(pattern) }]);
    }
  });

  test('gets a warning where it leaves nothing open', async () => {
    const wide = filter({ urlPatterns: ['/a/*', '/a/b/**'], excludeUrlPatterns: '/a/{id}' }, () => {});
    const { logged } = await serve({ components: [servlet('/users/:id', () => {}), wide] });
    expect(logged('warn').map((text) => /"(.*?)"/.exec(text)![1])).toEqual(['/users/:id', '/a/b/**', '/a/{id}']);
  });

  test.each(['/my files/*', '/v1/users:search', '/a,b', '/caf\u00e9/*', '/Products(1)', '/$metadata', '/c++/*'])(
    'is not %j',
    async (urlPatterns) => {
      const app = await serve({ components: [page()], security: { constraints: [{ urlPatterns, roles: [] }] } });
      expect(app.logged('warn')).toEqual([]);
      expect((await app.request(encodeURI(urlPatterns.replace('*', 'x')))).status).toBe(403);
    },
  );
});

test('a guard whose pattern repeats the context path gets a warning', async () => {
  const security = { constraints: [{ urlPatterns: '/shop/admin/*', roles: [] }] };
  const { logged } = await serve({ components: [page()], contextPath: '/shop', security });
  expect(logged('warn')).toEqual([expect.stringContaining('starts with the context path')]);
});

test('a web.xml that is not named fails the start if its constraints would be lost, and otherwise gets a warning', async () => {
  const rootWith = (content: string) => folderWith({ 'WEB-INF/web.xml': `<web-app>${content}</web-app>` });
  const { problems } = await failedStart({ webRoot: rootWith('<security-constraint/>') });
  expect(problems).toMatchObject([{ code: 'UNAPPLIED_GUARD', remedy: expect.stringContaining('webXml') }]);
  const { logged } = await serve({ webRoot: rootWith('<!-- <security-constraint/> -->') });
  expect(logged('warn')).toEqual([expect.stringContaining('web.xml is not read')]);
});

test('metadata-complete names the decorated classes that it leaves out, and the version is the effective one', async () => {
  const webRoot = folderWith({ 'web.xml': '<web-app version="3.1" metadata-complete="true"/>' });
  const { logged, app } = await serve({
    components: [filter('/*', () => {})],
    webRoot,
    webXml: join(webRoot, 'web.xml'),
  });
  expect(logged('warn')).toEqual([expect.stringContaining('the decorators of TestFilter deploy nothing')]);
  const context = app.servletContext;
  expect([context.getEffectiveMajorVersion(), context.getEffectiveMinorVersion()]).toEqual([3, 1]);
  expect(context.getMajorVersion()).toBe(6);
});

test('a misspelt life-cycle or handler method is named', async () => {
  @WebServlet('/a')
  class Page extends HttpServlet {
    doGET() {}
    doPots() {}
    doGreet() {}
    destory() {}
  }
  @WebListener
  class Setup {
    contextInitialised() {}
    contextDestroyed() {}
  }
  const { logged } = await serve({ components: [Page, Setup] });
  expect(logged('warn').map((text) => /calls (\S+)\. Did you mean "(\w+)"/.exec(text)!.slice(1))).toEqual([
    ['Page.doGET', 'doGet'],
    ['Page.doPots', 'doPost'],
    ['Page.destory', 'destroy'],
    ['Setup.contextInitialised', 'contextInitialized'],
  ]);
});

test('a misspelt option and a listener without a listener method are reported together', async () => {
  @WebListener
  class Setup {
    contextInitialised() {}
  }
  const { problems } = await failedStart({ components: [Setup], webroot: '.' } as never);
  expect(problems.map(({ code }) => code)).toEqual(['UNKNOWN_OPTION', 'INVALID_COMPONENT']);
});

test('SCAN_FAILED has what the module threw as its cause', async () => {
  const error = await failedStart({ scan: folderWith({ 'prices.js': '\nnull.currency;' }) });
  expect((error.cause as Error).stack).toMatch(/prices\.js:2/);
});

test('an application with nothing to serve, and a scanned class that is not deployed, get warnings', async () => {
  const { logged } = await serve({ scan: folderWith({ 'a.js': 'exports.Gate = class Gate { doFilter() {} };' }) });
  expect(logged('warn')).toEqual([expect.stringContaining('"scan"'), expect.stringContaining('Gate is not deployed')]);
  expect((await serve({ webRoot: folderWith() })).logged('warn')).toEqual([]);
});

test('deploy names the options that only a listening server has', async () => {
  const { logger, logged } = recordingLogger();
  const app = await deploy({ components: [page()], logger, port: 8443, workers: 2 });
  defer(() => app.stop());
  expect(logged('warn')).toEqual(['deploy does not listen, so it ignores: port, workers.']);
});

describe('a realm is injected', () => {
  let made: number;
  @Service()
  class Users {
    find = realm.authenticate;
  }
  class Accounts {
    @Inject(Users) users!: Users;
    @PostConstruct
    count() {
      made++;
    }
    authenticate(name: string, password: string) {
      return this.users.find(name, password);
    }
  }
  @Service()
  class SharedAccounts extends Accounts {}

  test.each([
    ['as a class', Accounts, []],
    ['as a @Service', SharedAccounts, [SharedAccounts]],
    ['as an instance', new Accounts(), []],
  ])('%s', async (_kind, given, more) => {
    made = 0;
    const { request } = await serve({
      components: [Users, whoServlet(), ...more],
      security: { realm: given, login: { method: 'BASIC' }, constraints: [{ urlPatterns: '/*', roles: '**' }] },
    });
    expect([(await request('/', { headers: as('bob') })).text, made]).toEqual(['bob BASIC', 1]);
  });

  test('and a class that is no realm fails the start', async () => {
    const { message } = await failedStart({ components: [Users], security: { realm: Users as never } });
    expect(message).toContain('Users has no method authenticate');
  });
});
