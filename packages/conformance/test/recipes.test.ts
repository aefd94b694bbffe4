import { join } from 'node:path';
import { Readable } from 'node:stream';
import { PriceServlet } from '../../../docs/samples/recipes/content-type';
import { invoices, InvoiceServlet, SquaresServlet } from '../../../docs/samples/recipes/downloads';
import { notes, NoteServlet } from '../../../docs/samples/recipes/empty';
import { avatars, AvatarServlet, ChartEtagFilter } from '../../../docs/samples/recipes/images';
import { backups, BackupServlet } from '../../../docs/samples/recipes/large-files';
import { CacheControlFilter, TooLateFilter } from '../../../docs/samples/recipes/late-header';
import { BannerFilter } from '../../../docs/samples/recipes/rewrite';
import { folderWith, serve, servlet } from '../../core/test/support/serve';

/** Every byte value, so not text in UTF-8, and more than the response's buffer holds. */
const BINARY = Buffer.alloc(100_000).map((_, index) => index % 256) as Buffer;

describe('a header after chain.doFilter', () => {
  const components = [
    servlet('/small', (_req, resp) => resp.getWriter().print('small')),
    servlet('/large', (_req, resp) => resp.getOutputStream().write(BINARY)),
    servlet('/forward', (req, resp) => req.getRequestDispatcher('/small')!.forward(req, resp)),
    servlet('/redirect', (_req, resp) => resp.sendRedirect('/small')),
    servlet('/throw', () => Promise.reject(new Error('no'))),
  ];

  test.each(['/large', '/forward', '/redirect', '/missing'])('is lost for %s, with a warning', async (path) => {
    const { request, logged } = await serve({ components: [TooLateFilter, ...components], development: true });
    expect((await request('/small')).headers['cache-control']).toBe('max-age=60');
    expect((await request(path)).headers['cache-control']).toBeUndefined();
    expect(logged('warn')).toEqual([expect.stringMatching(/TooLateFilter.*Cache-Control/)]);
  });

  test.each([
    ['/small', 'max-age=60'],
    ['/large', 'max-age=60'],
    ['/forward', 'max-age=60'],
    ['/redirect', 'max-age=60'],
    ['/missing', 'no-store'],
    ['/throw', 'no-store'],
  ])('arrives from beforeCommit for %s', async (path, value) => {
    const { request } = await serve({ components: [CacheControlFilter, ...components] });
    expect((await request(path)).headers['cache-control']).toBe(value);
  });
});

describe('Content-Length after rewriting a body', () => {
  const page = `<body>${'é'.repeat(20_000)}</body>`;
  const declared = servlet('/declared', (_req, resp) => {
    resp.setContentType('text/html');
    resp.setContentLength(Buffer.byteLength(page));
    resp.getWriter().print(page);
  });
  const start = () =>
    serve({ components: [BannerFilter, declared], webRoot: folderWith({ 'page.html': page, 'a.png': BINARY }) });

  test.each(['/declared', '/page.html'])('is that of the new bytes of %s, for HEAD too', async (path) => {
    const { request } = await start();
    const [get, head] = [await request(path), await request(path, { method: 'HEAD' })];
    expect(get.text).toBe(page.replace('<body>', '<body><p>Closed on Sunday — sorry</p>'));
    expect(get.headers['content-length']).toBe(String(get.bytes.length));
    expect(head.headers['content-length']).toBe(String(get.bytes.length));
  });

  test('leaves an image alone', async () => {
    const { request } = await start();
    expect((await request('/a.png')).bytes.equals(BINARY)).toBe(true);
  });
});

describe('ETags on images', () => {
  test('the filter tags the exact bytes', async () => {
    // Decoded as UTF-8, these two bodies would be the same text.
    const chart = servlet('/charts/*', (req, resp) => {
      resp.setContentType('image/png');
      resp.getOutputStream().write(Buffer.concat([BINARY, Buffer.of(req.getPathInfo() === '/a' ? 0xfe : 0xff)]));
    });
    const { request } = await serve({ components: [ChartEtagFilter, chart] });
    const first = await request('/charts/a');
    expect(first.bytes.subarray(0, -1).equals(BINARY)).toBe(true);
    const headers = { 'If-None-Match': first.headers.etag };
    expect(await request('/charts/a', { headers })).toMatchObject({ status: 304, text: '' });
    expect((await request('/charts/b', { headers })).status).toBe(200);
  });

  test('a version answers 304 without loading the image', async () => {
    const avatar = { version: 7, load: jest.fn(async () => BINARY) };
    avatars.set('/ada', avatar);
    const { request } = await serve({ components: [AvatarServlet] });
    const ifNoneMatch = (tags: string) => request('/avatars/ada', { headers: { 'If-None-Match': tags } });

    for (const tags of ['"v7"', 'W/"v7"', '"v6", "v7"', '*']) {
      expect(await ifNoneMatch(tags)).toMatchObject({ status: 304, headers: { etag: '"v7"' } });
    }
    expect(avatar.load).not.toHaveBeenCalled();
    const stale = await ifNoneMatch('"v6"');
    expect(stale).toMatchObject({ status: 200, headers: { etag: '"v7"', 'content-type': 'image/png' } });
    expect(stale.bytes.equals(BINARY)).toBe(true);
  });
});

