import type { IncomingMessage, ServerResponse } from 'node:http';
import { isSafe } from '../http/methods';
import { sendBatch } from './end-batch';
import type { HttpSocket } from './http-socket';

/** Node goes on parsing while requests wait, so a connection that queues more than this is closed. */
const MAX_WAITING = 1000;

const waiting = new WeakMap<HttpSocket, number>();

/** Serves a request that arrived before the answer to an earlier one. Only safe ones may overlap (RFC 9112, section 9.3.2). */
export function servePipelined(request: IncomingMessage, response: ServerResponse, serve: () => void): void {
  const socket: HttpSocket = request.socket;
  const ahead = waiting.get(socket) ?? 0;
  const methods = [request.method, socket._httpMessage?.req.method];
  if (ahead === 0 && methods.every((method = 'GET') => isSafe(method))) return serve();
  if (ahead >= MAX_WAITING) {
    sendBatch();
    return void socket.destroy();
  }
  waiting.set(socket, ahead + 1);
  response.once('socket', () => {
    waiting.set(socket, waiting.get(socket)! - 1);
    // Node is still handing the socket over.
    process.nextTick(serve);
  });
}
