import { once } from 'node:events';
import type { AddressInfo, Server } from 'node:net';
import type { Assembly } from '../container/assemble';
import type { ServerSettings } from '../deployment/server-settings';
import { DeploymentError } from '../errors/deployment-error';
import { encodePath } from '../http/paths';
import { messageOf } from '../support/describe';

/** Resolves to the port. */
export async function listen(server: Server, { host, port }: ServerSettings): Promise<number> {
  try {
    await once(server.listen(port, host), 'listening');
    return (server.address() as AddressInfo).port;
  } catch (cause) {
    const message = `Cannot listen on ${host}, port ${port}: ${messageOf(cause)}`;
    const remedy =
      (cause as NodeJS.ErrnoException).code === 'EADDRINUSE'
        ? 'Stop the process that has the port, or choose another with the "port" option or the variable PORT.'
        : 'Give "host" (or HOST) an address of this machine, and "port" (or PORT) one that this user may open.';
    throw new DeploymentError([{ code: 'LISTEN_FAILED', message, remedy }], { cause });
  }
}

export function urlOf({ server: { host, tls }, deployment }: Assembly, port: number): string {
  return `${tls ? 'https' : 'http'}://${host.includes(':') ? `[${host}]` : host}:${port}${encodePath(deployment.contextPath)}`;
}
