import { Server, type Launch } from './servers';
import { measure, type Load } from './wrk';

const WARM_UP_SECONDS = 3;
/** The JVM compiles on the core that it serves on, so it takes long to reach its speed. */
const TOMCAT_WARM_UP_SECONDS = 30;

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

/** Requests a second, for each runner and round. */
export async function race(runners: readonly Runner[], { rounds, seconds }: Timing): Promise<number[][]> {
  const servers: Server[] = [];
  try {
    const entrants: [Server, Load][] = [];
    for (const { launch, prepare } of runners) {
      const server = await Server.start(launch);
      servers.push(server);
      const load = await prepare(server.url);
      await measure(load, launch.kind === 'tomcat' ? TOMCAT_WARM_UP_SECONDS : WARM_UP_SECONDS);
      server.pause(true);
      entrants.push([server, load]);
    }
    return await interleave(entrants, rounds, async ([server, load]) => {
      server.pause(false);
      const rate = await measure(load, seconds);
      server.pause(true);
      return rate;
    });
  } finally {
    for (const server of servers) await server.stop();
  }
}
