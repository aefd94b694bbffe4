import { Cookie } from 'servletry';
import { serve, servlet } from '../support/serve';

/** As node:http holds a header: one character for each byte. */
const utf8 = (text: string) => Buffer.from(text).toString('latin1');

test('values are read and written as UTF-8, and other bytes are read as Latin-1', async () => {
  const echo = servlet('/', (req, resp) => {
    resp.addCookie(new Cookie('name', 'é张'));
    resp.getWriter().print(req.getCookies()!.map((cookie) => cookie.getValue()));
  });
  const { request } = await serve({ components: [echo] });
  const { text, headers } = await request('/', { headers: { cookie: `a=${utf8('é张')}; b=é; c=%20` } });
  expect([text, headers['set-cookie']]).toEqual(['é张,é,%20', [utf8('name=é张')]]);
});

test('each cookie of a request can be sent back to delete it', async () => {
  const logout = servlet('/', (req, resp) => {
    for (const cookie of req.getCookies()!) {
      cookie.setMaxAge(0);
      resp.addCookie(cookie);
    }
  });
  const { request } = await serve({ components: [logout] });
  const { headers } = await request('/', { headers: { cookie: 'state={"a":1, "b":2}; plain=1' } });
  expect(headers['set-cookie']).toEqual(
    ['state=', 'plain=1'].map((pair) => `${pair}; Max-Age=0; Expires=Thu, 01 Jan 1970 00:00:00 GMT`),
  );
});

test.each(['a b', 'é;Path=/', 'é\r\nX: 1'])('the value %j is refused', async (value) => {
  const setting = servlet('/', (_req, resp) => resp.addCookie(new Cookie('a', value)));
  const { request, logged } = await serve({ components: [setting] });
  expect((await request('/')).status).toBe(500);
  expect(logged('error')).toEqual([expect.stringContaining('cookies cannot carry')]);
});
