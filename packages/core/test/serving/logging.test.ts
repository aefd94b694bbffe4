import { send } from '../support/serve';
import { launch } from './support/program';

const PROGRAM = `
servlet('/loaded', (req, resp) => {
  const modules = Object.keys(require.cache).filter((path) => /node_modules.(pino|proxy-addr)./.test(path));
  const builtIn = process.moduleLoadList.filter((name) => /^NativeModule (https|http2)$/.test(name));
  resp.getWriter().print(JSON.stringify([...modules, ...builtIn]));
});
servlet('/fail', (req, resp) => {
  resp.setHeader('X-Id', req.getRequestId());
  throw new Error(req.getParameter('why'), { cause: new Error('the cause') });
});
servlet('/log', (req) => req.getServletContext().getLogger().info({ url: 'u' }, 'Mine'));
`;

test('a start, a request and a refusal load neither pino nor the modules of unused options', async () => {
  const port = await launch(`${PROGRAM} bootstrap({ limits: { parameters: 1 } });`).port();
  expect((await send(port, '/log?a&b&c')).status).toBe(400);
  expect((await send(port, '/loaded')).text).toBe('[]');
  await send(port, '/log');
  expect((await send(port, '/loaded')).text).toContain('pino');
});

test("the start line cannot be told from pino's, and an error carries the request's id", async () => {
  const program = launch(`${PROGRAM} bootstrap();`);
  const port = await program.port();
  await send(port, '/log');
  const { headers } = await send(port, '/fail?why=a%0Ab');
  await program.printed(/Request failed.*\}$/);
  const [started, logged, failed] = program.entries();
  expect(Object.keys(started)).toEqual(Object.keys(logged));
  const url = `http://127.0.0.1:${port}`;
  expect(started).toEqual({ ...logged, time: expect.any(Number), url, msg: `Listening on ${url}` });
  expect(failed).toMatchObject({ level: 50, requestId: headers['x-id'], method: 'GET', uri: '/fail' });
  expect(failed.err.stack).toMatch(/^Error: a\nb[^]*the cause/);
});

test("development gets readable lines, which a client's text cannot forge", async () => {
  const program = launch(`${PROGRAM} bootstrap();`, { env: { NODE_ENV: 'development' } });
  const port = await program.port();
  const { headers } = await send(port, '/fail?why=x%0A00:00:00%20INFO%20%20forged%1B[2J');
  await program.printed(/the cause/);
  expect(program.all(/^\d\d:\d\d:\d\d (.*)$/)).toEqual([
    `INFO  Listening on http://127.0.0.1:${port}`,
    `ERROR Request failed: x\\n00:00:00 INFO  forged\\x1B[2J requestId=${headers['x-id']} method=GET uri=/fail`,
  ]);
  expect(program.output()).toMatch(/^ +at .*main\.js/m);
  expect(program.output()).not.toContain('\x1b');
});

test.each(['production', 'development'])('in %s, a closed output harms nothing', async (NODE_ENV) => {
  const program = launch(`${PROGRAM} bootstrap();`, { env: { NODE_ENV } });
  const port = await program.port();
  program.child.stdout.destroy();
  for (let count = 0; count < 3; count++) expect((await send(port, '/fail?why=x')).status).toBe(500);
  program.child.kill('SIGTERM');
  expect(await program.ended).toBe(0);
});

test('logger: false prints nothing, from start to signal', async () => {
  const program = launch(`bootstrap({ logger: false }).then(() => process.kill(process.pid, 'SIGTERM'));`);
  expect(await program.ended).toBe(0);
  expect(program.output()).toBe('');
});
