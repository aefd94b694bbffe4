import type { ExchangeHandler } from '../adapter/exchange';
import type { ServletContext } from '../api/context';
import { assemble, type Assembly } from '../container/assemble';
import { Container } from '../container/container';
import type { Deployment } from '../deployment/deployment';
import type { BootstrapOptions } from '../deployment/options';
import { reportStopping } from './health-servlet';
import { resolveLogger } from './logging';

/** A running container, as every adapter sees it. */
export interface StartedContainer {
  readonly deployment: Deployment;
  readonly servletContext: ServletContext;
  /** Applies `trustProxy`, and serves the exchange. */
  readonly handle: ExchangeHandler;
  /** Turns readiness off, and has event streams end soon. `stop` does so too. */
  beginStop(): void;
  stop(graceMs?: number): Promise<void>;
}

/** Starts an application with no adapter. */
export async function startContainer(options: BootstrapOptions): Promise<StartedContainer> {
  return startAssembly(await assemble(options));
}

export async function startAssembly({ deployment, server, logger, warnings }: Assembly): Promise<StartedContainer> {
  const container = await Container.start(deployment, {
    logger: resolveLogger(logger, deployment.development),
    warnings,
    graceMs: server.shutdownGraceMs,
  });
  const { servletContext } = container;
  let { handle } = container;
  if (server.trustProxy) {
    handle = (require('./trust-proxy') as typeof import('./trust-proxy')).behindProxies(handle, server.trustProxy);
  }
  const beginStop = (): void => {
    reportStopping(servletContext);
    container.endEventStreams();
  };
  const stop = (graceMs?: number): Promise<void> => {
    beginStop();
    return container.stop(graceMs);
  };
  return { deployment, servletContext, handle, beginStop, stop };
}
