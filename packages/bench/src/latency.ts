import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { CONNECTIONS } from './wrk';

const REQUEST = 'GET /hello HTTP/1.1\r\nHost: 127.0.0.1\r\n\r\n';
const ANSWER = /^HTTP\/1\.1 200 [^]*\r\n\r\nHello, world$/;
const GIVE_UP_MS = 30_000;

/**
 * Sends requests at a steady rate, and returns their sorted latencies in milliseconds. Each counts from when its request
 * was due, so a server that stalls cannot hide it by slowing the client down.
 */
export async function pacedLatencies(url: string, rate: number, seconds: number): Promise<Float64Array> {
  const latencies = new Float64Array(Math.round(rate * seconds));
  const dueTimes = new Map<Socket, number>();
  const free: Socket[] = [];
  let [sent, answered] = [0, 0];
  let failure: Error | undefined;
  const sockets = Array.from({ length: CONNECTIONS }, () => {
    const socket = connect({ host: '127.0.0.1', port: Number(new URL(url).port), noDelay: true });
    return socket
      .on('error', (error) => (failure = error))
      .on('data', (bytes: Buffer) => {
        latencies[answered++] = performance.now() - dueTimes.get(socket)!;
        if (!ANSWER.test(bytes.toString('latin1'))) failure = new Error(`A request failed:\n${bytes}`);
        free.push(socket);
      });
  });
  try {
    await Promise.all(sockets.map((socket) => once(socket, 'connect')));
    free.push(...sockets);
    const began = performance.now();
    const dueAt = (index: number): number => began + (index * 1000) / rate;
    // Timers are too coarse for this, so it spins.
    for (; answered < latencies.length; await nextTurn()) {
      const now = performance.now();
      if (failure || now > dueAt(latencies.length) + GIVE_UP_MS) throw failure ?? new Error('Requests went unanswered');
      while (sent < latencies.length && dueAt(sent) <= now && free.length > 0) {
        const socket = free.shift()!;
        dueTimes.set(socket, dueAt(sent++));
        socket.write(REQUEST);
      }
    }
    return latencies.sort();
  } finally {
    for (const socket of sockets) socket.destroy();
  }
}

export function percentile(sorted: Float64Array, percent: number): number {
  return sorted[Math.floor((sorted.length * percent) / 100)]!;
}
