import {
  Inject,
  PostConstruct,
  PreDestroy,
  Service,
  type HttpServletRequest,
  type HttpServletResponse,
} from 'servletry';
import {
  Args,
  Configuration,
  Controller,
  ControllerAdvice,
  CurrentException,
  CurrentRequest,
  CurrentResponse,
  ExceptionHandler,
  GetMapping,
  HandlerMethod,
  HttpRequestMethodNotSupportedException,
  MethodArgumentNotValidException,
  ModelAndView,
  PostMapping,
  ProblemDetail,
  RequestBody,
  ResponseEntity,
  ResponseStatus,
  ResponseStatusException,
  RestController,
  RestControllerAdvice,
  type HandlerAdapter,
  type HandlerInterceptor,
  type HandlerMapping,
  type InterceptorRegistry,
  type View,
} from 'servletry/mvc';
import { servlet } from '../../core/test/support/serve';
import { accepting, asJson, problem, problemsOf, start } from './support';

class ShopError extends Error {}
class SoldOut extends ShopError {}
@ResponseStatus(402, 'Pay first')
class Unpaid extends Error {}

let thrown: unknown;

@RestController
class Throwing {
  @GetMapping({ path: '/sync', produces: ['text/csv', 'application/json'] })
  sync(@CurrentResponse resp: HttpServletResponse) {
    resp.setContentType('text/csv');
    resp.setHeader('X-Kept', 'yes');
    resp.getWriter().print('half');
    throw thrown;
  }
  @GetMapping('/async') async later() {
    throw thrown;
  }
  @PostMapping('/body') body(@RequestBody([Number]) _body: number[]) {}
}

const printing = (text: () => unknown): View => ({
  render: (_model, _req, resp) => resp.getWriter().print(String(text())),
});

