import { FormParam, Path, POST } from 'servletry/jaxrs';
import { Controller, GetMapping, PostMapping, RequestParam, RestController } from 'servletry/mvc';
import { asForm, problem, start } from './support';

@RestController
class Api {
  @PostMapping({ path: '/api', params: 'a' }) post(@RequestParam('a') a: string) {
    return a;
  }
  @GetMapping(['/api', '/page']) get() {
    return 'got';
  }
}

@Controller
class Pages {
  @PostMapping('/page') post() {
    return 'redirect:/';
  }
}

@Path('/resource')
class Resource {
  @POST post(@FormParam('a') a: string) {
    return a;
  }
}

const limits = { bodyBytes: 20, parameters: 2 };

test.each([[[]], [[{ location: '/api' }]]])(
  "a form or query past the container's limits gives a problem that names the limit, with errorPages %j",
  async (errorPages) => {
    const { request } = await start([Api, Resource], { limits, errorPages });
    for (const path of ['/api', '/resource']) {
      expect(problem(await request(path, asForm(`a=${'1'.repeat(20)}`)), 413).detail).toContain('limits.bodyBytes');
      expect(problem(await request(path, asForm('a&b&c')), 400).detail).toContain('limits.parameters');
    }
    expect(problem(await request('/api?a&b&c'), 400)).toMatchObject({ instance: '/api' });
  },
);

test('a handler of views, and a path without a handler, keep the error page', async () => {
  const { request } = await start([Api, Pages], { limits });
  for (const path of ['/page', '/unmapped']) {
    const { status, headers } = await request(path, asForm('a&b&c'));
    expect([status, headers['content-type']]).toEqual([400, 'text/html;charset=UTF-8']);
  }
});
