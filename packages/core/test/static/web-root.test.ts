import { symlinkSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { folderWith, serve } from '../support/serve';

async function site() {
  const parent = folderWith({ 'web/docs/a b.txt': 'a', 'web/docs/sub/b': '', 'web/.x': 'x', 'web-private/key': 'key' });
  const webRoot = join(parent, 'web');
  symlinkSync(join(parent, 'web-private'), join(webRoot, 'out'));
  symlinkSync(join(parent, 'nothing'), join(webRoot, 'dangling'));
  symlinkSync('docs', join(webRoot, 'alias'));
  const server = await serve({ webRoot });
  return { ...server, webRoot, context: server.app.servletContext };
}

test('the context finds, opens and lists resources', async () => {
  const { context, webRoot } = await site();
  expect(context.getRealPath('/docs/new/../later.txt')).toBe(join(webRoot, 'docs/later.txt'));
  expect(context.getResource('/docs/a b.txt')?.href).toBe(pathToFileURL(join(webRoot, 'docs/a b.txt')).href);
  expect(context.getResource('/docs')?.href).toMatch(/\/docs\/$/);
  expect(await text(context.getResourceAsStream('/alias/a b.txt')!)).toBe('a');
  expect(context.getResourcePaths('/')).toEqual(['/.x', '/alias/', '/docs/']);
  expect(context.getResourcePaths('/alias')).toEqual(['/alias/a b.txt', '/alias/sub/']);
  expect([context.getResourceAsStream('/docs'), context.getResourcePaths('/.x'), context.getResource('/no')]).toEqual([
    null,
    null,
    null,
  ]);
});

test('no path or link leads out of webRoot', async () => {
  const { context, request } = await site();
  const paths = [
    '/../web-private/key',
    '/docs/../../web-private',
    '/..\\web-private\\key',
    '/.x\0',
    '/out',
    '/out/key',
    '/out/new',
    '/dangling',
  ];
  for (const path of paths) {
    const found = [
      context.getRealPath(path),
      context.getResource(path),
      context.getResourceAsStream(path),
      context.getResourcePaths(path),
    ];
    expect([path, found]).toEqual([path, [null, null, null, null]]);
  }
  for (const path of ['/out', '/out/key', '/dangling', `/${'x'.repeat(5000)}`])
    expect((await request(path)).status).toBe(404);
});

test('a webRoot that is a link follows a new release', async () => {
  const parent = folderWith({ 'one/a.txt': '1', 'two/a.txt': '2' });
  const webRoot = join(parent, 'current');
  symlinkSync('one', webRoot);
  const { request } = await serve({ webRoot });
  expect((await request('/a.txt')).text).toBe('1');
  unlinkSync(webRoot);
  symlinkSync('two', webRoot);
  expect((await request('/a.txt')).text).toBe('2');
});

test('without a webRoot there is nothing', async () => {
  const { app, request } = await serve({});
  expect([app.servletContext.getRealPath('/'), (await request('/package.json')).status]).toEqual([null, 404]);
});

test('media types come from the extension alone', async () => {
  const { app } = await serve({});
  const types = ['/a/b.PNG', 'png', 'a.png/b', 'a.constructor', 'a.'].map((name) =>
    app.servletContext.getMimeType(name),
  );
  expect(types).toEqual(['image/png', null, null, null, null]);
});
