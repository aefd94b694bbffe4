import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CHECKOUT, INSTALL_TIMEOUT_MS, packedTarball, remove, snapshotCheckout, tempFolder } from './support/pack';
import { copyFixture, installInto, node, tsc, writeJson } from './support/project';

jest.setTimeout(INSTALL_TIMEOUT_MS);

const manifest = JSON.parse(readFileSync(join(CHECKOUT, 'package.json'), 'utf8'));
const entryPoints = Object.keys(manifest.exports)
  .filter((path) => !path.endsWith('.json'))
  .map((path) => posix.join('servletry', path));

async function installFromGit(project: string) {
  const repository = tempFolder();
  try {
    await snapshotCheckout(repository);
    await installInto(project, `git+${pathToFileURL(repository)}`);
  } finally {
    remove(repository);
  }
}

describe.each([
  ["npm pack's tarball", async (project: string) => installInto(project, await packedTarball())],
  ['a git URL', installFromGit],
])('installed from %s', (_source, install) => {
  const project = tempFolder();
  afterAll(() => remove(project));

  beforeAll(async () => {
    await install(project);
    copyFixture('installed', project);
    writeFileSync(
      join(project, 'entry-types.mts'),
      entryPoints.map((entryPoint, index) => `export * as entry${index} from '${entryPoint}';`).join('\n'),
    );
    // Without skipLibCheck, so that the declarations themselves are checked.
    const compilerOptions = { strict: true, target: 'ES2022', lib: ['ES2023'], module: 'Node16', types: ['node'] };
    writeJson(join(project, 'tsconfig.json'), { compilerOptions });
    await tsc(project);
  });

  test('a type-checked servlet is served through require', async () => {
    expect(await node(project, 'require.cjs')).toBe('Hello, require\n');
  });

  test('a type-checked servlet is served through import', async () => {
    expect(await node(project, 'import.mjs')).toBe('Hello, import\n');
  });

  test('a program written against the first release compiles and runs', async () => {
    expect(await node(project, 'released.cjs')).toBe('PET,cat\n');
  });

  test('each entry point loads, and require and import give the same objects', async () => {
    const report = JSON.parse(await node(project, 'entry-points.mjs', ...entryPoints));
    expect(report).toEqual(Object.fromEntries(entryPoints.map((name) => [name, { loads: true, unshared: [] }])));
  });

  test('a missing peer gives the command that installs it', async () => {
    expect((await node(project, 'no-peers.mjs')).match(/(?<=Run: npm install )[^,\n]+/g)).toEqual([
      'typeorm better-sqlite3',
      'typeorm pg',
      'typeorm mysql2',
      'redis',
      '@opentelemetry/api',
      'swagger-ui-dist',
    ]);
  });

  test('dates are read without the package luxon', async () => {
    const read = "require('servletry/internal/beans').datePattern('d.M.y', 'Europe/Oslo').parse('2.3.2024', 'en')";
    expect(await node(project, '--print', read)).toBe('2024-03-01T23:00:00.000Z\n');
  });

  test('no sources, build state or private packages come with it', () => {
    const files = readdirSync(join(project, 'node_modules/servletry'), { recursive: true, encoding: 'utf8' });
    const stray =
      /\.tsbuildinfo$|^packages\/[^/]+\/(src|test|package\.json)|^packages\/(bench|conformance|example|soak|tooling)/;
    expect(files).toContain('LICENSE');
    expect(files.filter((file) => stray.test(file))).toEqual([]);
  });
});
