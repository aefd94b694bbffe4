import { HttpServlet, Inject, PostConstruct, Resource, Service, WebListener, WebServlet } from 'servletry';
import { failedStart } from '../support/serve';

async function problemOf(options: any) {
  const { problems } = await failedStart(options);
  expect(problems).toHaveLength(1);
  return `${problems[0]!.code} ${problems[0]!.message} ${problems[0]!.remedy}`;
}

test('a missing provider shows the path from a lazy servlet, before anything is made', async () => {
  const made = jest.fn();
  @Service()
  class Orders {
    @Resource('jdbc/shop') pool = made();
  }
  @WebServlet('/')
  class Shop extends HttpServlet {
    @Inject() orders!: Orders;
  }
  const providers = [{ provide: 'jdbc/shops', useFactory: made }];
  expect(await problemOf({ components: [Orders, Shop], providers })).toMatch(
    /^MISSING_PROVIDER .*Orders.pool needs: Shop -> Orders -> "jdbc\/shop".*Did you mean "jdbc\/shops"/,
  );
  expect(made).not.toHaveBeenCalled();
  expect(await problemOf({ components: [Shop] })).toMatch(/Shop -> Orders.*add it to "components"/);
});

test('a servlet that code registers is checked too', async () => {
  class Late extends HttpServlet {
    @Resource('x') x: unknown;
  }
  @WebListener
  class Registrar {
    contextInitialized(event: any) {
      event.getServletContext().addServlet('late', Late).addMapping('/late');
    }
  }
  expect(await problemOf({ components: [Registrar] })).toMatch(/Late -> "x"/);
});

test('a cycle shows its path, through factories too', async () => {
  @Service()
  class A {
    @Inject(() => B) b: unknown;
  }
  @Service()
  class B {
    constructor(@Inject('c') readonly c: unknown) {}
  }
  const providers = [{ provide: 'c', useFactory: (a: A) => a, inject: [A] }];
  expect(await problemOf({ components: [A, B], providers })).toMatch(/^INJECTION_CYCLE .*"c" -> A -> B -> "c"/);
});

test("a cycle through the fields of a factory's result is found when it is made", async () => {
  class Loop {
    @Inject('loop') self: unknown;
  }
  const providers = [{ provide: 'loop', useFactory: () => new Loop() }];
  expect(await problemOf({ providers })).toMatch(/^INJECTION_CYCLE .*"loop" -> "loop"/);
});

test('two services under one superclass or one name are refused', async () => {
  class Store {}
  @Service('store')
  class Sql extends Store {}
  @Service('store')
  class Memory extends Store {}
  const providers = [{ provide: 'user', useFactory: (store: Store) => store, inject: [Store] }];
  expect((await failedStart({ components: [Sql, Memory], providers })).problems).toMatchObject([
    { code: 'DUPLICATE_NAME' },
    { code: 'AMBIGUOUS_PROVIDER', message: expect.stringContaining('Sql and Memory') },
  ]);
});

interface Clock {
  now(): number;
}
class ByInterface {
  @Inject() clock!: Clock;
}
class ByUndefined {
  @Inject(undefined) lost: unknown;
}
class OnStatic {
  @Inject('x') static x: unknown;
}
class HidesMethod extends HttpServlet {
  @Inject('x') override service: any = undefined;
}
class Undecorated {
  constructor(readonly clock: Clock) {}
}
class Heir extends Undecorated {}
class HookOnField {
  @PostConstruct open = () => {};
}

test.each([
  [ByInterface, /^UNKNOWN_INJECTION_TYPE .*ByInterface.clock.*@Inject\(TheClass\)/],
  [ByUndefined, /ByUndefined.lost is undefined.*import cycle/],
  [OnStatic, /OnStatic.x cannot inject/],
  [HidesMethod, /HidesMethod.service would replace the method/],
  [Undecorated, /parameter 1 of the constructor of Undecorated.*no type metadata/],
  [Heir, /constructor of Heir \(inherited from Undecorated\)/],
  [HookOnField, /HookOnField.open, which is not an instance method/],
])('%p is refused with a remedy', async (useClass, message) => {
  expect(await problemOf({ providers: [{ provide: 'it', useClass }] })).toMatch(message);
});

test.each([
  [ByInterface, /providers\[0\] is ByInterface/],
  [{ useValue: 1 }, /has no "provide"/],
  [{ provide: 1, useValue: 1 }, /"provide" of providers\[0\] is 1/],
  [{ provide: 'a', useValue: undefined }, /nothing to provide/],
  [{ provide: 'a', useValue: 1, useClass: Heir }, /useValue and useClass/],
  [{ provide: 'a', usevalue: 1 }, /Did you mean "useValue"/],
  [{ provide: 'a', useValue: 1, inject: [] }, /no "useFactory"/],
  [{ provide: 'a', useFactory: (b: unknown) => b }, /more parameters than "inject"/],
])('the provider %p is refused', async (provider, message) => {
  expect(await problemOf({ providers: [provider] })).toMatch(message);
});
