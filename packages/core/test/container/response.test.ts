import http from 'node:http';
import { PassThrough, Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  ClientAbortException,
  Cookie,
  HttpServletResponseWrapper,
  IllegalArgumentException,
  PrintWriter,
  ServletOutputStream,
} from 'servletry';
import { connect, defer, filter, serve, servlet, until, type Handler } from '../support/serve';

const serving = (handler: Handler, options = {}) => serve({ components: [servlet('/', handler)], ...options });
const answerOf = async (handler: Handler, sent = {}) => (await serving(handler)).request('/', sent);

function* endless() {
  for (;;) yield Buffer.alloc(65536);
}

async function* failingAfter(bytes: number) {
  yield Buffer.alloc(bytes, 'x');
  await sleep(5);
  throw new Error('disk');
}

describe('HEAD', () => {
  test.each([0, 1, 8192, 8193, 3_000_000])('reports the length of a body of %i bytes', async (size) => {
    const answer = await answerOf((_req, resp) => resp.getWriter().print('x'.repeat(size)), { method: 'HEAD' });
    expect(answer).toMatchObject({ status: 200, text: '', headers: { 'content-length': String(size) } });
  });

  test('has the headers of GET when the body commits', async () => {
    const { request } = await serving(async (_req, resp) => {
      await resp.getOutputStream().transferFrom(Readable.from([Buffer.alloc(9000), Buffer.alloc(9000)]));
      resp.setHeader('X-Late', '1');
    });
    const { headers } = await request('/', { method: 'HEAD' });
    expect([headers['content-length'], headers['x-late']]).toEqual(['18000', undefined]);
  });

  test('on an endless stream ends at the first flush, stops the servlet and frees the connection', async () => {
    let stopped = 0;
    const { request, logged } = await serving(async (req, resp) => {
      while (!req.signal.aborted) {
        resp.getWriter().print('data: tick\n\n');
        resp.flushBuffer();
        await sleep(1);
      }
      stopped++;
      await resp.getWriter().drain();
    });
    const agent = new http.Agent({ keepAlive: true, maxSockets: 1 });
    defer(() => agent.destroy());
    for (let round = 0; round < 2; round++) expect((await request('/', { method: 'HEAD', agent })).status).toBe(200);
    await until(() => stopped === 2);
    expect(logged('error')).toEqual([]);
  });
});

describe('beforeCommit', () => {
  const stamping = filter('/*', (req, resp, chain) => {
    resp.beforeCommit(() => resp.addHeader('X-Seen', `outer ${resp.getStatus()}`));
    resp.beforeCommit(() => resp.addHeader('X-Seen', 'inner'));
    return chain.doFilter(req, resp);
  });

  test.each<[string, number, Handler]>([
    ['a small body', 200, (_req, resp) => resp.getWriter().print('x')],
    ['a large body', 200, (_req, resp) => resp.getOutputStream().write(Buffer.alloc(50_000))],
    ['a declared length', 200, (_req, resp) => (resp.setContentLength(1), resp.getWriter().print('x'))],
    ['a redirect', 302, (_req, resp) => resp.sendRedirect('/x')],
    ['sendError', 404, (_req, resp) => resp.sendError(404)],
    ['an exception', 500, () => Promise.reject(new Error('no'))],
    ['a reset', 200, (_req, resp) => resp.reset()],
    ['a flush in an include', 200, (req, resp) => req.getRequestDispatcher('/flush')!.include(req, resp)],
  ])('sets headers for %s', async (_name, status, handler) => {
    const { request } = await serve({
      components: [stamping, servlet('/', handler), servlet('/flush', (_req, resp) => resp.flushBuffer())],
    });
    expect(await request('/')).toMatchObject({ status, headers: { 'x-seen': `inner, outer ${status}` } });
  });

  test('that throws gives 500, not the body without its header', async () => {
    const answer = await answerOf((_req, resp) => {
      resp.beforeCommit(() => resp.setHeader('bad name', '1'));
      resp.getOutputStream().write(Buffer.alloc(50_000));
    });
    expect(answer).toMatchObject({ status: 500, text: '' });
  });
});

