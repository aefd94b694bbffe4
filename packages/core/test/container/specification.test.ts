import { join } from 'node:path';
import {
  AsyncContext,
  Cookie,
  GenericServlet,
  HttpServlet,
  IllegalArgumentException,
  ServletException,
  ServletRequestWrapper,
  ServletResponseWrapper,
  UnsupportedOperationException,
  WebListener,
  WebServlet,
  type Class,
  type HttpServletRequest,
  type ServletContext,
  type ServletContextEvent,
  type ServletRequest,
  type ServletResponse,
} from 'servletry';
import { folderWith, serve, servlet, type Handler } from '../support/serve';

const at = (urlPatterns: string, handler: Handler) => servlet({ urlPatterns, asyncSupported: true }, handler);
const initializer = (onStartup: (context: ServletContext) => unknown) =>
  class {
    onStartup(_classes: Class[], context: ServletContext) {
      onStartup(context);
    }
  };

describe('plain wrappers', () => {
  @WebServlet('/generic')
  class Target extends GenericServlet {
    service(req: ServletRequest, resp: ServletResponse) {
      resp.getWriter().print(`${req.getDispatcherType()} ${req.getParameter('y')} ${req.getParameter('who')}`);
    }
  }
  @WebServlet('/http')
  class HttpTarget extends HttpServlet {}
  class Plain extends ServletRequestWrapper {
    override getParameter = (name: string) => (name === 'who' ? 'wrapper' : super.getParameter(name));
  }
  const handOn = (req: HttpServletRequest, wrappers: [ServletRequest, ServletResponse]) => {
    const [how, to] = [req.getParameter('how'), `${req.getParameter('to')}?y=2`];
    if (how === 'ASYNC') return req.startAsync(...wrappers).dispatch(to);
    return req.getRequestDispatcher(to)![how === 'FORWARD' ? 'forward' : 'include'](...wrappers);
  };
  const first = at('/first', (req, resp) => handOn(req, [new Plain(req), new ServletResponseWrapper(resp)]));

  test.each(['FORWARD', 'INCLUDE', 'ASYNC'])(
    'reach a GenericServlet in a %s, and an HttpServlet refuses them',
    async (how) => {
      const { request, logged } = await serve({ components: [first, Target, HttpTarget] });
      expect((await request(`/first?how=${how}&to=/generic`)).text).toBe(`${how} 2 wrapper`);
      expect((await request(`/first?how=${how}&to=/http`)).status).toBe(500);
      expect(logged('error')).toEqual([expect.stringContaining('needs HttpServletRequestWrapper')]);
    },
  );
});

test('the async attributes name the original request when startAsync follows a forward', async () => {
  const names = [AsyncContext.ASYNC_REQUEST_URI, AsyncContext.ASYNC_SERVLET_PATH, AsyncContext.ASYNC_QUERY_STRING];
  const components = [
    at('/a/*', (req, resp) => req.getRequestDispatcher('/b/two?y=2')!.forward(req, resp)),
    at('/b/*', (req, resp) => req.startAsync(req, resp).dispatch('/c')),
    at('/c', (req, resp) => resp.getWriter().print(names.map((name) => req.getAttribute(name)))),
  ];
  const { request } = await serve({ components, contextPath: '/app' });
  expect((await request('/app/a/one?x=1')).text).toBe('/app/a/one,/a,x=1');
});

test('the parameter map refuses changes, after a forward too', async () => {
  const show = at('/show', (req, resp) => {
    const map = req.getParameterMap();
    for (const change of [() => map.set('b', []), () => map.delete('a'), () => map.clear()])
      expect(change).toThrow('Copy it first');
    expect(map).toEqual(new Map([['a', ['1']]]));
    resp.getWriter().print(new Map(map).set('b', []).size);
  });
  const via = at('/via', (req, resp) => req.getRequestDispatcher('/show?a=1')!.forward(req, resp));
  const { request } = await serve({ components: [show, via] });
  expect([(await request('/show?a=1')).text, (await request('/via')).text]).toEqual(['2', '2']);
});

test('a class without a listener method is refused where it is added or created', async () => {
  class Invoice {}
  class WithField {
    requestInitialized = () => {};
  }
  const setUp = jest.fn((context: ServletContext) => {
    expect(() => context.addListener(Invoice)).toThrow(IllegalArgumentException);
    expect(() => context.addListener(new Invoice())).toThrow('Invoice has no listener method');
    expect(() => context.createListener(Invoice)).toThrow(IllegalArgumentException);
    context.addListener(WithField);
  });
  await serve({ components: [initializer(setUp)] });
  expect(setUp).toHaveReturned();
});

