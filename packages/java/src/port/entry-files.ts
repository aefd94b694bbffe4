import { posix } from 'node:path';
import { quote } from '../translate/literals';
import { isEntity } from './decorators/entities';
import type { Finding } from './findings';
import { annotated } from './program/annotations';
import type { AppClass } from './program/model';
import type { Project } from './project/project';
import type { Survey } from './survey';

// The files that start a ported application, in place of its server's configuration.

/** Imports for classes of the application, and the names that they then have. */
function importsOf(types: readonly AppClass[], taken: readonly string[]): { statements: string; names: string[] } {
  const names: string[] = [];
  const byFile = new Map<string, string[]>();
  for (const { name, file, id } of types) {
    const local = names.includes(name) || taken.includes(name) ? `${name}${id}` : name;
    names.push(local);
    byFile.set(file.output, [...(byFile.get(file.output) ?? []), local === name ? name : `${name} as ${local}`]);
  }
  return {
    statements: [...byFile]
      .map(([output, own]) => `import { ${own.join(', ')} } from ${quote(`./${posix.normalize(output)}`)};`)
      .join('\n'),
    names,
  };
}

export function componentsFile(
  { program, beans, pageWords, web }: Project,
  isWritten: (type: AppClass) => boolean,
): string {
  const isNamedInPage = ({ name, kind, fields, methods }: AppClass): boolean =>
    pageWords.has(name) &&
    (kind !== 'interface' || fields.length > 0 || [...methods.values()].some(({ isStatic }) => isStatic));
  const isDeployed = (type: AppClass): boolean =>
    type.kind === 'class' &&
    (beans.isComponent(type) ||
      beans.isInDescriptor(type) ||
      annotated(type, 'WebServlet', 'WebFilter', 'WebListener', 'ApplicationPath') !== undefined);
  const candidates = program.classes.filter((type) => !type.isLocal && isWritten(type));
  const deployed = candidates.filter(isDeployed);
  const forPages = candidates.filter(
    (type) =>
      !isDeployed(type) && isNamedInPage(type) && !type.annotations.some(({ name }) => /Controller$/.test(name)),
  );
  const { statements, names } = importsOf(
    [...deployed, ...forPages],
    ['Class', 'Dispatcher', 'DispatcherServlet', 'WebServlet'],
  );
  const hasDispatcher = web.dispatcherPatterns.length > 0;
  const dispatcher = `@WebServlet([${web.dispatcherPatterns.map(quote).join(', ')}])\nclass Dispatcher extends DispatcherServlet {}\n\n`;
  const all = [...deployed, ...forPages];
  const isAbstract = ({ kind, node, methods }: AppClass): boolean =>
    kind === 'interface' || node.hasModifier('abstract') || [...methods.keys()].some((one) => !one.optional('body'));
  const needsCast = (name: string): boolean => names.includes(name) && isAbstract(all[names.indexOf(name)]!);
  const items = (list: readonly string[]): string =>
    list.map((name) => `${name}${needsCast(name) ? ' as never' : ''},\n`).join('');
  return `import ${hasDispatcher ? '{ WebServlet, type Class }' : 'type { Class }'} from 'servletry';
${hasDispatcher ? "import { DispatcherServlet } from 'servletry/mvc';\n" : ''}${statements}

${hasDispatcher ? dispatcher : ''}/** The classes that the container makes, and those that pages name. List a new one here. */
export const components: Class[] = [
${items([...(hasDispatcher ? ['Dispatcher'] : []), ...names.slice(0, deployed.length)])}${forPages.length > 0 ? `// For pages\n${items(names.slice(deployed.length))}` : ''}];
`;
}

export function guardsFile(findings: readonly Finding[]): string {
  const lines = findings
    .filter(({ kind }) => kind === 'guard')
    .map(({ file, line, message }) => `${quote(`${file}${line ? `:${line}` : ''}: ${message}.`)},\n`);
  return `/** What guarded the Java application, and has nothing in its place. The start fails while one is listed. */
export const missingGuards: string[] = [\n${lines.join('')}];\n`;
}

export const CLASS_PATH_FILE = `import { join } from 'node:path';
import { setClassPath } from 'servletry/java';

export const classPath = setClassPath(join(__dirname, '../web/WEB-INF/classes'), join(__dirname, '../resources'));
`;

export interface Wiring {
  readonly contextPath: string;
  readonly usesDatabase: boolean;
  readonly hasGuards: boolean;
}

export function optionsFile(
  project: Project,
  survey: Survey,
  { contextPath, usesDatabase, hasGuards }: Wiring,
): string {
  const { program, copies, declared, web, settings } = project;
  const entities = importsOf(
    usesDatabase
      ? program.classes.filter((type) => isEntity(type) && !program.lineage(type).slice(1).some(isEntity))
      : [],
    ['DataSource', 'JdbcTemplate'],
  );
  const provided =
    entities.names.length > 0 ? [] : [...survey.needs].flatMap((need) => /^#data\.(\w+)$/.exec(need)?.[1] ?? []).sort();
  const filtered = [...settings.filtered()].map(([key, value]) => `${quote(key)}: ${quote(value)}`);
  const lines = [
    contextPath && `contextPath: ${quote(contextPath)},`,
    'components,',
    "webRoot: join(__dirname, '../web'),",
    copies.has('web/WEB-INF/web.xml') && "webXml: join(__dirname, '../web/WEB-INF/web.xml'),",
    'resources: classPath,',
    declared.profiles.length > 0 && `profiles: [${declared.profiles.map(quote).join(', ')}],`,
    filtered.length > 0 && `// Maven put these into the properties files.\nproperties: { ${filtered.join(', ')} },`,
    web.hasHiddenMethods && 'filters: [new HiddenHttpMethodFilter()],',
    `providers: [${usesDatabase ? `...javaDatabase(${databaseOptions(project, survey, entities.names, provided)}), ` : ''}javaStart()],`,
    '// Pages print text as it is, as they did in Java. PORTING.md says how to turn escaping on.\njsp: { escape: false },',
  ];
  const imports = [
    "// First, since a class may read a resource as it is loaded.\nimport { classPath } from './class-path';",
    "import { join } from 'node:path';",
    "import type { BootstrapOptions } from 'servletry';",
    provided.length > 0 && `import { ${provided.join(', ')} } from 'servletry/data';`,
    web.hasHiddenMethods && "import { HiddenHttpMethodFilter } from 'servletry/filters';",
    `import { javaStart${hasGuards ? ', requireGuards' : ''} } from 'servletry/java';`,
    usesDatabase && "import { javaDatabase } from 'servletry/java/data';",
    "import { components } from './components';",
    hasGuards && "import { missingGuards } from './guards';",
    entities.statements,
  ];
  const text = lines
    .filter(Boolean)
    .join('\n')
    .replace('providers: [', hasGuards ? 'providers: [requireGuards(missingGuards), ' : '$&');
  return `${imports.filter(Boolean).join('\n')}

/** The application. Tests can start it from here too. */
export const options: BootstrapOptions = {\n${text}\n};\n`;
}

