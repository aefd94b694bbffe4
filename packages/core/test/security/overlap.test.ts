import { connect, serve, servlet, until } from '../support/serve';
import { form, realm, visitor, whoServlet } from './support';

function site(savedBodyBytes?: number) {
  return serve({
    components: [servlet('/login', (_req, resp) => resp.getWriter().print('login page')), whoServlet('/account')],
    security: {
      login: { method: 'FORM', loginPage: '/login' },
      realm,
      constraints: [{ urlPatterns: '/account', roles: '**' }],
      savedBodyBytes,
    },
  });
}

const LOGIN = form('j_username=ada&j_password=pa:ss');

test.each(['application/json', 'application/x-www-form-urlencoded'])(
  'a POST of %s that began before a login neither runs as the user nor gets their session',
  async (type) => {
    const served = await site();
    const victim = visitor(served);
    await victim.request('/account');
    const slow = await connect(served.port);
    const head = `POST /account HTTP/1.1\r\nHost: a\r\nConnection: close\r\nExpect: 100-continue\r\nContent-Length: 1`;
    slow.socket.write(`${head}\r\nCookie: ${victim.cookie}\r\nContent-Type: ${type}\r\n\r\n`);
    await until(() => slow.received().includes('100 Continue'));
    await victim.request('/j_security_check', LOGIN);
    slow.socket.write('1');
    const answer = await slow.closed;
    expect(answer).toMatch(/login page$/);
    const Cookie = /JSESSIONID=\w+/.exec(answer)![0];
    expect((await served.request('/account', { headers: { Cookie } })).text).toBe('login page');
    expect((await victim.request('/account')).text).toBe('ada FORM');
  },
);

test('the oldest saved requests make room, and their users are told after the login', async () => {
  const served = await site(2 ** 20);
  const clients = Array.from({ length: 30 }, () => visitor(served));
  for (const client of clients) await client.request('/account', form(`text=${'x'.repeat(1_000_000)}`));
  const [first, last] = [clients[0]!, clients.at(-1)!];
  expect(await first.request('/j_security_check', LOGIN)).toMatchObject({
    status: 409,
    text: expect.stringContaining('Send it again'),
  });
  expect((await first.request('/account')).text).toBe('ada FORM');
  expect((await last.request('/j_security_check', LOGIN)).headers.location).toBe('/account');
});

test('a refused login() that nobody awaits fails the request', async () => {
  const forgetful = servlet('/', (req, resp) => {
    void req.login('ada', 'wrong');
    resp.getWriter().print('welcome');
  });
  const { request, logged } = await serve({ components: [forgetful], security: { realm } });
  expect((await request('/')).status).toBe(500);
  expect(logged('error')).toEqual([expect.stringContaining('password is wrong')]);
});
