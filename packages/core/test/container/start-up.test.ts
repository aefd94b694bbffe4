import http from 'node:http';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  deploy,
  HandlesTypes,
  HttpFilter,
  HttpServlet,
  IllegalArgumentException,
  MultipartConfig,
  UnavailableException,
  WebFilter,
  WebInitParam,
  WebListener,
  WebServlet,
  type ServletContext,
  type ServletContextEvent,
} from 'servletry';
import { defer, failedStart, filter, folderWith, send, serve, servlet, until } from '../support/serve';

const says = (options, text) => servlet(options, (_req, resp) => resp.getWriter().print(text));

describe('configuration mistakes', () => {
  test('are all listed in one message, each with its class and remedy', async () => {
    @WebServlet('/same')
    class First extends HttpServlet {}
    @WebServlet('/same')
    class Second extends HttpServlet {}
    @WebServlet('hello')
    class NoSlash extends HttpServlet {}
    @WebServlet({ urlPattern: '/x' } as any)
    class Misspelt extends HttpServlet {}
    @WebFilter({ servletNames: 'Frist' })
    class Lost extends HttpFilter {}
    @WebListener()
    class Vague {
      attributeAdded() {}
    }
    @WebServlet('/plain')
    class NotAServlet {}
    class Bare extends HttpServlet {}

    const error = await failedStart({
      components: [First, Second, NoSlash, Misspelt, undefined as any, Lost, Vague, NotAServlet, Bare],
      limits: { bodyBytes: -1 },
      prot: 80,
    } as any);

    expect(error.problems.map(({ code }) => code).sort()).toEqual([
      'AMBIGUOUS_LISTENER',
      'DUPLICATE_MAPPING',
      'INVALID_COMPONENT',
      'INVALID_OPTION',
      'INVALID_PATTERN',
      'UNDECORATED_COMPONENT',
      'UNDEFINED_COMPONENT',
      'UNKNOWN_OPTION',
      'UNKNOWN_OPTION',
      'UNKNOWN_SERVLET',
    ]);
    for (const text of [
      'First and Second',
      'NoSlash',
      '"/hello"',
      'Misspelt',
      'Did you mean "urlPatterns"?',
      'import cycle',
      'Lost',
      'Did you mean "port"?',
      'Vague',
      'Extend HttpServlet',
    ]) {
      expect(error.message).toContain(text);
    }
  });

  test.each([
    [{ contextPath: 'shop' }, 'contextPath'],
    [{ contextPath: '/shop/' }, 'contextPath'],
    [{ webRoot: '/no/such/folder' }, 'webRoot'],
    [{ welcomeFiles: ['../index.html'] }, 'welcome file'],
    [{ errorPages: [{ status: 404, location: 'missing' }] }, 'error page for 404'],
    [{ errorPages: [{ location: '/a' }, { location: '/b' }] }, 'declared twice'],
    [{ filters: [HttpFilter] }, 'Pass an instance'],
    [{ initParams: { size: 3 } }, 'initParams'],
    [{ components: [servlet('/*.do/x', () => {}), servlet('*.do/x', () => {})] }, '"*.do/x"'],
    [{ components: [says({ name: 'a' }, ''), says({ name: 'a' }, '')] }, 'both named "a"'],
    [{ components: [says({ value: '/a', urlPatterns: '/b' }, '')] }, 'keep one'],
    [{ components: [filter({ urlPatterns: '/*', dispatcherTypes: 'request' as any }, () => {})] }, 'dispatcherTypes'],
  ])('%j is refused', async (options, text) => {
    expect((await failedStart(options as any)).message).toContain(text);
  });

  test('a bad upload setting names its class', async () => {
    @WebServlet('/up')
    @MultipartConfig({ maxFileSize: '1MB' as any })
    class Upload extends HttpServlet {}
    expect((await failedStart({ components: [Upload] })).message).toContain(
      '"maxFileSize" of @MultipartConfig on Upload',
    );
  });

  test('a star inside a pattern gives one warning', async () => {
    const { logged } = await serve({ components: [says('/a/*/b', '')] });
    expect(logged('warn')).toEqual([expect.stringMatching(/"\/a\/\*\/b".*literally/)]);
  });
});

