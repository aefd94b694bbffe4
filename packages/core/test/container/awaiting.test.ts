import { setTimeout as sleep } from 'node:timers/promises';
import {
  ClientAbortException,
  HttpServlet,
  HttpServletRequestWrapper,
  sendFile,
  WebServlet,
  type AsyncContext,
} from 'servletry';
import { connect, filter, folderWith, serve, servlet, until } from '../support/serve';

const slow = (options) =>
  servlet(options, async (req, resp) => {
    await sleep(5);
    if (req.getParameter('fail')) throw new Error('late');
    resp.getWriter().print('slow');
  });

describe('a call that nobody awaits', () => {
  const forgetful = {
    'doFilter in a plain filter': filter('/', (req, resp, chain) => void chain.doFilter(req, resp)),
    'doFilter in a filter that outlasts it': filter(
      '/',
      async (req, resp, chain) => (chain.doFilter(req, resp), sleep(20)),
    ),
    'doFilter with then': filter('/', (req, resp, chain) => void chain.doFilter(req, resp).then(() => {})),
    'doFilter with finally': filter('/', (req, resp, chain) => void chain.doFilter(req, resp).finally(() => {})),
    forward: servlet('', (req, resp) => void req.getRequestDispatcher('/x')!.forward(req, resp)),
    include: servlet('', (req, resp) => void req.getRequestDispatcher('/x')!.include(req, resp)),
  };

  test.each(Object.entries(forgetful))(
    '%s keeps the response open, fails with 500, and warns',
    async (_name, component) => {
      const { request, logged } = await serve({ components: [component, slow('/*')], development: true });
      expect((await request('/')).text).toBe('slow');
      expect(logged('warn')).toContainEqual(expect.stringMatching(/^Test\w+ did not await/));
      expect((await request('/?fail=1')).status).toBe(500);
      expect(logged('error')).toEqual(['Request failed: late']);
    },
  );

  test.each([
    ['dropped', () => {}, [expect.stringMatching(/^Base did not await super.service\(\)/)]],
    ['returned', (call) => call, []],
    ['awaited', async (call) => void (await call), []],
  ])('super.service() that is %s gives the whole answer, or 500', async (_name, use, warnings) => {
    @WebServlet('/')
    class Base extends HttpServlet {
      override service(req, resp) {
        return use(super.service(req, resp));
      }
      override async doGet(req, resp) {
        await sleep(5);
        if (req.getParameter('fail')) throw new Error('late');
        resp.getWriter().print('slow');
      }
    }
    const { request, logged } = await serve({ components: [Base], development: true });
    expect((await request('/')).text).toBe('slow');
    expect(logged('warn')).toEqual(warnings);
    expect((await request('/?fail=1')).status).toBe(500);
    expect(logged('error')).toEqual(['Request failed: late']);
  });

  test('is waited for by an outer filter, which can catch its error', async () => {
    const outer = filter('/*', async (req, resp, chain) => {
      await chain.doFilter(req, resp).catch((error) => resp.getWriter().print(error.message));
      resp.getWriter().print('!');
    });
    const { request } = await serve({ components: [outer, forgetful['doFilter in a plain filter'], slow('/')] });
    expect([(await request('/')).text, (await request('/?fail=1')).text]).toEqual(['slow!', 'late!']);
  });

  test('sendFile still sends the file', async () => {
    const file = `${folderWith({ 'a.txt': 'whole' })}/a.txt`;
    const { request } = await serve({ components: [servlet('/', (req, resp) => void sendFile(req, resp, file))] });
    expect((await request('/')).text).toBe('whole');
  });

  test('gives 500 when its target throws at once', async () => {
    const throwing = servlet('/', () => JSON.parse('{'));
    const { request } = await serve({ components: [forgetful['doFilter in a plain filter'], throwing] });
    expect((await request('/')).status).toBe(500);
  });
});