describe('HEAD on large files', () => {
  test('gives the length without opening the file', async () => {
    const open = jest.fn();
    backups.set('/huge', { size: 5 * 2 ** 30, open });
    const { request } = await serve({ components: [BackupServlet] });
    const { status, headers } = await request('/backups/huge', { method: 'HEAD' });
    expect([status, headers['content-length']]).toEqual([200, '5368709120']);
    expect(open).not.toHaveBeenCalled();
  });

  test('has the headers of GET', async () => {
    backups.set('/small', { size: BINARY.length, open: () => Readable.from([BINARY]) });
    const { request } = await serve({ components: [BackupServlet] });
    const [get, head] = [await request('/backups/small'), await request('/backups/small', { method: 'HEAD' })];
    expect(get.bytes.equals(BINARY)).toBe(true);
    expect(head.headers).toEqual({ ...get.headers, date: expect.any(String) });
  });
});

describe('empty responses', () => {
  test('204 has no length, and a status alone shows no error page', async () => {
    notes.set('/1', 'Buy milk');
    const { request } = await serve({ components: [NoteServlet] });
    const deleted = await request('/notes/1', { method: 'DELETE' });
    expect(deleted).toMatchObject({ status: 204, text: '' });
    expect(deleted.headers).not.toHaveProperty('content-length');
    expect(deleted.headers).not.toHaveProperty('transfer-encoding');
    const again = await request('/notes/1', { method: 'DELETE' });
    expect(again).toMatchObject({ status: 404, text: '', headers: { 'content-length': '0' } });
  });
});

describe('choosing a Content-Type', () => {
  test.each([
    [undefined, 'application/json;charset=UTF-8', '{"euros":5}'],
    ['text/*', 'text/plain;charset=UTF-8', '5 €'],
    ['application/json;q=0.5, text/plain', 'text/plain;charset=UTF-8', '5 €'],
  ])('Accept: %s gives %s', async (accept, type, text) => {
    const { request } = await serve({ components: [PriceServlet] });
    const answer = await request('/price', { headers: accept ? { accept } : {} });
    expect(answer).toMatchObject({ status: 200, text, headers: { 'content-type': type, vary: 'Accept' } });
  });

  test('a type that is not on offer gives 406', async () => {
    const { request } = await serve({ components: [PriceServlet] });
    expect((await request('/price', { headers: { accept: 'image/png' } })).status).toBe(406);
  });
});

describe('downloads', () => {
  function start() {
    const folder = folderWith({ '1.pdf': BINARY });
    invoices.set('/a', { file: join(folder, '1.pdf'), title: '請求書 "May"\r\n' });
    invoices.set('/lost', { file: join(folder, '2.pdf'), title: 'Lost' });
    return serve({ components: [InvoiceServlet] });
  }

  test('a file keeps its bytes and any name, and can be resumed', async () => {
    const { request } = await start();
    const { headers, bytes } = await request('/invoices/a');
    expect(bytes.equals(BINARY)).toBe(true);
    expect(headers['content-type']).toBe('application/pdf');
    const [, name] = /^attachment;.*filename\*=UTF-8''(.*)$/.exec(headers['content-disposition']!)!;
    expect(decodeURIComponent(name!)).toBe('請求書 "May"\r\n.pdf');

    const rest = await request('/invoices/a', { headers: { Range: 'bytes=99000-', 'If-Range': headers.etag } });
    expect(rest.status).toBe(206);
    expect(rest.bytes.equals(BINARY.subarray(99_000))).toBe(true);
  });

  test('HEAD gives the length of a file', async () => {
    const { request } = await start();
    expect((await request('/invoices/a', { method: 'HEAD' })).headers['content-length']).toBe(String(BINARY.length));
  });

  test('the error page for a missing file is not saved as the download', async () => {
    const { request } = await start();
    const { status, headers } = await request('/invoices/lost');
    expect([status, headers['content-disposition']]).toEqual([404, undefined]);
  });

  test('generated rows arrive whole', async () => {
    const { request } = await serve({ components: [SquaresServlet] });
    const { text, headers, complete } = await request('/squares.csv');
    expect(headers['content-disposition']).toMatch(/^attachment; filename="?squares\.csv"?$/);
    const rows = text.trimEnd().split('\r\n');
    expect([complete, rows.length, rows.at(-1)]).toEqual([true, 50_000, '50000,2500000000']);
  });
});
