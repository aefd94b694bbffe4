import type { BootstrapOptions, Class, HttpServletResponse, HttpSession } from 'servletry';
import {
  Args,
  BindingResult,
  Configuration,
  Controller,
  ControllerAdvice,
  CurrentResponse,
  CurrentSession,
  GetMapping,
  InternalResourceViewResolver,
  Model,
  ModelAndView,
  ModelAttribute,
  PathVariable,
  PostMapping,
  RedirectAttributes,
  RequestParam,
  ResponseBody,
  ResponseEntity,
  ResponseStatus,
  SessionAttributes,
  SessionStatus,
  type View,
  type ViewResolver,
} from 'servletry/mvc';
import { RedisSessionStore } from 'servletry/redis';
import { z } from 'zod';
import { defer, folderWith } from '../../core/test/support/serve';
import { startRedis } from '../../redis/test/support/redis-server';
import { asForm, start } from './support';

function withViews(components: Class[], views: Record<string, string>, options: BootstrapOptions = {}) {
  const files = Object.entries(views).map(([name, text]) => [`WEB-INF/views/${name}.eta`, text]);
  return start(components, { webRoot: folderWith(Object.fromEntries(files)), ...options });
}

test('a view comes from a name, a ModelAndView, a View or the path', async () => {
  @Controller
  class Pages {
    @GetMapping('/name/{id}') name(model: Model) {
      model.addAttribute('a', '<é>');
      return 'page';
    }
    @GetMapping('/both') @Args(Model) async both(model: Model) {
      model.addAttribute('id', 1);
      return new ModelAndView('page', { a: 2 }, 202);
    }
    @GetMapping('/page.html') derived(@Model model: Model) {
      model.addAttribute('a', 3);
    }
    @GetMapping('/page') attributes() {
      return { a: 4 };
    }
    @GetMapping('/own') own(): View {
      return { render: (_model, _req, resp) => resp.getWriter().print('own') };
    }
    @GetMapping('/forward') forward(@Model() model: Model) {
      model.addAttribute('id', 5);
      return 'forward:/page';
    }
    @GetMapping('/raw') raw(@CurrentResponse resp: HttpServletResponse) {
      resp.getWriter().print('raw');
    }
    @GetMapping('/body') @ResponseBody body() {
      return 'page';
    }
    @GetMapping('/entity') entity() {
      return ResponseEntity.ok('page');
    }
    @GetMapping('/status') @ResponseStatus(204) status() {}
    @GetMapping('/any') any(@RequestParam('view') view: string) {
      return view;
    }
  }
  const { request, text, status } = await withViews([Pages], {
    page: '<%= it.a %>|<%= it.id %>',
    '../secret': 'secret',
  });
  expect(await request('/name/7')).toMatchObject({
    text: '&lt;é&gt;|7',
    headers: { 'content-type': 'text/html;charset=UTF-8' },
  });
  expect(await request('/both')).toMatchObject({ status: 202, text: '2|1' });
  const paths = ['/page.html', '/page', '/own', '/forward', '/raw', '/body', '/entity', '/status'];
  expect(await Promise.all(paths.map((path) => text(path)))).toEqual([
    '3|',
    '4|',
    'own',
    '4|5',
    'raw',
    'page',
    'page',
    '',
  ]);
  expect([await status('/any?view=none'), await status('/any?view=../secret')]).toEqual([404, 500]);
});

test('view resolvers are asked in order', async () => {
  @Configuration
  class Config {
    configureViewResolvers(resolvers: ViewResolver[]) {
      const view: View = { render: (model, _req, resp) => resp.getWriter().print(`custom ${model.get('name')}`) };
      resolvers.push({ resolveViewName: async (name) => (name === 'custom' ? view : null) });
      resolvers.push(new InternalResourceViewResolver('/WEB-INF/views/other/', '.eta'));
    }
  }
  @Controller
  class Pages {
    @GetMapping('/{name}') get() {}
  }
  const { text } = await withViews([Config, Pages], { 'other/file': 'file' });
  expect([await text('/custom'), await text('/file')]).toEqual(['custom custom', 'file']);
});

