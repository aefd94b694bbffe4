import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startMariaDb } from '../../tooling/test-support/database-servers';
import { defer } from '../../core/test/support/serve';
import { converse } from './support/conversation.cjs';
import { fixture, port, PORT_TIMEOUT_MS } from './support/port';

// Each fixture's answers.json is what Tomcat gave for the Java project: see support/record.mjs.

jest.setTimeout(PORT_TIMEOUT_MS);

async function expectSameAnswers(name: string, env?: NodeJS.ProcessEnv) {
  const recorded: { request: string }[] = JSON.parse(readFileSync(join(fixture(name), 'answers.json'), 'utf8'));
  const app = await port(fixture(name));
  expect(app.listed()).toEqual([]);
  await app.build();
  const { url, isUp } = await app.start(env);
  await isUp();

  const answers = await converse(
    url,
    recorded.map(({ request }) => request),
  );

  expect(JSON.parse(JSON.stringify(answers))).toEqual(recorded);
  return app;
}

test("Java's numbers, texts, classes, errors, collections, waiting, Lombok and files give Java's results", async () => {
  const app = await expectSameAnswers('language');

  expect(app.read('src/sample/shapes/Square.ts')).toBe(`import { Shape } from './Shape';

export class Square extends Shape {
  private readonly side: number = 0;
  // A second field, beside that of the superclass.
  private labelOfSquare: string = 'square';

  constructor(side: number) {
    super();
    this.side = side;
  }

  override area(): number {
    return Math.imul(this.side, this.side);
  }

  name(): string {
    return this.labelOfSquare + '/' + this.label();
  }
}
`);
});

test('a servlet, JSP and JDBC application answers as on Tomcat, from the database that DATABASE_URL names', async () => {
  const app = await expectSameAnswers('library', { DATABASE_URL: 'sqlite::memory:' });

  for (const [copy, original] of [
    ['web/WEB-INF/list.jsp', 'WebContent/WEB-INF/list.jsp'],
    ['web/WEB-INF/web.xml', 'WebContent/WEB-INF/web.xml'],
    ['resources/db.properties', 'src/db.properties'],
  ])
    expect(app.read(copy!)).toBe(readFileSync(join(fixture('library'), original!), 'utf8'));
});

test('a Spring MVC application with XML beans answers as on Tomcat, on MariaDB', async () => {
  const server = await startMariaDb();
  defer(() => server.stop());

  await expectSameAnswers('staff', { DATABASE_URL: server.url });
});
