import { spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArguments } from '../arguments';
import { CommandError } from '../errors';
import { PACKAGE_ROOT, readManifest } from '../installation';
import { findEntry, servletryOf } from './entry';
import { inspect } from './inspect';
import { questionOf } from './question';

/** `servletry routes` */
export async function routesCommand(args: string[]): Promise<void> {
  const { folder = '.', values } = parseArguments(args, {
    url: { type: 'string' },
    method: { type: 'string' },
    header: { type: 'string', multiple: true },
    entry: { type: 'string' },
    json: { type: 'boolean' },
  });
  const question = questionOf(values);
  const entry = findEntry(resolve(folder), values.entry);
  const installed = servletryOf(entry.file);
  if (realpathSync(installed) !== realpathSync(PACKAGE_ROOT)) return handOver(installed, args);

  const report = await inspect(entry, question);
  if (values.json) return console.log(JSON.stringify(report, null, 2));
  // It loads the container, which no other part of the command needs.
  const { formatDeployment, formatRequest } = require('./format') as typeof import('./format');
  console.log('reasons' in report ? formatRequest(report) : formatDeployment(report));
}

/** Runs the command of the application's own copy of Servletry. Only that copy sees the application's decorators. */
function handOver(packageRoot: string, args: string[]): void {
  const bin = readManifest(packageRoot).bin?.servletry;
  if (bin === undefined) throw new CommandError(`The Servletry in ${packageRoot} has no command. Install it again.`);
  const { status, error } = spawnSync(process.execPath, [join(packageRoot, bin), 'routes', ...args], {
    stdio: 'inherit',
  });
  if (error) throw error;
  process.exitCode = status ?? 1;
}
