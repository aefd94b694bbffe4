import { readFileSync } from 'node:fs';
import { WebFilter, WebListener } from 'servletry';
import { registerExtension, servletInfo, viewServlet, type Extension } from 'servletry/internal';
import { failedStart, folderWith, serve, servlet } from '../support/serve';

/** A registration lasts for the process, so each test swaps the hooks of this one. */
const extension: Extension<any> = {};
registerExtension(extension);
const use = (hooks: Extension<any>) => Object.assign(extension, hooks);
afterEach(() => Object.keys(extension).forEach((hook) => delete extension[hook as keyof Extension]));

test('an extension runs between the listeners and the filters, and stops in reverse', async () => {
  const events: string[] = [];
  const note = (event: string) => () => void events.push(event);
  const hooks = ['prepare', 'readDescriptor', 'configure', 'validate', 'review', 'preview', 'start', 'stop'];
  use(Object.fromEntries(hooks.map((hook) => [hook, note(hook)])));
  @WebListener()
  class Listener {
    contextInitialized = note('listener');
    contextDestroyed = note('listener stops');
  }
  @WebFilter('/*')
  class Filter {
    init = note('filter');
    destroy = note('filter stops');
    doFilter() {}
  }
  const webXml = `${folderWith({ 'web.xml': '<web-app/>' })}/web.xml`;
  const { app } = await serve({ components: [Listener, Filter], webXml });
  await app.stop();
  expect(events.join()).toBe(
    'prepare,readDescriptor,configure,validate,listener,validate,review,start,filter,filter stops,stop,listener stops',
  );
});

test('what an extension adds is served, guarded and validated like the rest', async () => {
  use({
    configure({ servlets }) {
      const added = servletInfo(
        'added',
        servlet('/unused', (_, resp) => resp.getWriter().print('added')),
        'code',
      );
      servlets.push({ ...added, urlPatterns: ['/added', '/closed'] });
    },
  });
  const { request } = await serve({
    components: [],
    security: { constraints: [{ urlPatterns: '/closed', roles: [] }] },
  });
  expect([(await request('/added')).text, (await request('/closed')).status]).toEqual(['added', 403]);
  const { problems } = await failedStart({ components: [servlet('/added', () => {})] });
  expect(problems.map(({ code }) => code)).toEqual(['DUPLICATE_MAPPING']);
});

test('an extension that fails to start fails the start, and is not stopped', async () => {
  const stop = jest.fn();
  use({ start: () => Promise.reject(new Error('no database')), stop });
  expect((await failedStart({ components: [] })).message).toContain('no database');
  expect(stop).not.toHaveBeenCalled();
});

test('a view engine renders its files for a forward, and a client cannot get their source', async () => {
  const engine = viewServlet({
    extension: 'shout',
    open: (webRoot) => (path) => {
      const found = webRoot.find(path);
      return found && ((req) => readFileSync(found.file, 'utf8').toUpperCase() + req.getAttribute('mark'));
    },
  });
  use({ prepare: ({ builtInServlets }) => void builtInServlets.push(engine) });
  const front = servlet('/page', (req, resp) => {
    req.setAttribute('mark', '!');
    return req.getRequestDispatcher('/hello.shout')!.forward(req, resp);
  });
  const raw = servlet('/raw', (req, resp) => req.getRequestDispatcher('/hello.SHOUT')!.forward(req, resp));
  const webRoot = folderWith({ 'hello.shout': 'hello', 'hello.SHOUT': 'source' });
  const { request } = await serve({ components: [front, raw], webRoot });
  expect((await request('/page')).text).toBe('HELLO!');
  for (const path of ['/hello.shout', '/hello.SHOUT', '/raw']) expect((await request(path)).status).toBe(404);
});
