import { quote } from '../../translate/literals';
import { describeType, isPrimitive, primitiveOf, type JavaType } from '../../types/java-type';
import { annotated, isFrom, readAnnotation, textsOf, valuesOf } from '../program/annotations';
import { capitalize, classRef, type Annotation, type AppClass, type AppField } from '../program/model';
import type { Program } from '../program/program';
import type { PortTranslator } from '../write/translator';

// JPA's annotations as TypeORM's. A column's name is in small letters, as Hibernate leaves it unquoted.

type Annotated = { readonly annotations: readonly Annotation[] };

/** Those that `columnOf` reads, and those that change nothing here. */
export const MAPPING_NAMES =
  /^(Id|GeneratedValue|(Sequence|Generic)Generator|Column|Basic|Lob|Transient|Temporal|Enumerated|(One|Many)To(One|Many)|JoinColumn|JoinTable|CreationTimestamp|UpdateTimestamp|Fetch|BatchSize)$/;

export const isEntity = (type: AppClass): boolean =>
  type.annotations.some((one) => one.name === 'Entity' && isFrom(one, 'jakarta.persistence'));
export const isMapped = (type: AppClass): boolean =>
  isEntity(type) || annotated(type, 'MappedSuperclass') !== undefined;

/** Spring Boot writes `firstName` as `first_name`. */
const physical = (t: PortTranslator, name: string): string => {
  const plain = name.replace(/^[`"]|[`"]$/g, '');
  return t.survey.namesColumnsLikeBoot ? plain.replace(/(?<=[a-z\d])[A-Z](?=[a-z])/g, '_$&').toLowerCase() : plain;
};
const columnName = (t: PortTranslator, name: string): string => quote(physical(t, name).toLowerCase());

function tableOf(t: PortTranslator, type: AppClass): string {
  return physical(
    t,
    textsOf(annotated(type, 'Table'), 'name')[0] ?? textsOf(annotated(type, 'Entity'), 'name')[0] ?? type.name,
  );
}

export function entityDecorator(t: PortTranslator, type: AppClass): string {
  if (t.program.lineage(type).slice(1).some(isEntity))
    throw type.node.error('An entity that extends another is not supported');
  const [schema] = textsOf(annotated(type, 'Table'), 'schema');
  return `${t.fill('@#orm.Entity')}(${quote(tableOf(t, type))}${schema ? `, { schema: ${quote(schema)} }` : ''})`;
}

/** A mapping may stand on the getter. */
function mappingOf(type: AppClass, { name, annotations }: AppField): Annotated {
  const getter = [...type.methods.values()].find((one) =>
    [`get${capitalize(name)}`, `is${capitalize(name)}`].includes(one.name),
  );
  return { annotations: [...annotations, ...(getter?.annotations ?? [])] };
}

function keyOf(program: Program, type: AppClass): string {
  for (const owner of program.lineage(type)) {
    const field = owner.fields.find((one) => annotated(mappingOf(owner, one), 'Id'));
    if (field) return textsOf(annotated(mappingOf(owner, field), 'Column'), 'name')[0] ?? field.name;
  }
  return 'id';
}

/** The decorators that map a field. Empty for one that is not stored. */
export function columnOf(t: PortTranslator, type: AppClass, field: AppField): string {
  const mapping = mappingOf(type, field);
  if (field.isStatic || field.node.hasModifier('transient') || annotated(mapping, 'Transient')) return '';
  const relation = annotated(mapping, 'OneToMany', 'ManyToOne', 'OneToOne', 'ManyToMany');
  if (relation) return relationOf(t, type, field, relation, mapping);
  const column = annotated(mapping, 'Column');
  const given = (key: string): string | undefined => column?.args.get(key)?.text.match(/^\w+$/)?.[0];
  const name = `name: ${columnName(t, textsOf(column, 'name')[0] ?? field.name)}`;
  const isKey = annotated(mapping, 'Id') !== undefined;
  if (isKey && annotated(mapping, 'GeneratedValue'))
    return t.fill(`@#orm.PrimaryGeneratedColumn(${primitiveOf(field.type) ? '' : "'uuid', "}{ ${name} })`);
  const options = [
    typeOption(t, field, mapping),
    name,
    ...(isKey || isPrimitive(field.type) || given('nullable') === 'false' ? [] : ['nullable: true']),
    ...['length', 'unique', 'precision', 'scale'].flatMap((key) =>
      given(key) && (key !== 'length' || field.type.name === 'String') ? `${key}: ${given(key)}` : [],
    ),
    ...(given('insertable') === 'false' ? ['insert: false'] : []),
    ...(given('updatable') === 'false' ? ['update: false'] : []),
  ];
  const kind = isKey
    ? 'PrimaryColumn'
    : annotated(mapping, 'CreationTimestamp')
      ? 'CreateDateColumn'
      : annotated(mapping, 'UpdateTimestamp')
        ? 'UpdateDateColumn'
        : 'Column';
  return t.fill(`@#orm.${kind}({ ${options.join(', ')} })`);
}

function typeOption(t: PortTranslator, { type, node }: AppField, mapping: Annotated): string {
  const own = t.program.classOf(type);
  if (own?.kind === 'enum')
    return `...#db.enumColumn(${classRef(own)}, '${textsOf(annotated(mapping, 'Enumerated'), 'value')[0] ?? 'ORDINAL'}')`;
  const name = primitiveOf(type) ?? type.name;
  const isDay = name === 'SqlDate' || textsOf(annotated(mapping, 'Temporal'), 'value')[0] === 'DATE';
  if (/^(Sql)?Date$/.test(name)) return `...#db.javaColumn('${isDay ? 'Date' : 'Timestamp'}')`;
  if (/^(long|float|BigDecimal|Local(Date|Time|DateTime)|Timestamp)$/.test(name)) return `...#db.javaColumn('${name}')`;
  const isLong =
    annotated(mapping, 'Lob') ?? /text/i.test(textsOf(annotated(mapping, 'Column'), 'columnDefinition')[0] ?? '');
  const plain = {
    String: isLong ? "'text'" : 'String',
    UUID: 'String',
    char: 'String',
    int: 'Number',
    short: 'Number',
    byte: 'Number',
    boolean: 'Boolean',
    double: "'double precision'",
  }[name];
  if (!plain) throw node.error(`A column of the type ${describeType(type)} is not supported`);
  return `type: ${plain}`;
}

function relationOf(
  t: PortTranslator,
  type: AppClass,
  field: AppField,
  relation: Annotation,
  mapping: Annotated,
): string {
  const otherType: JavaType | undefined = relation.name.endsWith('Many') ? field.type.args[0] : field.type;
  const [other, [mappedBy]] = [t.program.classOf(otherType), textsOf(relation, 'mappedBy')];
  if (!other || !isEntity(other) || field.type.name.endsWith('Map'))
    throw field.node.error('This relation does not lead to an entity');
  if (relation.name === 'OneToMany' && !mappedBy)
    throw field.node.error('TypeORM needs a @ManyToOne on the other side of this @OneToMany');
  const cascades = textsOf(relation, 'cascade').flatMap(
    (one) =>
      ({ ALL: ['insert', 'update', 'remove'], PERSIST: ['insert'], MERGE: ['update'], REMOVE: ['remove'] })[one] ?? [],
  );
  const options = [
    ...(cascades.length > 0 ? [`cascade: [${[...new Set(cascades)].map(quote).join(', ')}]`] : []),
    ...(textsOf(relation, 'orphanRemoval')[0] === 'true' ? ["orphanedRowAction: 'delete'"] : []),
  ];
  const args = [
    `() => ${classRef(other)}`,
    ...(mappedBy ? [quote(mappedBy)] : []),
    ...(options.length > 0 ? [`{ ${options.join(', ')} }`] : []),
  ];
  const decorator = `@#orm.${relation.name}(${args.join(', ')})`;
  if (mappedBy) return t.fill(decorator);
  const joined = (annotation: Annotation | undefined, fallback: string): string =>
    `{ name: ${columnName(t, textsOf(annotation, 'name')[0] ?? fallback)} }`;
  const toOther = `${field.name}_${keyOf(t.program, other)}`;
  if (relation.name !== 'ManyToMany')
    return t.fill(`${decorator}\n@#orm.JoinColumn(${joined(annotated(mapping, 'JoinColumn'), toOther)})`);
  const table = annotated(mapping, 'JoinTable');
  const side = (key: string): Annotation | undefined =>
    valuesOf(table, key).map((node) => readAnnotation(node, t.file))[0];
  const back =
    other.fields.find((one) => textsOf(annotated(mappingOf(other, one), 'ManyToMany'), 'mappedBy')[0] === field.name)
      ?.name ?? type.name;
  const name = quote(physical(t, textsOf(table, 'name')[0] ?? `${tableOf(t, type)}_${tableOf(t, other)}`));
  const columns = `joinColumn: ${joined(side('joinColumns'), `${back}_${keyOf(t.program, type)}`)}, inverseJoinColumn: ${joined(side('inverseJoinColumns'), toOther)}`;
  return t.fill(`${decorator}\n@#orm.JoinTable({ name: ${name}, ${columns} })`);
}
