import fc from 'fast-check';
import type { Holdings } from '../apps/protocol';
import { figure, reasonOf, type Part } from '../plan';
import { Client, inLanes } from '../support/client';
import { eventually } from '../support/deadline';
import { Instance } from '../support/instance';
import { KINDS, VISITS, type Kind, type Visit } from './visits';

const LANES = 32;
const MIB = 2 ** 20;
/** Room for the compiler's own data, and for bounded caches that are fuller than before. */
const HEAP_ALLOWANCE = 2 * MIB;
const LIMITS = { headersTimeoutMs: 8000, idleTimeoutMs: 5000 };

type Tally = Map<Kind, number>;

/** The visits in a seeded order, each as often as its weight says and at least once. */
function deck(seed: number): Visit[] {
  const cards = VISITS.flatMap((visit) => Array<Visit>(Math.ceil(visit.weight * 5)).fill(visit));
  const keys = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: cards.length });
  return [...cards.keys()].sort((a, b) => keys[a]! - keys[b]!).map((index) => cards[index]!);
}

async function play(client: Client, cards: readonly Visit[], requests: number, firstNumber: number): Promise<Tally> {
  const tally: Tally = new Map();
  let [played, total] = [0, 0];
  const playNext = async (): Promise<void> => {
    // Every visit comes first, so that even a short run has them all.
    const visit = VISITS[played] ?? cards[played % cards.length]!;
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
async function settle(server: Instance, client: Client, start: Holdings): Promise<Holdings> {
  client.closeConnections();
  let now = start;
  await eventually(async () => {
    now = await server.ask('holdings');
    return counted.every((key) => now[key] <= start[key]);
  }, 1000);
  client.closeRawSockets();
  return now;
}

export const endurance: Part = async (plan, scope) => {
  const server = await Instance.start(scope, 'endurance', { webRoot: scope.webRoot(), limits: LIMITS });
  const client = new Client(scope, server.port);
  const cards = deck(plan.seed);
  const start = await server.ask('holdings');

  await server.explaining(play(client, cards, plan.warmUpRequests, 0));
  const warm = await settle(server, client, start);
  const tally = await server.explaining(play(client, cards, plan.requests, plan.warmUpRequests));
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
};
