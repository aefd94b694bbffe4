import type { JavaNode } from '../../syntax/node';
import { call } from '../../translate/calls';
import type { Value } from '../../translate/context';
import { instanceTest } from '../../translate/conversions';
import { selfType } from '../../translate/names';
import { functionOf } from '../../translate/overloads';
import { Scope } from '../../translate/scope';
import { BOOLEAN, boxOf, OBJECT, typeNamed, type JavaType } from '../../types/java-type';
import { operand } from '../../types/template';
import { classRef, isAppMethod } from '../program/model';
import type { PortTranslator } from './translator';
import { classTemplate } from './type-script';

// The expressions that a module writes otherwise than a page.

/** @param usual Translates the node as a page would. */
export function moduleExpression(
  t: PortTranslator,
  node: JavaNode,
  expected: JavaType | undefined,
  usual: () => Value,
): Value {
  switch (node.type) {
    case 'class_literal':
      return classLiteral(t, node);
    case 'instanceof_expression':
      return node.optional('pattern') ? usual() : instanceOf(t, node);
    case 'lambda_expression':
    case 'method_reference':
      return functionValue(t, expected, usual);
    case 'object_creation_expression': {
      const [only, ...others] = node.ofType('class_body')?.parts ?? [];
      const type = t.typeOf(node.get('type'));
      if (only?.type === 'block' && others.length === 0 && t.program.isA(type, 'Map', 'Collection'))
        return filledCollection(t, node, only, expected);
      const isLambda = only?.type === 'method_declaration' && others.length === 0 && functionOf(t, type);
      return isLambda ? functionValue(t, type, usual) : usual();
    }
    case 'method_invocation':
      return callOfSuper(t, node, expected) ?? usual();
    default: {
      const value = usual();
      return /^-?\d+n$/.test(value.code) ? { ...value, code: t.fill('#long($0)', value.code) } : value;
    }
  }
}

/** `new HashMap<>() {{ put(…); }}` */
function filledCollection(t: PortTranslator, node: JavaNode, block: JavaNode, expected: JavaType | undefined): Value {
  const owner = t.typeOf(node.get('type'));
  const made = call(t, { node, on: { owner }, name: 'new', args: node.get('arguments').parts, expected });
  const type = owner.args.length > 0 ? owner : made.type;
  const self = `filled${block.line}`;
  let waits = false;
  const body = t.with({ scope: new Scope(t.scope, { model: t.classNamed(type.name)!, self }) }, () =>
    t.functionBody({ canWait: t.frame.canWait, returns: type }, () => {
      const statements = t.statements(block.children);
      waits = t.frame.waited;
      return `const ${t.target.declared(self, type)} = ${made.code};\n${statements}\nreturn ${self};`;
    }),
  );
  return { code: t.target.runNow(body, t.frame, waits), type };
}

function classLiteral(t: PortTranslator, node: JavaNode): Value {
  const type = t.typeOf(node.parts[0]!);
  const template = t.program.isA(type, 'List') ? 'Array' : classTemplate(t.program, type);
  // All that can be asked of an interface is its name.
  const named = t.program.classOf(type) && `{ name: '${t.program.classOf(type)!.name}' } as never`;
  if (!template && !named) t.target.allowLookUp(type, node);
  const whole = typeNamed('Class', boxOf(type));
  return { code: template ? t.fill({ String: '#Text', Boolean: '#Bool' }[template] ?? template) : named!, type: whole };
}

/** A test for `instanceof`. That of an interface names each class that implements it. */
export function classTest(t: PortTranslator, code: string, type: JavaType, node: JavaNode): string {
  if (t.program.classOf(type)?.kind !== 'interface') return instanceTest(t, code, type, node);
  const implementing = t.program.classes.filter((one) => one.kind !== 'interface' && t.program.isA(one, type.name));
  const roots = implementing.filter((one) => !implementing.includes(t.program.classOf(one.superclass)!));
  if (roots.some(({ isLocal }) => isLocal))
    throw node.error('A class within a method implements this interface, so it cannot be tested for');
  return t.fill(roots.map((one) => `$0 instanceof ${classRef(one)}`).join(' || ') || 'false', code);
}

function instanceOf(t: PortTranslator, node: JavaNode): Value {
  const [value, type, name] = [t.expression(node.get('left')), t.typeOf(node.get('right')), node.optional('name')];
  const isPlain = /^(string|number|boolean)$/.test(t.typeTemplate(value.type));
  const code = isPlain ? `${operand(value.code)} as unknown` : value.code;
  if (!name) return { code: classTest(t, code, type, node), type: BOOLEAN };
  const variable = t.temporary(name.text, type);
  t.scope.declare(name.text, type, variable);
  const tested = /^[\w.]+$/.test(code) ? code : t.temporary('tested', OBJECT);
  const plain = /^(string|number)$/.test(t.typeTemplate(type)) ? t.fill('#unboxed($0)', tested) : tested;
  const test = `${operand(classTest(t, tested, type, node))} && (${variable} = ${plain} as ${t.typeScript(type)}, true)`;
  return { code: tested === code ? test : `(${tested} = ${code}, ${test})`, type: BOOLEAN };
}

/** A lambda. For an interface that is more than a function here, it becomes an object with that method. */
function functionValue(t: PortTranslator, expected: JavaType | undefined, usual: () => Value): Value {
  const method = functionOf(t, expected)?.method;
  const family = method && isAppMethod(method) ? method.family : undefined;
  const value = t.asPartOf(family ?? t.unit, usual);
  if (!method || (!family && !method.waits)) return value;
  const code = family && t.survey.waiting.has(family) && !value.waits ? `async ${value.code}` : value.code;
  if (t.classNamed(expected!.name)!.isFunction) return { code, type: value.type };
  const object = `{ ${method.key ?? method.name}: ${code} }`;
  const owner = t.program.classOf(expected);
  const hasDefaults =
    owner && [...owner.methods.values()].some(({ node, isStatic }) => node.optional('body') && !isStatic);
  return {
    code: hasDefaults ? t.fill(`Object.assign(Object.create(${classRef(owner)}.prototype), $0)`, object) : object,
    type: value.type,
  };
}

/** `Interface.super.name()`, and `super.clone()`. */
function callOfSuper(t: PortTranslator, node: JavaNode, expected: JavaType | undefined): Value | undefined {
  const [object, name, args] = [node.optional('object'), node.get('name').text, node.get('arguments').parts];
  const owner = t.place.owner!;
  if (
    object?.type === 'super' &&
    name === 'clone' &&
    !t.program
      .lineage(owner)
      .slice(1)
      .some(({ model }) => model.methods.has(name))
  )
    return { code: t.fill('#shallowCopy(this)'), type: selfType(owner.model) };
  if (!object || object.type === 'super' || !node.ofType('super')) return undefined;
  const type = t.typeCalled(object.text);
  const parent = t.program.classOf(type);
  const value = call(t, { node, on: { value: { code: 'super', type } }, name, args, expected });
  const viaPrototype = (_: string, key: string, close: string = ''): string =>
    `${t.fill(classRef(parent!))}.prototype.${key}.call(this${close || ', '}`;
  return parent ? { ...value, code: value.code.replace(/super\.(\w+)\((\))?/, viaPrototype) } : value;
}
