import http from 'node:http';
import fc from 'fast-check';
import { DeploymentError } from 'servletry';
import { defer, filter, serve, servlet } from '../support/serve';

const RUNS = { seed: 20_261_221, numRuns: 300 };
const madeOf = (...pieces: string[]) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 14 }).map((chosen) => chosen.join(''));
const ESCAPES = ['%', '%2', '%2e', '%2F', '%5c', '%00', '%25', '%C3', '%A9', '%ff', '%zz', '%F0%9F%98%80'];

async function echo(read: (req) => unknown, ...others) {
  const { request } = await serve({
    components: [...others, servlet('/*', (req, resp) => resp.getWriter().print(JSON.stringify(read(req))))],
  });
  const agent = new http.Agent({ keepAlive: true });
  defer(() => agent.destroy());
  return (path, sent = {}) => request(path, { agent, ...sent });
}

test('any path is refused, or reaches the servlet in canonical form and through its filter', async () => {
  const guard = filter('/a/*', (req, resp, chain) => (req.setAttribute('guarded', true), chain.doFilter(req, resp)));
  const ask = await echo((req) => [req.getPathInfo(), req.getAttribute('guarded') === true], guard);
  const paths = madeOf('/', '/', '/', 'a', '%61', 'b', '.', '..', ';', ';x=1', '\\', '#', '*', ...ESCAPES);
  await fc.assert(
    fc.asyncProperty(paths, async (path) => {
      const { status, text } = await ask(`/${path}`);
      if (status === 400) return;
      const [canonical, guarded] = JSON.parse(text);
      expect(canonical).not.toMatch(/\/\/|\/\.\.?(\/|$)|\\|\0/);
      expect(guarded).toBe(/^\/a(\/|$)/.test(canonical));
    }),
    RUNS,
  );
});

test('any query or form decodes as URLSearchParams does', async () => {
  const ask = await echo((req) => [...req.getParameterMap()]);
  await fc.assert(
    fc.asyncProperty(madeOf('&', '=', '+', 'a', 'b', '__proto__', ';', '[', ...ESCAPES), async (encoded) => {
      const parsed = new URL(`http://a/?${encoded}`).searchParams;
      const expected = [...new Set(parsed.keys())].filter(Boolean).map((name) => [name, parsed.getAll(name)]);
      const form = { method: 'POST', headers: { 'Content-Type': 'application/x-www-form-urlencoded' }, body: encoded };
      expect(JSON.parse((await ask(`/?${encoded}`)).text)).toEqual(expected);
      expect(JSON.parse((await ask('/', form)).text)).toEqual(expected);
    }),
    RUNS,
  );
});

test('no header breaks its reader, and no cookie hides the next', async () => {
  const ask = await echo((req) => [
    req.getLocales().length > 0,
    req.getCharacterEncoding() !== '',
    req.getSession(false),
    req.getCookie('last')?.getValue(),
  ]);
  await fc.assert(
    fc.asyncProperty(
      madeOf(';', '=', '"', ',', ' ', '\\', '*', '-', 'en', 'q=', 'charset=', 'a/b', 'JSESSIONID', 'é', '%'),
      async (junk) => {
        const headers = {
          Cookie: `${junk}; last=1`,
          'Accept-Language': junk,
          'Content-Type': junk,
          'If-Modified-Since': junk,
        };
        expect((await ask('/', { headers })).text).toBe('[true,true,null,"1"]');
      },
    ),
    RUNS,
  );
});

test('any pattern is refused at start, or serves', async () => {
  await fc.assert(
    fc.asyncProperty(madeOf('/', '/', '*', '.', 'a', '*.', '/*', ' ', '\n', '%'), async (pattern) => {
      const components = [servlet(pattern, () => {}), filter(pattern, (req, resp, chain) => chain.doFilter(req, resp))];
      const served = await serve({ components }).catch((error) => expect(error).toBeInstanceOf(DeploymentError));
      if (!served) return;
      for (const path of ['/', '/a', '/a/a.a']) expect([200, 404]).toContain((await served.request(path)).status);
      await served.app.stop();
    }),
    { ...RUNS, numRuns: 100 },
  );
});
