import { finished } from 'node:stream/promises';
import type { ServletOutputStream } from 'servletry';
import { BLOCK_BYTES, type Sink } from 'servletry/internal/stages';
import type { Coding } from './codings';

const MAX_QUEUED_STEPS = 4;

type Step = Buffer | 'flush';

/**
 * Compresses on Node's thread pool. The encoder gets blocks of one size, one at a time, so that the same body always
 * gives the same bytes, however it was written: `EtagFilter` may be hashing them.
 */
export class CompressingSink implements Sink {
  private readonly encoder: ReturnType<Coding['createEncoder']>;
  private pieces: Buffer[] = [];
  private piecesSize = 0;
  private steps: Step[] = [];
  private hasUnflushed = false;
  private congested = false;
  /** Stays in place once it has failed. */
  private pumping: Promise<void> | null = null;

  /** @param mayBeOmitted For HEAD: if nothing is written, that is no empty body to compress and measure. */
  constructor(
    private readonly coding: Coding,
    private readonly out: ServletOutputStream,
    private mayBeOmitted: boolean,
  ) {
    this.encoder = coding.createEncoder();
    this.encoder.on('error', (error) => out.destroy(error));
    this.encoder.on('data', (bytes: Buffer) => {
      if (!this.encoder.destroyed && !out.write(bytes)) this.congested = true;
    });
  }

  write(bytes: Buffer): boolean {
    if (this.encoder.destroyed) return false;
    this.hasUnflushed ||= bytes.length > 0;
    this.mayBeOmitted &&= bytes.length === 0;
    for (let start = 0; start < bytes.length;) {
      const piece = bytes.subarray(start, start + BLOCK_BYTES - this.piecesSize);
      start += piece.length;
      this.pieces.push(piece);
      this.piecesSize += piece.length;
      if (this.piecesSize === BLOCK_BYTES) this.queuePieces();
    }
    return this.steps.length < MAX_QUEUED_STEPS;
  }

  drain(): Promise<void> {
    return this.pumping ?? this.out.drain();
  }

  flush(): void {
    if (!this.hasUnflushed) return;
    this.hasUnflushed = false;
    this.queuePieces();
    this.queue('flush');
  }

  async end(close: boolean): Promise<void> {
    if (this.mayBeOmitted) return this.abandon();
    this.queuePieces();
    await this.pumping;
    if (this.encoder.destroyed) return;
    await finished(this.encoder.end());
    if (close) this.out.close();
  }

  abandon(): void {
    this.steps = [];
    this.pieces = [];
    this.encoder.destroy();
  }

  private queuePieces(): void {
    if (this.piecesSize === 0) return;
    const block = this.pieces.length === 1 ? this.pieces[0]! : Buffer.concat(this.pieces);
    this.pieces = [];
    this.piecesSize = 0;
    this.queue(block);
  }

  private queue(step: Step): void {
    if (this.encoder.destroyed) return;
    this.steps.push(step);
    if (this.pumping) return;
    this.pumping = this.pump();
    // `drain` and `end` report the failure.
    this.pumping.catch(() => this.abandon());
  }

  private async pump(): Promise<void> {
    for (let step = this.steps.shift(); step; step = this.steps.shift()) {
      await this.encode(step);
      if (this.encoder.destroyed) break;
      if (step === 'flush') this.out.flush();
      if (!this.congested) continue;
      this.congested = false;
      await this.out.drain();
    }
    this.pumping = null;
  }

  private encode(step: Step): Promise<void> {
    const { encoder } = this;
    return new Promise((resolve) => {
      // An encoder that is destroyed meanwhile may never call back.
      const done = (): void => {
        encoder.off('close', done);
        resolve();
      };
      encoder.on('close', done);
      if (step === 'flush') encoder.flush(this.coding.flushMode(), done);
      else encoder.write(step, done);
    });
  }
}
