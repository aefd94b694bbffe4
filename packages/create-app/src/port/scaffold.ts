import type { Ported } from 'servletry/java/internal/port';
import { renderLayers, type TemplateValues } from '../new/templates';

/** The packages that ported code may import. */
const VERSIONS: Readonly<Record<string, string>> = { '@xmldom/xmldom': '^0.9.8', bcryptjs: '^3.0.2' };
const SERVER_DRIVERS = { mysql2: '^3.27.0', pg: '^8.16.0', typeorm: '^1.1.0' };
/** Version 13 needs Node 22. */
const SQLITE = { 'better-sqlite3': '^12.10.0' };

/** The files of a new application that have nothing to do with its code. */
const KEPT =
  /^(\.\w*ignore|\.env\.example|package\.json|tsconfig\.json|tsconfig\.build\.json|vitest\.config\.mjs|eslint\.config\.mjs|Dockerfile|README\.md|src[\\/](main|env)\.ts|test[\\/](set-up-vitest|start\.test)\.ts)$/;

/** What `servletry new` gives every application, set up for ported code. */
export function scaffold(
  { packages, summary }: Ported,
  values: TemplateValues,
  prettier: object,
): Map<string, string | Buffer> {
  const files = new Map([...renderLayers(['common', 'port'], values)].filter(([path]) => KEPT.test(path)));
  const change = (path: string, edit: (json: Record<string, Record<string, unknown>>) => void): void => {
    const json = JSON.parse(files.get(path)!) as Record<string, Record<string, unknown>>;
    edit(json);
    files.set(path, `${JSON.stringify(json, null, 2)}\n`);
  };
  change('package.json', (manifest) => {
    const own = [...packages].flatMap((name) => (VERSIONS[name] ? [[name, VERSIONS[name]] as const] : []));
    // DATABASE_URL may name any of the three. SQLite's driver is native, and the others work where it cannot be built.
    const all = { ...manifest.dependencies, ...Object.fromEntries(own), ...(summary.usesDatabase && SERVER_DRIVERS) };
    manifest.dependencies = Object.fromEntries(Object.entries(all).sort());
    if (summary.usesDatabase) manifest.optionalDependencies = SQLITE;
    manifest.prettier = { ...prettier };
  });
  change('tsconfig.json', ({ compilerOptions }) => delete compilerOptions!.noImplicitOverride);
  change('tsconfig.build.json', ({ compilerOptions }) => (compilerOptions!.noCheck = true));
  files.set('Dockerfile', files.get('Dockerfile')!.replace('COPY web web\n', '$&COPY resources resources\n'));
  files.set('resources/.gitkeep', '');
  if (summary.usesDatabase)
    files.set('.env.example', `${files.get('.env.example')!}# DATABASE_URL=mysql://user:password@localhost/name\n`);
  return files;
}
