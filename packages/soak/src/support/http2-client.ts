import { connect, constants, type ClientHttp2Session, type ClientHttp2Stream } from 'node:http2';
import { HOST, type Call, type Caller, type Reply } from './client';
import { within } from './deadline';
import type { Scope } from './scope';

/** Well below the number of reset streams at which Node takes a connection for an attack. */
const STREAMS_PER_SESSION = 500;

/** Calls one port on the loopback interface, with many streams on each connection. */
export class Http2Client implements Caller {
  private readonly sessions = new Set<ClientHttp2Session>();
  private shared: ClientHttp2Session | null = null;
  private streams = 0;

  constructor(
    scope: Scope,
    private readonly port: number,
    private readonly certificate: string,
  ) {
    scope.defer(() => this.closeRawSockets());
  }

  send(call: Call): Promise<Reply> {
    const stream = this.open(this.sharedSession(), call);
    if (call.body !== undefined) stream.end(call.body);
    return this.replyTo(stream);
  }

  /** A request whose body is left to the caller. It reads nothing until it is asked to. */
  open(session: ClientHttp2Session, { path, method, headers, body }: Call): ClientHttp2Stream {
    method ??= body === undefined ? 'GET' : 'POST';
    return session.request({ ':path': path, ':method': method, ...headers }).on('error', () => {});
  }

  replyTo(stream: ClientHttp2Stream): Promise<Reply> {
    const reply = new Promise<Reply>((resolve, reject) => {
      const chunks: Buffer[] = [];
      let head: Pick<Reply, 'status' | 'headers'> | undefined;
      let failure = new Error('The stream closed with no response');
      stream.on('response', (headers) => (head = { status: headers[':status']!, headers }));
      stream.on('data', (chunk: Buffer) => chunks.push(chunk));
      stream.on('error', (error: Error) => (failure = error));
      stream.on('close', () => {
        const complete = stream.rstCode === constants.NGHTTP2_NO_ERROR;
        if (head) resolve({ ...head, body: Buffer.concat(chunks), complete });
        else reject(failure);
      });
    });
    return within('a response', reply);
  }

  /** A connection of its own, for a client that misbehaves. */
  raw(): ClientHttp2Session {
    const session = connect(`https://${HOST}:${this.port}`, { ca: this.certificate });
    this.sessions.add(session);
    return session.on('error', () => {}).on('close', () => this.sessions.delete(session));
  }

  closeConnections(): void {
    this.shared?.close();
    this.shared = null;
  }

  closeRawSockets(): void {
    for (const session of this.sessions) session.destroy();
  }

  /** One that is replaced is left for the server to close. */
  private sharedSession(): ClientHttp2Session {
    if (this.streams++ % STREAMS_PER_SESSION === 0 || !this.shared || this.shared.closed) this.shared = this.raw();
    return this.shared;
  }
}