function databaseOptions(
  { database, isBoot }: Project,
  survey: Survey,
  entities: readonly string[],
  provided: readonly string[],
): string {
  const { url, username, password, scripts, schemaAction } = database;
  const asked = [...survey.needs].filter((need) => need.startsWith("'"));
  const names = [
    ...new Set([...database.names.map(quote), ...asked].map((name) => name.replace(/^'java:\/?(comp\/env\/)?/, "'"))),
  ];
  const isEmbedded = isBoot && (!url || /^jdbc:(h2|hsqldb|derby)/.test(url));
  const address = Object.entries({
    url: url ?? (isEmbedded ? 'sqlite::memory:' : undefined),
    username,
    password,
  }).flatMap(([key, value]) => (value ? `${key}: ${quote(value)},` : []));
  const lines = [
    '// DATABASE_URL replaces the address and the login.',
    ...address,
    names.length > 0 && `names: [${names.join(', ')}],`,
    scripts && `scripts: [${scripts.map(quote).join(', ')}],`,
    entities.length > 0 && `entities: [${entities.join(', ')}],`,
    entities.length > 0 &&
      (schemaAction ? /create|update/.test(schemaAction.value) : isEmbedded) &&
      'createTables: true,',
    provided.length > 0 && `provide: [${provided.join(', ')}],`,
  ].filter(Boolean);
  return lines.length > 1 ? `{\n${lines.join('\n')}\n}` : '{}';
}
