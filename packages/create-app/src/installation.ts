import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** The fields of a package.json that the command reads. */
export interface Manifest {
  name?: string;
  version?: string;
  type?: string;
  main?: string;
  bin?: Record<string, string>;
  files?: string[];
  scripts?: Record<string, string>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

/** The folder of the `servletry` package that is running: a checkout, or a copy in some node_modules. */
export const PACKAGE_ROOT = resolve(__dirname, '../../..');

export function readManifest(folder: string): Manifest {
  // trimStart drops a byte order mark, as npm does.
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8').trimStart()) as Manifest;
}
