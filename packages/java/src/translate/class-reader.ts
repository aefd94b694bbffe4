import type { JavaNode } from '../syntax/node';
import { addMethod, type ClassModel, type Method } from '../types/class-model';
import { arrayOf, STRING, typeNamed, type JavaType } from '../types/java-type';
import type { Translator } from './context';
import { parameterOf } from './lambdas';
import { selfType } from './names';
import { candidatesOf } from './overloads';
import { safeName } from './scope';
import { withDimensions } from './type-names';

// The first pass over a class: its members' types and names, so that any body can use any member.

export const isClassNode = ({ type }: JavaNode): boolean => /^(class|enum|interface|record)_declaration$/.test(type);

/** A class with the syntax that it was read from. */
export interface SourceClass {
  readonly node: JavaNode;
  readonly model: ClassModel;
  readonly members: readonly JavaNode[];
  readonly nested: SourceClass[];
  /** The constructors too. */
  readonly methods: Map<JavaNode, Method>;
  /** For each declarator of a field. */
  readonly fieldKeys: Map<JavaNode, string>;
}

/** Makes the class, and those within it, known by name. */
export function announceClass(
  t: Translator,
  node: JavaNode,
  body = node.get('body'),
  name = node.get('name').text,
): SourceClass {
  if (node.type === 'record_declaration') throw node.error('A record is not supported');
  const code = safeName(name);
  const typeParams =
    node.optional('type_parameters')?.parts.map((param) => param.ofType('type_identifier')!.text) ?? [];
  const model: ClassModel = { name, packageName: '', typeParams, supers: [], methods: new Map(), fields: new Map() };
  if (node.type !== 'interface_declaration') Object.assign(model, { code, test: `$0 instanceof ${code}` });
  t.declareClass(model);
  const members = body.parts.flatMap((member) => (member.type === 'enum_body_declarations' ? member.parts : [member]));
  const nested = members.filter(isClassNode).map((member) => announceClass(t, member));
  return { node, model, members, nested, methods: new Map(), fieldKeys: new Map() };
}

/** @param templateOf How a use of a member is written, given its name in JavaScript. */
export function readMembers(t: Translator, source: SourceClass, templateOf = usualTemplate(source)): void {
  const { node, model, members } = source;
  const self = selfType(model);
  const listed = [
    node.optional('superclass'),
    (node.optional('interfaces') ?? node.ofType('extends_interfaces'))?.parts[0],
  ];
  model.supers.push(...listed.flatMap((list) => list?.parts ?? []).map((type) => t.typeOf(type)));
  if (node.type === 'enum_declaration') addEnumMembers(model, self);
  for (const member of members) {
    if (/^(method|constructor)_declaration$/.test(member.type)) readMethod(t, source, member, templateOf);
    if (member.type === 'enum_constant') {
      const name = member.get('name').text;
      model.fields.set(name, { type: self, isStatic: true, template: templateOf(name, true) });
    }
  }
  for (const member of members.filter(({ type }) => /^(field|constant)_declaration$/.test(type))) {
    const isStatic = member.hasModifier('static') || member.type === 'constant_declaration';
    for (const declarator of member.all('declarator')) {
      const name = declarator.get('name').text;
      // Java keeps the names of fields and of methods apart. JavaScript does not.
      const key = candidatesOf(t, self, name).length > 0 || isReserved(name, isStatic) ? `_${name}` : name;
      const type = withDimensions(t.typeOf(member.get('type')), declarator.optional('dimensions'));
      source.fieldKeys.set(declarator, key);
      model.fields.set(name, { type, isStatic, template: templateOf(key, isStatic) });
    }
  }
  if (!model.methods.has('new'))
    addMethod(model, { ...PLAIN, name: 'new', returns: self, template: `new ${model.code}()` });
  const abstract = members.filter((member) => member.type === 'method_declaration');
  if (node.type === 'interface_declaration' && abstract.some((member) => member.optional('body'))) {
    throw node.error('An interface with default or static methods is not supported');
  }
  for (const inner of source.nested) readMembers(t, inner);
}

const PLAIN = { isStatic: false, params: [], isVariadic: false, waits: false };

const isReserved = (name: string, isStatic: boolean): boolean =>
  name === 'constructor' || (isStatic && /^(name|length|prototype)$/.test(name));

function usualTemplate({ model }: SourceClass): (key: string, isStatic: boolean) => string {
  return (key, isStatic) => `${isStatic ? safeName(model.name) : '$0'}.${key}`;
}

function addEnumMembers(model: ClassModel, self: JavaType): void {
  model.supers.unshift(typeNamed('Enum', self));
  addMethod(model, {
    ...PLAIN,
    isStatic: true,
    name: 'values',
    returns: arrayOf(self),
    template: `${model.code}.values()`,
  });
  addMethod(model, {
    ...PLAIN,
    isStatic: true,
    name: 'valueOf',
    params: [STRING],
    returns: self,
    template: `${model.code}.fromString($1)`,
  });
}

function readMethod(
  t: Translator,
  source: SourceClass,
  node: JavaNode,
  templateOf: (key: string, isStatic: boolean) => string,
): void {
  const { model } = source;
  const isConstructor = node.type === 'constructor_declaration';
  const name = isConstructor ? 'new' : node.get('name').text;
  const parameters = node.get('parameters').parts.map((param) => parameterOf(t, param));
  const params = parameters.map(({ type }) => type);
  const isStatic = node.hasModifier('static');
  const key = keyFor(t, model, name, params);
  const method = {
    name,
    isStatic,
    params,
    returns: isConstructor ? selfType(model) : withDimensions(t.typeOf(node.get('type')), node.optional('dimensions')),
    isVariadic: parameters.at(-1)?.isVariadic ?? false,
    template: isConstructor ? `new ${model.code}($*)` : `${templateOf(key, isStatic)}($*)`,
    waits: false,
    key,
  };
  addMethod(model, method);
  source.methods.set(node, method);
}

/** An override has the name of what it overrides. A further overload has its parameters' types in its name. */
function keyFor(t: Translator, model: ClassModel, name: string, params: readonly JavaType[]): string {
  const others = candidatesOf(t, selfType(model), name).filter(({ method }) => method.key !== undefined);
  const overridden = others.find(
    ({ method, bindings }) =>
      method.params.length === params.length &&
      method.params.every((param, index) => (bindings.get(param.name) ?? param).name === params[index]!.name),
  );
  if (overridden || others.length === 0) return overridden?.method.key ?? name;
  const word = (type: JavaType): string =>
    type.name === '[]'
      ? `${word(type.args[0]!)}s`
      : type.name.replace(/^\.?(.)/, (_, first: string) => first.toUpperCase());
  return params.length === 0 ? `${name}WithNothing` : `${name}With${params.map(word).join('')}`;
}
