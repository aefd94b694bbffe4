import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { ClientAbortException, HttpServletRequestWrapper, LimitExceededException } from 'servletry';
import { connect, filter, serve, servlet, until, type Handler } from '../support/serve';

const FORM = { 'Content-Type': 'application/x-www-form-urlencoded' };
const CHUNKED = { 'Transfer-Encoding': 'chunked' };

/** Answers with the JSON of what `read` returns. */
function echoing(read: Handler, options = {}) {
  const echo = servlet('/*', async (req, resp) => {
    const value = await read(req, resp);
    resp.getWriter().print(JSON.stringify(value));
  });
  return serve({ components: [echo], ...options });
}

describe('the body', () => {
  test('can be read whole more than once, and then as a stream', async () => {
    const { request } = await echoing(async (req) => [
      await req.json(),
      await req.text(),
      (await req.bytes()).length,
      String(await req.getInputStream().toArray()),
    ]);
    const { text } = await request('/', { method: 'POST', body: '["é"]' });
    expect(JSON.parse(text)).toEqual([['é'], '["é"]', 6, '["é"]']);
  });

  test('follows its charset and drops a byte order mark', async () => {
    const { request } = await echoing((req) => req.json());
    const utf16 = { 'Content-Type': 'application/json; charset=UTF-16LE' };
    expect((await request('/', { method: 'POST', headers: utf16, body: Buffer.from('"é"', 'utf16le') })).text).toBe(
      '"é"',
    );
    expect((await request('/', { method: 'POST', body: '\ufeff[1]' })).text).toBe('[1]');
  });

  test.each([
    [{ body: '{"a":' }, 400, 'not valid JSON'],
    [{ body: '' }, 400, 'not valid JSON'],
    [{ body: '1', headers: { 'Content-Type': 'application/json; charset=base64' } }, 415, 'base64'],
  ])('%j is refused with its cause', async (sent, status, cause) => {
    const { request, logged } = await echoing((req) => req.json());
    expect(await request('/', { method: 'POST', ...sent })).toMatchObject({
      status,
      text: expect.stringContaining(cause),
    });
    expect(logged('error')).toEqual([]);
  });

  test('is read by line across chunk boundaries', async () => {
    const { port } = await echoing(async (req) => {
      const lines: string[] = [];
      for await (const line of req.getReader()) lines.push(line);
      return lines;
    });
    const { socket, closed } = await connect(port);
    const body = Buffer.from('é\r\n\r\nb\rc\n');
    socket
      .setNoDelay()
      .write(`POST / HTTP/1.1\r\nHost: a\r\nConnection: close\r\nContent-Length: ${body.length}\r\n\r\n`);
    for (const byte of body) await sleep(2, socket.write(Buffer.of(byte)));
    expect(Buffer.from(await closed, 'latin1').toString()).toMatch(/\["é","","b","c"\]$/);
  });

  test('of a wrapper that overrides getInputStream is what json() reads', async () => {
    class Replaced extends HttpServletRequestWrapper {
      override getInputStream() {
        return Readable.from([Buffer.from('[2]')]);
      }
    }
    const { request } = await echoing((req) => new HttpServletRequestWrapper(new Replaced(req)).json());
    expect((await request('/', { method: 'POST', body: '[1]' })).text).toBe('[2]');
  });

  test('that a servlet gives up on does not cost it the response', async () => {
    const { request } = await echoing(async (req) => {
      for await (const chunk of req.getInputStream()) return chunk.length > 0;
      return false;
    });
    expect((await request('/', { method: 'PUT', body: Buffer.alloc(20_000_000) })).text).toBe('true');
  });

  test.each<[string, Handler]>([
    ['text()', (req) => req.text()],
    ['the stream', (req) => req.getInputStream().toArray()],
    ['the reader', (req) => req.getReader().readLine()],
  ])('that ends early fails %s, and never passes for whole', async (_name, read) => {
    let [started, failure] = [false, undefined];
    const { port, logged } = await echoing(
      (req, resp) => (
        (started = true),
        (read(req, resp) as Promise<unknown>).catch((error) => Promise.reject((failure = error)))
      ),
    );
    const { socket } = await connect(port);
    socket.write('POST / HTTP/1.1\r\nHost: a\r\nContent-Length: 10\r\n\r\nabc');
    await until(() => started);
    socket.destroy();
    await until(() => failure);
    expect(failure).toBeInstanceOf(ClientAbortException);
    expect(logged('error')).toEqual([]);
  });

  test('is not asked for with 100 Continue when a filter refuses it', async () => {
    const { port } = await serve({
      components: [filter('/closed', (_req, resp) => resp.sendError(403)), servlet('/', (req) => req.text())],
    });
    for (const [path, first] of [
      ['/closed', '403'],
      ['/open', '100'],
    ]) {
      const { socket, received } = await connect(port);
      socket.write(`PUT ${path} HTTP/1.1\r\nHost: a\r\nExpect: 100-continue\r\nContent-Length: 1\r\n\r\n`);
      await until(received);
      expect(received().slice(9, 12)).toBe(first);
    }
  });
});

