import { posix } from 'node:path';
import { TAKEN } from '../../translate/scope';
import { capitalize, descendants, type AppClass, type JavaFile } from '../program/model';
import type { Survey } from '../survey';
import { exportFor } from '../tables/library';

interface Import {
  readonly module: string;
  readonly name: string;
  readonly local: string;
  readonly from?: JavaFile;
  isValue: boolean;
}

const GLOBALS = /^(Error|Function|Iterable|Promise|URL)$/;
const DECLARES = /^(formal_parameter|catch_formal_parameter|enhanced_for_statement|resource|instanceof_expression)$/;

/** The names of a file's parameters and local variables, which would hide an import. */
function variablesOf({ root }: JavaFile): string[] {
  const holders = descendants(root, ({ type }) => /^(local_variable_declaration|spread_parameter)$/.test(type));
  const named = descendants(root, (node, parent) =>
    node.field === 'name'
      ? DECLARES.test(parent.type)
      : node.type === 'identifier' && (node.field === 'parameters' || parent.type === 'inferred_parameters'),
  );
  return [
    ...named,
    ...holders.flatMap(({ parts }) =>
      parts.flatMap((part) => (part.type === 'variable_declarator' ? part.get('name') : [])),
    ),
  ].map(({ text }) => text);
}

/** What one file imports, under names that clash with nothing in it. */
export class Imports {
  private readonly entries = new Map<string, Import>();
  private readonly taken: Set<string>;

  constructor(
    private readonly file: JavaFile,
    private readonly survey: Survey,
  ) {
    this.taken = new Set([...variablesOf(file), ...file.classes.map(({ name }) => name)]);
  }

  /** The name for a template's `#helper`. */
  nameFor(helper: string, isValue: boolean): string {
    const type = /^c\d+$/.test(helper) ? this.survey.program.classes[Number(helper.slice(1))]! : undefined;
    if (type && (type.file === this.file || type.isLocal)) return type.name;
    const [module, name] = type ? [this.pathTo(type.file), type.name] : exportFor(helper);
    const key = `${module} ${name}`;
    if (!this.entries.has(key))
      this.entries.set(key, { module, name, local: this.freeName(name, type), from: type?.file, isValue });
    const entry = this.entries.get(key)!;
    entry.isValue ||= isValue;
    if (type && isValue)
      this.survey.uses.set(this.file, (this.survey.uses.get(this.file) ?? new Set<JavaFile>()).add(type.file));
    return entry.local;
  }

  /** The statements for the top of the file and for its end. @param code What follows them. */
  statements(code: string): { first: string; last: string; modules: string[] } {
    const words = new Set(code.replace(/^\s*\/\/.*$/gm, '').split(/[^\p{L}\p{N}_$]+/u));
    const used = [...this.entries.values()].filter(({ local }) => words.has(local));
    const rank = (module: string): string =>
      `${module.startsWith('node:') ? 0 : module.startsWith('.') ? 2 : 1}${module}`;
    const modules = [...new Set(used.map(({ module }) => module))].sort((a, b) => (rank(a) < rank(b) ? -1 : 1));
    const statement = (module: string): string => {
      const own = used.filter((entry) => entry.module === module).sort((a, b) => a.name.localeCompare(b.name, 'en'));
      const areTypes = own.every(({ isValue }) => !isValue);
      const names = own.map(
        ({ name, local, isValue }) =>
          `${isValue || areTypes ? '' : 'type '}${name === local ? name : `${name} as ${local}`}`,
      );
      return `import ${areTypes ? 'type ' : ''}{ ${names.join(', ')} } from '${module}';`;
    };
    const late = modules.filter((module) => used.some((entry) => entry.module === module && this.mustComeLast(entry)));
    const why = '// These lead back to subclasses, which can be loaded only once this class is defined.';
    return {
      first: modules
        .filter((module) => !late.includes(module))
        .map(statement)
        .join('\n'),
      last: late.length === 0 ? '' : [why, ...late.map(statement)].join('\n'),
      modules,
    };
  }

  private mustComeLast({ from, isValue }: Import): boolean {
    const { file, survey } = this;
    const baseFile = (type: AppClass): JavaFile | undefined => survey.program.classOf(type.superclass)?.file;
    if (!from || !isValue || !survey.loads(from, file) || file.classes.some((type) => baseFile(type) === from))
      return false;
    return survey.program.classes.some(
      (type) => type.file !== file && baseFile(type) === file && (type.file === from || survey.loads(from, type.file)),
    );
  }

  private pathTo({ output }: JavaFile): string {
    const path = posix.relative(posix.dirname(this.file.output), output);
    return path.startsWith('.') ? path : `./${path}`;
  }

  private freeName(name: string, type: AppClass | undefined): string {
    // The application's own class keeps its name, even if it is first used further down.
    const isReserved = type
      ? TAKEN.has(name) || GLOBALS.test(name)
      : this.survey.program.classOf(
          this.survey.program.resolve(name, { file: this.file, owner: null, variables: new Map() }),
        ) !== undefined;
    const prefixed = type ? `App${name}` : /^[a-z]/.test(name) ? `java${capitalize(name)}` : `Java${name}`;
    let local = isReserved || this.taken.has(name) ? prefixed : name;
    for (let count = 2; this.taken.has(local); count++) local = `${prefixed}${count}`;
    this.taken.add(local);
    return local;
  }
}
