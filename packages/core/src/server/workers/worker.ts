import cluster from 'node:cluster';
import { inspect } from 'node:util';
import type { Assembly } from '../../container/assemble';
import { DeploymentError } from '../../errors/deployment-error';
import { messageOf } from '../../support/describe';
import type { Application } from '../application';
import { startServer } from '../running-server';
import { endProcess, hurryAll } from '../signals';
import type { Order, Report } from './messages';

/** Serves in a worker. If that fails, the primary process reports it, and this one ends without a word. */
export async function runWorker(assembly: Assembly, port: number): Promise<Application> {
  const worker = cluster.worker!;
  let application: Application;
  try {
    application = await startServer({ ...assembly, server: { ...assembly.server, port } });
  } catch (error) {
    await report(failure(error));
    process.exit(1);
  }
  let stoppedHere = false;
  worker.on('message', (order: Order | null) => {
    if (order?.servletry === 'stop') endProcess(order.reason, stoppedHere);
    else if (order?.servletry === 'hurry') hurryAll();
  });
  worker.once('disconnect', () => {
    // Without this flag, node:cluster would exit at once, in the middle of requests.
    worker.exitedAfterDisconnect = true;
    endProcess('the end of the primary process', false);
  });
  process.channel?.unref();
  void report({ servletry: 'ready' });
  const stop = async (): Promise<void> => {
    stoppedHere = true;
    await Promise.all([report({ servletry: 'stop-all' }), application.stop()]);
  };
  return { ...application, stop };
}

/** It never rejects: a primary process that has gone shows as a disconnection. */
function report(message: Report): Promise<unknown> {
  return new Promise((resolve) => cluster.worker!.send(message, resolve));
}

function failure(error: unknown): Report {
  const known = error instanceof DeploymentError;
  const remedy = "See this error's cause for the stack.";
  const cause = known ? error.cause : error;
  return {
    servletry: 'failed',
    problems: known ? error.problems : [{ code: 'START_FAILED', message: messageOf(error), remedy }],
    causeStack: cause === undefined ? null : inspect(cause),
  };
}
