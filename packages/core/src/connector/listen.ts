import { once } from 'node:events';
import type { AddressInfo, Server } from 'node:net';
import { DeploymentError } from '../errors/deployment-error';
import { messageOf } from '../support/describe';
import type { ServerSettings } from './settings';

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
