import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { createClient, RESP_TYPES } from 'redis';
import type { BootstrapOptions } from 'servletry';
import { Serializable } from 'servletry/redis';
import { sessionApp, Visitor } from '../../core/test/session/support/visitor';
import { connect, defer, servlet, until } from '../../core/test/support/serve';
import { useRedis } from './support/apps';

const redis = useRedis();
const start = (options: BootstrapOptions = {}) =>
  sessionApp({ ...options, session: { ...options.session, store: redis.store() } });

/** Two applications share nothing but Redis, just as two processes would. */
async function twoProcesses() {
  const [a, b] = [await start(), await start()];
  const atA = new Visitor(a);
  await atA.set('user', 'ann');
  return { a, b, atA, atB: atA.at(b) };
}

test('overlapping requests keep each other’s changes, and a read writes nothing back', async () => {
  const { atA, atB } = await twoProcesses();
  await atA.set('cart', ['tea']);
  await atA.set('coupon', 'TEN');
  const slow = await atA.begin((session) => session.getAttribute('cart'));
  await atB.use((session) => {
    session.getAttribute<string[]>('cart')!.push('jam');
    session.removeAttribute('coupon');
    session.setMaxInactiveInterval(600);
  });
  await slow.finish((session) => session.setAttribute('theme', 'dark'));
  expect(await atB.attributes()).toEqual({ user: 'ann', cart: ['tea', 'jam'], theme: 'dark' });
  expect(await atA.use((session) => session.getMaxInactiveInterval())).toBe(600);
});

test('a long request does not hide newer changes from the next request in its process', async () => {
  const { atA, atB } = await twoProcesses();
  const slow = await atA.begin((session) => session.setAttribute('draft', 'unsaved'));
  await atB.set('user', 'bob');
  expect(await atA.attributes()).toEqual({ user: 'bob', draft: 'unsaved' });
  await atB.use((session) => session.invalidate());
  expect(await atA.attributes()).toBeNull();
  await slow.finish();
});

test('a logout is never undone by a slower request, even one that changes the id', async () => {
  const { a, b, atA, atB } = await twoProcesses();
  const slow = await atA.begin();
  await atB.use((session) => session.invalidate());
  await slow.finish((session, req) => {
    session.setAttribute('late', 1);
    req.changeSessionId();
  });
  expect([await atA.attributes(), await atB.attributes(), await redis.keys()]).toEqual([null, null, []]);
  expect([...a.destroyed(), ...b.destroyed()]).toEqual(['destroyed [user]']);
});

test('a write and a logout still reach a session whose id changed meanwhile', async () => {
  const { a, b, atA, atB } = await twoProcesses();
  const writing = await atA.begin();
  const leaving = await atA.at(await start()).begin();
  await atB.ask((req) => req.changeSessionId());
  await writing.finish((session) => session.setAttribute('late', 1));
  expect([await atA.at(b).attributes(), await atB.at(a).attributes()]).toEqual([null, { user: 'ann', late: 1 }]);
  await leaving.finish((session) => session.invalidate());
  expect(await atB.attributes()).toBeNull();
});

test('a redirect leaves only when the outermost promise has settled and all is saved', async () => {
  const { atA, atB } = await twoProcesses();
  const answer = await atA.send(async (req, resp) => {
    resp.sendRedirect('/next');
    await sleep(50);
    req.getSession().setAttribute('flash', 'Saved');
  });
  expect([answer.status, await atB.attributes()]).toEqual([302, { user: 'ann', flash: 'Saved' }]);
});

test('a new session is saved before the first byte of a streamed response', async () => {
  const streaming = servlet('/stream', async (req, resp) => {
    req.getSession().setAttribute('early', 1);
    resp.getWriter().print('first');
    resp.flushBuffer();
    await until(() => req.signal.aborted);
  });
  const [a, b] = [await start({ components: [streaming] }), await start()];
  const { socket, received } = await connect(a.port);
  socket.write('GET /stream HTTP/1.1\r\nHost: a\r\n\r\n');
  await until(() => received().includes('first'));
  expect(await new Visitor(b, /JSESSIONID=(\w+)/.exec(received())![1]).attributes()).toEqual({ early: 1 });
});

