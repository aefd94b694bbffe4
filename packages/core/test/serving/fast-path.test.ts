import { AsyncLocalStorage } from 'node:async_hooks';
import { randomBytes } from 'node:crypto';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { EventEmitter, once } from 'node:events';
import http from 'node:http';
import net from 'node:net';
import { connect as connectTls } from 'node:tls';
import type { BootstrapOptions, HttpUpgradeHandler, WebConnection } from 'servletry';
import { connect, defer, failedStart, serve, servlet, until, type Handler } from '../support/serve';
import { letArrive, parserOf, withoutDates } from './support/fast-path';
import { gate } from './support/gate';
import { launch } from './support/program';
import { tls } from './support/secure';

const CLOSE = 'Connection: close\r\n';
const get = (path = '/', headers = '') => `GET ${path} HTTP/1.1\r\nHost: a\r\n${headers}\r\n`;
const post = (length: number, headers = '') =>
  `POST / HTTP/1.1\r\nHost: a\r\n${headers}Content-Length: ${length}\r\n\r\n`;
const reportsIn = (answers: string) => answers.match(/(?<=<)\w+ \d+(?=>)/g) ?? [];

/** Answers with its parser and the size of the body. */
const reporter = servlet('/', async (req, resp) => {
  resp.getWriter().print(`<${parserOf(req)} ${(await req.bytes()).length}>`);
});
const LARGE = Buffer.alloc(16 * 2 ** 20, 'x');
const large = servlet('/large', (_req, resp) => {
  resp.setContentLength(LARGE.length);
  resp.getOutputStream().write(LARGE);
});

