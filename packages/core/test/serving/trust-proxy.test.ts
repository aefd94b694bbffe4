import fc from 'fast-check';
import { isIP } from 'node:net';
import type { BootstrapOptions } from 'servletry';
import { createTestClient } from 'servletry/testing';
import { defer, failedStart, serve, servlet } from '../support/serve';

type Trust = BootstrapOptions['trustProxy'];

const components = [
  servlet('/', (req, resp) => resp.getWriter().print(`${req.getRemoteAddr()} ${req.getRequestURL()}`)),
  servlet('/session', (req) => req.getSession()),
  servlet('/port', (req, resp) => resp.getWriter().print(`${req.getRemotePort()} ${req.getServerPort()}`)),
];
const DIRECT = '127.0.0.1 http://inner:81/';
const X_ALL = { 'X-Forwarded-For': '203.0.113.9', 'X-Forwarded-Proto': 'https', 'X-Forwarded-Host': 'shop.example' };
const STANDARD = { Forwarded: 'for=203.0.113.9;proto=https;host=shop.example' };
const CHAIN = { 'X-Forwarded-For': '198.51.100.1, 203.0.113.9, 10.0.0.2' };

const CASES: [string, Trust, Record<string, string>, string][] = [
  ['off', undefined, { ...X_ALL, ...STANDARD }, DIRECT],
  ['false', false, STANDARD, DIRECT],
  ['no proxies', 0, X_ALL, DIRECT],
  ['an empty list', [], X_ALL, DIRECT],
  ['a peer that is not trusted', '10.0.0.0/8', { ...X_ALL, ...STANDARD }, DIRECT],
  ['no headers', 'loopback', {}, DIRECT],
  ['X-Forwarded-*', 'loopback', X_ALL, '203.0.113.9 https://shop.example/'],
  ['Forwarded', 'loopback', STANDARD, '203.0.113.9 https://shop.example/'],
  ['the scheme alone', 'loopback', { 'X-Forwarded-Proto': 'HTTPS' }, '127.0.0.1 https://inner:81/'],
  ['a port alone', 'loopback', { 'X-Forwarded-Port': '8443' }, '127.0.0.1 http://inner:8443/'],
  ['a port and a host', 1, { ...X_ALL, 'X-Forwarded-Port': '8443' }, '203.0.113.9 https://shop.example:8443/'],
  ['a chain stops at the first stranger', 'loopback', CHAIN, '10.0.0.2 http://inner:81/'],
  ['a list of ranges', ['loopback', '10.0.0.0/8'], CHAIN, '203.0.113.9 http://inner:81/'],
  ['ranges in one string', 'loopback, uniquelocal', CHAIN, '203.0.113.9 http://inner:81/'],
  ['a count', 2, CHAIN, '203.0.113.9 http://inner:81/'],
  ['anybody', true, CHAIN, '198.51.100.1 http://inner:81/'],
  ['the outermost scheme', true, { 'X-Forwarded-Proto': 'https, http' }, '127.0.0.1 https://inner:81/'],
  ['one scheme for a chain', 2, { ...X_ALL, ...CHAIN }, '203.0.113.9 https://shop.example/'],
  [
    "a client's own values ahead of the proxy's",
    'loopback',
    { 'X-Forwarded-For': '127.0.0.1, 203.0.113.9', 'X-Forwarded-Proto': 'https, http', 'X-Forwarded-Host': 'own, a' },
    '203.0.113.9 http://a/',
  ],
  ["a client's own Forwarded", 1, { 'X-Forwarded-For': '10.0.0.2', ...STANDARD }, '10.0.0.2 http://inner:81/'],
  ["a client's open quote", 1, { Forwarded: 'proto=https;x=", for=203.0.113.9' }, '203.0.113.9 http://inner:81/'],
  [
    'quoted values in any case',
    2,
    { Forwarded: 'For="[2001:db8::1]:4711"; Proto=https; HOST="[::1]:8443", for=10.0.0.2;proto=http;by=_a' },
    '2001:db8::1 https://[::1]:8443/',
  ],
  ['a hidden client', 'loopback', { Forwarded: 'for=10.0.0.2, for=_x;proto=https' }, '127.0.0.1 https://inner:81/'],
  ['a bare IPv6 address', 1, { 'X-Forwarded-For': '2001:db8::1' }, '2001:db8::1 http://inner:81/'],
  [
    'malformed values',
    true,
    { 'X-Forwarded-For': '<b>', 'X-Forwarded-Proto': 'ftp', 'X-Forwarded-Host': 'a/b@c', 'X-Forwarded-Port': '70000' },
    DIRECT,
  ],
];

test.each(CASES)('%s, over HTTP and in the test client', async (_name, trustProxy, given, expected) => {
  const headers = { Host: 'inner:81', ...given };
  const { request } = await serve({ components, trustProxy });
  expect((await request('/', { headers })).text).toBe(expected);
  const client = await createTestClient({ components, trustProxy, logger: false });
  defer(() => client.stop());
  expect(await (await client.get('/', { headers })).text()).toBe(expected);
});

test('repeated header lines are one list, and a client may come with its port', async () => {
  const { request } = await serve({ components, trustProxy: 1 });
  const headers = { ...X_ALL, 'X-Forwarded-For': ['198.51.100.1:1', '203.0.113.9:4711'] };
  expect((await request('/port', { headers })).text).toBe('4711 443');
});

test.each([
  ['loopback', true, 200],
  [false, false, 302],
])('with %p, the Secure flag is %p and CONFIDENTIAL gives %d', async (trustProxy, secure, status) => {
  const security = { constraints: [{ urlPatterns: ['/port'], transportGuarantee: 'CONFIDENTIAL' as const }] };
  const { request } = await serve({ components, trustProxy, security });
  const [cookie] = (await request('/session', { headers: X_ALL })).headers['set-cookie']!;
  expect(/; Secure/.test(cookie!)).toBe(secure);
  expect((await request('/port', { headers: X_ALL })).status).toBe(status);
  const { headers } = await request('/port', { headers: { ...X_ALL, 'X-Forwarded-Proto': 'http' } });
  expect(headers.location).toBe(`https://${secure ? 'shop.example' : '127.0.0.1'}/port`);
});

test('whatever the headers hold, the answer is 200 with a real address and a sound host', async () => {
  const { request } = await serve({ components, trustProxy: ['loopback', 'uniquelocal'] });
  const pieces = 'for=|proto=|host=|"|;|,| |[|]|:|::1|10.0.0.1|https|80|99999|%|\\|é|@|/|unknown|__proto__'.split('|');
  const value = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 12 });
  const names = fc.constantFrom('Forwarded', ...Object.keys(X_ALL), 'X-Forwarded-Port');
  const property = fc.asyncProperty(fc.dictionary(names, value, { maxKeys: 3 }), async (headers) => {
    const { status, text } = await request('/', { headers });
    const [address, url] = text.split(' ');
    expect([status, isIP(address!) > 0]).toEqual([200, true]);
    expect(url).toMatch(/^https?:\/\/(\[[\d:.]+\]|[\w.]+)(:\d+)?\/$/);
  });
  await fc.assert(property, { seed: 7, numRuns: 400 });
});

test.each(['lopback', 'true', '1', '', '10.0.0.0/33', ['loopback', 7], -1, 1.5, {}])(
  'trustProxy: %p fails the start',
  async (trustProxy) => {
    const { problems } = await failedStart({ trustProxy: trustProxy as Trust });
    expect(problems).toMatchObject([{ code: 'INVALID_OPTION', message: expect.stringContaining('"trustProxy"') }]);
  },
);
