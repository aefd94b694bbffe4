import { randomBytes } from 'node:crypto';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { MultipartConfig, type Filter } from 'servletry';
import { ContentCachingRequestWrapper, ContentCachingResponseWrapper } from 'servletry/filters';
import {
  connect,
  folderWith,
  multipart,
  post,
  servlet,
  serveWith,
  temporaryFiles,
  until,
  writes,
  type Handler,
} from './support/http';

const BYTES = randomBytes(200_000);

/** Reports the body's size in a header, in the two ways that a filter can be written. */
const styles: Record<string, Filter> = {
  runChain: {
    doFilter(req, resp, chain) {
      const cached = new ContentCachingResponseWrapper(resp, { spillThreshold: 100 });
      return cached.runChain(req, chain, () => cached.setIntHeader('X-Size', cached.getContentSize()));
    },
  },
  copyBodyToResponse: {
    async doFilter(req, resp, chain) {
      const cached = new ContentCachingResponseWrapper(resp, { spillThreshold: 100 });
      await chain.doFilter(req, cached);
      cached.setIntHeader('X-Size', cached.getContentSize());
      await cached.copyBodyToResponse();
    },
  },
};

describe.each(Object.keys(styles))('ContentCachingResponseWrapper with %s', (style) => {
  async function answerOf(handler: Handler, method = 'GET') {
    const { app, request } = await serveWith(
      [styles[style]!],
      {
        '/test': handler,
        '/error': writes('text/plain', 'sorry'),
        '/target': writes('text/plain', 'target'),
        '/meddler': (_req, resp) => {
          resp.setContentLength(1);
          resp.reset();
          resp.sendError(500);
          resp.getWriter().print('fragment');
          resp.getWriter().close();
        },
      },
      { errorPages: [{ location: '/error' }], webRoot: folderWith({ 'a.bin': BYTES }) },
    );
    const answer = await request('/test', { method });
    await until(() => temporaryFiles(app).length === 0);
    return answer;
  }
  const junk = 'x'.repeat(20_000);

  test('holds bytes, flushes and a wrong length, in a file while they are many', async () => {
    const { bytes, headers } = await answerOf((req, resp) => {
      resp.setHeader('content-length', '5');
      resp.getOutputStream().write(BYTES);
      resp.flushBuffer();
      const files = temporaryFiles({ servletContext: req.getServletContext() } as any);
      resp.setHeader('X-Seen', `${files.length} ${resp.getHeader('Content-Length')} ${resp.isCommitted()}`);
    });
    expect(bytes.equals(BYTES)).toBe(true);
    expect(headers).toMatchObject({ 'content-length': '200000', 'x-size': '200000', 'x-seen': '1 5 false' });
  });

  test.each<[string, Handler, number, string]>([
    ['a forward', (req, resp) => req.getRequestDispatcher('/target')!.forward(req, resp), 200, 'target'],
    ['sendError', (_req, resp) => resp.sendError(410), 410, 'sorry'],
    ['an exception', () => Promise.reject(new Error('broken')), 500, 'sorry'],
    ['a redirect', (_req, resp) => resp.sendRedirect('/target'), 302, ''],
    ['a redirect that keeps the body', (_req, resp) => resp.sendRedirect('/target', false), 302, junk],
    ['reset', (_req, resp) => (resp.reset(), resp.getOutputStream().print('new')), 200, 'new'],
    ['resetBuffer', (_req, resp) => (resp.resetBuffer(), resp.getWriter().print('new')), 200, 'new'],
  ])('follows %s after a flush', async (_name, then, status, text) => {
    const answer = await answerOf((req, resp) => {
      resp.getWriter().print(junk);
      resp.getWriter().flush();
      return then(req, resp);
    });
    expect(answer).toMatchObject({ status, text, headers: { 'content-length': String(text.length) } });
  });

  test('an include cannot change, reset or close the response', async () => {
    const answer = await answerOf(async (req, resp) => {
      resp.getWriter().print('<');
      await req.getRequestDispatcher('/meddler')!.include(req, resp);
      resp.getWriter().print('>');
    });
    expect(answer).toMatchObject({ status: 200, text: '<fragment>' });
  });

  test('the writer fixes the charset', async () => {
    const { bytes, headers } = await answerOf((_req, resp) => {
      resp.setCharacterEncoding('ISO-8859-1');
      resp.getWriter().print('é');
      resp.setContentType('text/plain;charset=UTF-16');
    });
    expect([bytes.toString('hex'), headers['content-type']]).toEqual(['e9', 'text/plain;charset=ISO-8859-1']);
  });

  test('HEAD of a file keeps its declared length', async () => {
    const { headers } = await answerOf((req, resp) => req.getRequestDispatcher('/a.bin')!.forward(req, resp), 'HEAD');
    expect(headers['content-length']).toBe('200000');
  });

  test.each([true, false])('a source that fails gives the error page (awaited: %s)', async (awaited) => {
    const source = Readable.from(
      (async function* () {
        yield BYTES;
        throw new Error('broken');
      })(),
    );
    const answer = await answerOf((_req, resp) =>
      awaited ? pipeline(source, resp.getOutputStream()) : void source.pipe(resp.getOutputStream()),
    );
    expect(answer).toMatchObject({ status: 500, text: 'sorry' });
  });

  test.each([true, false])('waits for an asynchronous request (given its arguments: %s)', async (explicit) => {
    const answer = await answerOf((req, resp) => {
      const context = explicit ? req.startAsync(req, resp) : req.startAsync();
      resp.getOutputStream().print('early ');
      setTimeout(() => {
        context.getResponse().getOutputStream().print(junk);
        context.complete();
      }, 5);
    });
    expect(answer.text).toBe(`early ${junk}`);
    if (style === 'runChain') expect(answer.headers).toMatchObject({ 'x-size': '20006', 'content-length': '20006' });
  });

  test('a timeout shows the error page alone', async () => {
    const answer = await answerOf((req, resp) => {
      req.startAsync(req, resp).setTimeout(5);
      resp.getWriter().print(junk);
    });
    expect(answer).toMatchObject({ status: 500, text: 'sorry' });
  });

  test('a client that leaves stops the servlet, and the file goes', async () => {
    let failure: any;
    const { app, port } = await serveWith([styles[style]!], async (_req, resp) => {
      const out = resp.getOutputStream();
      try {
        for (;;) await (out.print('x'.repeat(200)), out.drain());
      } catch (error) {
        throw (failure = error);
      }
    });
    const { socket } = await connect(port);
    socket.write('GET / HTTP/1.1\r\nHost: a\r\n\r\n');
    await until(() => temporaryFiles(app).length === 1);
    socket.resetAndDestroy();
    await until(() => temporaryFiles(app).length === 0 && failure);
    expect(failure.name).toBe('ClientAbortException');
  });
});

