import { once } from 'node:events';
import { existsSync } from 'node:fs';
import http from 'node:http';
import { join } from 'node:path';
import { folderWith, send } from '../support/serve';
import { launch } from './support/program';

const PING = `servlet('/ping', (req, resp) => resp.getWriter().print('pong'));`;
const SMALL_HEAP = { runner: ['--max-old-space-size=256'] };

const open = (port: number, path: string, method = 'GET') =>
  new Promise<http.IncomingMessage>((resolve, reject) => {
    http.request({ host: '127.0.0.1', port, path, method, agent: false }, resolve).on('error', reject).end();
  });

const post = (type: string, body: string) => ({ method: 'POST', headers: { 'content-type': type }, body });

test('a rejection that nobody awaits is logged, and the process serves on', async () => {
  const program = launch(`${PING} servlet('/order', () => void Promise.reject(new Error('No mail'))); bootstrap();`);
  const port = await program.port();
  await send(port, '/order');
  await program.printed(/nobody awaited was rejected: No mail/);
  expect((await send(port, '/ping')).text).toBe('pong');
});

test("the program's own listeners for such errors take over", async () => {
  const program = launch(`${PING}
    process.on('uncaughtException', (error) => say('own ' + error.message));
    servlet('/throw', () => void setTimeout(() => { throw new Error('late'); }));
    bootstrap();`);
  const port = await program.port();
  await send(port, '/throw');
  await program.printed(/^own late/);
  expect((await send(port, '/ping')).text).toBe('pong');
});

test('a second application that fails to start still ends the program', async () => {
  const program = launch(`${PING} bootstrap().then(() => bootstrap({ webroot: '.' }));`);
  expect([await program.ended, program.output()]).toEqual([1, expect.stringContaining('UNKNOWN_OPTION')]);
});

describe('sessions in a file', () => {
  const source = (file: string, more = '') => `
    servlet('/count', (req, resp) => {
      const session = req.getSession();
      session.setAttribute('count', (session.getAttribute('count') ?? 0) + 1);
      resp.getWriter().print(session.getAttribute('count'));
    });
    servlet('/throw', () => void setTimeout(() => { throw new Error('A timer failed'); }));
    listener({ contextDestroyed: () => say('destroyed') });
    ${more}
    bootstrap({ session: { persistTo: ${JSON.stringify(file)} } });`;
  const SLOW_START = `
    class Slow extends HttpServlet { async init() { say('starting'); await released; } }
    WebServlet({ urlPatterns: '/slow', loadOnStartup: 1 })(Slow);
    setInterval(() => {}, 1000);`;

  async function crashedWithSession() {
    const file = join(folderWith(), 'sessions.jsonl');
    const program = launch(source(file));
    const port = await program.port();
    const cookie = (await send(port, '/count')).headers['set-cookie']![0]!.split(';')[0]!;
    const running = send(port, '/wait');
    await program.printed(/^waiting/);
    await send(port, '/throw');
    await program.printed(/Stopping on an uncaught exception/);
    program.child.kill('SIGUSR2');
    expect([(await running).text, await program.ended]).toEqual(['done', 1]);
    expect(program.output()).toMatch(/Uncaught exception: A timer failed[^]*destroyed/);
    const countAfterRestart = async () =>
      (await send(await launch(source(file)).port(), '/count', { headers: { cookie } })).text;
    return { file, countAfterRestart };
  }

  test('are saved after an uncaught exception, and removed from the disk once the next start is done', async () => {
    const { file, countAfterRestart } = await crashedWithSession();
    expect([await countAfterRestart(), existsSync(file)]).toEqual(['2', false]);
  });

  test.each(['SIGTERM', 'SIGKILL'] as const)('outlast a %s during the start', async (signal) => {
    const { file, countAfterRestart } = await crashedWithSession();
    const program = launch(source(file, SLOW_START));
    await program.printed(/^starting/);
    program.child.kill(signal);
    program.child.kill('SIGUSR2');
    expect(await program.ended).toBe(signal === 'SIGTERM' ? 0 : signal);
    expect(program.all(/^destroyed/)).toHaveLength(signal === 'SIGTERM' ? 1 : 0);
    expect(await countAfterRestart()).toBe('2');
  });
});

test('a stop ends event streams, and waits for ordinary requests and for streams that answer a POST', async () => {
  const program = launch(`
    servlet('/events', async (req, resp) => {
      resp.setContentType('text/event-stream');
      resp.flushBuffer();
      await (req.getMethod() === 'POST' ? released : require('node:events').once(req.signal, 'abort'));
      resp.getWriter().print('data: last\\n\\n');
    });
    bootstrap({ shutdownGraceMs: 600000 });`);
  const port = await program.port();
  const [endless, finite] = [await open(port, '/events'), await open(port, '/events', 'POST')];
  expect(endless.headers['x-accel-buffering']).toBe('no');
  const running = send(port, '/wait');
  await program.printed(/^waiting/);
  program.child.kill('SIGTERM');
  await once(endless.resume(), 'end');
  program.child.kill('SIGUSR2');
  expect([(await running).text, (await finite.toArray()).join(''), await program.ended]).toEqual([
    'done',
    'data: last\n\n',
    0,
  ]);
});

describe('with a heap of 256 MiB', () => {
  test('short values do not keep the bodies that they came from', async () => {
    const program = launch(
      `const kept = [];
      servlet('/form', (req) => void kept.push(req.getParameter('email')));
      servlet('/text', async (req) => req.getSession().setAttribute('head', (await req.text()).slice(0, 30)));
      bootstrap();`,
      SMALL_HEAP,
    );
    const port = await program.port();
    const sent = post('application/x-www-form-urlencoded', `email=somebody.else.example&text=${'x'.repeat(900_000)}`);
    for (const path of ['/form', '/text']) {
      for (let count = 0; count < 320; count++) expect((await send(port, path, sent)).status).toBe(200);
    }
  });

  test('dense JSON is served or refused, however much comes at once', async () => {
    const program = launch(
      `servlet('/json', async (req, resp) => {
        const list = await req.json();
        await released;
        resp.getWriter().print(list.length);
      });
      bootstrap();`,
      SMALL_HEAP,
    );
    const port = await program.port();
    const dense = post('application/json', JSON.stringify(Array(690_000).fill({})));
    const answers = Array.from({ length: 12 }, () => send(port, '/json', dense));
    expect(await Promise.race(answers)).toMatchObject({ status: 503, text: expect.stringContaining('memory') });
    program.child.kill('SIGUSR2');
    expect(new Set((await Promise.all(answers)).map(({ status }) => status))).toEqual(new Set([200, 503]));
    expect((await send(port, '/json', dense)).text).toBe('690000');
  });

  test('a loop that prints more than that without waiting reaches a client that reads late', async () => {
    const program = launch(
      `servlet('/report', (req, resp) => {
        for (let line = 0; line < 300000; line++) resp.getWriter().println(String(line).padEnd(999));
        say('printed');
      });
      bootstrap();`,
      SMALL_HEAP,
    );
    const report = await open(await program.port(), '/report');
    await program.printed(/^printed/);
    let [received, misplaced] = [0, 0];
    for await (const chunk of report as AsyncIterable<Buffer>) {
      const at = (1000 - (received % 1000)) % 1000;
      if (at + 6 < chunk.length && Number(chunk.toString('latin1', at, at + 6)) !== (received + at) / 1000) misplaced++;
      received += chunk.length;
    }
    expect([received, misplaced, report.complete]).toEqual([300_000_000, 0, true]);
  });
});
