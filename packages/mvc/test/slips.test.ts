import { gunzipSync, gzipSync } from 'node:zlib';
import { GET, HttpMethod, NameBinding, Path, Priority } from 'servletry/jaxrs';
import {
  Args,
  Configuration,
  CurrentException,
  ExceptionHandler,
  GetMapping,
  NoResourceFoundException,
  RequestBody,
  RequestParam,
  ResponseEntity,
  RestController,
  RestControllerAdvice,
  SessionAttributes,
} from 'servletry/mvc';
import { defer, folderWith, servlet } from '../../core/test/support/serve';
import { echoing, problemsOf, start } from './support';

function mappedAt(path: string) {
  @RestController
  class Users {
    @GetMapping(path)
    find() {
      return 'found';
    }
  }
  return Users;
}

test('mistakes in a servlet, a path and a binding are reported together', async () => {
  @RestController
  class Orders {
    @GetMapping('/orders')
    list(_page: object) {}
  }
  const problems = await problemsOf(
    servlet('hello', () => {}),
    mappedAt('/users/{id'),
    Orders,
  );
  expect(problems.map((text) => text.split(':')[0]).sort()).toEqual([
    'INVALID_PATH_PATTERN',
    'INVALID_PATTERN',
    'UNBOUND_PARAMETER',
  ]);
});

test('a variable written as in Express gets a warning, and a colon within a segment none', async () => {
  expect((await start([mappedAt('/users/:id')])).logged('warn')).toEqual([expect.stringContaining('as {id}')]);
  expect((await start([mappedAt('/users:search')])).logged('warn')).toEqual([]);
});

test('a scanned class with mappings and no class decorator is named, unless it is a base class', async () => {
  class Books {
    @GetMapping('/books')
    list() {}
  }
  class Authors {
    @GET
    list() {}
  }
  class Base {
    @GetMapping('/base')
    list() {}
  }
  @RestController
  class Derived extends Base {}
  Object.assign(globalThis, { scannedClasses: { Books, Authors, Base, Derived } });
  defer(() => Reflect.deleteProperty(globalThis, 'scannedClasses'));
  const app = await start([], { scan: folderWith({ 'all.js': 'module.exports = globalThis.scannedClasses;' }) });
  expect(app.logged('warn').sort()).toEqual([
    'A mapping on Books.list has no effect. Give the class @Controller or @RestController.',
    expect.stringContaining('on Authors.list has no effect'),
  ]);
});

test('decorators and configurer methods that do nothing are each named', async () => {
  @Configuration
  class Config {
    addCorsMappings() {}
    addFormatter() {}
    @ExceptionHandler(Error)
    failed() {}
  }
  @Path('/notes')
  @Priority(1)
  class Notes {
    @GET
    @NameBinding()
    list() {}
    @Args(RequestParam('id', Number))
    forgotten(_id: number) {}
  }
  expect(
    (await start([Config, Notes]))
      .logged('warn')
      .map((text) => text.split(/\. |,/)[0])
      .sort(),
  ).toEqual([
    '@Args on Notes.forgotten has no effect',
    '@ExceptionHandler on Config.failed has no effect',
    '@Priority on Notes has no effect',
    'Config.addCorsMappings is not supported',
    'Config.addFormatter is never called',
    'Notes.list has a name binding that no deployed @Provider has',
  ]);
});

test('an HTTP method that Node cannot receive fails the start', async () => {
  @Path('/cache')
  class Cache {
    @HttpMethod('BAN')
    ban() {}
    @HttpMethod('PURGE')
    purge() {}
  }
  expect(await problemsOf(Cache)).toEqual([expect.stringMatching(/^INVALID_HANDLER: Cache.ban maps the method BAN/)]);
});

describe('a path that nothing matches', () => {
  const webRoot = () => folderWith({ 'about.txt': 'about', '.env': 'secret', 'docs/a.txt': 'a' });

  test('reaches an advice that names NoResourceFoundException', async () => {
    @RestControllerAdvice
    class Advice {
      @ExceptionHandler(NoResourceFoundException)
      @Args(CurrentException)
      missing(error: any) {
        return ResponseEntity.status(404).body([error.getHttpMethod(), error.getResourcePath()]);
      }
    }
    const app = await start([mappedAt('/users'), Advice], { webRoot: webRoot() });
    expect(await app.json('/no/where', { method: 'PUT' })).toEqual(['PUT', 'no/where']);
    expect(await app.json('/.env')).toEqual(['GET', '.env']);
    expect([await app.text('/about.txt'), await app.status('/docs')]).toEqual(['about', 302]);
  });

  test('stays a 404 beside an advice for every error', async () => {
    @RestControllerAdvice
    class Advice {
      @ExceptionHandler(Error)
      any() {
        return ResponseEntity.status(500).build();
      }
    }
    expect(await (await start([mappedAt('/users'), Advice])).status('/nowhere')).toBe(404);
  });
});

test('an async valueOf is awaited in a list too, and its rejection fails that request alone', async () => {
  class User {
    static async valueOf(id: string) {
      if (id === '0') throw new Error('There is no such user');
      return `user ${id}`;
    }
  }
  const app = await start([echoing('@Args', [RequestParam('ids', [User as never])])]);
  expect([await app.status('/?ids=0,0'), await app.json('/?ids=7,8')]).toEqual([500, [['user 7', 'user 8']]]);
});

test('@SessionAttributes with types passes over an attribute that this process cannot read', async () => {
  const id = 'A'.repeat(32);
  const values = new Map([['attribute:coupon', JSON.stringify(['Instance', 'elsewhere.Coupon', {}])]]);
  const fields = { version: '1', created: '1', accessed: '1', timeout: '0', ...Object.fromEntries(values) };
  const lines = [
    { format: 'servletry-sessions', version: '1', sessions: 1 },
    { id, fields },
  ];
  const folder = folderWith({ sessions: lines.map((line) => JSON.stringify(line)).join('\n') });
  const Users = mappedAt('/');
  SessionAttributes({ types: [Date] })(Users);
  const app = await start([Users, servlet('/id', (req, resp) => resp.getWriter().print(req.getSession().getId()))], {
    session: { persistTo: `${folder}/sessions` },
  });
  const sent = { headers: { cookie: `JSESSIONID=${id}` } };
  expect([await app.text('/id', sent), await app.text('/', sent)]).toEqual([id, 'found']);
});

test('a compressed body is unpacked for a parameter, unless that takes bytes', async () => {
  const components = [
    echoing('@Args', [RequestBody(Object)], '/json'),
    echoing('@Args', [RequestBody(Uint8Array)], '/bytes', (bytes) => String(gunzipSync(bytes))),
  ];
  const { text } = await start(components);
  const sent = {
    method: 'POST',
    headers: { 'content-type': 'application/json', 'content-encoding': 'gzip' },
    body: gzipSync('{"a":1}'),
  };
  expect([await text('/json', sent), await text('/bytes', sent)]).toEqual(['[{"a":1}]', '{"a":1}']);
});