test('the create methods wrap the error of a constructor', async () => {
  const cause = new RangeError('no pool');
  class Broken extends HttpServlet {
    constructor() {
      super();
      throw cause;
    }
    doFilter() {}
  }
  const context = (await serve({})).app.servletContext;
  for (const method of ['createServlet', 'createFilter', 'createListener'] as const) {
    const create = () => (context[method] as (type: unknown) => unknown)(Broken);
    expect(create).toThrow(ServletException);
    expect(create).toThrow(expect.objectContaining({ cause }));
  }
});

test('a listener that code has added may configure the application only if it has @WebListener', async () => {
  const outcomes: unknown[] = [];
  class Added {
    async contextInitialized(event: ServletContextEvent) {
      const context = await event.getServletContext();
      context.setAttribute('ready', true);
      const calls = [
        () => context.addServlet('late', class extends HttpServlet {}),
        () => context.getSessionCookieConfig(),
        () => context.declareRoles('a'),
      ];
      for (const call of calls)
        outcomes.push(
          await Promise.resolve()
            .then(call)
            .then(
              () => 'done',
              (error) => error.constructor,
            ),
        );
    }
  }
  @WebListener()
  class Declared extends Added {}
  await serve({
    components: [initializer((context) => [Added, Declared].forEach((type) => context.addListener(type)))],
  });
  expect(outcomes).toEqual([...Array(3).fill(UnsupportedOperationException), ...Array(3).fill('done')]);
});

test('a flag of a cookie is set by "" and "true" alone, and comments and versions do nothing', () => {
  const cookie = new Cookie('a', 'b');
  const secureAfter = (value: string) => (cookie.setAttribute('Secure', value), cookie.getSecure());
  expect(['', 'TRUE', 'false', 'no'].map(secureAfter)).toEqual([true, true, false, false]);
  cookie.setComment('why');
  cookie.setVersion(1);
  expect([cookie.getComment(), cookie.getVersion(), cookie.getAttributes().size]).toEqual([null, 0, 0]);
});

test('getContext gives the context for the paths within it', async () => {
  const context = (await serve({ contextPath: '/shop' })).app.servletContext;
  const found = ['/shop', '/shop/cart', '/shopping', '/', 'shop'].map((path) => context.getContext(path) === context);
  expect(found).toEqual([true, true, false, false, false]);
});

test('setLocale chooses the charset that web.xml maps, unless one is set', async () => {
  const mapping = (locale: string, encoding: string) =>
    `<locale-encoding-mapping><locale>${locale}</locale><encoding>${encoding}</encoding></locale-encoding-mapping>`;
  const list = `<locale-encoding-mapping-list>${mapping('ja', 'Shift_JIS')}${mapping('zh_TW', 'Big5')}</locale-encoding-mapping-list>`;
  const page = at('/', (req, resp) => {
    resp.setContentType(req.getParameter('type') ?? 'text/plain');
    for (const locale of req.getParameterValues('locale')!) resp.setLocale(locale);
    resp.getWriter();
  });
  const webXml = join(folderWith({ 'web.xml': `<web-app>${list}</web-app>` }), 'web.xml');
  const { request, logged } = await serve({ components: [page], webXml });
  const charsets = [];
  for (const query of [
    'locale=ja-JP',
    'locale=ja&locale=zh-TW',
    'locale=zh',
    'locale=ja&type=text/plain;charset=GBK',
  ]) {
    charsets.push((await request(`/?${query}`)).headers['content-type']!.split('=')[1]);
  }
  expect([charsets, logged('warn')]).toEqual([['Shift_JIS', 'Big5', 'UTF-8', 'GBK'], []]);
});

test.each([
  [
    'attachment; filename="報告 (1).txt"',
    `attachment; filename="__ (1).txt"; filename*=UTF-8''%E5%A0%B1%E5%91%8A%20%281%29.txt`,
  ],
  ['inline;filename=😀.png; size=1', `inline;filename="_.png"; filename*=UTF-8''%F0%9F%98%80.png; size=1`],
  [`attachment; filename="報"; filename*=UTF-8''x`, `attachment; filename="_"; filename*=UTF-8''x`],
  ['attachment; filename="報\r\nSet-Cookie: a=b"', undefined],
])('the Content-Disposition %j is sent as RFC 6266 has it', async (value, sent) => {
  const { request } = await serve({
    components: [at('/', (_req, resp) => resp.setHeader('Content-Disposition', value))],
  });
  const { status, headers } = await request('/');
  expect([status, headers['content-disposition']]).toEqual([sent ? 200 : 500, sent]);
});
