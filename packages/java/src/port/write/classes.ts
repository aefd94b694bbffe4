import type { JavaNode } from '../../syntax/node';
import { isClassNode } from '../../translate/class-reader';
import { selfType } from '../../translate/names';
import { Scope } from '../../translate/scope';
import { type JavaType } from '../../types/java-type';
import { classDecorators } from '../decorators/classes';
import { classRef, type AppClass, type AppMethod } from '../program/model';
import { isComment } from './comments';
import { writeConstructors } from './constructors';
import { FieldWriter, isConstant } from './fields';
import { typeParameters, writeMethod } from './methods';
import type { PortTranslator } from './translator';

/** An interface with code or constants needs something that exists at run time, so it becomes an abstract class. */
export const isPureInterface = ({ kind, fields, methods }: AppClass): boolean =>
  kind === 'interface' && fields.length === 0 && ![...methods.keys()].some((node) => node.optional('body'));

/** One class, without those nested in it. An anonymous one is an expression. */
export function writeClass(t: PortTranslator, type: AppClass): string {
  return t.with({ place: type.place, scope: scopeFor(t, type) }, () => {
    const interfaces = type.model.supers
      .filter((one) => one !== type.superclass && isImplementable(t, type, one))
      .map((one) => t.typeScript(one));
    const named = type.kind === 'anonymous' ? '' : type.name + typeParameters(t, type);
    const [exported, decorators] = [type.isLocal ? '' : 'export ', classDecorators(t, type)];
    const body = `{\n${membersOf(t, type)}\n}`;
    const extending = interfaces.length > 0 ? ` extends ${interfaces.join(', ')}` : '';
    if (isPureInterface(type)) return `${decorators}${exported}interface ${named}${extending} ${body}`;
    const isAbstract =
      type.node.hasModifier('abstract') ||
      [...type.methods.keys()].some((node) => !node.optional('body')) ||
      type.kind === 'interface';
    const head = `${decorators}${exported}${isAbstract ? 'abstract ' : ''}class ${named}${type.superclass ? ` extends ${baseOf(t, type.superclass)}` : ''}`;
    // An abstract class of TypeScript has the methods of an interface only if it repeats them, or merges with it.
    if (isAbstract) return `${head} ${body}${extending && `\n${exported}interface ${named}${extending} {}`}`;
    return `${head}${interfaces.length > 0 ? ` implements ${interfaces.join(', ')}` : ''} ${body}`;
  });
}

