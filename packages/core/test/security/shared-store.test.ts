import { RedisSessionStore } from 'servletry/redis';
import { startRedis } from '../../../redis/test/support/redis-server';
import { defer, serve, servlet, until } from '../support/serve';
import { form, realm, visitor, who, whoServlet } from './support';

const ADA = form('j_username=ada&j_password=pa%3Ass');

/** Two applications that share nothing but Redis. */
async function startTwo() {
  const redis = await startRedis({ durable: true });
  defer(() => redis.stop());
  const start = () =>
    serve({
      components: [
        servlet('/admin/*', (req, resp) => resp.getWriter().print(`${who(req)} ${req.getParameter('a')}`)),
        servlet('/login', (_, resp) => resp.getWriter().print('form')),
        servlet('/open', (_, resp) => resp.getWriter().print('open')),
        servlet('/logout', (req) => req.logout()),
        whoServlet('/who'),
      ],
      session: { store: new RedisSessionStore({ url: redis.url, timeoutMs: 10_000 }) },
      security: {
        login: { method: 'FORM', loginPage: '/login' },
        realm,
        constraints: [{ urlPatterns: '/admin/*', roles: 'admin' }],
      },
    });
  const servers = [await start(), await start()];
  let turn = 0;
  return { redis, client: visitor({ ...servers[0]!, request: (...args) => servers[turn++ % 2]!.request(...args) }) };
}

test('a login, its saved request and a logout hold when requests alternate between servers', async () => {
  const { client } = await startTwo();
  expect((await client.request('/admin/x', form('a=1'))).text).toBe('form');
  expect((await client.request('/j_security_check', ADA)).status).toBe(303);
  expect((await client.request('/admin/x')).text).toBe('ada FORM 1');
  expect((await client.request('/admin/x')).text).toBe('ada FORM null');
  await client.request('/logout');
  expect((await client.request('/admin/x')).text).toBe('form');
});

test('while the store is down, open pages are served and nobody is logged out', async () => {
  const { redis, client } = await startTwo();
  await client.request('/j_security_check', ADA);
  const { cookie } = client;
  await redis.kill();
  const statuses = [];
  for (const path of ['/open', '/admin/x', '/who', '/logout']) statuses.push((await client.request(path)).status);
  expect(statuses).toEqual([200, 503, 503, 503]);
  await redis.start();
  await until(async () => (await client.request('/admin/x')).text === 'ada FORM null');
  expect(client.cookie).toBe(cookie);
});
