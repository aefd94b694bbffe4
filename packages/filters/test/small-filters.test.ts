import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { HttpServletRequestWrapper, type Filter } from 'servletry';
import {
  AccessLogFilter,
  CharacterEncodingFilter,
  CompressionFilter,
  HiddenHttpMethodFilter,
  SecurityHeadersFilter,
} from 'servletry/filters';
import { accepting, folderWith, follow, form, post, serveWith, until, writes, type Handler } from './support/http';

const wrapping = (overrides: object): Filter => ({
  doFilter: (req, resp, chain) => chain.doFilter(Object.assign(new HttpServletRequestWrapper(req), overrides), resp),
});

test('HiddenHttpMethodFilter turns a POST into PUT, PATCH or DELETE alone', async () => {
  const { request } = await serveWith([new HiddenHttpMethodFilter()], (req, resp) =>
    resp.getWriter().print(req.getMethod()),
  );
  const methods = [];
  for (const name of ['put', 'PATCH', 'Delete', 'GET', 'TRACE', ''])
    methods.push((await request('/', form(`_method=${name}`))).text);
  expect(methods).toEqual(['PUT', 'PATCH', 'DELETE', 'POST', 'POST', 'POST']);
  expect((await request('/?_method=DELETE')).text).toBe('GET');
});

describe('CharacterEncodingFilter', () => {
  const echo: Handler = (req, resp) => resp.getWriter().print(req.getParameter('a'));
  const namingUtf8 = post('application/x-www-form-urlencoded;charset=UTF-8', 'a=%C3%A9');

  test('applies where a request names no charset', async () => {
    const { request } = await serveWith([new CharacterEncodingFilter({ encoding: 'ISO-8859-1' })], echo);
    expect([(await request('/', form('a=%E9'))).text, (await request('/', namingUtf8)).text]).toEqual(['é', 'é']);
  });

  test.each([
    [{ forceRequestEncoding: true }, 'c383c2a9'],
    [{ forceResponseEncoding: true }, 'e9'],
    [{ forceEncoding: true }, 'c3a9'],
  ])('%j', async (force, hex) => {
    const { request } = await serveWith([new CharacterEncodingFilter({ encoding: 'ISO-8859-1', ...force })], echo);
    expect((await request('/', namingUtf8)).bytes.toString('hex')).toBe(hex);
  });
});

describe('SecurityHeadersFilter', () => {
  test("is on errors too, and yields to a servlet's own value", async () => {
    const { request } = await serveWith([new SecurityHeadersFilter()], {
      '/framed': writes('text/html', 'a', { 'X-Frame-Options': 'SAMEORIGIN' }),
    });
    const { headers } = await request('/missing');
    expect(headers).toMatchObject({ 'x-frame-options': 'DENY', 'x-content-type-options': 'nosniff' });
    expect(headers['strict-transport-security']).toBeUndefined();
    expect((await request('/framed')).headers['x-frame-options']).toBe('SAMEORIGIN');
  });

  test('sends Strict-Transport-Security on a secure request', async () => {
    const secure = wrapping({ isSecure: () => true });
    const { headers } = await (await serveWith([secure, new SecurityHeadersFilter()], {})).request('/');
    expect(headers['strict-transport-security']).toBe('max-age=31536000');
  });
});

describe('AccessLogFilter', () => {
  test('logs once, with the final status and the bytes that were sent', async () => {
    let requestId = '';
    const { request, logs } = await serveWith(
      [new CompressionFilter(), new AccessLogFilter()],
      {
        '/a': (req) => ((requestId = req.getRequestId()), Promise.reject(new Error('broken'))),
        '/error': writes('text/plain', 'sorry '.repeat(1000)),
      },
      { errorPages: [{ location: '/error' }] },
    );
    const { bytes } = await request('/a?b=1', accepting('gzip'));
    const entries = () => logs.filter(({ fields }) => 'bytesSent' in fields);
    await until(() => entries().length > 0);
    expect(bytes.length).toBeLessThan(100);
    expect(entries()).toMatchObject([{ level: 'info', fields: { requestId, status: 500, bytesSent: bytes.length } }]);
    expect(entries()[0]!.message).toMatch(
      /^127\.0\.0\.1 - - \[\d\d\/[A-Z][a-z]{2}\/\d{4}:\d\d:\d\d:\d\d \+0000\] "GET \/a\?b=1 HTTP\/1\.1" 500 \d+ "-" "-" [\d.]+ms \S+$/,
    );
  });

  test('no text from the client can forge a line or a field', async () => {
    const naming = wrapping({ getRemoteUser: () => 'a b\r\n\u2028\x1b' });
    const file = join(folderWith(), 'access.log');
    const { app, request } = await serveWith([naming, new AccessLogFilter({ file, includeQuery: false })], () => {});
    await request('/%22?secret', { headers: { 'user-agent': '" 200 \\\t\x85' } });
    await app.stop();
    const [line, ...rest] = readFileSync(file, 'utf8').split('\n');
    expect(rest).toEqual(['']);
    expect(line).toContain(String.raw` - a\x20b\x0d\x0a\u2028\x1b [`);
    expect(line).toContain(String.raw`"GET /%22 HTTP/1.1" 200 0 "-" "\x22 200 \x5c\x09\x85" `);
  });

  test('logs a request whose client left', async () => {
    const lines: string[] = [];
    const { port } = await serveWith([new AccessLogFilter({ write: (line) => lines.push(line) })], (req, resp) => {
      req.startAsync();
      resp.flushBuffer();
    });
    (await follow(port, '/')).response.destroy();
    await until(() => lines.length > 0);
    expect(lines).toEqual([expect.stringMatching(/ aborted$/)]);
  });
});
