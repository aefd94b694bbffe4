import { join } from 'node:path';
import { ServletSecurity, WebFilter, WebListener, WebServlet } from 'servletry';
import { folderWith } from '../support/serve';
import {
  EchoServlet,
  filterMappingXml,
  filterXml,
  mappingXml,
  param,
  refusalOf,
  servletXml,
  serveXml,
  tag,
  TraceFilter,
  webApp,
} from './support';

let events: string[];
beforeEach(() => void (events = []));

@WebServlet({ name: 'cart', urlPatterns: '/cart', initParams: { a: '1', b: '1' }, loadOnStartup: 0 })
class CartServlet extends EchoServlet {
  override init() {
    events.push(this.getServletName());
  }
}
@WebFilter({ urlPatterns: '/*', order: -5 })
class Decorated extends TraceFilter {}
@WebListener
class First {
  contextInitialized() {
    events.push(this.constructor.name);
  }
}
@WebListener
class Second extends First {}
const listenerXml = (name: string) => tag('listener', { 'listener-class': `com.example.${name}` });

test('filters run as the options, then the mappings of the descriptor, then the decorators say', async () => {
  const xml = [filterXml('a'), filterXml('b'), filterMappingXml('b', { 'url-pattern': '*' }), filterMappingXml('a')];
  const filters = [{ filter: new TraceFilter(), filterName: 'option' }];
  const { request } = await serveXml(xml, { components: [Decorated, CartServlet], filters });
  expect((await request('/cart')).headers['x-trace']).toBe('option, b, a, Decorated');
});

test('listeners and servlets of the descriptor start first, and a listener has one instance', async () => {
  const xml = [listenerXml('Second'), listenerXml('Second'), servletXml('other', 'CartServlet', '<load-on-startup/>')];
  await serveXml(xml, { components: [First, Second, CartServlet] });
  expect(events).toEqual(['Second', 'First', 'other', 'cart']);
});

test("an entry with a decorated servlet's name overrides it and leaves one instance", async () => {
  const xml = [servletXml('cart', 'CartServlet', param('b', '2') + param('c', '2')), mappingXml('cart', '/basket')];
  const { request } = await serveXml(xml, { components: [CartServlet] });
  expect((await request('/basket')).text).toBe('cart a=1 b=2 c=2');
  expect((await request('/cart')).status).toBe(404);
  expect(events).toEqual(['cart']);
});

test("an entry needs no class and no mapping to override a decorator's parameter", async () => {
  const xml = [tag('servlet', { 'servlet-name': 'cart' }, param('a', '2'))];
  const { request } = await serveXml(xml, { components: [CartServlet] });
  expect((await request('/cart')).text).toBe('cart a=2 b=1');
});

test("a filter's mapping in the descriptor replaces that of its decorator", async () => {
  const xml = [filterMappingXml('Decorated', { 'url-pattern': '/other' }), mappingXml('cart', '/cart', '/other')];
  const { request } = await serveXml(xml, { components: [Decorated, CartServlet] });
  expect((await request('/other')).headers['x-trace']).toBe('Decorated');
  expect((await request('/cart')).headers['x-trace']).toBeUndefined();
});

test("the qualified name of a class is its decorator's default name", async () => {
  @WebServlet('/plain')
  class Plain extends EchoServlet {}
  @WebFilter({ servletNames: 'Plain' })
  class Named extends TraceFilter {}
  const xml = [servletXml('com.example.Plain', 'Plain', param('a', '1')), filterXml('com.example.Named', 'Named')];
  const { request } = await serveXml(xml, { components: [Plain, Named] });
  const headers = { 'x-trace': 'com.example.Named' };
  expect(await request('/plain')).toMatchObject({ text: 'com.example.Plain a=1', headers });
});

