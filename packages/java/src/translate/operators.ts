import type { JavaNode } from '../syntax/node';
import {
  BOOLEAN,
  boxOf,
  describeType,
  DOUBLE,
  INT,
  isIntegral,
  isNumeric,
  isPrimitive,
  isUnknown,
  LONG,
  OBJECT,
  primitiveOf,
  promoted,
  STRING,
  typeNamed,
  UNKNOWN,
  type JavaType,
} from '../types/java-type';
import { operand } from '../types/template';
import type { Translator, Value } from './context';
import { changeNumber, convert, textOf, unbox } from './conversions';
import { numberValue, wholeLiteral } from './literals';

type Templates = Readonly<Record<string, string>>;

const WHOLE: Templates = { '/': '#divide($0, $1)', '%': '#remainder($0, $1)' };
const INTS: Templates = {
  ...WHOLE,
  '+': '($0 + $1) | 0',
  '-': '($0 - $1) | 0',
  '*': 'Math.imul($0, $1)',
  '>>>': '($0 >>> $1) | 0',
};
const LONGS: Templates = {
  ...WHOLE,
  '+': '#addLongs($0, $1)',
  '-': '#subtractLongs($0, $1)',
  '*': '#multiplyLongs($0, $1)',
  '<<': '#long(BigInt($0) << BigInt($1 & 63))',
  '>>': '#long(BigInt($0) >> BigInt($1 & 63))',
  '>>>': '#long(BigInt.asUintN(64, BigInt($0)) >> BigInt($1 & 63))',
  ...Object.fromEntries(['&', '|', '^'].map((sign) => [sign, `#long(BigInt($0) ${sign} BigInt($1))`])),
};
const ARITHMETIC = /^[-+*/%]$/;

const join = (left: string, sign: string, right: string): string => `${operand(left)} ${sign} ${operand(right)}`;
const isOpen = (t: Translator, type: JavaType): boolean =>
  isUnknown(type) || (!primitiveOf(type) && !t.classNamed(type.name) && !/^(\[\]|null)$/.test(type.name));

export function binaryExpression(t: Translator, node: JavaNode, expected?: JavaType): Value {
  const sign = node.get('operator').type;
  if (sign === '&&' || sign === '||') {
    return {
      code: join(t.expressionAs(node.get('left'), BOOLEAN), sign, t.expressionAs(node.get('right'), BOOLEAN)),
      type: BOOLEAN,
    };
  }
  // If the result is stored in an int without a cast, no operand can have been a double.
  const whole = ARITHMETIC.test(sign) && expected && isIntegral(expected) ? expected : undefined;
  return operate(t, t.expression(node.get('left'), whole), sign, t.expression(node.get('right'), whole), node, whole);
}

/** @param whole The type of operands that have no known one, if the place shows it. */
export function operate(
  t: Translator,
  left: Value,
  sign: string,
  right: Value,
  node: JavaNode,
  whole?: JavaType,
): Value {
  const both = [left, right];
  if (both.some(({ type }) => type.name === 'void')) throw node.error('An operand gives no value');
  if (sign === '+' && both.some(({ type }) => type.name === 'String')) return concatenate(t, left, right);
  if (sign === '==' || sign === '!=') return equality(t, left, sign === '==', right);
  if (both.some(({ type }) => primitiveOf(type) === 'boolean') && /^[&|^]$/.test(sign)) {
    const [a, b] = both.map((value) => `Number(${convert(t, value, BOOLEAN, node)})`);
    return { code: `(${a} ${sign} ${b}) === 1`, type: BOOLEAN };
  }
  for (const { type } of both) if (isOpen(t, type)) t.target.allowLookUp(type, node);
  const wrong = both.find(({ type }) => !isNumeric(type) && !isOpen(t, type));
  if (wrong) throw node.error(`The operator ${sign} does not apply to ${describeType(wrong.type)}`);
  const isComparison = /^[<>]=?$/.test(sign);
  if (both.some(({ type }) => !isNumeric(type)) && !whole && (ARITHMETIC.test(sign) || isComparison)) {
    const isDecimal = both.some(({ type }) => isNumeric(type) && !isIntegral(type));
    if (sign === '+')
      return isDecimal
        ? decimalSum(t, left, right)
        : { code: t.fill('#plus($0, $1)', left.code, right.code), type: UNKNOWN };
    if (sign === '/' && !isDecimal) {
      throw node.error('It is not known whether this divides whole numbers. Cast an operand to int or to double');
    }
    if (!isDecimal) {
      const [a, b] = both.map((value) =>
        isComparison || isNumeric(value.type) ? changeNumber(t, unbox(t, value, LONG), LONG).code : value.code,
      );
      return isComparison
        ? { code: join(a!, sign, b!), type: BOOLEAN }
        : { code: t.fill(`#numeric($0, '${sign}', $1)`, a, b!), type: UNKNOWN };
    }
    whole = DOUBLE;
  }
  const [a, b] = both.map((value) => unbox(t, value, promoted(whole ?? INT))) as [Value, Value];
  const isShift = /^(<<|>>>?)$/.test(sign);
  const type = isShift ? promoted(a.type) : promoted(a.type, b.type);
  const [first, second] = [changeNumber(t, a, type).code, changeNumber(t, b, isShift ? INT : type).code];
  if (isComparison) return { code: join(first, sign, second), type: BOOLEAN };
  const folded = fold(a, sign, b, type);
  if (folded) return folded;
  const template = (type.name === 'int' ? INTS : type.name === 'long' ? LONGS : {})[sign];
  const code = template ? t.fill(template, first, second) : join(first, sign, second);
  return { code: type.name === 'float' ? `Math.fround(${code})` : code, type };
}

