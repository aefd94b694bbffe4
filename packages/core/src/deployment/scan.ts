import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Class } from '../api/types';
import { isRegistered, registeredComponents } from '../registry/registry';
import { messageOf } from '../support/describe';
import { lazy } from '../support/memoize';
import { aClass, isRecord } from '../support/option-checks';
import type { Problems } from '../support/problems';

const esModules = lazy(() => require('./es-modules') as typeof import('./es-modules'));

const MODULE = /\.[cm]?[jt]s$/;
const NOT_APPLICATION_FILE = /\.(d|test|spec)\.[cm]?[jt]s$/;
const NOT_APPLICATION_FOLDER = /^(node_modules|tests?|__tests__|__mocks__)$/;

/** A class that a scanned module exports. */
export interface ExportedClass {
  readonly type: Class;
  readonly exportName: string;
  readonly file: string;
}

export interface ScanResult {
  /** The decorated classes that the modules define or export. */
  readonly components: Class[];
  readonly exports: ExportedClass[];
  /** Exported objects with a capital letter first, as enums have. */
  readonly constants: [name: string, value: object][];
}

/** The classes that each module registered. A second scan needs this, because a cached module does not run again. */
const registeredByFile = new Map<string, Class[]>();
/** Modules are imported one at a time, or two applications that start together would get each other's classes. */
let lastImport: Promise<unknown> = Promise.resolve();

let customLoader: ((file: string) => Promise<unknown>) | undefined;

/** Replaces Node's own loading of scanned modules, in this process. */
export function setModuleLoader(load: (file: string) => Promise<unknown>): void {
  customLoader = load;
}

/** Imports the modules under some folders, so that their decorators run. */
export async function scan(folders: readonly string[], problems: Problems): Promise<ScanResult> {
  const result: ScanResult = { components: [], exports: [], constants: [] };
  const seen = new Set(folders.length > 0 ? esModules().startingModules() : []);
  for (const given of folders) {
    const folder = resolveFolder('scan', given, problems);
    for (const file of folder === null ? [] : modulesUnder(folder, seen)) {
      try {
        const scanning = lastImport.then(() => scanModule(file, result));
        lastImport = scanning.catch(() => {});
        await scanning;
      } catch (error) {
        const remedy = /\.[cm]?ts$/.test(file)
          ? 'Mend the module. TypeScript files need ts-node or tsx; otherwise scan the compiled folder.'
          : 'Mend the module, or move it out of the scanned folder.';
        problems.cause ??= error;
        problems.add('SCAN_FAILED', `Importing ${file} failed: ${messageOf(error)}`, remedy);
      }
    }
  }
  return result;
}

async function scanModule(file: string, result: ScanResult): Promise<void> {
  const before = registeredComponents().length;
  const load = customLoader ?? (esModules().isEsModule(file) ? esModules().importModule : undefined);
  const loaded: unknown = load ? await load(file) : require(file);
  if (!registeredByFile.has(file)) registeredByFile.set(file, registeredComponents().slice(before));
  result.components.push(...(registeredByFile.get(file) ?? []));
  const exported = typeof loaded === 'function' ? { default: loaded } : (loaded ?? {});
  for (const [exportName, value] of Object.entries(exported)) {
    if (isRecord(value) && /^\p{Lu}/u.test(exportName)) result.constants.push([exportName, value]);
    if (!aClass.accepts(value)) continue;
    const type = value as Class;
    result.exports.push({ type, exportName, file });
    if (isRegistered(type)) result.components.push(type);
  }
}

function* modulesUnder(folder: string, seen: Set<string>): Generator<string> {
  const names = readdirSync(folder).sort();
  for (const name of names) {
    if (name.startsWith('.') || !existsSync(join(folder, name))) continue;
    const path = realpathSync(join(folder, name));
    if (seen.has(path)) continue;
    seen.add(path);
    if (statSync(path).isDirectory()) {
      if (!NOT_APPLICATION_FOLDER.test(name)) yield* modulesUnder(path, seen);
    } else if (MODULE.test(name) && !NOT_APPLICATION_FILE.test(name)) {
      // A source beside its compiled form would register each class twice.
      if (!name.endsWith('ts') || !names.includes(name.replace(/ts$/, 'js'))) yield path;
    }
  }
}

/** The absolute path of a folder that must exist. */
export function resolveFolder(option: string, path: string, problems: Problems): string | null {
  const folder = resolve(path);
  try {
    if (statSync(folder).isDirectory()) return folder;
  } catch {
    // Reported below, like a file in the folder's place.
  }
  const remedy = 'Correct the path; a relative one starts at the working directory.';
  problems.add('MISSING_FOLDER', `The option "${option}" names ${folder}, which is not a folder.`, remedy);
  return null;
}
