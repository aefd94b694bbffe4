import { transformFileSync } from '@swc/core';
import { mkdirSync, mkdtempSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { INSTALL_TIMEOUT_MS, packedTarball, remove, tempFolder } from './support/pack';
import { copyFixture, installInto, node, tsc, writeJson } from './support/project';

jest.setTimeout(INSTALL_TIMEOUT_MS);

type Dialect = 'legacy' | 'standard';
type Format = 'commonjs' | 'module';

const installation = tempFolder();
beforeAll(async () => installInto(installation, await packedTarball()));
afterAll(() => remove(installation));

function createProject(dialect: Dialect, format: Format) {
  const project = mkdtempSync(join(installation, 'project-'));
  const legacy = dialect === 'legacy';
  copyFixture('scanned', join(project, 'src'));
  writeJson(join(project, 'package.json'), { type: format });
  writeJson(join(project, 'tsconfig.json'), {
    compilerOptions: {
      strict: true,
      target: 'ES2022',
      lib: ['ES2023'],
      module: 'Node16',
      types: ['node'],
      skipLibCheck: true,
      rootDir: 'src',
      outDir: 'dist',
      experimentalDecorators: legacy,
      emitDecoratorMetadata: legacy,
    },
    // The fixture's imports end in .js, as ES modules need. The run under tsc checks the types.
    'ts-node': { experimentalResolver: true, transpileOnly: true },
  });
  return project;
}

function swc(project: string, dialect: Dialect, format: Format) {
  const sources = readdirSync(join(project, 'src'), { recursive: true, encoding: 'utf8' });
  for (const source of sources.filter((path) => path.endsWith('.ts'))) {
    const { code } = transformFileSync(join(project, 'src', source), {
      swcrc: false,
      module: { type: format === 'module' ? 'es6' : 'commonjs' },
      jsc: {
        target: 'es2022',
        parser: { syntax: 'typescript', decorators: true },
        transform:
          dialect === 'legacy' ? { legacyDecorator: true, decoratorMetadata: true } : { decoratorVersion: '2022-03' },
      },
    });
    const output = join(project, 'dist', source.replace(/ts$/, 'js'));
    mkdirSync(dirname(output), { recursive: true });
    writeFileSync(output, code);
  }
}

const runCompiled = (project: string) => node(project, 'dist/main.js', 'dist/components');
const runWith = (runner: string) => (project: string) =>
  node(project, require.resolve(runner), 'src/main.ts', 'src/components');

const COMPILERS = {
  tsc: (project: string) => tsc(project).then(() => runCompiled(project)),
  'ts-node': runWith('ts-node/dist/bin.js'),
  tsx: runWith('tsx/cli'),
  swc(project: string, dialect: Dialect, format: Format) {
    swc(project, dialect, format);
    return runCompiled(project);
  },
};

describe.each<Dialect>(['legacy', 'standard'])('a scan finds classes with %s decorators', (dialect) => {
  test.each<[keyof typeof COMPILERS, Format]>([
    ['tsc', 'commonjs'],
    ['ts-node', 'commonjs'],
    ['tsx', 'commonjs'],
    ['tsx', 'module'],
    ['swc', 'commonjs'],
    ['swc', 'module'],
  ])('under %s, as %s', async (compiler, format) => {
    const output = await COMPILERS[compiler](createProject(dialect, format), dialect, format);
    expect(JSON.parse(output)).toEqual({
      dialect,
      stamp: 'started',
      hello: 'Hello, scan',
      upload: 'UploadServlet: 5 bytes',
      controller: '{"sum":5}',
      resource: 'again',
    });
  });
});
