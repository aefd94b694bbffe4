import { messageOf } from 'servletry/internal/support';
import { JavaError } from '../../syntax/node';
import type { JavaParser } from '../../syntax/parser';
import type { Finding } from '../findings';
import { declareFiles } from '../program/declare';
import { capitalize, type JavaFile } from '../program/model';
import { Program } from '../program/program';
import { outputFor, readFile } from '../program/read-file';
import { Beans, type Declared } from '../spring/beans';
import { readJavaConfig } from '../spring/java-config';
import { withRepositoriesAsClasses } from '../spring/repositories';
import { noWebSettings, routesSource, type WebSettings } from '../spring/web-settings';
import { beanId } from '../spring/xml-beans';
import { activeElements, XmlConfig } from '../spring/xml-config';
import { copyMappedResources, planCopies, type Copies } from './copies';
import { findDatabase, type DatabaseSettings } from './database';
import { declaredEncoding, decodeSource } from './decode';
import { buildFindings, classesNamedIn, webXmlFindings } from './descriptor-findings';
import { readLayout, type Layout } from './layout';
import { namesWithMarkup, pageFindings, wordsOf } from './page-findings';
import { Settings } from './settings';
import { Xml } from './xml';

/** A Java project that has been read, and not yet translated. */
export interface Project {
  readonly layout: Layout;
  readonly program: Program;
  /** The Java files that could not be parsed, by their paths under `src`. */
  readonly unread: ReadonlyMap<string, string>;
  readonly copies: Copies;
  readonly beans: Beans;
  readonly declared: Declared;
  readonly web: WebSettings;
  readonly database: DatabaseSettings;
  readonly settings: Settings;
  readonly pageWords: ReadonlySet<string>;
  readonly isBoot: boolean;
  readonly findings: Finding[];
}

export interface Reading {
  readonly parse: JavaParser;
  /** That of sources which are not in UTF-8. */
  readonly encoding: string | undefined;
  progress(done: number, total: number): void;
}

const PAGE = /^web\/.*\.(jsp|jspf|tag|tagf|inc)$/i;
const WEB_XML = 'web/WEB-INF/web.xml';

export function readProject(folder: string, reading: Reading): Project {
  const findings: Finding[] = [];
  const layout = readLayout(folder, findings);
  const program = new Program(reading.parse);
  const unread = new Map<string, string>();
  declareFiles(program, readSources(layout, reading, unread, findings));
  const isBoot = program.classes.some(({ annotations }) =>
    annotations.some(({ name }) => name === 'SpringBootApplication'),
  );
  const copies = planCopies(layout, program.files, isBoot);
  const descriptors = readDescriptors(layout, copies, findings);
  const settings = new Settings(layout, copies, descriptors.get('pom.xml'));
  const webXml = descriptors.get(copies.get(WEB_XML) ?? '');
  if (webXml) findings.push(...webXmlFindings(program, copies.get(WEB_XML)!, webXml));
  for (const path of layout.files.filter((one) => /(^|\/)(pom\.xml|build\.gradle(\.kts)?)$/.test(one)))
    findings.push(...buildFindings(path, layout.read(path).toString()));
  for (const path of [...copies.values()].filter((one) => /(^|\/)application[\w-]*\.ya?ml$/.test(one)))
    findings.push({
      kind: 'untranslated',
      file: path,
      message: 'Settings in YAML are not read',
      advice: 'Write them in resources/application.properties.',
    });
  descriptors.delete('pom.xml');

  const withMarkup = namesWithMarkup(program.files);
  const pages = [...copies]
    .filter(([target]) => PAGE.test(target))
    .map(([, path]) => ({ path, text: decodeSource(layout.read(path), 'ISO-8859-1').text }));
  for (const { path, text } of pages) findings.push(...pageFindings(path, text, withMarkup));
  const pageWords = new Set(pages.flatMap(({ text }) => wordsOf(text)));

  const descriptorClasses = new Set(
    [...descriptors.values()].flatMap(classesNamedIn).map(({ text }) => text.replaceAll('$', '.')),
  );
  const declared: Declared = {
    scannedPackages: [],
    beans: new Map(),
    profiles: activeProfiles(program, descriptors, settings),
    descriptorClasses,
  };
  const [web, database] = [noWebSettings(), findDatabase(descriptors, settings)];
  readJavaConfig(program, web);
  readSpringXml(usedBeanFiles(descriptors, program), { program, declared, web, database, settings, findings });
  copyMappedResources(copies, web, findings);
  return {
    layout,
    program,
    unread,
    copies,
    beans: new Beans(program, declared),
    declared,
    web,
    database,
    settings,
    pageWords,
    isBoot,
    findings,
  };
}

