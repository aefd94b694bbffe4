import { randomBytes } from 'node:crypto';
import http from 'node:http';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import type { Filter } from 'servletry';
import { CompressionFilter, ContentLengthFilter, EtagFilter, TransformFilter } from 'servletry/filters';
import { accepting, decoded, folderWith, follow, gate, serveWith, until, writes, type Handler } from './support/http';

const TEXT = 'some text, '.repeat(3000);
const shout = (options = {}) => new TransformFilter({ transform: (text) => `${text.toUpperCase()}!`, ...options });
const all = () => [
  new ContentLengthFilter(),
  new CompressionFilter(),
  new EtagFilter(),
  shout({ mediaTypes: ['text/*'] }),
];

describe('ContentLengthFilter', () => {
  test('gives a length to flushed bodies and to error pages', async () => {
    const flushed: Handler = (_req, resp) =>
      [TEXT, 'é'].forEach((text) => (resp.getWriter().print(text), resp.flushBuffer()));
    const { request } = await serveWith(
      [new ContentLengthFilter()],
      { '/page': flushed },
      { errorPages: [{ status: 404, location: '/page' }] },
    );
    for (const [path, method] of [['/page'], ['/page', 'HEAD'], ['/missing']]) {
      expect((await request(path!, { method })).headers['content-length']).toBe('33002');
    }
  });

  test('leaves chunks where trailers need them', async () => {
    const { request } = await serveWith([new ContentLengthFilter()], (_req, resp) => {
      resp.getWriter().print(TEXT);
      resp.setTrailerFields(() => new Map([['x-sum', '1']]));
    });
    expect(await request('/')).toMatchObject({ text: TEXT, headers: { 'transfer-encoding': 'chunked' } });
  });
});

describe('EtagFilter', () => {
  test('tags the bytes, and answers conditions', async () => {
    let body = Buffer.of(0xff);
    const { request } = await serveWith([new EtagFilter()], (req, resp) => {
      resp.setHeader('Cache-Control', 'max-age=1');
      if (req.getMethod() !== 'HEAD') resp.getOutputStream().write(body);
    });
    const { etag } = (await request('/')).headers;
    expect((await request('/', { method: 'HEAD' })).headers).toMatchObject({ etag, 'content-length': '1' });
    for (const condition of [etag, `"a,b", W/${etag}`, '*']) {
      const answer = await request('/', { headers: { 'if-none-match': condition } });
      expect(answer).toMatchObject({ status: 304, text: '', headers: { etag, 'cache-control': 'max-age=1' } });
    }
    body = Buffer.of(0xfe);
    expect((await request('/', { headers: { 'if-none-match': etag } })).status).toBe(200);
  });

  test("keeps a servlet's tag, and honours its dates", async () => {
    const date = 'Wed, 01 Jan 2025 00:00:00 GMT';
    const { request } = await serveWith(
      [new EtagFilter()],
      writes('text/plain', TEXT, { ETag: '"v1"', 'Last-Modified': date }),
    );
    const statusFor = async (headers: Record<string, string>) => (await request('/', { headers })).status;
    expect((await request('/')).headers).toMatchObject({ etag: '"v1"', 'transfer-encoding': 'chunked' });
    expect(await statusFor({ 'if-none-match': '"v1"' })).toBe(304);
    expect(await statusFor({ 'if-modified-since': date })).toBe(304);
    expect(await statusFor({ 'if-modified-since': date, 'if-none-match': '"v0"' })).toBe(200);
    expect(await statusFor({ 'if-modified-since': 'soon' })).toBe(200);
    expect(await statusFor({ 'if-unmodified-since': date.replace('Wed, 01 Jan 2025', 'Mon, 01 Jan 2024') })).toBe(412);
  });

  test('leaves POST, failures and no-store untagged', async () => {
    const { request } = await serveWith([new EtagFilter()], {
      '/ok': writes('text/plain', 'a'),
      '/private': writes('text/plain', 'a', { 'Cache-Control': 'private, No-Store' }),
      '/gone': (_req, resp) => resp.setStatus(410),
    });
    const answers = [await request('/ok', { method: 'POST' }), await request('/private'), await request('/gone')];
    expect(answers.map(({ headers }) => headers.etag)).toEqual([undefined, undefined, undefined]);
  });
});

