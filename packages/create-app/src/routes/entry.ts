import { existsSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { CommandError } from '../errors';
import { readManifest, type Manifest } from '../installation';

const MODULE = /\.[cm]?[jt]s$/;
const TYPESCRIPT = /\.[cm]?ts$/;
const START_SCRIPTS = ['dev', 'start'];
const USUAL_ENTRIES = ['src/', ''].flatMap((folder) =>
  ['main', 'index', 'server', 'app'].flatMap((name) => [`${folder}${name}.ts`, `${folder}${name}.js`]),
);
/** Options whose value is a module, but not the entry. */
const TAKES_A_MODULE = /^(-r|--require|--import|--loader|--experimental-loader|--watch-path|--config|--ignore)$/;

/** How to run an application. */
export interface Entry {
  /** Its working directory. */
  readonly folder: string;
  readonly file: string;
  readonly nodeOptions: readonly string[];
}

/** @param given The entry module that the user named, from `folder`. */
export function findEntry(folder: string, given: string | undefined): Entry {
  if (!existsSync(folder)) throw new CommandError(`There is no folder ${folder}.`);
  if (isFile(folder))
    throw new CommandError(`${folder} is a file. Give the application's folder, and the file with --entry.`);
  const manifest = manifestIn(folder);
  const files = (given === undefined ? candidates(manifest) : [given]).map((path) => resolve(folder, path));
  const file = files.find(isFile);
  if (file === undefined) {
    const looked =
      'the scripts "dev" and "start" and the field "main" of package.json name none, and there is no src/main.ts';
    throw new CommandError(
      given === undefined
        ? `Found no entry module in ${folder}: ${looked}. Name it with --entry.`
        : `There is no file ${files[0]}.`,
    );
  }
  return { folder, file, nodeOptions: TYPESCRIPT.test(file) ? typeScriptLoader(file, manifest) : [] };
}

/** The path of a module as `file` would find it, or `null`. */
export function resolveFrom(file: string, name: string): string | null {
  try {
    return createRequire(file).resolve(name);
  } catch {
    return null;
  }
}

/** The folder of the copy of Servletry that `file` imports. */
export function servletryOf(file: string): string {
  const manifest = resolveFrom(file, 'servletry/package.json');
  if (manifest === null) throw new CommandError(`Servletry is not installed for ${file}. Run "npm install" first.`);
  return dirname(manifest);
}

function manifestIn(folder: string): Manifest {
  try {
    return existsSync(join(folder, 'package.json')) ? readManifest(folder) : {};
  } catch (error) {
    throw new CommandError(`Cannot read ${join(folder, 'package.json')}: ${(error as Error).message}`);
  }
}

/** Sources come before what was compiled from them, which may be stale. */
function candidates({ scripts = {}, main }: Manifest): string[] {
  const named = [...START_SCRIPTS.flatMap((name) => modulesIn(scripts[name] ?? '')), ...(main ? [main] : [])];
  const sourceOf = (path: string): string =>
    path.replace(/^(\.\/)?(dist|build|lib|out)\/(src\/)?/, 'src/').replace(/\.([cm]?)js$/, '.$1ts');
  return [...named.flatMap((path) => [sourceOf(path), path]), ...USUAL_ENTRIES];
}

function modulesIn(script: string): string[] {
  const words = script.split(/[\s"';&|]+/);
  return words.filter((word, index) => MODULE.test(word) && !TAKES_A_MODULE.test(words[index - 1] ?? ''));
}

/** The application's own ts-node or tsx, whichever its scripts use. They differ in the type metadata that they emit. */
function typeScriptLoader(file: string, { scripts = {}, type }: Manifest): string[] {
  const isEsModule = file.endsWith('.mts') || (type === 'module' && !file.endsWith('.cts'));
  const usesTsx = START_SCRIPTS.some((name) => /\btsx\b/.test(scripts[name] ?? ''));
  const hasTsx = resolveFrom(file, 'tsx') !== null;
  const hasTsNode = resolveFrom(file, 'ts-node') !== null;
  if (hasTsx && (usesTsx || !hasTsNode)) return ['--import', 'tsx'];
  if (hasTsNode) return isEsModule ? ['--no-warnings', '--loader', 'ts-node/esm'] : ['--require', 'ts-node/register'];
  servletryOf(file);
  throw new CommandError(
    `Running ${file} needs ts-node or tsx. Install one, or build it and name the result with --entry.`,
  );
}

function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}