test('afterCompletion reports the final status and the bytes sent', async () => {
  const outcomes: unknown[] = [];
  const { request } = await serving((req, resp) => {
    resp.afterCompletion((outcome) => outcomes.push(outcome));
    resp.afterCompletion(() => Promise.reject(new Error('does not stop the others')));
    resp.getWriter().print('é');
    if (req.getParameter('flush')) resp.flushBuffer();
    if (req.getParameter('fail')) throw new Error('no');
  });
  await request('/');
  const page = await request('/?fail=1');
  await request('/?fail=1&flush=1');
  expect(outcomes).toEqual([
    { status: 200, bytesSent: 2, aborted: false },
    { status: 500, bytesSent: page.bytes.length, aborted: false },
    { status: 200, bytesSent: 2, aborted: true },
  ]);
});

describe('development warnings', () => {
  const late = filter({ filterName: 'timing', urlPatterns: '/*' }, async (req, resp, chain) => {
    await chain.doFilter(req, resp);
    resp.setHeader('X-Time', '1');
    resp.setStatus(201);
  });
  const big = servlet({ name: 'report', urlPatterns: '/' }, (_req, resp) =>
    resp.getOutputStream().write(Buffer.alloc(50_000)),
  );

  test('a late header gives one, naming the filter and what committed the response', async () => {
    const { request, logged } = await serve({ components: [late, big], development: true });
    await request('/');
    expect(logged('warn')).toEqual([
      expect.stringMatching(
        /^TestFilter \("timing"\) set the header "X-Time".*larger than its buffer in TestServlet \("report"\)/,
      ),
    ]);
  });

  test.each([[['abcdef']], [['abc', 'd', 'e']]])('bytes past a declared length give one: %j', async (pieces) => {
    const { request, logged } = await serving(
      (_req, resp) => {
        resp.setContentLength(3);
        for (const piece of pieces) resp.getWriter().print(piece);
      },
      { development: true },
    );
    expect((await request('/')).text).toBe('abc');
    expect(logged('warn')).toEqual([expect.stringMatching(/^TestServlet wrote past the declared Content-Length of 3/)]);
  });

  test('production gives none', async () => {
    const { request, logged } = await serve({ components: [late, big], development: false });
    await request('/');
    expect(logged('warn')).toEqual([]);
  });
});

