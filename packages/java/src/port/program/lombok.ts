import type { JavaNode } from '../../syntax/node';
import type { JavaParser } from '../../syntax/parser';
import { annotated, annotationsOn, isFrom, textsOf } from './annotations';
import { capitalize, type Annotation, type AppClass } from './model';

// What Lombok and a record add to a class, written as Java, so that it is translated like the rest.

interface Property {
  readonly name: string;
  readonly type: string;
  readonly isFinal: boolean;
  readonly initial: string | undefined;
  readonly annotations: readonly Annotation[];
}

/** The annotations that need nothing more. */
export const LOMBOK_NAMES =
  /^(Data|Value|[GS]etter|(No|All|Required)ArgsConstructor|Builder(\.Default)?|(ToString|EqualsAndHashCode)(\.Exclude)?|Slf4j|Log(4j2?)?|CommonsLog|UtilityClass|SneakyThrows|NonNull|Accessors|FieldDefaults)$/;

const list = <T>(items: readonly T[], write: (item: T) => string, separator = ', '): string =>
  items.map(write).join(separator);
const isPrimitive = ({ type }: Property): boolean => /^[a-z]+$/.test(type);
const parameters = (properties: readonly Property[]): string => list(properties, ({ type, name }) => `${type} ${name}`);
const nullCheck = (property: Property): string =>
  annotated(property, 'NonNull') && !isPrimitive(property)
    ? `java.util.Objects.requireNonNull(${property.name}, "${property.name} is marked non-null but is null");\n`
    : '';
const assignment = (property: Property): string => `${nullCheck(property)}this.${property.name} = ${property.name};`;

export function generatedMembers(type: AppClass, parse: JavaParser): JavaNode[] {
  const hasLombok = type.file.root.source.includes('lombok');
  const source =
    type.node.type === 'record_declaration'
      ? recordMembers(type)
      : hasLombok && type.kind !== 'anonymous'
        ? lombokMembers(type)
        : [];
  if (source.length === 0) return [];
  // Blank lines before it give its nodes the line of the class, for messages.
  const body = parse(
    `${'\n'.repeat(type.node.line - 1)}class ${type.node.get('name').text} {${source.join('\n\n')}}`,
  ).parts[0]!.get('body');
  const signature = (node: JavaNode): string =>
    node.optional('parameters')
      ? `${node.get('name').text} ${node.get('parameters').parts.map((one) => (node.type === 'constructor_declaration' ? one.optional('type')?.text : ''))}${node.get('parameters').parts.length}`
      : '';
  const written = new Set(type.members.map(signature));
  return body.children.filter(
    (member) => member.isNamed && (signature(member) === '' || !written.has(signature(member))),
  );
}

function recordMembers({ node, members }: AppClass): string[] {
  const name = node.get('name').text;
  const components = node.get('parameters').parts;
  const properties = components.map((one) => ({
    name: one.get('name').text,
    type: one.get('type').text,
    isFinal: true,
    initial: undefined,
    annotations: [],
  }));
  const compact = members.findIndex(({ type }) => type === 'compact_constructor_declaration');
  const checks = compact < 0 ? '' : members.splice(compact, 1)[0]!.get('body').text.slice(1, -1);
  const accessors = node.optional('interfaces')
    ? properties.map((one) => `public ${one.type} ${one.name}() { return ${one.name}; }`)
    : [];
  return [
    list(components, (one) => `public final ${one.text};`, '\n'),
    `public ${name}(${parameters(properties)}) {${checks}\n${list(properties, assignment, '\n')}}`,
    ...accessors,
    ...equality(name, properties, false),
    `public String toString() { return "${name}[${list(properties, (one) => `${one.name}=" + ${one.name} + "`)}]"; }`,
  ];
}

function equality(name: string, properties: readonly Property[], withSuper: boolean): string[] {
  const tests = properties.map((one) =>
    isPrimitive(one)
      ? `this.${one.name} == that.${one.name}`
      : `java.util.Objects.equals(this.${one.name}, that.${one.name})`,
  );
  return [
    `public boolean equals(Object other) { if (!(other instanceof ${name})) return false;\n${name} that = (${name}) other;\nreturn ${[...(withSuper ? ['super.equals(other)'] : []), ...tests].join(' && ') || 'true'}; }`,
    `public int hashCode() { return java.util.Objects.hash(${list(properties, (one) => `this.${one.name}`)}); }`,
  ];
}