test('a large body that waits for the first save arrives whole', async () => {
  const { atA } = await twoProcesses();
  const chunks = Array.from({ length: 64 }, (_, n) => Buffer.alloc(32_768, n));
  const answer = await atA.send(async (req, resp) => {
    req.getSession().setAttribute('downloads', 1);
    await resp.getOutputStream().transferFrom(Readable.from(chunks));
  });
  expect([answer.complete, answer.bytes.equals(Buffer.concat(chunks))]).toEqual([true, true]);
});

test('each expiry fires its events in exactly one process, and leaves no key', async () => {
  const apps = await Promise.all([1, 2, 3].map(() => start({ session: { timeoutSeconds: 1 } })));
  const names = Array.from({ length: 30 }, (_, n) => `v${n}`);
  await Promise.all(names.map((name, n) => new Visitor(apps[n % 3]!).set(name, 1)));
  await apps[0]!.app.stop();
  const destroyed = () => apps.flatMap((app) => app.destroyed());
  await until(async () => (await redis.keys()).length === 0 && destroyed().length >= names.length);
  expect(destroyed().sort()).toEqual(names.map((name) => `destroyed [${name}]`).sort());
});

test('sessions outlast a stop, and applications at other context paths do not see them', async () => {
  const { a, atA, atB } = await twoProcesses();
  await a.app.stop();
  expect([a.destroyed(), await atB.attributes()]).toEqual([[], { user: 'ann' }]);
  expect(await atA.at(await start({ contextPath: '/other' })).attributes()).toBeNull();
});

test('a value is told before it is written and after it is read', async () => {
  const calls: string[] = [];
  @Serializable('processes.Cart')
  class Cart {
    items = 0;
    activations = 0;
    sessionWillPassivate() {
      calls.push('passivate');
    }
    sessionDidActivate() {
      calls.push('activate');
      this.activations++;
    }
  }
  const { atA, atB } = await twoProcesses();
  await atA.set('cart', new Cart());
  expect(calls.splice(0)).toEqual(['passivate']);
  await atB.attributes();
  expect(calls.splice(0)).toEqual(['activate']);
  await atB.ask(async (req, resp) => {
    req.getSession().getAttribute<Cart>('cart')!.items++;
    resp.flushBuffer();
    await until(() => calls.length >= 3);
  });
  expect(calls).toEqual(['activate', 'passivate', 'activate']);
});

test('no cookie costs no call, a read costs one, and a write two', async () => {
  const client = createClient({ url: redis.server().url }).withTypeMapping({ [RESP_TYPES.BLOB_STRING]: Buffer });
  await client.connect();
  defer(() => client.destroy());
  const sent = jest.spyOn(client, 'sendCommand');
  const app = await sessionApp({ session: { store: redis.store({ client }) } });
  const visitor = new Visitor(app);
  await visitor.set('cart', new Map([['tea', new Date(0)]]));
  async function callsFor(request: () => Promise<unknown>) {
    sent.mockClear();
    await request();
    // The search for expired sessions runs in the background, and is the one script that takes no id.
    return sent.mock.calls.filter(([args]) => args.length !== 6).length;
  }
  expect(await callsFor(() => new Visitor(app).attributes())).toBe(0);
  expect(await callsFor(() => new Visitor(app, 'not_an_id').attributes())).toBe(0);
  expect(await callsFor(() => visitor.attributes())).toBe(1);
  expect(await callsFor(() => visitor.set('a', 1))).toBe(2);
  await app.app.stop();
  expect(client.isReady).toBe(true);
});

test('a slow request in another process cannot rename a session whose id has changed', async () => {
  const { a, atA, atB } = await twoProcesses();
  const slow = await atA.begin();
  await atB.ask((req) => (req.changeSessionId(), req.getSession().setAttribute('role', 'admin')));
  await slow.finish((session, req) => (req.changeSessionId(), session.setAttribute('late', 1)));
  expect([await atA.attributes(), await atB.at(a).attributes()]).toEqual([{ late: 1 }, { user: 'ann', role: 'admin' }]);
});

test('a slow change in place is saved, though a newer version has been read meanwhile', async () => {
  const { atA, atB } = await twoProcesses();
  await atA.set('cart', []);
  let cart!: string[];
  const slow = await atA.begin((session) => (cart = session.getAttribute('cart')!));
  for (const item of ['jam', 'salt']) {
    await atB.use((session) => session.getAttribute<string[]>('cart')!.push(item));
    expect((await atA.attributes())!.cart).toContain(item);
  }
  await slow.finish(() => cart.push('tea'));
  expect((await atB.attributes())!.cart).toEqual(['tea']);
});
