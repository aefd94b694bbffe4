import type { JavaNode } from '../syntax/node';
import { INT, isNumeric, primitiveOf, typeNamed } from '../types/java-type';
import { isSimple } from '../types/template';
import type { Translator, Value } from './context';
import { changeNumber, convert, unbox } from './conversions';
import { numberValue } from './literals';
import { arrayAccess, fieldAccess, identifier, type Once, type Reference } from './names';
import { operate } from './operators';

function place(t: Translator, node: JavaNode, once?: Once): Required<Omit<Reference, 'literal' | 'waits'>> {
  if (node.type === 'parenthesized_expression') return place(t, node.parts[0]!, once);
  const find = { identifier, field_access: fieldAccess, array_access: arrayAccess }[node.type];
  if (!find) throw node.error('This cannot be assigned to');
  const { code, type, assign = (value: string) => `${code} = ${value}` } = find(t, node, once);
  return { code, type, assign };
}

/** `x op= y` and `x++`, which evaluate the parts of `x` once. */
function update(
  t: Translator,
  target: JavaNode,
  node: JavaNode,
  sign: string,
  right: () => Value,
  givesOld: boolean,
): Value {
  const steps: string[] = [];
  const once: Once = ({ code, type }) => {
    if (isSimple(code)) return code;
    const name = t.temporary('kept', type);
    steps.push(`${name} = ${code}`);
    return name;
  };
  const { code, type, assign } = place(t, target, once);
  const old = givesOld ? t.temporary('old', type) : code;
  if (givesOld) steps.push(`${old} = ${code}`);
  const result = operate(t, { code: old, type }, sign, right(), node);
  const own = isNumeric(type) ? typeNamed(primitiveOf(type)!) : null;
  // The operator casts to the type of its left side, so that `count += 1.5` compiles.
  const fitted =
    own && !isNumeric(result.type)
      ? { code: t.fill('Number($0)', unbox(t, result, own).code), type: typeNamed('double') }
      : result;
  steps.push(assign(own ? changeNumber(t, fitted, own).code : convert(t, result, type, node)));
  if (givesOld) steps.push(old);
  return { code: steps.length > 1 ? `(${steps.join(', ')})` : steps[0]!, type };
}

export function assignment(t: Translator, node: JavaNode): Value {
  const sign = node.get('operator').type.slice(0, -1);
  if (sign !== '') return update(t, node.get('left'), node, sign, () => t.expression(node.get('right')), false);
  const { type, assign } = place(t, node.get('left'));
  return { code: assign(t.expressionAs(node.get('right'), type)), type };
}

/** @param isUsed Something reads the value of the expression. */
export function increment(t: Translator, node: JavaNode, isUsed = true): Value {
  const target = node.parts[0]!;
  const isPostfix = node.children[0] === target;
  return update(t, target, node, node.ofType('++') ? '+' : '-', () => numberValue(1, INT), isPostfix && isUsed);
}
