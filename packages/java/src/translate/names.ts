import type { JavaNode } from '../syntax/node';
import type { ClassModel, Field } from '../types/class-model';
import { describeType, INT, isUnknown, substitute, typeNamed, UNKNOWN, type JavaType } from '../types/java-type';
import { operand } from '../types/template';
import type { Translator, Value } from './context';
import { quote } from './literals';
import type { Owner } from './scope';

/** What a name or a field access stands for. */
export interface Reference extends Value {
  /** Code that assigns. It is absent where that is plain `=`. */
  assign?(value: string): string;
}

/** Makes code safe to repeat. */
export type Once = (value: Value) => string;

/** What stands before a dot: a value, or a class. */
export type Qualifier = { value: Value } | { owner: JavaType };

/** The classes around the code, innermost first, each with the code for its instance. */
export function* enclosingClasses(t: Translator, node: JavaNode): Generator<{ model: ClassModel; self: () => string }> {
  let self = (): string => 'this';
  for (const { owner } of t.scope.chain()) {
    if (!owner) continue;
    const { model, self: named } = owner;
    yield { model, self: named ? () => named : self };
    if (!named) self = outerSelf(owner, node);
  }
}

function outerSelf({ outerThis }: Owner, node: JavaNode): () => string {
  return (
    outerThis ??
    (() => {
      throw node.error('An inner class cannot use the instance of its outer class. Make it static, and pass that in');
    })
  );
}

/** The type of `this` in a class. */
export const selfType = ({ name, typeParams }: ClassModel): JavaType =>
  typeNamed(name, ...typeParams.map((variable) => typeNamed(variable)));

function fieldOf(t: Translator, type: JavaType, name: string): Field | undefined {
  for (const { model, bindings } of t.ancestors(type)) {
    const field = model?.fields.get(name);
    if (field) return { ...field, type: substitute(field.type, bindings) };
    const constant = /^[A-Z][A-Z\d_]+$/.test(name) ? model?.fields.get('EACH_CONSTANT') : undefined;
    if (constant) return { ...constant, template: constant.template.replace('EACH_CONSTANT', name) };
  }
  return undefined;
}

/** Whether some members of a type are known only when the code runs. */
export const isOpenType = (t: Translator, type: JavaType): boolean =>
  type.name !== '[]' && t.ancestors(type).some(({ model }) => !model);

export function variableNamed(t: Translator, node: JavaNode): Reference | undefined {
  const classes = enclosingClasses(t, node);
  for (const scope of t.scope.chain()) {
    const local = scope.own(node.text);
    if (local) return local;
    if (!scope.owner) continue;
    const { model, self } = classes.next().value as { model: ClassModel; self: () => string };
    const field = fieldOf(t, selfType(model), node.text);
    if (field) return { code: t.fill(field.template, field.isStatic ? '' : self()), type: field.type };
  }
  return undefined;
}

export function identifier(t: Translator, node: JavaNode): Reference {
  const variable = variableNamed(t, node);
  if (!variable) throw node.error('No variable has this name');
  return variable;
}

/** `a.b.C` or `Outer.Inner`, if no variable starts it. */
function classNameIn(t: Translator, node: JavaNode): string | null {
  const path: string[] = [];
  let head = node;
  for (; head.type === 'field_access'; head = head.get('object')) path.unshift(head.get('field').text);
  if (head.type !== 'identifier' || variableNamed(t, head)) return null;
  path.unshift(head.text);
  return t.isClassName(path) ? path.join('.') : null;
}

export function qualifier(t: Translator, node: JavaNode): Qualifier {
  const className = classNameIn(t, node);
  return className === null ? { value: t.expression(node) } : { owner: t.typeCalled(className) };
}

export function self(t: Translator, node: JavaNode, className?: string): Value {
  for (const { model, self: code } of enclosingClasses(t, node)) {
    if (className !== undefined && model.name !== t.typeCalled(className).name) continue;
    return node.type === 'super'
      ? { code: 'super', type: model.supers[0] ?? typeNamed('Object') }
      : { code: code(), type: selfType(model) };
  }
  throw node.error('There is no such instance here');
}

export function fieldAccess(t: Translator, node: JavaNode, once: Once = ({ code }) => code): Reference {
  const [object, name] = [node.get('object'), node.get('field').text];
  if (name === 'this') return self(t, node, object.text);
  const found = object.type === 'super' ? { value: { ...self(t, object), code: 'this' } } : qualifier(t, object);
  const type = 'value' in found ? found.value.type : found.owner;
  const field = fieldOf(t, type, name);
  if (field) return { code: t.fill(field.template, 'value' in found ? once(found.value) : ''), type: field.type };
  const isOpen = isUnknown(type) || isOpenType(t, type);
  if ('value' in found && name === 'length' && (type.name === '[]' || isUnknown(type)))
    return { code: `${operand(found.value.code)}.length`, type: INT };
  if (!isOpen) throw node.error(`The field ${name} of ${describeType(type)} is not supported`);
  t.target.allowLookUp(type, node);
  if ('owner' in found) {
    const owner = t.target.classCode(type.name, object);
    return {
      code: t.fill('#getStatic($0, $1)', owner, quote(name)),
      type: UNKNOWN,
      assign: (value) => `${owner}.${name} = ${value}`,
    };
  }
  const bean = once(found.value);
  return {
    code: t.fill('#unboxed(#getProperty(#requireNonNull($0), $1))', bean, quote(name)),
    type: UNKNOWN,
    assign: (value) => t.fill('#setProperty(#requireNonNull($0), $1, $2)', bean, quote(name), value),
  };
}

export function arrayAccess(t: Translator, node: JavaNode, once: Once = ({ code }) => code): Reference {
  const { code, type } = t.expression(node.get('array'));
  if (type.name !== '[]' && !isUnknown(type)) throw node.error(`${describeType(type)} is not an array`);
  const [array, index] = [once({ code, type }), once({ code: t.expressionAs(node.get('index'), INT), type: INT })];
  return {
    code: t.fill('#elementAt($0, $1)', array, index),
    type: type.args[0] ?? UNKNOWN,
    assign: (value) => t.fill('#setElement($0, $1, $2)', array, index, value),
  };
}
