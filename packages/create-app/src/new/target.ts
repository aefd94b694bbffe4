import { lstatSync, readdirSync, statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { CommandError } from '../errors';

const PACKAGE_NAME = /^[a-z\d][a-z\d._-]*$/;
const LONGEST_NAME = 214;
/** npm refuses the first two, and a package cannot depend on one of its own name. */
const RESERVED_NAMES = ['node_modules', 'favicon.ico', 'servletry'];

/** Where an application is to be made. */
export interface Target {
  /** Absolute. */
  readonly folder: string;
  /** For package.json. It needs no escaping in JSON, TypeScript, Markdown or a shell. */
  readonly name: string;
}

/** @throws CommandError unless an application can be made at `given` */
export function checkTarget(given: string): Target {
  if (given.trim() === '') throw new CommandError('The name of the folder is empty.');
  const folder = resolve(given);
  const name = packageName(basename(folder));
  checkVacant(folder);
  return { folder, name };
}

function packageName(folderName: string): string {
  const name = folderName.toLowerCase().replace(/ +/g, '-');
  const refuse = (reason: string): never => {
    throw new CommandError(`${JSON.stringify(folderName)} cannot be the name of an application: ${reason}.`);
  };
  if (!PACKAGE_NAME.test(name) || folderName.endsWith(' ')) {
    refuse('use the letters a to z, digits, ".", "-", "_" and inner spaces, and start with a letter or digit');
  }
  if (name.length > LONGEST_NAME) refuse(`npm allows ${LONGEST_NAME} characters at most`);
  if (RESERVED_NAMES.includes(name)) refuse('that name is reserved');
  return name;
}

function checkVacant(folder: string): void {
  let entries: string[] | null;
  try {
    if (!lstatSync(folder, { throwIfNoEntry: false })) return;
    entries = statSync(folder, { throwIfNoEntry: false })?.isDirectory() ? readdirSync(folder) : null;
  } catch (error) {
    throw new CommandError(`Cannot use ${folder}: ${(error as Error).message}`);
  }
  if (entries === null) throw new CommandError(`${folder} exists and is not a folder. Choose another name.`);
  if (entries.length === 0) return;
  const held = JSON.stringify(entries[0]) + (entries.length > 1 ? ` and ${entries.length - 1} more` : '');
  throw new CommandError(`${folder} is not empty: it holds ${held}. Choose a new or an empty folder.`);
}
