import { resolve } from 'node:path';
import type { PageReport } from 'servletry/jsp/internal';
import { parseArguments } from '../arguments';
import { UsageError } from '../errors';
import { findEntry } from '../routes/entry';
import { handedOver } from '../routes/hand-over';
import { inspect } from '../routes/inspect';
import { checkFolder } from './folder';

/** `servletry check` */
export async function checkCommand(args: string[]): Promise<void> {
  const { folder, values } = parseArguments(args, { entry: { type: 'string' }, pages: { type: 'string' } });
  if (values.pages !== undefined) {
    if (folder !== undefined || values.entry !== undefined) throw new UsageError('--pages takes no application.');
    return print(await checkFolder(resolve(values.pages)));
  }
  const entry = findEntry(resolve(folder ?? '.'), values.entry);
  if (!handedOver(entry, ['check', ...args])) print(await inspect(entry, 'pages'));
}

function print({ count, failed, errors, warnings }: PageReport): void {
  for (const warning of warnings) console.log(`warning: ${warning}`);
  for (const error of errors) console.log(`error: ${error}`);
  const files = `${count} ${count === 1 ? 'page' : 'pages'}`;
  console.log(failed.length === 0 ? `Compiled ${files}.` : `${failed.length} of ${files} did not compile.`);
  if (failed.length > 0) process.exitCode = 1;
}