test('the signal aborts when the client goes away, and only then', async () => {
  const signals: AbortSignal[] = [];
  const { port, request, logged } = await echoing(
    (req) => (signals.push(req.signal), sleep(Number(req.getParameter('ms')), null, { signal: req.signal })),
  );
  await request('/?ms=1');
  const { socket } = await connect(port);
  socket.write('GET /?ms=60000 HTTP/1.1\r\nHost: a\r\n\r\n');
  await until(() => signals.length === 2);
  socket.destroy();
  await until(() => logged('debug').includes('The client went away'));
  expect([signals.map(({ aborted }) => aborted), logged('error')]).toEqual([[false, true], []]);
});

describe('the target and headers', () => {
  test.each([
    ['GET http://shop.example:81/a?b HTTP/1.1\r\nHost: other', '200', '"http://shop.example:81/a"'],
    ['GET /a HTTP/1.0', '200', '"http://127.0.0.1:'],
    ['GET / HTTP/1.1\r\nHost: a\r\nHost: b', '400', 'more than one Host'],
    ['GET / HTTP/1.1\r\nHost: a/b@c', '400', 'Host header'],
    ['GET / HTTP/1.1\r\nHost: a:99999', '400', 'Host header'],
    ['OPTIONS * HTTP/1.1\r\nHost: a', '200', 'Allow: '],
    ['TRACE / HTTP/1.1\r\nHost: a', '405', 'TRACE is not supported'],
  ])('%j gives %s', async (head, status, text) => {
    const { socket, closed } = await connect((await echoing((req) => req.getRequestURL())).port);
    socket.write(`${head}\r\nConnection: close\r\n\r\n`);
    const answer = await closed;
    expect([answer.slice(9, 12), answer]).toEqual([status, expect.stringContaining(text)]);
  });

  test('no header is dropped, however many there are', async () => {
    const { request } = await echoing((req) => req.getHeaders('a').length);
    expect((await request('/', { headers: { a: Array(2200).fill('1') } })).text).toBe('2200');
  });

  test('javax names read the jakarta attributes', async () => {
    const { request } = await echoing((req, resp) =>
      req.getDispatcherType() === 'REQUEST'
        ? req.getRequestDispatcher('/b')!.forward(req, resp)
        : req.getAttribute('javax.servlet.forward.request_uri'),
    );
    expect((await request('/a')).text).toBe('"/a"');
  });

  test('a context path with characters that need escaping is reported escaped', async () => {
    const { request } = await echoing((req) => [req.getContextPath(), req.getPathInfo()], { contextPath: '/café' });
    expect((await request('/caf%C3%A9/x')).text).toBe('["/caf%C3%A9","/x"]');
  });
});

