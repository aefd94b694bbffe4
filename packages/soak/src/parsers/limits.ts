import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { figure, reasonOf, type Part } from '../plan';
import {
  Client,
  expectReply,
  FORM,
  inLanes,
  JSON_BODY,
  multipart,
  MULTIPART,
  sessionCookie,
  wire,
  type Call,
  type Reply,
} from '../support/client';
import { within } from '../support/deadline';
import { HEAP_MIB, Instance } from '../support/instance';
import type { Scope } from '../support/scope';

const MIB = 2 ** 20;
const DEFAULT_SESSIONS = 200_000;
/** A refusal's CPU time, with loading and compiling the code that it is the first to run. */
const QUICK_MS = 1000;
const SHORT_TIMEOUTS = { headersTimeoutMs: 500, idleTimeoutMs: 500, keepAliveMs: 500 };

interface Target {
  readonly server: Instance;
  readonly client: Client;
}

/** `provoke` throws unless it is refused as `answer` says. */
type Excess = readonly [limit: string, input: string, answer: string, provoke: (target: Target) => Promise<unknown>];

function refused(limit: string, input: string, status: number, send: (client: Client) => Promise<Reply>): Excess {
  return [
    limit,
    input,
    String(status),
    async ({ client }) => expectReply(await send(client), status, `limits.${limit}`),
  ];
}

const whole = (call: Call) => (client: Client) => client.send(call);

/** Sends a body of no declared length, twice as large as the heap, until the answer comes. */
function flood(call: Call, start: string, repeated: string): (client: Client) => Promise<Reply> {
  const chunk = Buffer.alloc(MIB / 16, repeated);
  return (client) => {
    const request = client.open({ ...call, method: 'POST' });
    const body = Readable.from([start, ...Array<Buffer>(2 * HEAP_MIB * 16).fill(chunk)]);
    body.pipe(request);
    return client.replyTo(request).finally(() => request.destroy());
  };
}

const FIELD_HEAD = multipart([['name="a"', '']]).replace(/\r\n--edge--\r\n$/, '');

const SIZES: Excess[] = [
  refused('headerBytes', 'A header of 1 MiB', 431, whole({ path: '/read', headers: { Cookie: 'a'.repeat(MIB) } })),
  refused('headerBytes', 'A path of 1 MiB', 431, whole({ path: '/a'.repeat(MIB / 2) })),
  refused('bodyBytes', 'A flood to a form', 413, flood({ path: '/read', headers: FORM }, 'a=', 'a')),
  ...['text', 'bytes', 'json'].map((method) =>
    refused('bodyBytes', `A flood to \`${method}()\``, 413, flood({ path: `/${method}` }, '"', 'a')),
  ),
  refused('bodyBytes', 'A flood to one line of a reader', 413, flood({ path: '/lines' }, 'a', 'a')),
  refused('bodyBytes', 'A flood to a controller', 413, flood({ path: '/orders/json', headers: JSON_BODY }, '"', 'a')),
  refused(
    'bodyBytes',
    'A flood to a multipart field',
    413,
    flood({ path: '/upload', headers: MULTIPART }, FIELD_HEAD, 'a'),
  ),
  refused('parameters', 'A million parameters', 400, whole({ path: '/read', headers: FORM, body: 'a&'.repeat(1e6) })),
  refused(
    'parts',
    '100,000 parts',
    413,
    whole({ path: '/upload', headers: MULTIPART, body: multipart(Array(1e5).fill(['name="a"', ''])) }),
  ),
  refused(
    'uploadBytes',
    'A declared length of 5 GiB',
    413,
    flood({ path: '/upload', headers: { ...MULTIPART, 'Content-Length': 5 * 2 ** 30 } }, FIELD_HEAD, 'a'),
  ),
  refused('nesting', 'JSON a million deep', 400, whole({ path: '/json', body: '['.repeat(1e6) + ']'.repeat(1e6) })),
  refused(
    'nesting',
    'A form path a million deep',
    400,
    whole({ path: '/orders/form', headers: FORM, body: 'a.'.repeat(1e6) }),
  ),
  [
    'nesting',
    'A web.xml a million deep',
    'No start',
    async ({ server }) => {
      const content = Buffer.from(`<web-app>${'<a>'.repeat(1e6)}${'</a>'.repeat(1e6)}</web-app>`);
      const outcome = JSON.stringify(await server.ask('tryStart', { kind: 'webXml', content }));
      if (!outcome.includes('DESCRIPTOR_TOO_DEEP')) throw new Error(`The outcome was ${outcome.slice(0, 500)}`);
    },
  ],
  [
    'dispatchDepth',
    'A servlet that forwards to itself',
    '500',
    async ({ server, client }) => {
      expectReply(await client.send({ path: '/loop' }), 500);
      const log = (await server.ask('complaints')).join();
      if (!log.includes('limits.dispatchDepth') || !log.includes('/loop')) throw new Error(`The log has only: ${log}`);
    },
  ],
];