describe('TransformFilter', () => {
  test.each([
    ['ISO-8859-1', 'e9', 'c921'],
    ['UTF-8', 'efbbbfc3a9', 'efbbbfc38921'],
    ['UTF-16', 'fffee900', 'fffec9002100'],
    ['UTF-16', 'feff00e9', 'feff00c90021'],
    ['Shift_JIS', '8281', '826021'],
  ])('keeps to %s and its byte order mark (%s)', async (charset, before, after) => {
    const { request } = await serveWith([shout()], writes(`text/html;charset=${charset}`, Buffer.from(before, 'hex')));
    expect((await request('/')).bytes.toString('hex')).toBe(after);
  });

  test('leaves alone bytes that are not text, and says so', async () => {
    const packed = gzipSync('a');
    const { request, logged } = await serveWith([shout()], {
      '/latin': writes('text/html', Buffer.of(0x61, 0xe9)),
      '/packed': writes('text/html', packed, { 'Content-Encoding': 'gzip' }),
    });
    expect((await request('/latin')).bytes.toString('hex')).toBe('61e9');
    expect((await request('/packed')).bytes.equals(packed)).toBe(true);
    expect(logged('warn')).toEqual([expect.stringContaining('left a body unchanged')]);
  });

  test('other types are not buffered', async () => {
    const { open, opened } = gate();
    const { port } = await serveWith([shout()], (_req, resp) => {
      resp.setContentType('text/plain');
      resp.getWriter().print('first');
      resp.flushBuffer();
      return opened;
    });
    const { text } = await follow(port, '/');
    await until(() => text() === 'first');
    open();
  });

  test("a file's length, validators and ranges follow the new text", async () => {
    let version = 1;
    const filter = new TransformFilter({ transform: (text) => `${text} ${version}` });
    const { request } = await serveWith([filter], {}, { webRoot: folderWith({ 'index.html': 'page' }) });
    const { etag, ...headers } = (await request('/')).headers;
    expect([headers['last-modified'], headers['accept-ranges']]).toEqual([undefined, undefined]);
    expect((await request('/', { method: 'HEAD' })).headers).toMatchObject({ etag, 'content-length': '6' });
    expect(await request('/', { headers: { range: 'bytes=0-1' } })).toMatchObject({ status: 200, text: 'page 1' });
    expect((await request('/', { headers: { 'if-none-match': etag } })).status).toBe(304);
    version++;
    expect((await request('/', { headers: { 'if-none-match': etag } })).text).toBe('page 2');
    expect((await request('/', { headers: { 'if-modified-since': 'Fri, 01 Jan 2100 00:00:00 GMT' } })).text).toBe(
      'page 2',
    );
  });

  test.each([
    [{ maxSize: 10 }, '"maxSize"'],
    [{ transform: () => undefined }, 'must give a string'],
  ])('a transform that cannot run gives 500, also after startAsync: %j', async (options, reason) => {
    const { request, logs } = await serveWith([shout(options)], (req, resp) => {
      writes('text/html', TEXT)(req, resp);
      if (req.getQueryString()) setTimeout((context) => context.complete(), 1, req.startAsync());
    });
    for (const path of ['/', '/?async']) {
      logs.length = 0;
      expect((await request(path)).status).toBe(500);
      expect(logs.find(({ level }) => level === 'error')!.fields.err.message).toContain(reason);
    }
  });
});

describe('CompressionFilter', () => {
  test('follows Accept-Encoding', async () => {
    const { request } = await serveWith([new CompressionFilter()], writes('text/plain', TEXT));
    const expected = {
      'gzip, deflate, br': 'br',
      'br;q=0.5, GZIP': 'gzip',
      '*': 'br',
      '*, br;q=0': 'gzip',
      'gzip;q=0.5': 'gzip',
      'gzip;q=0.5, identity': undefined,
      'gzip;q=0': undefined,
      deflate: undefined,
      '': undefined,
    };
    for (const [accepted, coding] of Object.entries(expected)) {
      const answer = await request('/', accepting(accepted));
      expect([accepted, answer.headers['content-encoding'], answer.headers.vary]).toEqual([
        accepted,
        coding,
        'Accept-Encoding',
      ]);
      expect(decoded(answer).toString()).toBe(TEXT);
    }
  });

  test.each<[string, Handler]>([
    ['a small body', writes('text/plain', 'x'.repeat(1023))],
    ['an image', writes('image/png', TEXT)],
    ['no-transform', writes('text/plain', TEXT, { 'Cache-Control': 'public, no-transform' })],
    ['an encoded body', writes('text/plain', TEXT, { 'Content-Encoding': 'deflate' })],
    ...[204, 206, 304].map((status): [string, Handler] => [
      `status ${status}`,
      (req, resp) => (resp.setStatus(status), writes('text/plain', TEXT)(req, resp)),
    ]),
  ])('leaves alone %s', async (_name, handler) => {
    const { request } = await serveWith([new CompressionFilter()], handler);
    const [plain, offered] = [await request('/'), await request('/', accepting('gzip'))];
    expect([offered.text, offered.headers['content-encoding']]).toEqual([
      plain.text,
      plain.headers['content-encoding'],
    ]);
  });

  test('merges Vary once, and gives each coding its own tag', async () => {
    const { request } = await serveWith([new CompressionFilter()], (req, resp) => {
      resp.setHeader('Vary', 'Cookie');
      resp.addHeader('Vary', 'accept-encoding');
      resp.setHeader('ETag', '"v1"');
      if (req.getHeader('If-None-Match') === '"v1"') return resp.setStatus(304);
      if (req.getHeader('If-Match') === '"v1"') return resp.setStatus(204);
      return writes('text/plain', TEXT)(req, resp);
    });
    const headers = { vary: 'Cookie, accept-encoding', etag: '"v1--gzip"' };
    const known = { 'if-none-match': headers.etag };
    expect(await request('/', accepting('gzip'))).toMatchObject({ status: 200, headers });
    expect(await request('/', accepting('gzip', known))).toMatchObject({ status: 304, headers });
    expect(await request('/', accepting('br', known))).toMatchObject({ status: 200, headers: { etag: '"v1--br"' } });
    expect((await request('/', accepting('br', { 'if-match': headers.etag }))).status).toBe(204);
    expect((await request('/', { method: 'PUT', headers: { 'if-match': headers.etag } })).status).toBe(204);
  });

  test.each(['transferFrom', 'pipeline'])('holds %s back while the client does not read', async (way) => {
    const block = randomBytes(1 << 20);
    let produced = 0;
    let failure: any;
    function* blocks() {
      for (; produced < 200; produced++) yield block;
    }
    const { port } = await serveWith([new CompressionFilter({ gzipLevel: 1 })], (_req, resp) => {
      resp.setContentType('text/plain');
      const [source, out] = [Readable.from(blocks(), { objectMode: false }), resp.getOutputStream()];
      return (way === 'pipeline' ? pipeline(source, out) : out.transferFrom(source)).catch(
        (error) => (failure = error),
      );
    });
    const client = http.get({ host: '127.0.0.1', port, agent: false, ...accepting('gzip') }, (response) =>
      response.on('error', () => {}),
    );
    await until(async () => {
      const before = produced;
      await sleep(300);
      return before > 0 && produced === before;
    });
    client.destroy();
    await until(() => failure);
    expect(produced).toBeLessThan(50);
    expect(failure.name).toBe('ClientAbortException');
  });
});

