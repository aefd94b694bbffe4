import { ServletOutputStream } from '../api/output-stream';
import type { ServletResponse } from '../api/response';
import { IOException } from '../errors/exceptions';

/** Where a stream's bytes go: to the container's body, or to one that a stage holds. */
export interface Body {
  /** False if the writer should wait for `whenReady`. */
  take(bytes: Uint8Array): boolean;
  /** Calls back later, when more can be written, or with the reason why it never will be. */
  whenReady(callback: (error: Error | null) => void): void;
  flush(): void;
  close(stream: ResponseStream): void;
}

/** A response's output stream. It skips `Writable`'s queue, so that a write, a flush and a reset take effect at once. */
export class ResponseStream extends ServletOutputStream {
  #needsDrain = false;
  readonly #body: Body;
  readonly #onFailure: (error: Error) => void;

  static {
    Object.defineProperty(this.prototype, 'writableNeedDrain', {
      get(this: ResponseStream): boolean {
        return this.#needsDrain && this.writable;
      },
    });
  }

  /** @param onFailure Called if the stream is destroyed before it has ended. */
  constructor(response: ServletResponse, body: Body, onFailure: (error: Error) => void) {
    super({ response });
    this.#body = body;
    this.#onFailure = onFailure;
  }

  protected override accept(bytes: Uint8Array, callback?: (error: Error | null) => void): boolean {
    const isReady = this.#body.take(bytes);
    if (callback) this.#body.whenReady(() => callback(this.errored));
    if (isReady) return true;
    if (!this.#needsDrain) this.#body.whenReady((error) => this.#resume(error));
    this.#needsDrain = true;
    return false;
  }

  protected override _flush(): void {
    this.#body.flush();
  }

  override _final(callback: () => void): void {
    this.#body.close(this);
    callback();
  }

  override _destroy(error: Error | null, callback: (error: Error | null) => void): void {
    if (!this.writableEnded) this.#onFailure(error ?? new IOException('The output stream was destroyed'));
    callback(error);
  }

  #resume(error: Error | null): void {
    this.#needsDrain = false;
    if (!this.writable) return;
    if (error) this.destroy(error);
    else this.emit('drain');
  }
}
