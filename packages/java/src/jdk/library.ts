import { addMethod, type ClassModel } from '../types/class-model';
import { parseTypes, typeNamed } from '../types/java-type';
import { COLLECTIONS } from './collections';
import { EXCEPTIONS } from './exceptions';
import { FUNCTIONS } from './functions';
import { JDBC } from './jdbc';
import { NUMBERS } from './numbers';
import { SERVLETS } from './servlets';
import { TEXT } from './text';
import { TIME } from './time';

// The tables in this folder say what the JDK's members are in JavaScript. The translator inlines the templates, and
// EL runs them, so both give one answer. A class is a header, and then one member on each indented line:
//
//   java.util.List|ArrayList<E> extends Collection<E>      further names stand for the same class
//     E get(int) = #itemAt($0, $1)                         see `Method.template`
//     boolean isA|isB(String?)                             several names; an optional parameter; JavaScript's own method
//     @test Array.isArray($0)                              also @code, @type, @function, @sole and @sealed: see `ClassModel`
//
// The field EACH_CONSTANT stands for any name in capitals. `$name` in a template is the member's name. A parameter of the type `Text` takes any value as Java would print it,
// and one of the type `Any` takes it as it is.

const HEADER = /^([a-z\d.]+)\.([\w|]+)(?:<(.*?)>)?(?: extends (.*))?$/;
const MEMBER = /^(static )?(async )?(?:(\S+(?:, \S+)*) )?([\w|]+)(?:\((.*?)\))?(?: = (.*))?$/;

const isSetting = (line: string): boolean => line.startsWith('@');

/** Classes from tables. Each is read when it is first asked for. */
export class Library {
  private readonly blocks = new Map<string, { header: string[]; lines: string[] }>();
  private readonly models = new Map<string, ClassModel>();

  /** A class that comes again gets further members, which win over the earlier ones. */
  constructor(tables: readonly string[]) {
    for (const block of tables
      .join('\n')
      .trim()
      .split(/\n+(?=\S)/)) {
      const [first = '', ...lines] = block.split('\n').map((line) => line.trim());
      const header = HEADER.exec(first)!;
      for (const name of header[2]!.split('|')) {
        const earlier = this.blocks.get(name);
        const all = earlier
          ? [...earlier.lines.filter(isSetting), ...lines, ...earlier.lines.filter((line) => !isSetting(line))]
          : lines;
        this.blocks.set(name, { header: earlier && !header[4] ? earlier.header : header, lines: all });
      }
    }
  }

  names(): string[] {
    return [...this.blocks.keys()];
  }

  find(name: string): ClassModel | undefined {
    const block = this.models.has(name) ? undefined : this.blocks.get(name);
    if (block) this.models.set(name, readClass(name, block.header, block.lines));
    return this.models.get(name);
  }
}

export const JDK_TABLES = [NUMBERS, TEXT, COLLECTIONS, FUNCTIONS, TIME, SERVLETS, JDBC, EXCEPTIONS];
const jdk = new Library(JDK_TABLES);

/** Those that come first are the more specific, so the first whose test fits a value is its class. */
export const jdkClassNames = (): string[] => jdk.names();
export const jdkClass = (name: string): ClassModel | undefined => jdk.find(name);

function readClass(
  name: string,
  [, packageName = '', names = '', variables, supers = '']: string[],
  lines: string[],
): ClassModel {
  const typeParams = variables?.split(', ') ?? [];
  const model: ClassModel = {
    name,
    packageName,
    typeParams,
    supers: parseTypes(supers),
    methods: new Map(),
    fields: new Map(),
  };
  const twins = names.split('|').filter((other) => other !== name);
  model.supers.unshift(...twins.map((twin) => typeNamed(twin, ...typeParams.map((variable) => typeNamed(variable)))));
  let hasSoleMethod = false;
  for (const line of lines.filter(Boolean)) {
    const [, setting, value = ''] = /^@(\w+) ?(.*)$/.exec(line.replaceAll('$class', name)) ?? [];
    if (setting === 'test' || setting === 'code') model[setting] = value;
    else if (setting === 'type') model.typeScript = value;
    else if (setting === 'sole') hasSoleMethod = true;
    else if (setting) model[setting === 'function' ? 'isFunction' : 'isSealed'] = true;
    else readMember(model, line.replaceAll('$class', name));
  }
  if (hasSoleMethod) model.soleMethod = [...model.methods.values()][0]![0];
  if (model.code)
    [model.test, model.typeScript] = [model.test ?? `$0 instanceof ${model.code}`, model.typeScript ?? model.code];
  return model;
}

function readMember(model: ClassModel, line: string): void {
  const [, isStatic, waits, type, names = '', list, given] = MEMBER.exec(line)!;
  const returns = type
    ? parseTypes(type)[0]!
    : typeNamed(model.name, ...model.typeParams.map((name) => typeNamed(name)));
  for (const name of names.split('|')) {
    const member = name === 'new' ? `new ${model.code}` : `${isStatic ? model.code : '$0'}.${name}`;
    const template = given?.replaceAll('$name', name) ?? (list === undefined ? member : `${member}($*)`);
    if (list === undefined) {
      if (!model.fields.has(name)) model.fields.set(name, { type: returns, isStatic: Boolean(isStatic), template });
      continue;
    }
    const optional = /[\w>\]]\?/g;
    const params = parseTypes(list.replace(optional, (text) => text[0]!).replace('...', ''));
    const shared = {
      name,
      isStatic: Boolean(isStatic),
      returns,
      template,
      waits: Boolean(waits),
      isVariadic: list.endsWith('...'),
    };
    for (let count = params.length - (list.match(optional)?.length ?? 0); count <= params.length; count++) {
      addMethod(model, { ...shared, params: params.slice(0, count) });
    }
  }
}
