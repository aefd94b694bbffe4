import { startRedis } from '../../../redis/test/support/redis-server';
import { figure, type Part } from '../plan';
import { Client } from '../support/client';
import { until } from '../support/deadline';
import { Instance } from '../support/instance';
import { Load } from './load';

const WORKERS = 2;

/** Ends the workers of one instance under load, one after another. */
export const workers: Part = async ({ rounds }, scope) => {
  const redis = await startRedis({ durable: true });
  scope.defer(() => redis.stop());
  const primary = await Instance.start(scope, 'failover', { workers: WORKERS }, { SOAK_REDIS_URL: redis.url });
  const descriptors = async (): Promise<number> => (await primary.ask('holdings')).descriptors;
  const atStart = await descriptors();
  const client = new Client(scope, primary.port);
  const rows = [['Under load', 'Times', 'Requests', 'Failed', 'Writes acknowledged', 'Writes lost']];
  const faults: string[] = [];
  const gone: number[] = [];

  for (const signal of ['SIGTERM', 'SIGKILL'] as const) {
    const load = new Load(client, { closesConnections: true });
    try {
      for (let round = 0; round <= rounds * WORKERS; round++) {
        const [pid] = (await load.servedMoreByAny(WORKERS, gone)).sort((a, b) => a - b);
        if (round === rounds * WORKERS) break;
        gone.push(pid!);
        process.kill(pid!, signal);
      }
    } finally {
      await load.stop();
    }
    await load.audit();
    const { requests, failures, acknowledged, lost } = load;
    const counts = [rounds * WORKERS, requests, failures.length, acknowledged, lost.size];
    rows.push([`A worker gets ${signal}`, ...counts.map((count) => figure(count))]);
    const wrong = failures.filter(({ status }) => signal === 'SIGTERM' || status !== 0);
    if (wrong[0]) faults.push(`${signal}: ${wrong.length} requests failed, first ${wrong[0].description}`);
    if (lost.size > 0) faults.push(`${signal}: ${lost.size} acknowledged writes were lost`);
  }

  await until(
    'the primary process to hold no more descriptors than at its start',
    async () => (await descriptors()) <= atStart,
  );
  if ((await primary.end('SIGTERM')) !== 0) faults.push(`SIGTERM should give the exit code 0. ${primary.death}`);
  return { tables: [rows], faults };
};
