import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { run } from './run';

export const CHECKOUT = resolve(__dirname, '../../../..');

/** For a test or hook that packs or installs: both build the package, perhaps on a busy machine. */
export const INSTALL_TIMEOUT_MS = 600_000;

const CACHE = join(CHECKOUT, 'node_modules/.cache/servletry-pack');
const NOT_PACKED = [':(exclude)docs', ':(exclude,glob)packages/*/test/**'];

export const tempFolder = () => fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'servletry-')));
export const remove = (path: string) => fs.rmSync(path, { recursive: true, force: true });

/**
 * Makes the empty `folder` a git repository with one commit: the checkout's files as they are now, committed or not.
 * The checkout's own repository is neither read nor written.
 */
export async function snapshotCheckout(folder: string) {
  const git = (...args: string[]) => run(folder, 'git', args);
  await git('init', '--quiet', '--template=');
  await run(CHECKOUT, 'git', ['--git-dir', join(folder, '.git'), '--work-tree', CHECKOUT, 'add', '--all']);
  const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgSign=false'];
  await git(...settings.flatMap((setting) => ['-c', setting]), 'commit', '--quiet', '--no-verify', '-m', 'Snapshot');
}

let packing: Promise<string> | undefined;

/**
 * The path of `npm pack`'s tarball. It is built in a copy, since other tests are reading the checkout's `dist`, and
 * shared by all workers and runs until a source changes.
 */
export function packedTarball(): Promise<string> {
  return (packing ??= packUnlessCached());
}

async function packUnlessCached() {
  const copy = tempFolder();
  try {
    await snapshotCheckout(copy);
    const sources = await run(copy, 'git', ['ls-files', '--stage', '--', ...NOT_PACKED]);
    const tarball = join(CACHE, `servletry-${createHash('sha256').update(sources).digest('hex').slice(0, 16)}.tgz`);
    await exclusively(async () => {
      if (!fs.existsSync(tarball)) await pack(copy, tarball);
    });
    return tarball;
  } finally {
    remove(copy);
  }
}

async function pack(copy: string, tarball: string) {
  await run(copy, 'git', ['checkout-index', '--all']);
  fs.symlinkSync(join(CHECKOUT, 'node_modules'), join(copy, 'node_modules'), 'junction');
  await run(copy, 'npm', ['pack']);
  for (const name of fs.readdirSync(CACHE)) {
    const path = join(CACHE, name);
    // A recent one may still be in use by another run.
    if (name.endsWith('.tgz') && Date.now() - fs.statSync(path).mtimeMs > 3_600_000) remove(path);
  }
  const packed = fs.readdirSync(copy).find((name) => name.endsWith('.tgz'))!;
  fs.copyFileSync(join(copy, packed), `${tarball}.part`);
  fs.renameSync(`${tarball}.part`, tarball);
}

/** Runs `work` in one process at a time. A lock that its holder stops touching is taken over. */
async function exclusively(work: () => Promise<void>) {
  const lock = join(CACHE, 'lock');
  // A recursive mkdir gives undefined if the folder was there already.
  fs.mkdirSync(CACHE, { recursive: true });
  while (fs.mkdirSync(lock, { recursive: true }) === undefined) {
    const touched = fs.statSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    if (Date.now() - touched > 30_000) remove(lock);
    await sleep(200);
  }
  const heartbeat = setInterval(() => fs.utimes(lock, new Date(), new Date(), () => {}), 1000);
  try {
    await work();
  } finally {
    clearInterval(heartbeat);
    remove(lock);
  }
}
