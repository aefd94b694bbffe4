import { gunzipSync } from 'node:zlib';
import {
  expectReply,
  FORM,
  JSON_BODY,
  multipart,
  MULTIPART,
  sessionCookie,
  type Call,
  type Caller,
  type Reply,
} from '../support/client';

export const KINDS = [
  'Servlets, dispatches, views and files',
  'Controllers',
  'Sessions',
  'Asynchronous',
  'Through body filters',
  'Uploads',
  'Throwing',
  'Aborted uploads',
  'Aborted downloads',
  'Slow clients',
  'Stalled clients',
] as const;
export type Kind = (typeof KINDS)[number];

/** What one client does. `n` differs each time, so that a cache without a bound would grow. */
export interface Visit<C extends Caller = Caller> {
  readonly kind: Kind;
  readonly name: string;
  /** Its share of the mix. */
  readonly weight: number;
  readonly requests: number;
  readonly run: (client: C, n: number) => Promise<unknown>;
}

const GZIP = { 'Accept-Encoding': 'gzip' };
export const KIB = 1024;
const FILE = 'x'.repeat(64 * KIB);
const basic = (user: string): Call['headers'] => ({ Authorization: `Basic ${btoa(user)}` });
const upload = (path: string, file = FILE): Call => ({
  path,
  headers: MULTIPART,
  body: multipart([
    ['name="title"', 'Report'],
    ['name="file"; filename="report.txt"', file],
  ]),
});

export function visit<C extends Caller>(
  kind: Kind,
  weight: number,
  name: string,
  run: Visit<C>['run'],
  requests = 1,
): Visit<C> {
  return { kind, weight, name, run, requests };
}

function asks(
  kind: Kind,
  weight: number,
  call: string | Call | ((n: number) => Call),
  status: number,
  text = '',
): Visit {
  const callFor = typeof call === 'function' ? call : () => (typeof call === 'string' ? { path: call } : call);
  return visit(kind, weight, callFor(0).path, async (client, n) =>
    expectReply(await client.send(callFor(n)), status, text),
  );
}

const [PLAIN, CONTROLLERS, SESSIONS, ASYNC, FILTERED, UPLOADS, THROWING] = KINDS;

async function wholeSession(client: Caller): Promise<void> {
  const ask = async (action: string, Cookie = '', text = ''): Promise<Reply> =>
    expectReply(await client.send({ path: `/session/${action}`, headers: { Cookie } }), 200, text);
  const renamed = sessionCookie(await ask('rename', sessionCookie(await ask('count'))));
  await ask('count', renamed, '2');
  await ask('end', renamed);
}

