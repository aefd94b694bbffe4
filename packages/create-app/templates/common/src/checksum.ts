import { createHash } from 'node:crypto';
import type { Part } from 'servletry';

export const MAX_FILE_SIZE = 10 * 1024 * 1024;

export interface Checksum {
  fileName: string | null;
  size: number;
  sha256: string;
}

/** Reads an upload as a stream. To keep the file, call `await part.write(absolutePath)`. */
export async function checksumOf(part: Part): Promise<Checksum> {
  const hash = createHash('sha256');
  for await (const chunk of part.getInputStream()) hash.update(chunk);
  return { fileName: part.getSubmittedFileName(), size: part.getSize(), sha256: hash.digest('hex') };
}
