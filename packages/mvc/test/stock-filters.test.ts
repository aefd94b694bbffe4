import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import type { Filter } from 'servletry';
import {
  CompressionFilter,
  ContentLengthFilter,
  CorsFilter,
  CsrfFilter,
  EtagFilter,
  HiddenHttpMethodFilter,
} from 'servletry/filters';
import {
  DeleteMapping,
  FileResource,
  GetMapping,
  MultipartFile,
  PostMapping,
  PutMapping,
  RequestAttribute,
  RequestBody,
  RequestParam,
  RequestPart,
  ResponseEntity,
  ResponseStatusException,
  RestController,
  SseEmitter,
} from 'servletry/mvc';
import { connect, folderWith, until } from '../../core/test/support/serve';
import { asForm, asJson, asUpload, problem, start } from './support';

const LONG = 'é'.repeat(20_000);

async function behind(...filters: Filter[]) {
  const file = join(folderWith({ 'a.txt': LONG }), 'a.txt');
  const emitter = new SseEmitter();
  @RestController
  class Api {
    @GetMapping('/string') string() {
      return LONG;
    }
    @GetMapping('/object') object() {
      return [LONG];
    }
    @GetMapping('/entity') entity() {
      return ResponseEntity.ok().eTag('v1').body(LONG);
    }
    @GetMapping('/file') file() {
      return new FileResource(file);
    }
    @GetMapping('/stream') async *stream() {
      yield LONG;
    }
    @GetMapping('/events') events() {
      return emitter;
    }
    @GetMapping('/fail') fail() {
      throw new ResponseStatusException(409, LONG);
    }
    @GetMapping('/token') token(@RequestAttribute('_csrf') csrf: { token: string }) {
      return csrf.token;
    }
    @PostMapping('/json') json(@RequestBody(Object) body: { a: number }) {
      return body.a;
    }
    @DeleteMapping('/item') remove(@RequestParam('id') id: number) {
      return `deleted ${id}`;
    }
    @PostMapping('/upload') post(@RequestPart('f') part: MultipartFile) {
      return `posted ${part.getSize()}`;
    }
    @PutMapping('/item') put(@RequestPart('f') part: MultipartFile) {
      return `put ${part.getSize()}`;
    }
  }
  return { ...(await start([Api], { filters })), emitter };
}

const gzip = { 'accept-encoding': 'gzip' };

test.each(['string', 'object', 'entity', 'file', 'stream'])(
  'a returned %s is tagged, compressed and measured',
  async (kind) => {
    const { request, status } = await behind(new ContentLengthFilter(), new CompressionFilter(), new EtagFilter());
    const { headers, bytes } = await request(`/${kind}`, { headers: gzip });
    expect(gunzipSync(bytes).toString()).toBe(kind === 'object' ? `["${LONG}"]` : LONG);
    expect(headers).toMatchObject({ 'content-length': `${bytes.length}`, etag: expect.any(String) });
    expect((await request(`/${kind}`, { method: 'HEAD', headers: gzip })).headers.etag).toBe(headers.etag);
    expect(await status(`/${kind}`, { headers: { ...gzip, 'if-none-match': headers.etag } })).toBe(304);
  },
);

test.each([
  ['Etag', EtagFilter],
  ['Compression', CompressionFilter],
])('the %s filter keeps exact lengths, problems, ranges and live events', async (_, type) => {
  const { request, port, emitter } = await behind(new type());
  expect((await request('/string')).headers['content-length']).toBe('40000');
  expect(problem(await request('/fail'), 409).detail).toBe(LONG);
  expect(await request('/file', { headers: { ...gzip, range: 'bytes=0-1' } })).toMatchObject({
    status: 206,
    text: 'é',
  });
  const { socket, received } = await connect(port);
  socket.write('GET /events HTTP/1.1\r\nHost: a\r\n\r\n');
  emitter.send('live');
  await until(() => received().includes('data: live'));
});

test('the CORS filter answers a preflight, and its headers stay on problems', async () => {
  const { request } = await behind(
    new CorsFilter({ allowedOrigins: ['https://a.example'], allowedMethods: ['GET', 'DELETE'] }),
  );
  const origin = 'https://a.example';
  const allowed = { 'access-control-allow-origin': origin };
  const preflight = await request('/item', {
    method: 'OPTIONS',
    headers: { origin, 'access-control-request-method': 'DELETE' },
  });
  expect(preflight).toMatchObject({ status: 200, headers: allowed });
  expect(await request('/fail', { headers: { origin } })).toMatchObject({ status: 409, headers: allowed });
  expect(await request('/item', { headers: { origin } })).toMatchObject({ status: 405, headers: allowed });
});

test('the CSRF and hidden method filters leave JSON, forms and uploads for the handler', async () => {
  const visit = (await behind(new CsrfFilter(), new HiddenHttpMethodFilter())).browser();
  const _csrf = (await visit('/token')).text;
  const part = new File(['abc'], 'a.txt');
  expect((await visit('/json', asJson({ a: 1 }))).status).toBe(403);
  expect((await visit('/json', asJson({ a: 1, _csrf }))).text).toBe('1');
  expect((await visit('/item', asForm(`${new URLSearchParams({ _csrf, _method: 'delete', id: '7' })}`))).text).toBe(
    'deleted 7',
  );
  expect((await visit('/upload', await asUpload(['f', part]))).status).toBe(403);
  expect((await visit('/upload', await asUpload(['_csrf', _csrf], ['f', part]))).text).toBe('posted 3');
  expect((await visit('/item', await asUpload(['_csrf', _csrf], ['_method', 'PUT'], ['f', part]))).text).toBe('put 3');
});
