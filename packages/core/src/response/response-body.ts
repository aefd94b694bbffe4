import { PrintTarget } from '../api/print-writer';
import { sendBatch } from '../connector/end-batch';
import { ClientAbortException, IllegalArgumentException } from '../errors/exceptions';
import { isHead } from '../http/methods';
import { allowsBody } from '../http/statuses';
import { isToken } from '../http/syntax';
import type { ResponseHost } from '../scope/message-host';
import { isThenable } from '../support/promises';
import { Backpressure } from './backpressure';
import { OutputBuffer } from './output-buffer';
import type { ResponseHead } from './response-head';
import type { Body } from './response-stream';

export const END_OF_REQUEST = 'the end of the request';
const PRINTED_PROMISE = '[object Promise]';
/** Longer byte chunks are not searched for it: they are likely files, such as scripts, that may contain it. */
const LONGEST_PRINT = 200;

/** Buffers a response's body, commits its head, and sends both. */
export class ResponseBody extends PrintTarget implements Body {
  bufferSize: number;
  includeDepth = 0;
  /** The application asked for a writer or a stream, so an empty body is deliberate. */
  opened = false;
  /** After `sendError`, `sendRedirect` or a forward: output is ignored, but nothing has left yet. */
  suspended = false;
  /** The head can no longer change. */
  frozen = false;
  closed = false;
  wasCutOff = false;
  /** Bytes that the application wrote, and bytes handed to the connection. */
  written = 0;
  sent = 0;
  /** What the output stream was destroyed with, until the application makes another answer. */
  failure: Error | null = null;
  private readonly buffer = new OutputBuffer();
  private readonly isHead: boolean;
  private headSent = false;
  private lostOutput = false;
  private callbacks: (() => unknown)[] | null = null;
  private runningCallbacks = false;
  private pressure: Backpressure | null = null;
  private commitCause = '';
  private commitComponent = '';

  constructor(
    private readonly host: ResponseHost,
    private readonly head: ResponseHead,
  ) {
    super();
    this.bufferSize = host.deployment.bufferSize;
    this.isHead = isHead(host.exchange.method);
  }

  /** Commit as the application sees it. */
  get committed(): boolean {
    return !this.runningCallbacks && (this.frozen || this.suspended || this.reachedLength);
  }

  /** Nobody will read further output. */
  get failed(): boolean {
    return this.lostOutput || this.host.exchange.aborted;
  }

  get congested(): boolean {
    return this.pressure?.congested === true;
  }

  /** What committed the response, for warnings. */
  get committedBy(): string {
    if (this.commitCause === END_OF_REQUEST) return END_OF_REQUEST;
    return this.commitCause === '' ? 'reaching its Content-Length' : `${this.commitCause} in ${this.commitComponent}`;
  }

  write(chunk: string | Uint8Array): void {
    if (this.suspended || this.closed) return this.ignore(chunk);
    const size = typeof chunk === 'string' ? Buffer.byteLength(chunk) : chunk.length;
    if (this.host.deployment.development) this.warnOfPromise(chunk);
    this.failure = null;
    this.written += size;
    if (!this.isHead) this.buffer.add(chunk, size);
    if (this.runningCallbacks) return;
    if (this.reachedLength) this.end('reaching its Content-Length');
    else if ((this.isHead ? this.written : this.buffer.size) > this.bufferSize) {
      this.freeze('a body larger than its buffer');
      // For HEAD, delay the headers until the end, so that they can give the whole body's length.
      if (!this.isHead) this.transmit();
    }
  }

  take(bytes: Uint8Array): boolean {
    // Output that goes nowhere meets no backpressure. Without a pause, an endless source would block the process.
    const isDropped =
      this.isHead || this.suspended || this.closed || (this.frozen && !this.statusHasBody) || this.failed;
    this.write(bytes);
    return !isDropped && !this.congested;
  }

  /** Adds a finished body of any size, without committing. */
  writeWhole(content: string | Uint8Array): void {
    this.opened = true;
    if (this.frozen) return this.write(content);
    const { bufferSize } = this;
    this.bufferSize = Infinity;
    this.write(content);
    this.bufferSize = Math.max(bufferSize, this.written);
  }

