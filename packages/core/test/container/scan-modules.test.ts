import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith } from '../support/serve';

const servletModule = (name: string, before = '') => `import { HttpServlet, WebServlet } from 'servletry';
  ${before}
  WebServlet('/${name}')(class ${name} extends HttpServlet {});`;

const START = `import { deploy } from 'servletry';
  export async function start(folder) {
    await null;
    const app = await deploy({ components: [], scan: folder, logger: false });
    const names = [...app.servletContext.getServletRegistrations().keys()].filter((name) => /^[A-Z]/.test(name));
    await app.stop();
    return names.join();
  }`;
const MAIN = `import { start } from '../start.js';
  console.log(await start('src'));`;

/** Runs a package of ES modules on the built container. */
function node(entry: string, files: Record<string, string>) {
  const cwd = folderWith({
    'package.json': '{ "type": "module", "main": "src/main.js" }',
    'start.js': START,
    ...files,
  });
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(join(__dirname, '../../../..'), join(cwd, 'node_modules/servletry'));
  return spawnSync(process.execPath, [entry], { cwd, encoding: 'utf8', timeout: 25_000 });
}

test.each(['src/main.js', 'src/main', '.', 'launcher.js'])(
  'the module that awaits the start may lie in the scanned folder: node %s',
  (entry) => {
    const files = { 'src/main.js': MAIN, 'src/a.js': servletModule('A'), 'launcher.js': "import './src/main.js';" };
    expect(node(entry, files)).toMatchObject({ status: 0, stdout: 'A\n' });
  },
);

test('each module that imports the one that awaits the start is named', () => {
  const cyclic = "import './main.js';";
  const { status, stderr } = node('.', { 'src/main.js': MAIN, 'src/a.js': cyclic, 'src/b.js': cyclic });
  expect(status).toBe(1);
  expect(stderr).toMatch(/a\.js failed: it never finishes loading[^]*b\.js failed: it never finishes loading/);
});

test('two applications that scan at the same time get their own classes', () => {
  const { stdout } = node('both.js', {
    'both.js': `import { start } from './start.js';
      console.log(...(await Promise.all([start('one'), start('two')])));`,
    'one/a.js': servletModule('A', 'await new Promise((resolve) => setTimeout(resolve, 50));'),
    'two/b.js': servletModule('B'),
  });
  expect(stdout).toBe('A B\n');
});
