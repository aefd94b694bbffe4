/** A static type. A class goes by its simple name, and an array is `[]` with its element as the argument. */
export interface JavaType {
  readonly name: string;
  readonly args: readonly JavaType[];
}

export const typeNamed = (name: string, ...args: JavaType[]): JavaType => ({ name, args });
export const arrayOf = (element: JavaType): JavaType => typeNamed('[]', element);

/** What a class gives whose Java source is not at hand. Its values are looked at when the code runs. */
export const UNKNOWN = typeNamed('?');
export const NULL = typeNamed('null');
export const VOID = typeNamed('void');
export const BOOLEAN = typeNamed('boolean');
export const CHAR = typeNamed('char');
export const INT = typeNamed('int');
export const LONG = typeNamed('long');
export const FLOAT = typeNamed('float');
export const DOUBLE = typeNamed('double');
export const STRING = typeNamed('String');
export const OBJECT = typeNamed('Object');

/** Each can be widened to those after it. */
const NUMERIC = ['byte', 'short', 'char', 'int', 'long', 'float', 'double'];
const BOXES = new Map(
  [...NUMERIC, 'boolean'].map((name) => [
    name,
    { int: 'Integer', char: 'Character' }[name] ?? name[0]!.toUpperCase() + name.slice(1),
  ]),
);
const PRIMITIVES = new Map([...BOXES].map(([primitive, box]) => [box, primitive]));

export const isPrimitive = ({ name }: JavaType): boolean => BOXES.has(name);
export const isUnknown = ({ name }: JavaType): boolean => name === '?';
export const boxOf = (type: JavaType): JavaType => (isPrimitive(type) ? typeNamed(BOXES.get(type.name)!) : type);

/** The name of the primitive that a type is or boxes, or `null`. */
export function primitiveOf({ name }: JavaType): string | null {
  return BOXES.has(name) ? name : (PRIMITIVES.get(name) ?? null);
}

/** -1 for a type that is not numeric. */
export const rankOf = (type: JavaType): number => NUMERIC.indexOf(primitiveOf(type) ?? '');
export const isNumeric = (type: JavaType): boolean => rankOf(type) >= 0;
export const isIntegral = (type: JavaType): boolean => isNumeric(type) && rankOf(type) <= rankOf(LONG);

/** The type in which Java computes with these operands. */
export function promoted(...operands: JavaType[]): JavaType {
  return typeNamed(NUMERIC[Math.max(rankOf(INT), ...operands.map(rankOf))]!);
}

/** By convention, a type variable is one capital letter. One whose declaration was read starts with a quote. */
export const isVariable = ({ name }: JavaType): boolean => /^[A-Z]\d?$|^'/.test(name);

export type Bindings = Map<string, JavaType>;

export function substitute(type: JavaType, bindings: Bindings): JavaType {
  if (isVariable(type)) return bindings.get(type.name) ?? UNKNOWN;
  return type.args.length === 0 ? type : typeNamed(type.name, ...type.args.map((arg) => substitute(arg, bindings)));
}

export function describeType({ name, args }: JavaType): string {
  if (name === '[]') return `${describeType(args[0]!)}[]`;
  const plain = name.replace(/^'(\w+).*|^.*[.!]/, '$1');
  return args.length === 0 || args.every(isUnknown) ? plain : `${plain}<${args.map(describeType).join(', ')}>`;
}

/** Reads a list such as `int, Map<K, V[]>`. */
export function parseTypes(text: string): JavaType[] {
  const tokens = (text.match(/[\w.]+|\[\]|[<>?]/g) ?? []).reverse();
  const list = (): JavaType[] => {
    const found: JavaType[] = [];
    for (let token = tokens.pop(); token !== undefined && token !== '>'; token = tokens.pop()) {
      if (token === '<') found.push(typeNamed(found.pop()!.name, ...list()));
      else found.push(token === '[]' ? arrayOf(found.pop()!) : typeNamed(token));
    }
    return found;
  };
  return list();
}