describe('the output stream', () => {
  test('lets the caller reuse its buffer, and ignores writes after close', async () => {
    const { text } = await answerOf((_req, resp) => {
      const [out, buffer] = [resp.getOutputStream(), Buffer.alloc(2)];
      for (const letter of 'abc') out.write(buffer.fill(letter));
      out.end('!');
      out.write('lost');
    });
    expect(text).toBe('aabbcc!');
  });

  test('stays open through a pipeline, end or close in an include', async () => {
    const { request } = await serve({
      components: [
        servlet('/', async (req, resp) => {
          for (let round = 0; round < 12; round++) await req.getRequestDispatcher('/part')!.include(req, resp);
          resp.getOutputStream().print('!');
        }),
        servlet('/part', async (_req, resp) => {
          await pipeline(Readable.from(['a']), resp.getOutputStream());
          resp.getOutputStream().close();
          resp.getOutputStream().end();
        }),
      ],
    });
    expect((await request('/')).text).toBe(`${'a'.repeat(12)}!`);
  });

  test.each<[string, Handler]>([
    ['pipeline', (_req, resp) => pipeline(Readable.from(failingAfter(10)), resp.getOutputStream())],
    [
      'a pipeline whose error is dropped',
      (_req, resp) => pipeline(Readable.from(failingAfter(10)), resp.getOutputStream()).catch(() => {}),
    ],
    ['transferFrom', (_req, resp) => resp.getOutputStream().transferFrom(failingAfter(10))],
    ['pipe', (_req, resp) => void Readable.from(failingAfter(10)).pipe(resp.getOutputStream())],
  ])('shows the error page when the source of %s fails before commit', async (_name, handler) => {
    const { request } = await serve({
      components: [servlet('/', handler), servlet('/error', (_req, resp) => resp.getWriter().print('sorry'))],
      errorPages: [{ location: '/error' }],
    });
    expect(await request('/')).toMatchObject({ status: 500, text: 'sorry' });
  });

  test('cuts the response off when the source fails after commit', async () => {
    const answer = await answerOf((_req, resp) =>
      pipeline(Readable.from(failingAfter(20_000)), resp.getOutputStream()).catch(() => {}),
    );
    expect([answer.bytes.length, answer.complete]).toEqual([20_000, false]);
  });

  test.each<[string, (source: Readable, out: ServletOutputStream) => unknown]>([
    ['pipe', (source, out) => void source.pipe(out)],
    ['transferFrom', (source, out) => void out.transferFrom(source)],
  ])('waits for a %s that nobody awaits', async (_name, copy) => {
    const answer = await answerOf((_req, resp) =>
      copy(Readable.from(Array(50).fill(Buffer.alloc(65536))), resp.getOutputStream()),
    );
    expect([answer.bytes.length, answer.complete]).toEqual([50 * 65536, true]);
  });

  test.each<[string, (source: Readable, resp) => Promise<unknown>]>([
    ['transferFrom', (source, resp) => resp.getOutputStream().transferFrom(source)],
    ['pipeline', (source, resp) => pipeline(source, resp.getOutputStream())],
    [
      'a writer that drains',
      async (source, resp) => {
        for await (const chunk of source) {
          resp.getWriter().print(chunk.toString());
          await resp.getWriter().drain();
        }
      },
    ],
  ])('%s holds back for a client that does not read, and fails when it leaves', async (_name, copy) => {
    let [pulled, failure] = [0, undefined];
    const source = Readable.from(endless()).map((chunk) => ((pulled += chunk.length), chunk));
    const { port, logged } = await serving((_req, resp) =>
      copy(source, resp).catch((error) => Promise.reject((failure = error))),
    );
    const { socket } = await connect(port);
    socket.pause().write('GET / HTTP/1.1\r\nHost: a\r\n\r\n');
    for (let before = -1; pulled === 0 || before !== pulled; await sleep(50)) before = pulled;
    expect(pulled).toBeLessThan(64 * 2 ** 20);
    socket.destroy();
    await until(() => failure);
    expect(failure).toBeInstanceOf(ClientAbortException);
    expect([source.destroyed, logged('error')]).toEqual([true, []]);
  });

  test('releases idle sources when a client leaves, even behind a pipelined request', async () => {
    const sources: PassThrough[] = [];
    const { port } = await serving((_req, resp) =>
      resp.getOutputStream().transferFrom(sources[sources.push(new PassThrough()) - 1]!),
    );
    const { socket } = await connect(port);
    socket.write('GET / HTTP/1.1\r\nHost: a\r\n\r\n'.repeat(15));
    await until(() => sources.length === 15);
    socket.destroy();
    await until(() => sources.every((source) => source.destroyed));
    expect(sources).toHaveLength(15);
  });

  test('of a wrapper may be slow, and keeps the order of writes and flushes', async () => {
    const seen: string[] = [];
    class Slow extends HttpServletResponseWrapper {
      stream = new ServletOutputStream({
        write: (chunk, _encoding, done) => void setTimeout(() => (chunk.length && seen.push(String(chunk)), done()), 1),
        flush: () => void seen.push('flush'),
      });
    }
    await answerOf(async (_req, resp) => {
      const { stream } = new Slow(resp);
      const buffer = Buffer.alloc(1);
      for (const letter of 'ab') stream.write(buffer.fill(letter));
      stream.flush();
      await new Promise<void>((resolve) => stream.end(resolve));
    });
    expect(seen).toEqual(['a', 'b', 'flush']);
  });
});

