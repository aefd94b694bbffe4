import { join } from 'node:path';
import { Cookie } from 'servletry';
import { FileResource, GET, Path, Response, StreamingOutput } from 'servletry/jaxrs';
import { folderWith } from '../../core/test/support/serve';
import { accepting, problem, start } from '../../mvc/test/support';

describe('a method that returns', () => {
  function returning(body: () => unknown) {
    @Path('/')
    class Returning {
      @GET get() {
        return body();
      }
    }
    return start([Returning]);
  }

  test.each<[string, () => unknown, number, string, object?]>([
    ['null', () => null, 204, ''],
    ['a string', () => '<é>', 200, '<é>', { 'content-type': 'text/plain;charset=UTF-8', 'content-length': '4' }],
    ['an object', async () => ({ a: 1 }), 200, '{"a":1}', { 'content-type': 'application/json' }],
    ['ok', () => Response.ok().build(), 200, ''],
    ['a typed entity', () => Response.ok('a', 'text/csv').build(), 200, 'a', { 'content-type': 'text/csv' }],
    ['a builder', () => Response.status(Response.Status.CONFLICT).entity([1]), 409, '[1]'],
    ['seeOther', () => Response.seeOther('/a b').build(), 303, '', { location: '/a%20b' }],
    ['notModified', () => Response.notModified('v').build(), 304, '', { etag: '"v"' }],
    [
      'headers',
      () =>
        Response.noContent()
          .header('X-A', 1)
          .header('X-A', 2)
          .expires(0)
          .language('nb')
          .cookie(new Cookie('a', 'b'))
          .build(),
      204,
      '',
      { 'x-a': '1, 2', expires: 'Thu, 01 Jan 1970 00:00:00 GMT', 'content-language': 'nb', 'set-cookie': ['a=b'] },
    ],
    [
      'a copy',
      () => Response.fromResponse(Response.accepted('a').tag('v').build()).entity('b').build(),
      202,
      'b',
      { etag: '"v"' },
    ],
    [
      'a StreamingOutput',
      () => new StreamingOutput(async (out) => out.print(await 'late')),
      200,
      'late',
      { 'content-type': 'application/octet-stream' },
    ],
    [
      'an object with write',
      () =>
        Response.ok({ write: (out: any) => out.print('a') })
          .type('text/csv')
          .build(),
      200,
      'a',
      { 'content-type': 'text/csv' },
    ],
    [
      'a StreamingOutput that fails',
      () => new StreamingOutput(() => Promise.reject(new Error())),
      500,
      expect.any(String),
    ],
  ])('%s', async (_, body, status, text, headers = {}) => {
    expect(await (await returning(body)).request('/', accepting('text/html, */*'))).toMatchObject({
      status,
      text,
      headers,
    });
  });

  test('a tagged response gets 304, and a file gets ranges and its name', async () => {
    const tagged = await returning(() => Response.ok('a').tag('v').build());
    expect(await tagged.status('/', { headers: { 'if-none-match': '"v"' } })).toBe(304);
    const file = new FileResource(join(folderWith({ 'a.txt': 'abc' }), 'a.txt'), { downloadName: '日.txt' });
    expect(
      await (await returning(() => Response.ok(file).build())).request('/', { headers: { range: 'bytes=1-' } }),
    ).toMatchObject({
      status: 206,
      text: 'bc',
      headers: { 'content-disposition': expect.stringContaining("UTF-8''%E6%97%A5.txt") },
    });
    problem(await (await returning(() => new FileResource('none', { root: folderWith() }))).request('/'), 404);
  });
});
