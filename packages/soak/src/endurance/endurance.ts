import fc from 'fast-check';
import type { Holdings } from '../apps/protocol';
import { figure, reasonOf, type Findings, type Length, type Part } from '../plan';
import { makeCertificate } from '../support/certificate';
import { Client, inLanes, type Caller } from '../support/client';
import { eventually } from '../support/deadline';
import { Http2Client } from '../support/http2-client';
import { Instance } from '../support/instance';
import { HTTP1_VISITS } from './http1-visits';
import { HTTP2_VISITS } from './http2-visits';
import { KINDS, type Kind, type Visit } from './visits';

const LANES = 32;
const MIB = 2 ** 20;
/** Room for the compiler's own data, and for bounded caches that are fuller than before. */
const HEAP_ALLOWANCE = 3 * MIB;
const LIMITS = { headersTimeoutMs: 8000, idleTimeoutMs: 5000 };

type Tally = Map<Kind, number>;

/** Every visit once, so that even a short run has them all. Then each as often as its weight says, in a seeded order. */
function deck<C extends Caller>(visits: readonly Visit<C>[], seed: number): Visit<C>[] {
  const cards = visits.flatMap((visit) => Array<Visit<C>>(Math.ceil(visit.weight * 5)).fill(visit));
  const keys = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: cards.length });
  return [...visits, ...[...cards.keys()].sort((a, b) => keys[a]! - keys[b]!).map((index) => cards[index]!)];
}

async function play<C extends Caller>(
  client: C,
  cards: readonly Visit<C>[],
  requests: number,
  firstNumber: number,
): Promise<Tally> {
  const tally: Tally = new Map();
  let [played, total] = [0, 0];
  const playNext = async (): Promise<void> => {
    const visit = cards[played % cards.length]!;
    const n = firstNumber + played++;
    total += visit.requests;
    tally.set(visit.kind, (tally.get(visit.kind) ?? 0) + visit.requests);
    await visit.run(client, n).catch((error: unknown) => {
      throw new Error(`${visit.kind}, ${visit.name} (visit ${n}): ${reasonOf(error)}`);
    });
  };
  await inLanes(LANES, () => total < requests, playNext);
  return tally;
}

const COUNTED = {
  descriptors: 'Open descriptors',
  temporaryFiles: 'Temporary files',
  sessions: 'Sessions',
  requests: 'Request objects',
} as const;
const counted = Object.keys(COUNTED) as (keyof typeof COUNTED)[];

/** What the server holds once it has let go of all that it is going to. */
async function settle(server: Instance, client: Caller, start: Holdings): Promise<Holdings> {
  client.closeConnections();
  let now = start;
  await eventually(async () => {
    now = await server.ask('holdings');
    return counted.every((key) => now[key] <= start[key]);
  }, 1000);
  client.closeRawSockets();
  return now;
}

async function endure<C extends Caller>(
  server: Instance,
  client: C,
  cards: readonly Visit<C>[],
  { warmUp, requests }: Length,
): Promise<Findings> {
  const start = await server.ask('holdings');

  await server.explaining(play(client, cards, warmUp, 0));
  // Waiting for the stalled clients to time out once, at the end, is enough.
  client.closeRawSockets();
  const warm = await settle(server, client, start);
  const tally = await server.explaining(play(client, cards, requests, warmUp));
  const end = await settle(server, client, start);

  const faults = (await server.ask('complaints')).map((complaint) => `The server logged: ${complaint}`);
  for (const key of counted) {
    if (end[key] > start[key]) faults.push(`${COUNTED[key]} went from ${start[key]} to ${end[key]}`);
  }
  const growth = end.heapBytes - warm.heapBytes;
  if (growth > HEAP_ALLOWANCE) faults.push(`The heap grew by ${figure(growth / MIB, 1)} MiB`);
  const total = [...tally.values()].reduce((sum, count) => sum + count);
  const readings = [start, warm, end];
  const held = [
    ['Held by the server', 'At start', 'After warm-up', `After ${figure(total)} more requests`],
    ['Heap and buffers, MiB', ...readings.map(({ heapBytes }) => figure(heapBytes / MIB, 1))],
    ...counted.map((key) => [COUNTED[key], ...readings.map((reading) => figure(reading[key]))]),
  ];
  const mix = [['The mix', 'Requests'], ...KINDS.map((kind) => [kind, figure(tally.get(kind) ?? 0)])];
  return { tables: [held, mix], faults };
}

export const endurance: Part = async (plan, scope) => {
  const server = await Instance.start(scope, 'endurance', { webRoot: scope.webRoot(), limits: LIMITS });
  return endure(server, new Client(scope, server.port), deck(HTTP1_VISITS, plan.seed), plan.http1);
};

export const http2Endurance: Part = async (plan, scope) => {
  const tls = makeCertificate(scope.folder());
  // A connection outlives its streams, and the clients that misbehave leave it to the server to close.
  const limits = { ...LIMITS, keepAliveMs: 8000 };
  const server = await Instance.start(scope, 'endurance', { webRoot: scope.webRoot(), limits, tls, http2: true });
  return endure(server, new Http2Client(scope, server.port, tls.cert), deck(HTTP2_VISITS, plan.seed), plan.http2);
};
