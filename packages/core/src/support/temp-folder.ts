import { mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** An application's private temporary folder, made on first use. */
export class TempFolder {
  private created: string | undefined;

  get path(): string {
    return (this.created ??= mkdtempSync(join(tmpdir(), 'servletry-')));
  }

  async remove(): Promise<void> {
    if (this.created !== undefined) await rm(this.created, { recursive: true, force: true });
  }
}
