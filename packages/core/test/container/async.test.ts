import { setTimeout as sleep } from 'node:timers/promises';
import { HttpServletRequestWrapper, type AsyncContext, type HttpServletRequest } from 'servletry';
import { filter, serve, servlet, type Handler } from '../support/serve';

const asyncServlet = (urlPatterns: string, handler: Handler) => servlet({ urlPatterns, asyncSupported: true }, handler);

describe("behind a filter's request wrapper", () => {
  const wrapping = filter({ urlPatterns: '/*', asyncSupported: true }, (req, resp, chain) =>
    chain.doFilter(new HttpServletRequestWrapper(req), resp),
  );
  const seen = (req: HttpServletRequest) => `${req.getServletPath()} ${req.getParameter('id')}`;

  test.each(['complete', 'dispatch'])(
    "a forward's target that starts async keeps its paths and parameters until %s",
    async (ending) => {
      const front = asyncServlet('/front', (req, resp) => req.getRequestDispatcher('/back?id=7')!.forward(req, resp));
      const back = asyncServlet('/back', (req, resp) => {
        if (req.getDispatcherType() === 'ASYNC') return resp.getWriter().print(seen(req));
        const context = req.startAsync(req, resp);
        setTimeout(() => {
          if (ending === 'dispatch') return context.dispatch();
          resp.getWriter().print(seen(context.getRequest()));
          context.complete();
        });
      });
      const { request } = await serve({ components: [wrapping, front, back] });
      expect((await request('/front')).text).toBe('/back 7');
    },
  );

  test('a dispatch made after startAsync gives the request back as it was', async () => {
    const front = asyncServlet('/front', async (req, resp) => {
      const context = req.startAsync(req, resp);
      await req.getRequestDispatcher('/back?id=7')!.forward(req, resp);
      resp.getWriter().print(seen(req));
      context.complete();
    });
    const { request } = await serve({ components: [wrapping, front, asyncServlet('/back', () => {})] });
    expect((await request('/front')).text).toBe('/front null');
  });
});

describe('a task that fails gives 500, and is logged once', () => {
  const fail = () => {
    throw new Error('no luck');
  };
  const failsAndCompletes = (context: AsyncContext) => {
    try {
      fail();
    } finally {
      context.complete();
    }
  };
  const cases: Record<string, (context: AsyncContext) => unknown> = {
    'with complete() in a finally block': (context) => context.start(() => failsAndCompletes(context)),
    'with that after an await': (context) => context.start(() => sleep(1).then(() => failsAndCompletes(context))),
    'before the servlet itself completes': async (context) => {
      await new Promise<void>((resolve) => context.start(() => (setImmediate(resolve), fail())));
      context.complete();
    },
  };

  test.each(Object.keys(cases))('%s', async (name) => {
    const errors: unknown[] = [];
    const working = asyncServlet('/', (req) => {
      const context = req.startAsync();
      context.addListener({ onError: (event) => void errors.push(event.getThrowable()) });
      return cases[name]!(context);
    });
    const { request, logged } = await serve({ components: [working] });
    expect((await request('/')).status).toBe(500);
    expect(errors).toEqual([new Error('no luck')]);
    expect(logged('error')).toEqual(['Request failed: no luck']);
  });
});
