import type { Worker } from 'node:cluster';

/** What node:cluster sends with each connection, and what the worker answers. */
interface ClusterMessage {
  act?: string;
  seq?: number;
  ack?: number;
}

/**
 * The primary process holds a connection open until the worker confirms that it has it. If the worker dies first,
 * node:cluster never lets go, and the client would wait for ever. This closes it then.
 */
export function closeConnectionsMeantFor({ process: child }: Worker): void {
  const unconfirmed = new Map<number | undefined, { close(): void }>();
  const send = child.send.bind(child) as (...args: unknown[]) => boolean;
  child.send = (...args: unknown[]): boolean => {
    const [message, handle] = args as [ClusterMessage | null, { close(): void }];
    if (message?.act === 'newconn' && typeof handle?.close === 'function') unconfirmed.set(message.seq, handle);
    return send(...args);
  };
  child.on('internalMessage', ({ ack }: ClusterMessage) => unconfirmed.delete(ack));
  child.once('close', () => unconfirmed.forEach((handle) => handle.close()));
}
