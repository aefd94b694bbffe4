import { figure, reasonOf, type Part } from '../plan';
import { Client, expectReply } from '../support/client';
import { Instance } from '../support/instance';
import type { Scope } from '../support/scope';
import { SHAPES, type Shape } from './shapes';

/** Linear work gives 10, somewhat more once it outgrows the caches and the young heap. Quadratic work gives 100. */
const MAX_RATIO = 30;
/** Enough for a clock that counts in ticks. */
const SAMPLE_MS = 30;
const MAX_SAMPLES = 8;

class Meter {
  private constructor(
    readonly server: Instance,
    private readonly client: Client,
  ) {}

  static async start(scope: Scope, webRoot: string): Promise<Meter> {
    const server = await Instance.start(scope, 'parsers', { webRoot });
    return new Meter(server, new Client(scope, server.port));
  }

  /** The CPU time for a tenth of the input and for all of it. Noise only adds, so the least of each counts. */
  async compare(shape: Shape, samples: number): Promise<[number, number]> {
    const [tenth, whole] = [this.feeder(shape, shape.units / 10), this.feeder(shape, shape.units)];
    // The first sample warms the code up.
    let [small, large] = [await this.sample(tenth), Infinity];
    for (let taken = 0; taken < samples || (taken < MAX_SAMPLES && large > small * MAX_RATIO); taken++) {
      small = Math.min(small, await this.sample(tenth));
      large = Math.min(large, await this.sample(whole));
    }
    return [small, large];
  }

  private feeder(shape: Shape, units: number): () => Promise<unknown> {
    const input = shape.make(units);
    if ('path' in input) return async () => expectReply(await this.client.send(input), shape.status!);
    return async () => {
      const outcome = await this.server.ask('tryStart', input);
      if ('refusal' in outcome) throw new Error(outcome.refusal.slice(0, 500));
    };
  }

  private async sample(feed: () => Promise<unknown>): Promise<number> {
    let [cpu, count] = [0, 0];
    while (cpu < SAMPLE_MS) {
      const batch = count || 1;
      cpu += await this.server.cpuFor(async () => {
        for (let fed = 0; fed < batch; fed++) await feed();
      });
      count += batch;
    }
    return cpu / count;
  }
}

export const growth: Part = async ({ samples }, scope) => {
  const rows = [['Input', 'Units', 'A tenth, ms', 'All, ms', 'Ratio']];
  const faults: string[] = [];
  const webRoot = scope.webRoot();
  let meter = await Meter.start(scope, webRoot);
  for (const shape of SHAPES) {
    try {
      const [small, large] = await meter.compare(shape, samples);
      rows.push([shape.name, figure(shape.units), figure(small, 2), figure(large, 2), figure(large / small, 1)]);
      if (large > small * MAX_RATIO)
        faults.push(`${shape.name}: ten times the input took ${figure(large / small)} times as long`);
    } catch (error) {
      faults.push(`${shape.name}: ${reasonOf(error)}\n${meter.server.death ?? ''}`);
      // It may be dead, or still at work.
      await meter.server.end('SIGKILL');
      meter = await Meter.start(scope, webRoot);
    }
  }
  return { tables: [rows], faults };
};
