import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import * as servletry from 'servletry';
import ts from 'typescript';
import { folderWith } from '../support/serve';

const program = readFileSync(join(__dirname, 'fixtures/program.ts'), 'utf8');

const WITH_METADATA = {
  ByToken: 'setter EUR, field EUR, close',
  ByFieldType: 'field EUR, close',
  ByResourceType: 'resources EUR EUR, close',
  ByConstructor: 'constructor EUR, close',
  Heir: 'constructor EUR, close',
  WithDefault: 'constructor own, close',
};
const UNKNOWN = 'UNKNOWN_INJECTION_TYPE';
const WITHOUT_METADATA = {
  ...WITH_METADATA,
  ByFieldType: UNKNOWN,
  ByConstructor: UNKNOWN,
  Heir: UNKNOWN,
};

/** Compiles a program and runs it here. It ends by logging JSON. */
function underTsc(source: string, options: ts.CompilerOptions) {
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022, ...options };
  const { outputText } = ts.transpileModule(source, { compilerOptions });
  return new Promise<string>((log) => {
    new Function('require', 'exports', 'console', outputText)(() => servletry, {}, { log });
  }).then(JSON.parse);
}

async function underTsx(experimentalDecorators: boolean) {
  const paths = { servletry: [join(__dirname, '../../src/index.ts')] };
  const tsconfig = JSON.stringify({ compilerOptions: { target: 'ES2022', experimentalDecorators, paths } });
  const cwd = folderWith({ 'program.ts': program, 'tsconfig.json': tsconfig });
  const { stdout } = await promisify(execFile)(process.execPath, [require.resolve('tsx/cli'), 'program.ts'], { cwd });
  return JSON.parse(stdout);
}

const legacy = { experimentalDecorators: true };

test.each([
  ['legacy decorators and metadata', { ...legacy, emitDecoratorMetadata: true }, WITH_METADATA],
  ['an older target', { ...legacy, emitDecoratorMetadata: true, target: ts.ScriptTarget.ES2020 }, WITH_METADATA],
  ['legacy decorators alone', legacy, WITHOUT_METADATA],
  ['standard decorators', {}, WITHOUT_METADATA],
])('under tsc with %s, a program runs the same or does not start', async (_, options, expected) => {
  expect(await underTsc(program, options)).toEqual(expected);
});

test.each([true, false])(
  'under tsx with experimentalDecorators %s, a program runs the same or does not start',
  async (isLegacy) => expect(await underTsx(isLegacy)).toEqual(WITHOUT_METADATA),
  90_000,
);

test('standard decorators reach private members and accessors', async () => {
  const source = `
    import { deploy, PostConstruct, Resource, Service } from 'servletry';
    let seen;
    @Service class Secretive {
      @Resource #key;
      @Resource('key') accessor copy;
      @PostConstruct #open() { seen = [this.#key, this.copy]; }
    }
    deploy({ components: [Secretive], providers: [{ provide: 'key', useValue: 7 }], logger: false })
      .then((app) => app.stop())
      .then(() => console.log(JSON.stringify(seen)));`;
  expect(await underTsc(source, {})).toEqual([7, 7]);
});
