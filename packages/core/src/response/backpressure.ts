import type { ResponseHost } from '../scope/message-host';

/** What may wait in memory for one client. The rest waits in a file. */
const MAX_BACKLOG = 8 * 2 ** 20;

/** Tells writers when a client that has fallen behind can take more. */
export class Backpressure {
  congested = false;
  /** Bytes written since the client fell behind. */
  private backlog = 0;
  private spilling = false;
  /** Numbers the waits for a drain, so that one from before the output began to spill is ignored. */
  private round = 0;
  private readonly waiting: (() => void)[] = [];

  constructor(private readonly host: ResponseHost) {
    host.exchange.onAbort(() => this.release());
  }

  /** The exchange has taken `size` bytes, and wants no more for now. */
  congest(size: number): void {
    const mustSpill = this.congested && !this.spilling && this.backlog + size > MAX_BACKLOG;
    this.backlog += size;
    if (mustSpill) this.spill();
    else if (this.congested) return;
    this.congested = true;
    const round = ++this.round;
    this.host.exchange.onDrain(() => round === this.round && this.release());
  }

  wait(callback: () => void): void {
    this.waiting.push(callback);
  }

  release(): void {
    this.congested = false;
    this.backlog = 0;
    // Resume on the next turn. With a fast client, the writer would otherwise never let other requests run.
    for (const callback of this.waiting.splice(0)) setImmediate(callback);
  }

  private spill(): void {
    this.spilling = true;
    const { SpillingExchange } = require('./spilling-exchange') as typeof import('./spilling-exchange');
    this.host.exchange = new SpillingExchange(this.host);
    this.host.exchange.onAbort(() => this.release());
    this.host.log.warn(
      'backlog',
      'writes faster than the client reads, so the body piles up in a file. Await drain() between writes, or use transferFrom().',
    );
  }
}
