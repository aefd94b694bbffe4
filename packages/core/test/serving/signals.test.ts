import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { connect, send, until } from '../support/serve';
import { launch } from './support/program';

const LONG_RUNNING = `
setInterval(() => {}, 1000);
listener({ contextDestroyed: () => say('destroyed first') });
listener({ contextDestroyed: async () => (await new Promise(setImmediate), say('destroyed second')) });
bootstrap({ shutdownGraceMs: Number(process.env.GRACE ?? 600000) });
`;

async function withRunningRequest(source: string, env?: NodeJS.ProcessEnv) {
  const program = launch(source, { env });
  const port = await program.port();
  const answer = send(port, '/wait').catch((error) => error);
  await program.printed(/^waiting/);
  return { ...program, port, answer };
}

test.each(['SIGTERM', 'SIGINT'] as const)(
  '%s lets a request finish, destroys in reverse, and exits 0',
  async (name) => {
    const { child, port, answer, ended, printed, all } = await withRunningRequest(LONG_RUNNING);
    child.kill(name);
    await printed(new RegExp(`Stopping on ${name}`));
    await expect(send(port, '/')).rejects.toMatchObject({ code: 'ECONNREFUSED' });
    child.kill('SIGUSR2');
    expect(await answer).toMatchObject({ status: 200, text: 'done' });
    expect(await ended).toBe(0);
    expect(all(/^destroyed (\w+)/)).toEqual(['second', 'first']);
  },
);

test('a request that outlasts the grace is cut off, and the exit is still 0', async () => {
  const { child, answer, ended, all } = await withRunningRequest(LONG_RUNNING, { GRACE: '50' });
  child.kill('SIGTERM');
  expect(await ended).toBe(0);
  expect(await answer).toMatchObject({ code: 'ECONNRESET' });
  expect(all(/^destroyed/)).toHaveLength(2);
});

test('connections that the system had queued when the signal came are served', async () => {
  const program = launch(`
    servlet('/block', () => {
      say('blocked');
      while (!require('node:fs').existsSync('go'));
    });
    bootstrap();`);
  const port = await program.port();
  const blocking = send(port, '/block');
  await program.printed(/^blocked/);
  const queued = await Promise.all(Array.from({ length: 5 }, () => connect(port)));
  for (const { socket } of queued) socket.write('POST /block HTTP/1.1\r\nHost: a\r\nContent-Length: 0\r\n\r\n');
  program.child.kill('SIGTERM');
  writeFileSync(join(program.cwd, 'go'), '');
  for (const { closed } of queued) expect(await closed).toMatch(/^HTTP\/1.1 200/);
  expect([(await blocking).status, await program.ended]).toEqual([200, 0]);
});

test('a second signal ends the grace, and still destroys', async () => {
  const { child, answer, ended, printed, all } = await withRunningRequest(LONG_RUNNING);
  child.kill('SIGTERM');
  await printed(/Stopping/);
  await sleep(300);
  child.kill('SIGINT');
  expect(await ended).toBe(0);
  expect(await answer).toMatchObject({ code: 'ECONNRESET' });
  expect(all(/^destroyed/)).toHaveLength(2);
});

test('the echo of a signal is not a second one', async () => {
  const echoing = `${LONG_RUNNING} process.once('SIGHUP', () => [1, 2, 3].forEach(() => process.emit('SIGINT', 'SIGINT')));`;
  const { child, answer, ended, printed } = await withRunningRequest(echoing);
  child.kill('SIGHUP');
  await printed(/Stopping/);
  child.kill('SIGUSR2');
  expect([(await answer).text, await ended]).toEqual(['done', 0]);
});

test('further signals end a process whose destroy hangs', async () => {
  const { child, port, ended } = launch(`
    listener({ contextDestroyed: () => new Promise(() => setInterval(() => {}, 1000)) });
    bootstrap();`);
  await port();
  await until(() => !child.kill('SIGTERM'));
  expect(await ended).toBe(143);
});

test('the process exits only when both of its applications have stopped', async () => {
  const program = launch(`
    const saying = (name) => listener({ contextDestroyed: () => say('destroyed ' + name) });
    bootstrap({ components: [saying('quick')] }).then(() => bootstrap({ components: [saying('slow'), waiting] }));`);
  const [, slow] = await program.ports(2);
  const answer = send(slow!, '/wait');
  await program.printed(/^waiting/);
  program.child.kill('SIGTERM');
  await program.printed(/^destroyed quick/);
  program.child.kill('SIGUSR2');
  expect([(await answer).text, await program.ended]).toEqual(['done', 0]);
  expect(program.all(/^destroyed (\w+)/)).toEqual(['quick', 'slow']);
});

test('stop(), a failed start and deploy leave no listener, and nothing that holds the process', async () => {
  const program = launch(`
    const count = () => say('listeners ' + (process.listenerCount('SIGTERM') + process.listenerCount('SIGINT')));
    (async () => {
      const apps = await Promise.all(Array.from({ length: 12 }, () => bootstrap({ logger: false })));
      await bootstrap({ port: apps[0].port }).catch(count);
      await fetch(apps[0].url);
      for (const app of apps.slice(1)) await app.stop();
      count();
      await apps[0].stop();
      await servletry.deploy();
      count();
    })();`);
  expect(await program.ended).toBe(0);
  expect(program.output()).toBe('listeners 2\nlisteners 2\nlisteners 0\n');
});

test("the program's own listener finishes its work, and cannot hold the process for ever", async () => {
  const program = launch(`
    let app;
    setInterval(() => {}, 1000);
    process.once('SIGTERM', () => app.stop().then(() => setTimeout(say, 50, 'pool closed')));
    bootstrap().then((started) => (app = started));`);
  await program.port();
  program.child.kill('SIGTERM');
  expect(await program.ended).toBe(0);
  expect(program.output()).toContain('pool closed');
});
