import { setTimeout as sleep } from 'node:timers/promises';
import { Server, type Launch } from './servers';
import { apply, type Load } from './wrk';

/** In the server's CPU time, so that a busy machine makes the warm-up longer and not weaker. */
const WARM_UP_SECONDS = 3;
/** The JVM compiles on the core that it serves on, so it takes long to reach its speed. */
const TOMCAT_WARM_UP_SECONDS = 40;
/** Turns are short, so that all servers meet the same disturbances. */
const TURN_MS = 200;

export interface Timing {
  readonly rounds: number;
  readonly seconds: number;
}

export interface Runner {
  readonly launch: Launch;
  prepare(url: string): Promise<Load>;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

/** The machine's speed drifts, so only figures from the same round are compared. */
export function medianRatio(values: readonly number[], baseline: readonly number[]): number {
  return median(values.map((value, round) => value / baseline[round]!));
}

/** Measures each entrant once a round, in an order that reverses each time. Returns each one's figures. */
export async function interleave<T, R>(
  entrants: readonly T[],
  rounds: number,
  sample: (entrant: T) => Promise<R>,
): Promise<R[][]> {
  const entries = entrants.map((entrant) => ({ entrant, figures: [] as R[] }));
  for (let round = 0; round < rounds; round++) {
    for (const { entrant, figures } of round % 2 === 0 ? entries : entries.toReversed())
      figures.push(await sample(entrant));
  }
  return entries.map(({ figures }) => figures);
}

export interface Entrant {
  readonly server: Server;
  readonly load: Load;
}

/** Starts and warms up the servers, and gives them to `use` paused. */
export async function withEntrants<T>(
  runners: readonly Runner[],
  use: (entrants: readonly Entrant[]) => Promise<T>,
): Promise<T> {
  const servers: Server[] = [];
  try {
    const entrants: Entrant[] = [];
    for (const { launch, prepare } of runners) {
      const server = await Server.start(launch);
      servers.push(server);
      const load = await prepare(server.url);
      const warmAt = server.cpuSeconds() + (launch.kind === 'tomcat' ? TOMCAT_WARM_UP_SECONDS : WARM_UP_SECONDS);
      while (server.cpuSeconds() < warmAt) await apply(load, Math.ceil(warmAt - server.cpuSeconds()));
      server.pause(true);
      entrants.push({ server, load });
    }
    return await use(entrants);
  } finally {
    for (const server of servers) await server.stop();
  }
}

/** Requests for each second of the server's CPU time, for each runner and round. */
export function race(runners: readonly Runner[], { rounds, seconds }: Timing): Promise<number[][]> {
  return withEntrants(runners, async (entrants) => {
    const rates = entrants.map((): number[] => []);
    for (let round = 0; round < rounds; round++) {
      for (const [index, rate] of (await raceOnce(entrants, seconds, round)).entries()) rates[index]!.push(rate);
    }
    return rates;
  });
}

/** All are under load at once, but only one runs at a time. */
async function raceOnce(entrants: readonly Entrant[], seconds: number, firstTurn: number): Promise<number[]> {
  const before = entrants.map(({ server }) => server.cpuSeconds());
  let isOver = false;
  const counts = Promise.all(entrants.map(({ load }) => apply(load, seconds * entrants.length)));
  const end = (): void => void (isOver = true);
  counts.then(end, end);
  const giveTurn = async ({ server }: Entrant): Promise<void> => {
    server.pause(false);
    await sleep(TURN_MS);
    server.pause(true);
  };
  for (let turn = firstTurn; !isOver; turn++) await giveTurn(entrants[turn % entrants.length]!);
  const rates = (await counts).map((count, index) => count / (entrants[index]!.server.cpuSeconds() - before[index]!));
  // Closing this round's connections is no work of the next.
  for (const entrant of entrants) await giveTurn(entrant);
  return rates;
}
