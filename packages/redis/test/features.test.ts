import type { BootstrapOptions } from 'servletry';
import { CsrfFilter, type CsrfToken } from 'servletry/filters';
import { Args, Controller, GetMapping, Model, PostMapping, RedirectAttributes, ResponseBody } from 'servletry/mvc';
import { serve, servlet, type Answer } from '../../core/test/support/serve';
import { useRedis } from './support/apps';

const redis = useRedis();

/** A browser behind a balancer that never sends two requests in a row to the same process. */
async function alternatingBrowser(options: () => BootstrapOptions) {
  const start = () => serve({ ...options(), session: { store: redis.store() } });
  const apps = [await start(), await start()];
  let cookie = '';
  return async (path: string, form?: Record<string, string>): Promise<Answer> => {
    const answer = await apps.reverse()[0]!.request(path, {
      method: form ? 'POST' : 'GET',
      headers: { cookie, ...(form && { 'content-type': 'application/x-www-form-urlencoded' }) },
      body: form && new URLSearchParams(form).toString(),
    });
    cookie = answer.headers['set-cookie']?.[0]!.split(';')[0] ?? cookie;
    return answer;
  };
}

test('form login, the request that it interrupted, and logout work across processes', async () => {
  const visit = await alternatingBrowser(() => ({
    components: [
      servlet('/login', (_, resp) => resp.getWriter().print('Please log in')),
      servlet('/logout', (req) => req.logout()),
      servlet('/orders', (req, resp) => resp.getWriter().print(`${req.getRemoteUser()} ${req.getParameter('item')}`)),
    ],
    security: {
      login: { method: 'FORM', loginPage: '/login', errorPage: '/login' },
      realm: { authenticate: (name, password) => (password === 'secret' ? { name, roles: ['buyer'] } : null) },
      constraints: [{ urlPatterns: ['/orders'], roles: ['buyer'] }],
    },
  }));
  expect((await visit('/orders', { item: 'tea' })).text).toBe('Please log in');
  const login = await visit('/j_security_check', { j_username: 'ann', j_password: 'secret' });
  expect(login.headers.location).toMatch(/\/orders$/);
  expect((await visit('/orders')).text).toBe('ann tea');
  expect((await visit('/orders')).text).toBe('ann null');
  await visit('/logout');
  expect((await visit('/orders')).text).toBe('Please log in');
});

test('a CSRF token from one process is good in another', async () => {
  const visit = await alternatingBrowser(() => ({
    components: [servlet('/form', (req, resp) => resp.getWriter().print(req.getAttribute<CsrfToken>('_csrf')!.token))],
    filters: [new CsrfFilter()],
  }));
  const token = (await visit('/form')).text;
  expect((await visit('/form', { _csrf: token })).status).toBe(200);
  expect((await visit('/form', { _csrf: 'guessed' })).status).toBe(403);
});

test('a flash attribute reaches the redirect’s target in another process, once', async () => {
  @Controller()
  class Orders {
    @PostMapping('/orders')
    @Args(RedirectAttributes)
    place(redirect: RedirectAttributes) {
      redirect.addFlashAttribute('notice', 'Ordered');
      return 'redirect:/thanks';
    }

    @GetMapping('/thanks')
    @ResponseBody()
    @Args(Model)
    thanks(model: Model) {
      return `notice: ${model.getAttribute('notice')}`;
    }
  }
  const visit = await alternatingBrowser(() => ({ components: [Orders] }));
  expect((await visit('/orders', {})).status).toBe(302);
  expect([(await visit('/thanks')).text, (await visit('/thanks')).text]).toEqual(['notice: Ordered', 'notice: null']);
});
