import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Exchange } from '../adapter/exchange';
import { ExchangeWrapper } from '../adapter/exchange-wrapper';
import { IOException } from '../errors/exceptions';
import type { TempFolder } from '../support/temp-folder';

const PIECE_BYTES = 256 * 1024;
const MAX_FILE_BYTES = 4 * 2 ** 30;

/**
 * Keeps in a file what a slow client is not ready for. Java's `print` blocks while the client is behind, so a ported
 * loop never waits, and never lets an asynchronous write finish either. Hence the synchronous calls.
 */
export class SpillingExchange extends ExchangeWrapper implements Exchange {
  private file: number | null = null;
  private stored = 0;
  private passedOn = 0;
  /** It takes over when the client is behind. */
  private congested = true;
  private failed = false;
  /** What follows the last stored byte: drain callbacks, and the end. */
  private readonly afterwards: (() => void)[] = [];
  private readonly abortCallbacks: (() => void)[] = [];

  constructor(
    inner: Exchange,
    private readonly folder: TempFolder,
    private readonly onFailure: (error: unknown) => void,
  ) {
    super(inner);
    inner.onDrain(() => this.passOn());
    inner.onAbort(() => this.giveUp());
  }

  get aborted(): boolean {
    return this.failed || this.inner.aborted;
  }

  /** The head has left by the time that output piles up. */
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
    if (this.file === null) action();
    else this.afterwards.push(action);
  }

  private store(chunk: string | Uint8Array): void {
    if (this.stored > MAX_FILE_BYTES) {
      throw new IOException('More than 4 GiB wait for a slow client. Await drain() between writes');
    }
    if (this.file === null) {
      const path = join(this.folder.path, `response-${randomUUID()}`);
      this.file = openSync(path, 'ax+', 0o600);
      // Without a name, it is gone as soon as it is closed, however the process ends.
      unlinkSync(path);
    }
    writeFileSync(this.file, chunk);
    this.stored += Buffer.byteLength(chunk);
  }

  private send(chunk: string | Uint8Array): boolean {
    this.congested = !this.inner.write(chunk);
    // A turn later, or a client that reads as fast as we write would starve all the others.
    if (this.congested) this.inner.onDrain(() => setImmediate(() => this.passOn()));
    return !this.congested;
  }

  private passOn(): void {
    this.congested = false;
    this.orFail(() => {
      while (this.file !== null && this.passedOn < this.stored && !this.congested) {
        const piece = Buffer.allocUnsafe(Math.min(PIECE_BYTES, this.stored - this.passedOn));
        const size = readSync(this.file, piece, 0, piece.length, this.passedOn);
        this.passedOn += size;
        this.send(piece.subarray(0, size));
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
      this.onFailure(error);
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
    if (this.file !== null) closeSync(this.file);
    this.file = null;
    this.stored = this.passedOn = 0;
  }
}
