import cluster from 'node:cluster';
import { createServer } from 'node:net';
import { listen } from '../../connector/listen';
import type { ServerSettings } from '../../connector/settings';
import type { Assembly } from '../../container/assemble';
import { IllegalStateException } from '../../errors/exceptions';
import { Problems } from '../../support/problems';
import type { Application } from '../application';
import { announce, resolveLogger } from '../logging';
import { urlOf } from '../running-server';
import { WORKER_PORT } from './messages';
import { runWorker } from './worker';
import { WorkerPool } from './worker-pool';

/** Only one application in a process may use workers: each worker runs the whole program, and would start both. */
let taken = false;

/** Starts the workers in the primary process, and serves in a worker. */
export async function startWorkers(assembly: Assembly, count: number): Promise<Application> {
  const workerPort = cluster.isWorker ? process.env[WORKER_PORT] : undefined;
  checkWorkers(assembly, workerPort !== undefined);
  taken = true;
  if (workerPort !== undefined) return runWorker(assembly, Number(workerPort));
  try {
    return await runPrimary(assembly, count);
  } catch (error) {
    taken = false;
    throw error;
  }
}

function checkWorkers({ deployment }: Assembly, isOurWorker: boolean): void {
  const problems = new Problems();
  if (deployment.session.store === null) {
    problems.add(
      'WORKERS_NEED_SESSION_STORE',
      'The option "workers" is set, but sessions are in memory: a user would lose theirs on reaching another worker.',
      'Set session.store, such as new RedisSessionStore({ url }) from servletry/redis, or remove "workers".',
    );
  }
  const refuse = (reason: string, remedy: string): void =>
    problems.add('INVALID_OPTION', `The option "workers" cannot be used: ${reason}.`, remedy);
  if (taken) refuse('this process has already started an application with it', 'Give each its own program.');
  else if (cluster.isWorker && !isOurWorker) {
    refuse('this process is already a worker of another cluster', 'Remove it, or the cluster mode of what runs this.');
  } else if (cluster.isPrimary && !(cluster.settings.exec ?? process.argv[1])) {
    refuse('the program is not in a file that workers could run', 'Start it from a file.');
  }
  problems.throwIfAny();
}

async function runPrimary(assembly: Assembly, workers: number): Promise<Application> {
  const logger = resolveLogger(assembly.logger, assembly.deployment.development);
  const port = await choosePort(assembly.server);
  const pool = new WorkerPool(port, assembly.server.shutdownGraceMs, logger);
  await pool.start(workers);
  const url = urlOf(assembly, port);
  if (!pool.isStopping) announce(logger, { url, workers }, `Listening on ${url}`);
  const application = { port, url, stop: () => pool.stop('stop()') };
  for (const name of ['servletContext', 'handler']) {
    const message = `With "workers", only a worker has app.${name}: use it where cluster.isWorker is true, or in a listener`;
    Object.defineProperty(application, name, {
      get: () => {
        throw new IllegalStateException(message);
      },
    });
  }
  return application as Application;
}

/** Tries the port before any worker starts, and turns 0 into a number that holds even if all workers die at once. */
async function choosePort(settings: ServerSettings): Promise<number> {
  const probe = createServer((socket) => socket.destroy());
  const port = await listen(probe, settings);
  await new Promise((resolve) => probe.close(resolve));
  return port;
}
