import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { Cookie, deploy, MultipartConfig, type BootstrapOptions } from 'servletry';
import { defer, folderWith, serve, servlet, until, type Handler } from '../../core/test/support/serve';
import { clientOf } from './support';

type Fetch = (path: string, init?: RequestInit) => Promise<Response>;

const CONNECTORS: [string, (options: BootstrapOptions) => Promise<Fetch>][] = [
  [
    'node:http',
    async (options) => {
      const { port } = await serve(options);
      return (path, init) => fetch(`http://127.0.0.1:${port}${path}`, init);
    },
  ],
  [
    'mounted',
    async (options) => {
      const app = await deploy({ logger: false, ...options });
      const server = createServer({ maxHeaderSize: options.limits?.headerBytes }, app.handler).listen(0, '127.0.0.1');
      await once(server, 'listening');
      defer(async () => {
        server.close().closeAllConnections();
        await app.stop();
      });
      return (path, init) => fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`, init);
    },
  ],
  ['memory', async (options) => (await clientOf(options)).fetch],
];

function gate() {
  let open!: () => void;
  return { opened: new Promise<void>((resolve) => (open = resolve)), open };
}

const nextText = async (reader: ReadableStreamDefaultReader) => Buffer.from((await reader.read()).value).toString();
const framing = ({ status, headers }: Response) => [
  status,
  headers.get('Content-Length'),
  headers.get('Transfer-Encoding'),
];

describe.each(CONNECTORS)('an application on the %s connector', (name, start) => {
  const withHandler = (handler: Handler, options?: BootstrapOptions) => {
    const type = servlet('/*', handler);
    MultipartConfig()(type);
    return start({ components: [type], ...options });
  };

  test('carries the request line, headers and body', async () => {
    const fetch = await withHandler(async (req, resp) => {
      const seen = [
        req.getMethod(),
        req.getRequestURI(),
        req.getQueryString(),
        req.getProtocol(),
        req.getHeader('X-A'),
      ];
      resp.getWriter().print(JSON.stringify([...seen, req.getRemoteAddr(), req.getContentLength(), await req.text()]));
    });
    const response = await fetch('/é x?q=é#part', { method: 'PUT', headers: { 'X-A': 'café' }, body: '日本' });
    expect(await response.json()).toEqual([
      'PUT',
      '/%C3%A9%20x',
      'q=%C3%A9',
      'HTTP/1.1',
      'café',
      '127.0.0.1',
      6,
      '日本',
    ]);
  });

  test('carries the status and repeated headers', async () => {
    const fetch = await withHandler((_, resp) => {
      resp.setStatus(201);
      for (const value of ['a', 'b']) {
        resp.addHeader('X-A', value);
        resp.addCookie(new Cookie(value, '1'));
      }
    });
    const { status, statusText, headers } = await fetch('/');
    expect([status, statusText, headers.get('X-A'), headers.getSetCookie()]).toEqual([
      201,
      'Created',
      'a, b',
      ['a=1', 'b=1'],
    ]);
    expect(Date.parse(headers.get('Date')!)).toBeGreaterThan(0);
  });

  test.each([
    ['GET', 200, 5, [200, '5', null], 5],
    ['GET', 200, 20_000, [200, null, 'chunked'], 20_000],
    ['HEAD', 200, 5, [200, '5', null], 0],
    ['HEAD', 200, 20_000, [200, '20000', null], 0],
    ['GET', 204, 5, [204, null, null], 0],
    ['GET', 304, 5, [304, null, null], 0],
    ['GET', 799, 5, [799, '5', null], 5],
  ])('frames %s with status %i and %i bytes', async (method, status, size, expected, received) => {
    const fetch = await withHandler((_, resp) => {
      resp.setStatus(status);
      resp.getWriter().print('x'.repeat(size));
    });
    const response = await fetch('/', { method });
    expect([framing(response), (await response.text()).length]).toEqual([expected, received]);
  });

  test('streams in both directions', async () => {
    const fetch = await withHandler(async (req, resp) => {
      for await (const chunk of req.getInputStream()) {
        resp.getWriter().print(String(chunk).toUpperCase());
        resp.flushBuffer();
      }
    });
    const body = new Readable({ read() {} });
    body.push('one');
    const reader = (await fetch('/', { method: 'POST', body, duplex: 'half' })).body!.getReader();
    expect(await nextText(reader)).toBe('ONE');
    body.push('two');
    expect(await nextText(reader)).toBe('TWO');
    body.push(null);
    expect((await reader.read()).done).toBe(true);
  });

  test('holds a writer back until the client reads', async () => {
    const CHUNKS = 1000;
    let produced = 0;
    function* source() {
      for (; produced < CHUNKS; produced++) yield Buffer.alloc(65_536);
    }
    const fetch = await withHandler((_, resp) => resp.getOutputStream().transferFrom(Readable.from(source())));
    const response = await fetch('/');
    await until(async () => produced === (await sleep(50).then(() => produced)));
    expect(produced).toBeLessThan(CHUNKS);
    let received = 0;
    for await (const chunk of response.body!) received += chunk.length;
    expect(received).toBe(CHUNKS * 65_536);
  });

  test('delivers what was flushed before a failure, and then fails', async () => {
    const { opened, open } = gate();
    const fetch = await withHandler(async (_, resp) => {
      resp.getWriter().print('start');
      resp.flushBuffer();
      await opened;
      throw new Error('broken');
    });
    const reader = (await fetch('/')).body!.getReader();
    expect(await nextText(reader)).toBe('start');
    open();
    await expect(reader.read()).rejects.toMatchObject({ name: 'TypeError' });
  });

  test('fails a body that is shorter than its Content-Length', async () => {
    const fetch = await withHandler((_, resp) => {
      resp.setContentLength(10);
      resp.getWriter().print('short');
      resp.flushBuffer();
    });
    await expect(fetch('/').then((response) => response.text())).rejects.toMatchObject({ name: 'TypeError' });
  });

  test.each(['before the head', 'during the body', 'by cancelling the body'])(
    'reports a client that leaves %s',
    async (when) => {
      const seen: unknown[] = [];
      const fetch = await withHandler(async (req, resp) => {
        resp.afterCompletion(({ aborted }) => seen.push(aborted));
        if (when !== 'before the head') resp.flushBuffer();
        seen.push('started');
        await new Promise((resolve) => req.signal.addEventListener('abort', resolve));
      });
      const controller = new AbortController();
      const pending = fetch('/', { signal: controller.signal });
      await until(() => seen.length > 0);
      if (when === 'by cancelling the body') await (await pending).body!.cancel();
      else {
        const reading = when === 'before the head' ? pending : (await pending).text();
        controller.abort();
        await expect(reading).rejects.toMatchObject({ name: 'AbortError' });
      }
      await until(() => seen.length === 2);
      expect(seen).toEqual(['started', true]);
    },
  );

  test('fails the read of an upload that breaks off', async () => {
    const seen: string[] = [];
    const fetch = await withHandler((req) => {
      seen.push('started');
      return req.text().then(
        (text) => seen.push(text),
        (error) => seen.push(error.name),
      );
    });
    const body = new Readable({ read() {} });
    body.push('half');
    const pending = fetch('/', { method: 'POST', body, duplex: 'half' });
    await until(() => seen.length > 0);
    body.destroy(new Error('disk failed'));
    await expect(pending).rejects.toMatchObject({ name: 'TypeError' });
    await until(() => seen.length === 2);
    expect(seen[1]).toBe('ClientAbortException');
  });

  test('takes an upload byte for byte', async () => {
    const hash = (bytes: Uint8Array) => createHash('sha1').update(bytes).digest('hex');
    const fetch = await withHandler(async (req, resp) => {
      const part = (await req.getPart('file'))!;
      const bytes = Buffer.concat(await part.getInputStream().toArray());
      resp.getWriter().print(`${req.getParameter('title')} ${part.getSubmittedFileName()} ${hash(bytes)}`);
    });
    const content = Buffer.alloc(1_000_000, Buffer.from([0, 255, 13, 10, 45]));
    const body = new FormData();
    body.set('title', 'é');
    body.set('file', new File([content], '写真.bin'));
    expect(await (await fetch('/', { method: 'POST', body })).text()).toBe(`é 写真.bin ${hash(content)}`);
  });

  test('applies the limits', async () => {
    const fetch = await withHandler((req) => req.text(), { limits: { bodyBytes: 100, headerBytes: 1000 } });
    const large = 'x'.repeat(1001);
    const answers = [
      await fetch('/', { method: 'POST', body: large }),
      await fetch('/', { headers: { 'X-A': large } }),
    ];
    expect(answers.map(({ status }) => status)).toEqual([413, 431]);
    // A server that is not ours words its own refusal.
    if (name !== 'mounted') expect(await answers[1]!.text()).toContain('limits.headerBytes');
  });

  test('decodes a compressed body', async () => {
    const fetch = await withHandler((_, resp) => {
      resp.setHeader('Content-Encoding', 'gzip');
      resp.getOutputStream().write(gzipSync('plain'));
    });
    expect(await (await fetch('/')).text()).toBe('plain');
  });

  test('serves a range of a file', async () => {
    const fetch = await start({ components: [], webRoot: folderWith({ 'a.txt': '0123456789' }) });
    const response = await fetch('/a.txt', { headers: { Range: 'bytes=2-4' } });
    expect([response.status, await response.text()]).toEqual([206, '234']);
  });

  test.each([
    [302, 'GET '],
    [303, 'GET '],
    [307, 'POST data'],
  ])('follows a %i after POST', async (status, expected) => {
    const fetch = await withHandler(async (req, resp) => {
      if (req.getPathInfo() === '/a/old') resp.sendRedirect('new?x=1#part', status);
      else resp.getWriter().print(`${req.getMethod()} ${await req.text()}`);
    });
    const response = await fetch('/a/old', { method: 'POST', body: 'data' });
    expect([response.redirected, await response.text()]).toEqual([true, expected]);
    expect(response.url).toMatch(/^http:\/\/[^/]+\/a\/new\?x=1$/);
  });

  test('gives up on a redirect loop, and stops at a redirect when told to', async () => {
    const fetch = await withHandler((_, resp) => resp.sendRedirect('/again'));
    await expect(fetch('/')).rejects.toMatchObject({ name: 'TypeError' });
    await expect(fetch('/', { redirect: 'error' })).rejects.toMatchObject({ name: 'TypeError' });
    expect((await fetch('/', { redirect: 'manual' })).status).toBe(302);
  });
});
