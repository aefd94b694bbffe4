import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { IOException } from '../errors/exceptions';
import { messageOf } from '../support/describe';

const ESCAPES: Readonly<Record<string, string>> = { t: '\t', n: '\n', r: '\r', f: '\f' };

/**
 * The first file of this name in the folders, or `null`. As in Java, it is UTF-8 unless that fails, and then Latin-1.
 * @throws IOException for a malformed one
 */
export function findProperties(folders: readonly string[], name: string): Map<string, string> | null {
  for (const file of folders.map((folder) => join(folder, name))) {
    let bytes: Buffer;
    try {
      bytes = readFileSync(file);
    } catch (error) {
      if (['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code!)) continue;
      throw new IOException(`${file} cannot be read: ${messageOf(error)}`, error);
    }
    return decodeProperties(bytes, file);
  }
  return null;
}

/** @param file For messages. */
export function decodeProperties(bytes: Buffer, file: string): Map<string, string> {
  return parse(decode(bytes), file);
}

function decode(bytes: Buffer): string {
  const wide = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)];
  if (wide || isUtf8(bytes)) return new TextDecoder(wide).decode(bytes);
  return bytes.toString('latin1');
}

/** The format of `java.util.Properties`. */
function parse(text: string, file: string): Map<string, string> {
  const entries = new Map<string, string>();
  const lines = text.split(/\r\n|\r|\n/).map((line) => line.replace(/^[ \t\f]+/, ''));
  for (let index = 0; index < lines.length; index++) {
    let line = lines[index]!;
    if (line === '' || line[0] === '#' || line[0] === '!') continue;
    const place = `Line ${index + 1} of ${file}`;
    while (continues(line)) line = line.slice(0, -1) + (lines[++index] ?? '');
    const [, key = '', value = ''] = /^((?:\\.|[^\\=: \t\f])*)[ \t\f]*[=:]?[ \t\f]*(.*)$/s.exec(line)!;
    entries.set(unescaped(key, place), unescaped(value, place));
  }
  return entries;
}

/** An odd number of backslashes ends the line. */
function continues(line: string): boolean {
  let count = 0;
  while (line[line.length - 1 - count] === '\\') count++;
  return count % 2 === 1;
}

function unescaped(text: string, place: string): string {
  return text.replace(/\\(u[\da-fA-F]{4}|.)/gs, (_, escape: string) => {
    if (escape === 'u') throw new IOException(`${place} has a \\u without four hex digits. Write a backslash as \\\\`);
    return escape.length > 1 ? String.fromCharCode(parseInt(escape.slice(1), 16)) : (ESCAPES[escape] ?? escape);
  });
}
