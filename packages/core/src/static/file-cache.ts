import type { Stats } from 'node:fs';
import { entityTagOf } from './file-tags';
import { isSameVersion, isSettled, type FileContent, type OpenFile } from './open-file';

const MAX_FILE_BYTES = 256 * 1024;
const MAX_TOTAL_BYTES = 10 * 1024 * 1024;
/** Roughly what an entry costs besides its bytes. */
const ENTRY_BYTES = 1024;

/** Small files in memory, which spares four trips to the thread pool. Each use is checked against the disk. */
export class FileCache {
  private readonly entries = new Map<string, FileContent>();
  private totalBytes = 0;

  /** The content, if it is still that of the file with these stats. */
  get(path: string, stats: Stats): FileContent | null {
    const entry = this.entries.get(path);
    return entry && isSameVersion(entry.stats, stats) ? entry : null;
  }

  /** Reads a small file whole, and keeps it for next time. A large one is left to be streamed. */
  async load(path: string, file: OpenFile): Promise<FileContent> {
    const { stats } = file;
    if (stats.size > MAX_FILE_BYTES) return { stats, source: file, etag: await entityTagOf(file) };
    const settled = isSettled(stats);
    const source = await file.read(0, stats.size);
    const content = { stats, source, etag: await entityTagOf(file, source) };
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
