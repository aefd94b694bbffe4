import { readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { HttpServletResponseWrapper, type HttpServletResponse } from 'servletry';
import {
  CurrentResponse,
  FileResource,
  GetMapping,
  PathVariable,
  PostMapping,
  RequestMapping,
  RequestParam,
  ResponseEntity,
  RestController,
} from 'servletry/mvc';
import { filter, folderWith, serve } from '../../core/test/support/serve';

const withoutDate = ({ date: _date, 'transfer-encoding': _framing, ...headers }: Record<string, unknown>) => headers;

describe('trap 1: HEAD and OPTIONS', () => {
  test.each(['string', 'bytes', 'object', 'entity', 'file', 'stream', 'iterable', 'writer'])(
    'a GET mapping that returns a %s answers HEAD with the same headers',
    async (kind) => {
      const folder = folderWith({ 'a.txt': 'file' });
      const bodies: Record<string, () => unknown> = {
        string: () => 'héllo',
        bytes: () => Buffer.alloc(100_000),
        object: () => ({ a: 1 }),
        entity: () => ResponseEntity.status(203).header('X-A', 'b').eTag('v1').body([1]),
        file: () => new FileResource(join(folder, 'a.txt'), { downloadName: 'b.txt' }),
        stream: () => Readable.from([Buffer.from('a')]),
        iterable: async function* () {
          yield { a: 1 };
        },
        writer: () => (out: any) => (out.write('a'), out.flush()),
      };
      @RestController
      class Bodies {
        @GetMapping('/')
        get() {
          return bodies[kind]!();
        }
      }
      const { request } = await serve({ components: [Bodies] });
      const [get, head] = [await request('/'), await request('/', { method: 'HEAD' })];
      expect(get.bytes.length).toBeGreaterThan(0);
      expect([head.status, withoutDate(head.headers), head.text]).toEqual([get.status, withoutDate(get.headers), '']);
    },
  );

  test("an explicit HEAD mapping wins, even against a GET with headers: '!Range' on /{fileName:.+}", async () => {
    @RestController('/files')
    class Files {
      @GetMapping({ path: '/{fileName:.+}', headers: '!Range' })
      whole(@PathVariable('fileName') name: string) {
        return ResponseEntity.ok().header('X-Handler', 'get').body(name);
      }
      @GetMapping('/exact.txt')
      exact() {
        return 'exact';
      }
      @RequestMapping({ path: '/{fileName:.+}', method: 'HEAD' })
      head() {
        return ResponseEntity.ok().header('X-Handler', 'head').contentLength(1234).build();
      }
    }
    const { request } = await serve({ components: [Files] });
    for (const path of ['/files/a.tar.gz', '/files/exact.txt']) {
      const { headers } = await request(path, { method: 'HEAD' });
      expect(headers).toMatchObject({ 'x-handler': 'head', 'content-length': '1234' });
    }
    expect(await request('/files/a.tar.gz')).toMatchObject({ text: 'a.tar.gz', headers: { 'x-handler': 'get' } });
  });

  test('HEAD on a 10 GB file gives its length and reads none of it', async () => {
    const file = join(folderWith({ 'big.bin': '' }), 'big.bin');
    truncateSync(file, 10 * 2 ** 30);
    @RestController
    class Big {
      @GetMapping('/big')
      big() {
        return new FileResource(file);
      }
    }
    const { request } = await serve({ components: [Big] });
    const bytesRead = () =>
      process.platform === 'linux' ? Number(/rchar: (\d+)/.exec(readFileSync('/proc/self/io', 'utf8'))![1]) : 0;
    await request('/big', { headers: { range: 'bytes=0-0' } });
    const before = bytesRead();
    const { status, headers } = await request('/big', { method: 'HEAD' });
    expect([status, headers['content-length']]).toEqual([200, '10737418240']);
    expect(bytesRead() - before).toBeLessThan(16_000);
  });

  test('OPTIONS lists the methods', async () => {
    @RestController
    class Things {
      @GetMapping('/a')
      get() {}
      @PostMapping('/{name}')
      post() {}
      @RequestMapping({ path: '/a', method: 'PATCH', consumes: 'application/merge-patch+json' })
      patch() {}
      @RequestMapping('/any/method')
      any() {}
      @RequestMapping({ path: '/own/options', method: 'OPTIONS' })
      options() {
        return 'mine';
      }
    }
    const { request } = await serve({ components: [Things] });
    const options = (path: string) => request(path, { method: 'OPTIONS' });
    expect(await options('/a')).toMatchObject({
      status: 200,
      text: '',
      headers: { allow: 'GET,HEAD,PATCH,POST,OPTIONS', 'accept-patch': 'application/merge-patch+json' },
    });
    expect((await options('/any/method')).headers.allow).toBe('GET,HEAD,POST,PUT,PATCH,DELETE,OPTIONS');
    expect((await options('/own/options')).text).toBe('mine');
  });
});

describe('trap 2: an empty ResponseEntity', () => {
  test.each(['image/png', 'application/xml', '*/*;q=0', 'not a type', ''])(
    'keeps its status and headers under Accept: %s',
    async (accept) => {
      @RestController
      class Empty {
        @GetMapping('/{status}')
        get(@PathVariable('status') status: number) {
          return ResponseEntity.status(status).header('X-Kept', 'yes').build();
        }
      }
      const { request } = await serve({ components: [Empty] });
      for (const status of [200, 201, 204, 304, 404]) {
        const answer = await request(`/${status}`, { headers: { accept } });
        expect(answer).toMatchObject({ status, text: '', headers: { 'x-kept': 'yes' } });
        expect(answer.headers['content-type']).toBeUndefined();
      }
    },
  );
});

describe('trap 3: a Content-Type that the handler chose', () => {
  test.each([
    ['string', 'text/csv'],
    ['string', 'text/html;charset=UTF-8'],
    ['bytes', 'image/png'],
    ['object', 'application/vnd.shop.v2+json'],
    ['file', 'application/x-custom'],
    ['stream', 'video/mp4'],
  ])('is never overwritten: a %s as %s', async (kind, type) => {
    const file = join(folderWith({ 'a.txt': 'x' }), 'a.txt');
    const body = () =>
      ({
        string: 'x',
        bytes: Buffer.from('x'),
        object: {},
        file: new FileResource(file),
        stream: Readable.from(['x']),
      })[kind];
    @RestController({ produces: ['application/json', 'application/xml'] })
    class Typed {
      @GetMapping('/entity')
      entity(@CurrentResponse resp: HttpServletResponse) {
        resp.setContentType('text/x-loses');
        return ResponseEntity.ok().contentType(type).body(body());
      }
      @GetMapping('/raw')
      raw(@CurrentResponse() resp: HttpServletResponse) {
        resp.setContentType(type);
        return body();
      }
    }
    const { request } = await serve({ components: [Typed] });
    for (const path of ['/entity', '/raw']) {
      const { status, headers } = await request(path, { headers: { accept: 'application/xml' } });
      expect([status, headers['content-type']]).toEqual([200, type]);
    }
  });
});

describe('trap 4: Content-Length', () => {
  const SIZES = [0, 1, 8191, 8192, 8193, 3_000_000];

  test.each([
    ['the response itself', false],
    ['a wrapper', true],
  ])(
    'is exact for strings, bytes and objects, and a filter that passes on %s can set a header after',
    async (_, wrap) => {
      @RestController
      class Sized {
        @GetMapping('/{kind}')
        get(@PathVariable('kind') kind: string, @RequestParam('size') size: number) {
          const text = 'é'.repeat(size >> 1) + 'a'.repeat(size & 1);
          const entity = ResponseEntity.ok().contentLength(size).body(text);
          return { string: text, bytes: new Uint8Array(size), object: [text], entity }[kind];
        }
      }
      const late = filter('/*', async (req, resp, chain) => {
        await chain.doFilter(req, wrap ? new HttpServletResponseWrapper(resp as HttpServletResponse) : resp);
        (resp as HttpServletResponse).setHeader('X-Late', 'yes');
      });
      const { request } = await serve({ components: [Sized, late] });
      for (const kind of ['string', 'bytes', 'object', 'entity']) {
        for (const size of SIZES) {
          const { headers, bytes } = await request(`/${kind}?size=${size}`);
          const length = kind === 'object' ? size + 4 : size;
          expect([kind, headers['content-length'], bytes.length, headers['x-late']]).toEqual([
            kind,
            `${length}`,
            length,
            'yes',
          ]);
        }
      }
    },
  );

  test('is exact for a file of any size', async () => {
    const root = folderWith(Object.fromEntries(SIZES.map((size) => [size, Buffer.alloc(size, 1)])));
    @RestController
    class Files {
      @GetMapping('/{name}')
      get(@PathVariable('name') name: string) {
        return new FileResource(name, { root });
      }
    }
    const { request } = await serve({ components: [Files] });
    for (const size of SIZES) {
      const { headers, bytes } = await request(`/${size}`);
      expect([headers['content-length'], bytes.length]).toEqual([`${size}`, size]);
    }
  });
});
