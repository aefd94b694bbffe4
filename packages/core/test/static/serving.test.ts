import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import {
  readdirSync,
  statSync,
  fstatSync,
  symlinkSync,
  truncateSync,
  unlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import type { BootstrapOptions } from 'servletry';
import { connect, defer, filter, folderWith, serve, servlet, until } from '../support/serve';

const FILES = {
  'index.html': 'home',
  'a é/index.html': 'folder',
  'a.txt': '\ufeffé',
  'a.png': 'png',
  'empty.css': '',
  unknown: '?',
  'page.eta': 'secret',
  'UPPER.ETA': 'secret',
  'old.JSPX': 'secret',
  '.env': 'secret',
  '.git/config': 'secret',
  '.well-known/security.txt': 'known',
  '.well-known/.hidden': 'secret',
  'WEB-INF/a.txt': 'secret',
  'WEB-INF/error.html': 'sorry',
  'meta-inf/a.txt': 'secret',
  '..2026/mounted.txt': 'mounted',
};
const HIDDEN = [
  '/page.eta',
  '/UPPER.ETA',
  '/old.JSPX',
  '/.env',
  '/.git',
  '/.git/config',
  '/.well-known/.hidden',
  '/WEB-INF/a.txt',
  '/meta-inf/a.txt',
  '/source.txt',
  '/alias/a.txt',
  '/pipe',
];

async function site(options: BootstrapOptions = {}) {
  const webRoot = folderWith(FILES);
  symlinkSync('page.eta', join(webRoot, 'source.txt'));
  symlinkSync('WEB-INF', join(webRoot, 'alias'));
  symlinkSync('..2026/mounted.txt', join(webRoot, 'mounted.txt'));
  execFileSync('mkfifo', [join(webRoot, 'pipe')]);
  return { webRoot, ...(await serve({ webRoot, ...options })) };
}

const frontController = () =>
  servlet('/', (req, resp) => req.getServletContext().getNamedDispatcher('default')!.forward(req, resp));
const forwarder = () =>
  servlet('/forward', (req, resp) => req.getRequestDispatcher(req.getParameter('to')!)!.forward(req, resp));

describe.each([
  ['directly', () => []],
  ['behind a front controller', () => [frontController()]],
])('%s', (_, components) => {
  test('files have a type and a length, under GET and HEAD', async () => {
    const { request } = await site({ components: components() });
    for (const [path, type, text] of [
      ['/a.png', 'image/png', 'png'],
      ['/empty.css', 'text/css', ''],
      ['/unknown', 'application/octet-stream', '?'],
      ['/.well-known/security.txt', 'text/plain', 'known'],
      ['/mounted.txt', 'text/plain', 'mounted'],
      ['/', 'text/html', 'home'],
    ] as const) {
      const headers = { 'content-type': type, 'content-length': String(text.length), 'accept-ranges': 'bytes' };
      expect(await request(path)).toMatchObject({ status: 200, headers, text });
      expect(await request(path, { method: 'HEAD' })).toMatchObject({ status: 200, headers, text: '' });
    }
  });

  test('hidden files, templates and links to them give 404', async () => {
    const { request } = await site({ components: components() });
    for (const path of HIDDEN) expect([path, (await request(path)).status]).toEqual([path, 404]);
  });

  test('a folder redirects to its slash, on this host', async () => {
    const { request } = await site({ components: components() });
    expect(await request('//a%20%C3%A9?x=1')).toMatchObject({ status: 302, headers: { location: '/a%20%C3%A9/?x=1' } });
    expect((await request('/.well-known/')).status).toBe(404);
  });

  test('files cannot be changed', async () => {
    const { request } = await site({ components: components() });
    const headers = { allow: 'GET, HEAD, POST, OPTIONS' };
    for (const method of ['PUT', 'DELETE', 'PATCH']) {
      expect(await request('/a.png', { method })).toMatchObject({ status: 405, headers });
    }
    expect(await request('/a.png', { method: 'OPTIONS' })).toMatchObject({ status: 200, headers, text: '' });
    expect((await request('/a.png', { method: 'POST' })).text).toBe('png');
  });

  test('a forward reaches WEB-INF under any method, but never the source of a template', async () => {
    const { request } = await site({ components: [...components(), forwarder()] });
    expect((await request('/forward?to=/WEB-INF/a.txt', { method: 'PUT' })).text).toBe('secret');
    for (const path of ['/source.txt', '/UPPER.ETA']) expect((await request(`/forward?to=${path}`)).status).toBe(404);
  });

  test('an error page keeps its status, has its own type, and ignores conditions', async () => {
    const failing = servlet('/fail', (_req, resp) => {
      resp.setContentType('application/json');
      resp.getWriter().print('{');
      throw new Error('no');
    });
    const errorPages = [
      { status: 500, location: '/WEB-INF/error.html' },
      { status: 404, location: '/missing.html' },
    ];
    const { request } = await site({ components: [...components(), failing], errorPages });
    const answer = await request('/fail', { method: 'DELETE', headers: { 'If-None-Match': '*', Range: 'bytes=0-1' } });
    expect(answer).toMatchObject({ status: 500, text: 'sorry' });
    expect([answer.headers['content-type'], answer.headers.etag]).toEqual([
      expect.stringMatching(/^text\/html/),
      undefined,
    ]);
    expect((await request('/none')).status).toBe(404);
  });
});

test('an unknown route behind a front controller is 404 under any method', async () => {
  const { request } = await site({ components: [frontController()] });
  for (const path of ['/none', '/.env']) expect((await request(path, { method: 'DELETE' })).status).toBe(404);
});

test("an async dispatch reaches a hidden file by the application's path, and not by the client's", async () => {
  const later = filter({ urlPatterns: ['/*'], asyncSupported: true }, (req) => {
    const to = req.getParameter('to');
    return to === null ? req.startAsync().dispatch() : req.startAsync().dispatch(to);
  });
  const { request } = await site({ components: [later] });
  expect([(await request('/a.png')).text, (await request('/.env')).status]).toEqual(['png', 404]);
  expect((await request('/x?to=/WEB-INF/a.txt')).text).toBe('secret');
});

test("an include goes through the writer in the page's charset, and throws if it cannot", async () => {
  const page = servlet('/page', async (req, resp) => {
    resp.setContentType('text/html;charset=ISO-8859-1');
    const out = resp.getWriter();
    await req
      .getRequestDispatcher(req.getParameter('of')!)!
      .include(req, resp)
      .catch((error) => out.print(error.name));
    out.print('!');
  });
  const { request, webRoot } = await site({ components: [page] });
  const included = async (path: string) =>
    (await request(`/page?of=${path}`, { headers: { Range: 'bytes=0-0', 'If-None-Match': '*' } })).bytes.toString(
      'latin1',
    );
  writeFileSync(join(webRoot, 'long.txt'), `x${'é'.repeat(200_000)}`);
  expect(await included('/a.txt')).toBe('é!');
  expect(await included('/long.txt')).toBe(`x${'é'.repeat(200_000)}!`);
  expect(await included('/none.txt')).toBe('IOException!');
  expect(await included('/a.png')).toBe('IllegalStateException!');
  expect((await request('/page?of=/a.txt', { method: 'HEAD' })).headers['content-length']).toBe('2');
});

test('what a filter wrote first does not cut the file short', async () => {
  const banner = filter('/*', (req, resp, chain) => {
    resp.getOutputStream().print('<!>');
    return chain.doFilter(req, resp);
  });
  const { request } = await site({ components: [banner] });
  expect(await request('/index.html')).toMatchObject({ text: '<!>home', complete: true });
});

test.each([
  ['at once in development', true, 0],
  ['within a second otherwise', false, 1000],
])('an edit that keeps the size and the time, and a removal, are seen %s', async (_, development, delayMs) => {
  const { request, webRoot } = await site({ development });
  const path = join(webRoot, 'a.png');
  utimesSync(path, 1000, 1000);
  // Only files that have been left alone for a while are kept in memory.
  jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 60_000);
  let now = performance.now();
  jest.spyOn(performance, 'now').mockImplementation(() => now);
  defer(() => jest.restoreAllMocks());
  const thrice = async () => [await request('/a.png'), await request('/a.png'), await request('/a.png')];
  expect((await thrice()).map(({ text }) => text)).toEqual(['png', 'png', 'png']);
  writeFileSync(path, 'new');
  utimesSync(path, 1000, 1000);
  now += delayMs;
  expect((await thrice()).map(({ text }) => text)).toEqual(['new', 'new', 'new']);
  unlinkSync(path);
  now += delayMs;
  expect((await request('/a.png')).status).toBe(404);
});