function lombokMembers(type: AppClass): string[] {
  const lombok = (annotations: readonly Annotation[]): { annotations: Annotation[] } => ({
    annotations: annotations.filter((one) => isFrom(one, 'lombok')),
  });
  const own = lombok(type.annotations);
  const name = type.node.get('name').text;
  const areFinal =
    annotated(own, 'Value') !== undefined || textsOf(annotated(own, 'FieldDefaults'), 'makeFinal')[0] === 'true';
  const properties = type.members
    .filter((member) => !member.hasModifier('static'))
    .flatMap((member) =>
      member.all('declarator').map((declarator) => ({
        name: declarator.get('name').text,
        type: member.get('type').text + (declarator.optional('dimensions')?.text ?? ''),
        isFinal: areFinal || member.hasModifier('final'),
        initial: declarator.optional('value')?.text,
        ...lombok(annotationsOn(member, type.file)),
      })),
    );
  const self =
    name +
    (type.node.optional('type_parameters')
      ? `<${list(type.node.get('type_parameters').parts, (one) => one.ofType('type_identifier')!.text)}>`
      : '');
  const chosen = (annotation: string): Property[] => {
    const [only, excluded] = ['of', 'exclude'].map((key) => textsOf(annotated(own, annotation), key)) as [
      string[],
      string[],
    ];
    return properties.filter(
      (one) =>
        !annotated(one, `${annotation}.Exclude`) &&
        !excluded.includes(one.name) &&
        (only.length === 0 || only.includes(one.name)),
    );
  };
  const callsSuper = (annotation: string): boolean => textsOf(annotated(own, annotation), 'callSuper')[0] === 'true';
  const shown = [
    ...(callsSuper('ToString') ? ['super=" + super.toString() + "'] : []),
    ...chosen('ToString').map((one) => `${one.name}=" + ${one.name} + "`),
  ];
  const statics = type.members.filter(
    (member) => member.hasModifier('static') && annotated(lombok(annotationsOn(member, type.file)), 'Getter'),
  );
  return [
    ...(annotated(own, 'Slf4j', 'Log4j', 'Log4j2', 'Log', 'CommonsLog')
      ? [`private static final org.slf4j.Logger log = org.slf4j.LoggerFactory.getLogger("${name}");`]
      : []),
    ...constructors(type, own, properties),
    ...statics.flatMap((member) =>
      member
        .all('declarator')
        .map(
          (one) =>
            `public static ${member.get('type').text} get${capitalize(one.get('name').text)}() { return ${one.get('name').text}; }`,
        ),
    ),
    ...properties.flatMap((property) => accessors(own, property, self)),
    ...(annotated(own, 'Data', 'Value', 'EqualsAndHashCode')
      ? equality(name, chosen('EqualsAndHashCode'), callsSuper('EqualsAndHashCode'))
      : []),
    ...(annotated(own, 'Data', 'Value', 'ToString')
      ? [
          `public String toString() { return "${type.model.name.slice(type.file.packageName.length + 1)}(${shown.join(', ')})"; }`,
        ]
      : []),
    ...(annotated(own, 'Builder') ? builder(name, settable(properties)) : []),
  ];
}

const settable = (properties: readonly Property[]): Property[] =>
  properties.filter((one) => !(one.isFinal && one.initial !== undefined) || annotated(one, 'Builder.Default'));

function constructors(type: AppClass, own: { annotations: Annotation[] }, properties: readonly Property[]): string[] {
  const isExplicit =
    type.members.some((member) => member.type === 'constructor_declaration') ||
    own.annotations.some(({ name }) => name.endsWith('ArgsConstructor'));
  const required = properties.filter((one) => one.initial === undefined && (one.isFinal || annotated(one, 'NonNull')));
  const wantsAll = annotated(own, 'AllArgsConstructor') ?? (!isExplicit && annotated(own, 'Value', 'Builder'));
  const wantsRequired =
    annotated(own, 'RequiredArgsConstructor') ?? (!isExplicit && !wantsAll && annotated(own, 'Data'));
  const lists = [
    annotated(own, 'NoArgsConstructor') && [],
    wantsRequired && required,
    wantsAll && settable(properties),
  ];
  const written = lists.flatMap((taken) =>
    taken ? `public ${type.node.get('name').text}(${parameters(taken)}) {${list(taken, assignment, '\n')}}` : [],
  );
  const factories = own.annotations.flatMap((annotation) => {
    const [factory] = textsOf(annotation, 'staticName', 'staticConstructor');
    const taken = annotation.name.startsWith('No')
      ? []
      : /^(Required|Data)/.test(annotation.name)
        ? required
        : settable(properties);
    const name = type.node.get('name').text;
    return factory
      ? `public static ${name} ${factory}(${parameters(taken)}) { return new ${name}(${list(taken, (one) => one.name)}); }`
      : [];
  });
  return [...new Set(written), ...factories];
}

function accessors(own: { annotations: Annotation[] }, property: Property, self: string): string[] {
  const { name, type } = property;
  const isWanted = (verb: string, ...implying: string[]): boolean => {
    const annotation = annotated(property, verb) ?? annotated(own, verb);
    return annotation ? textsOf(annotation, 'value')[0] !== 'NONE' : annotated(own, ...implying) !== undefined;
  };
  const [isFluent, isChained] = ['fluent', 'chain'].map(
    (key) => textsOf(annotated(own, 'Accessors'), key)[0] === 'true',
  );
  const stem = capitalize(type === 'boolean' ? name.replace(/^is(?=\p{Lu})/u, '') : name);
  const getter = `public ${type} ${isFluent ? name : (type === 'boolean' ? 'is' : 'get') + stem}() { return this.${name}; }`;
  const chains = isChained || isFluent;
  const setter = `public ${chains ? self : 'void'} ${isFluent ? name : `set${stem}`}(${type} ${name}) {${assignment(property)}${chains ? '\nreturn this;' : ''}}`;
  return [
    ...(isWanted('Getter', 'Data', 'Value') ? [getter] : []),
    ...(isWanted('Setter', 'Data') && !property.isFinal ? [setter] : []),
  ];
}

function builder(name: string, properties: readonly Property[]): string[] {
  const own = `${name}Builder`;
  const field = (one: Property): string =>
    `private ${one.type} ${one.name}${annotated(one, 'Builder.Default') ? ` = ${one.initial}` : ''};`;
  const setter = (one: Property): string =>
    `public ${own} ${one.name}(${one.type} ${one.name}) { this.${one.name} = ${one.name};\nreturn this; }`;
  return [
    `public static ${own} builder() { return new ${own}(); }`,
    `public static class ${own} {${list(properties, field, '\n')}\n\n${list(properties, setter, '\n\n')}\n\npublic ${name} build() { return new ${name}(${list(properties, (one) => one.name)}); }}`,
  ];
}
