import { inspect } from 'node:util';
import { createClient } from 'redis';
import { RedisSessionStore, type RedisSessionStoreOptions } from 'servletry/redis';
import { sessionStoreIsReady } from '../../core/src/session/readiness';
import { sessionApp, signal, Visitor } from '../../core/test/session/support/visitor';
import { defer, failedStart, until, type Handler } from '../../core/test/support/serve';
import { startRedis, type RedisServer, type RedisServerOptions } from './support/redis-server';

const useSession: Handler = (req) => req.getSession();

async function ownRedis(options: RedisServerOptions = { durable: true }) {
  const server = await startRedis(options);
  defer(() => server.stop());
  return server;
}

async function loggedIn(connection = (url: string): RedisSessionStoreOptions => ({ url })) {
  const server = await ownRedis();
  const app = await sessionApp({ session: { store: new RedisSessionStore(connection(server.url)) } });
  const visitor = new Visitor(app);
  await visitor.set('user', 'ann');
  const recovery = () => until(async () => (await visitor.send(useSession)).status === 200);
  return { server, app, visitor, recovery };
}

const OUTAGES = {
  down: { begin: (server: RedisServer) => server.kill(), end: (server: RedisServer) => server.start() },
  hanging: { begin: (server: RedisServer) => server.freeze(), end: (server: RedisServer) => server.thaw() },
};
const CONNECTIONS = { url: (url: string) => ({ url }), client: (url: string) => ({ client: createClient({ url }) }) };

describe.each(['url', 'client'] as const)('given a %s', (given) => {
  test.each(['down', 'hanging'] as const)('with Redis %s, only sessions fail, and they recover', async (outage) => {
    const { server, app, visitor, recovery } = await loggedIn(CONNECTIONS[given]);
    const { id } = visitor;
    await OUTAGES[outage].begin(server);
    const refused = await Promise.all([
      visitor.send(useSession),
      visitor.send((req) => req.getSession(false)),
      visitor.send((req) => req.isRequestedSessionIdValid()),
      new Visitor(app).send(useSession),
    ]);
    for (const answer of refused) {
      expect([answer.status, answer.headers['set-cookie']]).toEqual([503, undefined]);
      expect(answer.text).not.toMatch(/redis|127\.0/i);
    }
    expect((await visitor.send(() => {})).status).toBe(200);
    expect((await new Visitor(app).send((req) => req.getSession(false))).status).toBe(200);
    expect(await sessionStoreIsReady(app.app.servletContext)).toBe(false);

    await OUTAGES[outage].end(server);
    await recovery();
    expect([visitor.id, await visitor.attributes()]).toEqual([id, { user: 'ann' }]);
    expect(await sessionStoreIsReady(app.app.servletContext)).toBe(true);
    expect(app.logged('info')).toContain('Redis is available again');
  });
});

