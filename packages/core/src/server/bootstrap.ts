import { MountedConnector } from '../connector/mounted-connector';
import { assemble } from '../container/assemble';
import type { BootstrapOptions } from '../container/options';
import type { Application } from './application';
import { startInterceptor } from './intercept';
import { announce } from './logging';
import { startWith } from './running-application';
import { startServer } from './running-server';
import { mayBeRestarting } from './signals';

const LISTENING_OPTIONS = ['port', 'host', 'tls', 'http2', 'fastPath', 'workers'] as const;

/**
 * Starts an application without listening: pass its `handler` to a server of your own. It leaves signals to you.
 *
 * @example
 * ```ts
 * void deploy({ scan: 'dist/components' }).then((app) => createServer(app.handler).listen(8080));
 * ```
 */
export async function deploy(options: BootstrapOptions = {}): Promise<Application> {
  const intercept = startInterceptor();
  if (intercept) return intercept(options);
  const mounted = new MountedConnector();
  const running = await startWith(options, mounted);
  const { servletContext } = running;
  const unused = LISTENING_OPTIONS.filter((name) => options[name]).join(', ');
  if (unused) servletContext.getLogger().warn({}, `deploy does not listen, so it ignores: ${unused}.`);
  return { port: 0, url: '', servletContext, handler: mounted.listener, stop: () => running.stop() };
}

/**
 * Starts an application and listens. SIGTERM and SIGINT stop it gracefully, and end the process.
 * @throws DeploymentError if it cannot start; nothing is then left running
 *
 * @example
 * ```ts
 * void bootstrap({ scan: 'dist/components', webRoot: 'web', port: 8080 });
 * ```
 */
export async function bootstrap(options: BootstrapOptions = {}): Promise<Application> {
  const intercept = startInterceptor();
  if (intercept) return intercept(options);
  const assembly = await assemble(options);
  const { workers } = assembly.server;
  if (workers !== null) {
    const { startWorkers } = require('./workers/start-workers') as typeof import('./workers/start-workers');
    return startWorkers(assembly, workers);
  }
  const { development, session, contextPath } = assembly.deployment;
  if (development) {
    const identity = [process.cwd(), process.argv[1], assembly.server.port, contextPath];
    session.restart = { application: JSON.stringify(identity), isUnderWay: mayBeRestarting };
  }
  const application = await startServer(assembly);
  announce(application.servletContext.getLogger(), { url: application.url }, `Listening on ${application.url}`);
  return application;
}
