import { messageOf } from 'servletry/internal/support';
import { javaParser } from '../syntax/parser';
import { isEntity } from './decorators/entities';
import { CLASS_PATH_FILE, componentsFile, guardsFile, optionsFile } from './entry-files';
import type { Finding } from './findings';
import { formatTypeScript } from './format';
import type { JavaFile } from './program/model';
import { readProject, type Project } from './project/project';
import type { Summary } from './report';
import { Survey } from './survey';
import { asComment } from './write/comments';
import { writeModule, type Module } from './write/module';

export interface PortOptions {
  /** Absolute. It is only read. */
  readonly folder: string;
  readonly contextPath: string;
  readonly encoding: string | undefined;
  progress(step: 'Reading' | 'Studying' | 'Writing', done: number, total: number): void;
}

export interface Ported {
  /** By their paths in the new application. */
  readonly files: Map<string, string | Buffer>;
  /** Where each copied file came from. */
  readonly origins: ReadonlyMap<string, string>;
  /** The npm packages that its code imports. */
  readonly packages: ReadonlySet<string>;
  /** The methods that tell a page which type of number they give. */
  readonly typedMethods: ReadonlySet<string>;
  readonly findings: Finding[];
  readonly summary: Summary;
}

/** Translates a Java project, and writes nothing. @throws PortError if the folder holds none */
export async function portProject({ folder, contextPath, encoding, progress }: PortOptions): Promise<Ported> {
  const project = readProject(folder, {
    parse: await javaParser(),
    encoding,
    progress: (done, total) => progress('Reading', done, total),
  });
  const { program, layout, copies, findings } = project;
  const survey = new Survey(program, project.beans, project.pageWords, project.isBoot);
  program.files.forEach(
    (file, index) => (writeModule(file, survey), progress('Studying', index + 1, program.files.length)),
  );
  survey.conclude();

  const files = new Map<string, string | Buffer>([...copies].map(([target, path]) => [target, layout.read(path)]));
  const [modules, written] = [new Set<string>(), new Map<JavaFile, string>()];
  for (const [index, file] of program.files.entries()) {
    const module = await formatted(file, writeModule(file, survey));
    written.set(file, module.code);
    files.set(`src/${file.output}.ts`, module.code);
    findings.push(...module.findings);
    for (const name of module.modules) modules.add(name);
    progress('Writing', index + 1, program.files.length);
  }
  for (const [output, java] of project.unread)
    files.set(`src/${output}.ts`, `${asComment(`PORTING: This file has a syntax error.\n${java}`)}\nexport {};\n`);

  const usesDatabase =
    [...modules].some((name) => /\/data$|^typeorm$/.test(name)) ||
    project.pageWords.has('DriverManager') ||
    project.database.names.length > 0;
  const databases = databasesOf(project, files);
  findings.push(...databaseFindings(project, databases));
  const hasGuards = findings.some(({ kind }) => kind === 'guard');
  const entryFiles = {
    'class-path': CLASS_PATH_FILE,
    components: componentsFile(project, ({ file, name }) =>
      new RegExp(`^export (abstract )?class ${name.replaceAll('$', '\\$')}\\b`, 'mu').test(written.get(file) ?? ''),
    ),
    options: optionsFile(project, survey, {
      contextPath: contextPath || (project.settings.get('server.servlet.context-path') ?? ''),
      usesDatabase,
      hasGuards,
    }),
    ...(hasGuards && { guards: guardsFile(findings) }),
  };
  for (const [name, code] of Object.entries(entryFiles)) files.set(`src/${name}.ts`, await formatTypeScript(code));

  const marked = new Set(findings.map(({ file }) => file));
  const summary = {
    files: layout.sources.length,
    lines: program.files
      .filter(({ path }) => path.endsWith('.java'))
      .reduce((sum, { root }) => sum + root.source.split('\n').length, 0),
    cleanFiles: layout.sources.filter((path) => !marked.has(path)).length,
    tests: layout.tests.length,
    usesDatabase,
  };
  const packages = new Set([...modules].filter((name) => !/^(\.|node:|servletry)/.test(name)));
  return { files, origins: copies, packages, typedMethods: survey.typedMethods, findings, summary };
}

/** A module that does not parse would break the whole build, so it is kept as a comment. */
async function formatted(file: JavaFile, module: Module): Promise<Module> {
  try {
    return { ...module, code: await formatTypeScript(module.code) };
  } catch (error) {
    const message = `The porter wrote TypeScript that does not parse (${messageOf(error).split('\n')[0]})`;
    const kind = /Filter\b|Interceptor/.test(module.code) ? 'guard' : 'untranslated';
    const finding: Finding = {
      kind,
      file: file.path,
      message,
      advice: 'Its TypeScript is in a comment. Mend it there.',
    };
    return {
      code: `${asComment(`PORTING: ${message}.\n${module.code}`)}\nexport {};\n`,
      modules: [],
      findings: [finding],
    };
  }
}

/** For each kind of JDBC URL, the first file that has one. */
function databasesOf({ program, copies }: Project, files: ReadonlyMap<string, string | Buffer>): Map<string, string> {
  const texts = [
    ...program.files.map(({ path, root }) => [path, root.source.replace(/^\s*(\/\/|\*).*$/gm, '')] as const),
    ...[...copies]
      .filter(([target]) => /\.(properties|xml|jsp)$/.test(target))
      .map(([target, path]) => [path, String(files.get(target)).replace(/<!--[^]*?-->|^\s*#.*$/gm, '')] as const),
  ];
  const kinds = texts.flatMap(([path, text]) =>
    [...text.matchAll(/["'=>\s]jdbc\\?:([a-z\d]+(?::mem)?)\\?:/g)].map(([, kind]) => [kind!, path] as const),
  );
  return new Map(kinds.reverse());
}

function databaseFindings(
  { program, database: { schemaAction } }: Project,
  databases: ReadonlyMap<string, string>,
): Finding[] {
  const unsupported = [...databases].filter(
    ([kind]) => !/^(mysql|mariadb|postgresql|sqlite|(h2|hsqldb):mem)$/.test(kind),
  );
  const findings = unsupported.map(([kind, file]): Finding => ({
    kind: 'check',
    file,
    message: `There is no driver for jdbc:${kind}`,
    advice: 'Move the data to PostgreSQL, MySQL or SQLite, and set DATABASE_URL.',
  }));
  if (schemaAction && /create|update/.test(schemaAction.value) && program.classes.some(isEntity))
    findings.push({
      kind: 'check',
      file: schemaAction.file,
      message: `Hibernate's "${schemaAction.value}" now only makes the tables of an empty database`,
      advice: 'Change existing tables with SQL of your own.',
    });
  return findings;
}
