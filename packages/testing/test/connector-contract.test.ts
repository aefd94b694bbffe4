import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import https from 'node:https';
import type { AddressInfo, Server } from 'node:net';
import { PassThrough, Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import type { BootstrapOptions } from 'servletry';
import type { Connector, Exchange } from 'servletry/internal';
import { MountedConnector } from '../../core/src/connector/mounted-connector';
import { NodeConnector } from '../../core/src/connector/node-connector';
import { assemble } from '../../core/src/container/assemble';
import { tls } from '../../core/test/serving/support/secure';
import { defer, until } from '../../core/test/support/serve';
import { MemoryConnector } from '../src/memory-connector';

interface Reply {
  status: number;
  headers: Record<string, unknown>;
  body: Readable;
}
interface Sent {
  reply: Promise<Reply>;
  leave(): void;
}
type Send = (method: string, path: string, headers: Record<string, string>, body?: string) => Sent;

interface Subject {
  options?: BootstrapOptions;
  create(server: ConstructorParameters<typeof NodeConnector>[0]): Connector;
  client(connector: any, port: number): Send | Promise<Send>;
  upgrades?: boolean;
  /** It has no connections of its own to cut. */
  isMounted?: boolean;
}

const overHttp1 =
  (module: typeof http | typeof https, port: number): Send =>
  (method, path, headers, body) => {
    const request = module.request({ host: '127.0.0.1', port, method, path, headers, ca: tls.cert, agent: false });
    const reply = new Promise<Reply>((resolve, reject) => {
      const arrive = ({ statusCode, headers }: http.IncomingMessage, body: Readable) =>
        resolve({ status: statusCode!, headers, body: body.on('error', () => {}) });
      request.on('response', (message) => arrive(message, message));
      request.on('upgrade', (message, socket, head) => (socket.unshift(head), arrive(message, socket)));
      request.on('error', reject).end(body);
    });
    return { reply, leave: () => request.destroy() };
  };

function overHttp2(port: number): Send {
  const session = http2.connect(`https://127.0.0.1:${port}`, { ca: tls.cert }).on('error', () => {});
  defer(() => session.destroy());
  return (method, path, { Connection, Upgrade, ...headers }, body) => {
    const stream = session.request({ ':method': method, ':path': path, ...headers }, { endStream: !body });
    if (body) stream.end(body);
    // The stream emits 'end' even when it is reset.
    const received = stream.pipe(new PassThrough(), { end: false }).on('error', () => {});
    const reply = new Promise<Reply>((resolve, reject) => {
      stream.on('response', (headers) => resolve({ status: headers[':status']!, headers, body: received }));
      stream.on('error', reject).on('close', () => {
        reject(new Error('closed'));
        if (stream.rstCode) received.destroy(new Error('reset'));
        else received.end();
      });
    });
    return { reply, leave: () => stream.close(http2.constants.NGHTTP2_CANCEL) };
  };
}

const inMemory =
  (connector: MemoryConnector): Send =>
  (method, target, headers, body) => {
    const controller = new AbortController();
    const addresses = { remoteAddress: '127.0.0.1', remotePort: 1, localAddress: '127.0.0.1', localPort: 80 };
    const connection = { ...addresses, id: '1', secure: false, forwardedHost: null, streamId: '' };
    const rawHeaders = Object.entries({ Host: 'localhost', ...headers }).flat();
    const request = { method, target, rawHeaders, connection, body: body ? new Blob([body]).stream() : null };
    const reply = connector.exchange(request, controller.signal).then(({ status, headers, body }) => ({
      status,
      headers: Object.fromEntries(headers),
      body: Readable.from(body ?? [], { objectMode: false }).on('error', () => {}),
    }));
    return { reply, leave: () => controller.abort() };
  };

async function portOf(server: Server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  server.on('connection', (socket) => defer(() => void socket.destroy()));
  defer(() => void server.close());
  return (server.address() as AddressInfo).port;
}

const own = (server: ConstructorParameters<typeof NodeConnector>[0]) => new NodeConnector(server);
const mounted = { create: () => new MountedConnector(), isMounted: true };

const SUBJECTS: Record<string, Subject> = {
  'HTTP/1.1': { create: own, client: (_, port) => overHttp1(http, port), upgrades: true },
  HTTPS: { options: { tls }, create: own, client: (_, port) => overHttp1(https, port), upgrades: true },
  'HTTP/1.1 without the fast path': {
    options: { fastPath: false },
    create: own,
    client: (_, port) => overHttp1(http, port),
    upgrades: true,
  },
  'HTTP/2': { options: { tls, http2: true }, create: own, client: (_, port) => overHttp2(port) },
  'mounted HTTP/1.1': {
    ...mounted,
    client: async ({ listener }) => overHttp1(http, await portOf(http.createServer(listener))),
    upgrades: true,
  },
  'mounted HTTP/2': {
    ...mounted,
    client: async ({ listener }) => overHttp2(await portOf(http2.createSecureServer(tls, listener))),
  },
  memory: { create: () => new MemoryConnector(), client: inMemory },
};

describe.each(Object.entries(SUBJECTS))('the %s connector', (_, subject) => {
  /** Sends one request, and gives both ends of it. */
  async function open(method = 'GET', headers: Record<string, string> = {}, body?: string) {
    const { deployment, server } = await assemble({ components: [], port: 0, ...subject.options });
    const connector = subject.create(server);
    let arrive!: (exchange: Exchange) => void;
    const arrived = new Promise<Exchange>((resolve) => (arrive = resolve));
    const port = await connector.listen(arrive, deployment, console);
    let draining: Promise<void> | undefined;
    const drain = () => (draining ??= connector.drain());
    defer(() => Promise.all([drain(), connector.cutAll()]));
    const sent = (await subject.client(connector, port))(method, '/a%20b?c=d', headers, body);
    sent.reply.catch(() => {});
    return { ...sent, exchange: await arrived, connector, drain };
  }

  test('hands over the request as it was sent', async () => {
    const { exchange } = await open('PUT', { 'x-a': 'one' }, 'héllo');
    const { method, target, rawHeaders } = exchange;
    const names = rawHeaders.filter((_, index) => index % 2 === 0).map((name) => name.toLowerCase());
    expect([method, target, rawHeaders[names.indexOf('x-a') * 2 + 1]]).toEqual(['PUT', '/a%20b?c=d', 'one']);
    expect(names.filter((name) => name === 'host' || name.startsWith(':'))).toEqual(['host']);
    expect(await text(exchange.body())).toBe('héllo');
    expect([exchange.rawTrailers(), exchange.connection().remoteAddress]).toEqual([[], '127.0.0.1']);
  });

  test('sends the head on flush, and then text and bytes in order', async () => {
    const { exchange, reply } = await open();
    exchange.writeHead(201, ['X-A', 'one', 'X-A', 'two']);
    exchange.flush();
    const { status, headers, body } = await reply;
    exchange.write('é');
    exchange.write(Buffer.from('b'));
    exchange.end('c');
    expect([status, headers['x-a'], await text(body), exchange.aborted]).toEqual([201, 'one, two', 'ébc', false]);
  });

  test('keeps the length of an answer to HEAD, and sends no body', async () => {
    const { exchange, reply } = await open('HEAD');
    exchange.writeHead(200, ['Content-Length', '5']);
    exchange.end();
    const { headers, body } = await reply;
    expect([headers['content-length'], await text(body)]).toEqual(['5', '']);
  });

  test('asks the writer to wait, and tells it when to go on', async () => {
    const { exchange, reply } = await open();
    exchange.writeHead(200, []);
    let written = 1;
    for (; exchange.write(Buffer.alloc(65_536)); written++) expect(written).toBeLessThan(1000);
    exchange.onDrain(() => exchange.end());
    expect(await text((await reply).body)).toHaveLength(written * 65_536);
  });

  test('lets the client tell that a response was cut off', async () => {
    const { exchange, reply } = await open();
    exchange.writeHead(200, []);
    exchange.write('start');
    const { body } = await reply;
    exchange.abort();
    await expect(text(body)).rejects.toBeDefined();
  });

  test('reports a client that leaves, once', async () => {
    const { exchange, leave } = await open();
    const onAbort = jest.fn();
    exchange.onAbort(onAbort);
    leave();
    await until(() => onAbort.mock.calls.length > 0);
    expect([exchange.aborted, onAbort.mock.calls.length]).toEqual([true, 1]);
  });

  test(
    subject.upgrades ? 'hands the connection to another protocol' : 'declines an upgrade, and can still answer',
    async () => {
      const { exchange, reply } = await open('GET', { Connection: 'Upgrade', Upgrade: 'echo' });
      const socket = exchange.upgrade(['Connection', 'Upgrade', 'Upgrade', 'echo']);
      if (!socket) {
        exchange.writeHead(426, ['Content-Length', '0']);
        exchange.end();
      }
      const { status, body } = await reply;
      expect(status).toBe(subject.upgrades ? 101 : 426);
      if (!socket) return;
      // Bytes that are no HTTP, sent before the new owner reads.
      await new Promise((resolve) => (body as PassThrough).write('\0ping\r\n\r\n', resolve));
      await new Promise((resolve) => setTimeout(resolve, 20));
      socket.once('data', (bytes) => socket.end(bytes));
      expect(await text(body)).toBe('\0ping\r\n\r\n');
    },
  );

  test('declines an upgrade that the client did not ask for', async () => {
    const { exchange } = await open();
    expect(exchange.upgrade(['Upgrade', 'echo'])).toBeNull();
  });

  test('finishes draining once all is cut, and cuts only its own connections', async () => {
    const { exchange, connector, drain } = await open();
    const drained = drain();
    connector.cutAll();
    await drained;
    if (!subject.isMounted) await until(() => exchange.aborted);
    expect(exchange.aborted).toBe(!subject.isMounted);
  });
});