describe('a call that is awaited', () => {
  test.each<[string, (call: Promise<void>) => unknown]>([
    ['returned', (call) => call],
    ['returned from an async function', async (call) => call],
    ['later', async (call) => (await sleep(20), await call)],
    ['through Promise.all', (call) => Promise.all([call])],
    ['through then', (call) => call.then(() => {})],
  ])('%s gives no warning', async (_name, wait) => {
    const waiting = filter('/*', (req, resp, chain) => wait(chain.doFilter(req, resp)));
    const { request, logged } = await serve({ components: [waiting, slow('/')], development: true });
    expect([(await request('/')).text, (await request('/?fail=1')).status, logged('warn')]).toEqual(['slow', 500, []]);
  });

  test('in a race lets a filter answer before the servlet has ended', async () => {
    const impatient = filter('/*', async (req, resp, chain) => {
      await Promise.race([chain.doFilter(req, resp), sleep(5)]);
      resp.sendError(504);
    });
    const { request } = await serve({ components: [impatient, servlet('/', () => new Promise(() => {}))] });
    expect((await request('/')).status).toBe(504);
  });

  test('may overlap others: each include sees its own parameters', async () => {
    const { request } = await serve({
      components: [
        servlet('/', async (req, resp) => {
          await Promise.all([30, 1].map((ms) => req.getRequestDispatcher(`/part?ms=${ms}`)!.include(req, resp)));
          resp.setHeader('X-After', String(req.getParameter('ms')));
        }),
        servlet('/part', async (req, resp) =>
          resp.getWriter().print(`${await sleep(Number(req.getParameter('ms')), '')}[${req.getParameter('ms')}]`),
        ),
      ],
    });
    expect(await request('/')).toMatchObject({ text: '[1][30]', headers: { 'x-after': 'null' } });
  });

  test("hands the target the caller's own wrapper", async () => {
    class Mine extends HttpServletRequestWrapper {}
    const { request } = await serve({
      components: [
        servlet('/', (req, resp) => req.getRequestDispatcher('/b')!.forward(new Mine(req), resp)),
        servlet('/b', (req, resp) => resp.getWriter().print(`${req instanceof Mine} ${req.getServletPath()}`)),
      ],
    });
    expect((await request('/')).text).toBe('true /b');
  });
});