test('one class under two names is two servlets', async () => {
  const xml = [servletXml('other', 'CartServlet', param('z', '9')), mappingXml('other', '/other')];
  const { request } = await serveXml(xml, { components: [CartServlet] });
  expect([(await request('/other')).text, (await request('/cart')).text]).toEqual(['other z=9', 'cart a=1 b=1']);
});

test('the descriptor takes a pattern from a decorated servlet, with a warning', async () => {
  const { request, logged } = await serveXml([servletXml('x'), mappingXml('x', '/cart')], {
    components: [CartServlet],
  });
  expect((await request('/cart')).text).toBe('x');
  expect(logged('warn')).toEqual([expect.stringMatching(/takes "\/cart" away from .*CartServlet/)]);
});

test('a servlet that is not enabled never starts, and its class need not exist', async () => {
  const off = '<enabled>false</enabled>';
  const xml = [servletXml('cart', 'CartServlet', off), servletXml('old', 'Gone', off), mappingXml('old', '/old')];
  xml.push(filterXml('f'), filterMappingXml('f', { 'servlet-name': ['cart', 'old'] }));
  const { request } = await serveXml(xml, { components: [CartServlet] });
  expect([(await request('/cart')).status, (await request('/old')).status, events]).toEqual([404, 404, []]);
});

test('@ServletSecurity guards a servlet of the descriptor, unless metadata-complete turns decorators off', async () => {
  @ServletSecurity({ emptyRoleSemantic: 'DENY' })
  class Closed extends EchoServlet {}
  const xml = [servletXml('closed', 'Closed'), mappingXml('closed', '/closed')];
  const components = [Closed, CartServlet, Decorated, First];

  const complete = await serveXml(webApp(xml, 'metadata-complete="true"'), { components });
  const answer = await complete.request('/closed');
  expect([answer.text, answer.headers['x-trace'], events]).toEqual(['closed', undefined, []]);
  expect((await complete.request('/cart')).status).toBe(404);
  expect(complete.logged('warn')).toEqual([
    expect.stringContaining('not protected by its @ServletSecurity'),
    expect.stringContaining('CartServlet, Decorated, First deploy nothing'),
  ]);

  const merged = await serveXml(webApp(xml, 'metadata-complete="false"'), { components });
  expect((await merged.request('/closed')).status).toBe(403);
});

describe('finding classes', () => {
  const module = (text: string) => `class Page { service(req, resp) { resp.getWriter().print('${text}'); } }\n`;

  test('a scanned module may export the class by name, as its default, or under another name', async () => {
    const scan = folderWith({ 'a.js': `${module('a')}module.exports = Page;` });
    const other = folderWith({ 'b.js': `${module('b')}exports.AdminPage = Page;` });
    const first = await serveXml([servletXml('p', 'Outer$Page'), mappingXml('p', '/')], { scan });
    const second = await serveXml([servletXml('p', 'AdminPage'), mappingXml('p', '/')], { scan: [scan, other] });
    expect([(await first.request('/')).text, (await second.request('/')).text]).toEqual(['a', 'b']);
  });

  test('an ambiguous name shows the line and the files', async () => {
    const scan = folderWith({
      'a.js': `${module('a')}exports.Page = Page;`,
      'b.js': `${module('b')}exports.Page = Page;`,
    });
    const message = await refusalOf(['', servletXml('p', 'Page')], { scan });
    for (const part of ['AMBIGUOUS_CLASS', 'line 3', join(scan, 'a.js'), join(scan, 'b.js')])
      expect(message).toContain(part);
  });

  test('a missing class shows the line and the candidates, and nothing else is blamed', async () => {
    expect(await refusalOf([servletXml('p', 'Nothing'), mappingXml('p', '/')])).toMatch(
      /1 problem.*\n.*UNKNOWN_CLASS.*line 2 .*com.example.Nothing.*EchoServlet, TraceFilter/,
    );
    expect(await refusalOf([servletXml('p', 'EchoServlt')])).toContain('Did you mean "EchoServlet"?');
  });
});