/** Whole literals whose result neither overflows nor has a fraction need no helper, as in `24 * 60`. */
function fold(a: Value, sign: string, b: Value, type: JavaType): Value | undefined {
  if (typeof a.literal !== 'number' || typeof b.literal !== 'number' || !isIntegral(type)) return undefined;
  const literal = { '+': a.literal + b.literal, '-': a.literal - b.literal, '*': a.literal * b.literal }[sign];
  const fits = type.name === 'int' ? literal === (literal! | 0) : Number.isSafeInteger(literal);
  return fits && !Object.is(literal, -0) ? { code: join(a.code, sign, b.code), type, literal } : undefined;
}

/** The other operand may still be a string, so the double keeps its kind in the value. */
function decimalSum(t: Translator, left: Value, right: Value): Value {
  const [a, b] = [left, right].map(({ code, type }) => (isNumeric(type) ? t.fill('#boxDouble($0)', code) : code));
  return { code: t.fill('#plus($0, $1)', a, b!), type: UNKNOWN };
}

function concatenate(t: Translator, left: Value, right: Value): Value {
  // JavaScript prints a string, a whole number, a boolean and null as Java does, once one operand is surely a string.
  const asIs = ({ type }: Value): boolean =>
    type.name === 'String' || isIntegral(type) || primitiveOf(type) === 'boolean';
  const isSure = (value: Value): boolean =>
    !asIs(value) || value.type.name === 'char' || value.code.startsWith("'") || concatenations.has(value);
  const first = asIs(left) && (isSure(left) || isSure(right)) ? left.code : textOf(t, left);
  const second = asIs(right) ? right.code : textOf(t, right);
  const result = { code: `${concatenations.has(left) ? first : operand(first)} + ${operand(second)}`, type: STRING };
  concatenations.add(result);
  return result;
}

const concatenations = new WeakSet<Value>();

function equality(t: Translator, left: Value, isEqual: boolean, right: Value): Value {
  const types = [left.type, right.type];
  const strictly = (a: string, b: string): Value => ({ code: join(a, isEqual ? '===' : '!==', b), type: BOOLEAN });
  if (types.some(({ name }) => name === 'null'))
    return { code: join(left.code, isEqual ? '==' : '!=', right.code), type: BOOLEAN };
  if (types.some((type) => isUnknown(type) || type.name === 'Object')) {
    // Against a primitive, Java unboxes the other side, and so fails on null.
    const [a, b] = [left, right].map(({ code, type }) =>
      types.some(isPrimitive) && isUnknown(type) ? t.fill('#requireNonNull($0)', code) : code,
    );
    return { code: `${isEqual ? '' : '!'}${t.fill('#isSame($0, $1)', a, b!)}`, type: BOOLEAN };
  }
  if (!types.some(isPrimitive)) return strictly(left.code, right.code);
  const [a, b] = [unbox(t, left, right.type), unbox(t, right, left.type)];
  if (a.type.name === b.type.name) return strictly(a.code, b.code);
  const type = promoted(a.type, b.type);
  return strictly(changeNumber(t, a, type).code, changeNumber(t, b, type).code);
}

export function unaryExpression(t: Translator, node: JavaNode, expected?: JavaType): Value {
  const [sign, inner] = [node.get('operator').type, node.get('operand')];
  if (sign === '!') return { code: `!${operand(t.expressionAs(inner, BOOLEAN))}`, type: BOOLEAN };
  if (sign === '-' && inner.type.endsWith('integer_literal')) return wholeLiteral(inner, true);
  const value = t.expression(inner, expected);
  if (sign === '-' && isNumeric(value.type) && !isIntegral(value.type)) {
    const { code, type, literal } = unbox(t, value, DOUBLE);
    return literal === undefined ? { code: `-${operand(code)}`, type } : numberValue(-literal, type);
  }
  return sign === '~'
    ? operate(t, value, '^', numberValue(-1, INT), node)
    : operate(t, numberValue(sign === '-' ? -1 : 1, INT), '*', value, node);
}

/** The one type that the branches of a `?:` or of a `switch` are converted to. */
export function commonType(t: Translator, values: readonly Value[], expected?: JavaType): JavaType {
  const types = values.map(({ type }) => type).filter(({ name }) => name !== 'null');
  const [first = expected ?? OBJECT] = types;
  if (types.every(({ name }) => name === first.name)) return types.length < values.length ? boxOf(first) : first;
  if (types.every(isNumeric)) {
    const narrow = values.filter(({ literal, type }) => literal === undefined || type.name !== 'int');
    return narrow.length === 1 ? promotedUnlessChar(narrow[0]!.type) : promoted(...types);
  }
  if (types.every((type) => primitiveOf(type) === 'boolean')) return BOOLEAN;
  if (types.some(isUnknown))
    return types.some(({ name }) => name === 'double') && types.length === 2 ? DOUBLE : UNKNOWN;
  const isShared = ({ name }: JavaType): boolean =>
    types.every((type) => t.ancestors(type).some((ancestor) => ancestor.type.name === name));
  const shared = t.ancestors(first).find(({ type }) => isShared(type))!.type;
  return shared.name === 'Object' && types.some((type) => isOpen(t, type)) ? UNKNOWN : shared;
}

const promotedUnlessChar = (type: JavaType): JavaType =>
  primitiveOf(type) === 'char' ? typeNamed('char') : promoted(type);

export function conditional(t: Translator, node: JavaNode, expected?: JavaType): Value {
  const condition = t.expressionAs(node.get('condition'), BOOLEAN);
  const branches = [node.get('consequence'), node.get('alternative')].map((branch) => t.expression(branch, expected));
  const type = commonType(t, branches, expected);
  const [yes, no] = branches.map((branch) => operand(convert(t, branch, type, node)));
  return { code: `${operand(condition)} ? ${yes} : ${no}`, type };
}
