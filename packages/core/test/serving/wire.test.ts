import { once } from 'node:events';
import http2 from 'node:http2';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { connect as connectTls } from 'node:tls';
import { deploy, type BootstrapOptions } from 'servletry';
import { connect, defer, serve, servlet, until } from '../support/serve';
import { serveHttp2, tls } from './support/secure';

const CLOSE = 'Connection: close\r\n';
const raw = (line: string, headers = '', body = '') =>
  `${line} HTTP/1.1\r\nHost: a\r\n${headers}Content-Length: ${body.length}\r\n\r\n${body}`;
const statusesOf = (answers: string) => [...answers.matchAll(/HTTP\/1\.1 (\d+)/g)].map(([, status]) => Number(status));

let stock: string;
beforeEach(() => void (stock = 'old'));

const components = [
  servlet('/get', (_req, resp) => resp.getWriter().print(`stock ${stock}`)),
  servlet('/set', async (_req, resp) => resp.getWriter().print((stock = await sleep(150, 'new')))),
  servlet('/refuse', (_req, resp) => resp.sendError(401, 'Who is thére?')),
  servlet('/own-refusal', (_req, resp) => (resp.setStatus(409), resp.getWriter().print('taken'))),
  servlet('/flush', async (req, resp) => (resp.flushBuffer(), resp.getWriter().print(await req.text()))),
  servlet('/large', (_req, resp) => resp.getOutputStream().transferFrom(Array(100).fill('x'.repeat(100_000)))),
  servlet({ urlPatterns: '/later', asyncSupported: true }, (req, resp) => {
    const context = req.startAsync();
    setTimeout(() => (resp.getWriter().print('later'), context.complete()), 300);
  }),
];

async function talking(options: BootstrapOptions = {}) {
  return connect((await serve({ components, ...options })).port);
}

describe('a client that expects 100 Continue', () => {
  const asking = (path: string) =>
    `PUT ${path} HTTP/1.1\r\nHost: a\r\n${CLOSE}Expect: 100-continue\r\nContent-Length: 2\r\n\r\n`;

  test.each([
    ['/get', 200, 'stock old'],
    ['/own-refusal', 409, 'taken'],
    ['/flush', 200, 'hi'],
  ])('gets it before the body of %s', async (path, status, body) => {
    const { socket, received, closed } = await talking();
    socket.write(asking(path));
    await until(received);
    socket.write('hi');
    expect([statusesOf(await closed), received()]).toEqual([[100, status], expect.stringContaining(body)]);
  });

  test('is refused without a body, so that it need not send its own', async () => {
    const { socket, closed } = await talking();
    socket.write(asking('/refuse'));
    expect(await closed).toMatch(
      /^HTTP\/1.1 401.*X-Error-Message: Who is th%C3%A9re\?\r\n.*Content-Length: 0\r\n.*\r\n\r\n$/s,
    );
  });

  test('gets it before a flush over HTTP/2 too', async () => {
    const { stream, answer } = (await serveHttp2({ components })).open('/flush', {
      ':method': 'PUT',
      expect: '100-continue',
    });
    stream.on('continue', () => stream.end('hi'));
    expect((await answer).text).toBe('hi');
  });
});

describe.each([true, false])('a client that closes its sending side, with fastPath: %s', (fastPath) => {
  test.each([
    ['/set', /new$/],
    ['/later', /later$/],
    ['/large', /x\r\n0\r\n\r\n$/],
  ])('gets the whole answer of %s', async (path, ending) => {
    const { socket, closed } = await talking({ fastPath });
    socket.end(raw(`POST ${path}`, '', 'body'));
    const answer = await closed;
    expect([answer.slice(0, 12), answer.slice(-20)]).toEqual(['HTTP/1.1 200', expect.stringMatching(ending)]);
  });

  test('gets it over TLS', async () => {
    const { port } = await serve({ components, tls, fastPath });
    const socket = connectTls({ host: '127.0.0.1', port, ca: tls.cert });
    await once(socket, 'secureConnect');
    expect(await text(socket.end(raw('GET /set')))).toMatch(/^HTTP\/1.1 200.*new$/s);
  });
});