function readSources(
  layout: Layout,
  { parse, encoding, progress }: Reading,
  unread: Map<string, string>,
  findings: Finding[],
): JavaFile[] {
  const declared = encoding ?? declaredEncoding(layout);
  const byOutput = new Map<string, JavaFile>();
  layout.sources.forEach((path, index) => {
    const { text, guessed } = decodeSource(layout.read(path), declared);
    const note = (kind: Finding['kind'], message: string, advice: string, line?: number): unknown =>
      findings.push({ kind, file: path, line, message, advice });
    if (guessed)
      note(
        'check',
        `It is not in UTF-8, and was read as ${guessed}`,
        'If its texts look wrong, port again with --encoding.',
      );
    try {
      const written = readFile(path, parse(text));
      const expanded = withRepositoriesAsClasses(written);
      const file = expanded === null ? written : readFile(path, parse(expanded));
      const twin = byOutput.get(file.output.toLowerCase());
      if (twin)
        note(
          'untranslated',
          `It was left out, since ${twin.path} has the same name and package`,
          'Remove one of the two, and port again.',
        );
      else byOutput.set(file.output.toLowerCase(), file);
    } catch (error) {
      if (!(error instanceof JavaError)) throw error;
      // What a file guards cannot be told without reading it.
      const isGuard = /Filter\b|Interceptor|Security|Authoriz|RolesAllowed/.test(text);
      note(
        isGuard ? 'guard' : 'untranslated',
        `The file was not translated. ${error.message}`,
        'Mend the Java, and port again.',
        error.line,
      );
      unread.set(outputFor(/^\s*package\s+([\w.]+)\s*;/m.exec(text)?.[1] ?? '', path), text);
    }
    progress(index + 1, layout.sources.length);
  });
  return [...byOutput.values()];
}

/** By their paths in the project. */
function readDescriptors(layout: Layout, copies: Copies, findings: Finding[]): Map<string, Xml> {
  const paths = [...copies]
    .filter(([target]) => /^(resources|web\/(WEB|META)-INF)\/.*\.(xml|tld)$/.test(target))
    .map(([, path]) => path);
  const descriptors = new Map<string, Xml>();
  for (const path of [...paths, ...layout.files.filter((one) => one === 'pom.xml')]) {
    try {
      descriptors.set(path, Xml.read(layout.read(path)));
    } catch (error) {
      const kind =
        /security|shiro|interceptor/i.test(layout.read(path).toString()) && path !== 'pom.xml' ? 'guard' : 'check';
      findings.push({
        kind,
        file: path,
        message: `It was copied, but could not be read: ${messageOf(error).split('\n')[0]}`,
        advice: 'Mend the XML, and port again.',
      });
    }
  }
  return descriptors;
}

/** A file of beans counts if something names it, or if Spring would have found it by its name or a wildcard. */
function usedBeanFiles(descriptors: ReadonlyMap<string, Xml>, program: Program): Map<string, Xml> {
  const words = [...descriptors.values()].flatMap((root) =>
    root.descendants().flatMap((one) => (one.name === 'param-value' ? one.text : (one.attribute('resource') ?? []))),
  );
  const named = [...words, ...program.files.flatMap(({ root }) => root.source.match(/"[^"\n]*\.xml"/g) ?? [])].flatMap(
    (text) => text.match(/[\w*.-]+\.xml/g) ?? [],
  );
  const patterns = [...named, 'applicationContext.xml', '*-servlet.xml'].map(
    (name) => new RegExp(`(^|/)${name.replaceAll('.', '\\.').replace(/\*+/g, '[^/]*')}$`),
  );
  return new Map(
    [...descriptors].filter(([path, { name }]) => name === 'beans' && patterns.some((pattern) => pattern.test(path))),
  );
}

function activeProfiles(program: Program, descriptors: ReadonlyMap<string, Xml>, settings: Settings): string[] {
  const elements = [...descriptors.values()].flatMap((root) => root.descendants());
  const parameter = elements
    .find((one) => /^spring\.profiles\.(active|default)$/.test(one.first('param-name')?.text ?? ''))
    ?.first('param-value')?.text;
  const given = parameter ?? settings.get('spring.profiles.active');
  if (given) return given.split(/[\s,]+/);
  const known = new Set(
    elements.flatMap((one) => (one.name === 'beans' ? (one.attribute('profile')?.split(/[\s,]+/) ?? []) : [])),
  );
  const choosing = program.files
    .filter(({ root }) => /set(Default|Active)Profiles/.test(root.source))
    .map(({ root }) => root.source.replace(/\/\*[^]*?\*\/|\/\/.*/g, ''));
  return [...known].filter((profile) => choosing.some((source) => source.includes(`"${profile}"`)));
}

function readSpringXml(files: ReadonlyMap<string, Xml>, context: ConstructorParameters<typeof XmlConfig>[1]): void {
  const { program, declared, web } = context;
  const elements = [...files].map(([path, root]) => ({ path, active: activeElements(root, declared.profiles) }));
  const everyBean = new Map(
    elements.flatMap(({ active }) => active).flatMap((one) => (beanId(one) ? [[beanId(one)!, one] as const] : [])),
  );
  const generated: JavaFile[] = [];
  const add = (path: string, name: string, source: string): unknown =>
    source && generated.push(readFile(path, program.parse(`package spring; ${source}`), `spring/${name}`));
  for (const { path, active } of elements) {
    const config = new XmlConfig(path, context, everyBean);
    for (const element of active) config.read(element);
    const stem = capitalize(
      path.replace(/^.*\/|\.xml$/g, '').replace(/^\d|\W+(.?)/g, (_, next: string = '') => next.toUpperCase()),
    );
    const name = generated.some(({ output }) => output === `spring/${stem}Beans`)
      ? `${stem}Beans${generated.length}`
      : `${stem}Beans`;
    add(path, name, config.source(name));
  }
  add('Spring configuration', 'Routes', routesSource(web));
  declareFiles(program, generated);
}
