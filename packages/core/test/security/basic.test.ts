import { ServletException } from 'servletry';
import { serve, servlet, type Handler } from '../support/serve';
import { as, basic, realm, serveBasic, visitor, who, whoServlet } from './support';

const constraints = [{ urlPatterns: '/admin/*', roles: 'admin' }];

describe('BASIC login', () => {
  test.each([
    [undefined, 'Authentication required'],
    ['the "back"\r\n office\\', 'the \\"back\\" office\\\\'],
    ['店', '%E5%BA%97'],
  ])('challenges in the realm %j', async (realmName, quoted) => {
    const { request } = await serveBasic({ constraints, login: { method: 'BASIC', realmName } });
    const { status, headers } = await request('/admin');
    expect([status, headers['www-authenticate']]).toEqual([401, `Basic realm="${quoted}", charset="UTF-8"`]);
  });

  test('takes UTF-8, Latin-1, a colon in the password and any case of the scheme, and makes no session', async () => {
    const { request } = await serveBasic({ constraints });
    const lowerCase = { Authorization: as('ada').Authorization.replace('Basic', 'bASIC ') };
    const all = [as('山田'), as('zoë'), basic('zoë:pässwörd', 'latin1'), lowerCase];
    const answers = await Promise.all(all.map((headers) => request('/admin', { headers })));
    expect(answers.map(({ text }) => text)).toEqual(['山田 BASIC', 'zoë BASIC', 'zoë BASIC', 'ada BASIC']);
    expect(answers.flatMap(({ headers }) => headers['set-cookie'] ?? [])).toEqual([]);
  });

  test('challenges again after malformed credentials', async () => {
    const { request } = await serveBasic({ constraints });
    const good = as('ada').Authorization;
    for (const Authorization of ['', 'Basic', 'Basic !!!', 'Basic YWRh', `${good}*`, good.replace('Basic', 'Bearer')]) {
      expect((await request('/admin', { headers: { Authorization } })).status).toBe(401);
    }
  });

  test('keeps the challenge on an error page of the application', async () => {
    const { request } = await serveBasic({ constraints }, { errorPages: [{ status: 401, location: '/sorry' }] });
    expect(await request('/admin')).toMatchObject({
      status: 401,
      text: 'null null',
      headers: { 'www-authenticate': expect.stringMatching(/^Basic /) },
    });
  });

  test('renews an existing session once, and again for another user', async () => {
    const components = [whoServlet(), servlet('/start', (req) => req.getSession())];
    const client = visitor(await serveBasic({ constraints }, { components }));
    const cookies = [];
    for (const [path, name] of [
      ['/start', 'ada'],
      ['/admin', 'ada'],
      ['/admin', 'ada'],
      ['/admin', 'zoë'],
    ] as const) {
      await client.request(path, { headers: as(name) });
      cookies.push(client.cookie);
    }
    expect(cookies.map((cookie) => cookies.indexOf(cookie))).toEqual([0, 1, 1, 3]);
    expect((await client.request('/open')).text).toBe('zoë BASIC');
  });

  test.each([
    ['throws', () => Promise.reject(new Error('database down'))],
    ['says true', () => true],
    ['gives its roles as one string', () => ({ name: 'ada', roles: 'not-admin' })],
  ])('a realm that %s gives 500', async (_, authenticate: any) => {
    const { request, logged } = await serveBasic({ constraints, realm: { authenticate } });
    expect((await request('/admin', { headers: as('ada') })).status).toBe(500);
    expect(logged('error')).toHaveLength(1);
  });

  test('logs a failure without the credentials', async () => {
    const { request, logs } = await serveBasic({ constraints });
    await request('/admin', { headers: basic('mallory:guess') });
    const failure = logs.find(({ message }) => message === 'Login failed');
    expect(failure?.fields).toEqual({ requestId: expect.any(String), remoteAddress: '127.0.0.1' });
  });
});

describe('from code', () => {
  const start = async (handler: Handler, login?: { method: 'BASIC' }) =>
    visitor(await serve({ components: [servlet('/do', handler), whoServlet()], security: { realm, login } }));

  test('authenticate challenges, and then knows the user', async () => {
    const client = await start(
      async (req, resp) => {
        if (await req.authenticate(resp)) resp.getWriter().print(who(req));
      },
      { method: 'BASIC' },
    );
    expect((await client.request('/do')).status).toBe(401);
    expect(await client.request('/do', { headers: as('bob') })).toMatchObject({
      text: 'bob BASIC',
      headers: { 'cache-control': 'private' },
    });
  });

  test('login lasts, and needs no login method', async () => {
    const client = await start((req) => req.login('bob', 'pw'));
    await client.request('/do');
    expect((await client.request('/')).text).toBe('bob NONE');
  });

  test('under BASIC, a session that is made after login keeps it', async () => {
    const client = await start((req) => req.login('bob', 'pw').then(() => req.getSession()), { method: 'BASIC' });
    await client.request('/do');
    expect((await client.request('/')).text).toBe('bob BASIC');
  });

  test('login changes the session id and keeps the attributes, among which it does not show', async () => {
    const client = await start(async (req, resp) => {
      req.getSession().setAttribute('cart', 1);
      const before = req.getSession().getId();
      await req.login('bob', 'pw');
      resp.getWriter().print(`${req.getSession().getId() === before} ${req.getSession().getAttributeNames()}`);
    });
    expect((await client.request('/do')).text).toBe('false cart');
  });

  test('login refuses missing parameters without asking the realm', async () => {
    const authenticate = jest.fn(realm.authenticate);
    let thrown;
    const page = servlet('/*', (req) =>
      req.login('bob', req.getParameter('password')!).catch((error) => (thrown = error)),
    );
    await (await serve({ components: [page], security: { realm: { authenticate } } })).request('/');
    expect(thrown).toBeInstanceOf(ServletException);
    expect(authenticate).not.toHaveBeenCalled();
  });

  test('login after commit throws, since the session id could not change', async () => {
    const client = await start(async (req, resp) => {
      req.getSession();
      resp.flushBuffer();
      await req.login('bob', 'pw').catch((error) => resp.getWriter().print(error.name));
    });
    expect((await client.request('/do')).text).toBe('IllegalStateException');
    expect((await client.request('/')).text).toBe('null null');
  });

  test('isUserInRole takes ** for any user, and never *', async () => {
    const client = await start(async (req, resp) => {
      const roles = () => ['user', 'admin', '*', '**'].filter((role) => req.isUserInRole(role));
      const before = roles();
      await req.login('bob', 'pw');
      resp.getWriter().print(JSON.stringify([before, roles(), req.getUserPrincipal()!.getName()]));
    });
    expect(JSON.parse((await client.request('/do')).text)).toEqual([[], ['user', '**'], 'bob']);
  });
});
