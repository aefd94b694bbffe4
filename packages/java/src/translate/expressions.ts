import { simpleName } from 'servletry/internal/support';
import type { JavaNode } from '../syntax/node';
import { BOOLEAN, DOUBLE, isIntegral, isUnknown, NULL, typeNamed, type JavaType } from '../types/java-type';
import { isSimple } from '../types/template';
import { assignment, increment } from './assignments';
import { methodInvocation } from './calls';
import type { Translator, Value } from './context';
import { cast, instanceTest, unbox } from './conversions';
import { arrayCreation, arrayInitializer, objectCreation } from './creation';
import { lambda, methodReference } from './lambdas';
import { decimalLiteral, quote, textLiteral, wholeLiteral } from './literals';
import { arrayAccess, fieldAccess, identifier, self } from './names';
import { binaryExpression, conditional, operate, unaryExpression } from './operators';
import { switchExpression } from './switches';

type Rule = (t: Translator, node: JavaNode, expected?: JavaType) => Value;

const RULES: Readonly<Record<string, Rule>> = {
  array_access: (t, node) => arrayAccess(t, node),
  array_creation_expression: arrayCreation,
  array_initializer: arrayInitializer,
  assignment_expression: assignment,
  binary_expression: binaryExpression,
  binary_integer_literal: (_, node) => wholeLiteral(node),
  cast_expression: castExpression,
  character_literal: (_, node) => textLiteral(node),
  class_literal: (t, node) => ({
    code: t.fill('#classNamed($0)', quote(simpleName(node.parts[0]!.text))),
    type: typeNamed('Class'),
  }),
  decimal_floating_point_literal: (_, node) => decimalLiteral(node),
  decimal_integer_literal: (_, node) => wholeLiteral(node),
  false: () => ({ code: 'false', type: BOOLEAN }),
  field_access: (t, node) => fieldAccess(t, node),
  hex_integer_literal: (_, node) => wholeLiteral(node),
  identifier,
  instanceof_expression: instanceOf,
  lambda_expression: lambda,
  method_invocation: methodInvocation,
  method_reference: methodReference,
  null_literal: () => ({ code: 'null', type: NULL }),
  object_creation_expression: objectCreation,
  octal_integer_literal: (_, node) => wholeLiteral(node),
  parenthesized_expression: (t, node, expected) => t.expression(node.parts[0]!, expected),
  string_literal: (_, node) => textLiteral(node),
  super: (t, node) => self(t, node),
  switch_expression: switchExpression,
  ternary_expression: conditional,
  this: (t, node) => self(t, node),
  true: () => ({ code: 'true', type: BOOLEAN }),
  unary_expression: unaryExpression,
  update_expression: (t, node) => increment(t, node),
};

export function translateExpression(t: Translator, node: JavaNode, expected?: JavaType): Value {
  if (!Object.hasOwn(RULES, node.type)) throw node.error(`This ${node.type.replaceAll('_', ' ')} is not supported`);
  return RULES[node.type]!(t, node, expected);
}

function castExpression(t: Translator, node: JavaNode): Value {
  const [type, inner] = [t.typeOf(node.get('type')), node.get('value')];
  const division = inner.type === 'parenthesized_expression' ? inner.parts[0]! : inner;
  if (isIntegral(type) && division.type === 'binary_expression' && division.get('operator').type === '/') {
    // The cast drops the fraction, so it does not matter here whether the operands were whole.
    const [left, right] = [division.get('left'), division.get('right')]
      .map((side) => t.expression(side))
      .map((side) => (isUnknown(side.type) ? unbox(t, side, DOUBLE) : side));
    return cast(t, operate(t, left!, '/', right!, division), type, node);
  }
  return cast(t, t.expression(inner, /lambda|reference/.test(inner.type) ? type : undefined), type, node);
}

function instanceOf(t: Translator, node: JavaNode): Value {
  if (node.optional('pattern')) throw node.error('A record pattern is not supported');
  const [{ code }, type, name] = [t.expression(node.get('left')), t.typeOf(node.get('right')), node.optional('name')];
  if (!name && isSimple(code)) return { code: instanceTest(t, code, type, node), type: BOOLEAN };
  const variable = t.temporary(name?.text);
  if (name) t.scope.declare(name.text, type, variable);
  const found = name ? t.fill('#unboxed($0)', variable) : '';
  const test = instanceTest(t, variable, type, node);
  return {
    code: `(${variable} = ${code}, ${name ? `(${test}) && (${variable} = ${found}, true)` : test})`,
    type: BOOLEAN,
  };
}
