import { defer } from '../../core/test/support/serve';
import { startMariaDb, startPostgres } from '../../tooling/test-support/database-servers';
import { converse } from './support/conversation.cjs';
import { fixture, port, PORT_TIMEOUT_MS } from './support/port';

jest.setTimeout(PORT_TIMEOUT_MS);

const first = { id: 1, fullName: 'One', since: '2020-01-31', note: 'not stored', tags: [{ word: 'new' }] };
const [cheap, dear] = [
  { id: 1, amount: 1.1 },
  { id: 2, amount: 20.25 },
];

/** Each request with the status and the body that JPA and JAX-RS specify. */
const STEPS: [string, number, unknown?][] = [
  ['GET /hello.txt', 200, ['Hello', '']],
  [
    'POST /customers {"fullName":"One","since":"2020-01-31","purchases":[{"amount":1.10},{"amount":20.25}],"tags":[{"word":"new"}]}',
    200,
    1,
  ],
  ['POST /customers {"fullName":"Two 100%","level":"GOLD","purchases":[{"amount":5}]}', 200, 2],
  ['POST /customers {"fullName":"Rolled back","purchases":[{},{},{}]}', 500],
  ['GET /customers/1', 200, { ...first, level: 'BASIC', purchases: [cheap, dear] }],
  ['GET /customers/3', 404],
  ['GET /customers?level=GOLD&part=o', 200, [['Two 100%'], 2, false, 2]],
  ['GET /customers?level=BASIC&part=%25', 200, [['One'], 1, false, 2]],
  ['GET /customers/spent?name=One', 200, [21.35, 'One']],
  ['GET /customers/plain?name=One', 200, [2, 1, '2020-02-01', 2, '{"count":1,"n":[1,{"a":"2"}]}']],
  ['POST /customers/promote ids=1&ids=2', 200, 2],
  ['GET /customers?level=GOLD&part=One', 200, [['Two 100%', 'One'], 1, true, 2]],
  ['POST /customers/1/refund', 200, ['']],
  ['GET /customers/1', 200, { ...first, level: 'GOLD', purchases: [dear] }],
  ['DELETE /customers/1', 200, 1],
  ['POST /tags {"word":"old"}', 201],
  ['POST /tags {"word":"too long"}', 400],
  ['GET /tags', 200, [{ word: 'old' }, { word: 'new' }]],
  ['GET /tags?from=b&skip=1', 200, [{ word: 'new' }]],
];

test('entities, repositories, queries and a resource work on each database', async () => {
  const app = await port(fixture('orders'));
  expect(app.listed()).toEqual([
    'src/main/java/org/orders/CustomerApi.java:78: JPA saved this change of an entity by itself, and TypeORM does not',
    'src/main/resources/application.properties: Hibernate\'s "update" now only makes the tables of an empty database',
  ]);
  await app.build();

  for (const startServer of [null, startPostgres, startMariaDb]) {
    const server = await startServer?.();
    defer(() => server?.stop());
    const { url, isUp, program } = await app.start({ DATABASE_URL: server?.url });
    await isUp();

    const answers: { request: string; status: number; body?: unknown }[] = await converse(
      url,
      STEPS.map(([request]) => request),
    );

    expect(
      answers.map(({ request, status, body }) => [request, status, ...(body === undefined ? [] : [body])]),
    ).toEqual(STEPS);
    await program.stop();
  }
});