describe('an error', () => {
  test('with a status is a problem from a @RestController, under any Accept', async () => {
    const { request, status } = await start([Throwing]);
    const error = (thrown = new ResponseStatusException(409, '<taken>'));
    error.getHeaders().set('Retry-After', 5);
    const answer = await request('/sync?a=1', accepting('text/csv'));
    expect(problem(answer, 409)).toEqual({
      type: 'about:blank',
      title: 'Conflict',
      status: 409,
      detail: '<taken>',
      instance: '/sync',
    });
    expect(answer.headers).toMatchObject({ 'retry-after': '5', 'x-kept': 'yes' });
    thrown = new Error('outer', { cause: new (class extends Unpaid {})() });
    expect(problem(await request('/async'), 402).detail).toBe('Pay first');
    for (thrown of [new Error('secret'), 'text', null, undefined, Object.create(null)]) {
      expect([await status('/sync'), await status('/async')]).toEqual([500, 500]);
    }
  });

  test('is an error page from a @Controller', async () => {
    @Controller
    class Pages {
      @GetMapping get() {
        throw thrown;
      }
    }
    const page = servlet('/oops', (req, resp) =>
      resp.getWriter().print(`page ${req.getAttribute('jakarta.servlet.error.message')}`),
    );
    const errorPages = [
      { status: 404, location: '/oops' },
      { exception: ShopError, location: '/oops' },
    ];
    const { request } = await start([Pages, page], { errorPages });
    thrown = new ResponseStatusException(404, 'No such item');
    expect(await request('/')).toMatchObject({ status: 404, text: 'page No such item' });
    thrown = new SoldOut('none left');
    expect(await request('/')).toMatchObject({ status: 500, text: 'page none left' });
  });

  test("goes to the nearest class's handler, then to one for a cause, and the controller's come before advices", async () => {
    @RestController
    class Own extends Throwing {
      @ExceptionHandler(ShopError) shop(error: Error) {
        return `shop ${error.message}`;
      }
      @ExceptionHandler @ResponseStatus(410) soldOut(error: SoldOut) {
        return { soldOut: error.message };
      }
      @ExceptionHandler(Unpaid) rethrow(error: Error) {
        throw error;
      }
    }
    @RestControllerAdvice
    class Last {
      @ExceptionHandler(Error) any() {
        return 'last';
      }
    }
    @RestControllerAdvice({ order: 1 })
    class First {
      @ExceptionHandler(RangeError, URIError)
      @Args(CurrentRequest, CurrentException)
      async range(req: HttpServletRequest, error: Error) {
        return ProblemDetail.forStatusAndDetail(422, `${req.getMethod()} ${error.message}`);
      }
    }
    @RestControllerAdvice({ order: 0, assignableTypes: ShopError })
    class Elsewhere {
      @ExceptionHandler(Error) any() {
        return 'elsewhere';
      }
    }
    const { request, text, status, logged } = await start([Own, Last, First, Elsewhere]);
    thrown = new SoldOut('a');
    expect(await request('/sync', accepting('text/csv'))).toMatchObject({
      status: 410,
      text: '{"soldOut":"a"}',
      headers: { 'content-type': 'application/json' },
    });
    thrown = new ShopError('b', { cause: new SoldOut() });
    expect(await text('/async')).toBe('shop b');
    thrown = new RangeError('c', { cause: new Error('d', { cause: new ShopError('e') }) });
    expect(await text('/sync')).toBe('shop e');
    thrown = new TypeError('f', { cause: new URIError('g') });
    expect(problem(await request('/async'), 422).detail).toBe('GET g');
    thrown = new TypeError();
    expect(await text('/async')).toBe('last');
    thrown = new Unpaid();
    expect([await status('/async'), logged('error')]).toEqual([402, []]);
  });

  test('of the framework reaches an advice, which may render a view', async () => {
    @ControllerAdvice
    class Advice {
      @ExceptionHandler(MethodArgumentNotValidException)
      invalid(error: MethodArgumentNotValidException) {
        return ResponseEntity.status(422).body(
          error
            .getBindingResult()
            .getFieldErrors()
            .map((one) => one.getField()),
        );
      }
      @ExceptionHandler(HttpRequestMethodNotSupportedException)
      method() {
        return new ModelAndView(
          printing(() => 'view'),
          {},
          405,
        );
      }
      @ExceptionHandler(ShopError) broken() {
        throw new Error('broken');
      }
    }
    const { request, status, logged } = await start([Throwing, Advice]);
    expect(await request('/body', asJson([1, 'x']))).toMatchObject({ status: 422, text: '["[1]"]' });
    expect(await request('/body')).toMatchObject({ status: 405, text: 'view' });
    thrown = new ShopError();
    expect(await status('/async')).toBe(500);
    expect(logged('error')).toContain('@ExceptionHandler Advice.broken failed');
  });

  test('cannot have two handlers in one class, or one that names no class', async () => {
    @ControllerAdvice
    class Advice {
      @ExceptionHandler(ShopError) a() {}
      @ExceptionHandler([ShopError]) b() {}
      @ExceptionHandler() c(_error: unknown) {}
    }
    expect(await problemsOf(Advice)).toEqual([
      expect.stringContaining('Advice.a and Advice.b'),
      expect.stringContaining('Advice.c'),
    ]);
  });
});

describe('interceptors', () => {
  async function intercepted(overrides: HandlerInterceptor = {}) {
    const steps: string[] = [];
    const recording = (name: string): HandlerInterceptor => ({
      preHandle: async () => steps.push(`pre ${name}`) > 0,
      postHandle: (_req, resp) => (steps.push(`post ${name}`), resp.setHeader('X-Post', name)),
      afterCompletion: (_req, _resp, _handler, error) => steps.push(`after ${name}${error ? ' failed' : ''}`),
    });
    @Configuration
    class Config {
      addInterceptors(registry: InterceptorRegistry) {
        registry
          .addInterceptor({ ...recording('B'), ...overrides })
          .order(1)
          .addPathPatterns('/**')
          .excludePathPatterns('/open/*');
        registry.addInterceptor(recording('A'));
      }
    }
    @Controller
    class Pages {
      @GetMapping(['/view', '/open/{name}']) view() {
        steps.push('handler');
        return printing(() => steps.push('view'));
      }
      @GetMapping('/body') body() {
        return ResponseEntity.ok('x'.repeat(100_000));
      }
      @GetMapping('/throw') fail() {
        throw thrown;
      }
    }
    const app = await start([Config, Pages]);
    const stepsOf = async (path: string) => `${await app.status(path)}: ${steps.splice(0).join(', ')}`;
    return { ...app, stepsOf };
  }

  test('run around the handler and its view, where their patterns fit', async () => {
    const { stepsOf, request } = await intercepted();
    expect(await stepsOf('/view')).toBe('200: pre A, pre B, handler, post B, post A, view, after B, after A');
    expect(await stepsOf('/open/a')).toBe('200: pre A, handler, post A, view, after A');
    expect(await stepsOf('/open/../view;a')).toContain('pre B');
    expect((await request('/body')).headers['x-post']).toBe('A');
  });

  test('skip postHandle after an error, and see it only if nothing has handled it', async () => {
    const { stepsOf } = await intercepted();
    thrown = new Error();
    expect(await stepsOf('/throw')).toBe('500: pre A, pre B, after B failed, after A failed');
    thrown = new Unpaid();
    expect(await stepsOf('/throw')).toBe('402: pre A, pre B, after B, after A');
  });

  test.each<[string, HandlerInterceptor['preHandle'], string]>([
    ['gives false', (_req, resp) => (resp.setStatus(401), false), '401: pre A, after A'],
    ['throws a status', () => Promise.reject(new ResponseStatusException(403)), '403: pre A, after A'],
    ['forgets its verdict', (() => {}) as never, '500: pre A, after A failed'],
  ])('stop the request when preHandle %s', async (_, preHandle, steps) => {
    expect(await (await intercepted({ preHandle })).stepsOf('/view')).toBe(steps);
  });

  test('see the handler, can change the view, and are only logged when afterCompletion fails', async () => {
    const { text, logged } = await intercepted({
      postHandle(_req, _resp, handler, result) {
        if (handler instanceof HandlerMethod)
          result!.setView(printing(() => [handler.getBeanType().name, handler.getMethodName(), handler.getPattern()]));
      },
      afterCompletion: () => Promise.reject(new Error()),
    });
    expect(await text('/view')).toBe('Pages,view,/view');
    expect(logged('error')).toEqual([expect.stringContaining('afterCompletion failed')]);
  });
});

