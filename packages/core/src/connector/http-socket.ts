import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';

/** What node:http keeps on a socket. Reading it when needed spares each request the cost of being tracked. */
export interface HttpSocket extends Socket {
  /** The response whose turn it is. */
  _httpMessage?: ServerResponse | null;
  /** `incoming` is the last request that was parsed, until its response has ended. */
  parser?: { incoming: IncomingMessage | null } | null;
  /** Ours: another protocol has taken it over. */
  upgraded?: boolean;
  /** The TCP socket beneath a TLS socket. */
  _parent?: Socket;
}
