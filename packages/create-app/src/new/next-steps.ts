import { relative } from 'node:path';

/** The commands that run an application in this folder. */
export function nextSteps(folder: string, ...afterInstall: string[]): string[] {
  const fromHere = relative(process.cwd(), folder);
  const path = fromHere.length < folder.length && !fromHere.startsWith('-') ? fromHere : folder;
  return [...(path === '' ? [] : [`cd ${quoteForShell(path)}`]), 'npm install', ...afterInstall];
}

function quoteForShell(path: string): string {
  if (process.platform === 'win32') return /^[\w.\\:-]+$/.test(path) ? path : `"${path}"`;
  return /^[\w./-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
}