describe.each([
  ['TCP', {}],
  ['TLS', { tls, http2: true }],
])('over %s', (_, transport: BootstrapOptions) => {
  async function talking(options: BootstrapOptions = {}) {
    const { port, app } = await serve({ components: [reporter], ...transport, ...options });
    const address = { port, host: '127.0.0.1' };
    const socket = transport.tls ? connectTls({ ...address, ca: tls.cert }) : net.connect(address);
    defer(() => socket.destroy());
    let received = '';
    socket.on('data', (chunk) => (received += chunk.toString('latin1'))).on('error', () => {});
    const closed = new Promise<string>((resolve) => socket.on('close', () => resolve(received)));
    await once(socket.setNoDelay(), transport.tls ? 'secureConnect' : 'connect');
    const send = async (text: string) => {
      await new Promise((resolve) => socket.write(text, resolve));
      await letArrive();
    };
    const reports = async (count: number) => {
      await until(() => reportsIn(received).length >= count);
      return reportsIn(received);
    };
    return { app, socket, send, reports, closed, received: () => received };
  }

  test.each([
    ['a chunked body', 'POST / HTTP/1.1\r\nHost: a\r\nTransfer-Encoding: chunked\r\n\r\n2\r\nab\r\n0\r\n\r\n', 2],
    ['an expectation', `${post(2, 'Expect: 100-continue\r\n')}ab`, 2],
    ['an offer to upgrade', get('/', 'Connection: Upgrade\r\nUpgrade: h2c\r\n'), 0],
    ['HTTP/1.0', 'GET / HTTP/1.0\r\nConnection: keep-alive\r\n\r\n', 0],
    ['a large body', post(1_000_000) + 'x'.repeat(1_000_000), 1_000_000],
  ])('node:http takes over for good at %s', async (_, unusual, size) => {
    const { send, reports } = await talking();
    for (const [index, request] of [get(), `${post(3)}abc`, unusual, get()].entries()) {
      await send(request);
      await reports(index + 1);
    }
    expect(await reports(4)).toEqual(['fast 0', 'fast 3', `node ${size}`, 'node 0']);
  });

  test('a connection that was fast can change its protocol', async () => {
    class Echo implements HttpUpgradeHandler {
      init(connection: WebConnection) {
        connection.getInputStream().pipe(connection.getOutputStream());
      }
    }
    const upgrading = servlet('/echo', (req) => void req.upgrade(Echo));
    const { socket, send, reports, received } = await talking({ components: [reporter, upgrading] });
    await send(get());
    await reports(1);
    socket.write(get('/echo', 'Connection: Upgrade\r\nUpgrade: echo\r\n'));
    await once(socket, 'data');
    const text = randomBytes(2 ** 21).toString('hex');
    socket.write(text);
    await until(() => received().length > text.length && received().endsWith(text.slice(-50)));
    expect(received().endsWith(`\r\n\r\n${text}`)).toBe(true);
  });

  test('a body in a packet of its own keeps its connection fast, unless it is long in coming', async () => {
    let begun = 0;
    const counting = servlet('/', async (req, resp) => {
      begun++;
      resp.getWriter().print(`<${parserOf(req)} ${(await req.bytes()).length}>`);
    });
    const { send, reports } = await talking({ components: [counting] });
    // The server's wait must not run out on a busy machine.
    jest.useFakeTimers({ doNotFake: ['nextTick', 'setImmediate', 'performance', 'Date', 'queueMicrotask'] });
    defer(() => jest.useRealTimers());
    for (const piece of [post(3), 'a', 'bc']) await send(piece);
    await reports(1);
    jest.useRealTimers();
    await send(`${post(3)}a`);
    await until(() => begun === 2);
    await send('bc');
    expect(await reports(2)).toEqual(['fast 3', 'node 3']);
  });

  test.each([
    ['a plain one', get(), ['fast 0']],
    ['two', get() + get(), ['node 0', 'node 0']],
    ['one larger than what is held', post(300_000) + 'x'.repeat(300_000), ['node 300000']],
  ])('what arrives during a response is served after it: %s', async (_, later, expected) => {
    const waiting = gate();
    const { socket, send, reports, closed } = await talking({ components: [reporter, waiting.type] });
    await send(get('/wait'));
    await waiting.reached();
    socket.write(later);
    await letArrive();
    waiting.open();
    expect((await reports(expected.length)).join()).toBe(expected.join());
    socket.end();
    expect(await closed).toMatch(/^HTTP\/1.1 200[^<]*doneHTTP\/1.1 200/);
  });

  test('a client that closes its side behind a waiting request gets both answers', async () => {
    const waiting = gate();
    const { socket, send, closed } = await talking({ components: [reporter, waiting.type] });
    await send(get('/wait'));
    await waiting.reached();
    socket.end(get());
    await letArrive();
    waiting.open();
    expect(await closed).toMatch(/^HTTP\/1.1 200[^<]*doneHTTP\/1.1 200[^]*<\w+ 0>$/);
  });

  test.each([true, false])(
    'a client that leaves behind a waiting request aborts the running one (%s)',
    async (fastPath) => {
      const waiting = gate();
      const { socket, send } = await talking({ components: [reporter, waiting.type], fastPath });
      await send(get('/wait'));
      await waiting.reached();
      await send(get());
      socket.destroy();
      await until(() => waiting.signals[0]!.aborted);
      expect(waiting.signals[0]!.reason.name).toBe('ClientAbortException');
    },
  );

  test('a client that does not read gets no more work done, and cannot fill the memory', async () => {
    const served = jest.fn();
    const first = servlet('/large', (_req, resp) => {
      resp.setContentLength(LARGE.length);
      resp.getOutputStream().write(LARGE);
      served();
    });
    const upload = servlet('/', async (req, resp) => {
      served();
      let size = 0;
      for await (const chunk of req.getInputStream()) size += chunk.length;
      resp.getWriter().print(`<${parserOf(req)} ${size}>`);
    });
    const { socket, send, closed } = await talking({ components: [first, upload] });
    socket.pause();
    await send(get('/large'));
    await until(() => served.mock.calls.length);
    socket.write(post(3 * LARGE.length, CLOSE));
    for (let copy = 0; copy < 3; copy++) socket.write(LARGE);
    for (let turn = 0; turn < 100; turn++) await letArrive();
    expect([served.mock.calls.length, socket.writableLength > 0]).toEqual([1, true]);
    socket.resume();
    expect(reportsIn((await closed).slice(-100))).toEqual([`node ${3 * LARGE.length}`]);
  });

  test.each([0, 1])('an upload after %d plain requests waits for a servlet that is not reading yet', async (before) => {
    let open: (() => void) | undefined;
    const upload = servlet({ urlPatterns: '/upload', loadOnStartup: 1 }, async (req, resp) => {
      await new Promise<void>((resolve) => (open = resolve));
      let size = 0;
      for await (const chunk of req.getInputStream()) size += chunk.length;
      resp.getWriter().print(`<${parserOf(req)} ${size}>`);
    });
    const { socket, send, reports } = await talking({ components: [reporter, upload] });
    await send(get().repeat(before));
    await reports(before);
    // In one write, so that the read which is handed over already brings more of the body than Node wants.
    socket.write(Buffer.concat([Buffer.from(post(2 * LARGE.length).replace('/', '/upload')), LARGE, LARGE]));
    await until(() => open);
    for (let turn = 0; turn < 100; turn++) await letArrive();
    expect(socket.writableLength).toBeGreaterThan(0);
    open!();
    expect((await reports(before + 1)).at(-1)).toBe(`node ${2 * LARGE.length}`);
  });

  test('a request that has arrived before a stop is still answered', async () => {
    const waiting = gate();
    const { app, send, closed } = await talking({ components: [reporter, waiting.type], shutdownGraceMs: 600_000 });
    await send(get('/wait'));
    await waiting.reached();
    await send(get());
    const stopping = app.stop();
    waiting.open();
    expect((await closed).match(/Connection: \S+|<.*>/g)).toEqual([
      'Connection: keep-alive',
      'Connection: close',
      '<fast 0>',
    ]);
    await stopping;
  });
});

