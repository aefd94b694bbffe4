import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CommandError } from '../errors';

/** Writes all of `files` under `folder`, or none: it replaces nothing, and after a failure removes what it made. */
export function writeFiles(folder: string, files: ReadonlyMap<string, string | Buffer>): void {
  const made: string[] = [];
  try {
    for (const [path, content] of files) {
      const file = join(folder, path);
      const firstNewFolder = mkdirSync(dirname(file), { recursive: true });
      if (firstNewFolder !== undefined) made.push(firstNewFolder);
      writeFileSync(file, '', { flag: 'wx' });
      // Record the file before writing it, so that a partial one is removed if the disk fills up.
      made.push(file);
      writeFileSync(file, content);
    }
  } catch (error) {
    for (const path of made) rmSync(path, { recursive: true, force: true });
    throw new CommandError(`Cannot write to ${folder}: ${(error as Error).message}`);
  }
}
