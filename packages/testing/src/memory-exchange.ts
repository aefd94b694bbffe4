import { Readable } from 'node:stream';
import { setImmediate } from 'node:timers';
import type { Connection, Exchange } from 'servletry/internal';
import { allowsBody, formatHttpDate, isHead } from 'servletry/internal/http';
import { ReceivedBody } from './received-body';

/** A request as it would travel. */
export interface RawRequest {
  readonly method: string;
  readonly target: string;
  readonly rawHeaders: readonly string[];
  readonly body: ReadableStream<Uint8Array> | null;
  readonly connection: Connection;
}

/** A response as it arrives: the head at once, and the body as it is written. */
export interface Answer {
  readonly status: number;
  readonly headers: Headers;
  readonly body: ReadableStream<Uint8Array> | null;
}

/** One request and its response in memory, behaving as they do over HTTP/1.1. */
export class MemoryExchange implements Exchange {
  readonly method: string;
  readonly target: string;
  readonly protocol = 'HTTP/1.1';
  readonly rawHeaders: readonly string[];
  aborted = false;
  readonly answer: Promise<Answer>;

  private deliver!: (answer: Answer) => void;
  private refuse!: (error: unknown) => void;
  private head: { status: number; headers: string[] } | null = null;
  private headSent = false;
  private hasBody = true;
  /** Bytes that the Content-Length still promises. */
  private missing: number | null = null;
  private closed = false;
  private bodyReceived: boolean;
  private requestBody: Readable | undefined;
  private readonly upload: ReadableStreamDefaultReader<Uint8Array> | undefined;
  private readonly responseBody = new ReceivedBody(() => this.disconnect(new Error('The body was cancelled')));
  private readonly abortCallbacks: (() => void)[] = [];

  /** @param onClose Called once, when the response has ended in any way. */
  constructor(
    private readonly request: RawRequest,
    private readonly onClose: () => void,
  ) {
    ({ method: this.method, target: this.target, rawHeaders: this.rawHeaders } = request);
    this.upload = request.body?.getReader();
    this.bodyReceived = !this.upload;
    this.answer = new Promise((resolve, reject) => {
      // A turn later, so that the container has finished with a synchronous request, as it would have over a network.
      this.deliver = (answer) => setImmediate(resolve, answer);
      this.refuse = (error) => setImmediate(reject, error);
    });
  }

  connection(): Connection {
    return this.request.connection;
  }

  body(): Readable {
    // Like Node's own request, it fails quietly when nobody listens.
    return (this.requestBody ??= new Readable({ read: () => void this.readUpload() }).on('error', () => {}));
  }

  rawTrailers(): readonly string[] | null {
    return this.bodyReceived ? [] : null;
  }

  writeHead(status: number, headers: string[]): void {
    this.head = { status, headers };
  }

  write(chunk: string | Uint8Array): boolean {
    if (this.closed) return false;
    this.flush();
    if (!this.hasBody) return true;
    const bytes = typeof chunk === 'string' ? new TextEncoder().encode(chunk) : new Uint8Array(chunk);
    if (this.missing !== null) this.missing -= bytes.length;
    return this.responseBody.write(bytes);
  }

  flush(): void {
    if (this.headSent || !this.head) return;
    this.headSent = true;
    const { status, headers: raw } = this.head;
    const headers = new Headers();
    for (let index = 0; index < raw.length; index += 2) headers.append(raw[index]!, raw[index + 1]!);
    if (!headers.has('Date')) headers.set('Date', formatHttpDate(Date.now()));
    this.hasBody = !isHead(this.method) && allowsBody(status);
    if (this.hasBody && headers.has('Content-Length')) this.missing = Number(headers.get('Content-Length'));
    else if (this.hasBody) headers.set('Transfer-Encoding', 'chunked');
    this.deliver({ status, headers, body: this.hasBody ? this.responseBody.stream : null });
  }

  end(chunk?: string | Uint8Array): void {
    if (this.closed) return;
    this.write(chunk ?? '');
    if (this.missing) return this.abort();
    this.responseBody.end();
    this.close();
  }

  abort(): void {
    if (this.closed) return;
    this.flush();
    const error = new TypeError('The application cut the response off');
    if (!this.headSent) this.refuse(error);
    // A client cannot tell, once it has every byte that was promised.
    if (this.missing === 0) this.responseBody.end();
    else this.responseBody.cutOff(error);
    this.close();
  }

  upgrade(): null {
    return null;
  }

  onDrain(callback: () => void): void {
    this.responseBody.onDrain(() => this.aborted || callback());
  }

  onAbort(callback: () => void): void {
    this.abortCallbacks.push(callback);
  }

  /** The client goes away. Its pending calls fail with `reason`. */
  disconnect(reason: unknown): void {
    if (this.closed) return;
    this.aborted = true;
    if (!this.headSent) this.refuse(reason);
    this.responseBody.discard(reason);
    this.close();
    for (const callback of this.abortCallbacks.splice(0)) callback();
  }

  private close(): void {
    this.closed = true;
    if (this.aborted && !this.bodyReceived) {
      this.body().destroy(Object.assign(new Error('aborted'), { code: 'ECONNRESET' }));
    }
    // A servlet may still be reading after it has answered.
    if (this.aborted || !this.requestBody) this.upload?.cancel().catch(() => {});
    this.onClose();
  }

  private async readUpload(): Promise<void> {
    try {
      let next = await this.upload?.read();
      // Pushing an empty chunk would not bring another call.
      while (next?.value?.length === 0) next = await this.upload?.read();
      this.bodyReceived = !next?.value && !this.aborted;
      this.body().push(next?.value ?? null);
    } catch (error) {
      this.disconnect(new TypeError('The request body failed', { cause: error }));
    }
  }
}
