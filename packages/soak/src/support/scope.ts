import { cpSync, mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** What one part has started or made, to be undone however the part ends. */
export class Scope {
  private readonly undoings: (() => unknown)[] = [];

  defer(undo: () => unknown): void {
    this.undoings.push(undo);
  }

  folder(): string {
    const path = mkdtempSync(join(tmpdir(), 'servletry-soak-'));
    this.defer(() => rmSync(path, { recursive: true, force: true }));
    return path;
  }

  /** The views, `small.txt`, and a `large.bin` that is far too long for a socket's buffers. */
  webRoot(): string {
    const root = this.folder();
    cpSync(join(__dirname, '../../web'), root, { recursive: true });
    writeFileSync(join(root, 'small.txt'), '0123456789'.repeat(100));
    writeFileSync(join(root, 'large.bin'), '');
    truncateSync(join(root, 'large.bin'), 64 * 2 ** 20);
    return root;
  }

  async close(): Promise<void> {
    while (this.undoings.length > 0) await this.undoings.pop()!();
  }
}
