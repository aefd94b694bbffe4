import { setTimeout as sleep } from 'node:timers/promises';
import {
  IllegalArgumentException,
  IllegalStateException,
  Serializable,
  WebListener,
  type BootstrapOptions,
  type HttpSessionBindingEvent,
  type SessionOptions,
} from 'servletry';
import { getSessionNote, setSessionNote } from '../../../src/session/notes';
import { sessionStoreIsReady } from '../../../src/session/readiness';
import { until } from '../../support/serve';
import { sessionApp, Visitor } from './visitor';

const bindings: string[] = [];

@Serializable('contract.Ticket')
class Ticket {
  constructor(readonly code: string) {}
  valueBound(event: HttpSessionBindingEvent) {
    bindings.push(`bound ${this.code} as ${event.getName()}`);
  }
  valueUnbound(event: HttpSessionBindingEvent) {
    bindings.push(`unbound ${this.code} as ${event.getName()}`);
  }
  toString() {
    return this.code;
  }
}

/** What sessions promise wherever they are kept. `kept` gives the options for one fresh, empty application. */
export function describeSessionContract(kept: () => SessionOptions) {
  async function start(options: BootstrapOptions = {}) {
    bindings.length = 0;
    const app = await sessionApp({ ...options, session: { ...options.session, ...kept() } });
    return { app, visitor: new Visitor(app) };
  }

  test('each client has its own attributes, which last across requests', async () => {
    const { app, visitor } = await start();
    const other = new Visitor(app);
    await visitor.set('name', 'Zoë');
    await visitor.set('__proto__', 0);
    await other.set('name', '');
    expect(Object.entries((await visitor.attributes())!).sort()).toEqual([
      ['__proto__', 0],
      ['name', 'Zoë'],
    ]);
    expect(await other.attributes()).toEqual({ name: '' });
    await other.set('name', undefined);
    expect(await other.attributes()).toEqual({});
  });

  test('a session is new until its client comes back, and keeps its times', async () => {
    const { visitor } = await start();
    const before = Date.now();
    const [isNew, created] = await visitor.use((session) => [session.isNew(), session.getCreationTime()] as const);
    expect(isNew).toBe(true);
    expect(created).toBeGreaterThanOrEqual(before);
    await sleep(20);
    const second = Date.now();
    const accessed = await visitor.use((session) => {
      expect([session.isNew(), session.getCreationTime()]).toEqual([false, created]);
      return session.getLastAccessedTime();
    });
    expect(accessed).toBeLessThan(second);
    expect(await visitor.use((session) => session.getLastAccessedTime())).toBeGreaterThanOrEqual(second);
  });

  test('an id that the client made up is not adopted', async () => {
    const { app } = await start();
    const madeUp = 'A'.repeat(32);
    const visitor = new Visitor(app, madeUp);
    expect(await visitor.ask((req) => [req.getRequestedSessionId(), req.isRequestedSessionIdValid()])).toEqual([
      madeUp,
      false,
    ]);
    await visitor.set('a', 1);
    expect(visitor.id).not.toBe(madeUp);
  });

  test('among several session cookies, the live one counts', async () => {
    const { app, visitor } = await start();
    await visitor.set('a', 'mine');
    const cookie = `JSESSIONID=${'B'.repeat(32)}; x; JSESSIONID=${visitor.id}; JSESSIONID=odd`;
    const answer = await app.run(
      (req, resp) => resp.getWriter().print(`${req.getRequestedSessionId()} ${req.getSession().getAttribute('a')}`),
      { headers: { cookie } },
    );
    expect(answer.text).toBe(`${visitor.id} mine`);
  });

  test('an object that is changed in place stays changed', async () => {
    const { visitor } = await start();
    await visitor.use((session) => {
      const cart = new Map<string, number>();
      session.setAttribute('cart', cart);
      cart.set('tea', 1);
    });
    await visitor.ask(async (req, resp) => {
      const cart = req.getSession().getAttribute<Map<string, number>>('cart')!;
      cart.set('milk', 2);
      resp.flushBuffer();
      await sleep(20);
      cart.set('jam', 3);
    });
    expect([...(await visitor.attributes())!.cart.keys()]).toEqual(['tea', 'milk', 'jam']);
  });

  test('overlapping requests share one session and lose no write', async () => {
    const { visitor } = await start();
    await visitor.use((session) => session.setAttribute('seen', []));
    await Promise.all(
      Array.from({ length: 30 }, (_, n) =>
        visitor.use(async (session) => {
          const seen = session.getAttribute<number[]>('seen')!;
          await sleep(n % 7);
          seen.push(n);
          session.setAttribute(`own${n}`, n);
          session.setAttribute('count', (session.getAttribute<number>('count') ?? 0) + 1);
        }),
      ),
    );
    const attributes = (await visitor.attributes())!;
    expect([attributes.count, new Set(attributes.seen).size, Object.keys(attributes).length]).toEqual([30, 30, 32]);
  });

  test('a slower request cannot bring an invalidated session back', async () => {
    const { app, visitor } = await start();
    await visitor.set('user', 'ann');
    const slow = await visitor.begin((session) => session.setAttribute('draft', 1));
    await visitor.use((session) => session.invalidate());
    const answer = await slow.finish((session, req) => {
      expect(() => session.setAttribute('late', 1)).toThrow(IllegalStateException);
      expect(req.getSession(false)).toBeNull();
    });
    expect(answer.status).toBe(200);
    expect(await visitor.attributes()).toBeNull();
    expect(app.destroyed()).toEqual(['destroyed [draft,user]']);
  });

  test('a session made after an invalidation replaces it', async () => {
    const { app, visitor } = await start();
    await visitor.set('old', 1);
    const before = visitor.at(app);
    await visitor.ask((req) => {
      req.getSession().invalidate();
      req.getSession().setAttribute('new', 2);
    });
    expect([await before.attributes(), await visitor.attributes()]).toEqual([null, { new: 2 }]);
  });

  test('changeSessionId retires the old id, and a request under way keeps its write', async () => {
    const { app, visitor } = await start();
    await visitor.set('a', 1);
    const before = visitor.at(app);
    const slow = await before.begin();
    expect(await visitor.ask((req) => req.changeSessionId())).toBe(visitor.id);
    expect(await before.attributes()).toBeNull();
    await slow.finish((session) => session.setAttribute('b', 2));
    expect([await before.attributes(), await visitor.attributes()]).toEqual([null, { a: 1, b: 2 }]);
    expect(app.events).toContain(`id changed ${before.id} ${visitor.id}`);
  });

  test('a request under a retired id learns nothing of what came after, and gets no id of that session', async () => {
    const { app, visitor } = await start();
    await visitor.set('a', 1);
    const stranger = visitor.at(app);
    const oldId = stranger.id;
    const slow = await stranger.begin();
    await visitor.ask((req) => (req.changeSessionId(), req.getSession().setAttribute('user', 'ann')));
    let seen: unknown;
    await slow.finish((_held, req) => {
      const session = req.getSession();
      seen = [session.getId(), session.getAttributeNames(), session.getAttribute('user'), session.getAttribute('a')];
      session.setAttribute('b', 2);
      req.changeSessionId();
      session.setAttribute('user', 'eve');
    });
    expect(seen).toEqual([oldId, ['a'], null, 1]);
    expect(await stranger.attributes()).toEqual({ user: 'eve' });
    expect(await visitor.attributes()).toEqual({ a: 1, b: 2, user: 'ann' });
  });

  test('a change in place from afterCompletion is kept', async () => {
    const { visitor } = await start();
    await visitor.set('cart', []);
    await visitor.ask((req, resp) => {
      const cart = req.getSession().getAttribute<string[]>('cart')!;
      resp.afterCompletion(async () => cart.push(await Promise.resolve('tea')));
    });
    await until(async () => (await visitor.attributes())!.cart.length === 1);
  });

  test('the id cannot change once the new cookie could not be sent', async () => {
    const { visitor } = await start();
    await visitor.set('a', 1);
    await visitor.ask((req, resp) => {
      resp.flushBuffer();
      expect(() => req.changeSessionId()).toThrow(/committed/);
    });
    expect(await visitor.attributes()).toEqual({ a: 1 });
  });

  test('binding and attribute events follow a value across requests', async () => {
    const { app, visitor } = await start();
    await visitor.set('t', new Ticket('one'));
    await visitor.use((session) => session.setAttribute('t', session.getAttribute('t')));
    await visitor.set('t', new Ticket('two'));
    await visitor.use((session) => session.removeAttribute('t'));
    expect(bindings).toEqual(['bound one as t', 'bound two as t', 'unbound one as t', 'unbound two as t']);
    expect(app.events).toEqual(['created', 'added t=one', 'replaced t=one', 'replaced t=one', 'removed t=two']);
  });

  test('expiry fires its events with no request arriving', async () => {
    const { app, visitor } = await start();
    const lasting = new Visitor(app);
    await lasting.use((session) => session.setMaxInactiveInterval(1));
    await lasting.use((session) => session.setMaxInactiveInterval(0));
    await visitor.set('t', new Ticket('one'));
    await visitor.use((session) => session.setMaxInactiveInterval(1));
    await until(() => bindings.length === 2);
    expect(app.events.slice(-2)).toEqual(['destroyed [t]', 'removed t=one']);
    expect([await visitor.attributes(), await lasting.attributes()]).toEqual([null, {}]);
  });

  test('a session outlives its timeout while it is used, and while requests carry its cookie', async () => {
    const { app, visitor } = await start({ session: { timeoutSeconds: 2 } });
    const browsing = new Visitor(app);
    await Promise.all([visitor.set('a', 1), browsing.set('b', 2)]);
    const slow = await visitor.begin();
    for (const end = Date.now() + 2600; Date.now() < end; await sleep(100)) await browsing.ask(() => {});
    await slow.finish((session) => session.setAttribute('c', 3));
    expect([await visitor.attributes(), await browsing.attributes()]).toEqual([{ a: 1, c: 3 }, { b: 2 }]);
  });

  test('a listener that throws or rejects is logged, and stops nothing', async () => {
    @WebListener()
    class Faulty {
      sessionCreated() {
        throw new Error('thrown');
      }
      async sessionDestroyed() {
        throw new Error('rejected');
      }
    }
    const { app, visitor } = await start({ components: [Faulty] });
    await visitor.use((session) => session.invalidate());
    expect(app.events).toEqual(['created', 'destroyed []']);
    expect(app.logged('error')).toEqual(['Faulty.sessionCreated failed', 'Faulty.sessionDestroyed failed']);
  });

  test('an accessor reaches the session outside a request, until its id changes', async () => {
    const { visitor } = await start();
    const accessor = await visitor.use((session) => session.getAccessor());
    await accessor.access((session) => session.setAttribute('report', 'ready'));
    expect(await visitor.attributes()).toEqual({ report: 'ready' });
    await visitor.ask((req) => req.changeSessionId());
    await expect(accessor.access(() => {})).rejects.toThrow(IllegalStateException);
  });

  test('a session kept beyond its request can still be changed and invalidated', async () => {
    const { visitor } = await start();
    const session = await visitor.use((current) => current);
    session.setAttribute('a', 1);
    await until(async () => (await visitor.attributes())!.a === 1);
    session.invalidate();
    await until(async () => (await visitor.attributes()) === null);
  });

  test('notes last like attributes, but nobody else sees them', async () => {
    const { app, visitor } = await start();
    await visitor.use((session) => setSessionNote(session, 'user', { name: 'ann' }));
    expect(await visitor.use((session) => getSessionNote(session, 'user'))).toEqual({ name: 'ann' });
    expect([await visitor.attributes(), app.events]).toEqual([{}, ['created']]);
    await visitor.use((session) => setSessionNote(session, 'user', null));
    expect(await visitor.use((session) => getSessionNote(session, 'user'))).toBeNull();
  });

  test('a name that is no string, and a timeout that is no number, are refused', async () => {
    const { visitor } = await start();
    await expect(visitor.set(null as never, 1)).rejects.toThrow(IllegalArgumentException);
    await expect(visitor.use((session) => session.setMaxInactiveInterval(NaN))).rejects.toThrow(
      IllegalArgumentException,
    );
  });

  test('the store is ready while the application runs', async () => {
    const { app } = (await start()).app;
    expect(await sessionStoreIsReady(app.servletContext)).toBe(true);
    await app.stop();
    expect(await sessionStoreIsReady(app.servletContext)).toBe(false);
  });
}
