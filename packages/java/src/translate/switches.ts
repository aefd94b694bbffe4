import type { JavaNode } from '../syntax/node';
import { isPrimitive, isUnknown, primitiveOf, typeNamed, UNKNOWN, type JavaType } from '../types/java-type';
import type { Translator, Value } from './context';
import { convert } from './conversions';
import { quote } from './literals';
import { variableNamed } from './names';
import { commonType } from './operators';

const labelsOf = (arm: JavaNode): JavaNode[] => arm.parts.filter(({ type }) => type === 'switch_label');

const namesDeclaredIn = (arm: JavaNode): string[] =>
  arm.parts.flatMap((part) => part.all('declarator')).map((declarator) => declarator.get('name').text);

/** @param ruleBody Writes what follows the arrow of `case x ->`. */
function switchCode(t: Translator, node: JavaNode, ruleBody: (body: JavaNode) => string): string {
  const { code, type } = t.expression(node.get('condition'));
  const arms = node.get('body').parts;
  const labels = arms.flatMap(labelsOf).flatMap(({ parts }) => parts);
  const pattern = labels.find((label) => /pattern|guard|null/.test(label.type));
  if (pattern) throw pattern.error('A switch on types or on null is not supported');
  const model = t.classNamed(type.name);
  const isByName =
    !model &&
    !isPrimitive(type) &&
    labels.some((label) => label.type === 'identifier' && (!isUnknown(type) || !variableNamed(t, label)));
  if (isByName) t.target.allowLookUp(type, node.get('condition'));
  const labelCode = (label: JavaNode): string => {
    if (isByName) return quote(label.text);
    const constant =
      label.type === 'identifier' && !primitiveOf(type) && type.name !== 'String'
        ? model?.fields.get(label.text)
        : undefined;
    return constant
      ? t.fill(constant.template)
      : t.expressionAs(label, primitiveOf(type) ? typeNamed(primitiveOf(type)!) : UNKNOWN);
  };
  const cases = t.scoped(() =>
    arms.map((arm, index) => {
      const later = arms.slice(index + 1);
      for (const name of namesDeclaredIn(arm))
        if (later.some(({ text }) => text.split(/[^\p{L}\p{N}_$]+/u).includes(name))) t.scope.sharedNames.add(name);
      const heads = labelsOf(arm).flatMap(({ parts }) =>
        parts.length === 0 ? ['default:'] : parts.map((label) => `case ${labelCode(label)}:`),
      );
      const rest = arm.children.slice(arm.children.indexOf(labelsOf(arm).at(-1)!) + 2);
      return [...heads, arm.type === 'switch_rule' ? ruleBody(arm.parts.at(-1)!) : t.statements(rest)].join('\n');
    }),
  );
  const selector = isPrimitive(type) ? code : t.fill(isByName ? '#enumName($0)' : '#requireNonNull($0)', code);
  return `switch (${selector}) {\n${cases.join('\n')}\n}`;
}

export function switchStatement(t: Translator, node: JavaNode): string {
  return switchCode(t, node, (body) => `${t.statement(body)}\nbreak;`);
}

/** The values that the `yield` statements of the innermost switch expression give. */
const yielded = new WeakMap<object, Value[]>();

/** Its type is known only after the last, so each leaves a mark that is then replaced. */
export function yieldStatement(t: Translator, node: JavaNode): string {
  const values = yielded.get(t.frame);
  if (!values) throw node.error('There is no switch expression here');
  return `return \0${values.push(t.expression(node.parts[0]!, t.frame.returns)) - 1}\0;`;
}

export function switchExpression(t: Translator, node: JavaNode, expected?: JavaType): Value {
  const values: Value[] = [];
  let waits = false;
  const body = t.functionBody({ canWait: t.frame.canWait, returns: expected ?? UNKNOWN }, () => {
    yielded.set(t.frame, values);
    const code = switchCode(t, node, (arm) =>
      arm.type === 'expression_statement' ? yieldStatement(t, arm) : t.statement(arm),
    );
    waits = t.frame.waited;
    const hasDefault = node
      .get('body')
      .parts.flatMap(labelsOf)
      .some(({ parts }) => parts.length === 0);
    return hasDefault ? code : `${code}\nthrow ${t.fill("new #IllegalStateException('No case fits')")};`;
  });
  const type = commonType(t, values, expected);
  const filled = body.replace(/\0(\d+)\0/g, (_, index: string) => convert(t, values[Number(index)]!, type, node));
  return { code: t.target.runNow(filled, t.frame, waits), type };
}
