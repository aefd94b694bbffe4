import { IOException, ServletOutputStream, type HttpServletResponse } from 'servletry';
import type { CapturedBody } from './captured-body';

type WriteCallback = (error: Error | null | undefined) => void;

/**
 * The stream that a servlet writes a captured body to. Nothing waits in `Writable`'s queue, so a write, a flush and a
 * reset take effect in the order of the calls. Backpressure is therefore signalled here, and not by `Writable`.
 */
export class CaptureStream extends ServletOutputStream {
  readonly #body: CapturedBody;
  #draining: Promise<void> | null = null;

  static {
    Object.defineProperty(this.prototype, 'writableNeedDrain', {
      get(this: CaptureStream): boolean {
        return this.#draining !== null && this.writable;
      },
    });
  }

  constructor(body: CapturedBody, response: HttpServletResponse) {
    super({ response, highWaterMark: Number.MAX_SAFE_INTEGER });
    this.#body = body;
  }

  override write(...args: unknown[]): boolean {
    const callback = typeof args.at(-1) === 'function' ? (args.pop() as WriteCallback) : undefined;
    super.write(...(args as [Uint8Array]));
    if (callback) this.#whenReady(callback);
    return this.#draining === null && !this.destroyed;
  }

  override drain(): Promise<void> {
    const drained = (this.#draining ?? Promise.resolve()).then(() => super.drain());
    // The caller may drop it.
    drained.catch(() => {});
    return drained;
  }

  override _write(bytes: Buffer, _encoding: BufferEncoding, done: (error?: Error) => void): void {
    try {
      if (!this.#body.write(bytes)) this.#draining ??= this.#waitForRoom();
    } catch (error) {
      this.destroy(error as Error);
      return done(error as Error);
    }
    done();
  }

  protected override _flush(): void {
    this.#body.flush();
  }

  override _final(done: () => void): void {
    this.#body.streamEnded(this);
    done();
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    if (!this.writableEnded) this.#body.streamFailed(this, error ?? new IOException('The output stream was destroyed'));
    done(error);
  }

  #whenReady(callback: WriteCallback): void {
    void (this.#draining ?? Promise.resolve()).then(() => process.nextTick(callback, this.errored));
  }

  async #waitForRoom(): Promise<void> {
    try {
      await this.#body.drain();
    } catch (error) {
      this.destroy(error as Error);
    }
    this.#draining = null;
    if (this.writable) this.emit('drain');
  }
}