describe('startAsync', () => {
  async function serveAsync(begin: (context: AsyncContext, req) => unknown) {
    const events: string[] = [];
    const listener = Object.fromEntries(
      ['onComplete', 'onTimeout', 'onError', 'onStartAsync'].map((name) => [name, () => void events.push(name)]),
    );
    const starting = servlet({ urlPatterns: '/', asyncSupported: true }, (req) => {
      const context = req.startAsync();
      context.addListener(listener);
      return begin(context, req);
    });
    return { events, ...(await serve({ components: [starting, slow('/slow')] })) };
  }

  test.each<[string, (context: AsyncContext) => unknown]>([
    ['the servlet', () => JSON.parse('{')],
    ['a task', (context) => context.start(() => Promise.reject(new Error('no')))],
    ['a dispatch', (context) => context.dispatch('/slow?fail=1')],
    [
      'a forward from a timer',
      (context) =>
        void setTimeout(() =>
          context
            .getRequest()
            .getRequestDispatcher('/slow?fail=1')!
            .forward(context.getRequest(), context.getResponse()),
        ),
    ],
  ])('an error in %s reaches onError and gives 500', async (_name, begin) => {
    const { request, events } = await serveAsync(begin);
    expect([(await request('/')).status, events]).toEqual([500, ['onError', 'onComplete']]);
  });

  test('a listener may answer a timeout itself, and wait while it does', async () => {
    const { request } = await serveAsync((context) => {
      context.setTimeout(5);
      context.addListener({
        async onTimeout() {
          context
            .getResponse()
            .getWriter()
            .print(await sleep(5, 'nothing new'));
          context.complete();
        },
      });
    });
    expect(await request('/')).toMatchObject({ status: 200, text: 'nothing new' });
  });

  test('a timeout after commit cuts the response off', async () => {
    const { request } = await serveAsync((context) => (context.setTimeout(5), context.getResponse().flushBuffer()));
    expect((await request('/')).complete).toBe(false);
  });

  test('sendError ends the request without complete', async () => {
    const { request, events } = await serveAsync(
      (context) => void setTimeout(() => context.getResponse().sendError(409)),
    );
    expect([(await request('/')).status, events]).toEqual([409, ['onComplete']]);
  });

  test('a second cycle tells the listeners of the first, and forgets them', async () => {
    const { request, events } = await serveAsync((context, req) => {
      if (req.getDispatcherType() === 'REQUEST') context.dispatch();
      else context.complete();
      events.push(`started ${req.isAsyncStarted()}`);
    });
    await request('/');
    expect(events).toEqual(['started true', 'onStartAsync', 'started true', 'onComplete']);
  });

  test('a client that leaves ends the cycle, and late calls do no harm', async () => {
    let [context, error] = [undefined as AsyncContext | undefined, undefined as unknown];
    const { port, events, logged } = await serveAsync((started) => {
      (context = started).setTimeout(0);
      started.addListener({ onError: (event) => void (error = event.getThrowable()) });
    });
    const { socket } = await connect(port);
    socket.write('GET / HTTP/1.1\r\nHost: a\r\n\r\n');
    await until(() => context);
    socket.destroy();
    await until(() => events.includes('onComplete'));
    const response = context!.getResponse();
    response.getWriter().print('late');
    response.sendError(500);
    response.sendRedirect('/');
    context!.dispatch();
    context!.complete();
    expect(error).toBeInstanceOf(ClientAbortException);
    expect([events, logged('error'), response.getWriter().checkError()]).toEqual([['onError', 'onComplete'], [], true]);
  });
});

test('a write from a timer is put down to the servlet, with the remedy', async () => {
  const late = servlet('/', (_req, resp) => void setImmediate(() => resp.getWriter().print('late')));
  const passing = filter('/*', (req, resp, chain) => chain.doFilter(req, resp));
  const { request, logged } = await serve({ components: [passing, late], development: true });
  await request('/');
  await until(() => logged('warn').length > 0);
  expect(logged('warn')).toEqual([expect.stringMatching(/^TestServlet.* or call startAsync\(\)\.$/)]);
});

test('a refused startAsync names the filter that lacks asyncSupported', async () => {
  const passing = filter('/*', (req, resp, chain) => chain.doFilter(req, resp));
  const starting = servlet({ urlPatterns: '/', asyncSupported: true }, (req) => void req.startAsync());
  const { request, logged } = await serve({ components: [passing, starting] });
  expect((await request('/')).status).toBe(500);
  expect(logged('error')).toEqual([expect.stringMatching(/but TestFilter.* does not support it/)]);
});

describe('a slip with a promise', () => {
  test.each(['json', 'getParts'] as const)('a failed %s() is logged if nobody awaits it', async (call) => {
    const forgetful = servlet('/*', async (req) => {
      const reading = req[call]();
      await req.bytes();
      await new Promise(setImmediate);
      if (req.getPathInfo() === '/late') await reading.catch(() => {});
    });
    const { request, logged } = await serve({ components: [forgetful] });
    for (const path of ['/late', '/never']) await request(path, { method: 'POST', body: '{oops' });
    await until(() => logged('warn').length > 0);
    expect(logged('warn')).toEqual([`req.${call}() failed, and nobody awaited it`]);
  });

  test('printing one gets a warning in development', async () => {
    const page = servlet('/', (_req, resp) => resp.getWriter().print(`Total: ${Promise.resolve(3)}`));
    const { request, logged } = await serve({ components: [page], development: true });
    await request('/');
    expect(logged('warn')).toEqual(['TestServlet printed [object Promise]. An await is missing.']);
  });
});
