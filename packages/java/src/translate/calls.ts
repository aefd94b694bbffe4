import { takesCount } from '../dynamic/templates';
import type { JavaNode } from '../syntax/node';
import {
  BOOLEAN,
  boxOf,
  describeType,
  DOUBLE,
  INT,
  isIntegral,
  isUnknown,
  isVariable,
  LONG,
  OBJECT,
  STRING,
  substitute,
  typeNamed,
  UNKNOWN,
  type JavaType,
} from '../types/java-type';
import { operand } from '../types/template';
import type { Translator, Value } from './context';
import { convert, textOf } from './conversions';
import { sizeHexArguments } from './formats';
import { quote } from './literals';
import { enclosingClasses, isOpenType, qualifier, selfType, type Qualifier } from './names';
import { bestOverloads, candidatesOf, infer, paramFor, passesArray, type Argument, type Candidate } from './overloads';

/** What methods of these names give in every class that keeps to Java's conventions. */
const USUAL_RESULTS: readonly (readonly [RegExp, JavaType])[] = [
  [/^(size|length|indexOf|lastIndexOf|compareTo|hashCode|intValue|ordinal)$/, INT],
  [/^longValue$/, LONG],
  [/^doubleValue$/, DOUBLE],
  [/^(equals|equalsIgnoreCase|isEmpty)$/, BOOLEAN],
  [/^(toString|substring|trim)$/, STRING],
];

export interface Call {
  readonly node: JavaNode;
  readonly on: Qualifier;
  /** `new` for a constructor. */
  readonly name: string;
  /** A method reference has its values already. */
  readonly args: readonly (JavaNode | Value)[];
  readonly expected?: JavaType;
}

export function methodInvocation(t: Translator, node: JavaNode, expected?: JavaType): Value {
  const [object, name, args] = [node.optional('object'), node.get('name').text, node.get('arguments').parts];
  if (object) return call(t, { node, on: qualifier(t, object), name, args, expected });
  for (const { model, self } of enclosingClasses(t, node)) {
    const type = selfType(model);
    const found = candidatesOf(t, type, name).filter(({ method }) => takesCount(method, args.length));
    if (found.length === 0 && !isOpenType(t, type)) continue;
    const isStatic = found.length > 0 && found.every(({ method }) => method.isStatic);
    return call(t, { node, on: isStatic ? { owner: type } : { value: { code: self(), type } }, name, args, expected });
  }
  throw node.error(`There is no method ${name}`);
}

export function call(t: Translator, request: Call): Value {
  const { node, on, name, expected } = request;
  const type = 'value' in on ? on.value.type : on.owner;
  if (type.name === '[]' && name === 'clone' && 'value' in on)
    return { code: `${operand(on.value.code)}.slice()`, type };
  const isOpen = isOpenType(t, type);
  const all = candidatesOf(t, type, name).filter(({ method }) => takesCount(method, request.args.length));
  const candidates = all.filter(({ method }) => 'value' in on || method.isStatic || name === 'new');
  const args = request.args.map((arg, index): Argument => {
    if ('code' in arg) return { node, value: arg };
    if (/^(lambda_expression|method_reference)$/.test(arg.type)) return { node: arg, value: null };
    const [only, ...others] = candidates;
    const param = only && others.length === 0 && !only.method.isVariadic ? only.method.params[index]! : undefined;
    return { node: arg, value: t.expression(arg, param && substitute(param, knownBindings(t, only!, expected))) };
  });
  const best = chooseOverloads(t, candidates, args);
  const isJdks = t.classNamed(type.name)?.packageName !== '';
  if (best.length === 1 && !(isOpen && 'owner' in on)) return chosenCall(t, request, best[0]!, args);
  if (best.length > 1 && !isJdks && !isOpen)
    throw node.error(`It is not known which overload of ${name} this calls. Cast its arguments`);
  if (best.length === 0 && !isOpen) {
    const given = args.map(({ value }) => (value ? describeType(value.type) : 'a lambda')).join(', ');
    throw node.error(
      `${name === 'new' ? `new ${describeType(type)}` : `${describeType(type)}.${name}`}(${given}) is not supported`,
    );
  }
  const marked = isOpen && !isUnknown(type) ? t.target.resultOf(type.name, name) : undefined;
  if (marked) {
    const code = t.fill(
      marked === 'float' ? '#unboxed($0) && Math.fround($0)' : '#unboxed($0)',
      dynamicCall(t, request, args),
    );
    return { code, type: boxOf(typeNamed(marked)) };
  }
  const results = best.map(({ method, bindings }) => substitute(method.returns, bindings));
  const usual = 'value' in on ? USUAL_RESULTS.find(([names]) => names.test(name))?.[1] : undefined;
  const agreed = results.every((result) => result.name === results[0]!.name)
    ? results[0]
    : results.every(isIntegral)
      ? LONG
      : undefined;
  return {
    code: dynamicCall(t, request, args),
    type: name === 'new' ? type : (agreed ?? (isOpen ? usual : undefined) ?? UNKNOWN),
  };
}

