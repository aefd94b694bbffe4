import type { JavaNode } from '../syntax/node';
import { BOOLEAN, describeType, UNKNOWN, type JavaType } from '../types/java-type';
import { operand } from '../types/template';
import { increment } from './assignments';
import { call } from './calls';
import { localClass } from './classes';
import type { Translator, Value } from './context';
import { convert } from './conversions';
import { isOpenType } from './names';
import { candidatesOf } from './overloads';
import { safeName } from './scope';
import { switchStatement, yieldStatement } from './switches';
import { tryStatement } from './try';
import { withDimensions } from './type-names';

type Rule = (t: Translator, node: JavaNode) => string;

const jump: Rule = (_, { children: [keyword], parts: [label] }) =>
  `${keyword!.type}${label ? ` ${safeName(label.text)}` : ''};`;

const RULES: Readonly<Record<string, Rule>> = {
  // Java checks assertions only when it is asked to.
  assert_statement: () => ';',
  block: (t, node) => t.scoped(() => `{\n${t.statements(node.children)}\n}`),
  break_statement: jump,
  class_declaration: localClass,
  continue_statement: jump,
  do_statement: (t, node) => `do ${loopBody(t, node)} while (${condition(t, node)});`,
  enhanced_for_statement: forEach,
  enum_declaration: localClass,
  expression_statement: (t, node) => `${effect(t, node.parts[0]!)};`,
  for_statement: forLoop,
  if_statement: ifStatement,
  interface_declaration: localClass,
  labeled_statement: (t, { parts: [label, body] }) => `${safeName(label!.text)}: ${translateStatement(t, body!)}`,
  local_variable_declaration: (t, node) => `${declaration(t, node)};`,
  return_statement: returnStatement,
  switch_expression: switchStatement,
  // With one thread, nothing else runs in between unless the block waits.
  synchronized_statement: (t, node) => t.statement(node.get('body')),
  throw_statement: (t, node) => `throw ${t.expression(node.parts[0]!).code};`,
  try_statement: tryStatement,
  try_with_resources_statement: tryStatement,
  while_statement: (t, node) => `while (${condition(t, node)}) ${loopBody(t, node)}`,
  yield_statement: yieldStatement,
};

export function translateStatement(t: Translator, node: JavaNode): string {
  if (node.type === ';') return ';';
  if (!Object.hasOwn(RULES, node.type)) throw node.error(`This ${node.type.replaceAll('_', ' ')} is not supported`);
  return RULES[node.type]!(t, node);
}

const condition = (t: Translator, node: JavaNode): string => t.expressionAs(node.get('condition'), BOOLEAN);

function braced(t: Translator, node: JavaNode, first = ''): string {
  return t.scoped(() => `{\n${first}${t.statements(node.type === 'block' ? node.children : [node])}\n}`);
}

const loopBody = (t: Translator, loop: JavaNode): string => braced(t, loop.get('body'), t.target.eachTurn(t.frame));

/** An expression whose value nothing reads. */
function effect(t: Translator, node: JavaNode): string {
  if (!/^(assignment|update|object_creation|switch)_expression$|^method_invocation$/.test(node.type))
    throw node.error('This is not a statement');
  return (node.type === 'update_expression' ? increment(t, node, false) : t.expression(node)).code;
}

function declaration(t: Translator, node: JavaNode): string {
  const declared = node.get('type').text === 'var' ? null : t.typeOf(node.get('type'));
  const declarators = node.all('declarator');
  const isShared = declarators.some((declarator) => t.scope.sharedNames.has(declarator.get('name').text));
  const variables = declarators.flatMap((declarator) => {
    const [name, given] = [declarator.get('name').text, declarator.optional('value')];
    if (declared === null && !given) throw node.error('A var needs a value');
    const inferred = declared === null ? t.expression(given!) : null;
    const type = inferred?.type ?? withDimensions(declared!, declarator.optional('dimensions'));
    const variable = t.scope.declare(name, type);
    const value = given ? ` = ${inferred?.code ?? t.expressionAs(given, type)}` : '';
    if (!isShared) return t.target.declared(variable, type) + value;
    const outside = t.temporary(name, type);
    t.scope.declare(name, type, outside);
    return given ? outside + value : [];
  });
  if (isShared) return variables.join(', ');
  const isConstant = declarators.every(
    (one) => one.optional('value') && t.target.keywordFor(one.get('name')) === 'const',
  );
  return `${isConstant ? 'const' : 'let'} ${variables.join(', ')}`;
}

