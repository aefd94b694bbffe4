import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { IllegalStateException } from 'servletry';
import { folderWith, servlet } from '../support/serve';
import { site } from './site';

test.each([
  ['an expression', 'a\r\nb\r\n<%= it.none.name %>', /^\/page.eta:3: Cannot read/],
  ['a line inside a long tag', 'a\n<%\n  const a = 1;\n  a.b.c;\n%>', /^\/page.eta:4: Cannot read/],
  [
    'an else branch',
    '<% if (false) { %>\n<% } else if (nothing) { %>\n<% } %>',
    /^\/page.eta:2: nothing is not defined/,
  ],
  ['a thrown string', '\n<% throw "no" %>', /^\/page.eta:2: no$/],
  ['a rejection', '\n\n<% await Promise.reject(null) %>', /^\/page.eta:3: null$/],
  ['bad syntax', '<%= 1 %>\n<%= 1 + * 2 %>\n<%= 3 %>', /^\/page.eta:2: Unexpected token/],
  ['an unclosed brace', 'a\n<% if (true) { %>\nb', /^\/page.eta:2: /],
  ['an unclosed tag', 'a\n<%= 1', /^\/page.eta:2: unclosed tag/],
  ['a partial', `<%~ include('broken') %>`, /^\/broken.eta:2: nothing is not defined$/],
  ['a missing partial', `\n<%~ include('none') %>`, /^\/page.eta:2: .*'\/none.eta'/],
  ['a missing layout', `<% layout('none') %>\n<%= 1 %>`, /^\/page.eta:\d: .*'\/none.eta'/],
  ['a missing await', `\n<%~ includeAsync('broken') %>`, /^\/page.eta:2: A promise cannot be printed/],
  ['endless nesting', `<%~ await includeAsync('page') %>`, /^\/page.eta:1: .*dispatchDepth/],
])('an error in %s names the template and line in the log, and shows nothing', async (_, page, message) => {
  const { request, lastError } = await site({ 'page.eta': page, 'broken.eta': 'a\n<%= nothing %>' });
  const { status, text } = await request('/show');
  expect([status, lastError().message]).toEqual([500, expect.stringMatching(message)]);
  expect(text).not.toContain('.eta');
});

test('what a template throws selects an error page', async () => {
  const fail = () => {
    throw new IllegalStateException('no');
  };
  const files = { 'page.eta': 'half <%= it.fail() %>', 'error.eta': 'sorry' };
  const errorPages = [{ exception: IllegalStateException, location: '/error.eta' }];
  const { request } = await site(files, (req) => req.setAttribute('fail', fail), { errorPages });
  expect(await request('/show')).toMatchObject({ status: 500, text: 'sorry' });
});

test('a missing view gives 404 and a warning, and in an include it throws', async () => {
  const { request, logged, lastError } = await site({ 'outer.eta': `<%~ await includeServlet('/none.eta') %>` });
  expect([(await request('/show')).status, logged('warn')]).toEqual([404, ['The view "/page.eta" is not in webRoot']]);
  expect((await request('/show?view=/outer.eta')).status).toBe(500);
  expect(lastError().message).toContain('Cannot include "/none.eta"');
});

test('no request reaches a template, as source or as a page', async () => {
  const handOver = servlet('/by/*', (req, resp) =>
    req.getServletContext().getNamedDispatcher('eta')!.forward(req, resp),
  );
  const { request } = await site({ 'page.eta': 'secret', 'by/page.eta': 'secret' }, undefined, {
    components: [handOver],
  });
  for (const path of [
    '/page.eta',
    '/page.eta/',
    '/page.eta/.',
    '/page.eta;a/',
    '/page%2Eeta',
    '/page.eta;.html',
    '/page.eta?/',
    '/by/page.eta',
  ]) {
    expect([path, (await request(path)).status]).toEqual([path, 404]);
  }
});

test("a partial's name cannot leave webRoot, or run another kind of file", async () => {
  const parent = folderWith({
    'web/page.eta': '<%~ include(it.param.name) %>',
    'web/a.txt': 'secret',
    'out.eta': 'secret',
  });
  const webRoot = join(parent, 'web');
  symlinkSync(join(parent, 'out.eta'), join(webRoot, 'link.eta'));
  const { request, lastError } = await site({}, undefined, { webRoot });
  for (const name of ['../out', '/../out', '..\\out', join(parent, 'out.eta'), 'link', 'a.txt', 'a.txt\0']) {
    expect([name, (await request(`/show?name=${encodeURIComponent(name)}`)).status]).toEqual([name, 500]);
    expect(lastError().message).toContain('is not in webRoot');
  }
});
