import type { JavaNode } from '../syntax/node';
import { arrayOf, INT, isNumeric, isPrimitive, NULL, UNKNOWN, type JavaType } from '../types/java-type';
import { call } from './calls';
import type { Translator, Value } from './context';
import { lambda } from './lambdas';
import { functionOf } from './overloads';
import { withDimensions } from './type-names';

/** What a field or an element holds until it is assigned. */
export function defaultValue(type: JavaType): string {
  if (!isPrimitive(type)) return 'null';
  return type.name === 'char' ? "'\\0'" : isNumeric(type) ? '0' : 'false';
}

export function objectCreation(t: Translator, node: JavaNode, expected?: JavaType): Value {
  const [type, args, body] = [t.typeOf(node.get('type')), node.get('arguments').parts, node.ofType('class_body')];
  if (!body) return call(t, { node, on: { owner: type }, name: 'new', args, expected });
  const [only, ...others] = body.parts;
  if (functionOf(t, type) && only?.type === 'method_declaration' && others.length === 0) return lambda(t, only, type);
  return {
    code: `new (${t.anonymousClass(body, type)})(${args.map((arg) => t.expression(arg).code).join(', ')})`,
    type,
  };
}

export function arrayInitializer(t: Translator, node: JavaNode, type: JavaType = arrayOf(UNKNOWN)): Value {
  const element = type.args[0] ?? UNKNOWN;
  const list = `[${node.parts.map((item) => t.expressionAs(item, element)).join(', ')}]`;
  return { code: element.name === 'byte' ? `Int8Array.from(${list})` : list, type };
}

export function arrayCreation(t: Translator, node: JavaNode): Value {
  const element = withDimensions(t.typeOf(node.get('type')), node.ofType('dimensions'));
  const initializer = node.optional('value');
  if (initializer) return arrayInitializer(t, initializer, element);
  const sizes = node.parts
    .filter(({ type }) => type === 'dimensions_expr')
    .map((size) => t.expressionAs(size.parts.at(-1)!, INT));
  return sizes.reduceRight<Value>(
    ({ code, type }, size) => ({
      code: type.name === 'byte' ? `new Int8Array(${size})` : `${t.target.helper('newArray')}(${size}, () => ${code})`,
      type: arrayOf(type),
    }),
    {
      code: isPrimitive(element) ? defaultValue(element) : t.target.fitted({ code: 'null', type: NULL }, element),
      type: element,
    },
  );
}
