import type { Stats } from 'node:fs';
import type { FileContent, OpenFile } from './open-file';

const MAX_FILE_BYTES = 256 * 1024;
const MAX_TOTAL_BYTES = 10 * 1024 * 1024;
/** Roughly what an entry costs besides its bytes. */
const ENTRY_BYTES = 1024;
/** File times are coarse, up to two seconds: a file this fresh could change again and keep its time. */
const SETTLE_MS = 2000;

/** Small files in memory, which spares four trips to the thread pool. Each use is checked against the disk. */
export class FileCache {
  private readonly entries = new Map<string, FileContent>();
  private totalBytes = 0;

  /** The content, if it is still that of the file with these stats. */
  get(path: string, stats: Stats): FileContent | null {
    const entry = this.entries.get(path);
    return entry && isSameVersion(entry.stats, stats) ? entry : null;
  }

  /** Reads a small file whole, and keeps it for next time. A large one comes back as it is. */
  async load(path: string, file: OpenFile): Promise<FileContent> {
    const { stats } = file;
    if (stats.size > MAX_FILE_BYTES) return file;
    const settled = Date.now() - stats.ctimeMs > SETTLE_MS;
    const content = { stats, source: await file.read(0, stats.size) };
    this.remove(path);
    if (settled) this.add(path, content);
    return content;
  }

  private add(path: string, content: FileContent): void {
    this.entries.set(path, content);
    this.totalBytes += content.stats.size + ENTRY_BYTES;
    for (const oldest of this.entries.keys()) {
      if (this.totalBytes <= MAX_TOTAL_BYTES) break;
      this.remove(oldest);
    }
  }

  private remove(path: string): void {
    const entry = this.entries.get(path);
    if (entry) this.totalBytes -= entry.stats.size + ENTRY_BYTES;
    this.entries.delete(path);
  }
}

function isSameVersion(a: Stats, b: Stats): boolean {
  return a.ctimeMs === b.ctimeMs && a.mtimeMs === b.mtimeMs && a.size === b.size && a.ino === b.ino;
}
