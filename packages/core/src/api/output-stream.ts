import { finished, Readable, Writable, type WritableOptions } from 'node:stream';
import { IllegalArgumentException, IOException } from '../errors/exceptions';
import { encodeText } from '../http/charsets';
import { guarded } from '../support/promises';
import { BufferedReader } from './buffered-reader';
import type { ServletResponse } from './response';
import { scopeOf } from './response-scope';
import { startListening, type WriteListener } from './stream-listeners';

type WriteCallback = (error: Error | null | undefined) => void;

/** A `Writable`'s options, and two more. */
export interface ServletOutputStreamOptions extends WritableOptions {
  /** Runs on `flush()`, after the writes before it. A subclass overrides `_flush` instead. */
  flush?(): void;
  /** The response that this stream stands in for. `print` then uses its charset, and its includes cannot close the stream. */
  response?: ServletResponse;
}

/**
 * The body as bytes: a Node `Writable` with Java's manners. A buffer may be reused as soon as `write` returns, a
 * write after close is ignored, and an error needs no listener. Wrappers subclass it or pass `{ write }`.
 */
export class ServletOutputStream extends Writable {
  readonly #response: ServletResponse | undefined;
  #pipes = 0;
  #onNotReady: (() => void) | undefined;

  constructor(options: ServletOutputStreamOptions = {}) {
    // Without autoDestroy, `pipeline` is content with a 'finish' event, which an include can give and stay open.
    super({ autoDestroy: false, ...options });
    this.#response = options.response;
    if (options.flush) this._flush = options.flush;
    this.setMaxListeners(0);
    this.on('error', () => {});
    this.on('pipe', (source: Readable) => this.#followPipe(source));
  }

  /** Writes one byte. */
  override write(byte: number): boolean;
  override write(bytes: Uint8Array, offset: number, length: number): boolean;
  /** Returns false when the caller should `await drain()`. */
  override write(chunk: Uint8Array | string, callback?: WriteCallback): boolean;
  override write(chunk: Uint8Array | string, encoding: BufferEncoding, callback?: WriteCallback): boolean;
  override write(
    chunk: Uint8Array | string | number,
    second?: number | BufferEncoding | WriteCallback,
    third?: number | WriteCallback,
  ): boolean {
    const callback = typeof second === 'function' ? second : typeof third === 'function' ? third : undefined;
    const bytes = copyOfBytes(chunk, second, third);
    if (this.writable) return this.accept(bytes, callback);
    if (callback) process.nextTick(callback, this.errored);
    return !this.destroyed;
  }

  /** Writes text in the response's charset. */
  print(value: unknown): void {
    this.write(encodeText(String(value ?? null), this.#response?.getCharacterEncoding() ?? 'UTF-8'));
  }

  /** Ends the line with CRLF, as Java does. */
  println(...value: [] | [unknown]): void {
    this.print(value.length === 0 ? '\r\n' : `${String(value[0] ?? null)}\r\n`);
  }

  /** Commits the response and sends what is buffered. */
  flush(): void {
    if (!this.writable) return;
    if (this.writableLength === 0) this._flush();
    else super.write(Buffer.alloc(0), (error) => error || this._flush());
  }

  /** Ends the response. Ignored inside an include. */
  close(): void {
    if (!scopeOf(this.#response)?.including) this.end();
  }

  /** The same as `close`, after an optional last write. */
  override end(callback?: () => void): this;
  override end(chunk: Uint8Array | string, callback?: () => void): this;
  override end(chunk: Uint8Array | string, encoding: BufferEncoding, callback?: () => void): this;
  override end(...args: unknown[]): this {
    const callback = args.find((argument) => typeof argument === 'function') as (() => void) | undefined;
    const [chunk, encoding] = args as [Uint8Array | string | undefined, BufferEncoding];
    if (chunk != null && typeof chunk !== 'function')
      this.write(chunk, typeof encoding === 'string' ? encoding : 'utf8');
    if (!scopeOf(this.#response)?.including) return super.end(callback);
    const pipes = this.#pipes;
    process.nextTick(() => {
      callback?.();
      // A pipe that has begun since would take the event for its own, and let go.
      if (pipes === this.#pipes) this.emit('finish');
    });
    return this;
  }

  /** Waits until the client can take more. It rejects once the client has gone. */
  drain(): Promise<void> {
    return guarded(drained(this));
  }

  /** The client can take more now. */
  isReady(): boolean {
    const isReady = this.writable && !this.writableNeedDrain;
    if (!isReady) this.#onNotReady?.();
    return isReady;
  }

  /** Calls `listener` now, and again whenever the client has caught up after `isReady()` was false. It needs `startAsync()`. */
  setWriteListener(listener: WriteListener): void {
    startListening(this, scopeOf(this.#response)?.request, listener, async () => {
      this.once('error', () => this.#onNotReady?.());
      while (!this.writableEnded) {
        const notReady = new Promise<void>((resolve) => (this.#onNotReady = resolve));
        await listener.onWritePossible();
        await notReady;
        await this.drain();
      }
    });
  }

  /** Copies a stream or iterable with backpressure, and leaves this stream open. */
  transferFrom(source: AsyncIterable<Uint8Array | string> | Iterable<Uint8Array | string>): Promise<void> {
    const copying = this.#copy(source);
    return scopeOf(this.#response)?.track('transferFrom', copying) ?? guarded(copying);
  }

  /** Java's `write(int)`. A subclass that defines it alone gets all output through it. */
  protected writeByte?(byte: number): void;

  /** @internal */
  override _write(bytes: Buffer, encoding: BufferEncoding, done: (error?: Error | null) => void): void {
    if (!this.writeByte) return super._write(bytes, encoding, done);
    try {
      for (const byte of bytes) this.writeByte(byte);
    } catch (error) {
      return done(error as Error);
    }
    done();
  }

  /** What `flush()` does, after the writes before it. */
  protected _flush(): void {}

  /** @internal Takes bytes that nobody will change. */
  protected accept(bytes: Uint8Array, callback?: WriteCallback): boolean {
    return super.write(bytes, callback);
  }

  async #copy(source: AsyncIterable<Uint8Array | string> | Iterable<Uint8Array | string>): Promise<void> {
    if (typeof source === 'string' || ArrayBuffer.isView(source)) source = [source as string | Uint8Array];
    const stream = source instanceof Readable ? source : null;
    // A reader's own iterator gives lines, without their ends.
    if (source instanceof BufferedReader) source = source.iterator();
    // A source that is waiting for data would otherwise stay open after the client has gone.
    const release = (): void => void stream?.destroy(this.errored ?? undefined);
    this.once('close', release);
    // A stream's chunks are ours to keep, so the copy is spared, unless a subclass wants to see each write.
    const direct = stream !== null && this.write === ServletOutputStream.prototype.write;
    try {
      for await (const chunk of source) {
        const ready = direct && this.writable && Buffer.isBuffer(chunk) ? this.accept(chunk) : this.write(chunk);
        if (!ready) await this.drain();
        if (this.writableEnded) return;
      }
    } finally {
      this.off('close', release);
    }
  }

  /** `source.pipe(out)` gives nothing to await, so the response waits for it unasked. */
  #followPipe(source: Readable): void {
    const scope = scopeOf(this.#response);
    if (!scope) return;
    this.#pipes++;
    const piped = new Promise<void>((resolve) => {
      finished(source, { writable: false }, (error) => {
        if (error) this.destroy(error);
        resolve();
      });
      this.on('unpipe', (leaving: Readable) => {
        if (leaving !== source) return;
        if (this.destroyed) source.destroy();
        resolve();
      });
    });
    void scope.track('', piped);
  }
}

function copyOfBytes(chunk: Uint8Array | string | number, second: unknown, third: unknown): Buffer {
  if (typeof chunk === 'string')
    return Buffer.from(chunk, typeof second === 'string' ? (second as BufferEncoding) : 'utf8');
  if (typeof chunk === 'number') return Buffer.of(chunk);
  if (!ArrayBuffer.isView(chunk)) {
    throw new IllegalArgumentException(`write takes bytes, a string or a number, not ${typeof chunk}`);
  }
  const bytes = new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
  if (typeof second !== 'number') return Buffer.from(bytes);
  const end = typeof third === 'number' ? second + third : bytes.length;
  if (!(second >= 0 && end >= second && end <= bytes.length)) {
    throw new IllegalArgumentException(`Bytes ${second} to ${end} are outside an array of ${bytes.length}`);
  }
  return Buffer.from(bytes.subarray(second, end));
}

/** Resolves when `stream` can take more, and rejects if it fails. It always gives other requests a turn. */
export function drained(stream: Writable): Promise<void> {
  return new Promise((resolve, reject) => {
    const events = ['drain', 'finish', 'error', 'close'];
    const settle = (): void => {
      for (const event of events) stream.off(event, settle);
      if (stream.errored) reject(stream.errored);
      else if (stream.destroyed && !stream.writableEnded) reject(new IOException('The stream was destroyed'));
      else resolve();
    };
    if (!stream.writableNeedDrain || stream.errored) setImmediate(settle);
    else for (const event of events) stream.on(event, settle);
  });
}