describe('decorators', () => {
  test('default names that clash get a suffix, and undefined options count as absent', async () => {
    const named = (urlPatterns) =>
      servlet({ urlPatterns, name: undefined, initParams: undefined }, (req, resp) =>
        resp.getWriter().print(req.getHttpServletMapping().getServletName()),
      );
    const { request } = await serve({ components: [named('/a'), named('/b')], contextPath: undefined });
    expect([(await request('/a')).text, (await request('/b')).text]).toEqual(['TestServlet', 'TestServlet-2']);
  });

  test('one filter class under two names is two instances', async () => {
    @WebFilter({ filterName: 'one', urlPatterns: '/*', initParams: { mark: '1' }, order: 1 })
    @WebFilter({
      filterName: 'two',
      urlPatterns: '/*',
      initParams: [WebInitParam({ name: 'mark', value: '2' })],
      order: 2,
    })
    class Marking extends HttpFilter {
      mark;
      override init() {
        this.mark = this.getInitParameter('mark');
      }
      override doFilter(req, resp, chain) {
        resp.getWriter().print(this.mark);
        return chain.doFilter(req, resp);
      }
    }
    const { request } = await serve({ components: [Marking, says('/', '!')] });
    expect((await request('/')).text).toBe('12!');
  });

  test('filter instances run first, then by order, less what is excluded', async () => {
    const marks = (text) => (req, resp, chain) => (resp.getWriter().print(text), chain.doFilter(req, resp));
    const { request } = await serve({
      components: [
        filter({ servletNames: '*', order: -9 }, marks('n')),
        filter({ urlPatterns: '/*', excludeUrlPatterns: ['*.css', '/open/*'] }, marks('b')),
        filter({ urlPatterns: '/*', order: -1 }, marks('a')),
        says('/', ''),
      ],
      filters: [{ doFilter: marks('1') }, { filter: { doFilter: marks('2') }, urlPatterns: '/open/*' }],
    });
    const texts = await Promise.all(['/x', '/x.css', '/open/x'].map(async (path) => (await request(path)).text));
    expect(texts).toEqual(['1abn', '1an', '12an']);
  });

  test('without components, every decorated class is deployed', async () => {
    await jest.isolateModulesAsync(async () => {
      const fresh = require('servletry');
      class Hello extends fresh.HttpServlet {
        doGet(_req, resp) {
          resp.getWriter().print('hello');
        }
      }
      fresh.WebServlet(['/a', '/b'])(Hello);
      const app = await fresh.bootstrap({ port: 0, logger: false });
      defer(() => app.stop());
      expect((await send(app.port, '/b')).text).toBe('hello');
    });
  });
});

describe('scan', () => {
  const marking = (mark) => `const { WebFilter } = require('servletry');
    WebFilter('/*')(class { doFilter(req, resp, chain) { resp.getWriter().print('${mark}'); return chain.doFilter(req, resp); } });`;

  test('imports modules in sorted order, leaves tests out, and finds the same classes a second time', async () => {
    const never = 'throw new Error("imported")';
    const folder = folderWith({
      'b.js': marking('b'),
      'a/z.js': marking('a'),
      'c.cjs': marking('c'),
      'b.test.js': never,
      'b.d.ts': never,
      '__tests__/x.js': never,
      'node_modules/x.js': never,
    });
    for (let round = 0; round < 2; round++) {
      const { request } = await serve({ scan: folder, components: [says('/', '!')] });
      expect((await request('/')).text).toBe('abc!');
    }
  });

  test('names a module that fails', async () => {
    const folder = folderWith({ 'bad.js': 'throw new Error("no luck")' });
    expect((await failedStart({ scan: [folder] })).message).toContain(`${join(folder, 'bad.js')} failed: no luck`);
  });
});