describe('the body filters together', () => {
  test.each(['gzip', 'br', 'identity'])(
    'an event stream stays live under %s, from inside an include too',
    async (coding) => {
      const gates = [gate(), gate()];
      const { port } = await serveWith(all(), {
        '/events': (req, resp) => {
          resp.setContentType('text/event-stream');
          return req.getRequestDispatcher('/feed')!.include(req, resp);
        },
        '/feed': async (_req, resp) => {
          for (const [index, { opened }] of gates.entries()) {
            resp.getWriter().print(`data: ${index}\n\n`);
            resp.getWriter().flush();
            await opened;
          }
        },
      });
      const { response, text } = await follow(port, '/events', accepting(coding).headers);
      expect(response.headers['content-encoding'] ?? 'identity').toBe(coding);
      for (const [index, { open }] of gates.entries()) {
        await until(() => text().endsWith(`data: ${index}\n\n`));
        open();
      }
      await until(() => response.complete);
    },
  );

  test('a body that fits its buffer leaves the headers open to outer filters', async () => {
    const late: Filter = {
      doFilter: (req, resp, chain) => chain.doFilter(req, resp).then(() => resp.setHeader('X-Late', 'yes')),
    };
    const text = randomBytes(1 << 20).toString('hex');
    const { request } = await serveWith([late, ...all()], (req, resp) => {
      resp.setBufferSize(text.length + 1);
      writes('text/plain', text)(req, resp);
    });
    for (const coding of ['gzip', 'identity']) {
      const { headers, bytes } = await request('/', accepting(coding));
      expect(headers).toMatchObject({ 'x-late': 'yes', 'content-length': String(bytes.length) });
    }
  });

  test('a body that an outer filter has begun is left whole', async () => {
    const banner: Filter = {
      doFilter: (req, resp, chain) => (resp.getWriter().print('top '), chain.doFilter(req, resp)),
    };
    const { request } = await serveWith([banner, ...all()], writes('text/plain', TEXT));
    expect((await request('/', accepting('gzip'))).text).toBe(`top ${TEXT}`);
  });

  test('a forward still commits the response', async () => {
    const { request } = await serveWith(all(), {
      '/a': async (req, resp) => {
        await req.getRequestDispatcher('/login')!.forward(req, resp);
        if (!resp.isCommitted()) await req.getRequestDispatcher('/secret')!.forward(req, resp);
      },
      '/login': writes('text/plain', 'login'),
      '/secret': writes('text/plain', 'secret'),
    });
    expect((await request('/a')).text).toBe('LOGIN!');
  });

  test('a listener can answer a timeout', async () => {
    const { request } = await serveWith(all(), (req, resp) => {
      const context = req.startAsync();
      context.setTimeout(5);
      context.addListener({ onTimeout: () => (writes('text/plain', 'late')(req, resp), context.complete()) });
    });
    expect(await request('/')).toMatchObject({ status: 200, text: 'LATE!' });
  });

  test('dispatch() after a forward goes where it would without them', async () => {
    const { request } = await serveWith(all(), {
      '/a': (req, resp) =>
        req.getDispatcherType() === 'ASYNC'
          ? writes('text/plain', 'a')(req, resp)
          : req.getRequestDispatcher('/b')!.forward(req, resp),
      '/b': (req, resp) =>
        req.getDispatcherType() === 'ASYNC' ? writes('text/plain', 'b')(req, resp) : req.startAsync().dispatch(),
    });
    expect((await request('/a')).text).toBe('A!');
  });
});
