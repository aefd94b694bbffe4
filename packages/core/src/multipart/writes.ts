import type { Logger } from '../api/logger';
import { WatchedPromise } from '../support/promises';

/** A request's calls of `part.write`, run in turn. They finish even if nobody awaits them, and no failure is lost. */
export class Writes {
  closed = false;
  private pending = 0;
  private last: Promise<void> = Promise.resolve();
  private failures: { result: WatchedPromise<void>; err: unknown }[] = [];

  constructor(private readonly logger: Logger) {}

  add(write: () => Promise<void>): Promise<void> {
    this.pending++;
    const done = this.last.then(write).finally(() => this.pending--);
    const result = new WatchedPromise<void>((resolve) => resolve(done));
    this.last = done.catch((err: unknown) => {
      this.failures.push({ result, err });
      if (this.closed) this.logUnwatched();
    });
    result.muteRejection();
    return result;
  }

  /** Runs `action` at once, or after the writes so far. It must not throw. */
  whenIdle(action: () => void): void {
    if (this.pending === 0) action();
    else this.last = this.last.then(action);
  }

  async close(): Promise<void> {
    this.closed = true;
    await this.last;
    this.logUnwatched();
  }

  private logUnwatched(): void {
    for (const { result, err } of this.failures.splice(0)) {
      if (!result.awaited) this.logger.error({ err }, 'part.write failed, and nothing awaited it');
    }
  }
}
