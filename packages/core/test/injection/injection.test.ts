import { EventEmitter } from 'node:events';
import {
  Autowired,
  HttpFilter,
  HttpServlet,
  Inject,
  Resource,
  Service,
  ServletContext,
  WebFilter,
  WebListener,
  WebServlet,
  type BootstrapOptions,
  type Class,
  type ServletContextEvent,
} from 'servletry';
import { serve } from '../support/serve';

@Service()
class Prices {}

/** Starts an application in which `type` is a service, and gives its instance. */
async function instanceOf<T extends object>(type: Class<T>, options: BootstrapOptions = {}) {
  let instance!: T;
  const probe = { provide: 'probe', useFactory: (found: T) => (instance = found), inject: [type] };
  const providers = [...(options.providers ?? []), { provide: type, useClass: type }, probe];
  const { app } = await serve({ components: [Prices], ...options, providers });
  return Object.assign(instance, { app });
}

test('servlets, filters and listeners share one instance of a service', async () => {
  const seen: unknown[] = [];
  @WebServlet('/')
  class Shop extends HttpServlet {
    constructor(private readonly prices: Prices) {
      super();
    }
    override doGet() {
      seen.push(this.prices);
    }
  }
  @WebFilter('/*')
  class Audit extends HttpFilter {
    @Autowired prices!: Prices;
    override init() {
      seen.push(this.prices);
    }
  }
  @WebListener
  class Warmer {
    @Inject(Prices) prices: unknown;
    contextInitialized() {
      seen.push(this.prices);
    }
  }
  const { request } = await serve({ components: [Shop, Audit, Warmer, Prices] });
  await request('/');
  expect(seen).toHaveLength(3);
  expect(new Set(seen).size).toBe(1);
  expect(seen[0]).toBeInstanceOf(Prices);
});

test('two applications share no service', async () => {
  class User {
    @Inject() prices!: Prices;
  }
  expect((await instanceOf(User)).prices).not.toBe((await instanceOf(User)).prices);
});

test('values, classes and async factories are provided by name, symbol and class', async () => {
  const CLOCK = Symbol('clock');
  abstract class Mailer {}
  class SmtpMailer extends Mailer {}
  class User {
    @Resource('java:comp/env/jdbc/shop') pool: unknown;
    @Resource({ name: 'url' }) url: unknown;
    @Resource zero: unknown;
    @Inject(CLOCK) clock: unknown;
    @Inject() mailer!: Mailer;
    @Inject(ServletContext) context: unknown;
  }
  const promise = Promise.resolve(1);
  const user = await instanceOf(User, {
    providers: [
      { provide: 'jdbc/shop', useFactory: async (url: string) => `pool of ${url}`, inject: ['url'] },
      { provide: 'url', useValue: 'db' },
      { provide: 'zero', useValue: 0 },
      { provide: CLOCK, useValue: promise },
      { provide: Mailer, useClass: SmtpMailer },
    ],
  });
  expect(user).toMatchObject({ pool: 'pool of db', url: 'db', zero: 0, mailer: expect.any(SmtpMailer) });
  expect(user.clock).toBe(promise);
  expect(user.context).toBe(user.app.servletContext);
});

test('the last provider wins, and what it replaces is never made or checked', async () => {
  @Service('db')
  class Database {
    @Resource('missing') url: unknown;
  }
  class User {
    @Inject() byClass!: Database;
    @Resource('db') byName: unknown;
  }
  const useFactory = jest.fn();
  const providers = [
    { provide: Database, useFactory },
    { provide: Database, useValue: 'fake' },
  ];
  expect(await instanceOf(User, { components: [Database], providers })).toMatchObject({
    byClass: 'fake',
    byName: 'fake',
  });
  expect(useFactory).not.toHaveBeenCalled();
});

test('a superclass finds its only service, and an arrow function a class defined later', async () => {
  abstract class Repository {}
  class User {
    @Inject() byBase!: Repository;
    @Inject(() => SqlRepository) byArrow: unknown;
  }
  @Service
  class SqlRepository extends Repository {}
  const user = await instanceOf(User, { components: [SqlRepository] });
  expect(user.byBase).toBeInstanceOf(SqlRepository);
  expect(user.byArrow).toBe(user.byBase);
});

test('setters and inherited fields are injected, and a subclass may ask for something else', async () => {
  class Base {
    @Inject() prices!: Prices;
    @Resource('a') label: unknown;
  }
  class User extends Base {
    @Resource('b') override label: unknown = 'initial';
    calls: unknown[] = [];
    @Autowired setPrices(prices: Prices) {
      this.calls.push(prices);
    }
    @Resource() setB(value: string) {
      this.calls.push(value);
    }
  }
  const user = await instanceOf(User, { providers: [{ provide: 'b', useValue: 'B' }] });
  expect(user).toMatchObject({ prices: expect.any(Prices), label: 'B', calls: [expect.any(Prices), 'B'] });
});

test('a constructor is inherited, unless the subclass has its own', async () => {
  class Base {
    constructor(
      @Inject(Prices) readonly prices: unknown,
      readonly limit = 10,
    ) {}
  }
  class Heir extends Base {}
  class Independent extends Base {
    constructor() {
      super('mine');
    }
  }
  class Bus extends EventEmitter {}
  expect(await instanceOf(Heir)).toMatchObject({ prices: expect.any(Prices), limit: 10 });
  expect((await instanceOf(Independent, { components: [] })).prices).toBe('mine');
  expect(await instanceOf(Bus)).toBeInstanceOf(Bus);
});

test('objects that the application makes or registers itself are injected', async () => {
  class Made extends HttpFilter {
    @Inject() prices!: Prices;
  }
  class Added extends HttpServlet {
    @Inject() prices!: Prices;
  }
  let created: unknown;
  @WebListener
  class Registrar {
    contextInitialized(event: ServletContextEvent) {
      created = event.getServletContext().createServlet(Added).prices;
    }
  }
  const made = new Made();
  await serve({ components: [Prices, Registrar], filters: [made] });
  expect(made.prices).toBeInstanceOf(Prices);
  expect(created).toBe(made.prices);
});
