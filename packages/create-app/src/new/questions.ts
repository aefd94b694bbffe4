import { createInterface, type Interface } from 'node:readline';
import { CommandError } from '../errors';

/** Questions at a terminal. Close it when they are answered. */
export class Questions {
  private readonly terminal: Interface = createInterface({ input: process.stdin, output: process.stdout });
  /** An iterator keeps the lines that are typed ahead, and ends at Ctrl+C and Ctrl+D. */
  private readonly lines: AsyncIterator<string> = this.terminal[Symbol.asyncIterator]();
  private isClosed = false;

  constructor() {
    this.terminal.once('close', () => (this.isClosed = true));
  }

  /** Asks until `check` accepts the answer. An empty one means `fallback`. */
  async ask<T>(question: string, fallback: string, check: (answer: string) => T): Promise<T> {
    for (;;) {
      if (!this.isClosed) {
        this.terminal.setPrompt(`${question} [${fallback}]: `);
        this.terminal.prompt();
      }
      const line = await this.lines.next();
      if (line.done) {
        console.log();
        throw new CommandError('Cancelled. Nothing was written.');
      }
      try {
        return check(line.value.trim() || fallback);
      } catch (error) {
        if (!(error instanceof CommandError)) throw error;
        console.log(error.message);
      }
    }
  }

  close(): void {
    this.terminal.close();
  }
}