describe.each([true, false])('with fastPath: %s', (fastPath) => {
  test('a connection that sends nothing gets 408', async () => {
    const { port } = await serve({ fastPath, limits: { headersTimeoutMs: 40 } });
    expect(await (await connect(port)).closed).toMatch(/^HTTP\/1.1 408[^]*limits.headersTimeoutMs/);
  });

  test('a head past the limit gets 431', async () => {
    const { request } = await serve({ components: [reporter], fastPath, limits: { headerBytes: 200 } });
    const statusWith = async (size: number) => (await request('/', { headers: { A: 'b'.repeat(size) } })).status;
    expect([await statusWith(50), await statusWith(200)]).toEqual([200, 431]);
  });

  test('a body past the limit gets 413', async () => {
    const { request } = await serve({ components: [reporter], fastPath, limits: { bodyBytes: 3 } });
    const statusWith = async (body: string) => (await request('/', { method: 'POST', body })).status;
    expect([await statusWith('abc'), await statusWith('abcd')]).toEqual([200, 413]);
  });

  test('an idle connection closes, and one that waits for the application does not', async () => {
    const waiting = gate();
    const limits = { keepAliveMs: 1, idleTimeoutMs: 50 };
    const { port } = await serve({ components: [reporter, waiting.type], fastPath, limits });
    const [busy, idle] = [await connect(port), await connect(port)];
    busy.socket.write(get('/wait'));
    await waiting.reached();
    idle.socket.write(get());
    expect(await idle.closed).toContain('Keep-Alive: timeout=0');
    waiting.open();
    await until(() => busy.received().endsWith('done'));
  });

  test('a client that stops reading is cut off, even after the response has ended', async () => {
    const limits = { idleTimeoutMs: 50 };
    const { app, port } = await serve({ components: [large], fastPath, limits, shutdownGraceMs: 600_000 });
    const { socket, closed } = await connect(port);
    socket.write(get('/large'));
    await once(socket, 'data');
    socket.pause();
    await app.stop();
    socket.resume();
    expect((await closed).length).toBeLessThan(LARGE.length);
  });

  test('a response that has ended leaves before process.exit()', async () => {
    const program = launch(`
      servlet('/', (req, resp) => {
        resp.setContentLength(3);
        resp.getWriter().print('bye');
        process.exit();
      });
      bootstrap({ fastPath: ${fastPath} });`);
    const { socket, closed } = await connect(await program.port());
    socket.write(get());
    expect(await closed).toMatch(/bye$/);
  });

  test('closing the output sends the response before the work that follows', async () => {
    const program = launch(`
      servlet('/', (req, resp) => {
        resp.getWriter().print('early');
        resp.getWriter().close();
        process.kill(process.pid, 'SIGKILL');
      });
      bootstrap({ fastPath: ${fastPath} });`);
    const { socket, closed } = await connect(await program.port());
    socket.write(get());
    expect(await closed).toMatch(/early$/);
  });
});

describe('the buffer that connections share', () => {
  test.each([
    ['is in use on this Node', '', 0],
    ['is not needed', `process.binding('tcp_wrap').TCP.prototype.useUserBuffer = undefined;`, 2],
  ])('%s', async (_, prelude, dataEvents) => {
    const program = launch(`${prelude}
      let events;
      servlet('/', (req, resp) => {
        const { socket } = require('servletry/internal').requireScope(req).exchange.carrier;
        if (events === undefined) socket.prependListener('data', () => events++);
        resp.getWriter().print('[' + (events ??= 0) + ']');
      });
      bootstrap();`);
    const { socket, received } = await connect(await program.port());
    for (let count = 1; count <= 3; count++) {
      socket.write(get());
      await until(() => received().split(']').length > count);
    }
    expect(received().slice(-3)).toBe(`[${dataEvents}]`);
  });

  test('does not mix up the bodies of requests that are running', async () => {
    let [running, open] = [0, () => {}];
    const opened = new Promise<void>((resolve) => (open = resolve));
    const late = servlet('/', async (req, resp) => {
      if (req.getMethod() === 'POST') await (running++, opened);
      resp.getWriter().print(`[${req.getHeader('X-Name')} ${await req.text()}]`);
    });
    const { port } = await serve({ components: [late] });
    const names = ['a', 'b', 'c'].map((letter) => letter.repeat(20));
    const answers: Promise<string>[] = [];
    for (const name of names) {
      const { socket, received, closed } = await connect(port);
      socket.write(get());
      await until(received);
      socket.write(post(20, `X-Name: ${name}\r\n${CLOSE}`) + name);
      answers.push(closed.then((text) => text.slice(-43)));
    }
    await until(() => running === 3);
    open();
    expect(await Promise.all(answers)).toEqual(names.map((name) => `[${name} ${name}]`));
  });
});

