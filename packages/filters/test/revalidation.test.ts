import { CompressionFilter, EtagFilter } from 'servletry/filters';
import { accepting, folderWith, serveWith, writes } from './support/http';

const date = 'Wed, 01 Jan 2025 00:00:00 GMT';
const since = accepting('gzip', { 'if-modified-since': 'Fri, 01 Jan 2100 00:00:00 GMT' });
const LONG = 'a'.repeat(5000);

describe('a 304 earned by If-Modified-Since alone', () => {
  test.each([
    ['/long.txt', true],
    ['/short.txt', false],
    ['/empty.txt', false],
    ['/long.png', false],
    ['/long', true],
    ['/short', false],
  ])('has the tag of the 200 for %s', async (path, isCompressed) => {
    const { request } = await serveWith(
      [new CompressionFilter(), new EtagFilter()],
      {
        '/long': writes('text/plain', LONG, { 'Last-Modified': date }),
        '/short': writes('text/plain', 'a', { 'Last-Modified': date }),
      },
      { webRoot: folderWith({ 'long.txt': LONG, 'short.txt': 'a', 'empty.txt': '', 'long.png': LONG }) },
    );
    const { etag } = (await request(path, accepting('gzip'))).headers;
    expect(etag!.endsWith('--gzip"')).toBe(isCompressed);
    expect(await request(path, since)).toMatchObject({ status: 304, headers: { etag } });
  });

  test('has no tag where nothing tells which the 200 would have', async () => {
    const { request } = await serveWith([new CompressionFilter()], (_req, resp) => {
      resp.setContentType('text/plain');
      resp.setHeader('ETag', '"v1"');
      resp.setStatus(304);
    });
    const { status, headers } = await request('/', since);
    expect([status, headers.etag]).toEqual([304, undefined]);
  });
});
