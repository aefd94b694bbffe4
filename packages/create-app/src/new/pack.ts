import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CommandError } from '../errors';
import { PACKAGE_ROOT, readManifest } from '../installation';

/** npm packs these whatever `files` says. */
const ALWAYS_PACKED = ['README.md', 'LICENSE'];

export interface Tarball {
  readonly fileName: string;
  readonly bytes: Buffer;
}

/** Packs the running copy of Servletry, so that an application needs no registry, repository or checkout to get it. */
export function packServletry(): Tarball {
  let stage: string | undefined;
  try {
    stage = mkdtempSync(join(tmpdir(), 'servletry-pack-'));
    copyPackage(stage);
    runNpmPack(stage);
    const fileName = readdirSync(stage).find((name) => name.endsWith('.tgz'));
    if (fileName === undefined) throw new Error('"npm pack" wrote no tarball.');
    return { fileName, bytes: readFileSync(join(stage, fileName)) };
  } catch (error) {
    throw new CommandError(`Cannot pack Servletry for the new application. ${(error as Error).message}`);
  } finally {
    if (stage !== undefined) rmSync(stage, { recursive: true, force: true });
  }
}

/** Without its scripts: `npm pack` would run `prepare`, which needs the sources that an installed copy lacks. */
function copyPackage(stage: string): void {
  const { scripts, devDependencies, ...manifest } = readManifest(PACKAGE_ROOT);
  writeFileSync(join(stage, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
  const shipped = (manifest.files ?? []).filter((glob) => !glob.startsWith('!')).map((glob) => glob.split('*')[0]!);
  for (const path of [...shipped, ...ALWAYS_PACKED.filter((name) => existsSync(join(PACKAGE_ROOT, name)))]) {
    cpSync(join(PACKAGE_ROOT, path), join(stage, path), { recursive: true, dereference: true });
  }
}

function runNpmPack(stage: string): void {
  // On Windows npm is a batch file, which only a shell can run. The command holds no text of the user's.
  const { status, stderr, error } = spawnSync('npm pack --loglevel=error --pack-destination=. --no-update-notifier', {
    cwd: stage,
    shell: true,
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`"npm pack" failed: ${error?.message ?? stderr.trim()}`);
}
