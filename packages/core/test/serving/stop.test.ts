import { setTimeout as sleep } from 'node:timers/promises';
import { WebListener } from 'servletry';
import { connect, send, serve, servlet, until } from '../support/serve';
import { busyClients } from './support/busy-clients';
import { gate } from './support/gate';

const hello = servlet('/hello', (_req, resp) => resp.getWriter().print('hello'));
const get = (path: string) => `GET ${path} HTTP/1.1\r\nHost: a\r\n\r\n`;
const PATIENT = { shutdownGraceMs: 600_000 };

function destruction() {
  const destroyed = jest.fn();
  @WebListener()
  class Watcher {
    contextDestroyed() {
      destroyed();
    }
  }
  return { destroyed, Watcher };
}

describe.each([true, false])('with fastPath: %s', (fastPath) => {
  test('it closes the port and idle connections, and destroys only when the running request has its answer', async () => {
    const waiting = gate();
    const { destroyed, Watcher } = destruction();
    const { app, port } = await serve({ fastPath, components: [Watcher, hello, waiting.type], ...PATIENT });
    const [silent, idle, halfway, busy] = await Promise.all([
      connect(port),
      connect(port),
      connect(port),
      connect(port),
    ]);
    idle.socket.write(get('/hello'));
    halfway.socket.write('GET /hel');
    busy.socket.write(get('/wait'));
    await until(() => idle.received().endsWith('hello'));
    await waiting.reached();

    const stopping = app.stop();
    await expect(send(port, '/hello')).rejects.toMatchObject({ code: 'ECONNREFUSED' });
    await Promise.all([silent.closed, idle.closed, halfway.closed]);
    expect(destroyed).not.toHaveBeenCalled();
    waiting.open();
    expect(await busy.closed).toMatch(/^HTTP\/1.1 200[^]*Connection: close\r\n[^]*done$/);
    await Promise.all([stopping, app.stop()]);
    expect(destroyed).toHaveBeenCalledTimes(1);
  });

  test('a request that crosses with the stop on an idle connection is served, and told to close', async () => {
    const { app, port } = await serve({ fastPath, components: [hello], ...PATIENT });
    const client = await connect(port);
    client.socket.write(get('/hello'));
    await until(() => client.received().endsWith('hello'));
    const stopping = app.stop();
    client.socket.write(get('/hello'));
    expect((await client.closed).match(/HTTP\/1.1 \d+|Connection: \S+/g)).toEqual([
      ...['HTTP/1.1 200', 'Connection: keep-alive'],
      ...['HTTP/1.1 200', 'Connection: close'],
    ]);
    await stopping;
  });

  test('busy keep-alive clients lose no request: each is answered or finds the port closed', async () => {
    let served = 0;
    const counting = servlet('/', async (req, resp) => (await req.text(), served++, resp.getWriter().print('ok')));
    const { app, port } = await serve({ fastPath, components: [counting], ...PATIENT });
    const clients = await busyClients(port, '/');
    await app.stop();
    expect(await clients.ended).toEqual({ errors: ['ECONNREFUSED'], answered: served });
  });

  test('a response that has ended reaches a slow reader whole', async () => {
    const body = Buffer.alloc(24 * 1024 * 1024, 'x');
    const ended = jest.fn();
    const large = servlet('/', (_req, resp) => {
      resp.setContentLength(body.length);
      resp.getOutputStream().write(body);
      resp.afterCompletion(ended);
    });
    const { app, port } = await serve({ fastPath, components: [large], ...PATIENT });
    const [reader, idle] = [await connect(port), await connect(port)];
    reader.socket.pause().write(get('/'));
    await until(() => ended.mock.calls.length);
    const stopping = app.stop();
    await idle.closed;
    reader.socket.resume();
    expect((await reader.closed).split('\r\n\r\n')[1]!.length).toBe(body.length);
    await stopping;
  });

  test('pipelined requests that are running all get their answers', async () => {
    const waiting = gate();
    const { app, port } = await serve({ fastPath, components: [waiting.type], ...PATIENT });
    const client = await connect(port);
    client.socket.write(get('/wait').repeat(3));
    await waiting.reached(3);
    const stopping = app.stop();
    waiting.open();
    expect((await client.closed).match(/done/g)).toHaveLength(3);
    await stopping;
  });

  test('an upload that is under way completes', async () => {
    const begun = jest.fn();
    const echo = servlet('/', async (req, resp) => (begun(), resp.getWriter().print(await req.text())));
    const { app, port } = await serve({ fastPath, components: [echo], ...PATIENT });
    const [client, idle] = [await connect(port), await connect(port)];
    client.socket.write('PUT / HTTP/1.1\r\nHost: a\r\nContent-Length: 4\r\n\r\nab');
    await until(() => begun.mock.calls.length);
    const stopping = app.stop();
    await idle.closed;
    client.socket.write('cd');
    expect(await client.closed).toMatch(/abcd$/);
    await stopping;
  });

  test.each([0, 50])(
    'what outlasts shutdownGraceMs of %d is cut off, and its signal aborts',
    async (shutdownGraceMs) => {
      const waiting = gate();
      const begun = jest.fn();
      const endless = servlet('/endless', (_req, resp) => (resp.flushBuffer(), begun(), new Promise(() => {})));
      const { destroyed, Watcher } = destruction();
      const { app, request, logged } = await serve({
        fastPath,
        components: [Watcher, waiting.type, endless],
        shutdownGraceMs,
      });
      const answers = Promise.allSettled([request('/wait'), request('/endless')]);
      await waiting.reached();
      await until(() => begun.mock.calls.length);
      await app.stop();
      expect(await answers).toMatchObject([{ status: 'rejected' }, { value: { status: 200, complete: false } }]);
      expect(waiting.signals[0]!.aborted).toBe(true);
      expect(destroyed).toHaveBeenCalledTimes(1);
      expect(logged('warn')).toEqual([expect.stringContaining('shutdownGraceMs')]);
    },
  );

  test('a request whose client has left still finishes before anything is destroyed', async () => {
    const events: string[] = [];
    const slow = servlet('/', async (req) => {
      events.push('begun');
      await new Promise((resolve) => req.signal.addEventListener('abort', resolve));
      await sleep(50);
      events.push('finished');
    });
    const { destroyed, Watcher } = destruction();
    destroyed.mockImplementation(() => events.push('destroyed'));
    const { app, port } = await serve({ fastPath, components: [Watcher, slow], ...PATIENT });
    const client = await connect(port);
    client.socket.write(get('/'));
    await until(() => events.length);
    client.socket.destroy();
    await app.stop();
    expect(events).toEqual(['begun', 'finished', 'destroyed']);
  });
});
