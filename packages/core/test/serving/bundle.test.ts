import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { folderWith } from '../support/serve';

const ROOT = join(__dirname, '../../../..');
const esbuild = createRequire(require.resolve('tsx/package.json')).resolve('esbuild/bin/esbuild');

const PROGRAM = `
import { bootstrap, HttpServlet, WebServlet } from 'servletry';

@WebServlet('/hello')
class Hello extends HttpServlet {
  doGet(req, resp) {
    resp.setContentType('text/plain;charset=ISO-8859-1');
    resp.getWriter().print(this.getServletName());
  }
}

bootstrap({ port: 0, host: '127.0.0.1' }).then(async (app) => {
  app.servletContext.log(await (await fetch(app.url + '/hello')).text());
  await app.stop();
});`;

const commands = readFileSync(join(ROOT, 'docs/guide/deployment.md'), 'utf8')
  .replaceAll('\\\n', '')
  .match(/(?<=^npx esbuild ).*/gm)!;

test.each(commands)('an application runs without node_modules after: esbuild %s', (command) => {
  const cwd = folderWith({ 'src/main.ts': PROGRAM });
  const args = command.match(/(?:"[^"]*"|\S)+/g)!.map((word) => word.replaceAll('"', ''));
  const modules = join(cwd, 'node_modules');
  mkdirSync(modules);
  symlinkSync(ROOT, join(modules, 'servletry'));
  execFileSync(esbuild, [...args, '--minify', '--log-level=error'], { cwd });
  rmSync(modules, { recursive: true });
  const bundle = join(cwd, /--outfile=(\S+)/.exec(command)![1]!);
  expect(readFileSync(bundle, 'utf8').includes('MethodArgumentNotValidException')).toBe(false);
  expect(execFileSync(process.execPath, [bundle], { cwd, encoding: 'utf8' })).toContain('"msg":"Hello"');
});
