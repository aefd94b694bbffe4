import type { Socket } from 'node:net';
import type { TLSSocket } from 'node:tls';
import type { Connection } from './exchange';
import { tlsAttribute } from './tls-attributes';

const connectionIds = new WeakMap<Socket, string>();
let connections = 0;

export function connectionOf(socket: Socket, streamId: string): Connection {
  if (!connectionIds.has(socket)) connectionIds.set(socket, (++connections).toString(36));
  const secure = (socket as TLSSocket).encrypted === true;
  return {
    id: connectionIds.get(socket)!,
    secure,
    remoteAddress: socket.remoteAddress ?? '',
    remotePort: socket.remotePort ?? 0,
    localAddress: socket.localAddress ?? '',
    localPort: socket.localPort ?? 0,
    forwardedHost: null,
    streamId,
    tlsAttribute: (name) => (secure ? tlsAttribute(socket as TLSSocket, name) : null),
  };
}
