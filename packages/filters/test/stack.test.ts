import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import http from 'node:http';
import { join } from 'node:path';
import { crc32, deflateRawSync, deflateSync } from 'node:zlib';
import cors from 'cors';
import fc from 'fast-check';
import helmet from 'helmet';
import iconv from 'iconv-lite';
import type { Filter, HttpServletRequest, HttpServletResponse } from 'servletry';
import * as stock from 'servletry/filters';
import { decoded, defer, folderWith, serveWith, temporaryFiles, until, type Handler } from './support/http';

const rewrite = (text: string) => text.replaceAll('a', '[a]');

const BODY_FILTERS: Record<string, () => Filter> = {
  length: () => new stock.ContentLengthFilter({ spillThreshold: 10_000 }),
  etag: () => new stock.EtagFilter({ spillThreshold: 10_000 }),
  compression: () => new stock.CompressionFilter({ minSize: 64 }),
  transform: () => new stock.TransformFilter({ transform: rewrite, spillThreshold: 10_000 }),
};

const OTHER_FILTERS: Record<string, () => Filter> = {
  log: () => new stock.AccessLogFilter({ write() {} }),
  encoding: () => new stock.CharacterEncodingFilter(),
  cors: () => new stock.CorsFilter(),
  csrf: () => new stock.CsrfFilter(),
  method: () => new stock.HiddenHttpMethodFilter(),
  headers: () => new stock.SecurityHeadersFilter(),
  helmet: () => stock.fromMiddleware(helmet()),
  'cors middleware': () => stock.fromMiddleware(cors()),
};

function orders(names: string[]): string[][] {
  if (names.length === 0) return [[]];
  return names.flatMap((first) => orders(names.filter((name) => name !== first)).map((rest) => [first, ...rest]));
}

/** The same items, in an order that the seed decides. */
function shuffled<T>(items: T[], seed: number): T[] {
  return fc.sample(fc.shuffledSubarray(items, { minLength: items.length }), { seed, numRuns: 1 })[0]!;
}

const noise = (size: number, seed: number) => createHash('shake128', { outputLength: size }).update(`${seed}`).digest();

const ALPHABETS = { 'UTF-8': 'aé€😀 ', 'ISO-8859-1': 'aéñ <', 'UTF-16BE': 'a漢😀 é', Shift_JIS: 'a日本語 ' };

const scenarios = fc.record({
  type: fc.constantFrom('text/html', 'text/plain', 'image/png'),
  charset: fc.constantFrom(...(Object.keys(ALPHABETS) as (keyof typeof ALPHABETS)[])),
  size: fc.constantFrom(0, 1, 63, 3000, 8192, 8193, 70_000),
  seed: fc.nat(1000),
  pieces: fc.integer({ min: 1, max: 5 }),
  flushes: fc.boolean(),
  closes: fc.boolean(),
  declaresLength: fc.boolean(),
  usesWriter: fc.boolean(),
  way: fc.constantFrom('direct', 'forward', 'include', 'reset', 'async', 'dispatch', 'file', 'range', 'throw', 'error'),
  coding: fc.constantFrom('gzip', 'br', 'identity'),
});
type Scenario = typeof scenarios extends fc.Arbitrary<infer T> ? T : never;

/** A scenario's body: as the servlet has it, and as the client should. */
function contentOf({ type, charset, size, seed }: Scenario, transforms: boolean) {
  const bytes = noise(size, seed);
  if (type === 'image/png') return { text: null, bytes, expected: bytes };
  const letters = [...ALPHABETS[charset]];
  const text = Array.from(bytes, (byte) => letters[byte % letters.length]).join('');
  const expected = transforms && type === 'text/html' ? rewrite(text) : text;
  return { text, bytes: iconv.encode(text, charset), expected: iconv.encode(expected, charset) };
}