test('controllers, advices and interceptors are injected, started and stopped like servlets', async () => {
  const events: string[] = [];
  @Service()
  class Stock {
    count = 3;
  }
  class Stamp implements HandlerInterceptor {
    @Inject(Stock) stock!: Stock;
    preHandle(_req: HttpServletRequest, resp: HttpServletResponse) {
      resp.setIntHeader('X-Stock', this.stock.count++);
      return true;
    }
  }
  @Configuration
  class Config {
    addInterceptors(registry: InterceptorRegistry) {
      registry.addInterceptor(Stamp);
    }
  }
  @RestControllerAdvice
  class Advice {
    @Inject('greeting') greeting!: string;
    @ExceptionHandler(ShopError) handle(error: Error) {
      return `${this.greeting} ${error.message}`;
    }
  }
  @RestController
  class Shop {
    constructor(private readonly stock: Stock) {}
    @PostConstruct async open() {
      events.push('open');
    }
    @PreDestroy close() {
      events.push('close');
    }
    @GetMapping get() {
      throw new ShopError(String(this.stock.count));
    }
  }
  const { request, app } = await start([Shop, Advice, Config, Stock], {
    providers: [{ provide: 'greeting', useValue: 'left' }],
  });
  expect(events).toEqual(['open']);
  expect(await request('/')).toMatchObject({ text: 'left 4', headers: { 'x-stock': '3' } });
  await app.stop();
  expect(events).toEqual(['open', 'close']);
  expect(await problemsOf(Advice)).toEqual([expect.stringContaining('greeting')]);
});

test('two applications share no controller', async () => {
  @RestController
  class Counter {
    private count = 0;
    @GetMapping get() {
      return ++this.count;
    }
  }
  const [first, second] = [await start([Counter]), await start([Counter])];
  expect([await first.text('/'), await first.text('/'), await second.text('/')]).toEqual(['1', '2', '1']);
});

test('the handler mapping and the adapter can be added to', async () => {
  @Configuration
  class Config {
    configureHandlerMappings(mappings: HandlerMapping[]) {
      mappings.unshift({
        getHandler: (req) => (req.getParameter('legacy') === null ? null : { legacy: req.getParameter('legacy') }),
      });
    }
    configureHandlerAdapters(adapters: HandlerAdapter[]) {
      adapters.push({
        supports: (handler) => 'legacy' in handler,
        async handle(_req, _resp, { legacy }: any) {
          if (legacy === '') throw new Unpaid();
          return new ModelAndView(`redirect:/${legacy}`);
        },
      });
    }
  }
  const { request, status } = await start([Config, Throwing]);
  expect((await request('/body?legacy=a')).headers.location).toBe('/a');
  expect([await status('/body?legacy='), await status('/body')]).toEqual([402, 405]);
});
