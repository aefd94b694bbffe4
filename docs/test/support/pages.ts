import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';

export const DOCS = resolve(__dirname, '../..');
export const ROOT = resolve(DOCS, '..');

/** The pages that are written by hand, as paths from docs. */
export function manualPages(folder = ''): string[] {
  return readdirSync(join(DOCS, folder), { withFileTypes: true }).flatMap((entry) => {
    if (/^(\.|(node_modules|api|samples|test)$)/.test(entry.name)) return [];
    const path = posix.join(folder, entry.name);
    return entry.isDirectory() ? manualPages(path) : path.endsWith('.md') ? [path] : [];
  });
}

export const readPage = (page: string) => readFileSync(join(DOCS, page), 'utf8');

/** Each fenced block, with the file that it is copied from if a sample mark is above it. */
export function codeBlocks(page: string) {
  const text = readPage(page);
  const blocks = /(?:^<!-- sample: ([^\s#]+)\S* -->\n+(?=```))?^[ >]*(`{3,}|~{3,}) *(\w*).*\n([^]*?)^[ >]*\2$/gm;
  return [...text.matchAll(blocks)].map(({ 1: sample, 3: language, 4: code, index }) => ({
    sample,
    language,
    code,
    place: `${page}:${text.slice(0, index).split('\n').length}`,
  }));
}

/** The text from a heading up to the next one of its level or higher. */
export function section(text: string, heading: string) {
  const start = text.indexOf(`\n${heading}\n`);
  if (start < 0) throw new Error(`There is no heading "${heading}"`);
  return text.slice(start + heading.length + 2).split(new RegExp(`^#{1,${heading.indexOf(' ')}} `, 'm'))[0];
}

/** The cells of each table row that starts with code. */
export function codeRows(text: string) {
  const rows = text.split('\n').filter((line) => line.startsWith('| `'));
  return rows.map((row) =>
    row
      .split(/(?<!\\)\|/)
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
}

export const codeSpans = (text: string) => [...text.matchAll(/`([^`]+)`/g)].map(([, code]) => code);
