import { until } from '../support/serve';
import { describeSessionContract } from './support/contract';
import { sessionApp, Visitor } from './support/visitor';

describe('the contract of every store', () => describeSessionContract(() => ({})));

test('any value can be kept, and comes back as the same object', async () => {
  const visitor = new Visitor(await sessionApp());
  const value = { callback() {}, url: new URL('http://shop.example/') };
  await visitor.set('value', value);
  expect((await visitor.attributes())!.value).toBe(value);
});

test('stopping ends the live sessions, with their events', async () => {
  const app = await sessionApp();
  await new Visitor(app).set('a', 1);
  await app.app.stop();
  expect(app.events).toEqual(['created', 'added a=1', 'destroyed [a]', 'removed a=1']);
});

describe('the sessions limit', () => {
  test('evicts the oldest session whose client never came back', async () => {
    const app = await sessionApp({ limits: { sessions: 3 } });
    const [regular, first, second, third] = [0, 1, 2, 3].map(() => new Visitor(app));
    await regular!.set('regular', 1);
    await first!.set('first', 1);
    await regular!.attributes();
    await second!.set('second', 1);
    await third!.set('third', 1);
    expect(app.destroyed()).toEqual(['destroyed [first]']);
    expect(await Promise.all([regular, first, second, third].map((one) => one!.attributes()))).toEqual([
      { regular: 1 },
      null,
      { second: 1 },
      { third: 1 },
    ]);
  });

  test('gives 503 when every client came back, until a session ends', async () => {
    const app = await sessionApp({ limits: { sessions: 1 } });
    const regular = new Visitor(app);
    await regular.set('a', 1);
    await regular.attributes();
    const refused = await app.run((req) => req.getSession());
    expect(refused).toMatchObject({ status: 503, text: expect.stringContaining('limits.sessions') });
    expect(refused.headers['set-cookie']).toBeUndefined();
    expect((await app.run(() => {})).status).toBe(200);
    await regular.use((session) => session.setMaxInactiveInterval(1));
    await until(async () => (await app.run((req) => req.getSession())).status === 200);
  });

  test('never evicts a session whose first request is still running', async () => {
    const app = await sessionApp({ limits: { sessions: 1 } });
    const slow = await new Visitor(app).begin();
    expect((await app.run((req) => req.getSession())).status).toBe(503);
    expect((await slow.finish((session) => session.setAttribute('a', 1))).status).toBe(200);
    expect((await app.run((req) => req.getSession())).status).toBe(200);
  });
});
