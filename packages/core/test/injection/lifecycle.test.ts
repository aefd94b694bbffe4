import { setImmediate as tick } from 'node:timers/promises';
import { HttpServlet, Inject, PostConstruct, PreDestroy, Service, WebServlet } from 'servletry';
import { failedStart, serve } from '../support/serve';

let events: string[];
beforeEach(() => void (events = []));

class Traced {
  @PostConstruct async open() {
    await tick();
    events.push(`open ${this.constructor.name}`);
  }
  @PreDestroy() async close() {
    await tick();
    events.push(`close ${this.constructor.name}`);
  }
}
@Service()
class Pool extends Traced {}
@Service()
class Orders extends Traced {
  @Inject() pool!: Pool;
}

@WebServlet('/')
class Shop extends HttpServlet {
  @Inject() orders!: Orders;
  @PostConstruct ready() {
    events.push(`ready with ${this.orders.constructor.name}`);
  }
  @PreDestroy gone() {
    events.push('gone');
  }
  override init() {
    events.push('init');
  }
  override doGet() {
    events.push('get');
  }
  override destroy() {
    events.push('destroy');
  }
}

test('objects start after what they need, and stop in reverse', async () => {
  const { app, request } = await serve({ components: [Shop, Orders, Pool] });
  await request('/');
  await app.stop();
  expect(events.join(', ')).toBe(
    'open Pool, open Orders, ready with Orders, init, get, destroy, gone, close Orders, close Pool',
  );
});

test('a servlet whose @PostConstruct throws never serves and gets no other call', async () => {
  @WebServlet('/')
  class Broken extends Shop {
    override ready() {
      throw new Error('no');
    }
  }
  const { app, request } = await serve({ components: [Broken, Orders, Pool] });
  expect((await request('/')).status).toBeGreaterThanOrEqual(500);
  await app.stop();
  expect(events).toEqual(['open Pool', 'open Orders', 'close Orders', 'close Pool']);
});

test('a service that fails stops start-up, and those that had started are released', async () => {
  const cause = new Error('disk full');
  @Service()
  class Broken extends Orders {
    override async open() {
      throw cause;
    }
  }
  const error = await failedStart({ components: [Broken, Pool] });
  expect(error.problems).toMatchObject([
    { code: 'PROVIDER_FAILED', message: expect.stringMatching(/Broken.*disk full/) },
  ]);
  expect(error.cause).toBe(cause);
  expect(events).toEqual(['open Pool', 'close Pool']);
});

test.each([
  ['rejects', () => Promise.reject(new Error('refused')), /factory of "db".*refused/],
  ['returns nothing', () => {}, /factory of "db".*returned undefined/],
])('a factory that %s stops start-up', async (_, useFactory, message) => {
  expect((await failedStart({ providers: [{ provide: 'db', useFactory }] })).message).toMatch(message);
});

test('superclasses start first and stop last, and a failing @PreDestroy stops no other', async () => {
  @Service()
  class Cache extends Traced {
    @PostConstruct warm() {
      events.push('warm');
    }
    @PreDestroy flush() {
      events.push('flush');
      throw new Error('lost');
    }
  }
  const { app, logged } = await serve({ components: [Cache] });
  await app.stop();
  expect(events).toEqual(['open Cache', 'warm', 'flush', 'close Cache']);
  expect(logged('error')).toEqual(['@PreDestroy Cache.flush failed']);
});

test("a factory's result has a lifecycle, and a ready value has none", async () => {
  const { app } = await serve({
    components: [Pool],
    providers: [
      { provide: Orders, useFactory: () => new Orders() },
      { provide: 'value', useValue: new Traced() },
      { provide: 'alias', useFactory: (value: Traced) => value, inject: ['value'] },
    ],
  });
  await app.stop();
  expect(events).toEqual(['open Pool', 'open Orders', 'close Orders', 'close Pool']);
});