describe('life cycle', () => {
  function traced(trace: string[], failing = '') {
    const step = async (name) => {
      await sleep(1);
      trace.push(name);
      if (name === failing) throw new Error('no luck');
    };
    const listener = (name) => {
      @WebListener
      class Listener {
        contextInitialized = () => step(`+${name}`);
        contextDestroyed = () => step(`-${name}`);
      }
      return Listener;
    };
    const component = (Base, decorate, name) => {
      class Component extends Base {
        init = () => step(`+${name}`);
        destroy = () => step(`-${name}`);
      }
      decorate(Component);
      return Component;
    };
    return [
      component(HttpServlet, WebServlet({ loadOnStartup: 2 }), 's2'),
      component(HttpServlet, WebServlet({ loadOnStartup: 0 }), 's1'),
      component(HttpFilter, WebFilter('/*'), 'f1'),
      component(HttpFilter, WebFilter('/*'), 'f2'),
      listener('l1'),
      listener('l2'),
    ];
  }
  const WHOLE = '+l1 +l2 +f1 +f2 +s1 +s2 -s2 -s1 -f2 -f1 -l2 -l1';

  test('stops in the reverse order of starting, once, even past a destroy that throws', async () => {
    const trace: string[] = [];
    const { app, logged } = await serve({ components: traced(trace, '-f2') });
    await Promise.all([app.stop(), app.stop()]);
    expect(trace.join(' ')).toBe(WHOLE);
    expect(logged('error')).toEqual(['Component.destroy failed']);
  });

  test.each([
    ['+l2', '+l1 +l2 -l1'],
    ['+f2', '+l1 +l2 +f1 +f2 -f1 -l2 -l1'],
    ['+s2', '+l1 +l2 +f1 +f2 +s1 +s2 -s1 -f2 -f1 -l2 -l1'],
  ])('a failure at %s undoes what had started', async (failing, expected) => {
    const trace: string[] = [];
    const error = await failedStart({ components: traced(trace, failing) });
    expect(trace.join(' ')).toBe(expected);
    expect(error.message).toContain('failed to start: no luck');
    expect((error.cause as Error).message).toBe('no luck');
  });

  test('a busy port undoes the whole start', async () => {
    const { port } = await serve({});
    const trace: string[] = [];
    expect((await failedStart({ port, components: traced(trace) })).message).toContain(String(port));
    expect(trace.join(' ')).toBe(WHOLE);
  });

  test('requests that race for a lazy servlet share one init', async () => {
    let [inits, arrived] = [0, 0];
    @WebListener
    class Counter {
      requestInitialized() {
        arrived++;
      }
    }
    @WebServlet('/')
    class Slow extends HttpServlet {
      override async init() {
        inits++;
        await until(() => arrived === 10);
      }
      override doGet(_req, resp) {
        resp.getWriter().print(inits);
      }
    }
    const { request } = await serve({ components: [Counter, Slow] });
    const answers = await Promise.all(Array.from({ length: 10 }, () => request('/')));
    expect(answers.map(({ text }) => text).join('')).toBe('1111111111');
  });

  test('an unavailable servlet does not take the one that forwarded to it out of service', async () => {
    const { request } = await serve({
      components: [
        servlet('/a', (req, resp) =>
          req.getParameter('on') ? req.getRequestDispatcher('/b')!.forward(req, resp) : undefined,
        ),
        servlet('/b', () => Promise.reject(new UnavailableException('busy', 30))),
      ],
    });
    expect(await request('/a?on=1')).toMatchObject({ status: 503, headers: { 'retry-after': '30' } });
    expect([(await request('/a')).status, (await request('/b')).status]).toEqual([200, 503]);
  });
});

describe('registration from code', () => {
  test('an initializer gets the classes that it handles, and may add a context listener', async () => {
    abstract class Page extends HttpServlet {}
    @WebServlet({ name: 'about' })
    class About extends Page {
      override doGet(_req, resp) {
        resp.getWriter().print(this.getServletContext().getAttribute('seen'));
      }
    }
    @HandlesTypes(Page)
    class Pages {
      onStartup(classes, context: ServletContext) {
        expect(context.getServletRegistration('about')!.addMapping('/about', '/taken')).toEqual(['/taken']);
        context.getServletRegistration('about')!.addMapping('/about');
        context.addListener({
          contextInitialized: () =>
            context.setAttribute(
              'seen',
              classes.map(({ name }) => name),
            ),
        });
      }
    }
    const { request } = await serve({ components: [Pages, About, says('/taken', '')] });
    expect((await request('/about')).text).toBe('About');
  });

  test('a filter may name a servlet that a listener adds', async () => {
    @WebListener
    class Adding {
      contextInitialized(event: ServletContextEvent) {
        const context = event.getServletContext();
        context.addServlet('late', says({}, 'late'))!.addMapping('/late');
        expect(() => context.addListener(Adding)).toThrow(IllegalArgumentException);
        context.addListener({ requestInitialized: (e) => e.getServletRequest().setAttribute('by', 'listener') });
      }
    }
    const naming = filter(
      { servletNames: 'late' },
      (req, resp, chain) => (resp.setHeader('X-By', req.getAttribute('by')), chain.doFilter(req, resp)),
    );
    const { request } = await serve({ components: [Adding, naming] });
    expect(await request('/late')).toMatchObject({ text: 'late', headers: { 'x-by': 'listener' } });
    expect((await failedStart({ components: [naming] })).problems[0]!.code).toBe('UNKNOWN_SERVLET');
  });

  test('two applications share nothing, and deploy serves through a server of your own', async () => {
    @WebServlet('/')
    class Counting extends HttpServlet {
      count = 0;
      override doGet(_req, resp) {
        resp.getWriter().print(++this.count);
      }
    }
    const first = await serve({ components: [Counting] });
    const second = await deploy({ components: [Counting], logger: false });
    const server = http.createServer(second.handler).listen(0, '127.0.0.1');
    defer(() => (server.close(), second.stop()));
    await once(server, 'listening');
    first.app.servletContext.setAttribute('k', 1);
    await first.request('/');
    expect((await send((server.address() as any).port, '/')).text).toBe('1');
    expect(second.servletContext.getAttribute('k')).toBeNull();
  });
});
