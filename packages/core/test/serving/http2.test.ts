import { once } from 'node:events';
import { constants } from 'node:http2';
import { setTimeout as sleep } from 'node:timers/promises';
import { ClientAbortException } from 'servletry';
import { servlet, until } from '../support/serve';
import { gate } from './support/gate';
import { connectHttp2, serveHttp2 } from './support/secure';

const MiB = 1024 * 1024;
const POST = { ':method': 'POST' };
const echo = servlet('/echo', async (req, resp) => resp.getWriter().print(await req.text()));

/** A servlet that reads its body, and tells how that went. */
function reader() {
  const events: unknown[] = [];
  const type = servlet('/read', async (req) => {
    try {
      for await (const chunk of req.getInputStream()) events.push(String(chunk));
      events.push('end');
    } catch (error) {
      events.push(error);
    }
  });
  return { type, events };
}

/** A servlet that writes until it may not. */
function writer() {
  const progress = { bytes: 0, failure: null as unknown };
  const type = servlet('/endless', async (_req, resp) => {
    try {
      for (; ; progress.bytes += 16384) {
        resp.getWriter().print('x'.repeat(16384));
        await resp.getWriter().drain();
      }
    } catch (error) {
      progress.failure = error;
    }
  });
  return { type, progress };
}

describe('messages', () => {
  test('a request has a Host, one Cookie line, its stream id, and a trusted proxy', async () => {
    const describing = servlet('/', (req, resp) => {
      const connection = req.getServletConnection();
      const facts = [req.getHeaderNames(), req.getHeaders('Cookie'), req.getProtocolRequestId(), req.getRemoteAddr()];
      resp.setHeader('X-Connection', connection.getConnectionId());
      resp.getWriter().print(JSON.stringify([connection.getProtocol(), ...facts]));
    });
    const { request } = await serveHttp2({ components: [describing], trustProxy: 'loopback' });
    const first = await request('/');
    const second = await request('/', { cookie: ['a=1', 'b=2'], 'x-forwarded-for': '203.0.113.9' } as any);
    const names = ['host', 'cookie', 'x-forwarded-for'];
    expect(JSON.parse(second.text)).toEqual(['h2', names, ['a=1; b=2'], '3', '203.0.113.9']);
    expect(second.headers['x-connection']).toBe(first.headers['x-connection']);
    expect((await request('/', { ':authority': 'one', host: 'one' })).status).toBe(200);
    expect((await request('/', { ':authority': 'one', host: 'another' })).status).toBe(400);
  });

  test('headers that node:http2 would throw on are dropped or joined', async () => {
    const odd = servlet('/', (req, resp) => {
      for (const name of ['Connection', 'Keep-Alive', 'Upgrade', 'TE']) resp.setHeader(name, 'close');
      for (const name of ['ETag', 'Set-Cookie', 'constructor'])
        for (const value of [' a=é ', 'b']) resp.addHeader(name, value);
      resp.setStatus(Number(req.getParameter('status')));
    });
    const { request, logged } = await serveHttp2({ components: [odd] });
    const { headers } = await request('/?status=201');
    expect(headers).toMatchObject({ ':status': 201, etag: 'a=é, b', 'set-cookie': ['a=é', 'b'] });
    expect(headers).not.toHaveProperty('connection');
    expect([(await request('/?status=799')).status, logged('error')]).toEqual([500, []]);
  });

  test.each([204, 205, 304, 'HEAD'])('%s has no body, flushed or not', async (kind) => {
    const bodiless = servlet('/', (req, resp) => {
      if (kind !== 'HEAD') resp.setStatus(kind as number);
      resp.getWriter().print('x'.repeat(Number(req.getParameter('size'))));
      if (req.getParameter('flush') !== null) resp.flushBuffer();
    });
    const { request, logged } = await serveHttp2({ components: [bodiless] });
    for (const query of ['size=1', 'size=1&flush', 'size=100000']) {
      const answer = await request(`/?${query}`, { ':method': kind === 'HEAD' ? kind : 'GET' });
      expect(answer).toMatchObject({ status: kind === 'HEAD' ? 200 : kind, text: '', reset: false });
    }
    expect(logged('error')).toEqual([]);
  });

  test('trailers travel both ways, and a body needs no length', async () => {
    const trailing = servlet('/', async (req, resp) => {
      resp.setTrailerFields(() => req.getTrailerFields());
      resp.getWriter().print(await req.text());
    });
    const { open } = await serveHttp2({ components: [trailing] });
    const { stream, answer } = open('/', POST, { waitForTrailers: true });
    stream.on('wantTrailers', () => stream.sendTrailers({ 'x-sum': '7' })).end('body');
    expect(await answer).toMatchObject({ text: 'body', trailers: { 'x-sum': '7' }, reset: false });
  });

  test('100 Continue is sent only when the body is asked for', async () => {
    const { open } = await serveHttp2({ components: [echo] });
    const [wanted, refused] = ['/echo', '/none'].map((path) => open(path, { ...POST, expect: '100-continue' }));
    const continued = jest.fn();
    wanted!.stream.on('continue', () => wanted!.stream.end('body'));
    refused!.stream.on('continue', continued).on('response', () => refused!.stream.end());
    expect([(await wanted!.answer).text, (await refused!.answer).status]).toEqual(['body', 404]);
    expect(continued).not.toHaveBeenCalled();
  });

  test('a large response that is not being read holds up no other request', async () => {
    const large = servlet('/large', (_req, resp) => resp.getOutputStream().write(Buffer.alloc(40 * MiB, 'x')));
    const { open, request } = await serveHttp2({ components: [large, echo] });
    const { stream, answer } = open('/large');
    await once(stream.pause(), 'response');
    const bodies = Array.from({ length: 150 }, (_, index) => `body ${index}`);
    expect((await Promise.all(bodies.map((body) => request('/echo', {}, body)))).map(({ text }) => text)).toEqual(
      bodies,
    );
    stream.resume();
    expect((await answer).text.length).toBe(40 * MiB);
  });
});

