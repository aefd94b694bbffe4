import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import type { Filter, HttpServletRequest } from 'servletry';
import { CompressionFilter, ContentLengthFilter, EtagFilter, TransformFilter } from 'servletry/filters';
import { GET, HEAD, Path, Response } from 'servletry/jaxrs';
import {
  CurrentRequest,
  FileResource,
  GetMapping,
  RequestMapping,
  ResponseEntity,
  RestController,
} from 'servletry/mvc';
import { folderWith } from '../../core/test/support/serve';
import { start } from './support';

const FILTERS: Record<string, () => Filter> = {
  length: () => new ContentLengthFilter(),
  etag: () => new EtagFilter(),
  compression: () => new CompressionFilter(),
  transform: () => new TransformFilter({ transform: (text) => text }),
};
const TEN_GB = 10 * 1024 ** 3;
const headers = { 'accept-encoding': 'gzip' };

async function behind(order: string) {
  const file = join(folderWith({ 'huge.txt': '' }), 'huge.txt');
  truncateSync(file, TEN_GB);
  @RestController
  class Api {
    @GetMapping({ path: '/files/{fileName:.+}', headers: '!Range' }) get() {
      return 'get';
    }
    @RequestMapping({ path: ['/files/{fileName:.+}', '/probe'], method: 'HEAD' })
    head(@CurrentRequest req: HttpServletRequest) {
      return ResponseEntity.ok().header('X-Handler', req.getMethod()).build();
    }
    @GetMapping('/huge') huge() {
      return new FileResource(file);
    }
    @GetMapping('/stream') async *stream() {
      yield 'a'.repeat(5000);
    }
    @GetMapping('/nothing') nothing() {}
    @GetMapping('/later') later(@CurrentRequest req: HttpServletRequest) {
      const context = req.startAsync();
      context.start(() => {
        context.getResponse().getWriter().print('later');
        context.complete();
      });
    }
    @GetMapping('/entity') entity() {
      return ResponseEntity.accepted().build();
    }
    @GetMapping({ path: '/events', produces: 'text/event-stream' }) events() {
      return endless();
    }
    @GetMapping({ path: '/lines', produces: 'text/plain' }) lines() {
      return endless();
    }
  }
  @Path('/resource')
  class Resource {
    @GET get() {
      return 'get';
    }
    @HEAD head() {
      return Response.ok().header('X-Handler', 'HEAD').build();
    }
  }
  const filters = order === 'no filter' ? [] : order.split(' > ').map((name) => FILTERS[name]!());
  const { request } = await start([Api, Resource], { filters });
  return {
    get: (path: string) => request(path, { headers }),
    head: (path: string) => request(path, { method: 'HEAD', headers }),
  };
}

async function* endless() {
  for (;;) yield await new Promise((resolve) => setTimeout(resolve, 5, 'tick'));
}

describe.each([
  'no filter',
  ...Object.keys(FILTERS),
  'length > compression',
  'length > compression > etag > transform',
  'transform > etag > compression > length',
])('behind %s', (order) => {
  test('an explicit HEAD mapping wins, and its missing body is neither measured nor tagged', async () => {
    const { head } = await behind(order);
    for (const path of ['/files/a.txt', '/files/a.html', '/probe', '/resource']) {
      const answer = await head(path);
      expect(answer).toMatchObject({ status: 200, headers: { 'x-handler': 'HEAD' } });
      expect([answer.headers.etag, answer.headers['content-length']]).toEqual([undefined, undefined]);
    }
  });

  test('HEAD on 10 GB of text reads none of it', async () => {
    const { status, headers } = await (await behind(order)).head('/huge');
    expect([status, headers['content-length']]).toEqual([200, order.includes('compression') ? undefined : `${TEN_GB}`]);
  });

  test('HEAD gives the length of GET for no body, and no other length for a stream', async () => {
    const { get, head } = await behind(order);
    for (const path of ['/nothing', '/entity']) expect((await head(path)).headers['content-length']).toBe('0');
    const { bytes } = await get('/stream');
    expect([undefined, `${bytes.length}`]).toContain((await head('/stream')).headers['content-length']);
  });

  test('a handler that answers after startAsync is measured by what it writes then', async () => {
    expect(await (await behind(order)).head('/later')).toMatchObject({
      status: 200,
      headers: { 'content-length': '5' },
    });
  });

  test('HEAD on an event stream ends', async () => {
    expect((await (await behind(order)).head('/events')).status).toBe(200);
  });
});

test('HEAD on any endless stream ends behind compression', async () => {
  expect((await (await behind('compression')).head('/lines')).headers['content-encoding']).toBe('gzip');
});
