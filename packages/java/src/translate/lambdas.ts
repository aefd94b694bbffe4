import type { JavaNode } from '../syntax/node';
import { substitute, typeNamed, UNKNOWN, type JavaType } from '../types/java-type';
import { call } from './calls';
import type { Translator, Value } from './context';
import { convert } from './conversions';
import { qualifier } from './names';
import { candidatesOf, functionOf, infer, parameterNodes } from './overloads';
import { withDimensions } from './type-names';

/** Declares a parameter of a method or a lambda in the current scope. */
export function declareParameter(t: Translator, node: JavaNode, implied: JavaType = UNKNOWN): string {
  const { name, type, isVariadic } = parameterOf(t, node, implied);
  const whole = isVariadic ? typeNamed('[]', type) : type;
  return (isVariadic ? '...' : '') + t.target.declared(t.scope.declare(name, whole), whole);
}

export function parameterOf(
  t: Translator,
  node: JavaNode,
  implied: JavaType = UNKNOWN,
): { name: string; type: JavaType; isVariadic: boolean } {
  if (node.type === 'identifier') return { name: node.text, type: implied, isVariadic: false };
  if (node.type === 'spread_parameter') {
    const [type, declarator] = node.parts.filter((part) => part.type !== 'modifiers');
    return { name: declarator!.get('name').text, type: t.typeOf(type!), isVariadic: true };
  }
  const type =
    node.get('type').text === 'var' ? implied : withDimensions(t.typeOf(node.get('type')), node.optional('dimensions'));
  return { name: node.get('name').text, type, isVariadic: false };
}

/** An arrow function for `expected`, whose type then has what the body shows of its result. */
function arrow(
  t: Translator,
  expected: JavaType | undefined,
  write: (params: JavaType[], returns: JavaType) => { params: string[]; body: string },
): Value {
  const wanted = functionOf(t, expected);
  const params = wanted?.method.params.map((param) => substitute(param, wanted.bindings)) ?? [];
  const returns = wanted ? substitute(wanted.method.returns, wanted.bindings) : UNKNOWN;
  let [names, results, waits] = [[] as string[], [] as JavaType[], false];
  const body = t.functionBody({ canWait: t.target.isModule, returns }, () => {
    const written = write(params, returns);
    [names, results, waits] = [written.params, t.frame.results, t.frame.waited];
    return written.body;
  });
  const single = /^return ([^\n]+);$/.exec(body)?.[1];
  const code = `${waits ? 'async ' : ''}(${names.join(', ')}) => ${single === undefined ? `{\n${body}\n}` : `(${single})`}`;
  if (!wanted) return { code, type: UNKNOWN, waits };
  const learnt = new Map(wanted.bindings);
  for (const result of results) infer(t, wanted.method.returns, result, learnt);
  return {
    code,
    type: typeNamed(
      expected!.name,
      ...(t.classNamed(expected!.name)?.typeParams.every((name) => learnt.has(name))
        ? learnt.values()
        : expected!.args),
    ),
    waits,
  };
}

function returning(t: Translator, value: Value, returns: JavaType, node: JavaNode): string {
  t.frame.results.push(value.type);
  return `return ${returns.name === 'void' || value.type.name === 'void' ? value.code : convert(t, value, returns, node)};`;
}

/** @param node A lambda, or the one method of an anonymous class. */
export function lambda(t: Translator, node: JavaNode, expected?: JavaType): Value {
  return arrow(t, expected, (types, returns) => {
    const params = parameterNodes(node).map((param, index) => declareParameter(t, param, types[index]));
    const body = node.get('body');
    return {
      params,
      body:
        body.type === 'block' ? t.statements(body.children) : returning(t, t.expression(body, returns), returns, body),
    };
  });
}

/** Names for parameters, which must not hide one that `code` uses. */
function freeNames(count: number, code: string): string[] {
  const names = count === 1 ? ['item'] : ['first', 'second', 'third', 'fourth'];
  return Array.from({ length: count }, (_, index) =>
    !names[index] || code.includes(names[index]) ? `_${index}` : names[index],
  );
}

export function methodReference(t: Translator, node: JavaNode, expected?: JavaType): Value {
  const [left, right] = node.parts.filter(({ type }) => type !== 'type_arguments') as [JavaNode, JavaNode?];
  const name = right?.text ?? 'new';
  const on = left.type.includes('type') ? { owner: t.typeOf(left) } : qualifier(t, left);
  return arrow(t, expected, (given, returns) => {
    // With no known interface, it is taken to have one parameter, as nearly all do.
    const types = functionOf(t, expected) ? given : [UNKNOWN];
    const names = freeNames(types.length, 'value' in on ? on.value.code : '');
    const args = types.map((type, index) => ({ code: names[index]!, type }));
    const params = args.map(({ code, type }) => t.target.declared(code, type));
    if ('value' in on || name === 'new' || args.length === 0)
      return { params, body: returning(t, call(t, { node, on, name, args }), returns, node) };
    const isStatic = t.classNamed(on.owner.name)
      ? candidatesOf(t, on.owner, name).some(({ method }) => method.isStatic && method.params.length === args.length)
      : t.target.hasStatic(on.owner.name, name);
    const receiver = { code: names[0]!, type: args[0]!.type.name === on.owner.name ? args[0]!.type : on.owner };
    if (!isStatic) params[0] = t.target.declared(receiver.code, receiver.type);
    const value = isStatic
      ? call(t, { node, on, name, args })
      : call(t, { node, on: { value: receiver }, name, args: args.slice(1) });
    return { params, body: returning(t, value, returns, node) };
  });
}
