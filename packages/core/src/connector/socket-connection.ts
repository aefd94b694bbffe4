import type { Socket } from 'node:net';
import type { TLSSocket } from 'node:tls';
import { lazy } from '../support/memoize';
import type { Connection } from './exchange';

const tlsAttributes = lazy(() => require('./tls-attributes') as typeof import('./tls-attributes'));

const known = new WeakMap<Socket, Connection>();
let connections = 0;

/** Call it once while the socket is open: after it has closed, the system no longer tells its addresses. */
export function connectionOf(socket: Socket): Connection {
  let connection = known.get(socket);
  if (connection) return connection;
  const secure = (socket as TLSSocket).encrypted === true;
  connection = {
    id: (++connections).toString(36),
    secure,
    remoteAddress: withoutMapping(socket.remoteAddress ?? ''),
    remotePort: socket.remotePort ?? 0,
    localAddress: withoutMapping(socket.localAddress ?? ''),
    localPort: socket.localPort ?? 0,
    forwardedHost: null,
    streamId: '',
    tlsAttribute: (name) => (secure ? tlsAttributes().tlsAttribute(socket as TLSSocket, name) : null),
  };
  known.set(socket, connection);
  return connection;
}

/** An IPv6 socket shows an IPv4 peer as `::ffff:192.0.2.1`. Java never does, so ported checks would not know it. */
export function withoutMapping(address: string): string {
  return address.replace(/^::ffff:(?=\d+\.)/i, '');
}
