import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { HttpServletRequestWrapper } from 'servletry';
import { filter, servlet } from '../support/serve';
import { site } from './site';

test('a view is UTF-8 HTML, escaped by default, in which null prints as nothing', async () => {
  const page =
    '\ufeffé <%= it.text %> <%~ it.text %> [<%= it.none %><%~ null %><%= undefined %>] <%= 0 %> <%= false %>';
  const { request } = await site({ 'page.eta': page }, (req) => req.setAttribute('text', `<b a="'">&`));
  expect(await request('/show', { method: 'DELETE' })).toMatchObject({
    headers: { 'content-type': 'text/html;charset=UTF-8' },
    text: `é &lt;b a=&quot;&#39;&quot;&gt;&amp; <b a="'">& [] 0 false`,
  });
});

test('the servlet or the template can choose the type and status', async () => {
  const files = {
    'page.eta': 'é',
    'own.eta': '<% it.response.setContentType("text/csv"); it.response.setStatus(201) %>',
  };
  const { request } = await site(files, (_req, resp) => resp.setContentType('text/plain;charset=ISO-8859-1'));
  expect([...(await request('/show')).bytes]).toEqual([0xe9]);
  const { status, headers } = await request('/show?view=/own.eta');
  expect([status, headers['content-type']]).toEqual([201, 'text/csv;charset=ISO-8859-1']);
});

test('a name is looked up in the request, the session and the context, in that order', async () => {
  const page =
    '<%= [it.a, it.b, it.c, it.requestScope.b, it.sessionScope.a, it.applicationScope.a, it.constructor, it.header] %>';
  const { render } = await site({ 'page.eta': page }, (req) => {
    for (const name of ['a', 'header']) req.setAttribute(name, 'request');
    for (const name of ['a', 'b']) req.getSession().setAttribute(name, 'session');
    for (const name of ['a', 'b', 'c']) req.getServletContext().setAttribute(name, 'context');
  });
  expect(await render()).toBe('request,session,context,,session,context,,request');
});

test('parameters, headers, cookies and the context path are in scope, and no session is made', async () => {
  const page = `<%~ JSON.stringify([it.contextPath, it.param, it.paramValues.q, it.param.toString, it.header['X-A'],
    it.cookie.c.getValue(), it.initParam.p, it.request.getMethod(), it.session, it.sessionScope, 'none' in it]) %>`;
  const { request } = await site({ 'page.eta': page }, undefined, { contextPath: '/shop', initParams: { p: 'v' } });
  const { text, headers } = await request('/shop/show?q=1&q=2', { headers: { 'x-a': 'h', cookie: 'c=d' } });
  expect(JSON.parse(text)).toEqual(['/shop', { q: '1' }, ['1', '2'], null, 'h', 'd', 'v', 'GET', null, {}, false]);
  expect(headers['set-cookie']).toBeUndefined();
});

test('layouts, blocks and partials see the attributes and their own data', async () => {
  const files = {
    'WEB-INF/views/page.eta': `<% layout('../layout', { title: 'T' }); block('foot', () => { %>F<% }) %><%~ include('parts/row', { n: 1 }) %>`,
    'WEB-INF/views/parts/row.eta': `row <%= it.n %> <%~ include('./cell.eta') %> <%~ include('/top') %>`,
    'WEB-INF/views/parts/cell.eta': '<%= it.n %><%= it.user %>',
    'WEB-INF/layout.eta': `<%= it.title %>/<%= it.user %>[<%~ it.body %>]<%~ block('foot') %>`,
    'top.eta': 'top',
  };
  const { render } = await site(files, (req) => req.setAttribute('user', '<u>'));
  expect(await render('view=/WEB-INF/views/page.eta')).toBe('T/&lt;u&gt;[row 1 1&lt;u&gt; top]F');
});

test('a statement can run over several tags', async () => {
  const page = `<% if (it.none) { %>a<% } %>\n<% else { %>b<% } %><% ;[1, 2].forEach((n) => { %><%= n %><% }) %><% switch (1) { %><% case 1: %>c<% } %><% if (false) %><%= 'no' %>`;
  expect(await (await site({ 'page.eta': page })).render()).toBe('b12c');
});

test('a template can await, and include servlets and files in place', async () => {
  const files = {
    'page.eta': `<% layout('layout') %>page`,
    'layout.eta': `<%~ it.body %> <%~ await includeAsync('part') %> <%~ await includeServlet('/badge?n=é') %> <%~ await includeServlet('/a.html') %>`,
    'part.eta': '<%= await (it.later) %>',
    'badge.eta': '<%= it.param.n %>',
    'a.html': '<é>',
  };
  const badge = servlet('/badge', async (req, resp) => {
    resp.getWriter().print('badge ');
    resp.getWriter().close();
    await req.getRequestDispatcher('/badge.eta')!.include(req, resp);
  });
  const { render } = await site(files, (req) => req.setAttribute('later', Promise.resolve(7)), { components: [badge] });
  expect(await render()).toBe('page 7 badge é <é>');
});

