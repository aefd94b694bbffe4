import { MountedConnector } from '../connector/mounted-connector';
import { NodeConnector } from '../connector/node-connector';
import type { Assembly } from '../container/assemble';
import { encodePath } from '../http/paths';
import type { Application } from './application';
import { logUncaught, resolveLogger } from './logging';
import { RunningApplication } from './running-application';
import { stopOnSignals } from './signals';

/** Starts the container, and serves it on a port of this process until `stop()` or a signal. */
export async function startServer(assembly: Assembly): Promise<Application> {
  const logger = resolveLogger(assembly.logger, assembly.deployment.development);
  let running: RunningApplication | undefined;
  let giveUp = (): void => {};
  // On a signal during the start, wait for the start to end, so that components are destroyed in order.
  const leaveToServer = stopOnSignals({
    async terminate(reason) {
      const timer = setTimeout(() => giveUp(), assembly.server.shutdownGraceMs);
      await Promise.race([starting.catch(() => {}), new Promise<void>((resolve) => (giveUp = resolve))]);
      clearTimeout(timer);
      await running?.terminate(reason);
    },
    hurry: () => giveUp(),
    report: (error, message) => logUncaught(logger, error, message),
  });
  const mounted = new MountedConnector();
  const connectors = [new NodeConnector(assembly.server), mounted];
  const starting = RunningApplication.start({ ...assembly, logger }, connectors).then((started): Application => {
    started.onStopped = stopOnSignals((running = started));
    const { port, servletContext } = started;
    return { port, url: urlOf(assembly, port), servletContext, handler: mounted.listener, stop: () => started.stop() };
  });
  return starting.finally(leaveToServer);
}

export function urlOf({ server: { host, tls }, deployment }: Assembly, port: number): string {
  return `${tls ? 'https' : 'http'}://${host.includes(':') ? `[${host}]` : host}:${port}${encodePath(deployment.contextPath)}`;
}
