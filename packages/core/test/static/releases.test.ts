import { utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliCompressSync, gunzipSync, gzipSync } from 'node:zlib';
import { sendFile, type BootstrapOptions } from 'servletry';
import { CompressionFilter } from 'servletry/filters';
import { echoing } from '../../../mvc/test/support';
import { failedStart, folderWith, serve, servlet } from '../support/serve';

test.each([
  ['/a.txt', 10],
  ['/a.txt', 300_000],
  ['/sent', 10],
])('the ETag of %s follows a content of %d bytes that keeps its size and time', async (path, size) => {
  const webRoot = folderWith();
  const file = join(webRoot, 'a.txt');
  const { request } = await serve({
    webRoot,
    components: [servlet('/sent', (req, resp) => sendFile(req, resp, file))],
  });
  const tags = [];
  for (const letter of 'aba') {
    writeFileSync(file, letter.padStart(size));
    utimesSync(file, 1_600_000_000, 1_600_000_000);
    tags.push((await request(path)).headers.etag);
  }
  expect([tags[1] === tags[0], tags[2], (await request(path, { method: 'HEAD' })).headers.etag]).toEqual([
    false,
    tags[0],
    tags[0],
  ]);
});

test('the fixed time of a reproducible build is no Last-Modified', async () => {
  const webRoot = folderWith({ 'a.txt': 'a' });
  utimesSync(join(webRoot, 'a.txt'), 1, 1);
  const { status, headers } = await (
    await serve({ webRoot })
  ).request('/a.txt', { headers: { 'If-Modified-Since': new Date().toUTCString() } });
  expect([status, headers['last-modified']]).toEqual([200, undefined]);
});

test('a range of an empty file gives the file', async () => {
  const { request } = await serve({ webRoot: folderWith({ 'empty.vtt': '' }) });
  expect((await request('/empty.vtt', { headers: { Range: 'bytes=0-' } })).status).toBe(200);
});

describe('precompressed files', () => {
  const SCRIPT = 'run();'.repeat(500);
  const files = { 'app.js': SCRIPT, 'app.js.gz': gzipSync(SCRIPT), 'app.js.br': brotliCompressSync(SCRIPT) };
  async function site(options: BootstrapOptions = {}) {
    const webRoot = folderWith(files);
    const { request } = await serve({ webRoot, staticFiles: { precompressed: true }, ...options });
    const get = (accepted: string, path = '/app.js', headers = {}) =>
      request(path, { headers: { 'Accept-Encoding': accepted, ...headers } });
    return { webRoot, get };
  }

  test.each([
    ['gzip, br', 'br', files['app.js.br']],
    ['gzip, br;q=0.5', 'gzip', files['app.js.gz']],
    ['zstd', undefined, Buffer.from(SCRIPT)],
  ])('a client that accepts %s gets %s', async (accepted, coding, content) => {
    const { headers, bytes } = await (await site()).get(accepted);
    expect([headers['content-encoding'], headers['content-type'], headers.vary, bytes]).toEqual([
      coding,
      'text/javascript',
      'Accept-Encoding',
      content,
    ]);
  });

  test('each form has its own tag, and CompressionFilter leaves it alone', async () => {
    const { get } = await site({ filters: [new CompressionFilter()] });
    const { headers, bytes } = await get('gzip');
    const statusFor = async (accepted: string) =>
      (await get(accepted, '/app.js', { 'If-None-Match': headers.etag })).status;
    expect([String(gunzipSync(bytes)), await statusFor('gzip'), await statusFor('identity')]).toEqual([
      SCRIPT,
      304,
      200,
    ]);
  });

  test('are not used if stale, in an include, or without the option', async () => {
    const including = servlet('/page', (req, resp) => req.getRequestDispatcher('/app.js')!.include(req, resp));
    const { webRoot, get } = await site({ components: [including] });
    utimesSync(join(webRoot, 'app.js.gz'), 1_600_000_000, 1_600_000_000);
    const answers = [await get('gzip'), await get('br', '/page'), await (await site({ staticFiles: {} })).get('br')];
    expect(answers.map(({ text }) => text)).toEqual([SCRIPT, SCRIPT, SCRIPT]);
  });
});

describe('the fallback page', () => {
  const BROWSER = { headers: { Accept: 'text/html,*/*;q=0.8' } };
  const site = (options: BootstrapOptions = {}) =>
    serve({
      webRoot: folderWith({ 'app.html': 'app', 'a.txt': 'a', 'docs/b.txt': 'b' }),
      staticFiles: { fallback: '/app.html' },
      ...options,
    });

  test.each([[[]], [[echoing('@Args', [], '/api')]]])(
    'answers a browser where there is no file (%#)',
    async (components) => {
      const { request } = await site({ components });
      for (const path of ['/', '/users/ada.lovelace', '/docs/']) {
        const { status, text, headers } = await request(path, BROWSER);
        expect([status, text, headers['cache-control'], headers.vary]).toEqual([200, 'app', 'no-cache', 'Accept']);
      }
      expect((await request('/a.txt', BROWSER)).text).toBe('a');
      const others = [
        request('/missing.js'),
        request('/users', { ...BROWSER, method: 'POST' }),
        request('/.env', BROWSER),
      ];
      expect((await Promise.all(others)).map(({ status }) => status)).toEqual([404, 404, 404]);
    },
  );

  test('is behind its own constraint', async () => {
    const { request } = await site({ security: { constraints: [{ urlPatterns: '*.html', roles: [] }] } });
    expect((await request('/users', BROWSER)).status).toBe(403);
  });

  test('start-up names one that is missing or malformed', async () => {
    const { request, logged } = await site({ staticFiles: { fallback: '/none.html' } });
    expect([(await request('/users', BROWSER)).status, logged('warn')]).toEqual([
      404,
      [expect.stringContaining('/none.html')],
    ]);
    expect((await failedStart({ staticFiles: { fallback: 'app.html' } })).message).toContain(
      '"fallback" of staticFiles',
    );
  });
});