  flush(): void {
    if (this.closed) return sendBatch();
    if (this.suspended || this.runningCallbacks) return;
    this.freeze('a flush');
    if (this.closed) return;
    if (!this.isHead) return this.transmit(true);
    // For HEAD, a flush ends the response. The body may be endless, and the connection must serve the next request.
    this.sendHead(this.head.contentLength);
    this.closed = this.lostOutput = true;
    this.host.exchange.end();
    this.host.client.abandon();
  }

  close(): void {
    if (this.includeDepth > 0 || this.suspended || this.runningCallbacks) return;
    this.end('closing the output');
    // Code may close the output so that the client need not wait for the work that follows.
    sendBatch();
  }

  drain(): Promise<void> {
    return new Promise((resolve, reject) => this.whenReady((error) => (error ? reject(error) : resolve())));
  }

  failureToWrite(): Error {
    return new ClientAbortException(this.host.exchange.aborted ? undefined : 'The response has ended');
  }

  /** It always lets other requests have a turn first. */
  whenReady(callback: (error: Error | null) => void): void {
    const report = (): void => callback(this.failed ? this.failureToWrite() : null);
    if (this.pressure?.congested && !this.failed) this.pressure.wait(report);
    else setImmediate(report);
  }

  beforeCommit(callback: () => unknown): void {
    (this.callbacks ??= []).push(callback);
  }

  suspend(cause: string): void {
    if (!this.committed) this.noteCommit(cause);
    this.suspended = true;
  }

  /** Drops what is buffered, and takes output again. */
  restart(): void {
    this.buffer.clear();
    this.written = 0;
    this.suspended = false;
    this.failure = null;
  }

  /** Sends what remains. */
  end(cause: string): void {
    this.freeze(cause);
    if (this.closed) return;
    const { head, host } = this;
    const trailers = this.isHead || !this.statusHasBody ? undefined : this.trailers();
    if (this.closed) return;
    if (!this.headSent) this.sendHead(this.finalLength());
    const chunk = this.takeSendable();
    this.closed = true;
    this.pressure?.release();
    if (this.sent >= head.contentLength || this.isHead || !this.statusHasBody)
      return host.exchange.end(chunk, trailers);
    if (!host.exchange.aborted) {
      const message = `The body has ${this.sent} bytes, but its Content-Length is ${head.contentLength}`;
      host.log.error(new Error(message), `${message}, so the response was cut off`);
    }
    if (chunk !== undefined) host.exchange.write(chunk);
    this.abort();
  }

  /** Ends a response that has failed, in a way that no client can take for success. */
  cutOff(): void {
    if (this.closed) return;
    this.frozen = true;
    if (this.headSent) {
      this.transmit();
      return this.abort();
    }
    this.closed = true;
    this.head.status = 500;
    this.host.exchange.writeHead(500, ['Content-Length', '0']);
    this.host.exchange.end();
  }

  /** Breaks the connection after what has been sent. */
  abort(): void {
    this.closed = this.wasCutOff = this.lostOutput = true;
    this.pressure?.release();
    this.host.exchange.abort();
  }

  private get reachedLength(): boolean {
    return this.head.contentLength > 0 && this.written >= this.head.contentLength;
  }

  private get statusHasBody(): boolean {
    return allowsBody(this.head.status);
  }

  private finalLength(): number {
    const { contentLength, trailers, status } = this.head;
    if (contentLength >= 0 || trailers !== null) return contentLength;
    // If a doHead never opened the body, its length is unknown, and not zero.
    return this.isHead && !this.opened && status < 300 ? -1 : this.written;
  }

  private noteCommit(cause: string): void {
    this.commitCause = cause;
    this.commitComponent = this.host.component;
  }

  private freeze(cause: string): void {
    if (this.frozen) return;
    if (!this.suspended) this.noteCommit(cause);
    const { callbacks } = this;
    if (callbacks) this.host.outsideInclude(() => this.runCallbacks(callbacks));
    this.frozen = true;
  }