const ANSWERS: Record<string, Handler> = {
  'an empty body': () => {},
  'text and bytes': (_req, resp) => (resp.getOutputStream().print('é'), resp.getOutputStream().write(0xff)),
  'a large text': (_req, resp) => resp.getWriter().print('é'.repeat(40_000)),
  'a flush': (_req, resp) => (resp.flushBuffer(), resp.getWriter().print('é')),
  'an unknown status': (_req, resp) => resp.setStatus(799),
  ...Object.fromEntries(
    [204, 205, 304].map((status) => [status, (_req, resp) => (resp.setStatus(status), resp.getWriter().print('no'))]),
  ),
  ...Object.fromEntries(
    ['Connection: close', 'connection: X, Close', 'Connection: X', 'Keep-Alive: max=1', 'date: then', 'X: café'].map(
      (line) => [line, (_req, resp) => (resp.setHeader(...line.split(': ')), resp.getWriter().print('é'))],
    ),
  ),
  trailers: (_req, resp) => (resp.setTrailerFields(() => new Map([['X-Sum', '7']])), resp.getWriter().print('a')),
  'a body short of its length': (_req, resp) => (resp.setContentLength(5), resp.getWriter().print('abc')),
  'a failure after a flush': (_req, resp) => {
    resp.getWriter().print('a');
    resp.flushBuffer();
    throw new Error('broken');
  },
};

test.each(Object.entries(ANSWERS))('a response with %s has the bytes that node:http gives it', async (_, handler) => {
  const conversations = async (fastPath: boolean) => {
    const answering = servlet({ urlPatterns: '/answer', loadOnStartup: 1 }, handler);
    const last = servlet({ urlPatterns: '/', loadOnStartup: 1 }, (_req, resp) => resp.getWriter().print('last'));
    const { port } = await serve({ components: [answering, last], fastPath });
    const answers: string[] = [];
    for (const method of ['GET', 'HEAD']) {
      const { socket, closed, received } = await connect(port);
      socket.write(get('/answer').replace('GET', method));
      await until(received);
      socket.write(get('/', CLOSE));
      answers.push(withoutDates(await closed));
    }
    return answers;
  };
  expect(await conversations(true)).toEqual(await conversations(false));
});

test("a request that had to wait does not run in another connection's async context", async () => {
  const storage = new AsyncLocalStorage<string>();
  const waiting = gate();
  const opening = servlet('/open', async (_req, resp) => {
    waiting.open();
    for (let tick = 0; tick < 50; tick++) await null;
    // This sends the batch, and the answer to /wait with it.
    storage.run('another user', () => resp.getWriter().close());
  });
  const showing = servlet('/', (_req, resp) => resp.getWriter().print(`[${storage.getStore()}]`));
  const { port, request } = await serve({ components: [waiting.type, opening, showing] });
  const { socket, closed } = await connect(port);
  socket.write(get('/wait'));
  await waiting.reached();
  socket.write(get('/', CLOSE));
  await letArrive();
  await request('/open');
  expect(await closed).toMatch(/\[undefined\]$/);
});

test.each<[string, (seen: () => void) => () => unknown]>([
  [
    'wraps emit',
    (seen) => {
      http.Server.prototype.emit = function (this: http.Server, event: string, ...args: unknown[]) {
        if (event === 'request') seen();
        return EventEmitter.prototype.emit.call(this, event, ...args);
      };
      return () => Reflect.deleteProperty(http.Server.prototype, 'emit');
    },
  ],
  [
    'subscribes to a diagnostics channel',
    (seen) => (subscribe('http.server.request.start', seen), () => unsubscribe('http.server.request.start', seen)),
  ],
])('an agent that %s sees every request', async (_, install) => {
  const { request, logged } = await serve({ components: [reporter] });
  const seen = jest.fn();
  defer(install(seen));
  expect([(await request('/')).text, (await request('/')).text]).toEqual(['<node 0>', '<node 0>']);
  expect(seen).toHaveBeenCalledTimes(2);
  expect(logged('info').filter((message) => message.includes('fast path is off'))).toHaveLength(1);
});

test('fastPath: false leaves every request to node:http, and the option is checked', async () => {
  const { request } = await serve({ components: [reporter], fastPath: false });
  expect((await request('/')).text).toBe('<node 0>');
  expect((await failedStart({ fastPath: 'no' as never })).message).toContain('"fastPath"');
});
