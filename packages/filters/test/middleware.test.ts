import cors from 'cors';
import helmet from 'helmet';
import { fromMiddleware, type Middleware } from 'servletry/filters';
import { failedStart, serveWith, until, writes } from './support/http';

const servlets = {
  '/ok': writes('text/plain', 'served', { Vary: 'Cookie' }),
  '/throws': () => Promise.reject(new Error('broken')),
};
const run = (middleware: Middleware<any, any>) => serveWith([fromMiddleware(middleware)], servlets);

test.each(['/ok', '/throws', '/missing'])('helmet sets its headers on %s', async (path) => {
  const { request } = await run(helmet());
  expect((await request(path)).headers).toMatchObject({
    'content-security-policy': expect.stringContaining("default-src 'self'"),
    'x-frame-options': 'SAMEORIGIN',
  });
});

test('a nonce in res.locals reaches helmet and the servlet', async () => {
  const policy = helmet.contentSecurityPolicy({
    directives: { scriptSrc: [(_req, res: any) => `'nonce-${res.locals.nonce}'`] },
  });
  const { request } = await serveWith(
    [fromMiddleware((_req, res, next) => ((res.locals.nonce = 'abc'), next())), fromMiddleware(policy)],
    (req, resp) => resp.getWriter().print(req.getAttribute('nonce')),
  );
  const { text, headers } = await request('/');
  expect([text, headers['content-security-policy']]).toEqual(['abc', expect.stringContaining("'nonce-abc'")]);
});

test('cors answers a preflight, and marks other responses', async () => {
  const origin = 'https://app.test';
  const { request } = await run(
    cors({ origin: (from: string, done: any) => setImmediate(done, null, from === origin) }),
  );
  const asking = { origin, 'access-control-request-method': 'PUT', 'access-control-request-headers': 'x-a' };
  expect(await request('/ok', { method: 'OPTIONS', headers: asking })).toMatchObject({
    status: 204,
    headers: { 'access-control-allow-headers': 'x-a', vary: 'Origin, Access-Control-Request-Headers' },
  });
  expect(await request('/ok', { headers: { origin } })).toMatchObject({
    text: 'served',
    headers: { 'access-control-allow-origin': origin, vary: 'Cookie, Origin' },
  });
});

test.each<[string, Middleware<any, any>, object]>([
  [
    'writeHead and end',
    (req, res) => res.writeHead(429, 'Slow down', { 'Set-Cookie': ['a=1', 'b=2'] }).end(req.url),
    { status: 429, text: '/ok?a=1', headers: { 'set-cookie': ['a=1', 'b=2'] } },
  ],
  [
    'json, later',
    (req, res) => setImmediate(() => res.status(401).json(req.query)),
    { status: 401, text: '{"a":"1"}' },
  ],
  ['redirect', (_req, res) => res.redirect(301, '/new'), { status: 301, headers: { location: '/new' } }],
  ['next(error)', (_req, _res, next) => next(new Error('broken')), { status: 500 }],
  ['an error with a status', (_req, _res, next) => next(Object.assign(new Error(), { status: 403 })), { status: 403 }],
  ['a rejection', () => Promise.reject(new Error('broken')), { status: 500 }],
  ['next, twice', (_req, _res, next) => (next(), next()), { status: 200, text: 'served' }],
])('middleware can answer with %s', async (_name, middleware, expected) => {
  expect(await (await run(middleware)).request('/ok?a=1')).toMatchObject(expected);
});

test('middleware learns when the headers leave and when the response ends', async () => {
  let finished = 0;
  const { request } = await run((_req, res, next) => {
    const { writeHead } = res;
    res.writeHead = (status: number) => writeHead.call(res.setHeader('X-Status', status), status);
    res.on('finish', () => (finished = res.statusCode));
    next();
  });
  expect((await request('/missing')).headers['x-status']).toBe('404');
  await until(() => finished === 404);
});

test.each<[string, Middleware<any, any>]>([
  ['cannot read the request body', (req) => req.on('data', () => {})],
  ['replaces res.write or res.end', (_req, res, next) => ((res.end = () => {}), next())],
])('fails plainly: %s', async (reason, middleware) => {
  const { request, logs } = await run(middleware);
  expect((await request('/ok')).status).toBe(500);
  expect(logs.find(({ level }) => level === 'error')!.fields.err.message).toContain(reason);
});

test.each([undefined, (_error: any, _req: any, _res: any, _next: any) => {}])('%p fails the start', async (given) => {
  expect((await failedStart({ filters: [fromMiddleware(given as any)] })).message).toContain('fromMiddleware');
});
