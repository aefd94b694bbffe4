import { setImmediate } from 'node:timers';

/** What may wait unread before the application is told to hold on, as a socket's buffers would take. */
const HIGH_WATER_MARK = 256 * 1024;

/** Carries a response's bytes to the client. A failure arrives after the bytes that were sent before it. */
export class ReceivedBody {
  readonly stream: ReadableStream<Uint8Array>;
  private readonly chunks: Uint8Array[] = [];
  private unread = 0;
  private ending: { error: unknown } | 'complete' | null = null;
  private wakeReader: (() => void) | null = null;
  private readonly drainCallbacks: (() => void)[] = [];

  constructor(onCancel: () => void) {
    this.stream = new ReadableStream(
      { pull: (controller) => this.pull(controller), cancel: onCancel },
      { highWaterMark: 0 },
    );
  }

  /** Returns false when the writer should wait for `onDrain`. */
  write(chunk: Uint8Array): boolean {
    if (chunk.length > 0) {
      this.chunks.push(chunk);
      this.unread += chunk.length;
      this.wakeReader?.();
    }
    return this.unread < HIGH_WATER_MARK;
  }

  onDrain(callback: () => void): void {
    if (this.unread === 0) queueMicrotask(callback);
    else this.drainCallbacks.push(callback);
  }

  end(): void {
    this.ending ??= 'complete';
    this.wakeReader?.();
  }

  cutOff(error: unknown): void {
    this.ending ??= { error };
    this.wakeReader?.();
  }

  /** Fails the next read, and drops what has not been read. */
  discard(error: unknown): void {
    this.chunks.length = 0;
    this.cutOff(error);
  }

  private async pull(controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    while (this.chunks.length === 0 && !this.ending) await new Promise<void>((resolve) => (this.wakeReader = resolve));
    const chunk = this.chunks.shift();
    if (!chunk) return this.ending === 'complete' ? controller.close() : controller.error(this.ending?.error);
    controller.enqueue(chunk);
    this.unread -= chunk.length;
    // Through the event loop, as over a socket: an endless response must not starve the test's timers.
    if (this.unread === 0) for (const callback of this.drainCallbacks.splice(0)) setImmediate(callback);
  }
}
