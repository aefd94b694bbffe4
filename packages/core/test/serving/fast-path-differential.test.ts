import { createServer } from 'node:http';
import net from 'node:net';
import { Duplex } from 'node:stream';
import fc from 'fast-check';
import { readPlainRequest } from '../../src/connector/fast/plain-request';
import { serve, servlet } from '../support/serve';
import { letArrive, parserOf, withoutDates } from './support/fast-path';

// For a longer run: FUZZ_SCALE=100 FUZZ_SEED=7 npx jest fast-path-differential
const SCALE = Number(process.env.FUZZ_SCALE ?? 1);
const runs = (count: number) => ({ seed: Number(process.env.FUZZ_SEED ?? 20_261_225), numRuns: count * SCALE });
jest.setTimeout(60_000 * SCALE);

const HEADER_BYTES = 400;
const SMUGGLED = 'GET /smuggled HTTP/1.1\r\nHost: a\r\n\r\n';
const LINES = [
  ...['Accept: */*', 'Cookie: a=1; b=2', 'X-Empty: ', 'X-Name: caf\xe9\t\xa0', 'X-Colon: a: b', 'Trailer: X-Sum'],
  ...['Connection: keep-alive', 'connection: Keep-Alive', 'Connection: close', `X-Long: ${'x'.repeat(300)}`],
];
const ODD_LINES = [
  ...['Host: b', 'Content-Length: 0', 'content-length: 3', 'Content-Length: 03', 'Content-Length: 3, 3'],
  ...['Transfer-Encoding: chunked', 'transfer-encoding: identity', 'Transfer-Encoding: ', 'Transfer_Encoding: chunked'],
  ...['Connection: close, keep-alive', 'Connection: upgrade', 'Proxy-Connection: close', 'Upgrade: h2c'],
  ...['Expect: 100-continue', 'Expect: more', ' folded', 'Content-Length : 3', 'Content-Length: +3'],
];
const PIECES = ['', '\r', '\n', '\r\n', '\r\n\r\n', ' ', '\t', ':', ',', '0', '9', '-', '#', '?', '%', '\0', '\v'];

const aRequest = fc
  .tuple(
    fc.constantFrom('GET', 'GET', 'POST', 'POST', 'PUT', 'DELETE', 'HEAD', 'PATCH', 'OPTIONS'),
    fc.constantFrom('/', '/a/b?c=d&e', '/%41;x=1', '//a'),
    fc.array(
      fc.oneof(
        { weight: 12, arbitrary: fc.constantFrom(...LINES) },
        { weight: 1, arbitrary: fc.constantFrom(...ODD_LINES) },
      ),
      { maxLength: 4 },
    ),
    fc.constantFrom(null, null, '', 'a=1', '0\r\n\r\n', SMUGGLED),
  )
  .map(([method, target, lines, body]) => {
    const length = body === null ? [] : [`Content-Length: ${body.length}`];
    return [`${method} ${target} HTTP/1.1`, 'Host: a', ...lines, ...length, '', body ?? ''].join('\r\n');
  });
const aPosition = fc.noBias(fc.nat(9999));
const aByte = fc.nat(255).map((code) => String.fromCharCode(code));
const anEdit = fc.tuple(aPosition, fc.nat(2), fc.oneof(fc.constantFrom(...PIECES), aByte));
const aMutant = fc.tuple(aRequest, fc.array(anEdit, { maxLength: 2 })).map(([request, edits]) =>
  edits.reduce((text, [position, removed, added]) => {
    const at = position % (text.length + 1);
    return text.slice(0, at) + added + text.slice(at + removed);
  }, request),
);