test('copying out in a finally block does not hide an exception', async () => {
  const doFilter: Filter['doFilter'] = (req, resp, chain) => {
    const cached = new ContentCachingResponseWrapper(resp);
    return chain.doFilter(req, cached).finally(() => cached.copyBodyToResponse());
  };
  const { request } = await serveWith([{ doFilter }], (req, resp) => {
    resp.getOutputStream().write(BYTES);
    resp.flushBuffer();
    if (req.getQueryString()) throw new Error('broken');
  });
  expect((await request('/')).headers['content-length']).toBe('200000');
  expect((await request('/?fail')).status).toBe(500);
});

describe('replacing a response', () => {
  test.each<[string, (cached: ContentCachingResponseWrapper) => unknown]>([
    ['setContent', (cached) => cached.setContent(`é${cached.getContentAsString()}`)],
    [
      'the writer',
      async (cached) => {
        const old = await buffer(cached.getContentInputStream());
        cached.resetBuffer();
        cached.getWriter().print(`é${old}`);
      },
    ],
  ])('with %s, after a forward has closed it', async (_name, edit) => {
    const doFilter: Filter['doFilter'] = (req, resp, chain) => {
      const cached = new ContentCachingResponseWrapper(resp, { spillThreshold: 0 });
      return cached.runChain(req, chain, async () => void (await edit(cached)));
    };
    const { request } = await serveWith(
      [{ doFilter }],
      { '/a': (req, resp) => req.getRequestDispatcher('/a.txt')!.forward(req, resp) },
      { webRoot: folderWith({ 'a.txt': 'file' }) },
    );
    expect(await request('/a')).toMatchObject({ text: 'éfile', headers: { 'content-length': '6' } });
  });
});

describe('ContentCachingRequestWrapper', () => {
  const reading = (look: (cached: ContentCachingRequestWrapper) => unknown): Filter => ({
    async doFilter(req, resp, chain) {
      const cached = new ContentCachingRequestWrapper(req, { spillThreshold: 1000 });
      await look(cached);
      await chain.doFilter(cached, resp);
    },
  });
  const echo: Handler = (req, resp) => resp.getOutputStream().transferFrom(req.getInputStream());

  test.each<[string, (cached: ContentCachingRequestWrapper) => unknown]>([
    ['whole', (cached) => cached.bytes()],
    ['by two readers at once', (cached) => Promise.all([buffer(cached.getInputStream()), cached.bytes()])],
    ['in part', (cached) => cached.getReader().readLine()],
  ])('a body read %s can be read again', async (_name, look) => {
    let files = 0;
    const { app, request } = await serveWith([reading(look)], async (req, resp) => {
      await echo(req, resp);
      files = temporaryFiles(app).length;
    });
    expect((await request('/', post('application/octet-stream', BYTES))).bytes.equals(BYTES)).toBe(true);
    await until(() => files === 1 && temporaryFiles(app).length === 0);
  });

  test('a replaced body has its own length', async () => {
    const replace = reading(async (cached) => cached.setContent(JSON.stringify({ was: await cached.text() })));
    const { request } = await serveWith([replace], async (req, resp) => {
      const lengths = [req.getContentLength(), req.getIntHeader('Content-Length'), req.getHeader('Transfer-Encoding')];
      resp.getWriter().print(JSON.stringify([await req.json(), ...lengths]));
    });
    const { text } = await request('/', post('text/plain', 'é', { 'transfer-encoding': 'chunked' }));
    expect(JSON.parse(text)).toEqual([{ was: 'é' }, 12, 12, null]);
  });

  test.each<[string, (cached: ContentCachingRequestWrapper) => unknown, string]>([
    ['read', (cached) => cached.bytes(), '4'],
    ['replaced', (cached) => cached.setContent(multipart({ file: 'longer' }).body), '6'],
  ])('an upload that a filter has %s has its parts', async (_name, look, size) => {
    const upload = servlet('/upload', async (req, resp) =>
      resp.getWriter().print((await req.getPart('file'))!.getSize()),
    );
    MultipartConfig({})(upload);
    const { request } = await serveWith([reading(look)], {}, { components: [upload] });
    expect((await request('/upload', multipart({ file: 'four' }))).text).toBe(size);
  });

  test.each(['bodyBytes', 'uploadBytes'])('keeps to limits.%s', async (limit) => {
    const { request } = await serveWith([reading((cached) => cached.bytes())], echo, { limits: { [limit]: 10 } });
    const { status, text } = await request('/', post('text/plain', 'x'.repeat(11)));
    expect([status, text]).toEqual([413, expect.stringContaining(limit)]);
  });
});
