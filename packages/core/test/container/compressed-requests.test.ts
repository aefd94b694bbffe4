import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { brotliCompressSync, deflateSync, gunzipSync, gzipSync } from 'node:zlib';
import { HttpServletRequestWrapper, type Class } from 'servletry';
import { filter, serve, servlet } from '../support/serve';

const reader = servlet('/*', async (req, resp) => {
  const ways: Record<string, () => unknown> = {
    '/text': () => req.text(),
    '/form': () => req.getParameter('item'),
    '/line': () => req.getReader().readLine(),
    '/bytes': async () => gunzipSync(await req.bytes()),
    '/stream': async () => gunzipSync(await buffer(req.getInputStream())),
  };
  resp.getWriter().print(await ways[req.getPathInfo()!]!());
});

async function poster(...more: Class[]) {
  const { request } = await serve({ components: [reader, ...more], limits: { bodyBytes: 1000 } });
  return async (path: string, coding: string, body: Buffer | string) => {
    const type = path === '/form' ? 'application/x-www-form-urlencoded' : 'text/plain';
    const { status, text } = await request(path, {
      method: 'POST',
      headers: { 'content-type': type, 'content-encoding': coding },
      body,
    });
    return status === 200 ? text : status;
  };
}

test.each([
  ['gzip', gzipSync],
  ['X-Gzip', gzipSync],
  ['deflate', deflateSync],
  ['br', brotliCompressSync],
  ['deflate, gzip', (text: string) => gzipSync(deflateSync(text))],
])('text, forms and lines in %s are unpacked, within limits.bodyBytes', async (coding, pack) => {
  const post = await poster();
  for (const [path, expected] of [
    ['/text', 'item=salt'],
    ['/form', 'salt'],
    ['/line', 'item=salt'],
  ] as const) {
    expect(await post(path, coding, pack('item=salt'))).toBe(expected);
    expect(await post(path, coding, pack(`item=${'a'.repeat(100_000)}`))).toBe(413);
    expect(await post(path, coding, pack('item=salt').subarray(0, -3))).toBe(400);
  }
});

test('bytes and the stream stay as they were sent', async () => {
  const post = await poster();
  expect([await post('/bytes', 'gzip', gzipSync('a')), await post('/stream', 'gzip', gzipSync('b'))]).toEqual([
    'a',
    'b',
  ]);
});

test('a coding that cannot be undone gives 415, and a word that is no coding is passed over', async () => {
  const post = await poster();
  expect(await post('/text', 'zstd', Buffer.from('28b52ffd00', 'hex'))).toBe(415);
  expect(await post('/text', 'gzip, gzip, gzip', gzipSync('a'))).toBe(415);
  expect([await post('/text', 'UTF-8', 'a'), await post('/text', 'identity', 'b')]).toEqual(['a', 'b']);
});

test('a body that a filter has unpacked is not unpacked again', async () => {
  const unpacking = filter('/*', async (req, resp, chain) => {
    const plain = gunzipSync(await req.bytes());
    const wrapper = new (class extends HttpServletRequestWrapper {
      override getInputStream = () => Readable.from([plain]);
    })(req);
    await chain.doFilter(wrapper, resp);
  });
  expect(await (await poster(unpacking))('/text', 'gzip', gzipSync('salt'))).toBe('salt');
});
