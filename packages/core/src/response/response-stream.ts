import { ServletOutputStream } from '../api/output-stream';
import type { ServletResponse } from '../api/response';
import { IOException } from '../errors/exceptions';
import type { ResponseBody } from './response-body';

/** The container's output stream. Writes skip `Writable`'s queue, because a commit must show as soon as `write` returns. */
export class ResponseStream extends ServletOutputStream {
  #needsDrain = false;
  readonly #body: ResponseBody;
  readonly #onFailure: (error: Error) => void;

  static {
    Object.defineProperty(this.prototype, 'writableNeedDrain', {
      get(this: ResponseStream): boolean {
        return this.#needsDrain && this.writable;
      },
    });
  }

  /** @param onFailure Called if the application destroys the stream before it has ended. */
  constructor(response: ServletResponse, body: ResponseBody, onFailure: (error: Error) => void) {
    super({ response });
    this.#body = body;
    this.#onFailure = onFailure;
  }

  protected override accept(bytes: Uint8Array, callback?: (error: null) => void): boolean {
    const body = this.#body;
    // Output that goes nowhere meets no backpressure, and an endless source would then never yield.
    const discarded = body.discarding;
    body.write(bytes);
    if (callback) body.whenReady(() => callback(null));
    if (!discarded && !body.congested) return true;
    if (!this.#needsDrain) body.whenReady(() => this.#resume());
    this.#needsDrain = true;
    return false;
  }

  protected override _flush(): void {
    this.#body.flush();
  }

  override _final(callback: () => void): void {
    this.#body.close();
    callback();
  }

  override _destroy(error: Error | null, callback: (error: Error | null) => void): void {
    if (!this.writableEnded && !this.#body.failed)
      this.#onFailure(error ?? new IOException('The output stream was destroyed'));
    callback(error);
  }

  #resume(): void {
    this.#needsDrain = false;
    if (this.writableEnded) return;
    if (this.#body.failed) this.destroy(this.#body.failureToWrite());
    else this.emit('drain');
  }
}