test.each(['getWriter', 'getOutputStream'] as const)('a servlet that uses %s can include a view', async (output) => {
  const outer = servlet('/outer', async (req, resp) => {
    resp[output]().print('[');
    await req.getRequestDispatcher('/page.eta?n=é')!.include(req, resp);
    resp[output]().print(']');
  });
  const { request } = await site({ 'page.eta': '<%= it.param.n %>' }, undefined, { components: [outer] });
  expect((await request('/outer')).text).toBe('[é]');
});

test('a view can be a welcome file or an error page', async () => {
  const files = { 'index.eta': '<%= 1 + 1 %>', 'error.eta': `<%= it['jakarta.servlet.error.status_code'] %>!` };
  const options = { welcomeFiles: ['index.eta'], errorPages: [{ status: 404, location: '/error.eta' }] };
  const { request } = await site(files, undefined, options);
  expect(await request('/')).toMatchObject({ status: 200, text: '2' });
  expect(await request('/index.eta')).toMatchObject({ status: 404, text: '404!' });
});

test.each([
  [false, 'old old'],
  [true, 'new new'],
])('with development %s, edited templates give "%s"', async (development, expected) => {
  const { render, webRoot } = await site({ 'page.eta': `old <%~ include('part') %>`, 'part.eta': 'old' }, undefined, {
    development,
  });
  expect(await render()).toBe('old old');
  writeFileSync(join(webRoot, 'page.eta'), `new <%~ include('part') %>`);
  writeFileSync(join(webRoot, 'part.eta'), 'new');
  expect(await render()).toBe(expected);
});

test('the line break after a tag that prints stays, and the one after code goes', async () => {
  const page = '<% for (const n of [1, 2]) { %>\n<%= n %>,<%~ n %>\n<%= n %>\r\n<% } %>\n<%= 3 -%>\n<% -%>\n\n.';
  const { render } = await site({ 'page.eta': page });
  expect(await render()).toBe('1,1\n1\r\n2,2\n2\r\n3\n.');
});

test.each([
  ['an apostrophe in a line comment', "<%\n  // Don't\n  const n = 5;\n%><%= n %> isn't", "5 isn't"],
  ['a line comment before the end of the tag', '<% // it\'s %>a<%= 1 // "one %>b', 'a1b'],
  ['a quote in a regular expression', `<%= "a'b".replace(/'/g, '-') %> it's <%= 6 / 2 %>/<%= 8 / 2 %>`, "a-b it's 3/4"],
  ['the end of a tag in a string or a comment', `<%~ '%>' + "%>" /* %> */ %>`, '%>%>'],
  ['nested template literals', "<%~ `%> ${[1].map((n) => { return `${n}'%>`; })} //` %>.", "%> 1'%> //."],
  ['backslashes and odd line ends in its text', 'a\\n\'"\r\u2028<%_ 1 _%> \n b', 'a\\n\'"b'],
])('a view may have %s', async (_, page, expected) => {
  expect(await (await site({ 'page.eta': page })).render()).toBe(expected);
});

describe('servlets that a view includes all at once', () => {
  const including = (count: number) => ({
    'page.eta': `<%~ await Promise.all(Array.from({ length: ${count} }, (_, id) => includeServlet('/part?id=' + id))) %>`,
    'error.eta': 'Sorry',
  });
  const wrapping = filter('/*', (req, resp, chain) => chain.doFilter(new HttpServletRequestWrapper(req), resp));
  const part = servlet('/part', async (req, resp) => {
    await nextTurn();
    if (req.getParameter('id') === req.getParameter('fail')) throw new Error('no luck');
    resp.getWriter().print(req.getParameter('id'));
  });

  test('each see their own parameters, and do not count as nested', async () => {
    const { render } = await site(including(150), undefined, { components: [wrapping, part] });
    expect(await render()).toBe([...Array(150).keys()].join());
  });

  test('have ended before the error page begins', async () => {
    const options = { components: [part], errorPages: [{ location: '/error.eta' }] };
    const { request } = await site(including(5), (_req, resp) => resp.setContentType('text/csv'), options);
    expect(await request('/show?fail=0')).toMatchObject({
      status: 500,
      headers: { 'content-type': 'text/html;charset=UTF-8' },
      text: 'Sorry',
    });
  });
});