describe('a failed save', () => {
  test.each<[string, Handler, string]>([
    ['a page', (_, resp) => resp.getWriter().print('Thank you'), 'GET'],
    ['a page past the buffer', (_, resp) => resp.getWriter().print('Thank you'.repeat(10_000)), 'GET'],
    ['a redirect', (_, resp) => resp.sendRedirect('/thanks'), 'POST'],
    ['a HEAD', (_, resp) => resp.flushBuffer(), 'HEAD'],
  ])('turns %s into 503', async (_, respond, method) => {
    const { server, visitor } = await loggedIn();
    const answer = await visitor.send(
      async (req, resp) => {
        await server.kill();
        req.getSession().setAttribute('order', 1);
        return respond(req, resp);
      },
      { method },
    );
    expect([answer.status, answer.complete, answer.headers.location]).toEqual([503, true, undefined]);
    expect(answer.text).not.toContain('Thank you');
  });

  test('turns a flushed response that has no body into 503', async () => {
    const { server, visitor } = await loggedIn();
    const slow = await visitor.begin((_, resp) => {
      resp.setStatus(204);
      resp.flushBuffer();
    });
    await server.kill();
    expect((await slow.finish((session) => session.setAttribute('order', 1))).status).toBe(503);
  });

  test.each([
    ['chunked', undefined],
    ['of a declared length', 10],
  ])('cuts off a response %s whose headers have left', async (_, length) => {
    const { server, visitor } = await loggedIn();
    const slow = await visitor.begin((_, resp) => {
      if (length) resp.setContentLength(length);
      resp.getWriter().print('first');
      resp.flushBuffer();
    });
    await server.kill();
    const answer = await slow.finish((session, _req, resp) => {
      resp.getWriter().print(' last');
      resp.flushBuffer();
      session.setAttribute('order', 1);
    });
    expect([answer.status, answer.complete]).toEqual([200, false]);
  });

  test('stops a servlet that would stream for ever', async () => {
    const { server, visitor } = await loggedIn();
    let stopped = false;
    const answer = await visitor.send(async (req, resp) => {
      await server.kill();
      req.getSession().setAttribute('watching', true);
      resp.flushBuffer();
      await until(() => req.signal.aborted);
      stopped = true;
    });
    expect(answer.status).toBe(503);
    await until(() => stopped);
  });

  test('of a logout is not taken for a logout', async () => {
    const { server, visitor } = await loggedIn();
    const slow = await visitor.begin();
    await server.kill();
    expect((await slow.finish((session) => session.invalidate())).status).toBe(503);
  });

  test('is not applied later, where a new id that the client never got would log it out', async () => {
    const { server, visitor, recovery } = await loggedIn();
    const slow = await visitor.begin();
    server.freeze();
    expect((await slow.finish((_, req) => req.changeSessionId())).status).toBe(503);
    server.thaw();
    await recovery();
    expect(await visitor.attributes()).toEqual({ user: 'ann' });
  });

  test('is not made good by its request, or by one that overlaps it, once Redis is back', async () => {
    const { server, visitor, recovery } = await loggedIn();
    const [redisIsBack, overlapping] = [signal(), await visitor.begin()];
    const answer = await visitor.send(async (req, resp) => {
      await server.kill();
      req.changeSessionId();
      req.getSession().setAttribute('user', 'admin');
      resp.flushBuffer();
      await redisIsBack.promise;
    });
    await server.start();
    await recovery();
    redisIsBack.resolve();
    expect([answer.status, (await overlapping.finish()).status]).toEqual([503, 503]);
    expect(await visitor.attributes()).toEqual({ user: 'ann' });
  });

  test('is reported when Redis is out of memory', async () => {
    const { server, app } = await loggedIn();
    await server.command('CONFIG', 'SET', 'maxmemory', '1');
    expect((await new Visitor(app).send(useSession)).status).toBe(503);
    expect(app.logged('error')).toEqual([expect.stringContaining('OOM')]);
  });
});

test('a blocked event loop is not taken for a slow Redis', async () => {
  const { visitor } = await loggedIn();
  await visitor.ask((req, resp) => {
    req.getSession().setAttribute('a', 1);
    resp.flushBuffer();
    setImmediate(() => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1200));
  });
  expect(await visitor.attributes()).toEqual({ user: 'ann', a: 1 });
});

test('a flushed script cache and a dropped connection cost no request', async () => {
  const { server, visitor } = await loggedIn();
  await visitor.attributes();
  await server.command('SCRIPT', 'FLUSH');
  expect(await visitor.attributes()).toEqual({ user: 'ann' });
  await server.command('CLIENT', 'KILL', 'TYPE', 'normal');
  await server.command('PING');
  expect(await visitor.attributes()).toEqual({ user: 'ann' });
});

describe('start-up', () => {
  test('goes on without Redis, and says so', async () => {
    const server = await ownRedis();
    await server.kill();
    const app = await sessionApp({ session: { store: new RedisSessionStore({ url: server.url }) } });
    expect(app.logged('error')).toEqual([expect.stringContaining('ECONNREFUSED')]);
    expect([(await app.run(() => {})).status, (await app.run(useSession)).status]).toEqual([200, 503]);
    await server.start();
    await until(async () => (await app.run(useSession)).status === 200);
  });

  test.each([':wrong-secret@', ''])('stops for the credentials "%s", and shows no password', async (credentials) => {
    const server = await ownRedis({ password: 'right-secret' });
    const store = new RedisSessionStore({ url: `redis://${credentials}127.0.0.1:${server.port}` });
    const error = await failedStart({ session: { store } });
    expect(error.problems).toMatchObject([{ code: 'SESSION_STORE_UNUSABLE' }]);
    expect(inspect([error, store], { depth: 10 })).not.toContain('-secret');
  });

  test.each<[unknown, string]>([
    [undefined, 'either the option "url" or the option "client"'],
    ['redis://127.0.0.1', 'either the option "url" or the option "client"'],
    [{ url: '127.0.0.1:6379' }, 'not a Redis URL'],
    [{ url: 'redis://127.0.0.1', timeout: 5 }, '"timeout" of RedisSessionStore is unknown'],
    [{ client: {} }, 'createClient()'],
  ])('refuses the options %j', (options, reason) => {
    expect(() => new RedisSessionStore(options as never)).toThrow(reason);
  });

  test('refuses a store together with persistTo', async () => {
    const store = new RedisSessionStore({ url: (await ownRedis()).url });
    expect((await failedStart({ session: { store, persistTo: 'sessions' } })).message).toContain('are both set');
  });
});
