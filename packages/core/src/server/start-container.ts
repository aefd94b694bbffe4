import { assemble, type Assembly } from '../container/assemble';
import { Container } from '../container/container';
import type { BootstrapOptions } from '../deployment/options';
import { resolveLogger } from './logging';

/** Starts an application with no adapter. */
export async function startContainer(options: BootstrapOptions): Promise<Container> {
  return startAssembly(await assemble(options));
}

export function startAssembly({ deployment, server, logger, warnings }: Assembly): Promise<Container> {
  return Container.start(deployment, { logger: resolveLogger(logger), warnings, graceMs: server.shutdownGraceMs });
}
