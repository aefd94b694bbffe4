import { selfType } from '../../translate/names';
import { addMethod, type Method } from '../../types/class-model';
import { describeType, isPrimitive, isUnknown, primitiveOf, substitute, type JavaType } from '../../types/java-type';
import { capitalize, classRef, isAppMethod, type AppClass, type AppMethod, type Family } from './model';
import type { Program } from './program';

// In JavaScript a class has one member of each name, be it a field, a method or an overload.

/** A method as a class sees it, with the type variables of its superclasses filled in. */
interface Seen {
  readonly method: Method;
  readonly params: readonly JavaType[];
}

const RESERVED = /^(constructor|then)$/;
const RESERVED_STATICS = /^(name|length|prototype|call|apply|bind)$/;
const FIELDS_OF_ERRORS = /^(name|message|stack|cause)$/;

export function nameMembers(program: Program, types: readonly AppClass[]): void {
  const groups = types.flatMap((type) => [...methodsSeenBy(program, type).values()]);
  for (const group of groups) joinOverrides(program, group);
  const rivals = new Map<Family, Set<Method>>();
  for (const group of groups) {
    for (const { method } of group.filter((seen) => isAppMethod(seen.method))) {
      const { family } = method as AppMethod;
      rivals.set(family, new Set([...(rivals.get(family) ?? []), ...group.map((seen) => seen.method)]));
    }
  }
  // The plain name goes to what the container calls, and then to what may be a getter.
  const rank = ({ library, methods }: Family): number => (library ? 0 : methods[0]!.params.length === 0 ? 1 : 2);
  for (const family of [...rivals.keys()].sort((a, b) => rank(a) - rank(b)))
    nameFamily(family, [...rivals.get(family)!]);
  for (const type of types.toSorted((a, b) => program.lineage(a).length - program.lineage(b).length)) {
    nameFields(program, type);
    tagConstructors(program, type);
  }
}

function methodsSeenBy(program: Program, type: AppClass): Map<string, Seen[]> {
  const byName = new Map<string, Seen[]>();
  const ancestors = program.ancestors(selfType(type.model));
  const names = ancestors.flatMap(({ type: one }) =>
    [...(program.classOf(one)?.methods.values() ?? [])].map(({ name }) => name),
  );
  for (const name of new Set(names.filter((one) => one !== 'new'))) {
    const seen = ancestors.flatMap(({ model, bindings }) =>
      (model?.methods.get(name) ?? []).map((method) => ({
        method,
        params: method.params.map((param) => substitute(param, bindings)),
      })),
    );
    byName.set(name, seen);
  }
  return byName;
}

function joinOverrides(program: Program, group: readonly Seen[]): void {
  const canOverride = ({ method }: Seen): boolean =>
    !method.isStatic && !(isAppMethod(method) && method.node.hasModifier('private'));
  for (const own of group.filter(canOverride)) {
    const { method } = own;
    if (!isAppMethod(method)) continue;
    for (const other of group.filter(canOverride)) {
      const fits = (wanted: JavaType, index: number): boolean => {
        const given = own.params[index]!;
        if (isUnknown(wanted) || isUnknown(given)) return !isPrimitive(given) && !isPrimitive(wanted);
        if (isAppMethod(other.method)) return describeErased(wanted) === describeErased(given);
        return /^(Any|Text)$/.test(wanted.name)
          ? given.name === 'Object' || method.name !== 'equals'
          : program.isA(given, wanted.name) && (wanted.name !== 'Object' || given.name === 'Object');
      };
      if (other.params.length !== own.params.length || !other.params.every(fits)) continue;
      if (!isAppMethod(other.method)) method.family.library ??= other.method;
      else if (other.method.owner !== method.owner) merge(other.method.family, method.family);
    }
  }
}

const describeErased = ({ name, args }: JavaType): string => (name === '[]' ? `${describeErased(args[0]!)}[]` : name);

function merge(kept: Family, other: Family): void {
  if (kept === other) return;
  kept.library ??= other.library;
  for (const method of other.methods) kept.methods.push(Object.assign(method, { family: kept }));
}

