import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { createServer } from 'node:tls';
import { createClient } from 'redis';
import { HealthServlet, WebServlet } from 'servletry';
import { RedisSessionStore } from 'servletry/redis';
import { defer, failedStart, serve } from '../../core/test/support/serve';
import { useRedis } from './support/apps';
import { startRedis } from './support/redis-server';

const redis = useRedis();

@WebServlet('/health/*')
class Health extends HealthServlet {}

test.each(['-@scripting', '-@write', '-rename', 'resetkeys'])('a user with %s stops the start', async (rule) => {
  await redis.server().command('ACL', 'SETUSER', 'shop', 'reset', 'on', '>secret', '~*', '+@all', rule);
  const store = redis.store({ url: `redis://shop:secret@127.0.0.1:${redis.server().port}` });
  expect((await failedStart({ session: { store } })).problems).toMatchObject([{ code: 'SESSION_STORE_UNUSABLE' }]);
});

test.each([
  ['has become a replica', () => ['REPLICAOF', '127.0.0.1', String(redis.server().port)], ['REPLICAOF', 'NO', 'ONE']],
  ['is full', () => ['CONFIG', 'SET', 'maxmemory', '1'], ['CONFIG', 'SET', 'maxmemory', '0']],
])('readiness is down while Redis %s, and leaves no key behind', async (_state, spoil, mend) => {
  const server = await startRedis();
  defer(() => server.stop());
  const { request } = await serve({ components: [Health], session: { store: redis.store({ url: server.url }) } });
  await server.command(...spoil());
  expect((await request('/health/ready')).status).toBe(503);
  await server.command(...mend);
  expect([(await request('/health/ready')).status, await server.command('KEYS', '*')]).toEqual([200, []]);
});

test('a password with a bare percent sign is refused, and not shown', () => {
  const make = () => new RedisSessionStore({ url: 'redis://:50%off@127.0.0.1:1' });
  expect(make).toThrow(/password .* starts no escape/);
  expect(make).not.toThrow(/50%off/);
});

test('a rediss:// URL names its host in the handshake', async () => {
  const names: string[] = [];
  const server = createServer({ SNICallback: (name, done) => (names.push(name), done(new Error('no certificate'))) });
  await once(server.listen(0, 'localhost'), 'listening');
  defer(() => server.close());
  await serve({
    session: { store: redis.store({ url: `rediss://localhost:${(server.address() as AddressInfo).port}` }) },
  });
  expect(names[0]).toBe('localhost');
});

test("a client's keyPrefix is never ignored in silence", async () => {
  const client = createClient({ url: redis.server().url, keyPrefix: 'shop:' });
  expect(() => new RedisSessionStore({ client })).toThrow(/keyPrefix "shop:" does not apply/);
  const { logged } = await serve({ session: { store: redis.store({ client }) } });
  expect(logged('warn')).toEqual([expect.stringContaining('keyPrefix')]);
});
