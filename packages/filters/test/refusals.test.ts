import type { BootstrapOptions } from 'servletry';
import { AccessLogFilter, CorsFilter, SecurityHeadersFilter } from 'servletry/filters';
import { form, serveWith, until, writes, type Sent } from './support/http';

const origin = 'https://a.test';
const authorization = `Basic ${btoa('ada:secret')}`;

async function guarded(options: BootstrapOptions = {}, urlPatterns = ['/*']) {
  const lines: string[] = [];
  const filters = [
    new AccessLogFilter({ write: (_line, { method, url, status }) => lines.push(`${method} ${url} ${status}`) }),
    new CorsFilter({ allowedOrigins: [origin] }),
    new SecurityHeadersFilter(),
  ];
  const { request } = await serveWith(
    filters.map((filter) => ({ filter, urlPatterns })),
    writes('text/plain', 'page'),
    {
      limits: { bodyBytes: 20, parameters: 2 },
      security: {
        login: { method: 'BASIC' },
        realm: { authenticate: (name) => ({ name, roles: ['user'] }) },
        constraints: [{ urlPatterns: ['/api/admin'], roles: ['admin'] }],
      },
      ...options,
    },
  );
  return { request, lines };
}

const REFUSALS: [status: number, path: string, sent: Sent][] = [
  [401, '/api/admin', { headers: { origin } }],
  [403, '/api/admin', { headers: { origin, authorization } }],
  [400, '/api/a?a&b&c', { headers: { origin } }],
  [413, '/api/a', form('a'.repeat(21), { origin })],
];

describe.each([
  ['the built-in page', {}, ['/*']],
  ['an error page', { errorPages: [{ location: '/sorry' }] }, ['/*']],
  ['an error page outside the mapping', { errorPages: [{ location: '/sorry' }] }, ['/api/*']],
])('a refusal before the filters, with %s', (_, options, urlPatterns) => {
  test.each(REFUSALS)('%d is logged once, and has CORS and security headers', async (status, path, sent) => {
    const { request, lines } = await guarded(options, urlPatterns);
    const headers = { 'access-control-allow-origin': origin, 'x-frame-options': 'DENY' };
    expect(await request(path, sent)).toMatchObject({ status, headers });
    await request('/api/next');
    await until(() => lines.length >= 2);
    expect(lines).toEqual([`${sent.method ?? 'GET'} ${path} ${status}`, 'GET /api/next 200']);
  });
});

test('a refusal keeps its status for an origin that is not allowed, and grants it nothing', async () => {
  const { request } = await guarded();
  const { status, headers } = await request('/api/admin', { headers: { origin: 'https://b.test' } });
  expect([status, headers['access-control-allow-origin']]).toEqual([401, undefined]);
});

test('only the filters that are mapped to the path hear of a refusal', async () => {
  const { request } = await guarded({}, ['/other/*']);
  expect((await request('/api/admin')).headers['x-frame-options']).toBeUndefined();
});

test('onBypass is for refusals by the container alone, and a failure in it changes no answer', async () => {
  const onBypass = jest.fn(() => {
    throw new Error('broken');
  });
  const filter = { doFilter: (_req: unknown, resp: any) => resp.sendError(409), onBypass };
  const { request, logs } = await serveWith([filter], writes('text/plain', 'page'));
  expect((await request('/')).status).toBe(409);
  expect(onBypass).not.toHaveBeenCalled();
  expect((await request('/WEB-INF/a')).status).toBe(404);
  expect(logs.filter(({ level }) => level === 'error')).toHaveLength(1);
});

test("a login's redirect is logged once, and has security headers", async () => {
  const { request, lines } = await guarded({
    limits: {},
    security: {
      login: { method: 'FORM', loginPage: '/login', errorPage: '/login' },
      realm: { authenticate: (name) => ({ name, roles: ['admin'] }) },
      constraints: [{ urlPatterns: ['/api/admin'], roles: ['admin'] }],
    },
  });
  const cookie = (await request('/api/admin')).headers['set-cookie']![0]!.split(';')[0];
  const answer = await request('/j_security_check', form('j_username=ada&j_password=secret', { cookie }));
  expect(answer).toMatchObject({ status: 303, headers: { 'x-frame-options': 'DENY' } });
  await until(() => lines.length >= 2);
  expect(lines).toEqual(['GET /api/admin 200', 'POST /j_security_check 303']);
});
