import { once } from 'node:events';
import type { RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createHttpServer, requestListener } from '../adapter/node-server';
import type { ServletContext } from '../api/context';
import { DeploymentError } from '../api/deployment-error';
import { assemble } from '../container/assemble';
import type { Container } from '../container/container';
import type { BootstrapOptions } from '../deployment/options';
import { messageOf } from '../support/describe';
import { startInterceptor } from './intercept';
import { startAssembly, startContainer } from './start-container';

/** A running application. */
export interface Application {
  /** The port that it listens on; 0 after `deploy`. */
  readonly port: number;
  /** Its address with the context path and no final slash; empty after `deploy`. */
  readonly url: string;
  readonly servletContext: ServletContext;
  /** A Node request listener, for a server of your own. */
  readonly handler: RequestListener;
  /** Lets running requests finish, and destroys the components in reverse order. */
  stop(): Promise<void>;
}

/** Starts an application without listening: pass its `handler` to a server of your own. */
export async function deploy(options: BootstrapOptions = {}): Promise<Application> {
  const intercept = startInterceptor();
  if (intercept) return intercept(options);
  return applicationOf(await startContainer(options));
}

/**
 * Starts an application and listens.
 * @throws DeploymentError if it cannot start; nothing is then left running
 */
export async function bootstrap(options: BootstrapOptions = {}): Promise<Application> {
  const intercept = startInterceptor();
  if (intercept) return intercept(options);
  const assembly = await assemble(options);
  const container = await startAssembly(assembly);
  const { host } = assembly.server;
  const server = createHttpServer(container.handle, container.deployment.limits);
  try {
    await once(server.listen(assembly.server.port, host), 'listening');
  } catch (cause) {
    await container.stop();
    const message = `Cannot listen on ${host}, port ${assembly.server.port}: ${messageOf(cause)}`;
    const remedy = 'Stop the process that has the port, or choose another with the "port" option or the variable PORT.';
    throw new DeploymentError([{ code: 'LISTEN_FAILED', message, remedy }], { cause });
  }
  const { port } = server.address() as AddressInfo;
  const url = `http://${host.includes(':') ? `[${host}]` : host}:${port}${container.servletContext.getContextPath()}`;
  container.servletContext.getLogger().info({ url }, `Listening on ${url}`);
  const stop = async (): Promise<void> => {
    server.close();
    await container.stop();
    await new Promise(setImmediate);
    server.closeAllConnections();
  };
  return { ...applicationOf(container), port, url, stop };
}

function applicationOf(container: Container): Application {
  const { servletContext, deployment, handle } = container;
  return {
    port: 0,
    url: '',
    servletContext,
    handler: requestListener(handle, deployment.limits),
    stop: () => container.stop(),
  };
}