test('a pipelined request sees what the one before it changed', async () => {
  const { socket, closed } = await talking();
  socket.write(raw('GET /get') + raw('POST /set') + raw('GET /get') + raw('GET /get', CLOSE));
  expect((await closed).match(/stock (old|new)/g)).toEqual(['stock old', 'stock new', 'stock new']);
});

test('a connection that queues requests without end is closed', async () => {
  const { socket, closed } = await talking();
  socket.write(raw('POST /set').repeat(1100));
  expect(statusesOf(await closed)).toEqual([]);
});

test.each([
  [CLOSE, [200]],
  ['', [200, 400]],
])('a request gets its own answer before the stray bytes after it are refused (%#)', async (headers, statuses) => {
  const { socket, closed } = await talking();
  socket.write(`${raw('POST /set', headers, 'tea')}pot\r\n\r\n`);
  expect(statusesOf(await closed)).toEqual(statuses);
});

test.each([
  [raw('CHECKIN /get'), 501],
  [raw('get /get'), 501],
  [raw('PLAY /get'), 501],
  [raw('GE(T /get'), 400],
  ['POST /get HTTP/1.1\r\nHost: a\r\nConnection: close\r\nTransfer-Encoding: gzip, chunked\r\n\r\n0\r\n\r\n', 501],
])('%j gets %d', async (request, status) => {
  const { socket, received } = await talking();
  socket.write(request);
  await until(received);
  expect(statusesOf(received())).toEqual([status]);
});

test.each([
  ['a good one', raw('GET /get'), 200],
  ['one with oversized headers', raw('GET /get', `A: ${'b'.repeat(20_000)}\r\n`), 431],
  ['a malformed one', raw('GET /get', 'no colon\r\n'), 400],
])('after a request that offers h2c, %s gets its answer', async (_, next, status) => {
  const { socket, received } = await talking();
  const offer = raw(
    'POST /flush',
    'Connection: Upgrade, HTTP2-Settings\r\nUpgrade: h2c\r\nHTTP2-Settings: AA\r\n',
    'a\r\n\r\nb',
  );
  for (const [index, request] of [offer, offer, next].entries()) {
    socket.write(request);
    await until(() => statusesOf(received()).length > index);
    await sleep(10);
  }
  expect(statusesOf(received())).toEqual([200, 200, status]);
});

test('the addresses are IPv4 for an IPv4 client, and outlast its connection', async () => {
  let seen: string | undefined;
  let begun = false;
  const audit = servlet('/', async (req) => {
    begun = true;
    await once(req.signal, 'abort');
    seen = `${req.getRemoteAddr()} ${req.getLocalAddr()} ${req.getLocalPort()}`;
  });
  const { port } = await serve({ components: [audit], host: '::ffff:127.0.0.1' });
  const { socket } = await connect(port);
  socket.write(raw('POST /'));
  await until(() => begun);
  socket.resetAndDestroy();
  await until(() => seen);
  expect(seen).toBe(`127.0.0.1 127.0.0.1 ${port}`);
});

test('app.handler serves on a node:http2 server', async () => {
  const echo = servlet('/echo', async (req, resp) => {
    resp.flushBuffer();
    resp.getWriter().print([req.getProtocol(), req.getRequestURL(), req.getHeaderNames(), await req.text()].join(' '));
  });
  const app = await deploy({ components: [echo], logger: false });
  defer(() => app.stop());
  const server = http2.createServer((request, response) => {
    response.setHeader('X-Earlier', 'kept');
    app.handler(request as never, response as never);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const session = http2.connect(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
  defer(() => (session.destroy(), server.close()));
  const stream = session.request({ ':method': 'POST', ':path': '/echo', ':authority': 'shop.test' }).end('hi');
  const [headers] = await once(stream, 'response');
  expect([headers['x-earlier'], await text(stream)]).toEqual(['kept', 'HTTP/2.0 http://shop.test/echo host hi']);
});
