import type { JavaNode } from '../syntax/node';
import {
  describeType,
  isIntegral,
  isNumeric,
  isPrimitive,
  isUnknown,
  OBJECT,
  primitiveOf,
  typeNamed,
  type JavaType,
} from '../types/java-type';
import type { Translator, Value } from './context';
import { numberValue, quote } from './literals';

const DECIMAL_TEXT: Readonly<Record<string, string>> = { double: '#doubleText', float: '#floatText' };
/** From an int to a narrower type. */
const NARROWING: Readonly<Record<string, string>> = {
  short: '($0 << 16) >> 16',
  byte: '($0 << 24) >> 24',
  char: 'String.fromCharCode($0)',
};

/** Code that gives the text which Java's string conversion would. */
export function textOf(t: Translator, { code, type }: Value): string {
  const printer = DECIMAL_TEXT[primitiveOf(type) ?? ''];
  if (printer) return t.fill(`${printer}($0)`, code);
  if (type.name === 'char' || /^'(?:\\.|[^'\\])*'$/.test(code)) return code;
  const item = type.args.at(-1);
  const itemPrinter = item && DECIMAL_TEXT[primitiveOf(item) ?? ''];
  if (type.name === 'Optional') return t.fill("$0 == null ? 'Optional.empty' : 'Optional[' + #toText($0) + ']'", code);
  return t.fill(itemPrinter ? `#toText($0, ${itemPrinter})` : '#toText($0)', code);
}

/** The value as the primitive that it holds. A value of an unknown type is taken as `fallback`. */
export function unbox(t: Translator, value: Value, fallback: JavaType): Value {
  const { code, type } = value;
  if (isPrimitive(type)) return value;
  const primitive = primitiveOf(type);
  if (primitive) return { code: t.fill('#requireNonNull($0)', code), type: typeNamed(primitive) };
  const helper =
    fallback.name === 'boolean' ? '#booleanOf' : fallback.name === 'char' ? '#requireNonNull' : '#numberOf';
  // Such a number may be a bigint, which no double is.
  const isDecimal = isNumeric(fallback) && !isIntegral(fallback);
  return { code: t.fill(isDecimal ? `Number(${helper}($0))` : `${helper}($0)`, code), type: fallback };
}

/** From one primitive type to another, as a cast does. */
export function changeNumber(t: Translator, value: Value, to: JavaType): Value {
  const from = value.type.name;
  if (from === to.name) return value;
  const step = (template: string, name = to.name): Value =>
    changeNumber(t, { code: t.fill(template, value.code), type: typeNamed(name) }, to);
  const { literal } = value;
  if (typeof literal === 'number') {
    if (to.name === 'float' || to.name === 'double')
      return numberValue(to.name === 'float' ? Math.fround(literal) : literal, to);
    if (to.name === 'char' && from === 'int') return { code: quote(String.fromCharCode(literal)), type: to };
    if (isIntegral(value.type) && Math.abs(literal) < { byte: 2 ** 7, short: 2 ** 15 }[to.name]!)
      return numberValue(literal, to);
  }
  if (from === 'char') return step('$0.charCodeAt(0)', 'int');
  if (to.name === 'double') return from === 'long' ? step('Number($0)') : { code: value.code, type: to };
  if (to.name === 'float') return step(from === 'long' ? 'Math.fround(Number($0))' : 'Math.fround($0)');
  if (!isIntegral(value.type)) return to.name === 'long' ? step('#toLong($0)') : step('#toInt($0)', 'int');
  if (from === 'long') return step('#lowInt($0)', 'int');
  return NARROWING[to.name] ? step(NARROWING[to.name]!) : { ...value, type: to };
}

/** As for an assignment or an argument. */
export function convert(t: Translator, value: Value, to: JavaType, node: JavaNode): string {
  const { code, type } = value;
  if (type.name === 'void') throw node.error('This gives no value');
  // What takes text prints null as Java does, so a string can go as it is.
  if (to.name === 'Text') return type.name === 'String' ? code : textOf(t, value);
  const primitive = primitiveOf(to);
  if (primitive && (isPrimitive(to) || isPrimitive(type))) {
    const wanted = typeNamed(primitive);
    const isOpen = isUnknown(type) || !t.classNamed(type.name) || ['Object', 'Number'].includes(type.name);
    const fits = primitiveOf(type) ? isNumeric(type) === isNumeric(to) : isOpen && type.name !== 'null';
    if (!fits) throw node.error(`${describeType(type)} cannot be converted to ${describeType(to)}`);
    return changeNumber(t, unbox(t, value, wanted), wanted).code;
  }
  if (to.name === 'Object' || to.name === 'Number') {
    if (primitiveOf(type) === 'double') return t.fill('#boxDouble($0)', code);
    if (type.name === 'float') return t.fill('#boxDouble(#shortestFloat($0))', code);
  }
  if (to.name === 'String' && primitiveOf(type))
    throw node.error(`${describeType(type)} cannot be converted to String`);
  return to.name === 'BigDecimal' && isUnknown(type) ? t.fill('#BigDecimal.of($0)', code) : t.target.fitted(value, to);
}

/** Code that tells whether a value is of a class. */
export function instanceTest(t: Translator, code: string, type: JavaType, node: JavaNode): string {
  if (type.name === '[]') return t.fill('Array.isArray($0) || ArrayBuffer.isView($0)', code);
  const model = t.classNamed(type.name);
  if (!model) return t.fill('#isInstance($0, $1)', code, t.target.classCode(type.name, node));
  if (!model.test) throw node.error(`A value does not show whether it is a ${type.name}`);
  return t.fill(model.test, code);
}

const CHECKED = /^(String|Integer|Long|Double|Float|Number|Boolean|List|ArrayList|Set|Collection|Date)$/;

export function cast(t: Translator, value: Value, to: JavaType, node: JavaNode): Value {
  const from = value.type;
  if (isPrimitive(to)) {
    // What is not known to be whole may have a fraction, which the cast must cut off.
    const plain = unbox(t, value, isIntegral(to) && to.name !== 'char' ? typeNamed('Number') : to);
    if (plain.type.name !== 'Number') return changeNumber(t, plain, to);
    return changeNumber(
      t,
      {
        code: t.fill(to.name === 'long' ? '#toLong($0)' : '#toInt(Number($0))', plain.code),
        type: typeNamed(to.name === 'long' ? 'long' : 'int'),
      },
      to,
    );
  }
  const isKnown =
    from.name === 'null' || isPrimitive(from) || t.ancestors(from).some(({ type }) => type.name === to.name);
  if (isKnown) return { code: t.target.asserted({ code: convert(t, value, to, node), type: from }, to), type: to };
  if (to.name === 'BigDecimal') return { code: t.fill('#BigDecimal.of(#unboxed($0))', value.code), type: to };
  if (!CHECKED.test(to.name)) return { code: t.target.asserted(value, to), type: to };
  const code = t.fill('#cast($0, $1)', value.code, quote(to.name));
  return { code: to.args.length > 0 ? t.target.asserted({ code, type: OBJECT }, to) : code, type: to };
}