const WELL_BEHAVED = [
  asks(PLAIN, 2000, (n) => ({ path: `/hello/${n}?name=Zo%C3%AB&k${n}=1`, headers: { Cookie: `c${n}=1` } }), 200, 'Zoë'),
  asks(
    PLAIN,
    400,
    (n) => ({ path: '/hello', headers: { 'Content-Type': `${FORM['Content-Type']}; v=${n}` }, body: 'name=form' }),
    200,
    'form',
  ),
  asks(PLAIN, 400, '/forward?name=forwarded', 200, 'forwarded'),
  asks(PLAIN, 300, '/include', 200, 'included'),
  asks(PLAIN, 200, '/view?name=%3C', 200, '&lt;'),
  asks(PLAIN, 200, '/small.txt', 200, '0123'),
  asks(PLAIN, 30, { path: '/large.bin', headers: { Range: 'bytes=0-9,1000000-1000009' } }, 206),
  asks(PLAIN, 10, { path: '/large.bin', method: 'HEAD' }, 200),
  asks(PLAIN, 100, (n) => ({ path: `/missing/${n}.txt` }), 404),
  asks(PLAIN, 50, '/%2e%2e/secret', 400),
  asks(PLAIN, 100, (n) => ({ path: '/private', headers: basic(`user${n}:secret`) }), 200, 'user'),
  asks(PLAIN, 50, { path: '/private', headers: basic('ann:wrong') }, 401),
  asks(
    CONTROLLERS,
    600,
    (n) => ({ path: `/orders/${n}`, headers: { Accept: `text/x-${n}, */*;q=0.5` } }),
    200,
    'light',
  ),
  asks(CONTROLLERS, 300, { path: '/orders/json', headers: JSON_BODY, body: '{"lines":[{"sku":"tea"}]}' }, 200, 'tea'),
  asks(CONTROLLERS, 150, { path: '/orders/form', headers: FORM, body: 'lines[0].sku=tea' }, 200, 'tea'),
  asks(CONTROLLERS, 50, { path: '/orders/json', headers: JSON_BODY, body: '{"paid":7}' }, 400),
  asks(CONTROLLERS, 300, (n) => ({ path: `/books/fiction/${n}?name=Emma` }), 200, 'Emma'),
  visit(SESSIONS, 200, 'a session from start to logout', wholeSession, 4),
  asks(SESSIONS, 200, '/session/brief', 200),
  asks(ASYNC, 200, '/async/complete', 200, 'completed'),
  asks(ASYNC, 200, '/async/dispatch', 200, 'dispatched'),
  asks(ASYNC, 100, '/async/timeout', 200, 'timed out'),
  visit(FILTERED, 50, '/gzip/text', async (client) => {
    const { body } = expectReply(await client.send({ path: '/gzip/text?kib=20', headers: GZIP }), 200);
    if (gunzipSync(body).length !== 20 * KIB) throw new Error('The body has the wrong length');
  }),
  ...['etag', 'length'].flatMap((filter) => [
    asks(FILTERED, 80, `/${filter}/text?kib=1`, 200, 'sixteen'),
    asks(FILTERED, 15, `/${filter}/text?kib=40`, 200, 'sixteen'),
  ]),
  asks(FILTERED, 80, '/transform/text?kib=2', 200, 'SIXTEEN'),
  asks(FILTERED, 15, { path: '/replay/bytes', body: FILE }, 200, String(FILE.length)),
  asks(UPLOADS, 30, upload('/upload'), 200, String(FILE.length)),
  asks(UPLOADS, 10, upload('/upload?then=send'), 200, FILE),
  asks(UPLOADS, 5, upload('/upload', FILE.repeat(5)), 413, 'maxFileSize'),
  asks(UPLOADS, 5, { ...upload('/upload'), body: (upload('').body as string).slice(0, -20) }, 400),
  asks(UPLOADS, 15, { path: '/echo', body: FILE }, 200, FILE),
];

const FAILING = [
  asks(THROWING, 150, '/throw?kib=1', 500, 'Sorry'),
  ...['/reject', '/throw-text', '/forget', '/async/throw', '/events/fail'].map((path) => asks(THROWING, 50, path, 500)),
  asks(THROWING, 10, upload('/upload?then=throw'), 500),
  ...['etag', 'length', 'transform'].map((filter) => asks(THROWING, 10, `/${filter}/throw?kib=40`, 500, 'Sorry')),
  ...['/throw?kib=40', '/gzip/throw?kib=40'].map((path) =>
    visit(THROWING, 10, path, async (client) => {
      const reply = await client.send({ path, headers: GZIP }).catch((error: NodeJS.ErrnoException) => {
        if (error.code !== 'ECONNRESET' && error.code !== 'ERR_HTTP2_STREAM_ERROR') throw error;
      });
      if (reply?.complete && reply.status !== 500) throw new Error('A failed response looks like a success');
    }),
  ),
];

/** The visits of clients that behave, in either protocol. */
export const ORDERLY: readonly Visit[] = [...WELL_BEHAVED, ...FAILING];

// What the clients that misbehave ask for.
export const UPLOAD_CALLS: Call[] = [
  upload('/upload'),
  { path: '/hello', headers: FORM, body: `name=${FILE}` },
  { path: '/orders/json', headers: JSON_BODY, body: `{"name":"${FILE}"}` },
  ...['/bytes', '/echo', '/replay/bytes', '/etag/echo', '/hello'].map((path) => ({ path, body: FILE })),
];
export const LONG_DOWNLOADS = ['/large.bin', '/endless', '/gzip/endless'].map((path) => ({ path, headers: GZIP }));
export const DOWNLOAD_CALLS: Call[] = [
  ...LONG_DOWNLOADS,
  ...['/events', '/async/forever', '/gzip/async/forever', '/etag/async/forever'].map((path) => ({
    path,
    headers: GZIP,
  })),
  { path: '/length/text?kib=300' },
  upload('/upload?then=send'),
];

/** With the least number of bytes in the answer. */
export const SLOW_CALLS: [Call, number][] = [
  [{ path: '/hello?name=slow' }, 0],
  [upload('/upload?then=send'), FILE.length],
  [{ path: '/large.bin', headers: { Range: `bytes=1-${512 * KIB}` } }, 512 * KIB],
  [{ path: '/length/text?kib=300' }, 300 * KIB],
];
