import { utimesSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { parse as parseDisposition } from 'content-disposition';
import type { HttpServletResponse, ServletOutputStream } from 'servletry';
import {
  Configuration,
  CurrentResponse,
  FileResource,
  GetMapping,
  HttpMessageNotReadableException,
  HttpStatus,
  PostMapping,
  ProblemDetail,
  RequestBody,
  RequestMapping,
  ResponseEntity,
  ResponseStatus,
  RestController,
  SseEmitter,
  WebRequest,
  type HttpMessageConverter,
  type InstanceOrClass,
} from 'servletry/mvc';
import { z } from 'zod';
import { connect, filter, folderWith, until } from '../../core/test/support/serve';
import { accepting, asJson, echoing, problem, start, typed } from './support';

function returning(body: () => unknown, produces?: string | string[]) {
  @RestController
  class Returning {
    @RequestMapping({ produces })
    get() {
      return body();
    }
  }
  return Returning;
}

const BROWSER = 'text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8';
async function* items(...values: unknown[]) {
  yield* values;
}

test.each<[string, () => unknown, string | undefined, string | undefined, string]>([
  ['a string', () => '<b>é', undefined, 'text/plain;charset=UTF-8', '<b>é'],
  ['a string as HTML', () => '<b>é', 'text/html', 'text/html;charset=UTF-8', '<b>é'],
  ['a string as JSON', () => '{"é":1}', 'application/json', 'application/json', '{"é":1}'],
  ['bytes', () => Buffer.from('xabx').subarray(1, 3), undefined, 'application/octet-stream', 'ab'],
  ['bytes as an image', () => new Uint8Array([97]).buffer, 'image/png', 'image/png', 'a'],
  ['a Blob', () => new Blob(['a,b'], { type: 'text/csv' }), undefined, 'text/csv', 'a,b'],
  ['an object', () => ({ a: 'é' }), undefined, 'application/json', '{"a":"é"}'],
  ['a promise', async () => [1], undefined, 'application/json', '[1]'],
  ['zero', () => 0, undefined, 'application/json', '0'],
  ['false as text', () => false, 'text/plain', 'text/plain;charset=UTF-8', 'false'],
  [
    'collections',
    () => ({ m: new Map([['a', new Set([1n])]]), e: {} }),
    undefined,
    'application/json',
    '{"m":{"a":["1"]},"e":{}}',
  ],
  ['null', () => null, undefined, undefined, ''],
  ['nothing', () => {}, 'application/json', undefined, ''],
  ['a stream', () => Readable.from([Buffer.from('a'), Buffer.from('b')]), undefined, 'application/octet-stream', 'ab'],
  ['a web stream', () => new Blob(['ab']).stream(), 'text/csv', 'text/csv;charset=UTF-8', 'ab'],
  ['strings in turn', () => items('a', 'é'), undefined, 'text/plain;charset=UTF-8', 'aé'],
  ['objects in turn', () => items({ a: 1 }, [2]), undefined, 'application/x-ndjson', '{"a":1}\n[2]\n'],
  ['objects in turn as JSON', () => items({ a: 1 }, [2]), 'application/json', 'application/json', '[{"a":1},[2]]'],
  ['no objects as JSON', () => items(), 'application/json', 'application/json', '[]'],
  [
    'events in turn',
    () => items('a\nb', { c: 1 }),
    'text/event-stream',
    'text/event-stream;charset=UTF-8',
    'data: a\ndata: b\n\ndata: {"c":1}\n\n',
  ],
  ['a function', () => (out: ServletOutputStream) => out.print('a'), undefined, 'application/octet-stream', 'a'],
])('%s is sent to a browser', async (_, body, produces, type, text) => {
  const answer = await (await start([returning(body, produces)])).request('/', accepting(BROWSER));
  expect([answer.status, answer.headers['content-type'], answer.text]).toEqual([200, type, text]);
});

test.each([
  [() => new Response('a'), /^The body is a Response of fetch/],
  [() => ({ user: Promise.resolve('ada') }), /^The field "user" of the body is a promise/],
])('what JSON would show as {} gives 500, and the log says why', async (body, message) => {
  const { status, logs } = await start([returning(body)]);
  expect(await status('/')).toBe(500);
  expect(logs.at(-1)!.fields.err.message).toMatch(message);
});

describe('negotiation', () => {
  test('follows Accept among the types of produces, and their charsets', async () => {
    const { request } = await start([returning(() => 'é', ['text/csv;charset=ISO-8859-1', 'text/html'])]);
    expect((await request('/', accepting('text/csv;q=0.1, text/html;q=0.9'))).headers['content-type']).toBe(
      'text/html;charset=UTF-8',
    );
    expect([...(await request('/', accepting('text/*'))).bytes]).toEqual([0xe9]);
  });

  test('gives 406 for an object that cannot be sent as asked, but a malformed Accept hides no error', async () => {
    let status = 200;
    const app = await start([returning(() => ResponseEntity.status(status).body({}))]);
    for (const accept of ['application/xml', 'not a type']) problem(await app.request('/', accepting(accept)), 406);
    status = 409;
    expect(await app.request('/', accepting('not a type'))).toMatchObject({ status: 409, text: '' });
  });

  test('gives 500 where nothing can write the type that the handler names', async () => {
    const { status, logs } = await start([returning(() => ({}), 'text/csv')]);
    expect(await status('/')).toBe(500);
    expect(logs.at(-1)!.fields.err.message).toBe('No HttpMessageConverter can write Object as text/csv');
  });

  test('uses a custom converter both ways', async () => {
    class Csv implements HttpMessageConverter<string[]> {
      getSupportedMediaTypes = () => ['text/csv'];
      canWrite = Array.isArray;
      write = async (cells: string[]) => cells.join();
      async read(message: { text(): Promise<string> }) {
        const text = await message.text();
        if (text.includes('"')) throw new HttpMessageNotReadableException('No quotes');
        return text.split(',');
      }
    }
    @Configuration
    class Config {
      configureMessageConverters(converters: InstanceOrClass<HttpMessageConverter>[]) {
        converters.push(Csv);
      }
    }
    const { request, text } = await start([
      Config,
      echoing('@Args', [RequestBody(z.array(z.string()).max(2))], '/', (cells) => cells),
    ]);
    expect(await text('/', typed('text/csv', 'a,é'))).toBe('["a","é"]');
    const sent = asJson(['a', 'é']);
    expect(await request('/', { ...sent, headers: { ...sent.headers, accept: 'text/csv' } })).toMatchObject({
      text: 'a,é',
      headers: { 'content-type': 'text/csv;charset=UTF-8', 'content-length': '4' },
    });
    problem(await request('/', typed('text/csv', 'a,b,c')), 400);
    expect(problem(await request('/', typed('text/csv', '"')), 400).detail).toBe('No quotes');
    expect((await request('/', typed('a/b', 'x'))).headers.accept).toContain('text/csv');
  });
});

describe('a ResponseEntity', () => {
  test.each<[string, () => unknown, number, string, object?]>([
    ['ok', () => ResponseEntity.ok([1]), 200, '[1]'],
    ['created', () => ResponseEntity.created('/a/é b').body('x'), 201, 'x', { location: '/a/%C3%A9%20b' }],
    ['noContent', () => ResponseEntity.noContent().build(), 204, ''],
    ['notFound', () => ResponseEntity.notFound().build(), 404, ''],
    ['badRequest', () => ResponseEntity.badRequest().body({ a: 1 }), 400, '{"a":1}'],
    ['of a value', () => ResponseEntity.of(0), 200, '0'],
    ['of nothing', () => ResponseEntity.of(undefined), 404, ''],
    ['new', () => new ResponseEntity('x', { 'X-A': ['1', '2'] }, HttpStatus.ACCEPTED), 202, 'x', { 'x-a': '1, 2' }],
    ['an unfinished builder', () => ResponseEntity.status(418).eTag('W/"a"'), 418, '', { etag: 'W/"a"' }],
    [
      'a stream with a length',
      () => ResponseEntity.ok().contentLength(2).body(items('a', 'b')),
      200,
      'ab',
      { 'content-length': '2' },
    ],
    ['a wrong length', () => ResponseEntity.ok().contentLength(1).body('éé'), 200, 'éé', { 'content-length': '4' }],
    [
      'a problem',
      () => ProblemDetail.forStatus(409).setProperty('a', 1),
      409,
      '{"type":"about:blank","title":"Conflict","status":409,"instance":"/","a":1}',
    ],
  ])('from %s', async (_, body, status, text, headers = {}) => {
    expect(await (await start([returning(body)])).request('/')).toMatchObject({ status, text, headers });
  });

  test('merges Vary and cookies with those of a filter, and replaces its other headers', async () => {
    const earlier = filter('/*', (req, resp, chain) => {
      for (const name of ['Vary', 'Set-Cookie', 'X-A']) (resp as HttpServletResponse).setHeader(name, 'a');
      return chain.doFilter(req, resp);
    });
    const entity = () => ResponseEntity.ok().varyBy('b', 'a').headers({ 'Set-Cookie': 'b', 'X-A': 'b' }).body('x');
    const { headers } = await (await start([earlier, returning(entity)])).request('/');
    expect(headers).toMatchObject({ vary: 'a, b', 'set-cookie': ['a', 'b'], 'x-a': 'b' });
  });

  test('cannot split the response with a header', async () => {
    const { request } = await start([returning(() => ResponseEntity.ok().header('X-A', 'a\r\nX-Evil: 1').body('x'))]);
    expect((await request('/')).headers['x-evil']).toBeUndefined();
  });
});

describe('conditional requests', () => {
  const modified = Date.UTC(2020, 0, 2, 0, 0, 0, 500);
  const [before, same] = ['Wed, 01 Jan 2020 00:00:00 GMT', 'Thu, 02 Jan 2020 00:00:00 GMT'];

  test.each<[Record<string, string>, number]>([
    [{ 'if-none-match': '"x", W/"v1"' }, 304],
    [{ 'if-none-match': '*' }, 304],
    [{ 'if-none-match': '"x"', 'if-modified-since': same }, 200],
    [{ 'if-modified-since': same }, 304],
    [{ 'if-modified-since': before }, 200],
    [{ 'if-modified-since': 'no date' }, 200],
    [{ 'if-unmodified-since': before }, 412],
    [{ 'if-match': 'W/"v1"' }, 412],
  ])('%j gives %d for an entity with validators', async (headers, status) => {
    const { request } = await start([returning(() => ResponseEntity.ok().eTag('v1').lastModified(modified).body('x'))]);
    expect(await request('/', { headers })).toMatchObject({
      status,
      text: status === 200 ? 'x' : '',
      headers: { etag: '"v1"' },
    });
  });

  test('checkNotModified settles a GET and guards a PUT', async () => {
    const handle = (web: WebRequest) => (web.checkNotModified('v1') ? null : 'done');
    const { request, status } = await start([echoing('@Args', [WebRequest], '/', handle)]);
    expect(await request('/')).toMatchObject({ text: 'done', headers: { etag: '"v1"' } });
    expect(await status('/', { headers: { 'if-none-match': '"v1"' } })).toBe(304);
    expect(await status('/', { method: 'PUT', headers: { 'if-match': '"v0"' } })).toBe(412);
    expect(await status('/', { method: 'PUT', headers: { 'if-match': '"v1"' } })).toBe(200);
  });
});

test('@ResponseStatus sets the status, or with a reason an error', async () => {
  @RestController
  class Statuses {
    @PostMapping('/made') @ResponseStatus(201) made() {
      return [1];
    }
    @PostMapping('/empty') @ResponseStatus(HttpStatus.NO_CONTENT) empty() {}
    @PostMapping('/gone') @ResponseStatus({ code: 410, reason: 'Sold' }) gone() {
      return 'unused';
    }
    @PostMapping('/entity') @ResponseStatus(201) entity() {
      return ResponseEntity.accepted().build();
    }
    @GetMapping('/raw') raw(@CurrentResponse resp: HttpServletResponse) {
      resp.sendRedirect('/a');
    }
  }
  const { request, status } = await start([Statuses]);
  const post = { method: 'POST' };
  expect(await request('/made', post)).toMatchObject({ status: 201, text: '[1]' });
  expect([await status('/empty', post), await status('/entity', post), await status('/raw')]).toEqual([204, 202, 302]);
  expect(problem(await request('/gone', post), 410).detail).toBe('Sold');
});

describe('a FileResource', () => {
  async function serving(name: string, options = {}) {
    const root = folderWith({
      'files/a.txt': '0123456789',
      'files/upload': 'x',
      'files/sub/b': '',
      'secret.txt': 'secret',
    });
    utimesSync(join(root, 'files/a.txt'), 1e9, 1e9);
    return start([returning(() => new FileResource(name, { root: join(root, 'files'), ...options }))]);
  }

  test('has its type, validators and ranges', async () => {
    const { request, status } = await serving('a.txt');
    const { headers } = await request('/', accepting('application/json, */*'));
    expect(headers).toMatchObject({ 'content-type': expect.stringMatching(/^text\/plain/), 'accept-ranges': 'bytes' });
    expect(headers['content-disposition']).toBeUndefined();
    const range = (range: string, more = {}) => request('/', { headers: { range, ...more } });
    expect(await range('bytes=7-99')).toMatchObject({
      status: 206,
      text: '789',
      headers: { 'content-range': 'bytes 7-9/10' },
    });
    expect(await range('bytes=10-')).toMatchObject({ status: 416, headers: { 'content-range': 'bytes */10' } });
    expect((await range('bytes=0-0,5-5')).headers['content-type']).toMatch(/^multipart\/byteranges/);
    expect((await range('bytes=0-0', { 'if-range': '"old"' })).status).toBe(200);
    expect((await range('bytes=0-0', { 'if-range': headers['last-modified'] })).status).toBe(206);
    expect(await status('/', { headers: { 'if-none-match': headers.etag } })).toBe(304);
    expect(await status('/', { headers: { 'if-modified-since': headers['last-modified'] } })).toBe(304);
  });

  test.each(['report.pdf', 'résumé.pdf', '報告書.pdf', 'تقرير.pdf', '😀 "a"; b%20.pdf'])(
    'is downloaded as %s',
    async (downloadName) => {
      const { headers } = await (await serving('upload', { downloadName })).request('/');
      expect(headers['content-disposition']).toMatch(/^[ -~]+$/);
      expect(parseDisposition(headers['content-disposition']!)).toMatchObject({
        type: 'attachment',
        parameters: { filename: downloadName },
      });
      expect(headers['content-type']).toBe('application/pdf');
    },
  );

  test('keeps paths and line breaks out of a download name', async () => {
    const { headers } = await (await serving('a.txt', { downloadName: '../a\r\nb\ud800', inline: true })).request('/');
    expect(parseDisposition(headers['content-disposition']!)).toMatchObject({
      type: 'inline',
      parameters: { filename: '.._a__b\ufffd' },
    });
  });

  test.each(['none.txt', '../secret.txt', 'sub', '', 'a.txt/b', 'a\0', 'x'.repeat(5000)])(
    'gives 404 for a bad name (%#)',
    async (name) => {
      const answer = await (await serving(name, { downloadName: 'a.txt' })).request('/');
      problem(answer, 404);
      expect(answer.headers['content-disposition']).toBeUndefined();
    },
  );

  test("keeps an entity's status and tag", async () => {
    const file = new FileResource(join(folderWith({ a: 'abc' }), 'a'));
    let status = 200;
    const app = await start([returning(() => ResponseEntity.status(status).eTag('mine').body(file))]);
    expect((await app.request('/')).headers.etag).toBe('"mine"');
    expect(await app.status('/', { headers: { 'if-none-match': '"mine"' } })).toBe(304);
    expect(await app.status('/', { headers: { range: 'bytes=0-0', 'if-range': '"mine"' } })).toBe(206);
    status = 404;
    expect(await app.request('/', { headers: { range: 'bytes=0-0' } })).toMatchObject({ status: 404, text: 'abc' });
  });
});

describe('a streamed body', () => {
  async function open(body: () => unknown) {
    const app = await start([returning(body)]);
    const client = await connect(app.port);
    client.socket.write('GET / HTTP/1.1\r\nHost: a\r\n\r\n');
    return { ...app, ...client };
  }

  test('of events sends its headers at once, each event as it comes, and learns that the client has left', async () => {
    const emitter = new SseEmitter();
    const done = jest.fn();
    emitter.onCompletion(done);
    const { received, socket, logged } = await open(() => emitter);
    await until(() => /text\/event-stream[^]*\r\n\r\n/.test(received()));
    emitter.send(SseEmitter.event().id(1).name('tick').reconnectTime(50).comment('c').data({ a: 1 }));
    await until(() => received().includes('id: 1\nevent: tick\nretry: 50\n: c\ndata: {"a":1}\n\n'));
    socket.destroy();
    await until(() => done.mock.calls.length === 1);
    expect([emitter.send('late'), logged('error')]).toEqual([false, []]);
  });

  test('of events ends on complete and on its timeout, and keeps text from forging an event', async () => {
    const timedOut = jest.fn();
    const emitters = [new SseEmitter(), new SseEmitter(1)];
    emitters[0]!.send('a\r\n\r\nevent: forged');
    emitters[0]!.complete();
    emitters[1]!.onTimeout(timedOut);
    const { request } = await start([returning(() => emitters.shift())]);
    expect(await request('/')).toMatchObject({ text: 'data: a\ndata: \ndata: event: forged\n\n', complete: true });
    expect((await request('/')).complete).toBe(true);
    await until(() => timedOut.mock.calls.length === 1);
    expect(() => SseEmitter.event().name('a\nb')).toThrow('single line');
  });

  test('of events does not pile up behind a client that has stopped reading', async () => {
    const emitter = new SseEmitter();
    const { received, socket, logs } = await open(() => emitter);
    await until(() => received() !== '');
    socket.pause();
    const event = 'x'.repeat(2 ** 20);
    let sent = 0;
    await until(() => ++sent > 100 || !emitter.send(event));
    expect(sent).toBeLessThan(100);
    socket.resume();
    await until(() => logs.some(({ fields }) => /behind/.test(fields.err?.message)));
  });

  test('is destroyed when the client leaves', async () => {
    const source = new PassThrough();
    source.write('first');
    const { received, socket } = await open(() => source);
    await until(() => received().includes('first'));
    socket.destroy();
    await until(() => source.destroyed);
  });

  test('that is endless is closed when the client leaves', async () => {
    let closed = false;
    const { received, socket } = await open(async function* () {
      try {
        for (;;) yield 'x'.repeat(100);
      } finally {
        closed = true;
      }
    });
    await until(() => received() !== '');
    socket.destroy();
    await until(() => closed);
  });

  test('that fails gives 500 before its first item, and is cut off after it', async () => {
    let first: string[] = [];
    const { request } = await start([
      returning(async function* () {
        yield* first;
        throw new Error('broken');
      }),
    ]);
    expect((await request('/')).status).toBe(500);
    first = ['a'];
    expect(await request('/')).toMatchObject({ status: 200, text: 'a', complete: false });
  });
});
