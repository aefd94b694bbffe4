import type { DeploymentProblem } from '../../errors/deployment-error';

/** The variable that marks a process as our worker, and gives it its port. */
export const WORKER_PORT = 'SERVLETRY_WORKER_PORT';

/** From the primary process. The key tells these from messages of the application's own. */
export type Order = { servletry: 'stop'; reason: string } | { servletry: 'hurry' };

/** From a worker. */
export type Report =
  | { servletry: 'ready' }
  | { servletry: 'failed'; problems: readonly DeploymentProblem[]; causeStack: string | null }
  | { servletry: 'stop-all' };