/** Where nothing is looked up later, a value of no known type comes from a raw or open one, and is an `Object` in Java. */
function chooseOverloads(t: Translator, candidates: readonly Candidate[], args: readonly Argument[]): Candidate[] {
  const best = bestOverloads(t, candidates, args);
  if (best.length < 2 || !t.target.isModule) return best;
  const asObjects = args.map((arg) =>
    arg.value && isUnknown(arg.value.type) ? { ...arg, value: { ...arg.value, type: OBJECT } } : arg,
  );
  const [chosen] = bestOverloads(t, candidates, asObjects);
  return chosen ? [chosen] : best;
}

function knownBindings(
  t: Translator,
  { method, bindings }: Candidate,
  expected: JavaType | undefined,
): Map<string, JavaType> {
  const known = new Map(method.isStatic ? [] : bindings);
  if (expected && !isVariable(method.returns)) infer(t, method.returns, expected, known);
  return known;
}

function chosenCall(t: Translator, request: Call, candidate: Candidate, given: readonly Argument[]): Value {
  const { on, expected } = request;
  const { method } = candidate;
  const bindings = knownBindings(t, candidate, expected);
  const fixed = new Map(bindings);
  given.forEach(({ value }, index) => value && infer(t, paramFor(method, index, given), value.type, bindings));
  const args = given.map(({ node, value }, index) => {
    if (value) return value;
    const param = paramFor(method, index, given);
    const lambda = t.expression(node, substitute(param, bindings));
    infer(t, param, lambda.type, bindings);
    return lambda;
  });
  // What was learnt from one argument, as in `List.of(1, "a")`, must not convert another.
  const codes = given.map(({ node, value }, index) =>
    value ? convert(t, value, substitute(paramFor(method, index, given), fixed), node) : args[index]!.code,
  );
  if (method.isVariadic) {
    sizeHexArguments(method, args, codes);
    const rest = codes.splice(method.params.length - 1);
    codes.push(passesArray(method, given) ? `...${operand(rest[0]!)}` : rest.join(', '));
  }
  const receiver = 'value' in on && !method.isStatic ? on.value : null;
  const type = substitute(method.returns, bindings);
  if (receiver && method.template.startsWith('#toText(') && receiver.type.args.length > 0)
    return { code: textOf(t, receiver), type };
  return t.invoke({ node: request.node, method, receiver, args, codes, type });
}

/** The overload, or the method itself, is found when the code runs. */
function dynamicCall(t: Translator, { node, on, name }: Call, args: readonly Argument[]): string {
  t.target.allowLookUp('value' in on ? on.value.type : on.owner, node);
  const isJdks = t.classNamed(boxOf('value' in on ? on.value.type : on.owner).name) !== undefined;
  const codes = args.map(({ node: arg, value }) =>
    convert(t, value ?? t.expression(arg), isJdks && value && !isUnknown(value.type) ? OBJECT : UNKNOWN, arg),
  );
  const list = `[${codes.join(', ')}]`;
  if ('value' in on && on.value.code === 'super') return `super.${name}(${codes.join(', ')})`;
  const [helper, receiver] =
    'value' in on
      ? ['callMethod', on.value.code]
      : ['callStatic', isJdks ? quote(on.owner.name) : t.target.classCode(on.owner.name, node)];
  const code = `${t.target.helper(helper)}(${receiver}, ${quote(name)}, ${list})`;
  // A ported class may have a constructor that waits.
  return t.target.wait(name === 'new' ? t.fill('#constructed($0)', code) : code, t.frame);
}