function nameFamily(family: Family, rivals: readonly Method[]): void {
  const { name, params, isStatic, owner } = family.methods[0]!;
  const others = rivals.filter(
    (rival) => rival.isStatic === isStatic && !(isAppMethod(rival) && rival.family === family),
  );
  const isFree = (key: string): boolean =>
    !others.some((rival) => (isAppMethod(rival) ? rival.key === key : key === name && !family.library)) &&
    !(isStatic ? RESERVED_STATICS : RESERVED).test(key) &&
    !(isStatic && owner.kind === 'enum' && key === 'fromString');
  const word = (type: JavaType): string =>
    type.name === '[]' ? `${word(type.args[0]!)}s` : capitalize(describeType({ ...type, args: [] }));
  const withTypes = `${name}With${params.map(word).join('') || 'Nothing'}`;
  const keys = [
    name,
    ...(params.length > 0 ? [withTypes] : []),
    `${name}Of${owner.name}`,
    `${withTypes}Of${owner.name}`,
  ];
  const key =
    family.methods.find((method) => method.key)?.key ??
    keys.find(isFree) ??
    `${withTypes}${family.methods[0]!.node.start}`;
  for (const method of family.methods)
    Object.assign(method, { key, template: `${isStatic ? classRef(method.owner) : '$0'}.${key}($*)` });
}

function nameFields(program: Program, type: AppClass): void {
  const inherited = program
    .lineage(type)
    .slice(1)
    .flatMap(({ fields }) => fields);
  const relatives = program.subclassesOf(type);
  const models = [
    ...program.ancestors(selfType(type.model)).map(({ model }) => model),
    ...relatives.map(({ model }) => model),
  ];
  for (const field of type.fields) {
    const { name, isStatic } = field;
    const isMethod = models.some((model) => model?.methods.get(name)?.some((method) => method.isStatic === isStatic));
    const isReserved =
      (isStatic ? RESERVED_STATICS : RESERVED).test(name) ||
      (FIELDS_OF_ERRORS.test(name) && program.isA(type, 'Exception'));
    field.key = isMethod || isReserved ? `_${name}` : name;
    // In Java, a field of a subclass is a second one, whatever its name.
    if (inherited.some((other) => other.key === field.key && other.isStatic === isStatic))
      field.key = `${name}Of${type.name}`;
    const template = `${isStatic ? classRef(type) : '$0'}.${field.key}`;
    type.model.fields.set(name, { type: field.type, isStatic, template });
    // A record's accessor is its field, unless an interface asks for a method.
    if (type.node.type === 'record_declaration' && !isStatic && !isMethod)
      addMethod(type.model, {
        name,
        isStatic,
        returns: field.type,
        params: [],
        isVariadic: false,
        template,
        waits: false,
      });
  }
}

/** What `typeof` gives for the values of a type. */
export function valueKind(program: Program, type: JavaType): string {
  const primitive = primitiveOf(type);
  if (primitive) return { boolean: 'boolean', char: 'string' }[primitive] ?? 'number';
  return program.model(type.name)?.typeScript === 'string'
    ? 'string'
    : /^('|Object$)/.test(type.name)
      ? 'any'
      : 'object';
}

/** Two constructors are told apart by the number of their arguments, or by a primitive, which cannot be null. */
function tagConstructors(program: Program, { methods }: AppClass): void {
  const constructors = [...methods.values()].filter(({ name }) => name === 'new');
  constructors.forEach((method, index) => {
    const differs =
      (other: Method) =>
      (param: JavaType, at: number): boolean => {
        const kinds = [param, other.params[at]!].map((type) => valueKind(program, type));
        return (
          kinds[0] !== kinds[1] && !kinds.includes('any') && (isPrimitive(param) || isPrimitive(other.params[at]!))
        );
      };
    const isAlike = (other: Method): boolean =>
      other.params.length === method.params.length && !method.params.some(differs(other));
    if (method.isVariadic || !constructors.slice(0, index).some(isAlike)) return;
    method.tag = `'${method.params.map(describeType).join(', ')}'`;
    method.template = method.template.replace('$*', `$*, ${method.tag}`);
  });
}
