import http, { type ClientRequest, type IncomingHttpHeaders, type OutgoingHttpHeaders } from 'node:http';
import https from 'node:https';
import { connect, type Socket } from 'node:net';
import { within } from './deadline';
import type { Scope } from './scope';

export const HOST = '127.0.0.1';
export const FORM = { 'Content-Type': 'application/x-www-form-urlencoded' };
export const JSON_BODY = { 'Content-Type': 'application/json' };
export const MULTIPART = { 'Content-Type': 'multipart/form-data; boundary=edge' };

export interface Call {
  readonly path: string;
  /** By default POST with a body, and GET without. */
  readonly method?: string;
  readonly headers?: OutgoingHttpHeaders;
  readonly body?: string | Uint8Array;
}

export interface Reply {
  readonly status: number;
  readonly headers: IncomingHttpHeaders;
  readonly body: Buffer;
  /** False if the server cut the response off. */
  readonly complete: boolean;
}

export interface Caller {
  send(call: Call): Promise<Reply>;
  /** Those that `send` uses. */
  closeConnections(): void;
  /** Those of clients that misbehave. */
  closeRawSockets(): void;
}

/** Calls one port on the loopback interface, over connections that it keeps open. */
export class Client implements Caller {
  private readonly agent: http.Agent;
  private readonly sockets = new Set<Socket>();

  /** @param certificate Makes it speak TLS, and trust this alone. */
  constructor(
    scope: Scope,
    readonly port: number,
    certificate?: string,
  ) {
    // The timeout drops an idle connection well before the server would.
    const options = { keepAlive: true, timeout: 30_000 };
    this.agent = certificate ? new https.Agent({ ...options, ca: certificate }) : new http.Agent(options);
    scope.defer(() => {
      this.closeConnections();
      this.closeRawSockets();
    });
  }

  send(call: Call): Promise<Reply> {
    const request = this.open(call);
    request.end(typeof call.body === 'string' ? Buffer.from(call.body) : call.body);
    return this.replyTo(request);
  }

  /** A request whose body is left to the caller. */
  open({ path, method, headers, body }: Call): ClientRequest {
    const { agent, port } = this;
    method ??= body === undefined ? 'GET' : 'POST';
    return (agent instanceof https.Agent ? https : http).request({ host: HOST, port, agent, path, method, headers });
  }

  replyTo(request: ClientRequest): Promise<Reply> {
    const reply = new Promise<Reply>((resolve, reject) => {
      let answered = false;
      request.on('error', (error) => answered || reject(error));
      request.on('response', (response) => {
        answered = true;
        const chunks: Buffer[] = [];
        response.on('data', (chunk: Buffer) => chunks.push(chunk));
        response.on('close', () => {
          const { statusCode, headers, complete } = response;
          resolve({ status: statusCode!, headers, body: Buffer.concat(chunks), complete });
        });
      });
    });
    return within('a response', reply);
  }

  /** A connection of its own, for a client that misbehaves. It reads nothing until it is asked to. */
  raw(): Socket {
    const socket = connect({ host: HOST, port: this.port, noDelay: true });
    this.sockets.add(socket);
    return socket.on('error', () => {}).on('close', () => this.sockets.delete(socket));
  }

  closeConnections(): void {
    this.agent.destroy();
  }

  closeRawSockets(): void {
    for (const socket of this.sockets) socket.destroy();
  }
}

/** A request as it goes over the wire. */
export function wire({ path, headers, body }: Call): Buffer {
  const bytes = Buffer.from(body ?? '');
  const fields = Object.entries({ Host: HOST, ...headers, 'Content-Length': bytes.length });
  const lines = fields.map(([name, value]) => `${name}: ${value}\r\n`).join('');
  return Buffer.concat([Buffer.from(`${body === undefined ? 'GET' : 'POST'} ${path} HTTP/1.1\r\n${lines}\r\n`), bytes]);
}

/** A body for the MULTIPART type. Each part is what follows `form-data; `, and its content. */
export function multipart(parts: readonly (readonly [string, string])[]): string {
  const encoded = parts.map(([names, text]) => `--edge\r\nContent-Disposition: form-data; ${names}\r\n\r\n${text}\r\n`);
  return `${encoded.join('')}--edge--\r\n`;
}

export function sessionCookie(reply: Reply): string | undefined {
  return reply.headers['set-cookie']?.[0]?.split(';')[0];
}

/** Throws unless the reply is whole, has this status, and holds this text. */
export function expectReply(reply: Reply, status: number, text = ''): Reply {
  if (reply.status === status && reply.complete && reply.body.includes(text)) return reply;
  const got = `${reply.status}${reply.complete ? '' : ', cut off'}: ${reply.body.toString('utf8', 0, 700)}`;
  throw new Error(`Expected ${status}${text && ` with "${text.slice(0, 80)}"`}, but got ${got}`);
}

/** Runs tasks, `lanes` at a time, while there are `more`. The first failure stops them all. */
export async function inLanes(lanes: number, more: () => boolean, task: () => Promise<unknown>): Promise<void> {
  let failed = false;
  const lane = async (): Promise<void> => {
    while (!failed && more()) await task();
  };
  await Promise.all(Array.from({ length: lanes }, lane)).finally(() => (failed = true));
}