describe('whatever the fast path takes, llhttp reads the same way', () => {
  const server = createServer({ maxHeaderSize: HEADER_BYTES });

  /** What llhttp makes of the bytes. A request follows them, to show where it thinks that they end. */
  async function readByLlhttp(input: Buffer) {
    const read: unknown[] = [];
    const socket = new Duplex({ read() {}, write: (_chunk, _encoding, done) => done() });
    server.removeAllListeners('request').removeAllListeners('clientError');
    server.on('clientError', (error: NodeJS.ErrnoException) => read.push(error.code));
    server.on('request', (request, { shouldKeepAlive: keepsAlive }) => {
      const seen = {
        method: request.method,
        target: request.url,
        rawHeaders: request.rawHeaders,
        keepsAlive,
        body: '',
      };
      request.on('data', (chunk) => (seen.body += chunk.toString('latin1'))).on('error', () => {});
      read.push(seen);
    });
    server.emit('connection', socket);
    socket.push(Buffer.concat([input, Buffer.from('GET /next HTTP/1.1\r\nHost: a\r\n\r\n')]));
    await new Promise(setImmediate);
    socket.destroy();
    return read;
  }

  /** True if the fast path took it. */
  async function compare(text: string) {
    const input = Buffer.from(text, 'latin1');
    const taken = readPlainRequest(input, HEADER_BYTES);
    if (taken === null || typeof taken === 'number') return false;
    const [first, ...rest] = await readByLlhttp(input);
    const next = { method: 'GET', target: '/next', rawHeaders: ['Host', 'a'], keepsAlive: true, body: '' };
    const ours = [{ ...taken, body: taken.body.toString('latin1') }, taken.keepsAlive ? next : 'HPE_CLOSED_CONNECTION'];
    expect([text, first, ...rest]).toEqual([text, ...ours]);
    return true;
  }

  test('with any byte in any place', async () => {
    const request = 'POST /a?b HTTP/1.1\r\nHost: a\r\nConnection: close\r\nX: yz\r\nContent-Length: 1\r\n\r\nb';
    let taken = 0;
    for (let at = 0; at < request.length; at++) {
      for (let code = 0; code < 256; code++) {
        for (const removed of [0, 1]) {
          taken += Number(
            await compare(request.slice(0, at) + String.fromCharCode(code) + request.slice(at + removed)),
          );
        }
      }
    }
    expect(taken).toBeGreaterThan(4000);
  });

  test('with a head of any size around the limit', async () => {
    const taken: boolean[] = [];
    for (let size = 350; size < 420; size++) {
      taken.push(await compare(`GET / HTTP/1.1\r\nHost: ${'a'.repeat(size)}\r\n\r\n`));
    }
    expect([taken[0], taken.at(-1)]).toEqual([true, false]);
  });

  test('with mutated requests', async () => {
    const { seed, numRuns } = runs(8000);
    let taken = 0;
    await fc.assert(
      fc.asyncProperty(aMutant, async (text) => void (taken += Number(await compare(text)))),
      { seed, numRuns },
    );
    expect(taken).toBeGreaterThan(numRuns / 5);
  });
});

test('mutated requests, split anywhere, reach a servlet and are answered as they are without the fast path', async () => {
  async function site(fastPath: boolean) {
    const parsers: string[] = [];
    const echo = servlet({ urlPatterns: '/*', loadOnStartup: 1 }, async (req, resp) => {
      parsers.push(parserOf(req));
      const headers = req.getHeaderNames().map((name) => [name, req.getHeaders(name)]);
      const body = (await req.bytes()).toString('latin1');
      resp
        .getWriter()
        .print(JSON.stringify([req.getMethod(), req.getRequestURI(), req.getQueryString(), headers, body]));
    });
    const { port } = await serve({
      components: [echo],
      fastPath,
      logger: false,
      limits: { headerBytes: HEADER_BYTES },
    });
    const converse = async (pieces: string[]) => {
      const socket = net.connect({ port, host: '127.0.0.1', noDelay: true, allowHalfOpen: true });
      let answers = '';
      socket.on('data', (chunk) => (answers += chunk.toString('latin1'))).on('error', () => {});
      const closed = new Promise((resolve) => socket.on('close', resolve));
      await new Promise((resolve) => socket.on('connect', resolve));
      for (const piece of pieces) {
        await letArrive();
        socket.write(piece, 'latin1');
      }
      await letArrive();
      socket.end();
      await closed;
      // Whether garbage looks like an unknown method depends on the chunk in which llhttp meets it.
      const text = withoutDates(answers).replace(/HTTP\/1\.1 (400|501) [\w ]+\r\nConnection: close[^]*/, 'unreadable');
      // A request that was refused before its body broke off may be refused a second time.
      return text.replace(/(?<=<\/html>\n)unreadable$/, '');
    };
    return { converse, parsers };
  }
  const [fast, slow] = [await site(true), await site(false)];
  const aSplit = fc.tuple(aMutant, fc.option(aPosition, { freq: 2 })).map(([text, position]) => {
    const at = position === null ? 0 : text.length - (position % (position % 2 ? 8 : text.length));
    return [text.slice(0, at), text.slice(at)].filter(Boolean);
  });
  const { seed, numRuns } = runs(600);
  await fc.assert(
    fc.asyncProperty(fc.array(aSplit, { minLength: 1, maxLength: 3 }), async (requests) => {
      expect(await fast.converse(requests.flat())).toBe(await slow.converse(requests.flat()));
    }),
    { seed, numRuns },
  );
  const share = (parser: string) => fast.parsers.filter((name) => name === parser).length / numRuns;
  expect(Math.min(share('fast'), share('node'))).toBeGreaterThan(0.1);
  expect(slow.parsers).not.toContain('fast');
});