function ifStatement(t: Translator, node: JavaNode): string {
  const head = `if (${condition(t, node)}) ${braced(t, node.get('consequence'))}`;
  const other = node.optional('alternative');
  if (!other) return head;
  const isChained = other.type === 'if_statement' && t.target.before(other) === '';
  return `${head} else ${isChained ? ifStatement(t, other) : braced(t, other)}`;
}

function forLoop(t: Translator, node: JavaNode): string {
  return t.scoped(() => {
    const start = node
      .all('init')
      .map((part) => (part.type === 'local_variable_declaration' ? declaration(t, part) : effect(t, part)));
    const test = node.optional('condition') ? condition(t, node) : '';
    const steps = node.all('update').map((step) => counterStep(t, step) ?? effect(t, step));
    return `for (${start.join(', ')}; ${test}; ${steps.join(', ')}) ${loopBody(t, node)}`;
  });
}

/** `i++` as it is: the condition of a loop ends it before an int overflows. */
function counterStep(t: Translator, step: JavaNode): string | undefined {
  const counter =
    step.type === 'update_expression' && step.parts[0]!.type === 'identifier' ? t.expression(step.parts[0]!) : null;
  return counter?.type.name === 'int' ? `${counter.code}${step.ofType('++') ? '++' : '--'}` : undefined;
}

function elementOf(t: Translator, type: JavaType, node: JavaNode): JavaType {
  const iterable =
    type.name === '[]' ? type : t.ancestors(type).find((ancestor) => ancestor.type.name === 'Iterable')?.type;
  if (!iterable && !isOpenType(t, type)) throw node.error(`A loop cannot go through ${describeType(type)}`);
  if (!iterable) t.target.allowLookUp(type, node);
  return iterable?.args[0] ?? UNKNOWN;
}

/** What a loop goes through. A class that is no collection here gives it by its own `iterator`. */
function iterableOf(t: Translator, node: JavaNode): Value {
  const value = t.expression(node);
  const [own] = candidatesOf(t, value.type, 'iterator');
  if (!own || own.method.template === 'new #Cursor($0)') return value;
  const { code, type } = call(t, { node, on: { value }, name: 'iterator', args: [] });
  return { code: t.fill('#remaining($0)', code), type };
}

function forEach(t: Translator, node: JavaNode): string {
  const items = iterableOf(t, node.get('value'));
  const element = elementOf(t, items.type, node.get('value'));
  return t.scoped(() => {
    const type =
      node.get('type').text === 'var'
        ? element
        : withDimensions(t.typeOf(node.get('type')), node.optional('dimensions'));
    const name = t.scope.declare(node.get('name').text, type);
    const converted = convert(t, { code: name, type: element }, type, node);
    const first = `${converted === name ? '' : `${name} = ${converted};\n`}${t.target.eachTurn(t.frame)}`;
    const keyword = converted === name ? t.target.keywordFor(node.get('name')) : 'let';
    return `for (${keyword} ${name} of ${operand(items.code)}) ${braced(t, node.get('body'), first)}`;
  });
}

function returnStatement(t: Translator, node: JavaNode): string {
  const [given] = node.parts;
  if (!given) return 'return;';
  if (t.frame.returns.name === 'void') throw node.error('There is no value to return here');
  const value = t.expression(given, t.frame.returns);
  t.frame.results.push(value.type);
  return `return ${convert(t, value, t.frame.returns, given)};`;
}
