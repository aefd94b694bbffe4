import { simpleName } from 'servletry/internal/support';
import { overloads, resultTypes } from './runtime/signatures';
import type { JavaNode } from './syntax/node';
import type { JavaParser } from './syntax/parser';
import { announceClass, readMembers } from './translate/class-reader';
import { classDeclarations, initializerBlock, initialValue, methodCode, within } from './translate/classes';
import type { Frame, Target, Translator, Value } from './translate/context';
import { convert, textOf } from './translate/conversions';
import { JavaTranslator } from './translate/translator';
import { addMethod } from './types/class-model';
import { OBJECT, parseTypes, typeNamed, VOID } from './types/java-type';

// The Java of one page. Its result needs `$j`, the helpers, and `$class(name)` in scope, and runs as a generator
// that yields the promises which it must wait for.

/** What the page gives the translator. */
export interface Script {
  /** `class Page { declarations void $service() { statements } }`. See `splice` for the page's own statements. */
  readonly source: string;
  readonly imports: readonly string[];
  /** The implicit objects: each name with its type and its code. */
  readonly variables: readonly (readonly [name: string, type: string, code: string])[];
  /** Methods that the page inherits, as the names with their result types and their templates. */
  readonly inherited: readonly (readonly [name: string, returns: string, params: string, template: string])[];
  /** `null` if the application has no such class. */
  findClass(name: string): object | null;
  /** Code that notes which line of `source` is running. */
  mark(line: number): string;
  /** Code for the top of each loop. */
  readonly eachTurn: string;
  /** The JavaScript for the statement `$jsp(id, …)`. Each argument is `$text(x)` or `$object(x)`. */
  splice(id: number, args: string[]): string;
}

export interface TranslatedScript {
  /** Runs once for the page. */
  readonly members: string;
  readonly body: string;
  /** The code of the method `jspInit` or `jspDestroy`, if the page declares it. */
  methodCall(name: string): string | null;
}

const IMPLICIT_IMPORTS = ['jakarta.servlet.*', 'jakarta.servlet.http.*', 'jakarta.servlet.jsp.*'];
const CONVERSIONS = { $text: typeNamed('Text'), $object: OBJECT };

class PageTarget implements Target {
  readonly isModule = false;

  constructor(private readonly script: Script) {}

  helper(name: string): string {
    return `$j.${name}`;
  }

  hasClass(name: string): boolean {
    return this.script.findClass(simpleName(name)) !== null;
  }

  resultOf(className: string, method: string): string | undefined {
    const type = (this.script.findClass(simpleName(className)) ?? {}) as { prototype?: object };
    const owner = type.prototype && method in type.prototype ? type.prototype : type;
    const isOverloaded = overloads.get(owner)?.some(({ name }) => name === method);
    return isOverloaded ? undefined : resultTypes.get(Object.getOwnPropertyDescriptor(owner, method)?.value as object);
  }

  hasStatic(className: string, method: string): boolean {
    return method in (this.script.findClass(simpleName(className)) ?? {});
  }

  classCode(name: string, node: JavaNode): string {
    if (this.hasClass(name)) return `$class('${simpleName(name)}')`;
    throw node.error(
      `The class ${simpleName(name)} is neither supported from the JDK, nor in "components" or exported under "scan"`,
    );
  }

  wait(code: string, { canWait }: Frame): string {
    return canWait ? `($j.isThenable($w = ${code}) ? yield $w : $w)` : `$j.ready(${code})`;
  }

  runNow(body: string, { canWait }: Frame): string {
    return canWait ? `(yield* (function* () {\n${body}\n})())` : `(() => {\n${body}\n})()`;
  }

  allowLookUp(): void {}

  declared(name: string): string {
    return name;
  }

  keywordFor(): 'let' {
    return 'let';
  }

  fitted({ code }: Value): string {
    return code;
  }

  asserted({ code }: Value): string {
    return code;
  }

  before({ type, line }: JavaNode): string {
    return type === 'block' ? '' : this.script.mark(line);
  }

  eachTurn({ canWait }: Frame): string {
    return canWait ? this.script.eachTurn : '';
  }

  ownStatement(statement: JavaNode, t: Translator): string | undefined {
    const [call] = statement.parts;
    if (
      statement.type !== 'expression_statement' ||
      call!.type !== 'method_invocation' ||
      call!.get('name').text !== '$jsp'
    )
      return undefined;
    const [id, ...holes] = call!.get('arguments').parts;
    const args = holes.map((hole) => {
      const [given, ...others] = hole.optional('arguments')?.parts ?? [];
      if (!given || others.length > 0) throw hole.error('This is not one expression');
      const value = t.expression(given);
      const kind = hole.get('name').text as keyof typeof CONVERSIONS;
      return kind === '$text' && value.type.name === '[]' && value.type.args[0]!.name === 'char'
        ? t.fill("$0.join('')", value.code)
        : kind === '$text' && value.type.name === 'String'
          ? textOf(t, value)
          : convert(t, value, CONVERSIONS[kind], given);
    });
    return this.script.splice(Number(id!.text), args);
  }
}

/** @throws JavaError */
export function translateScript(parse: JavaParser, script: Script): TranslatedScript {
  const [page, stray] = parse(script.source).parts;
  const service = page!.optional('body')?.parts.at(-1);
  if (stray || service?.optional('name')?.text !== '$service')
    throw (stray ?? service ?? page!).error('A "}" before this has no "{"');
  const t = new JavaTranslator(new PageTarget(script), [...IMPLICIT_IMPORTS, ...script.imports]);
  const source = announceClass(t, page!);
  const { model, members } = source;
  readMembers(t, source, (key) => `$page.${key}`);
  for (const [name, returns, params, template] of script.inherited) {
    addMethod(model, {
      name,
      isStatic: true,
      returns: parseTypes(returns)[0]!,
      params: parseTypes(params),
      isVariadic: false,
      template,
      waits: false,
    });
  }
  // A declared method may wait, as the page may. Its generator is run where it is called.
  for (const method of source.methods.values())
    Object.assign(method, { isStatic: true, waits: true, template: `$j.drive(${method.template})` });
  for (const [name, field] of model.fields) model.fields.set(name, { ...field, isStatic: true });
  return within(t, { model }, () => {
    const methods = [...source.methods].filter(([node]) => node !== service);
    const declared = methods.map(
      ([node, method]) => `$page.${method.key} = function* ${methodCode(t, node, method, true)};`,
    );
    const initial = members.map((member) => {
      if (member.type === 'static_initializer' || member.type === 'block')
        return `{\n${initializerBlock(t, member)}\n}`;
      const fields = member.all('declarator').map((declarator) => {
        const { template, type } = model.fields.get(declarator.get('name').text)!;
        return `${template} = ${initialValue(t, declarator, type)};`;
      });
      return fields.join('\n');
    });
    const body = t.functionBody({ canWait: true, returns: VOID }, () => {
      for (const [name, type, code] of script.variables) t.scope.declare(name, t.typeCalled(type), code);
      return t.statements(service.get('body').children);
    });
    return {
      members: [
        'const $page = Object.create(null);',
        ...declared,
        classDeclarations(t, source.nested),
        ...initial,
      ].join('\n'),
      body,
      methodCall: (name) => (model.methods.has(name) ? `$j.drive($page.${name}())` : null),
    };
  });
}
