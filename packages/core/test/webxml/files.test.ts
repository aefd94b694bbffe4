import iconv from 'iconv-lite';
import { failedStart } from '../support/serve';
import { FULL_DESCRIPTOR as clean, param, realm, refusalOf, serveXml, webApp } from './support';

const declaring = (encoding: string) => clean.replace('encoding="UTF-8"', `encoding='${encoding}'`);
const withRoot = (root: string) => clean.replace(/<web-app[^>]*>/, root);
const eachValue = (change: (value: string) => string) => clean.replace(/(?<=>)[^<>\n]+(?=<\/)/g, change);
const DOCTYPE = `<!DOCTYPE web-app PUBLIC "-//Sun Microsystems, Inc.//DTD Web Application 2.3//EN"\n "web-app_2_3.dtd">`;

test.each<[string, string | Buffer]>([
  ['nothing unusual', clean],
  ['the 2.3 DOCTYPE', withRoot(`${DOCTYPE}\n<web-app id="WebApp_ID">`)],
  ['version 2.4', withRoot('<web-app xmlns="http://java.sun.com/xml/ns/j2ee" version="2.4">')],
  ['version 3.1', withRoot('<web-app xmlns="http://xmlns.jcp.org/xml/ns/javaee" version="3.1">')],
  ['a prefix', clean.replace(/<(\/?)(?=\w)/g, '<$1j:').replace('xmlns=', 'xmlns:j=')],
  ['a byte order mark', `\uFEFF${clean}`],
  ['a byte order mark against the declaration', `\uFEFF${declaring('ISO-8859-1')}`],
  ['UTF-16LE', iconv.encode(declaring('UTF-16'), 'utf-16le', { addBOM: true })],
  ['UTF-16BE', iconv.encode(declaring('UTF-16'), 'utf-16be', { addBOM: true })],
  ['UTF-16 with no mark, declared as UTF-8', iconv.encode(clean, 'utf-16le')],
  ['UTF-8 declared as UTF-16', declaring('utf-16')],
  ['UTF-32', iconv.encode(clean, 'utf-32le', { addBOM: true })],
  ['ISO-8859-1 after blank lines', iconv.encode(`\r\n\r\n${declaring('ISO-8859-1')}`, 'latin1')],
  ['code page 850', iconv.encode(declaring('IBM850'), 'cp850')],
  ['no declaration', clean.replace(/^.*\n/, '')],
  ['CRLF', clean.replaceAll('\n', '\r\n')],
  ['comments', eachValue((value) => `${value[0]}<!-- <b> & -->${value.slice(1)}`)],
  ['CDATA', eachValue((value) => `<![CDATA[${value.replace('&amp;', '&')}]]>`)],
  ['whitespace round values', eachValue((value) => `\n\t ${value}\n  `)],
  ['blank lines first', `\n \n  ${clean}`],
])('a file with %s gives the same application', async (_, file) => {
  const { app, request, logged } = await serveXml(file, { security: { realm } });
  const context = app.servletContext;
  expect([context.getServletContextName(), context.getInitParameter('motto')]).toEqual(['Café Müller', 'Crème & thé']);
  expect([context.getSessionTimeout(), context.getMimeType('a.menu')]).toEqual([15, 'text/x-menu']);
  expect(await request('/echo')).toMatchObject({ text: 'echo town=Zürich', headers: { 'x-trace': 'trace' } });
  expect((await request('/admin/x')).status).toBe(401);
  expect(logged('warn')).toEqual([]);
});

const withEntity = (definition: string) =>
  `<!DOCTYPE web-app [<!ENTITY x ${definition}>]>\n${webApp([param('a', '&x;', 'context-param')])}`;

test.each<[string, string | Buffer, RegExp]>([
  [
    'an unclosed element',
    '<web-app>\n  <servlet>\n  </web-app>',
    /line 3, column 3: Missing end tag for element servlet/,
  ],
  ['a fault after blank lines', '\r\r\n<?xml version="1.0"?><web-app>&</web-app>', /line 3, column 3\d.*\n.*&amp;/],
  ['a fault after emoji', '<web-app><!-- 😀😀😀😀 -->\n <a></b>', /line 2, column 5/],
  ['a custom entity', withEntity('"text"'), /line 3, column 55.*&x;.*\n.*never expanded/],
  ['an external entity', withEntity('SYSTEM "web.xml"'), /never expanded/],
  ['an undeclared legacy encoding', iconv.encode(clean, 'latin1'), /line 3, column 20.*not valid UTF-8.*\n.*declare/],
  ['an unknown encoding', declaring('Klingon'), /line 1, column 21.*"Klingon" is unknown/],
  ['nothing in it', '', /line 1, column 1/],
  ['another root', '<web-fragment/>', /<web-fragment> on line 1 .* is the root/],
])('a file with %s is refused, and the place is named', async (_, file, message) => {
  expect(await refusalOf(file)).toMatch(message);
});

test('UTF-8 under a legacy declaration is warned about', async () => {
  const { logged } = await serveXml(declaring('ISO-8859-1'), { security: { realm } });
  expect(logged('warn')).toEqual([expect.stringContaining('look like UTF-8')]);
});

test('a missing file is named', async () => {
  expect((await failedStart({ webXml: 'no/web.xml' })).message).toMatch(/MISSING_DESCRIPTOR.*no.web\.xml/);
});

test('nesting is allowed up to its limit, and past it the limit is named', async () => {
  const nested = (depth: number) => ['<a>'.repeat(depth - 1) + '</a>'.repeat(depth - 1)];
  await serveXml(nested(200));
  expect(await refusalOf(nested(201))).toMatch(/Line 2 .* "nesting", which is 200/);
  expect(await refusalOf(nested(6), { limits: { nesting: 5 } })).toMatch(/"nesting", which is 5/);
  expect(await refusalOf(nested(100_000))).toMatch(/DESCRIPTOR_TOO_DEEP.*"nesting" is 200/);
});
