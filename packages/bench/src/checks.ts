import { rmSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { bindingCost } from './binding';
import { pacedLatency } from './latency';
import { compileTimes, tableRates } from './pages';
import { queryRates } from './query';
import { interleave, median, medianRatio, race, withEntrants, type Entrant, type Runner, type Timing } from './race';
import { helloLoad, jsonLoad, sessionLoad } from './scenarios';
import { withServer, type Server } from './servers';
import { download, GiB, MiB, upload } from './transfers';
import { apply } from './wrk';

/** One figure, with what it is compared to. */
export interface Finding {
  readonly title: string;
  readonly result: string;
}

type Check = (folder: string, timing: Timing) => Promise<Finding[]>;

function multiple(title: string, ratio: number, detail = ''): Finding {
  return { title, result: `${ratio.toFixed(2)}×${detail}` };
}

function cpuCost(rate: number): string {
  return ` (${(1e6 / rate).toFixed(0)} µs)`;
}

async function scaling(title: string, large: Runner, small: Runner, timing: Timing): Promise<Finding> {
  const [many, few] = await race([large, small], timing);
  return multiple(title, medianRatio(many!, few!));
}

const scale: Check = async (folder, timing) => {
  const routes = (count: number): Runner => ({
    launch: { kind: 'servletry', scenario: 'json', folder, routes: count },
    prepare: (url) => jsonLoad(url, count * 0.73),
  });
  const sessions = (count: number): Runner => ({
    launch: { kind: 'servletry', scenario: 'session', folder },
    prepare: (url) => sessionLoad(url, folder, count),
  });
  return [
    await scaling('1,000 routes against 100', routes(1000), routes(100), timing),
    await scaling('100,000 live sessions against 10,000', sessions(100_000), sessions(10_000), timing),
  ];
};

const uploadSpeed: Check = async (folder, { rounds }) => {
  const [ours, bare] = await interleave(['servletry', 'bare'] as const, rounds, (kind) =>
    withServer({ kind, scenario: 'upload', folder }, async ({ url }) => {
      await upload(url, 64 * MiB);
      rmSync(join(folder, 'upload'));
      const seconds = await upload(url, GiB);
      rmSync(join(folder, 'upload'));
      return GiB / MiB / seconds;
    }),
  );
  const detail = ` (${median(ours!).toFixed(0)} MiB/s)`;
  return [multiple('1 GiB upload to disk, against bare busboy', medianRatio(ours!, bare!), detail)];
};

const binding: Check = async (folder, { rounds }) => {
  const [bound, bare] = await bindingCost(folder, rounds);
  const title = 'CPU to bind and echo 2 MB of JSON, against `JSON.parse` plus `JSON.stringify`';
  return [multiple(title, bound / bare, ` (${bound.toFixed(0)} ms)`)];
};

const query: Check = async (folder, timing) =>
  (await queryRates(folder, timing)).map(({ database, ratio, rate }) => {
    const title = `One row from ${database} through \`JdbcTemplate\`, against the bare driver`;
    return multiple(title, ratio, cpuCost(rate));
  });

const startUp: Check = async (folder, { rounds }) => {
  const [ours, theirs] = await interleave(['servletry', 'fastify'] as const, rounds, (kind) =>
    withServer({ kind, scenario: 'hello', folder }, async (server) => {
      await sleep(1000);
      return { ms: server.startMs, MiB: server.memory('VmRSS') };
    }),
  );
  const compare = (title: string, unit: 'ms' | 'MiB'): Finding => {
    const [own, fastify] = [ours!, theirs!].map((samples) => median(samples.map((sample) => sample[unit]))) as [
      number,
      number,
    ];
    return { title, result: `${own.toFixed(0)} ${unit} (Fastify: ${fastify.toFixed(0)})` };
  };
  return [compare('Time to first response', 'ms'), compare('Idle memory', 'MiB')];
};

const memory: Check = async (folder) => {
  const added = (what: string, scenario: string, transfer: (url: string) => Promise<unknown>): Promise<Finding> =>
    withServer({ kind: 'servletry', scenario, folder }, async (server: Server) => {
      server.resetPeakMemory();
      const before = server.memory('VmRSS');
      await transfer(server.url);
      const growth = server.memory('VmHWM') - before;
      return { title: `Memory added by ${what}`, result: `${growth.toFixed(0)} MiB` };
    });
  const findings = [await added('a 2 GiB upload', 'upload', (url) => upload(url, 2 * GiB))];
  rmSync(join(folder, 'upload'));
  writeFileSync(join(folder, 'big.bin'), '');
  truncateSync(join(folder, 'big.bin'), 2 * GiB);
  findings.push(
    await added('a 2 GiB download to a slow client', 'static', (url) => download(`${url}/big.bin`, 2 * GiB, true)),
  );
  for (const filter of ['ContentLengthFilter', 'EtagFilter', 'CompressionFilter']) {
    findings.push(
      await added(`1 GiB through \`${filter}\``, 'filtered', (url) =>
        download(`${url}/${filter}?bytes=${GiB}`, GiB, false),
      ),
    );
  }
  return findings;
};

const page: Check = async (folder, timing) => {
  const [ours, jasper] = await tableRates(folder, timing);
  const [short, long] = await compileTimes(folder, timing.rounds);
  const table = 'A JSP page with a table of 100 rows, against Jasper';
  return [
    multiple(table, medianRatio(ours!, jasper!), cpuCost(median(ours!))),
    multiple('Compiling a JSP page that is ten times as long', long! / short!, ` (${Math.round(long!)} ms)`),
  ];
};

const latency: Check = (folder, { rounds, seconds }) => {
  const kinds = ['tomcat', 'servletry', 'slow'] as const;
  const runners = kinds.map((kind) => ({ launch: { kind, scenario: 'hello', folder }, prepare: helloLoad }));
  return withEntrants(runners, async (entrants) => {
    const alone = async <T>({ server }: Entrant, use: () => Promise<T>): Promise<T> => {
      server.pause(false);
      return use().finally(() => server.pause(true));
    };
    const tomcat = entrants[0]!;
    const [counts] = await interleave([tomcat], rounds, () => alone(tomcat, () => apply(tomcat.load, seconds)));
    const rate = Math.round(median(counts!) / seconds / 2000) * 1000;
    const samples = await interleave(entrants, rounds, (entrant) =>
      alone(entrant, () => pacedLatency(entrant.load.url, rate, 3 * seconds, folder)),
    );
    return [50, 99].map((percent, index) => {
      const [theirs, ours, slow] = samples.map((all) => median(all.map((one) => one[index]!)).toFixed(2));
      const title = `${percent}th percentile of latency at half of Tomcat's top rate, about ${rate.toLocaleString('en')} a second`;
      return { title, result: `${ours} ms (Tomcat: ${theirs}, no fast path: ${slow})` };
    });
  });
};

/** The measurements that are not a race of all the servers. */
export const CHECKS: Readonly<Record<string, Check>> = {
  latency,
  scale,
  binding,
  page,
  query,
  upload: uploadSpeed,
  'start-up': startUp,
  memory,
};
