import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './run';

/** Makes the empty `folder` a project that has installed the package from `spec`, and nothing else. */
export async function installInto(folder: string, spec: string) {
  writeJson(join(folder, 'package.json'), { name: 'consumer', private: true });
  await run(folder, 'npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', spec]);
}

export function copyFixture(name: string, folder: string) {
  cpSync(join(__dirname, '../fixtures', name), folder, { recursive: true });
}

export function writeJson(path: string, value: unknown) {
  writeFileSync(path, JSON.stringify(value));
}

export const node = (folder: string, ...args: string[]) => run(folder, process.execPath, args);

export const tsc = (folder: string, ...args: string[]) => node(folder, require.resolve('typescript/bin/tsc'), ...args);
