import type { Connections } from '../adapter/connections';
import { mountableListener } from '../adapter/mounted-exchange';
import { createHttpServer } from '../adapter/node-server';
import type { Assembly } from '../container/assemble';
import type { ServerSettings } from '../deployment/server-settings';
import type { Application } from './application';
import { listen, urlOf } from './listen';
import { announce, logUncaught, resolveLogger } from './logging';
import { stopOnSignals, type Service } from './signals';
import { startAssembly, type StartedContainer } from './start-container';

/** How long idle connections outlast the traffic at a stop. Tests and restarts in development should not wait long. */
const QUIET_MS = { brief: 100, production: 500 };

/** Starts the container, and serves it on a port of this process until `stop()` or a signal. */
export async function startServer(assembly: Assembly): Promise<Application> {
  const logger = resolveLogger(assembly.logger, assembly.deployment.development);
  let running: RunningServer | undefined;
  let giveUp = (): void => {};
  // A signal during the start lets it finish, for a while, so that what has started is destroyed in order.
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
  const starting = startAssembly({ ...assembly, logger }).then(async (container): Promise<Application> => {
    try {
      const { server, connections } = createHttpServer(container.handle, container.deployment.limits, assembly.server);
      const port = await listen(server, assembly.server);
      // Such as running out of file descriptors, which passes.
      server.on('error', (err) => logger.error({ err }, 'A connection was not accepted'));
      running = new RunningServer(container, connections, assembly.server);
      return { ...applicationOf(container), port, url: urlOf(assembly, port), stop: () => running!.stop() };
    } catch (error) {
      await container.stop();
      throw error;
    }
  });
  return starting.finally(leaveToServer);
}

export function applicationOf({ servletContext, deployment, handle, stop }: StartedContainer): Application {
  const handler = mountableListener(handle, deployment, servletContext.getLogger());
  return { port: 0, url: '', servletContext, handler, stop: () => stop() };
}

class RunningServer implements Service {
  private readonly ignoreSignals = stopOnSignals(this);
  private signalled = false;
  private stopping: Promise<void> | null = null;

  constructor(
    private readonly container: StartedContainer,
    private readonly connections: Connections,
    private readonly settings: ServerSettings,
  ) {}

  stop(): Promise<void> {
    return (this.stopping ??= this.shutDown());
  }

  async terminate(reason: string): Promise<void> {
    if (this.stopping) return this.stopping;
    this.signalled = true;
    if (this.settings.workers !== null) await this.connections.acceptHandedOver();
    await this.connections.acceptBacklog();
    const stopping = this.stop();
    announce(this.container.servletContext.getLogger(), {}, `Stopping on ${reason}`);
    return stopping;
  }

  hurry(): void {
    void this.stop();
    this.connections.cutAll();
    void this.container.stop(0);
  }

  report(error: unknown, message: string): void {
    logUncaught(this.container.servletContext.getLogger(), error, message);
  }

  private async shutDown(): Promise<void> {
    const { container, connections } = this;
    const { shutdownGraceMs, trustProxy, workers } = this.settings;
    const deadline = performance.now() + shutdownGraceMs;
    container.beginStop();
    const timer = setTimeout(() => connections.cutAll(), shutdownGraceMs);
    const inProduction = (this.signalled || trustProxy) && !container.deployment.development;
    // Connections first: while one is open, it may bring a request that needs the components.
    await connections.drain(inProduction ? QUIET_MS.production : QUIET_MS.brief, workers !== null);
    clearTimeout(timer);
    await container.stop(Math.max(0, deadline - performance.now()));
    this.ignoreSignals();
  }
}
