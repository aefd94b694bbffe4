import type { Exchange } from '../connector/exchange';
import { ExchangeWrapper } from '../connector/exchange-wrapper';
import { IOException } from '../errors/exceptions';
import type { ResponseHost } from '../scope/message-host';
import { messageOf } from '../support/describe';
import { Spool } from './spool';

const PIECE_BYTES = 256 * 1024;
const MAX_FILE_BYTES = 4 * 2 ** 30;

/**
 * Keeps in a file what a slow client is not ready for. Java's `print` blocks while the client is behind, so a ported
 * loop never waits, and never lets an asynchronous write finish either. Hence the synchronous calls.
 */
export class SpillingExchange extends ExchangeWrapper implements Exchange {
  private readonly spool: Spool;
  private passedOn = 0;
  /** True at first, because this exchange is put in place when the client has fallen behind. */
  private congested = true;
  private failed = false;
  /** What follows the last stored byte: drain callbacks, and the end. */
  private readonly afterwards: (() => void)[] = [];
  private readonly abortCallbacks: (() => void)[] = [];

  constructor(private readonly host: ResponseHost) {
    super(host.exchange);
    this.spool = new Spool(host.request.getServletContext(), 0);
    this.inner.onDrain(() => this.passOn());
    this.inner.onAbort(() => this.giveUp());
  }

  get aborted(): boolean {
    return this.failed || this.inner.aborted;
  }

  /** Does nothing: the head was sent before this exchange was put in place. */
  writeHead(): void {}

  flush(): void {}

  write(chunk: string | Uint8Array): boolean {
    if (this.aborted) return true;
    if (!this.congested) return this.send(chunk);
    this.orFail(() => this.store(chunk));
    return false;
  }

  end(chunk?: string | Uint8Array, trailers?: [string, string][]): void {
    if (chunk !== undefined) this.write(chunk);
    this.whenCaughtUp(() => this.inner.end(undefined, trailers));
  }

  abort(): void {
    this.whenCaughtUp(() => this.inner.abort());
  }

  onDrain(callback: () => void): void {
    this.afterwards.push(callback);
  }

  onAbort(callback: () => void): void {
    this.abortCallbacks.push(callback);
  }

  private whenCaughtUp(action: () => void): void {
    if (this.failed) return;
    if (this.spool.size === 0) action();
    else this.afterwards.push(action);
  }

  private store(chunk: string | Uint8Array): void {
    if (this.spool.size > MAX_FILE_BYTES) {
      throw new IOException('More than 4 GiB wait for a slow client. Await drain() between writes');
    }
    const isFirst = this.spool.size === 0;
    this.spool.append(typeof chunk === 'string' ? Buffer.from(chunk) : chunk);
    if (isFirst) this.spool.unlink();
  }

  private send(chunk: string | Uint8Array): boolean {
    this.congested = !this.inner.write(chunk);
    // Resume on the next turn. With a fast client, this loop would otherwise never let other requests run.
    if (this.congested) this.inner.onDrain(() => setImmediate(() => this.passOn()));
    return !this.congested;
  }

  private passOn(): void {
    this.congested = false;
    this.orFail(() => {
      while (this.passedOn < this.spool.size && !this.congested) {
        const piece = this.spool.read(this.passedOn, PIECE_BYTES);
        this.passedOn += piece.length;
        this.send(piece);
      }
    });
    if (this.congested || this.failed) return;
    this.closeFile();
    for (const action of this.afterwards.splice(0)) action();
  }

  private orFail(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.host.log.error(error, `A response was cut off: ${messageOf(error)}`);
      this.inner.abort();
      this.giveUp();
    }
  }

  private giveUp(): void {
    this.failed = true;
    this.closeFile();
    for (const callback of this.abortCallbacks.splice(0)) callback();
  }

  private closeFile(): void {
    this.spool.clear();
    this.passedOn = 0;
  }
}
