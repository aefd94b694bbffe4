import { appendFileSync } from 'node:fs';
import { appendFile } from 'node:fs/promises';
import type { Logger } from 'servletry';

/** Appends lines in batches. Each batch opens the file anew, so that it can be rotated by renaming. */
export class LogFile {
  private waiting = '';
  private written: Promise<void> = Promise.resolve();

  /** Throws if the file cannot be written. */
  constructor(
    private readonly path: string,
    private readonly logger: Logger,
  ) {
    appendFileSync(path, '');
  }

  append(line: string): void {
    if (this.waiting === '') this.written = this.written.then(() => this.writeBatch());
    this.waiting += `${line}\n`;
  }

  flush(): Promise<void> {
    return this.written;
  }

  private async writeBatch(): Promise<void> {
    const lines = this.waiting;
    this.waiting = '';
    try {
      await appendFile(this.path, lines);
    } catch (err) {
      this.logger.error({ err, lines }, `The access log ${this.path} cannot be written`);
    }
  }
}
