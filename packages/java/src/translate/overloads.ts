import type { JavaNode } from '../syntax/node';
import type { Method } from '../types/class-model';
import {
  arrayOf,
  boxOf,
  isNumeric,
  isPrimitive,
  isUnknown,
  isVariable,
  primitiveOf,
  rankOf,
  typeNamed,
  type Bindings,
  type JavaType,
} from '../types/java-type';
import type { Translator, Value } from './context';

/** A method, with what the type variables of its class stand for. */
export interface Candidate {
  readonly method: Method;
  readonly bindings: Bindings;
}

/** A lambda or a method reference has no value until its overload is chosen. */
export interface Argument {
  readonly node: JavaNode;
  readonly value: Value | null;
}

const BOXING = 100;
const VARIADIC = 10_000;

export function candidatesOf(t: Translator, type: JavaType, name: string): Candidate[] {
  const ancestors = t.ancestors(boxOf(type));
  return (name === 'new' ? ancestors.slice(0, 1) : ancestors).flatMap(({ model, bindings }) =>
    (model?.methods.get(name) ?? []).map((method) => ({ method, bindings })),
  );
}

/** The one method of an interface that a lambda can stand for. */
export function functionOf(t: Translator, type: JavaType | undefined): Candidate | undefined {
  const found = type && t.ancestors(type).find(({ model }) => model?.isFunction || model?.soleMethod);
  const model = found?.model;
  return model && { method: model.soleMethod ?? [...model.methods.values()][0]![0]!, bindings: found.bindings };
}

export function parameterNodes(lambda: JavaNode): JavaNode[] {
  const list = lambda.get('parameters');
  return list.type === 'identifier' ? [list] : list.parts;
}

function costOf(t: Translator, { node, value }: Argument, param: JavaType): number {
  const takesAll = isVariable(param) || isUnknown(param) || /^(Object|Any|Text)$/.test(param.name);
  if (!value) {
    const count = functionOf(t, param)?.method.params.length;
    if (count === undefined) return takesAll || !t.classNamed(param.name) ? BOXING : Infinity;
    return node.type === 'method_reference' || parameterNodes(node).length === count ? 0 : Infinity;
  }
  const { type } = value;
  if (isUnknown(type)) return 0;
  if (type.name === 'null') return isPrimitive(param) ? Infinity : Number(param.name === '[]');
  if (takesAll) return isPrimitive(type) ? 2 * BOXING : BOXING / 2;
  if (isPrimitive(param)) {
    const widening = rankOf(param) - rankOf(type);
    const fits =
      primitiveOf(type) === param.name ||
      (isNumeric(type) && isNumeric(param) && widening > 0 && param.name !== 'char');
    return fits ? widening + (isPrimitive(type) ? 0 : BOXING) : Infinity;
  }
  if (type.name === '[]' && param.name === '[]') {
    const [element, wanted] = [type.args[0]!, param.args[0]!];
    if (isPrimitive(wanted)) return element.name === wanted.name ? 0 : Infinity;
    return Math.min(costOf(t, { node, value: { code: '', type: element } }, wanted), isVariable(wanted) ? 1 : Infinity);
  }
  const ancestors = t.ancestors(boxOf(type));
  const distance = ancestors.findIndex((ancestor) => ancestor.type.name === param.name);
  if (distance >= 0) return distance + (isPrimitive(type) ? BOXING : 0);
  // A class whose source is not at hand may extend anything.
  if (type.name === '[]' || param.name === '[]') return Infinity;
  return ancestors.some(({ model }) => !model) || (param.name.startsWith('!') && !isPrimitive(type))
    ? BOXING
    : Infinity;
}

/** Whether the last argument is the whole array of a variadic parameter. */
export function passesArray({ params, isVariadic }: Method, args: readonly Argument[]): boolean {
  const type = args.at(-1)?.value?.type;
  if (!isVariadic || args.length !== params.length || type?.name !== '[]') return false;
  return params.at(-1)!.name !== '[]' && isPrimitive(type.args[0]!) === isPrimitive(params.at(-1)!);
}

export function paramFor(method: Method, index: number, args: readonly Argument[]): JavaType {
  const param = method.params[Math.min(index, method.params.length - 1)]!;
  return index === args.length - 1 && passesArray(method, args) ? arrayOf(param) : param;
}

/** The overloads that suit the arguments best. There are several only if the type of an argument is not known. */
export function bestOverloads(t: Translator, candidates: readonly Candidate[], args: readonly Argument[]): Candidate[] {
  const costs = candidates.map(({ method }) =>
    args.reduce(
      (sum, arg, index) => sum + costOf(t, arg, paramFor(method, index, args)),
      method.isVariadic ? VARIADIC : 0,
    ),
  );
  const lowest = Math.min(...costs);
  const best = candidates.filter((_, index) => costs[index]! % VARIADIC === lowest % VARIADIC && lowest !== Infinity);
  const isOpen = args.some(({ value }) => value && isUnknown(value.type));
  const first = candidates[costs.indexOf(lowest)];
  if (!isOpen || best.length === 0) return lowest === Infinity ? [] : [first!];
  // An override has the parameters of what it overrides.
  const signature = ({ method }: Candidate): string => method.params.map(({ name }) => name).join();
  return best.filter((one, index) => best.findIndex((other) => signature(other) === signature(one)) === index);
}

/** Learns type variables from a type that stands where `pattern` is declared. */
export function infer(t: Translator, pattern: JavaType, actual: JavaType, bindings: Bindings): void {
  if (isUnknown(actual) || /^(null|void)$/.test(actual.name)) return;
  if (isVariable(pattern)) {
    const known = bindings.get(pattern.name);
    if (!known || isUnknown(known)) bindings.set(pattern.name, boxOf(actual));
    return;
  }
  const same =
    pattern.name === '[]' ? actual : t.ancestors(actual).find(({ type }) => type.name === pattern.name)?.type;
  // `List<String> names = new ArrayList<>()` learns from a supertype of the pattern.
  const wider = same
    ? pattern
    : t.ancestors(typeNamed(pattern.name, ...pattern.args)).find(({ type }) => type.name === actual.name)?.type;
  wider?.args.forEach((arg, index) => {
    const given = (same ?? actual).args[index];
    if (given) infer(t, arg, given, bindings);
  });
}