async function startStack(filters: Filter[]) {
  const webRoot = folderWith();
  let scenario: Scenario;
  let content: ReturnType<typeof contentOf>;

  const setType = (resp: HttpServletResponse) =>
    resp.setContentType(content.text === null ? scenario.type : `${scenario.type};charset=${scenario.charset}`);
  const write = (_req: HttpServletRequest, resp: HttpServletResponse) => {
    const { pieces, usesWriter, flushes, closes, declaresLength, way } = scenario;
    setType(resp);
    if (declaresLength && way !== 'throw') resp.setContentLength(content.bytes.length);
    const whole = (usesWriter ? content.text : null) ?? content.bytes;
    const out: any = typeof whole === 'string' ? resp.getWriter() : resp.getOutputStream();
    const step = Math.ceil(whole.length / pieces);
    for (let piece = 0; piece < pieces; piece++) {
      out.write(whole.slice(piece * step, (piece + 1) * step));
      if (flushes) out.flush();
    }
    if (closes && way !== 'throw') out.close();
  };
  const dispatcher = (req: HttpServletRequest, path = '/write') => req.getRequestDispatcher(path)!;
  const file: Handler = (req, resp) => (setType(resp), dispatcher(req, '/file').forward(req, resp));
  const ways: Record<Scenario['way'], Handler> = {
    direct: write,
    forward: (req, resp) => dispatcher(req).forward(req, resp),
    include: (req, resp) => (setType(resp), dispatcher(req).include(req, resp)),
    reset: (req, resp) => (resp.getWriter().print('draft'), resp.setContentLength(99), resp.reset(), write(req, resp)),
    async(req) {
      const context = req.startAsync();
      setImmediate(() => (write(req, context.getResponse()), context.complete()));
    },
    dispatch: (req) => req.startAsync().dispatch('/write'),
    file,
    range: file,
    throw: (req, resp) => (write(req, resp), Promise.reject(new Error('broken'))),
    error: (_req, resp) => (resp.getOutputStream().print('draft'), resp.sendError(409)),
  };
  const server = await serveWith(
    filters,
    {
      '/start': (req, resp) => ways[scenario.way](req, resp),
      '/write': write,
      '/sorry': (_req, resp) => (resp.setContentType('text/plain;charset=UTF-8'), resp.getWriter().print('sorry')),
      '/next': (req, resp) => resp.getWriter().print(req.getServletConnection().getConnectionId()),
    },
    { webRoot, errorPages: [{ location: '/sorry' }] },
  );
  const play = (next: Scenario, transforms: boolean) => {
    content = contentOf((scenario = next), transforms);
    if (ways[next.way] === file) writeFileSync(join(webRoot, 'file'), content.bytes);
    return content;
  };
  return { ...server, play };
}

const names = Object.keys(BODY_FILTERS);
const everyName = [...names, ...Object.keys(OTHER_FILTERS)];

// Twelve filters have 479 million orders. These stacks hold every order of the four that touch the body, each among
// the others in a random order, and between them every order of any three filters.
const stacks = [...orders(names), ...names.map((name) => [name])].map((order, index) => {
  const rest = [...order];
  return shuffled([...order, ...Object.keys(OTHER_FILTERS)], index).map((name) =>
    name in BODY_FILTERS ? rest.shift()! : name,
  );
});
for (const trio of orderedTrios(everyName)) {
  const holds = (stack: string[]) => stack.filter((name) => trio.includes(name)).join() === trio.join();
  if (stacks.some(holds)) continue;
  const rest = [...trio];
  stacks.push(shuffled(everyName, stacks.length).map((name) => (trio.includes(name) ? rest.shift()! : name)));
}

function orderedTrios(items: string[]): string[][] {
  const all = items.flatMap((a) => items.flatMap((b) => items.map((c) => [a, b, c])));
  return all.filter((trio) => new Set(trio).size === 3);
}

const titled = stacks.map((stack, index) => [stack.join(' > '), index] as const);