function closed(limit: string, input: string, bytes: Uint8Array, answer = ''): Excess {
  const provoke = async ({ client }: Target): Promise<void> => {
    const socket = client.raw();
    socket.write(bytes);
    const got = await within('the server to close the connection', text(socket));
    if (!got.includes(answer)) throw new Error(`The answer lacks "${answer}": ${got}`);
  };
  return [limit, input, 'Closed', provoke];
}

const TIMEOUTS: Excess[] = [
  closed('headersTimeoutMs', 'Half of the headers', wire({ path: '/read' }).subarray(0, 30), 'limits.headersTimeoutMs'),
  closed('idleTimeoutMs', 'Half of a body', wire({ path: '/text', body: 'ab' }).subarray(0, -1)),
  closed('keepAliveMs', 'No second request', wire({ path: '/read' }), 'HTTP/1.1 '),
];

/** Fills memory with sessions whose clients have come back, so that none can be evicted. */
async function fillSessions(client: Client, count: number): Promise<void> {
  let made = 0;
  await inLanes(
    32,
    () => made++ < count,
    async () => {
      const Cookie = sessionCookie(expectReply(await client.send({ path: '/session' }), 200));
      expectReply(await client.send({ path: '/session', headers: { Cookie } }), 200, '1');
    },
  );
}

async function start(scope: Scope, limits: object): Promise<Target> {
  const server = await Instance.start(scope, 'parsers', { limits });
  return { server, client: new Client(scope, server.port) };
}

export const limits: Part = async ({ sessionLimit }, scope) => {
  const rows = [['Limit', 'Input', 'Answer', 'CPU time, ms']];
  const faults: string[] = [];
  const check = async (target: Target, [limit, input, answer, provoke]: Excess): Promise<void> => {
    try {
      const cpu = await target.server.explaining(target.server.cpuFor(() => provoke(target)));
      rows.push([`\`${limit}\``, input, answer, figure(Math.ceil(cpu))]);
      if (cpu > QUICK_MS) throw new Error(`The refusal took ${figure(cpu)} ms of CPU time`);
    } catch (error) {
      faults.push(`limits.${limit}. ${input}: ${reasonOf(error)}`);
    }
  };

  const standard = await start(scope, { sessions: sessionLimit });
  for (const excess of SIZES) if (standard.server.death === null) await check(standard, excess);
  if (standard.server.death !== null) return { tables: [rows], faults };
  const sessions = sessionLimit ?? DEFAULT_SESSIONS;
  await standard.server.explaining(fillSessions(standard.client, sessions));
  await check(
    standard,
    refused('sessions', `One more after ${figure(sessions)} in use`, 503, whole({ path: '/session' })),
  );

  const impatient = await start(scope, SHORT_TIMEOUTS);
  for (const excess of TIMEOUTS) await check(impatient, excess);
  return { tables: [rows], faults };
};
