import {
  IllegalArgumentException,
  IllegalStateException,
  WebListener,
  type BootstrapOptions,
  type ServletContextEvent,
} from 'servletry';
import { SessionCookie } from '../../src/session/session-cookie';
import { Problems } from '../../src/support/problems';
import { resolveSession } from '../../src/session/settings';
import { failedStart } from '../support/serve';
import { sessionApp } from './support/visitor';

async function cookieOf(options: BootstrapOptions) {
  const answer = await (await sessionApp(options)).run((req) => req.getSession());
  expect(answer.headers['set-cookie']).toHaveLength(1);
  return answer.headers['set-cookie']![0]!.replace(/=[0-9A-F]{32};/, '=ID;');
}

test('by default it is HttpOnly and SameSite=Lax, for the context path', async () => {
  expect(await cookieOf({ contextPath: '/shop' })).toBe('JSESSIONID=ID; Path=/shop; HttpOnly; SameSite=Lax');
});

test.each([
  [undefined, [false, true]],
  [true, [true, true]],
  [false, [false, false]],
])('with secure: %s, a plain and a secure request get Secure: %j', (secure, expected) => {
  const cookie = new SessionCookie(resolveSession({ cookie: { secure } }, new Problems()).cookie, '');
  expect([false, true].map((request) => cookie.format('ID', request).includes('; Secure'))).toEqual(expected);
});

test('every option reaches the cookie', async () => {
  const cookie = { name: 'sid', domain: 'shop.example', path: '/a', maxAge: 60, httpOnly: false, secure: true };
  expect(
    await cookieOf({ session: { cookie: { ...cookie, sameSite: false, attributes: { Partitioned: '' } } } }),
  ).toMatch(/^sid=ID; Path=\/a; Domain=shop.example; Max-Age=60; Secure; Partitioned; Expires=\w{3}, .* GMT$/);
});

test('a renamed cookie is read under that name alone', async () => {
  const app = await sessionApp({ session: { cookie: { name: 'sid' } } });
  const pair = (await app.run((req) => req.getSession())).headers['set-cookie']![0]!.split(';')[0]!;
  const found = async (cookie: string) =>
    (await app.run((req, resp) => resp.getWriter().print(req.getSession(false) !== null), { headers: { cookie } }))
      .text;
  expect([await found(`a=1;${pair}`), await found(`x${pair}`), await found(`a=${pair}`)]).toEqual([
    'true',
    'false',
    'false',
  ]);
});

test('a response carries only the last id, even after a reset', async () => {
  let id = '';
  const answer = await (
    await sessionApp()
  ).run((req, resp) => {
    req.getSession().invalidate();
    req.getSession();
    id = req.changeSessionId();
    resp.reset();
  });
  expect(answer.headers['set-cookie']).toEqual([expect.stringContaining(`=${id};`)]);
});

test('a context listener can configure it, and nothing can later', async () => {
  @WebListener()
  class Setup {
    contextInitialized(event: ServletContextEvent) {
      const config = event.getServletContext().getSessionCookieConfig();
      config.setName('sid');
      config.setHttpOnly(false);
      config.setAttribute('samesite', 'Strict');
      config.setAttribute('Priority', 'High');
      expect(() => config.setName('a b')).toThrow(IllegalArgumentException);
      expect(() => config.setPath('/a;b')).toThrow(IllegalArgumentException);
      expect([config.getName(), config.getPath(), config.getMaxAge(), config.isSecure()]).toEqual([
        'sid',
        null,
        -1,
        false,
      ]);
    }
  }
  expect(await cookieOf({ components: [Setup] })).toBe('sid=ID; Path=/; SameSite=Strict; Priority=High');
  const { app } = await sessionApp();
  expect(() => app.servletContext.getSessionCookieConfig().setSecure(true)).toThrow(IllegalStateException);
});

test('mistakes in the session option are listed together', async () => {
  const session = { timeout: 5, store: {}, cookie: { name: 'a b', path: 'shop', sameSite: 'Loose' } };
  const { problems } = await failedStart({ session: session as never });
  expect(problems.map(({ code, message }) => `${code} ${/"(\w+)"/.exec(message)![1]}`)).toEqual([
    'UNKNOWN_OPTION timeout',
    'INVALID_OPTION store',
    'INVALID_OPTION name',
    'INVALID_OPTION path',
    'INVALID_OPTION sameSite',
  ]);
});
