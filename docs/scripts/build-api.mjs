// Writes the API reference into docs/api: Markdown that TypeDoc makes from the source.
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { Application, Converter, ReflectionKind, TSConfigReader } from 'typedoc';
import { MarkdownPageEvent } from 'typedoc-plugin-markdown';

const root = join(import.meta.dirname, '../..');
const out = join(root, 'docs/api');

/** The source file of each public entry point, and the name that it is imported by. */
const entryPoints = new Map(
  Object.entries(JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).exports)
    .filter(([subpath, target]) => target.types && !subpath.includes('/internal'))
    .map(([subpath, { types }]) => [
      join(root, types.replace('/dist/', '/src/').replace('.d.ts', '.ts')),
      posix.join('servletry', subpath),
    ]),
);

const app = await Application.bootstrapWithPlugins(
  {
    name: 'API reference',
    entryPoints: [...entryPoints.keys()].map((file) => file.replaceAll('\\', '/')),
    tsconfig: join(root, 'docs/tsconfig.api.json'),
    plugin: [import.meta.resolve('typedoc-plugin-markdown')],
    out,
    readme: 'none',
    logLevel: 'Warn',
    // Type errors are for `npm run typecheck` to report.
    skipErrorChecking: true,
    excludeInternal: true,
    excludeExternals: true,
    externalPattern: ['**/node_modules/**'],
    disableSources: true,
    sortEntryPoints: false,
    sort: ['static-first', 'alphabetical'],
    validation: { notExported: false, invalidLink: false },
    navigation: { includeFolders: false, includeGroups: true },
    navigationJson: join(out, 'navigation.json'),
    entryFileName: 'index',
    hidePageHeader: true,
    expandParameters: true,
    sanitizeComments: true,
    indexFormat: 'table',
    parametersFormat: 'table',
    tableColumnSettings: { hideInherited: true, hideOverrides: true },
    pageTitleTemplates: { member: ({ rawName }) => rawName.replace(/<.*/, '') },
  },
  [new TSConfigReader()],
);

app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
  if (!reflection.kindOf(ReflectionKind.Module)) return;
  const { fileName } = context.getSymbolFromReflection(reflection).valueDeclaration;
  reflection.name = entryPoints.get(join(fileName));
});

/** A signature shows its parameters and result already, so these sections stay only where they say more. */
const BARE_PARAMETERS = /^#+ Parameters\n\n\| Parameter \| Type \|\n(\|.*\n)+\n/gm;
const BARE_RETURNS = /^#+ Returns\n\n.*\n(\n(?=#|\*\*\*)|(?![^]))/gm;
/** A line each, in place of a section. */
const LINEAGE = /^#+ (Inherited from|Implementation of|Overrides)\n\n(.*)$/gm;
const RELATIVES = /^## (Extends|Extended by|Implements)\n\n((?:- .*\n)+)/gm;

app.renderer.on(MarkdownPageEvent.END, (page) => {
  page.contents = page.contents
    .replace(BARE_PARAMETERS, '')
    .replace(BARE_RETURNS, '')
    .replace(/^#+ Call Signature\n\n/gm, '')
    .replace(LINEAGE, '<small>$1 $2</small>')
    .replace(RELATIVES, (_all, label, list) => `**${label}** ${list.slice(2).replaceAll('\n- ', ', ')}`);
});

const project = await app.convert();
if (!project) process.exit(1);
await app.generateOutputs(project);
if (app.logger.hasErrors()) process.exitCode = 1;