  private runCallbacks(callbacks: (() => unknown)[]): void {
    this.runningCallbacks = true;
    const report = (error: unknown): void => this.host.log.error(error, 'A beforeCommit callback failed');
    try {
      for (let callback = callbacks.pop(); callback; callback = callbacks.pop()) {
        const result = callback();
        if (isThenable(result)) result.then(undefined, report);
      }
    } catch (error) {
      report(error);
      this.cutOff();
    }
    this.runningCallbacks = false;
  }

  private trailers(): [string, string][] | undefined {
    if (this.head.trailers === null) return undefined;
    try {
      const fields = [...this.head.trailers()];
      const bad = fields.find(([name, value]) => !isToken(name) || /[^\t -~]/.test(value));
      if (bad) throw new IllegalArgumentException(`The trailer ${JSON.stringify(bad.join(': '))} cannot be sent`);
      return fields;
    } catch (error) {
      this.host.log.error(error, 'The supplier of trailer fields failed');
      this.cutOff();
      return undefined;
    }
  }

  private sendHead(length: number): void {
    const { head } = this;
    if (!this.statusHasBody || this.host.exchange.protocol === 'HTTP/1.0' || this.isHead) head.trailers = null;
    const headers = head.toWire(this.statusHasBody ? length : head.status === 205 ? 0 : -1);
    // HEAD names the framing that GET would have: with none, some clients do not reuse the connection.
    if (this.isHead && length < 0 && this.statusHasBody && this.host.exchange.protocol === 'HTTP/1.1') {
      headers.push('Transfer-Encoding', 'chunked');
    }
    this.host.exchange.writeHead(head.status, headers);
    this.headSent = true;
  }

  private transmit(flush = false): void {
    if (this.closed) return;
    const { exchange } = this.host;
    const isFirst = !this.headSent;
    if (isFirst) this.sendHead(this.head.contentLength);
    const before = this.sent;
    const chunk = this.takeSendable();
    if (chunk === undefined) return flush && isFirst ? exchange.flush() : undefined;
    // For a slow client, queue bytes and not text: buffers are kept outside the heap.
    const sendable = this.congested && typeof chunk === 'string' ? Buffer.from(chunk) : chunk;
    if (exchange.write(sendable) || exchange.aborted) return;
    (this.pressure ??= new Backpressure(this.host)).congest(this.sent - before);
  }

  /** Empties the buffer, and returns as much of it as the response may carry. */
  private takeSendable(): string | Uint8Array | undefined {
    const { contentLength, hasLatin1 } = this.head;
    let { size } = this.buffer;
    let chunk = this.buffer.take();
    if (contentLength >= 0 && this.sent + size > contentLength) {
      this.warnPastLength();
      size = contentLength - this.sent;
      chunk = (typeof chunk === 'string' ? Buffer.from(chunk) : chunk).subarray(0, size);
    }
    if (size === 0 || !this.statusHasBody || this.host.exchange.aborted) return undefined;
    this.sent += size;
    // Send bytes: Node would encode Latin-1 headers as UTF-8 if a string followed them.
    return hasLatin1 && typeof chunk === 'string' ? Buffer.from(chunk) : chunk;
  }

  private ignore(chunk: string | Uint8Array): void {
    if (chunk.length === 0 || !this.closed || this.lostOutput) return;
    this.lostOutput = true;
    if (this.reachedLength) this.warnPastLength();
    else
      this.host.log.warn(
        'output',
        `wrote to the response after it was ended by ${this.committedBy}, so those bytes are lost.`,
      );
  }

  private warnOfPromise(chunk: string | Uint8Array): void {
    const text = typeof chunk === 'string' ? chunk : chunk.length > LONGEST_PRINT ? '' : Buffer.from(chunk);
    if (text.includes(PRINTED_PROMISE))
      this.host.log.warn('promise', `printed ${PRINTED_PROMISE}. An await is missing.`);
  }

  private warnPastLength(): void {
    const declared = `the declared Content-Length of ${this.head.contentLength}`;
    this.host.log.warn(
      'output',
      `wrote past ${declared}, so those bytes are lost. The response was committed by ${this.committedBy}.`,
    );
  }
}
