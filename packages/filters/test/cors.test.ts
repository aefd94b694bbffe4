import { CorsFilter, type CorsFilterOptions } from 'servletry/filters';
import { serveWith, writes } from './support/http';

const VARY = 'Origin, Access-Control-Request-Method, Access-Control-Request-Headers';
const origin = 'https://app.test';

const start = (options?: CorsFilterOptions) =>
  serveWith([new CorsFilter(options)], {
    '/ok': writes('text/plain', 'served'),
    '/throws': () => Promise.reject(new Error('broken')),
    '/resets': (_req, resp) => resp.reset(),
  });

const preflight = (method: string, asked = '') => ({
  method: 'OPTIONS',
  headers: { origin, 'access-control-request-method': method, 'access-control-request-headers': asked },
});

test('by default any origin may GET, HEAD and POST', async () => {
  const { request } = await start();
  expect(await request('/ok', preflight('POST', 'x-a'))).toMatchObject({
    status: 200,
    text: '',
    headers: {
      'access-control-allow-origin': '*',
      'access-control-allow-methods': 'GET,HEAD,POST',
      'access-control-allow-headers': 'x-a',
      'access-control-max-age': '1800',
    },
  });
  expect((await request('/ok', preflight('PUT'))).status).toBe(403);
  expect((await request('/ok', { method: 'PUT', headers: { origin } })).status).toBe(403);
});

test('a preflight gets the headers that are allowed, and 403 if none is', async () => {
  const { request } = await start({ allowedMethods: ['*'], allowedHeaders: ['X-A'] });
  const { headers } = await request('/ok', preflight('PUT', 'x-a, x-b'));
  expect(headers).toMatchObject({ 'access-control-allow-headers': 'x-a', 'access-control-allow-methods': 'PUT' });
  expect(await request('/ok', preflight('PUT', 'x-b'))).toMatchObject({ status: 403, text: 'Invalid CORS request' });
});

test('origins and patterns match whole', async () => {
  const { request, port } = await start({
    allowedOrigins: ['https://App.test:443/'],
    allowedOriginPatterns: ['https://*.shop.test', 'http://localhost:*'],
  });
  const allowed = [origin, 'https://a.b.shop.test', 'http://localhost:3000', `http://127.0.0.1:${port}`];
  const refused = ['null', 'http://app.test', `${origin}.other.test`, 'https://ashop.test', 'https://a/.shop.test'];
  for (const from of [...allowed, ...refused, 'http://localhost.other.test']) {
    const { status, headers } = await request('/ok', { headers: { origin: from } });
    expect([from, status, headers.vary]).toEqual([from, allowed.includes(from) ? 200 : 403, VARY]);
  }
});

test('a request without an origin gains only Vary', async () => {
  const { headers } = await (await start()).request('/ok');
  expect([headers.vary, headers['access-control-allow-origin']]).toEqual([VARY, undefined]);
});

test.each(['/ok', '/throws', '/resets', '/missing'])('the headers are on %s', async (path) => {
  const { request } = await start({ allowedOrigins: [origin], allowCredentials: true, exposedHeaders: ['X-A'] });
  expect((await request(path, { headers: { origin } })).headers).toMatchObject({
    'access-control-allow-origin': origin,
    'access-control-allow-credentials': 'true',
    'access-control-expose-headers': 'X-A',
    vary: VARY,
  });
});