describe('failures', () => {
  test.each([0, 5, 200_000])('an error after %d flushed bytes resets that stream alone', async (size) => {
    const failing = servlet('/fail', (_req, resp) => {
      resp.getWriter().print('x'.repeat(size));
      resp.flushBuffer();
      throw new Error('late');
    });
    const { request } = await serveHttp2({ components: [failing, echo] });
    const { status, text, reset } = await request('/fail');
    expect([status, reset]).toEqual([200, true]);
    // A Node client drops what it has not read when the reset comes.
    expect(text.length).toBeGreaterThanOrEqual(size < 100 ? size : size - 65536);
    expect((await request('/echo', {}, 'next')).text).toBe('next');
  });

  test.each(['a cancel', 'a reset with no error', 'a lost connection'])(
    'an upload that ends in %s never looks complete',
    async (ending) => {
      const { type, events } = reader();
      const { open, session, logged } = await serveHttp2({ components: [type] });
      const controller = new AbortController();
      const { stream } = open('/read', POST, { signal: controller.signal, waitForTrailers: true });
      stream.on('wantTrailers', () => {}).write('half');
      await until(() => events.length);
      if (ending === 'a cancel') controller.abort();
      else if (ending === 'a lost connection') session.destroy();
      else stream.destroy();
      await until(() => events.length > 1);
      expect([events, logged('error')]).toEqual([['half', expect.any(ClientAbortException)], []]);
    },
  );

  test('a cancelled request aborts req.signal, and a writer that waits for the client', async () => {
    const [waiting, { type, progress }] = [gate(), writer()];
    const { open, logged } = await serveHttp2({ components: [waiting.type, type] });
    const streams = [open('/wait').stream, open('/endless').stream.pause()];
    await waiting.reached();
    await until(() => progress.bytes > 0);
    for (const stream of streams) stream.close(constants.NGHTTP2_CANCEL);
    await until(() => waiting.signals[0]!.aborted && progress.failure);
    expect([progress.failure, logged('error')]).toEqual([expect.any(ClientAbortException), []]);
    expect(progress.bytes).toBeLessThan(MiB);
  });
});

