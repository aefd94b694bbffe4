import { isPrimitive, isUnknown, isVariable, primitiveOf, UNKNOWN, type JavaType } from '../../types/java-type';
import { classRef, type Place } from '../program/model';
import type { Program } from '../program/program';

const PRIMITIVES: Readonly<Record<string, string>> = { boolean: 'boolean', char: 'string' };

/** A template for a type in TypeScript. What Java leaves raw or open is `any`. */
export function typeTemplate(program: Program, type: JavaType, place: Place): string {
  const { name, args } = type;
  const inner = (arg: JavaType = UNKNOWN): string => typeTemplate(program, arg, place);
  const item = (arg?: JavaType): string => (/ \| |=>/.test(inner(arg)) ? `(${inner(arg)})` : inner(arg));
  if (name === 'void') return name;
  if (isUnknown(type) || name === 'null') return 'any';
  if (isPrimitive(type)) return PRIMITIVES[name] ?? 'number';
  if (name === '[]') return args[0]!.name === 'byte' ? 'Int8Array' : `${item(args[0])}[]`;
  if (isVariable(type)) return [...place.variables].find(([, variable]) => variable.name === name)?.[0] ?? 'any';
  const own = program.classOf(type);
  if (own?.kind === 'anonymous') return inner(own.model.supers[0]);
  if (own)
    return (
      classRef(own) +
      (own.model.typeParams.length > 0 ? `<${own.model.typeParams.map((_, at) => inner(args[at])).join(', ')}>` : '')
    );
  if (/^(Any|Text)$/.test(name)) return 'unknown';
  const template = program.model(name)?.typeScript ?? '#Untranslated';
  return template.replace(
    /\$(\d)(\[\]| \|)?/g,
    (_, at: string, suffix: string = '') => (suffix ? item : inner)(args[Number(at) - 1]) + suffix,
  );
}

const VALUE_TYPES: Readonly<Record<string, string>> = {
  int: '#Int',
  short: '#Int',
  byte: '#Int',
  long: '#Long',
  double: '#Double',
  float: '#Float',
  char: '#Char',
  boolean: 'Boolean',
  Object: 'Object',
};

/** A template for the class that stands for a type when the program runs, if there is one. */
export function classTemplate(program: Program, type: JavaType): string | undefined {
  const own = program.classOf(type);
  if (own) return own.kind === 'interface' ? undefined : classRef(own);
  if (program.isA(type, 'Map')) return 'Map';
  const model = program.model(type.name);
  return VALUE_TYPES[primitiveOf(type) ?? type.name] ?? (model?.typeScript === 'string' ? 'String' : model?.code);
}

/** As `classTemplate`, for what a request can be bound to. A list is `[Item]`. */
export function bindingTemplate(program: Program, type: JavaType): string | undefined {
  if (type.name === '[]' && type.args[0]!.name === 'byte') return 'Uint8Array';
  const item =
    type.name === '[]'
      ? type.args[0]
      : program.ancestors(type).find((one) => one.type.name === 'Collection')?.type.args[0];
  if (item) return isUnknown(item) ? '[Object]' : bindingTemplate(program, item)?.replace(/^.*$/, '[$&]');
  const own = program.classOf(type);
  const isFillable =
    !own ||
    own.kind === 'enum' ||
    own.node.type === 'record_declaration' ||
    program.lineage(own).some(({ fields }) => fields.some(({ isStatic }) => !isStatic));
  const isKnown =
    own ??
    /^(Date|SqlDate|Timestamp|Local(Date|Time|DateTime)|BigDecimal|(Commons)?MultipartFile|Object)$/.test(type.name);
  const template = classTemplate(program, type);
  return isFillable && (isKnown || /^(#(Int|Long|Double|Float|Char)|Boolean|String|Map)$/.test(template ?? ''))
    ? template
    : undefined;
}
