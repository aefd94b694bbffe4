import { HttpServletRequestWrapper, Inject, PreDestroy, type HttpUpgradeHandler, type WebConnection } from 'servletry';
import { connect, filter, serve, servlet, until, type Handler } from '../support/serve';

const ASKING = { Connection: 'Upgrade', Upgrade: 'echo' };

class Echo implements HttpUpgradeHandler {
  init(connection: WebConnection) {
    connection.getInputStream().pipe(connection.getOutputStream());
  }
}

/** Asks for the protocol `echo`, and waits for the head of the answer. */
async function upgraded(handler: Handler, options = {}) {
  const wrapping = filter('/*', (req, resp, chain) => chain.doFilter(new HttpServletRequestWrapper(req), resp));
  const app = await serve({ components: [wrapping, servlet('/*', handler)], ...options });
  const client = await connect(app.port);
  client.socket.write('GET / HTTP/1.1\r\nHost: a\r\nConnection: Upgrade\r\nUpgrade: echo\r\n\r\n');
  await until(() => client.received().includes('\r\n\r\n'));
  const head = client.received().split('\r\n\r\n')[0]!;
  return { ...app, ...client, head, body: () => client.received().slice(head.length + 4) };
}

test('the handler gets the connection after a 101 that names the protocol', async () => {
  const { head, socket, body } = await upgraded((req) => void req.upgrade(Echo));
  const bytes = '\0\xffGET / HTTP/1.1\r\n\r\n'.repeat(50_000);

  socket.write(bytes, 'latin1');

  await until(() => body().length >= bytes.length);
  expect(body() === bytes).toBe(true);
  expect(head).toMatch(/^HTTP\/1.1 101 .*\r\nUpgrade: echo\r\nConnection: Upgrade\r\n/);
});

test('a client that closes its side still gets the answer to all that it sent', async () => {
  class Slow implements HttpUpgradeHandler {
    async init(connection: WebConnection) {
      for await (const bytes of connection.getInputStream()) {
        await new Promise((resolve) => setTimeout(resolve, 20));
        connection.getOutputStream().write(bytes);
      }
    }
  }
  const { socket, body, closed } = await upgraded((req) => void req.upgrade(Slow));

  socket.end('last words');
  await closed;

  expect(body()).toBe('last words');
});

test('a servlet may set the status and flush as Java code does, and a handler may use listeners', async () => {
  class Shouting implements HttpUpgradeHandler {
    @Inject('suffix') suffix!: string;
    prefix = '';
    init(connection: WebConnection) {
      const input = connection.getInputStream();
      input.setReadListener({
        onDataAvailable: () => {
          while (input.isReady()) connection.getOutputStream().print(this.prefix + input.read() + this.suffix);
          connection.close();
        },
        onAllDataRead() {},
      });
    }
  }
  const client = await upgraded(
    (req, resp) => {
      resp.setStatus(101);
      resp.setHeader('Upgrade', 'shout');
      resp.flushBuffer();
      req.upgrade(Shouting).prefix = '>';
    },
    { providers: [{ provide: 'suffix', useValue: '!' }] },
  );

  client.socket.write('a');
  await client.closed;

  expect([client.head, client.body()]).toEqual([expect.stringContaining('Upgrade: shout'), '>a!']);
});

test.each(['the client leaves', 'the application stops', 'init fails'])(
  'the handler is destroyed when %s',
  async (cause) => {
    const events: string[] = [];
    class Recording {
      init() {
        events.push('init');
        if (cause === 'init fails') throw new Error('broken');
      }
      async destroy() {
        events.push('destroy');
      }
      @PreDestroy() release() {
        events.push('released');
      }
    }
    const client = await upgraded((req) => void req.upgrade(Recording), { shutdownGraceMs: 600_000 });

    if (cause === 'the client leaves') client.socket.end();
    if (cause === 'the application stops') await client.app.stop();
    await client.closed;

    await until(() => events.length === 3);
    expect(events).toEqual(['init', 'destroy', 'released']);
    expect(client.logged('error')).toEqual(cause === 'init fails' ? ['Recording failed'] : []);
  },
);

test.each<[string, number, object, Handler]>([
  ['a request that asks for none', 400, {}, (req) => req.upgrade(Echo)],
  ['an error after it', 403, ASKING, (req, resp) => (req.upgrade(Echo), resp.sendError(403))],
  ['a second upgrade', 500, ASKING, (req) => (req.upgrade(Echo), req.upgrade(Echo))],
  ['a class that is no handler', 500, ASKING, (req) => req.upgrade(Date as never)],
  ['a 101 without a handler', 500, ASKING, (_req, resp) => resp.setStatus(101)],
])('%s gives %i', async (_case, status, headers, handler) => {
  const app = await serve({ components: [servlet('/*', handler)] });

  expect((await app.request('/', { headers: { ...headers } })).status).toBe(status);
});
