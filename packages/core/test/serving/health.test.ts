import { HealthServlet, WebServlet } from 'servletry';
import { RedisSessionStore } from 'servletry/redis';
import { startRedis } from '../../../redis/test/support/redis-server';
import { connect, defer, serve, until } from '../support/serve';

@WebServlet('/health/*')
class Health extends HealthServlet {}

const UP = { status: 200, text: '{"status":"UP"}' };
const DOWN = { status: 503, text: '{"status":"DOWN"}' };

test('both probes are up, are never cached, and make no session', async () => {
  const { request } = await serve({ components: [Health] });
  for (const path of ['/health', '/health/', '/health/live', '/health/ready']) {
    const answer = await request(path);
    expect(answer).toMatchObject({ ...UP, headers: { 'cache-control': 'no-store' } });
    expect(answer.headers['content-type']).toMatch(/^application\/json/);
    expect(answer.headers['set-cookie']).toBeUndefined();
  }
  expect((await request('/health/ready', { method: 'HEAD' })).status).toBe(200);
  expect((await request('/health/other')).status).toBe(404);
});

test('readiness turns at stop, and liveness does not', async () => {
  const { app, port } = await serve({ components: [Health], shutdownGraceMs: 600_000 });
  const clients = { ready: await connect(port), live: await connect(port) };
  for (const { socket, received } of Object.values(clients)) {
    socket.write('GET /health HTTP/1.1\r\nHost: a\r\n\r\n');
    await until(() => received().endsWith(UP.text));
  }
  void app.stop();
  for (const [probe, { socket }] of Object.entries(clients)) {
    socket.write(`GET /health/${probe} HTTP/1.1\r\nHost: a\r\n\r\n`);
  }
  expect((await clients.ready.closed).match(/HTTP\/1.1 \d+/g)).toEqual(['HTTP/1.1 200', 'HTTP/1.1 503']);
  expect((await clients.live.closed).match(/HTTP\/1.1 \d+/g)).toEqual(['HTTP/1.1 200', 'HTTP/1.1 200']);
});

test('readiness follows the session store', async () => {
  const redis = await startRedis();
  defer(() => redis.stop());
  const { request } = await serve({
    components: [Health],
    session: { store: new RedisSessionStore({ url: redis.url }) },
  });
  expect(await request('/health/ready')).toMatchObject(UP);
  await redis.kill();
  expect([await request('/health/ready'), await request('/health/live')]).toMatchObject([DOWN, UP]);
  await redis.start();
  await until(async () => (await request('/health/ready')).status === 200);
});

test('a subclass adds its own check, whose error is logged and not shown', async () => {
  const check = jest.fn().mockResolvedValueOnce(true).mockResolvedValueOnce(false).mockRejectedValue(new Error('dsn'));
  @WebServlet(['/ready', '/live'])
  class Own extends HealthServlet {
    override isReady() {
      return check();
    }
  }
  const { request, logged } = await serve({ components: [Own] });
  for (const expected of [UP, DOWN, DOWN]) expect(await request('/ready')).toMatchObject(expected);
  expect(await request('/live')).toMatchObject(UP);
  expect(logged('warn')).toEqual(['The readiness check failed']);
});
