import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { CHECKOUT } from '../../../conformance/test/support/pack';
import { run } from '../../../conformance/test/support/run';
import { folderWith } from '../../../core/test/support/serve';
import { launch, servletry } from '../../../create-app/test/support/command';
import { freePort } from '../../../tooling/test-support/database-servers';

export const PORT_TIMEOUT_MS = 240_000;
export const fixture = (name: string) => join(__dirname, '../fixtures', name);

/** Runs `servletry port`. The new application gets the checkout's packages in place of an install. */
export async function port(project: string, ...options: string[]) {
  const folder = join(folderWith(), 'ported');
  const result = await servletry(project, ['port', '.', folder, '--context-path', '/app', ...options]);
  if (result.code !== 0) throw new Error(result.stderr);
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(CHECKOUT, join(folder, 'node_modules/servletry'));
  for (const name of ['@types', 'typeorm'])
    symlinkSync(join(CHECKOUT, 'node_modules', name), join(folder, 'node_modules', name));
  const read = (path: string) => readFileSync(join(folder, path), 'utf8');
  const tsc = join(CHECKOUT, 'node_modules/typescript/bin/tsc');
  return {
    folder,
    stdout: result.stdout,
    read,
    has: (path: string) => existsSync(join(folder, path)),
    /** The entries of PORTING.md. */
    listed: () =>
      read('PORTING.md')
        .split('\n')
        .filter((line) => line.startsWith('- '))
        .map((line) => line.replace(/^- |[`\\]/g, '')),
    /** With `isChecked`, a type error fails it. */
    build: (isChecked = true) =>
      run(folder, process.execPath, [tsc, '-p', 'tsconfig.build.json', '--noCheck', String(!isChecked)]),
    async start(env: NodeJS.ProcessEnv = {}) {
      const number = await freePort();
      const program = launch(folder, process.execPath, ['dist/main.js'], {
        PORT: String(number),
        HOST: '127.0.0.1',
        ...env,
      });
      return { program, url: `http://127.0.0.1:${number}/app`, isUp: () => program.prints(new RegExp(`:${number}`)) };
    },
  };
}
