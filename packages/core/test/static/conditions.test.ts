import { utimesSync } from 'node:fs';
import { join } from 'node:path';
import { sendFile } from 'servletry';
import { folderWith, serve, servlet } from '../support/serve';

const [BEFORE, MODIFIED, AFTER] = [0, 1, 2].map((second) => `Sun, 09 Sep 2001 01:46:4${second} GMT`);

async function site() {
  const webRoot = folderWith({ 'a.txt': '0123456789' });
  utimesSync(join(webRoot, 'a.txt'), 1_000_000_001.5, 1_000_000_001.5);
  const download = servlet('/download', async (req, resp) => {
    for (const [name, [value]] of req.getParameterMap()) if (/^[A-Z]/.test(name)) resp.setHeader(name, value!);
    resp.setStatus(Number(req.getParameter('status') ?? 200));
    const sent = await sendFile(req, resp, join(webRoot, req.getParameter('file') ?? 'a.txt'));
    if (!sent) resp.getWriter().print('no file');
  });
  return serve({ webRoot, components: [download] });
}

describe.each(['/a.txt', '/download'])('%s', (path) => {
  test('conditions follow RFC 9110', async () => {
    const { request } = await site();
    const first = await request(path);
    const etag = first.headers.etag!;
    expect(first.headers['last-modified']).toBe(MODIFIED);
    const range = { Range: 'bytes=0-1' };
    const cases: [Record<string, any>, number][] = [
      [{ 'If-None-Match': `"a,b", W/${etag}` }, 304],
      [{ 'If-None-Match': ['"other"', etag] }, 304],
      [{ 'If-None-Match': '*', ...range }, 304],
      [{ 'If-None-Match': '"other"', 'If-Modified-Since': AFTER }, 200],
      [{ 'If-Modified-Since': MODIFIED }, 304],
      [{ 'If-Modified-Since': BEFORE }, 200],
      [{ 'If-Modified-Since': 'soon' }, 200],
      [{ 'If-Match': etag, 'If-Unmodified-Since': BEFORE }, 200],
      [{ 'If-Match': `W/${etag}` }, 412],
      [{ 'If-Match': '"other"', 'If-None-Match': etag }, 412],
      [{ 'If-Match': '*' }, 200],
      [{ 'If-Unmodified-Since': BEFORE }, 412],
      [{ 'If-Unmodified-Since': MODIFIED }, 200],
      [{ 'If-Range': etag, ...range }, 206],
      [{ 'If-Range': MODIFIED, ...range }, 206],
      [{ 'If-Range': `W/${etag}`, ...range }, 200],
      [{ 'If-Range': AFTER, ...range }, 200],
    ];
    for (const [headers, status] of cases) {
      expect([headers, (await request(path, { headers })).status]).toEqual([headers, status]);
    }
    const headers = { 'If-None-Match': etag };
    expect(await request(path, { headers })).toMatchObject({ text: '', headers: { etag } });
    expect((await request(path, { method: 'POST', headers })).status).toBe(412);
  });

  test('one range', async () => {
    const { request } = await site();
    for (const [Range, span, text] of [
      ['bytes=2-4', '2-4', '234'],
      ['BYTES=7-99', '7-9', '789'],
      ['bytes=-3', '7-9', '789'],
      ['bytes=-99', '0-9', '0123456789'],
    ]) {
      const headers = { 'content-range': `bytes ${span}/10` };
      expect(await request(path, { headers: { Range } })).toMatchObject({ status: 206, headers, text });
    }
    expect((await request(path, { headers: { Range: 'items=0-1' } })).status).toBe(200);
    expect((await request(path, { method: 'HEAD', headers: { Range: 'bytes=0-1' } })).status).toBe(200);
  });

  test('several ranges', async () => {
    const { request } = await site();
    const { status, headers, text } = await request(path, { headers: { Range: 'bytes=8-, 0-1' } });
    const [, boundary] = /^multipart\/byteranges; ?boundary=(.+)$/.exec(headers['content-type']!)!;
    const part = (span: string, body: string) =>
      `\r\n--${boundary}\r\nContent-Type: text/plain\r\nContent-Range: bytes ${span}/10\r\n\r\n${body}`;
    expect([status, text]).toEqual([206, `${part('8-9', '89')}${part('0-1', '01')}\r\n--${boundary}--\r\n`]);
    expect(headers['content-length']).toBe(String(text.length));
  });

  test('ranges that cannot be given', async () => {
    const { request } = await site();
    for (const spec of ['10-', '4-2', 'a-b', '', '-0', '0-1,20-', '0-,0-', Array(101).fill('0-0').join()]) {
      const { status, headers } = await request(path, { headers: { Range: `bytes=${spec}` } });
      expect([spec, status, headers['content-range']]).toEqual([spec, 416, 'bytes */10']);
    }
  });
});

test('ranges that add up to the whole file are given by Tomcat and refused by Spring', async () => {
  const { request } = await site();
  const headers = { Range: 'bytes=0-4,5-9' };
  expect((await request('/a.txt', { headers })).status).toBe(206);
  expect((await request('/download', { headers })).status).toBe(416);
});

test("sendFile keeps the caller's type, validators and status", async () => {
  const { request } = await site();
  const path = `/download?Content-Type=a/b&ETag=%22mine%22&Last-Modified=${encodeURIComponent(BEFORE!)}`;
  expect((await request(path)).headers).toMatchObject({
    'content-type': 'a/b',
    etag: '"mine"',
    'last-modified': BEFORE,
  });
  expect((await request(path, { headers: { 'If-None-Match': '"mine"' } })).status).toBe(304);
  expect((await request(path, { headers: { 'If-Modified-Since': BEFORE } })).status).toBe(304);
  const headers = { Range: 'bytes=0-1', 'If-None-Match': '*' };
  expect(await request('/download?status=201', { headers })).toMatchObject({ status: 201, text: '0123456789' });
});

test('sendFile leaves the response alone if there is no file', async () => {
  const { request } = await site();
  for (const file of ['none', '.', 'a.txt/b', '%00'])
    expect((await request(`/download?file=${file}`)).text).toBe('no file');
});