describe('framing', () => {
  test('a body shorter than its declared length is cut off and logged', async () => {
    const { request, logged } = await serving(
      (_req, resp) => (resp.setContentLength(10), resp.getWriter().print('abc')),
    );
    expect(await request('/')).toMatchObject({ text: 'abc', complete: false });
    expect(logged('error')).toEqual([expect.stringContaining('Content-Length is 10')]);
  });

  test('framing headers copied from another response do no harm', async () => {
    const answer = await answerOf((_req, resp) => {
      resp.setHeader('Transfer-Encoding', 'chunked');
      resp.setHeader('Trailer', 'X-Sum');
      resp.getWriter().print('abc');
    });
    expect(answer).toMatchObject({ text: 'abc', complete: true, headers: { 'content-length': '3' } });
  });

  test('trailers travel both ways', async () => {
    let early: boolean | undefined;
    const { port } = await serving(async (req, resp) => {
      early = req.isTrailerFieldsReady();
      await req.text();
      resp.setTrailerFields(() => new Map([['X-Echo', `${early} ${req.getTrailerFields().get('x-sum')}`]]));
      resp.getWriter().print('a');
    });
    const { socket, closed } = await connect(port);
    socket.write('POST / HTTP/1.1\r\nHost: a\r\nConnection: close\r\nTransfer-Encoding: chunked\r\n\r\n1\r\nx\r\n');
    await until(() => early !== undefined);
    socket.write('0\r\nX-Sum: 7\r\n\r\n');
    expect(await closed).toMatch(/\r\n1\r\na\r\n0\r\nX-Echo: false 7\r\n\r\n$/);
  });

  test('a Latin-1 header is sent as Latin-1, whatever the body', async () => {
    const { headers } = await answerOf((_req, resp) => {
      resp.setContentLength(2);
      resp.setHeader('Content-Disposition', 'attachment; filename="é.txt"');
      resp.getWriter().print('é');
    });
    expect(headers['content-disposition']).toBe('attachment; filename="é.txt"');
  });

  test('a redirect may keep its body and choose its status, and cannot split the head', async () => {
    const answer = await answerOf((_req, resp) => {
      resp.getWriter().print('moved');
      resp.sendRedirect('/a b\r\nX: \\100%', 308, false);
    });
    expect(answer).toMatchObject({ status: 308, text: 'moved', headers: { location: '/a%20b%0D%0AX:%20%5C100%25' } });
  });

  test('reset keeps the cookie of a session that was just made', async () => {
    const { headers } = await answerOf((req, resp) => {
      req.getSession();
      resp.addCookie(new Cookie('a', '1'));
      resp.reset();
    });
    expect(headers['set-cookie']).toEqual([expect.stringMatching(/^JSESSIONID=/)]);
  });

  test.each<[string, (resp) => unknown]>([
    ['status', (resp) => resp.setStatus(42)],
    ['length', (resp) => resp.setHeader('Content-Length', '1e3')],
    ['type', (resp) => resp.setContentType('text/plain\r\nX: 1')],
    ['charset', (resp) => resp.setCharacterEncoding('a\nb')],
    ['date', (resp) => resp.setDateHeader('Expires', NaN)],
    ['range of bytes', (resp) => resp.getOutputStream().write(Buffer.alloc(2), 1, 2)],
    [
      'cookie path',
      (resp) => {
        const cookie = new Cookie('a', '1');
        cookie.setPath('/; Domain=other.example');
        resp.addCookie(cookie);
      },
    ],
  ])('a bad %s throws at the call', async (_name, call) => {
    const { status } = await answerOf((_req, resp) => expect(() => call(resp)).toThrow(IllegalArgumentException));
    expect(status).toBe(200);
  });
});

describe('PrintWriter', () => {
  function printed(write: (out: PrintWriter) => unknown, charset?: string) {
    const stream = new PassThrough();
    write(new PrintWriter(stream, charset));
    return stream.read(stream.readableLength) as Buffer;
  }

  // The expected text is what Java's String.format gives in the root locale.
  test.each([
    ['%5s|%-5s|%.2s|%S', ['a', 'b', 'cde', 'f'], '    a|b    |cd|F'],
    ['%,d %05d %+d %(d', [1234567, -42, 7, -3], '1,234,567 -0042 +7 (3)'],
    ['%.2f %.0f %,.1f %f', [1.005, 2.5, 12345.67, 0], '1.01 3 12,345.7 0.000000'],
    ['%e %.1e', [12345.678, 9.99], '1.234568e+04 1.0e+01'],
    ['%x %X %#o %08x', [255, 255, 8, -1], 'ff FF 010 ffffffff'],
    ['%2$s %1$s %<s %b %c %s', ['a', 'b', null], 'b a a true b null'],
  ])('formats %s', (template, values, expected) => {
    expect(String(printed((out) => out.printf(template, ...values)))).toBe(expected);
  });

  test.each([
    ['%d', [1.5]],
    ['%s %s', ['a']],
    ['%tY', [0]],
    ['100%', []],
  ])('refuses the format %s', (template, values) => {
    expect(() => printed((out) => out.printf(template, ...values))).toThrow(IllegalArgumentException);
  });

  test('writes UTF-16 as Java does, with one byte order mark', () => {
    expect(printed((out) => out.append('a').append('b'), 'UTF-16').toString('hex')).toBe('feff00610062');
  });
});