describe('limits', () => {
  test('headerBytes gives 431 and its name, and many small headers are no fault', async () => {
    const counting = servlet('/', (req, resp) => resp.getWriter().print(req.getHeaderNames().length));
    const { request } = await serveHttp2({ components: [counting] });
    for (const answer of [await request('/', { long: 'x'.repeat(17_000) }), await request(`/${'x'.repeat(17_000)}`)]) {
      expect(answer).toMatchObject({ status: 431, text: expect.stringContaining('limits.headerBytes') });
    }
    const many = Object.fromEntries(Array.from({ length: 2000 }, (_, index) => [`h${index}`, 'v']));
    expect((await request('/', many)).text).toBe('2001');
    const flood = Object.fromEntries(Array.from({ length: 10 }, (_, index) => [`h${index}`, 'x'.repeat(17_000)]));
    expect(await request('/', flood)).toMatchObject({ status: undefined, reset: true });
  });

  test('bodyBytes gives 413 with or without a declared length, and the connection lives on', async () => {
    const { request } = await serveHttp2({ components: [echo], limits: { bodyBytes: 1000 } });
    for (const headers of [{}, { 'content-length': MiB }]) {
      const answer = await request('/echo', headers, Buffer.alloc(MiB));
      expect(answer).toMatchObject({ status: 413, text: expect.stringContaining('limits.bodyBytes'), reset: false });
    }
    expect((await request('/echo', {}, 'small')).text).toBe('small');
  });

  test('idleTimeoutMs resets a stalled upload or download, but not a slow servlet', async () => {
    const [waiting, reading, writing] = [gate(), reader(), writer()];
    const components = [waiting.type, reading.type, writing.type];
    const { open, request } = await serveHttp2({ components, limits: { idleTimeoutMs: 200 } });
    const slow = request('/wait');
    const [upload, download] = [open('/read', POST), open('/endless')];
    upload.stream.write('half');
    download.stream.pause();
    await until(() => writing.progress.failure && reading.events.length === 2);
    expect([(await upload.answer).reset, reading.events[1]]).toEqual([true, expect.any(ClientAbortException)]);
    waiting.open();
    expect((await slow).text).toBe('done');
  });

  test('an upload that keeps moving outlasts idleTimeoutMs', async () => {
    const { open } = await serveHttp2({ components: [echo], limits: { idleTimeoutMs: 1000 } });
    const { stream, answer } = open('/echo', POST);
    for (let count = 0; count < 30; count++) await sleep(50, stream.write('x'));
    stream.end();
    expect((await answer).text).toBe('x'.repeat(30));
  });

  test('headersTimeoutMs closes a connection that asks nothing, and keepAliveMs one that has finished', async () => {
    const waiting = gate();
    const limits = { headersTimeoutMs: 1000, keepAliveMs: 100 };
    const { port, request, session, closed } = await serveHttp2({ components: [waiting.type], limits });
    const answer = request('/wait');
    await (
      await connectHttp2(port)
    ).closed;
    expect(session.closed).toBe(false);
    waiting.open();
    expect((await answer).text).toBe('done');
    await closed;
  });
});

describe('stop()', () => {
  test('it sends GOAWAY, closes idle connections, and lets streams finish', async () => {
    const waiting = gate();
    const { app, port, request, session } = await serveHttp2({ components: [waiting.type], shutdownGraceMs: 600_000 });
    const idle = await connectHttp2(port);
    const answer = request('/wait');
    await waiting.reached();
    const stopping = app.stop();
    const [[code]] = await Promise.all([once(session, 'goaway'), idle.closed]);
    waiting.open();
    expect([code, await answer]).toMatchObject([constants.NGHTTP2_NO_ERROR, { text: 'done', reset: false }]);
    await stopping;
  });

  test('it cuts off a stream that outlasts the grace', async () => {
    const waiting = gate();
    const { app, request } = await serveHttp2({ components: [waiting.type], shutdownGraceMs: 50 });
    const answer = request('/wait');
    await waiting.reached();
    await app.stop();
    expect([await answer, waiting.signals[0]!.aborted]).toMatchObject([{ status: undefined, reset: true }, true]);
  });
});
