import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { deploy, MultipartConfig, type BootstrapOptions } from 'servletry';
import { defer, recordingLogger, send, servlet, type Sent } from '../support/serve';
import { gate } from './support/gate';

const express = require('express');

const paths = servlet('/paths/*', (req, resp) => {
  req.getSession();
  resp.addHeader('Set-Cookie', 'own=1');
  resp.setHeader('X-Powered-By', 'Servletry');
  resp
    .getWriter()
    .print([req.getContextPath(), req.getRequestURI(), req.getPathInfo(), req.getQueryString()].join(' '));
});
const reading = servlet('/read/*', async (req, resp) => {
  const ways = {
    '/text': () => req.text(),
    '/parameter': () => req.getParameter('a'),
    '/stream': async () => (await req.getInputStream().toArray()).join(''),
    '/parts': async () => (await req.getParts()).length,
    '/nothing': () => 'unread',
  };
  resp.getWriter().print(await ways[req.getPathInfo()!]());
});
MultipartConfig(reading);

const posted = (type: string, body: string) => ({ method: 'POST', headers: { 'Content-Type': type }, body });
const BODIES: [string, Sent, string][] = [
  ['/text', posted('application/json', '{"a":1}'), '{"a":1}'],
  ['/stream', posted('application/json', '{"a":1}'), '{"a":1}'],
  ['/parameter', posted('application/x-www-form-urlencoded', 'a=1'), '1'],
  [
    '/parts',
    posted('multipart/form-data; boundary=b', '--b\r\nContent-Disposition: form-data; name="a"\r\n\r\n1\r\n--b--'),
    '1',
  ],
];

async function mounted(options: BootstrapOptions, arrange: (host: any, handler: unknown) => void) {
  const { logger, logged } = recordingLogger();
  const app = await deploy({ components: [paths, reading], logger, ...options });
  const host = express();
  arrange(host, app.handler);
  const server = host.listen(0, '127.0.0.1');
  defer(() => (server.close(), app.stop()));
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  return { app, logged, request: (path: string, sent?: Sent) => send(port, path, sent) };
}

test('at the root it takes what earlier routes leave, and adds to their headers', async () => {
  const { request } = await mounted({}, (host, handler) => {
    host.use((_req, res, next) => (res.cookie('early', '1').set('X-Early', 'yes'), next()));
    host.get('/own', (_req, res) => res.send('express'));
    host.use(handler);
  });
  expect((await request('/own')).text).toBe('express');
  expect((await request('/other')).status).toBe(404);
  const { text, headers } = await request('/paths/a%20b?c');
  expect(text).toBe(' /paths/a%20b /a b c');
  expect(headers).toMatchObject({ 'x-early': 'yes', 'x-powered-by': 'Servletry' });
  expect(headers['set-cookie']!.map((cookie) => cookie.split('=')[0])).toEqual(['early', 'JSESSIONID', 'own']);
});

test.each<[string, (host: any, handler: unknown) => void]>([
  ['at the root', (host, handler) => host.use(handler)],
  ['under it', (host, handler) => host.use('/old/shop', handler)],
  ['under a part of it', (host, handler) => host.use('/old', handler)],
  ['in a router', (host, handler) => host.use('/old', express.Router().use('/shop', handler))],
])('with a context path, %s, paths are whole and later routes get the rest', async (_name, mount) => {
  const { request, logged } = await mounted({ contextPath: '/old/shop' }, (host, handler) => {
    mount(host, handler);
    host.use((req, res) => res.send(`express ${req.url}`));
  });
  const { text, headers } = await request('/old/shop/paths/a?b');
  expect(text).toBe('/old/shop /old/shop/paths/a /a b');
  expect(headers['set-cookie']![0]).toContain('Path=/old/shop');
  expect((await request('/old/shop?b')).headers.location).toBe('/old/shop/?b');
  expect((await request('/old/shopping')).text).toBe('express /old/shopping');
  expect(logged('warn')).toEqual([]);
});

test('under a path that is not its context path, it serves, and warns once', async () => {
  const { request, logged } = await mounted({}, (host, handler) => host.use('/old', handler));
  for (const query of ['b', 'c']) expect((await request(`/old/paths/a?${query}`)).text).toBe(` /paths/a /a ${query}`);
  expect(logged('warn')).toEqual([expect.stringContaining('contextPath')]);
});

test.each(BODIES)('%s reads a body that waited behind slow middleware', async (way, sent, expected) => {
  const { request } = await mounted({}, (host, handler) =>
    host.use((_req, _res, next) => setTimeout(next, 20), handler),
  );
  expect((await request(`/read${way}`, sent)).text).toBe(expected);
});

test.each(BODIES)('%s of a body that a parser has eaten gives 500 and the remedy', async (way, sent) => {
  const { request, logged } = await mounted({}, (host, handler) =>
    host.use(express.json(), express.urlencoded(), express.raw({ type: 'multipart/*' }), handler),
  );
  const remedy = expect.stringContaining('ahead of body parsers');
  expect(await request(`/read${way}`, sent)).toMatchObject({ status: 500, text: remedy });
  expect(logged('error')).toEqual([remedy]);
});

test('a parser does no harm where the body is empty, of another type, or not wanted', async () => {
  const { request } = await mounted({}, (host, handler) => host.use(express.json(), handler));
  expect(await request('/read/text', posted('application/json', ''))).toMatchObject({ status: 200, text: '' });
  expect((await request('/read/text', posted('text/plain', 'plain'))).text).toBe('plain');
  expect((await request('/read/nothing', posted('application/json', '{}'))).text).toBe('unread');
});

test('middleware that answers first, as a timeout does, breaks nothing', async () => {
  const waiting = gate();
  const { app, request, logged } = await mounted({ components: [waiting.type] }, (host, handler) =>
    host.use(
      (_req, res, next) => (
        next(),
        waiting
          .reached()
          .then(() => res.sendStatus(504))
          .then(waiting.open)
      ),
      handler,
    ),
  );
  expect((await request('/wait')).status).toBe(504);
  await app.stop();
  expect(logged('error')).toEqual([]);
});

test('stop() lets a request finish, and later ones get 503', async () => {
  const waiting = gate();
  const { app, request } = await mounted({ components: [waiting.type] }, (host, handler) => host.use(handler));
  const answer = request('/wait');
  await waiting.reached();
  const stopping = app.stop();
  waiting.open();
  await stopping;
  expect([(await answer).text, (await request('/wait')).status]).toEqual(['done', 503]);
});