describe('limits', () => {
  const refused = (status: number, limit: string) => ({ status, text: expect.stringContaining(`limits.${limit}`) });

  test('headerBytes', async () => {
    const { request } = await echoing(() => 1);
    expect((await request('/', { headers: { a: 'x'.repeat(16_000) } })).status).toBe(200);
    expect(await request('/', { headers: { a: 'x'.repeat(17_000) } })).toMatchObject(refused(431, 'headerBytes'));
  });

  describe.each([
    ['declared', {}],
    ['chunked', CHUNKED],
  ])('bodyBytes, %s', (_name, framing) => {
    test.each<[string, Handler, object]>([
      ['a form', (req) => req.getParameterNames(), FORM],
      ['text()', (req) => req.text(), {}],
      ['json()', (req) => req.json(), {}],
      ['bytes()', (req) => req.bytes(), {}],
      ['a line', (req) => req.getReader().readLine(), {}],
    ])('holds for %s, and a client that is still sending reads the 413', async (_what, read, type) => {
      const { request } = await echoing(read, { limits: { bodyBytes: 10 } });
      const post = (size) => request('/', { method: 'POST', headers: { ...type, ...framing }, body: '1'.repeat(size) });
      expect((await post(10)).status).toBe(200);
      expect(await post(11)).toMatchObject(refused(413, 'bodyBytes'));
      expect(await post(20_000_000)).toMatchObject(refused(413, 'bodyBytes'));
    });
  });

  test('bodyBytes is 2 MiB, can be caught, and does not bind the stream', async () => {
    const { request } = await echoing((req) =>
      req.getMethod() === 'PUT'
        ? req.getInputStream().reduce((sum, chunk) => sum + chunk.length, 0)
        : req.bytes().then(
            ({ length }) => length,
            (error) => error instanceof LimitExceededException && error.limit,
          ),
    );
    const sent = async (method, size) => (await request('/', { method, body: Buffer.alloc(size) })).text;
    expect([await sent('POST', 2 ** 21), await sent('POST', 2 ** 21 + 1), await sent('PUT', 2 ** 22)]).toEqual([
      '2097152',
      '"bodyBytes"',
      '4194304',
    ]);
  });

  test('parameters counts query and form together', async () => {
    const { request } = await echoing((req) => req.getParameterValues('a')!.length);
    const post = (count) => request('/?a', { method: 'POST', headers: FORM, body: 'a&'.repeat(count) });
    expect((await post(9999)).text).toBe('10000');
    expect(await post(10_000)).toMatchObject(refused(400, 'parameters'));
  });

  test('nesting counts brackets outside strings', async () => {
    const { request } = await echoing((req) => req.json());
    const post = (body) => request('/', { method: 'POST', body });
    expect((await post('['.repeat(200) + ']'.repeat(200))).status).toBe(200);
    expect((await post(JSON.stringify(`\\"${'['.repeat(300)}`))).status).toBe(200);
    expect(await post('['.repeat(201) + ']'.repeat(201))).toMatchObject(refused(400, 'nesting'));
  });

  test('dispatchDepth gives 500, and the log shows the loop', async () => {
    const bouncing = (from, to) => servlet(from, (req, resp) => req.getRequestDispatcher(to)!.forward(req, resp));
    const { request, logged } = await serve({ components: [bouncing('/a', '/b'), bouncing('/b', '/a')] });
    expect(await request('/a')).toMatchObject(refused(500, 'dispatchDepth'));
    expect(logged('error')).toEqual([expect.stringContaining('/b -> /a -> /b')]);
  });

  test('headersTimeoutMs closes a connection whose headers never end', async () => {
    const { socket, closed } = await connect((await echoing(() => 1, { limits: { headersTimeoutMs: 100 } })).port);
    socket.write('GET / HTTP/1.1\r\nHost: a\r\n');
    expect(await closed).toContain('limits.headersTimeoutMs');
  });

  test('keepAliveMs closes an idle connection', async () => {
    const { socket, closed } = await connect((await echoing(() => 1, { limits: { keepAliveMs: 50 } })).port);
    socket.write('GET / HTTP/1.1\r\nHost: a\r\n\r\n');
    expect(await closed).toMatch(/^HTTP\/1.1 200/);
  });

  test('keepAliveMs is announced, and neither it nor an earlier upload cuts a slow request', async () => {
    const limits = { keepAliveMs: 1000, idleTimeoutMs: 500 };
    const { port } = await echoing((req) => (req.getMethod() === 'PUT' ? req.text() : sleep(2500, 'slow')), { limits });
    const { socket, closed, received } = await connect(port);
    socket.write('PUT / HTTP/1.1\r\nHost: a\r\nContent-Length: 5\r\n\r\nquick');
    await until(() => received().includes('quick'));
    socket.write('GET / HTTP/1.1\r\nHost: a\r\n\r\n');
    expect(await closed).toMatch(/Keep-Alive: timeout=1\r\n[^]*quick[^]*slow/);
  });

  test.each([0, 20])('a GET whose body nobody reads leaves the connection usable, after %d ms', async (delay) => {
    const { port } = await echoing((req) => (delay ? sleep(delay, req.getRequestURI()) : req.getRequestURI()));
    const { socket, closed } = await connect(port);
    socket.write(`GET /first HTTP/1.1\r\nHost: a\r\nContent-Length: 500000\r\n\r\n${'x'.repeat(500_000)}`);
    socket.write('GET /second HTTP/1.1\r\nHost: a\r\nConnection: close\r\n\r\n');
    expect(await closed).toMatch(/first[^]*second/);
  });

  test('idleTimeoutMs cuts a stalled upload, but neither a moving one nor a slow servlet', async () => {
    const { port } = await echoing(async (req) => sleep(req.getParameter('slow') ? 1200 : 0, await req.text()), {
      limits: { idleTimeoutMs: 800 },
    });
    const upload = async (query, bytes) => {
      const { socket, closed } = await connect(port);
      socket.setNoDelay().write(`PUT /${query} HTTP/1.1\r\nHost: a\r\nConnection: close\r\nContent-Length: 40\r\n\r\n`);
      for (let sent = 0; sent < bytes; sent++) await sleep(query ? 0 : 30, socket.write('x'));
      return (await closed).slice(9, 12);
    };
    expect(await Promise.all([upload('', 3), upload('', 40), upload('?slow=1', 40)])).toEqual(['', '200', '200']);
  });

  test('idleTimeoutMs cuts a client that stops reading', async () => {
    let signal: AbortSignal | undefined;
    const flooding = servlet('/', async (req, resp) => {
      for (signal = req.signal; ; await resp.getOutputStream().drain())
        resp.getOutputStream().write(Buffer.alloc(2 ** 20));
    });
    const { socket } = await connect((await serve({ components: [flooding], limits: { idleTimeoutMs: 100 } })).port);
    socket.pause().write('GET / HTTP/1.1\r\nHost: a\r\n\r\n');
    await until(() => signal?.aborted);
    expect(signal!.reason).toBeInstanceOf(ClientAbortException);
  });
});

test('transferFrom copies a reader with its line ends', async () => {
  const echo = servlet('/', (req, resp) => resp.getOutputStream().transferFrom(req.getReader()));
  const { request } = await serve({ components: [echo] });
  expect((await request('/', { method: 'POST', body: 'a\né\r\n\nc' })).text).toBe('a\né\r\n\nc');
});