describe('a large file', () => {
  const isOpen = (path: string) =>
    readdirSync('/dev/fd').some((fd) => {
      try {
        const [open, file] = [fstatSync(Number(fd)), statSync(path)];
        return open.ino === file.ino && open.dev === file.dev;
      } catch {
        return false;
      }
    });

  async function stalledDownload() {
    const webRoot = folderWith({ big: '' });
    const path = join(webRoot, 'big');
    truncateSync(path, 2 ** 30);
    const server = await serve({ webRoot });
    const client = await connect(server.port);
    client.socket.once('data', () => client.socket.pause()).write('GET /big HTTP/1.1\r\nHost: a\r\n\r\n');
    await until(() => client.received() !== '');
    expect(isOpen(path)).toBe(true);
    return { ...server, ...client, path };
  }

  test('arrives whole', async () => {
    const big = randomBytes(1_000_001);
    const { request } = await serve({ webRoot: folderWith({ big }) });
    expect((await request('/big')).bytes.equals(big)).toBe(true);
  });

  test('is closed when its client vanishes', async () => {
    const { socket, path, logged } = await stalledDownload();
    socket.destroy();
    await until(() => !isOpen(path));
    expect(logged('error')).toEqual([]);
  });

  test('that shrinks cuts the response off', async () => {
    const { socket, closed, path, logs } = await stalledDownload();
    truncateSync(path, 0);
    socket.resume();
    expect((await closed).length).toBeLessThan(2 ** 30);
    await until(() => logs.some((log) => /became shorter/.test(log.fields.err?.message)));
  });
});

test('a hidden file that a forward has brought into memory stays hidden', async () => {
  const { request } = await site({ components: [forwarder()] });
  const clock = jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 60_000);
  defer(() => clock.mockRestore());
  for (let round = 0; round < 3; round++) expect((await request('/forward?to=/.env')).text).toBe('secret');
  expect((await request('/.env')).status).toBe(404);
});

test('after a file, a filter finds the output stream taken', async () => {
  let failure: unknown;
  const late = filter('/*', async (req, resp, chain) => {
    await chain.doFilter(req, resp);
    failure = await new Promise((resolve) => resolve(resp.getWriter())).catch((error) => error.name);
  });
  await (await site({ components: [late] })).request('/a.png');
  await until(() => failure);
  expect(failure).toBe('IllegalStateException');
});