test('a redirect gains the context path, its variables and its attributes, but not the model', async () => {
  @Controller
  class Redirects {
    @GetMapping('/a/{id}')
    expand(model: Model, attributes: RedirectAttributes) {
      model.addAttribute('secret', 1);
      attributes.addAttribute('name', 'a/é').addAttribute('q', ['x&y', 2]);
      return 'redirect:/b/{id}/{name}?k=v#top';
    }
    @GetMapping('/moved') @ResponseStatus(301) moved() {
      return 'redirect:https://example.com/x';
    }
  }
  const { request } = await start([Redirects], { contextPath: '/shop' });
  expect(await request('/shop/a/7')).toMatchObject({
    status: 302,
    headers: { location: '/shop/b/7/a%2F%C3%A9?k=v&q=x%26y&q=2#top' },
  });
  expect(await request('/shop/moved')).toMatchObject({ status: 301, headers: { location: 'https://example.com/x' } });
});

describe('flash attributes', () => {
  @Controller
  class Flashing {
    @PostMapping('/save')
    @Args(RedirectAttributes)
    save(attributes: RedirectAttributes) {
      attributes.addFlashAttribute('note', 'saved').addAttribute('id', 1);
      return 'redirect:/é';
    }
    @GetMapping('/{name}') show() {
      return 'note';
    }
    @GetMapping('/session') session(@CurrentSession _session: HttpSession) {
      return 'note';
    }
  }
  const serving = (options?: BootstrapOptions) =>
    withViews([Flashing], { note: '[<%= it.requestScope.note %>]' }, options);

  test('reach the first request for the target, in that session only', async () => {
    const app = await serving({ contextPath: '/shop' });
    const visit = app.browser();
    const target = (await visit('/shop/save', { method: 'POST' })).headers.location!;
    expect(await app.text(target)).toBe('[]');
    const texts = [];
    for (const path of ['/shop/other?id=1', '/shop/%C3%A9?id=2', target, target]) texts.push((await visit(path)).text);
    expect(texts).toEqual(['[]', '[]', '[saved]', '[]']);
  });

  test('expire after 180 seconds', async () => {
    const visit = (await serving()).browser();
    const target = (await visit('/save', { method: 'POST' })).headers.location!;
    const now = jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 181_000);
    defer(() => now.mockRestore());
    expect((await visit(target)).text).toBe('[]');
  });

  test('that cannot be read back from the store are dropped with a warning', async () => {
    const redis = await startRedis();
    defer(() => redis.stop());
    const app = await serving({ session: { store: new RedisSessionStore({ url: redis.url, timeoutMs: 10_000 }) } });
    const visit = app.browser();
    const target = (await visit('/save', { method: 'POST' })).headers.location!;
    const id = (await redis.command<string[]>('KEYS', '*')).find((key) => /[0-9a-f]{32}/i.test(key))!;
    const field = (await redis.command<string[]>('HKEYS', id)).find((name) => name.includes('flash'))!;
    await redis.command('HSET', id, field, 'damaged');
    expect([(await visit(target)).text, (await visit(target)).text]).toEqual(['[]', '[]']);
    expect(app.logged('warn')).toEqual([expect.stringContaining('Flash attributes')]);
  });

  test('pass through Redis, and while it is down fail only the handlers that use the session', async () => {
    const redis = await startRedis();
    defer(() => redis.stop());
    const visit = (
      await serving({ session: { store: new RedisSessionStore({ url: redis.url, timeoutMs: 10_000 }) } })
    ).browser();
    const target = (await visit('/save', { method: 'POST' })).headers.location!;
    expect((await visit(target)).text).toBe('[saved]');
    await redis.kill();
    expect(await visit(target)).toMatchObject({ status: 200, text: '[]' });
    expect([(await visit('/session')).status, (await visit('/save', { method: 'POST' })).status]).toEqual([503, 503]);
  });
});