test.each(titled)('any response survives %s', async (order, index) => {
  const stack = stacks[index]!;
  const filters = stack.map((name) => (BODY_FILTERS[name] ?? OTHER_FILTERS[name]!)());
  const { app, request, play, logs } = await startStack(filters);
  const agent = new http.Agent({ keepAlive: true, maxSockets: 1 });
  defer(() => agent.destroy());

  const property = fc.asyncProperty(scenarios, async (scenario) => {
    const { way, coding } = scenario;
    const { bytes, expected } = play(scenario, order.includes('transform'));
    const ask = (method: string, headers = {}) =>
      request('/start', {
        method,
        agent,
        headers: { 'accept-encoding': coding, origin: 'https://a.test', ...headers },
      });
    const connection = (await request('/next', { agent })).text;
    logs.length = 0;

    const got = await ask('GET', way === 'range' && bytes.length > 1 ? { range: 'bytes=1-' } : {});
    // A failure after commit must not look like success.
    if (way === 'throw' && got.status === 200) return expect(got.complete).toBe(false);
    const failure = { throw: 500, error: 409 }[way as string];
    const isPartial =
      way === 'range' && bytes.length > 1 && !(order.includes('transform') && scenario.type === 'text/html');
    expect([got.status, got.complete]).toEqual([failure ?? (isPartial ? 206 : 200), true]);
    expect(decoded(got).equals(failure ? Buffer.from('sorry') : isPartial ? bytes.subarray(1) : expected)).toBe(true);
    const length = got.headers['content-length'];
    if (length !== undefined || stack.find((name) => name in BODY_FILTERS) === 'length')
      expect(length).toBe(String(got.bytes.length));
    // CorsFilter leaves the job to middleware before it, whose headers a reset takes away.
    const isLost = way === 'reset' && stack.indexOf('cors middleware') < stack.indexOf('cors');
    expect(got.headers['access-control-allow-origin']).toBe(isLost ? undefined : '*');
    expect(got.headers['x-content-type-options']).toBe('nosniff');
    expect(got.headers.vary?.match(/accept-encoding/gi)?.length).toBe(order.includes('compression') ? 1 : undefined);

    if (got.status === 200) {
      const { etag, vary } = got.headers;
      const isWorthIt = coding !== 'identity' && scenario.type !== 'image/png' && bytes.length >= 64;
      if (order.includes('compression') && isWorthIt) expect(got.headers['content-encoding']).toBe(coding);
      if (order.includes('etag')) expect(etag).toMatch(/^".+"$/);
      const { headers } = await ask('HEAD');
      expect([headers.etag, headers['content-encoding']]).toEqual([etag, got.headers['content-encoding']]);
      if (headers['content-length'] !== undefined) expect(headers['content-length']).toBe(String(got.bytes.length));
      for (const method of etag ? ['GET', 'HEAD'] : []) {
        expect(await ask(method, { 'if-none-match': etag })).toMatchObject({
          status: 304,
          text: '',
          headers: { etag, ...(vary && { vary }) },
        });
      }
      const date = got.headers['last-modified'];
      if (date) {
        const { status, headers } = await ask('GET', { 'if-modified-since': date });
        expect([status, headers.etag]).toEqual([304, etag]);
      }
    }
    expect((await request('/next', { agent })).text).toBe(connection);
    if (way !== 'throw') expect(logs.filter(({ level }) => level === 'error')).toEqual([]);
  });
  await fc.assert(property, { seed: index, numRuns: Number(process.env.STACK_RUNS ?? 15), endOnFailure: true });
  await until(() => temporaryFiles(app).length === 0);
});

const littleEndian = (...fields: [bytes: number, value: number][]) =>
  Buffer.concat(
    fields.map(([size, value]) => Buffer.from(value.toString(16).padStart(size * 2, '0'), 'hex').reverse()),
  );
const bigEndian = (value: number) => littleEndian([4, value]).reverse();

function png(side: number) {
  const chunk = (type: string, data: Buffer) => {
    const tagged = Buffer.concat([Buffer.from(type), data]);
    return Buffer.concat([bigEndian(data.length), tagged, bigEndian(crc32(tagged))]);
  };
  const rows = Array.from({ length: side }, (_, row) => Buffer.concat([Buffer.of(0), noise(side, row)]));
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', Buffer.concat([bigEndian(side), bigEndian(side), Buffer.of(8, 0, 0, 0, 0)])),
    chunk('IDAT', deflateSync(Buffer.concat(rows))),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

function zip(content: Buffer) {
  const [name, packed] = [Buffer.from('a'), deflateRawSync(content)];
  const entry = littleEndian(
    [2, 20],
    [2, 0],
    [2, 8],
    [4, 0],
    [4, crc32(content)],
    [4, packed.length],
    [4, content.length],
    [2, 1],
    [2, 0],
  );
  const local = Buffer.concat([Buffer.from('PK\x03\x04'), entry, name, packed]);
  const central = Buffer.concat([Buffer.from('PK\x01\x02\x14\x00'), entry, Buffer.alloc(14), name]);
  const end = littleEndian([4, 0], [2, 1], [2, 1], [4, central.length], [4, local.length], [2, 0]);
  return Buffer.concat([local, central, Buffer.from('PK\x05\x06'), end]);
}

test('a PNG and a ZIP come through the whole stack byte for byte', async () => {
  const files: Record<string, Buffer> = { 'a.png': png(400), 'a.zip': zip(noise(300_000, 0)) };
  const written: Handler = (req, resp) => {
    resp.setContentType(req.getServletContext().getMimeType(req.getPathInfo()!));
    resp.getOutputStream().write(files[req.getPathInfo()!.slice(1)]!);
  };
  const filters = Object.values({ ...OTHER_FILTERS, ...BODY_FILTERS }).map((make) => make());
  const { url } = await serveWith(filters, { '/written/*': written }, { webRoot: folderWith(files) });
  for (const [name, bytes] of Object.entries(files)) {
    for (const path of [name, `written/${name}`]) {
      const response = await fetch(new URL(path, url), { headers: { connection: 'close' } });
      expect(response.headers.get('content-length')).toBe(String(bytes.length));
      expect(Buffer.from(await response.arrayBuffer()).equals(bytes)).toBe(true);
    }
  }
});
