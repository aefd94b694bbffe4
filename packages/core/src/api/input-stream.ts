import { Readable, type ReadableOptions } from 'node:stream';
import { IllegalStateException, IOException } from '../errors/exceptions';
import { guarded } from '../support/promises';
import type { ServletRequest } from './request';
import { startListening, type ReadListener } from './stream-listeners';
import { readWholeBody } from './whole-body';

const LINE_FEED = 0x0a;
const adapters = new WeakMap<Readable, ServletInputStream>();

/**
 * A request's body: a Node `Readable` with Java's methods too.
 *
 * @example
 * ```ts
 * const magic = await ServletInputStream.of(req).readNBytes(4);
 * ```
 */
export class ServletInputStream extends Readable {
  readonly #request: ServletRequest;
  #hasAllArrived = false;
  /** The listener has taken all that there was, so it is told of the next bytes. */
  #isStarved = true;
  #waiting: (() => void)[] | null = null;

  /** @param request Whose body this is. */
  constructor(request: ServletRequest, options: ReadableOptions = {}) {
    super({ highWaterMark: 64 * 1024, ...options });
    this.#request = request;
    // A client that goes away must not end the process when the application has no listener.
    this.on('error', () => {});
  }

  /** The request's `getInputStream()`, with Java's methods even if a wrapper gives a plain `Readable`. */
  static of(request: ServletRequest): ServletInputStream {
    return withJavaMethods(request.getInputStream(), request);
  }

  /** Every byte has been read. */
  isFinished(): boolean {
    return this.#hasAllArrived && this.readableLength === 0;
  }

  /** Some bytes can be read without waiting. */
  isReady(): boolean {
    if (this.readableLength === 0) super.read(0);
    return this.readableLength > 0;
  }

  /** Calls `listener` as the body arrives. It needs `startAsync()`. */
  setReadListener(listener: ReadListener): void {
    startListening(this, this.#request, listener, async () => {
      while (await this.#until(() => this.#isStarved && this.isReady())) {
        this.#isStarved = false;
        await listener.onDataAvailable();
      }
      if (this.isFinished()) await listener.onAllDataRead();
    });
  }

  /** Node's `read`: a `Buffer`, or `null` if too few bytes have arrived. */
  override read(size?: number): Buffer | null;
  /** Copies bytes that have arrived, and gives their number, or -1 at the end. Ask `isReady()` first. */
  override read(bytes: Uint8Array, offset?: number, length?: number): number;
  override read(target?: number | Uint8Array, offset = 0, length?: number): Buffer | null | number {
    if (typeof target !== 'object' || target === null) {
      const chunk = super.read(target) as Buffer | null;
      if (chunk !== null && this.readableLength === 0) this.#starve();
      return chunk;
    }
    if (this.isFinished()) return -1;
    if (!this.isReady()) throw new IllegalStateException('No bytes have arrived: ask isReady(), or await readNBytes()');
    const chunk = this.read(Math.min(length ?? target.length - offset, this.readableLength));
    if (chunk) target.set(chunk, offset);
    return chunk?.length ?? 0;
  }

  /** The rest of the body, up to `limits.bodyBytes`. */
  readAllBytes(): Promise<Uint8Array> {
    return guarded(readWholeBody(this, this.#request.getServletContext().getLimits().bodyBytes));
  }

  /** So many bytes, or fewer at the end of the body. */
  readNBytes(length: number): Promise<Uint8Array> {
    return guarded(this.#readUpTo(length, null));
  }

  /** Copies bytes up to and including the next line feed, and gives their number, or -1 at the end. */
  readLine(bytes: Uint8Array, offset = 0, length = bytes.length - offset): Promise<number> {
    const copy = (line: Buffer): number => (line.length === 0 && length > 0 ? -1 : line.copy(bytes, offset));
    return guarded(this.#readUpTo(length, LINE_FEED).then(copy));
  }

  override push(chunk: unknown, encoding?: BufferEncoding): boolean {
    if (chunk === null) this.#hasAllArrived = true;
    this.#wake();
    return super.push(chunk, encoding);
  }

  async #readUpTo(length: number, lastByte: number | null): Promise<Buffer> {
    const chunks: Buffer[] = [];
    for (let size = 0; size < length; ) {
      if (!(await this.#until(() => this.isReady()))) {
        if (this.isFinished()) break;
        throw new IOException('The request ended before its body had been read');
      }
      const chunk = this.read(Math.min(length - size, this.readableLength))!;
      const end = lastByte === null ? 0 : chunk.indexOf(lastByte) + 1;
      chunks.push(end > 0 ? chunk.subarray(0, end) : chunk);
      size += chunk.length;
      if (end === 0) continue;
      if (end < chunk.length) this.unshift(chunk.subarray(end));
      break;
    }
    return Buffer.concat(chunks);
  }

  /** False if the stream is over before the condition holds. It rejects if the stream fails. */
  async #until(condition: () => boolean): Promise<boolean> {
    if (!this.#waiting) this.once('close', () => this.#wake());
    this.#waiting ??= [];
    for (;;) {
      if (this.errored) throw this.errored;
      if (!this.destroyed && condition()) return true;
      if (this.destroyed || this.isFinished()) return false;
      await new Promise<void>((resolve) => this.#waiting!.push(resolve));
    }
  }

  #starve(): void {
    this.#isStarved = true;
    this.#wake();
  }

  #wake(): void {
    if (this.#waiting) for (const resolve of this.#waiting.splice(0)) resolve();
  }
}

export function withJavaMethods(source: Readable, request: ServletRequest): ServletInputStream {
  if (source instanceof ServletInputStream) return source;
  let adapter = adapters.get(source);
  if (adapter) return adapter;
  let chunks: AsyncIterator<unknown> | undefined;
  const pull = async (): Promise<void> => {
    const { done, value } = await (chunks ??= source[Symbol.asyncIterator]()).next();
    adapter!.push(done ? null : value);
  };
  adapter = new ServletInputStream(request, {
    read: () => void pull().catch((error: Error) => adapter!.destroy(error)),
    destroy: (error, done) => (source.destroy(), done(error)),
  });
  adapters.set(source, adapter);
  return adapter;
}
