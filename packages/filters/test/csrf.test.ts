import { MultipartConfig } from 'servletry';
import { CsrfFilter, HiddenHttpMethodFilter, type CsrfToken } from 'servletry/filters';
import { visitor } from '../../core/test/security/support';
import { folderWith, form, multipart, post, servlet, serveWith, type Answer } from './support/http';

const cookieOf = ({ headers }: Answer) => headers['set-cookie']![0]!.split(';')[0]!;

async function start() {
  const upload = servlet('/upload', async (req, resp) =>
    resp.getWriter().print(`${req.getMethod()} ${(await req.getPart('file'))!.getSize()}`),
  );
  MultipartConfig({ maxFileSize: 100 })(upload);
  const server = await serveWith(
    [new CsrfFilter(), new HiddenHttpMethodFilter()],
    {
      '/token': (req, resp) => resp.getWriter().print(req.getAttribute<CsrfToken>('_csrf')!.token),
      '/echo': (req, resp) => resp.getOutputStream().transferFrom(req.getInputStream()),
      '/login': (req) => req.changeSessionId(),
      '/page': (req, resp) => req.getRequestDispatcher('/WEB-INF/page.eta')!.forward(req, resp),
    },
    {
      components: [upload],
      webRoot: folderWith({ 'WEB-INF/page.eta': '<%= it._csrf.parameterName %>=<%= it._csrf %>' }),
      security: {
        login: { method: 'FORM', loginPage: '/page', errorPage: '/page' },
        realm: { authenticate: () => null },
        constraints: [{ urlPatterns: ['/private'], roles: ['user'] }],
      },
    },
  );
  const first = await server.request('/token');
  return { ...server, token: first.text, session: { cookie: cookieOf(first) } };
}

test('takes the token from a form, an upload, JSON, the query or a header, and leaves the body readable', async () => {
  const { request, token, session } = await start();
  for (const sent of [
    form(`_csrf=${token}`, session),
    post('application/json', JSON.stringify({ _csrf: token }), session),
    { ...post('text/plain', 'text', { ...session, 'x-csrf-token': token }), method: 'PUT' },
  ]) {
    expect(await request('/echo', sent)).toMatchObject({ status: 200, text: sent.body });
  }
  expect((await request('/upload', multipart({ file: 'four', _csrf: token, _method: 'put' }, session))).text).toBe(
    'PUT 4',
  );
  expect((await request(`/upload?_csrf=${token}`, multipart({ file: 'four' }, session))).text).toBe('POST 4');
  expect((await request('/upload', multipart({ _csrf: token, file: 'x'.repeat(101) }, session))).status).toBe(413);
});

test('refuses a token that is missing, damaged or of another session', async () => {
  const { request, token, session } = await start();
  const foreign = (await request('/token')).text;
  for (const sent of [
    form(`_csrf=${token}`),
    form('a=b', session),
    form('_method=GET', session),
    ...['', 'é', token.slice(1), `${token}A`, foreign].map((bad) => form(`_csrf=${bad}`, session)),
    ...['{', 'null', '{"_csrf":1}'].map((json) => post('application/json', json, session)),
    multipart({ _csrf: token }, session),
    { method: 'DELETE', headers: session },
  ]) {
    expect(await request('/echo', sent)).toMatchObject({ status: 403, text: expect.stringContaining('CSRF') });
  }
});

test('tokens differ from page to page, and last until the session id changes', async () => {
  const { request, token, session } = await start();
  expect((await request('/token', { headers: session })).text).not.toBe(token);
  const cookie = cookieOf(await request('/login', form(`_csrf=${token}`, session)));
  expect((await request('/echo', form(`_csrf=${token}`, { cookie }))).status).toBe(403);
});

test.each(['/page', '/private'])('the view at %s sees the token', async (path) => {
  const { request } = await start();
  const page = await request(path);
  expect((await request('/echo', form(page.text, { cookie: cookieOf(page) }))).status).toBe(200);
});

test('a page that does not read the token gets no session', async () => {
  const { status, headers } = await (await start()).request('/echo');
  expect([status, headers['set-cookie']]).toEqual([200, undefined]);
});

describe('a form that a login interrupted', () => {
  async function commentAndLogIn(sent: (token: string) => ReturnType<typeof form>) {
    const server = await serveWith(
      [new CsrfFilter()],
      {
        '/token': (req, resp) => resp.getWriter().print(req.getAttribute('_csrf')),
        '/comment': (req, resp) => resp.getWriter().print(`${req.getRemoteUser()} wrote ${req.getParameter('text')}`),
      },
      {
        security: {
          login: { method: 'FORM', loginPage: '/token' },
          realm: { authenticate: (name) => ({ name, roles: [] }) },
          constraints: [{ urlPatterns: '/comment', roles: '**' }],
        },
      },
    );
    const client = visitor(server);
    const token = (await client.request('/token')).text;
    await client.request('/comment', sent(token));
    await client.request('/j_security_check', form('j_username=ann&j_password=x'));
    return { client, token, replayed: await client.request('/comment') };
  }

  test.each([
    ['a field', (token: string) => form(`text=hi&_csrf=${token}`)],
    ['a header', (token: string) => form('text=hi', { 'x-csrf-token': token })],
  ])('passes once with a good token in %s', async (_place, sent) => {
    const { client, token, replayed } = await commentAndLogIn(sent);
    expect(replayed).toMatchObject({ status: 200, text: 'ann wrote hi' });
    expect((await client.request('/comment', sent(token))).status).toBe(403);
  });

  test('is refused with a bad token', async () => {
    expect((await commentAndLogIn(() => form('text=hi&_csrf=wrong'))).replayed.status).toBe(403);
  });
});
