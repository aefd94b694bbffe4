import type { Exchange } from '../adapter/exchange';

/** Tells writers when a client that has fallen behind can take more. */
export class Backpressure {
  congested = false;
  /** Bytes written since the client fell behind. */
  backlog = 0;
  private waiting: (() => void)[] = [];

  constructor(private readonly exchange: Exchange) {
    exchange.onAbort(() => this.release());
  }

  /** The exchange has taken `size` bytes, and wants no more for now. */
  congest(size: number): void {
    this.backlog += size;
    if (this.congested) return;
    this.congested = true;
    this.exchange.onDrain(() => this.release());
  }

  wait(callback: () => void): void {
    this.waiting.push(callback);
  }

  release(): void {
    this.congested = false;
    this.backlog = 0;
    // A client that reads as fast as we write drains within the same turn, and would starve all the others.
    for (const callback of this.waiting.splice(0)) setImmediate(callback);
  }
}
