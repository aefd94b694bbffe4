import type { JavaNode } from '../../syntax/node';
import { isClassNode } from '../../translate/class-reader';
import { selfType } from '../../translate/names';
import { withDimensions } from '../../translate/type-names';
import { addMethod, type ClassModel } from '../../types/class-model';
import { arrayOf, STRING, typeNamed, type JavaType } from '../../types/java-type';
import { annotated, annotationsOn } from './annotations';
import { generatedMembers } from './lombok';
import { classRef, isForeign, type AppClass, type AppMethod, type JavaFile, type Parameter, type Place } from './model';
import { nameMembers } from './naming';
import type { Program } from './program';

// Reads what classes declare, before any body is translated.

const PLAIN = { isStatic: false, params: [], isVariadic: false, waits: false };
/** Library classes that are plain values here, so that nothing can extend them. */
const NO_BASES = /^(Map|Collection|Date|String|InputStream|OutputStream|Thread|Reader|DataSource)$/;

export function declareFiles(program: Program, files: readonly JavaFile[]): void {
  const first = program.classes.length;
  program.files.push(...files);
  for (const file of files) for (const node of file.root.parts.filter(isClassNode)) announce(program, file, node, null);
  complete(program, program.classes.slice(first));
}

/** A class within a method. @param base That of an anonymous one. */
export function declareLocal(program: Program, node: JavaNode, place: Place, base?: JavaType): AppClass {
  const known = program.classes.findLast((type) => type.node === node);
  if (known) return known;
  const first = program.classes.length;
  const type = announce(program, place.file, node, place.owner, place);
  if (base && program.model(base.name)?.code && program.classOf(base)?.kind !== 'interface') type.superclass = base;
  if (base) (isForeign(base) && !program.model(base.name) ? type.foreignSupers : type.model.supers).push(base);
  else place.file.localClasses.set(type.name, type);
  complete(program, program.classes.slice(first));
  return type;
}

function announce(program: Program, file: JavaFile, node: JavaNode, outer: AppClass | null, local?: Place): AppClass {
  const id = program.classes.length;
  const isAnonymous = node.type === 'class_body';
  const written = isAnonymous ? `Anonymous${id}` : node.get('name').text;
  const isTaken = (name: string): boolean =>
    file.classes.some((other) => other.name === name) ||
    file.root.parts.some((top) => top.optional('name')?.text === name);
  const qualified = `${outer?.model.name ?? file.packageName}.${written}${local ? `$${id}` : ''}`;
  const model: ClassModel = {
    name: qualified,
    packageName: '',
    typeParams: [],
    supers: [],
    methods: new Map(),
    fields: new Map(),
  };
  const body = isAnonymous ? node : node.get('body');
  const type: AppClass = {
    id,
    file,
    node,
    kind: isAnonymous ? 'anonymous' : ((/^(interface|enum)/.exec(node.type)?.[1] as 'enum' | undefined) ?? 'class'),
    name: outer && !local && isTaken(written) ? outer.name + written : written,
    model,
    outer,
    isLocal: local !== undefined || (outer?.isLocal ?? false),
    nested: new Map(),
    annotations: annotationsOn(node, file),
    members: body.children
      .flatMap((child) => (child.type === 'enum_body_declarations' ? child.children : [child]))
      .filter(({ isNamed }) => isNamed),
    methods: new Map(),
    fields: [],
    place: local ?? { file, owner: outer, variables: new Map() },
    superclass: null,
    foreignSupers: [],
  };
  Object.assign(model, { code: classRef(type), test: `$0 instanceof ${classRef(type)}` });
  program.add(type);
  if (!type.isLocal) file.classes.push(type);
  type.members.push(...generatedMembers(type, program.parse));
  for (const member of type.members.filter(isClassNode))
    type.nested.set(member.get('name').text, announce(program, file, member, type));
  return type;
}

function complete(program: Program, types: readonly AppClass[]): void {
  for (const type of types) readSupers(program, type);
  for (const type of types) readMembers(program, type);
  nameMembers(program, types);
}

