import { rmSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { deploy } from 'servletry';
import { RedisSessionStore } from 'servletry/redis';
import { startRedis, type RedisServer } from '../../../redis/test/support/redis-server';
import { failedStart, send, serve, until } from '../support/serve';
import { busyClients } from './support/busy-clients';
import { launch, type Launch } from './support/program';
import { connectHttp2, tls } from './support/secure';

jest.setTimeout(120_000);

let redis: RedisServer;
beforeAll(async () => void (redis = await startRedis()));
afterAll(() => redis.stop());

const SETUP = `
const cluster = require('node:cluster');
const { existsSync } = require('node:fs');
const { RedisSessionStore } = require('servletry/redis');
const store = new RedisSessionStore({ url: process.env.REDIS_URL, timeoutMs: 20000 });
const options = { workers: 2, session: { store }, shutdownGraceMs: 600000 };
listener({
  contextInitialized() {
    if (existsSync('broken') || process.env.BROKEN === String(cluster.worker.id)) throw new Error('no database');
    say('started ' + process.pid);
  },
  contextDestroyed: () => say('destroyed ' + process.pid),
});
servlet('/count', (req, resp) => {
  const session = req.getSession();
  session.setAttribute('count', (session.getAttribute('count') ?? 0) + 1);
  resp.getWriter().print(process.pid + ' ' + session.getAttribute('count'));
});
`;

function launchWorkers(source = 'bootstrap(options);', options: Launch = {}) {
  const program = launch(SETUP + source, { ...options, env: { REDIS_URL: redis.url, ...options.env } });
  const pids = (word: string) => program.all(new RegExp(`^${word} (\\d+)`)).map(Number);
  /** The exit code, after checking that each worker that started has been destroyed. */
  const endedCleanly = async () => {
    const code = await program.ended;
    expect(pids('destroyed').sort()).toEqual(pids('started').sort());
    return code;
  };
  return { ...program, pids, endedCleanly };
}

/** Two workers, each in the middle of a request. */
async function busyWorkers(source?: string) {
  const program = launchWorkers(source);
  const port = await program.port();
  const answers: Promise<any>[] = [];
  while (new Set(program.pids('waiting')).size < 2) {
    answers.push(send(port, '/wait').catch((error) => error));
    await program.printed(/^waiting/, answers.length);
  }
  const release = () => program.pids('started').forEach((pid) => process.kill(pid, 'SIGUSR2'));
  const outcomes = async () => [...new Set((await Promise.all(answers)).map(({ text, code }) => text ?? code))];
  return { ...program, port, release, outcomes };
}

/** The processes that answer some requests in one session, whose count must never skip. */
async function answeringPids(port: number, requests = 8) {
  const pids = new Set<number>();
  let cookie = '';
  for (let count = 1; count <= requests; count++) {
    const { text, headers } = await send(port, '/count', { headers: { cookie } });
    cookie ||= headers['set-cookie']![0]!.split(';')[0]!;
    expect(text).toMatch(new RegExp(`^\\d+ ${count}$`));
    pids.add(parseInt(text));
  }
  return [...pids].sort();
}

describe('serving', () => {
  test.each<[string, Launch]>([
    ['node', {}],
    ['ts-node', { file: 'main.ts', runner: [require.resolve('ts-node/dist/bin.js'), '--transpileOnly'] }],
    ['tsx', { file: 'main.ts', runner: [require.resolve('tsx/cli')] }],
  ])('under %s, workers share a free port and their sessions, and SIGTERM stops them', async (_name, options) => {
    const typed = options.file ? 'const typed: number = 1;' : '';
    const files = { 'tsconfig.json': '{ "compilerOptions": { "target": "ES2022", "module": "Node16" } }' };
    const program = launchWorkers(`${typed} bootstrap(options);`, { ...options, files });
    expect(await answeringPids(await program.port())).toEqual(program.pids('started').sort());
    expect(program.pids('started')).toHaveLength(2);
    const [listening, ...others] = program.entries();
    expect([listening.workers, others]).toEqual([2, []]);
    process.kill(listening.pid, 'SIGTERM');
    expect(await program.endedCleanly()).toBe(0);
  });

  test("'auto' is one for each core, and they speak HTTP/2", async () => {
    const program = launchWorkers(
      `bootstrap({ ...options, workers: 'auto', http2: true, tls: ${JSON.stringify(tls)} });`,
    );
    const { request } = await connectHttp2(await program.port());
    expect(program.pids('started')).toHaveLength(availableParallelism());
    expect((await request('/count')).status).toBe(200);
  });

  test('dead workers are replaced on the same port, ever more slowly while they fail to start', async () => {
    const program = launchWorkers();
    const port = await program.port();
    writeFileSync(join(program.cwd, 'broken'), '');
    process.kill(program.pids('started')[0]!, 'SIGKILL');
    expect(await program.printed(/replaced in (\d+) ms/, 3)).toEqual(['100', '200', '400']);
    expect(program.entries()[2].err.message).toContain('no database');
    expect(await answeringPids(port)).toEqual([program.pids('started')[1]]);

    process.kill(program.pids('started')[1]!, 'SIGKILL');
    await program.printed(/ended on SIGKILL/, 2);
    rmSync(join(program.cwd, 'broken'));
    await until(() => send(port, '/count').catch(() => false));
    await program.printed(/^started/, 4);
    await until(async () => (await answeringPids(port)).length === 2);
  });
});

describe('stopping', () => {
  test.each(['the primary process', 'the whole group'])('a signal to %s lets all requests finish', async (whom) => {
    const program = await busyWorkers(`process.on('SIGINT', () => say('heard ' + process.pid)); bootstrap(options);`);
    if (whom === 'the whole group') program.signalGroup('SIGINT');
    else program.child.kill('SIGINT');
    await program.printed(/Stopping on SIGINT/, 2);
    program.release();
    expect([await program.outcomes(), await program.endedCleanly()]).toEqual([['done'], 0]);
    expect(new Set(program.pids('heard')).size).toBe(3);
    expect(program.output()).not.toContain('replaced');
  });

  test('busy keep-alive clients lose no request: each is answered or finds the port closed', async () => {
    const program = launchWorkers(`servlet('/', (req, resp) => resp.getWriter().print('ok')); bootstrap(options);`);
    const clients = await busyClients(await program.port(), '/');
    program.child.kill('SIGTERM');
    expect([(await clients.ended).errors, await program.endedCleanly()]).toEqual([['ECONNREFUSED'], 0]);
  });

  test('SIGTERM to one worker stops it gracefully, and it is replaced', async () => {
    const program = launchWorkers();
    const port = await program.port();
    const [first] = program.pids('started');
    process.kill(first!, 'SIGTERM');
    await program.printed(/^started/, 3);
    expect(program.pids('destroyed')).toEqual([first]);
    await until(async () => (await answeringPids(port)).length === 2);
  });

  test('a second signal ends the grace in every worker', async () => {
    const program = await busyWorkers();
    program.child.kill('SIGTERM');
    await program.printed(/Stopping on SIGTERM/, 2);
    await sleep(300);
    program.child.kill('SIGTERM');
    expect([await program.outcomes(), await program.endedCleanly()]).toEqual([['ECONNRESET'], 0]);
  });

  test('workers whose primary process is killed finish their requests, and end', async () => {
    const program = await busyWorkers();
    program.child.kill('SIGKILL');
    await program.printed(/Stopping on the end of the primary/, 2);
    program.release();
    expect([await program.outcomes(), await program.endedCleanly()]).toEqual([['done'], 'SIGKILL']);
  });

  test('stop() in the primary process resolves when all workers have ended', async () => {
    const program = launchWorkers(`
      if (cluster.isWorker) setInterval(() => {}, 1000);
      bootstrap(options).then(async (app) => {
        if (cluster.isWorker) return;
        try { app.servletContext } catch (error) { say(error.message) }
        await app.stop();
        say('left ' + Object.keys(cluster.workers).length + ' ' + process.listenerCount('SIGTERM'));
      });`);
    expect(await program.endedCleanly()).toBe(0);
    expect(program.output()).toMatch(/only a worker has app.servletContext[^]*destroyed[^]*destroyed.*\nleft 0 0\n$/);
  });

  test('stop() in a worker stops them all', async () => {
    const program = launchWorkers(`
      servlet('/stop', () => void starting.then((app) => app.stop()).then(() => setTimeout(say, 50, 'went on')));
      const starting = bootstrap(options);`);
    expect((await send(await program.port(), '/stop')).status).toBe(200);
    expect(await program.endedCleanly()).toBe(0);
    expect([program.pids('started').length, program.all(/^went on/).length]).toEqual([2, 1]);
  });

  test('a signal during the start leaves no worker behind', async () => {
    const program = launchWorkers(`
      // Not process.ppid: for a worker that has lost its primary, that is some other process.
      if (cluster.isWorker) process.kill(Number(process.env.PRIMARY), 'SIGTERM');
      else process.env.PRIMARY = process.pid;
      bootstrap(options);`);
    expect([await program.endedCleanly(), program.pids('started').length]).toEqual([0, 1]);
    expect(program.output()).not.toContain('Listening');
  });

  test('a worker that is stuck is killed', async () => {
    const program = launchWorkers(`
      servlet('/stuck', () => {
        say('stuck');
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
      });
      bootstrap({ ...options, workers: 1, shutdownGraceMs: 0 });`);
    send(await program.port(), '/stuck').catch(() => {});
    await program.printed(/^stuck/);
    program.child.kill('SIGTERM');
    expect(await program.ended).toBe(0);
    expect(program.output()).toContain('did not stop in time');
  });
});

describe('a start that fails', () => {
  test.each(['1', '3'])(
    'an error in worker %s is reported once, with its stack, and stops the others',
    async (BROKEN) => {
      const program = launchWorkers(
        `bootstrap({ ...options, workers: 3 }).catch((error) => {
        say(error.name + ' ' + error.problems[0].code + ' ' + error.cause.stack);
        process.exitCode = 7;
      });`,
        { env: { BROKEN } },
      );
      expect(await program.endedCleanly()).toBe(7);
      expect(program.all(/no database/)).toHaveLength(1);
      expect(program.output()).toMatch(/^DeploymentError START_FAILED Error: no database\n.*main\.js/m);
    },
  );

  test.each([
    ['a worker that exits', 'if (cluster.isWorker) process.exit(3); bootstrap(options);', 'with exit code 3 before'],
    ['a second application', 'bootstrap(options); bootstrap(options);', 'already started an application'],
    [
      "somebody else's cluster",
      `if (cluster.isPrimary) cluster.fork().on('exit', process.exit); else bootstrap(options);`,
      'already a worker of another cluster',
    ],
  ])('%s is named', async (_name, source, expected) => {
    const program = launchWorkers(source);
    expect(await program.ended).toBe(1);
    expect(program.output()).toContain(expected);
  });

  test('a busy port is found before any worker starts', async () => {
    const { port } = await serve({});
    const program = launchWorkers(undefined, { env: { PORT: String(port) } });
    expect([await program.ended, program.all(/\[LISTEN_FAILED\]/).length, program.pids('started')]).toEqual([1, 1, []]);
  });

  test.each([1, 2, 'auto'] as const)('workers: %p refuses sessions in memory, and says why', async (workers) => {
    const { problems, message } = await failedStart({ workers });
    expect(problems.map(({ code }) => code)).toEqual(['WORKERS_NEED_SESSION_STORE']);
    expect(message).toMatch(/sessions are in memory[^]*RedisSessionStore/);
  });

  test.each([0, -1, 1.5, '2', true, NaN, 5000])('workers: %p is refused', async (workers: any) => {
    const { problems } = await failedStart({ workers, session: { store: new RedisSessionStore({ url: redis.url }) } });
    expect(problems).toMatchObject([{ code: 'INVALID_OPTION', message: expect.stringContaining('"workers"') }]);
  });
});

test('deploy starts no workers', async () => {
  const app = await deploy({ components: [], workers: 2, logger: false });
  expect(app.servletContext.getContextPath()).toBe('');
  await app.stop();
});

test('a connection that was on its way to a worker that dies is closed', async () => {
  const program = launchWorkers(`
    servlet('/block', () => {
      say('blocked ' + process.pid);
      for (;;);
    });
    bootstrap(options);`);
  const port = await program.port();
  const outcomeOf = (path: string) =>
    send(port, path).then(
      ({ status }) => status,
      ({ code }) => code,
    );
  const blocked = outcomeOf('/block');
  await program.printed(/^blocked/);
  const outcomes = Array.from({ length: 4 }, () => outcomeOf('/count'));
  // Only the one that the deaf worker's turn took is still waiting.
  let answered = 0;
  for (const outcome of outcomes) void outcome.then(() => answered++);
  await until(() => answered >= 3);
  process.kill(program.pids('blocked')[0]!, 'SIGKILL');
  expect([await blocked, ...(await Promise.all(outcomes)).sort()]).toEqual(['ECONNRESET', 200, 200, 200, 'ECONNRESET']);
});

test('workers take the fast path', async () => {
  const program = launchWorkers(`
    const { requireScope } = require('servletry/internal');
    servlet('/body', (req, resp) => resp.getWriter().print(requireScope(req).exchange.arrivedBody?.length));
    bootstrap(options);`);
  expect((await send(await program.port(), '/body')).text).toBe('0');
});