test('@ModelAttribute methods run before each handler, those of advices first', async () => {
  @ControllerAdvice
  class Everywhere {
    @ModelAttribute('site') async site() {
      return 'shop';
    }
  }
  class Item {
    name = 'new';
    price = 0;
  }
  @Controller('/{id}')
  class Items {
    @ModelAttribute('item')
    load(@PathVariable('id') id: number, model: Model) {
      return Object.assign(new Item(), { name: `${model.getAttribute('site')} ${id}` });
    }
    @ModelAttribute more(model: Model) {
      model.addAttribute('more', 'yes');
    }
    @PostMapping edit(@ModelAttribute item: Item, _result: BindingResult) {
      item.price++;
      return 'item';
    }
  }
  const view =
    "<%= it.item.name %> <%= it.item.price %> <%= it.more %> <%= it.itemErrors.getFieldError('price')?.message %>";
  const { text } = await withViews([Items, Everywhere], { item: view });
  expect(await text('/7', asForm('price=2'))).toBe('shop 7 3 yes ');
  expect(await text('/7', asForm('price=x'))).toBe('shop 7 1 yes must be a number');
});

describe('@SessionAttributes', () => {
  class Draft {
    name = '';
    age = 0;
  }

  test.each([
    ['name', 'draft'],
    ['class', { types: Draft }],
  ])('carry a form over steps by %s, until it is complete', async (_, kept) => {
    @Controller
    @SessionAttributes(kept as string)
    class Wizard {
      @ModelAttribute('draft') draft() {
        return new Draft();
      }
      @PostMapping('/step')
      step(@ModelAttribute('draft') _draft: Draft, @CurrentSession session: HttpSession) {
        session.setAttribute('other', 1);
        return 'draft';
      }
      @PostMapping('/done')
      @Args(SessionStatus)
      done(status: SessionStatus) {
        status.setComplete();
        return 'draft';
      }
    }
    const app = await withViews([Wizard], {
      draft: '<%= it.draft.name %> <%= it.draft.age %> <%= it.session.getAttributeNames().sort() %>',
    });
    const visit = app.browser();
    await visit('/step', asForm('name=Ada'));
    expect((await visit('/step', asForm('age=36'))).text).toBe('Ada 36 draft,other');
    expect(await app.text('/step', asForm(''))).toBe(' 0 draft,other');
    expect((await visit('/done', asForm(''))).text).toBe('Ada 36 other');
    expect((await visit('/step', asForm(''))).text).toBe(' 0 draft,other');
  });

  test('keep what each schema has passed, and nothing that one has refused', async () => {
    @Controller
    @SessionAttributes('draft')
    class Wizard {
      @ModelAttribute('draft') draft() {
        return {};
      }
      @PostMapping('/name') name(@ModelAttribute('draft', z.object({ name: z.string() })) _draft: object) {
        return 'draft';
      }
      @PostMapping('/age') age(
        @ModelAttribute('draft', z.object({ age: z.number().min(18) })) _draft: object,
        _result: BindingResult,
      ) {
        return 'draft';
      }
    }
    const visit = (await withViews([Wizard], { draft: '<%~ JSON.stringify(it.sessionScope.draft) %>' })).browser();
    await visit('/name', asForm('name=Ada&admin=1'));
    expect((await visit('/age', asForm('age=3&admin=1'))).text).toBe('{"name":"Ada"}');
    expect((await visit('/age', asForm('age=36&name=Eve'))).text).toBe('{"name":"Ada","age":36}');
  });

  test('give 500 for a form that the session lacks, and the log says why', async () => {
    @Controller
    @SessionAttributes('draft')
    class Wizard {
      @PostMapping step(@ModelAttribute('draft') _draft: Draft) {}
    }
    const { status, logs } = await start([Wizard]);
    expect(await status('/', asForm(''))).toBe(500);
    expect(logs.at(-1)!.fields.err.message).toContain('The session has no attribute "draft"');
  });

  test('let a handler end the session', async () => {
    @Controller
    @SessionAttributes('draft')
    class Wizard {
      @ModelAttribute('draft') draft() {
        return new Draft();
      }
      @PostMapping('/step') step(@ModelAttribute('draft') draft: Draft) {
        return ResponseEntity.ok(draft.name);
      }
      @PostMapping('/logout') logout(@CurrentSession session: HttpSession) {
        session.invalidate();
        return 'redirect:/';
      }
    }
    const visit = (await start([Wizard])).browser();
    await visit('/step', asForm('name=Ada'));
    expect((await visit('/logout', asForm(''))).status).toBe(302);
    expect((await visit('/step', asForm(''))).text).toBe('');
  });
});