function isImplementable(t: PortTranslator, { methods }: AppClass, type: JavaType): boolean {
  const model = t.classNamed(type.name)!;
  // TypeScript refuses a class that has none of an interface's optional methods.
  const hasAny = [...methods.values()].some(({ name }) => model.methods.has(name));
  return (
    t.program.classOf(type) !== undefined ||
    (hasAny && !model.isFunction && !model.code && /^#[a-z]+\.\w+(<.*>)?$/.test(model.typeScript ?? ''))
  );
}

function baseOf(t: PortTranslator, base: JavaType): string {
  const code = t.fill(t.classNamed(base.name)!.code!);
  return t.program.classOf(base) ? t.typeScript(base) : code;
}

/** The members of the class and of those around it. */
function scopeFor(t: PortTranslator, type: AppClass): Scope {
  const { outer, model, node } = type;
  if (type.isLocal && !(outer?.nested.get(type.name) === type)) {
    const { hoisted } = t.frame;
    const name = `outer${outer!.name}`;
    const outerThis = (): string => (hoisted.includes(`${name} = this`) || hoisted.push(`${name} = this`), name);
    return new Scope(t.scope, { model, outerThis });
  }
  const isInner = outer?.kind === 'class' && node.type === 'class_declaration' && !node.hasModifier('static');
  const outerThis = (): string => (t.survey.enclosed.add(type), 'this.#outer');
  return new Scope(outer && !type.isLocal ? scopeFor(t, outer) : t.scope, {
    model,
    outerThis: isInner ? outerThis : undefined,
  });
}

function membersOf(t: PortTranslator, type: AppClass): string {
  const fields = new FieldWriter(t, type);
  const firstConstructor = type.members.find((member) => member.type === 'constructor_declaration');
  // The constructors are written last, since some field initializers may have to go into them.
  const slot = `\0${type.id}\0`;
  const write = (member: JavaNode): string => {
    if (!type.isLocal) t.target.forget();
    if (isClassNode(member))
      return type.isLocal
        ? t.giveUp(member, member.error('A class inside a local class is not supported')).comment
        : '';
    if (member.type === 'constructor_declaration') return member === firstConstructor ? slot : '';
    if (member.type === 'method_declaration') return writeMethod(t, type.methods.get(member)!, isPureInterface(type));
    if (member.type === 'enum_constant') return fields.enumConstant(member);
    if (member.type === 'static_initializer' || member.type === 'block') return fields.block(member);
    if (member.optional('declarator'))
      return type.fields
        .filter(({ node }) => node === member)
        .map((field) => fields.field(field))
        .join('\n');
    return t.giveUp(member, member.error(`This ${member.type.replaceAll('_', ' ')} is not supported`)).comment;
  };
  const isWrittenElsewhere = (member: JavaNode): boolean =>
    member.type === 'constructor_declaration' || (isClassNode(member) && !type.isLocal);
  const members = t.comments.sequence(
    inRunningOrder(t, type),
    write,
    ({ type: kind }) => /method|constructor|initializer/.test(kind),
    isWrittenElsewhere,
  );
  const constructors = type.kind === 'interface' ? '' : writeConstructors(t, type, fields.setUp);
  const added = [outerField(t, type), readiness(t, type)];
  const all = firstConstructor
    ? members.replace(slot, () => constructors)
    : [members, constructors].filter(Boolean).join('\n\n');
  return [...added, all, ...inheritedDefaults(t, type)].filter(Boolean).join('\n\n');
}

/** Java has its constants from the start, so those that an earlier initializer may read move up, with their comments. */
function inRunningOrder(t: PortTranslator, type: AppClass): JavaNode[] {
  const { members, fields, name } = type;
  const isEarly = (member: JavaNode): boolean =>
    fields.some(
      (field) =>
        field.node === member && (isConstant(t, field) || (field.name === 'log' && member.source !== type.node.source)),
    );
  const runsCode = (member: JavaNode): boolean =>
    member.type === 'static_initializer' ||
    (member.hasModifier('static') &&
      member.optional('declarator') !== undefined &&
      new RegExp(`new\\s+${name}\\b|=\\s*\\w+\\(`).test(member.text));
  const first = members.findIndex(runsCode);
  if (first < 0) return members;
  const moves = (member: JavaNode, at: number): boolean =>
    at > first && isEarly(isComment(member) ? (members.slice(at).find((next) => !isComment(next)) ?? member) : member);
  let start = first;
  while (start > 0 && isComment(members[start - 1]!)) start--;
  return [
    ...members.slice(0, start),
    ...members.filter(moves),
    ...members.filter((member, at) => at >= start && !moves(member, at)),
  ];
}

function outerField(t: PortTranslator, type: AppClass): string {
  return t.survey.enclosed.has(type)
    ? `readonly #outer = ${t.target.helper('enclosing')}<${t.typeScript(selfType(type.outer!.model))}>();`
    : '';
}

/** The container makes these objects, and must wait for their constructors. */
function readiness(t: PortTranslator, type: AppClass): string {
  const isManaged =
    t.survey.beans.isComponent(type) ||
    t.program.ancestors(selfType(type.model)).some((one) => /^(Servlet|Filter|\w+Listener)$/.test(one.type.name));
  if (!isManaged || !t.survey.waiting.has(type)) return '';
  return t.fill('@#core.PostConstruct\nasync finishConstruction(): Promise<void> {\nawait #constructed(this);\n}');
}

/** JavaScript inherits from one class only, so the default methods of interfaces are called from here. */
function inheritedDefaults(t: PortTranslator, type: AppClass): string[] {
  if (type.kind === 'interface') return [];
  const lineage = t.program.lineage(type);
  const interfaces = t.program
    .ancestors(selfType(type.model))
    .filter(
      (one) =>
        t.program.classOf(one.type)?.kind === 'interface' &&
        !lineage.slice(1).some((parent) => t.program.isA(parent, one.type.name)),
    );
  const done = new Set(lineage.flatMap(({ methods }) => [...methods.values()].map(({ family }) => family)));
  return interfaces.flatMap((parent) => {
    const isMissing = ({ node, isStatic, family }: AppMethod): boolean =>
      node.optional('body') !== undefined && !isStatic && !done.has(family) && Boolean(done.add(family));
    const owner = t.program.classOf(parent.type)!;
    return [...owner.methods.values()].filter(isMissing).map(({ key }) => {
      const method = `${t.typeScript(parent.type)}['${key}']`;
      return `${key}(...args: Parameters<${method}>): ReturnType<${method}> {\nreturn ${t.fill(classRef(owner))}.prototype.${key}.apply(this, args);\n}`;
    });
  });
}
