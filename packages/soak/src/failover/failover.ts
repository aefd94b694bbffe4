import { startRedis, type RedisServer } from '../../../redis/test/support/redis-server';
import { figure, type Part } from '../plan';
import { Client, expectReply } from '../support/client';
import { until } from '../support/deadline';
import { Instance } from '../support/instance';
import type { Scope } from '../support/scope';
import { Load } from './load';
import { startNginx } from './nginx';

/** Cut off, a dead instance, and an absent Redis. */
const CRASH_STATUSES = [0, 502, 503];

/** Two instances that keep their ports over restarts, and their Redis. */
class Site {
  readonly instances: Instance[] = [];

  constructor(
    private readonly scope: Scope,
    readonly redis: RedisServer,
  ) {}

  get ports(): number[] {
    return this.instances.map(({ port }) => port);
  }

  otherPort(index: number): number {
    return this.ports[1 - index]!;
  }

  async start(index: number): Promise<void> {
    const options = { port: this.instances[index]?.port ?? 0 };
    const instance = await Instance.start(this.scope, 'failover', options, { SOAK_REDIS_URL: this.redis.url });
    this.instances[index] = instance;
    const client = new Client(this.scope, instance.port);
    await until('an instance to be ready', async () => (await client.send({ path: '/health/ready' })).status === 200);
    client.closeConnections();
  }
}

async function checkOrigin(client: Client): Promise<void> {
  const forged = {
    Forwarded: 'for=192.0.2.1;host=forged.example;proto=http',
    'X-Forwarded-For': '192.0.2.1',
    'X-Forwarded-Host': 'forged.example',
    'X-Forwarded-Port': '1',
    'X-Forwarded-Proto': 'http',
  };
  const reply = await client.send({ path: '/origin', headers: forged });
  expectReply(reply, 200, `127.0.0.1 https://127.0.0.1:${client.port}/origin`);
  if (!/; Secure/.test(String(reply.headers['set-cookie']))) throw new Error('The session cookie is not Secure');
}

async function restartEach(site: Site, load: Load): Promise<void> {
  for (const index of [0, 1]) {
    const instance = site.instances[index]!;
    if ((await instance.end('SIGTERM')) !== 0)
      throw new Error(`SIGTERM should give the exit code 0. ${instance.death}`);
    await load.servedMoreBy(site.otherPort(index));
    await site.start(index);
    await load.servedMoreBy(...site.ports);
  }
}

async function crash(site: Site, load: Load, round: number): Promise<void> {
  const index = round % 2;
  await site.instances[index]!.end('SIGKILL');
  await load.servedMoreBy(site.otherPort(index));
  await site.redis.kill();
  await load.failedMore();
  await site.redis.start();
  await load.servedMoreBy(site.otherPort(index));
  await site.start(index);
  await load.servedMoreBy(...site.ports);
}

export const failover: Part = async ({ rounds }, scope) => {
  const redis = await startRedis({ durable: true });
  scope.defer(() => redis.stop());
  const site = new Site(scope, redis);
  await site.start(0);
  await site.start(1);
  const nginx = await startNginx(scope, site.ports);
  await checkOrigin(nginx.client);

  const rows = [['Under load', 'Times', 'Requests', 'Failed', 'Writes acknowledged', 'Writes lost']];
  const faults: string[] = [];
  const events = [
    ['Rolling restart of both instances', restartEach, []],
    ['One instance killed, and then Redis', crash, CRASH_STATUSES],
  ] as const;
  for (const [name, disturb, tolerated] of events) {
    const load = new Load(nginx.client);
    try {
      await load.servedMoreBy(...site.ports);
      for (let round = 0; round < rounds; round++) await disturb(site, load, round);
    } finally {
      await load.stop();
    }
    await load.audit();
    const { requests, failures, acknowledged, lost } = load;
    rows.push([name, ...[rounds, requests, failures.length, acknowledged, lost.size].map((count) => figure(count))]);
    const wrong = failures.filter(({ status }) => !(tolerated as readonly number[]).includes(status));
    if (wrong[0])
      faults.push(`${name}: ${wrong.length} requests failed, first ${wrong[0].description}\n${nginx.errors()}`);
    if (lost.size > 0) faults.push(`${name}: ${lost.size} acknowledged writes were lost`);
  }
  return { tables: [rows], faults };
};
