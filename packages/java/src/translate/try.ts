import { simpleName } from 'servletry/internal/support';
import type { JavaNode } from '../syntax/node';
import { typeNamed, type JavaType } from '../types/java-type';
import { call } from './calls';
import type { Translator } from './context';
import { instanceTest } from './conversions';
import { quote } from './literals';

export function tryStatement(t: Translator, node: JavaNode): string {
  const resources = node.optional('resources')?.parts ?? [];
  const body = t.scoped(() => withResources(t, resources, node.get('body')));
  const clauses = node.parts.filter(({ type }) => type === 'catch_clause');
  const last = node.ofType('finally_clause');
  if (clauses.length === 0 && !last) return body;
  return `try ${body}${clauses.length > 0 ? catchBlock(t, clauses) : ''}${last ? ` finally ${t.statement(last.parts[0]!)}` : ''}`;
}

function withResources(t: Translator, [resource, ...others]: readonly JavaNode[], body: JavaNode): string {
  if (!resource) return t.statement(body);
  const declared = resource.optional('type');
  const given = t.expression(resource.optional('value') ?? resource.parts[0]!);
  const type = declared && declared.text !== 'var' ? t.typeOf(declared) : given.type;
  const name = declared ? t.scope.declare(resource.get('name').text, type) : given.code;
  const inner = withResources(t, others, body);
  const close = call(t, { node: resource, on: { value: { code: name, type } }, name: 'close', args: [] }).code;
  return `{\n${declared ? `const ${name} = ${given.code};\n` : ''}try ${inner} finally {\nif (${name} != null) ${close};\n}\n}`;
}

/** `null` if it takes everything. */
function catchTest(t: Translator, error: string, type: JavaType, node: JavaNode): string | null {
  if (type.name === 'Exception' || type.name === 'Throwable') return null;
  return t.classNamed(type.name)
    ? instanceTest(t, error, type, node)
    : t.fill('#isNamed($0, $1)', error, quote(simpleName(type.name)));
}

function catchBlock(t: Translator, clauses: readonly JavaNode[]): string {
  const error = '_0error';
  const branches = clauses.map((clause) =>
    t.scoped(() => {
      const parameter = clause.ofType('catch_formal_parameter')!;
      const types = parameter.ofType('catch_type')!.parts.map((type) => t.typeOf(type));
      const tests = types.map((type) => catchTest(t, error, type, parameter));
      const name = t.scope.declare(parameter.get('name').text, types.length === 1 ? types[0]! : typeNamed('Exception'));
      const block = `{\nlet ${name} = ${error};\n${t.statements(clause.get('body').children)}\n}`;
      return tests.includes(null) ? block : `if (${tests.map((test) => `(${test})`).join(' || ')}) ${block}`;
    }),
  );
  const everything = branches.findIndex((branch) => branch.startsWith('{'));
  const chain = everything < 0 ? [...branches, `throw ${error};`] : branches.slice(0, everything + 1);
  return ` catch (${error}) {\n${chain.join(' else ')}\n}`;
}
