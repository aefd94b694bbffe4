import { createHash } from 'node:crypto';
import type { Stats } from 'node:fs';
import { isSameVersion, isSettled, type OpenFile } from './open-file';

/** Reading a larger file for its tag would hold up the first request for too long. */
const MAX_HASHED_BYTES = 16 * 2 ** 20;
const MAX_REMEMBERED = 5000;
/** Reproducible builds give every file one time before this, such as 1970 or 1980, whatever its version. */
const EARLIEST_REAL_TIME = Date.UTC(1990, 0);

const remembered = new Map<string, { stats: Stats; etag: string }>();

export function hasRealTime({ mtimeMs }: Stats): boolean {
  return mtimeMs >= EARLIEST_REAL_TIME;
}

/**
 * A strong tag, so that a download can resume. It covers the content, since a release may keep a file's size and time,
 * and leaves the inode out, so that the servers of a cluster agree.
 * @param bytes The whole content, if the caller has it.
 */
export async function entityTagOf(file: OpenFile, bytes?: Buffer): Promise<string> {
  const { path, stats } = file;
  const known = remembered.get(path);
  if (known && isSameVersion(known.stats, stats)) return known.etag;
  const settled = isSettled(stats);
  const hash = createHash('sha1').update(`${stats.mtimeMs} `);
  if (stats.size <= MAX_HASHED_BYTES) {
    for await (const chunk of bytes ? [bytes] : file.chunks({ start: 0, end: stats.size - 1 })) hash.update(chunk);
  } else if (!hasRealTime(stats)) hash.update(String(stats.ctimeMs));
  const etag = `"${stats.size}-${String(hash.digest().readBigUInt64BE()).padStart(20, '0')}"`;
  if (remembered.size >= MAX_REMEMBERED) remembered.clear();
  if (settled) remembered.set(path, { stats, etag });
  return etag;
}
