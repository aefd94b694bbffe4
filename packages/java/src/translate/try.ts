import { simpleName } from 'servletry/internal/support';
import type { JavaNode } from '../syntax/node';
import { OBJECT, typeNamed, type JavaType } from '../types/java-type';
import { operand } from '../types/template';
import { call } from './calls';
import type { Translator } from './context';
import { instanceTest } from './conversions';
import { quote } from './literals';
import { safeName } from './scope';

export function tryStatement(t: Translator, node: JavaNode): string {
  const resources = node.optional('resources')?.parts ?? [];
  const body = t.scoped(() => `{\n${withResources(t, resources, node.get('body'))}\n}`);
  const clauses = node.parts.filter(({ type }) => type === 'catch_clause');
  const last = node.ofType('finally_clause');
  if (clauses.length === 0 && !last) return body;
  return `try ${body}${clauses.length > 0 ? catchBlock(t, clauses) : ''}${last ? ` finally ${t.statement(last.parts[0]!)}` : ''}`;
}

function withResources(t: Translator, [resource, ...others]: readonly JavaNode[], body: JavaNode): string {
  if (!resource) return t.statements(body.children);
  const [declared, node] = [resource.optional('type'), resource.optional('value') ?? resource.parts[0]!];
  const written = declared && declared.text !== 'var' ? t.typeOf(declared) : null;
  const { code, type } = written ? { code: t.expressionAs(node, written), type: written } : t.expression(node);
  const name = declared ? t.scope.declare(resource.get('name').text, type) : code;
  const start = declared ? `const ${t.target.declared(name, type)} = ${code};\n` : '';
  const inner = `try {\n${withResources(t, others, body)}\n}`;
  const closing = call(t, { node: resource, on: { value: { code: name, type } }, name: 'close', args: [] }).code;
  const close = `if (${name} != null) ${closing};`;
  if (t.classNamed(type.name)?.packageName && !/Closeable$/.test(type.name))
    return `${start}${inner} finally {\n${close}\n}`;
  // The application's own `close` may throw, and must not hide what the body threw.
  const failure = t.temporary('failure', OBJECT);
  const quietly = `try {\n${close}\n} catch (error) {\nif (!${failure}) throw error;\n}`;
  return `${start}${failure} = null;\n${inner} catch (error) {\nthrow (${failure} = error);\n} finally {\n${quietly}\n}`;
}

function catchTest(t: Translator, error: string, type: JavaType, node: JavaNode): string {
  return t.classNamed(type.name)
    ? instanceTest(t, error, type, node)
    : t.fill('#isNamed($0, $1)', error, quote(simpleName(type.name)));
}

function catchBlock(t: Translator, clauses: readonly JavaNode[]): string {
  const parameters = clauses.map((clause) => clause.ofType('catch_formal_parameter')!);
  const names = new Set(parameters.map((parameter) => safeName(parameter.get('name').text)));
  const error = names.size === 1 ? [...names][0]! : '_0error';
  const branches = clauses.map((clause, index) =>
    t.scoped(() => {
      const parameter = parameters[index]!;
      const types = parameter.ofType('catch_type')!.parts.map((type) => t.typeOf(type));
      const test = types.map((type) => operand(catchTest(t, error, type, parameter))).join(' || ');
      const type = types.length === 1 && t.classNamed(types[0]!.name) ? types[0]! : typeNamed('Exception');
      const name = t.scope.declare(parameter.get('name').text, type);
      const alias = name === error ? '' : `${t.target.keywordFor(parameter.get('name'))} ${name} = ${error};\n`;
      return { test, body: alias + t.statements(clause.get('body').children) };
    }),
  );
  const [only] = branches.length === 1 ? branches : [];
  const chain = only
    ? `if (!(${only.test})) throw ${error};\n${only.body}`
    : [...branches.map(({ test, body }) => `if (${test}) {\n${body}\n}`), `{\nthrow ${error};\n}`].join(' else ');
  return ` catch (${error}) {\n${chain}\n}`;
}
