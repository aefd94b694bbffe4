import { createHash } from 'node:crypto';
import { Readable } from 'node:stream';
import { HttpServletRequestWrapper, ServletInputStream } from 'servletry';
import { CompressionFilter } from 'servletry/filters';
import { connect, serve, servlet, until, type Handler } from '../support/serve';

const serving = (handler: Handler, options = {}) =>
  serve({ components: [servlet({ urlPatterns: '/', asyncSupported: true }, handler)], ...options });
const digest = (bytes: Uint8Array) => createHash('sha1').update(bytes).digest('hex');
const BODY = Buffer.from(Array.from({ length: 1_000_000 }, (_, index) => index % 251));

const hashing: Handler = (req, resp) => {
  const context = req.startAsync();
  const input = ServletInputStream.of(req);
  const [hash, bytes] = [createHash('sha1'), new Uint8Array(1000)];
  input.setReadListener({
    onDataAvailable() {
      for (let count; input.isReady() && (count = input.read(bytes)) !== -1;) hash.update(bytes.subarray(0, count));
    },
    onAllDataRead() {
      resp.getWriter().print(`${hash.digest('hex')} ${input.isFinished()} ${input.read(bytes)}`);
      context.complete();
    },
  });
};

test.each([BODY, Buffer.alloc(0)])('a ReadListener gets every byte, and then the end (%#)', async (body) => {
  const { request } = await serving(hashing);
  expect((await request('/', { method: 'POST', body })).text).toBe(`${digest(body)} true -1`);
});

test("a ReadListener works on a wrapper's plain Readable", async () => {
  class Replaced extends HttpServletRequestWrapper {
    override getInputStream = () => Readable.from([BODY.subarray(0, 5), BODY.subarray(5)]);
  }
  const { request } = await serving((req, resp) => hashing(new Replaced(req), resp));
  expect((await request('/')).text).toBe(`${digest(BODY)} true -1`);
});

test('onError hears of a client that leaves, and of an error of the listener', async () => {
  const events: string[] = [];
  const { port, request } = await serving((req) => {
    req.startAsync();
    const input = ServletInputStream.of(req);
    input.setReadListener({
      onDataAvailable() {
        if (String(input.read()) === 'bad') throw new RangeError('no good');
        events.push('data');
      },
      onAllDataRead: () => void events.push('end'),
      onError: (error) => void events.push((error as Error).name),
    });
  });
  expect((await request('/', { method: 'POST', body: 'bad' })).status).toBe(500);
  const { socket } = await connect(port);
  socket.write('POST / HTTP/1.1\r\nHost: a\r\nContent-Length: 9\r\n\r\nsome');
  await until(() => events.length === 2);
  socket.destroy();
  await until(() => events.length === 3);
  expect(events).toEqual(['RangeError', 'data', 'ClientAbortException']);
});

test('a listener needs startAsync, and a stream takes one only', async () => {
  const { request } = await serving((req, resp) => {
    const [input, out] = [ServletInputStream.of(req), resp.getOutputStream()];
    const listen = [
      () => input.setReadListener({ onDataAvailable() {}, onAllDataRead() {} }),
      () => out.setWriteListener({ onWritePossible() {} }),
    ];
    for (const call of listen) expect(call).toThrow('Call startAsync()');
    const context = req.startAsync();
    for (const call of listen) call();
    for (const call of listen) expect(call).toThrow('has a listener already');
    context.complete();
  });
  expect((await request('/')).status).toBe(200);
});

test('readLine, readNBytes and readAllBytes wait for their bytes', async () => {
  const { request } = await serving(async (req, resp) => {
    const [input, line] = [ServletInputStream.of(req), Buffer.alloc(20)];
    const length = await input.readLine(line, 2);
    const pieces = [line.subarray(2, 2 + length), await input.readNBytes(BODY.length), await input.readAllBytes()];
    resp.getWriter().print([...pieces.map(digest), await input.readLine(line)]);
  });
  const pieces = [Buffer.from('first\n'), BODY, Buffer.from('rest')];
  expect((await request('/', { method: 'POST', body: Buffer.concat(pieces) })).text).toBe(
    String([...pieces.map(digest), -1]),
  );
});

test.each([[[]], [[new CompressionFilter()]]])(
  'a WriteListener writes at the pace of the client (%#)',
  async (filters) => {
    let calls = 0;
    const writing: Handler = (req, resp) => {
      const [context, out] = [req.startAsync(), resp.getOutputStream()];
      let left = 20;
      out.setWriteListener({
        onWritePossible() {
          for (calls++; out.isReady(); out.write(BODY)) if (left-- === 0) return context.complete();
        },
      });
    };
    const { request } = await serving(writing, { filters });
    const { bytes } = await request('/', { headers: { 'accept-encoding': 'gzip' } });
    expect([bytes.length, calls > 1]).toEqual([20 * BODY.length, true]);
  },
);

test('a WriteListener hears that the client has left', async () => {
  let failure: unknown;
  const { port } = await serving((req, resp) => {
    req.startAsync();
    const out = resp.getOutputStream();
    out.setWriteListener({
      onWritePossible() {
        while (out.isReady()) out.write(BODY);
      },
      onError: (error) => void (failure = error),
    });
  });
  const { socket, received } = await connect(port);
  socket.write('GET / HTTP/1.1\r\nHost: a\r\n\r\n');
  await until(received);
  socket.destroy();
  await until(() => failure);
  expect(failure).toMatchObject({ name: 'ClientAbortException' });
});