function readSupers(program: Program, type: AppClass): void {
  const { node, model } = type;
  const place = (type.place = program.withVariables({ ...type.place, owner: type }, node));
  const variables = (node.optional('type_parameters')?.parts ?? []).map((one) => one.ofType('type_identifier')!.text);
  Object.assign(model, { typeParams: variables.map((name) => place.variables.get(name)!.name) });
  const listed = (list: JavaNode | undefined): JavaType[] =>
    (list?.parts ?? []).map((one) => program.typeOf(one, place));
  const [superclass] =
    type.kind === 'enum' ? [typeNamed('Enum', selfType(model))] : listed(node.optional('superclass'));
  const interfaces = listed((node.optional('interfaces') ?? node.ofType('extends_interfaces'))?.parts[0]);
  for (const parent of [...(superclass ? [superclass] : []), ...interfaces]) {
    const known = program.model(parent.name);
    const isValue = known?.packageName !== '' && program.ancestors(parent).some((one) => NO_BASES.test(one.type.name));
    const lacksClass = parent === superclass && !known?.code && !/Adapter$|Support$|^Object$/.test(parent.name);
    (!known || isValue || lacksClass ? type.foreignSupers : model.supers).push(parent);
  }
  if (superclass && model.supers[0] === superclass && program.model(superclass.name)!.code)
    type.superclass = superclass;
}

function readMembers(program: Program, type: AppClass): void {
  const { model, kind, file } = type;
  const self = selfType(model);
  const isUtility = annotated(type, 'UtilityClass') !== undefined;
  for (const member of type.members) {
    if (/^(method|constructor)_declaration$/.test(member.type)) readMethod(program, type, member, isUtility);
    if (member.type === 'enum_constant') {
      const name = member.get('name').text;
      model.fields.set(name, { type: self, isStatic: true, template: `${classRef(type)}.${name}` });
    }
    for (const declarator of member.all('declarator')) {
      const name = declarator.get('name').text;
      const isStatic = member.hasModifier('static') || kind === 'interface' || isUtility;
      if (name === 'serialVersionUID' && type.node.text.split(name).length === 2) continue;
      type.fields.push({
        name,
        type: withDimensions(program.typeOf(member.get('type'), type.place), declarator.optional('dimensions')),
        isStatic,
        isFinal: member.hasModifier('final') || kind === 'interface',
        node: member,
        declarator,
        annotations: annotationsOn(member, file),
        key: name,
      });
    }
  }
  if (!model.methods.has('new') && kind !== 'interface')
    addMethod(model, { ...PLAIN, name: 'new', returns: self, template: `new ${classRef(type)}()` });
  if (kind === 'enum') {
    const shared = { ...PLAIN, isStatic: true };
    addMethod(model, { ...shared, name: 'values', returns: arrayOf(self), template: `${classRef(type)}.values()` });
    addMethod(model, {
      ...shared,
      name: 'valueOf',
      params: [STRING],
      returns: self,
      template: `${classRef(type)}.fromString($1)`,
    });
  }
  const abstract = [...type.methods.values()].filter(({ node, name }) => !node.optional('body') && name !== 'equals');
  if (kind === 'interface' && abstract.length === 1) model.soleMethod = abstract[0];
}

function readParameter(program: Program, node: JavaNode, place: Place): Parameter {
  const annotations = annotationsOn(node, place.file);
  if (node.type !== 'spread_parameter') {
    const type = withDimensions(program.typeOf(node.get('type'), place), node.optional('dimensions'));
    return { name: node.get('name').text, type, node, annotations };
  }
  const [type, declarator] = node.parts.filter((part) => part.type !== 'modifiers');
  return { name: declarator!.get('name').text, type: program.typeOf(type!, place), node, annotations };
}

function readMethod(program: Program, owner: AppClass, node: JavaNode, isUtility: boolean): void {
  const place = program.withVariables(owner.place, node);
  const isConstructor = node.type === 'constructor_declaration';
  const parameters = node
    .get('parameters')
    .parts.filter(({ type }) => type !== 'receiver_parameter')
    .map((one) => readParameter(program, one, place));
  const method: AppMethod = {
    name: isConstructor ? 'new' : node.get('name').text,
    isStatic: !isConstructor && (node.hasModifier('static') || isUtility),
    params: parameters.map(({ type }) => type),
    returns: isConstructor
      ? selfType(owner.model)
      : withDimensions(program.typeOf(node.get('type'), place), node.optional('dimensions')),
    isVariadic: parameters.at(-1)?.node.type === 'spread_parameter',
    template: `new ${classRef(owner)}($*)`,
    waits: false,
    node,
    owner,
    place,
    parameters,
    annotations: annotationsOn(node, owner.file),
    family: { methods: [] },
  };
  method.family.methods.push(method);
  addMethod(owner.model, method);
  owner.methods.set(node, method);
}
