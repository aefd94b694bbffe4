import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

/** A module must be loaded as its package would load it, or its classes would exist twice. */
export function isEsModule(file: string): boolean {
  const extension = extname(file);
  if (extension.length === 4) return extension.startsWith('.m');
  for (let folder = dirname(file); ; folder = dirname(folder)) {
    const manifest = join(folder, 'package.json');
    if (existsSync(manifest)) {
      return (JSON.parse(readFileSync(manifest, 'utf8').trimStart()) as { type?: string }).type === 'module';
    }
    if (folder === dirname(folder)) return false;
  }
}

/** The entry module, and the ES modules whose top level has led to this call. Importing one would never return. */
export function startingModules(): string[] {
  const callers = callSites()
    .filter((site) => site.getEnclosingLineNumber() === 1 && site.getEnclosingColumnNumber() === 1)
    .filter((site) => site.getFunctionName() === null && site.getFileName()?.startsWith('file:'))
    .map((site) => fileURLToPath(site.getFileName()!));
  return [process.argv[1], ...callers].flatMap((path) => {
    try {
      // The command line may name a folder, or leave the extension out.
      return path === undefined ? [] : realpathSync(require.resolve(path));
    } catch {
      return [];
    }
  });
}

/** Imports a module. If it can never finish loading, this rejects, where Node would exit silently. */
export async function importModule(file: string): Promise<unknown> {
  let giveUp!: () => void;
  const stuck = new Promise((_resolve, reject) => {
    const message = 'it never finishes loading. It may import the module that awaits bootstrap(), which awaits it';
    // setImmediate keeps the event loop alive, so that 'beforeExit' fires again for the next stuck module.
    giveUp = () => void setImmediate(() => reject(new Error(message)));
  });
  process.once('beforeExit', giveUp);
  try {
    return await Promise.race([import(pathToFileURL(file).href), stuck]);
  } finally {
    process.off('beforeExit', giveUp);
  }
}

function callSites(): NodeJS.CallSite[] {
  const { prepareStackTrace, stackTraceLimit } = Error;
  try {
    Error.prepareStackTrace = (_error, sites) => sites;
    Error.stackTraceLimit = Infinity;
    const sites: unknown = new Error().stack;
    return Array.isArray(sites) ? (sites as NodeJS.CallSite[]) : [];
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  }
}
