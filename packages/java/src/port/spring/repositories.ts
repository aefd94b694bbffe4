import { decapitalize } from 'servletry/internal/beans';
import type { JavaNode } from '../../syntax/node';
import { annotated, annotationsOn, textsOf, valuesOf } from '../program/annotations';
import type { JavaFile } from '../program/model';

// Spring Data makes a class of a repository's interface when it starts. Here that class is written out, in Java.

const BASES = /^(Jpa|(List)?Crud|PagingAndSorting|)Repository$/;
const DERIVED =
  /^(find|read|get|query|search|count|exists|delete|remove)(?:\w*?(?:First|Top)(\d*))?\w*?By(\w*?)(?:OrderBy(\w+))?$/;
/** The longer of two that end alike comes first. `?` is a parameter. */
const OPERATORS: readonly (readonly [RegExp, string, string?])[] = [
  [/(Is)?NotNull$/, 'is not null'],
  [/(Is)?Null$/, 'is null'],
  [/(Is)?True$/, '= true'],
  [/(Is)?False$/, '= false'],
  [/(Is)?Between$/, 'between ? and ?'],
  [/(Is)?LessThanEqual$/, '<= ?'],
  [/(Is)?GreaterThanEqual$/, '>= ?'],
  [/(Is)?(LessThan|Before)$/, '< ?'],
  [/(Is)?(GreaterThan|After)$/, '> ?'],
  [/(Is)?Like$/, 'like ?'],
  [/(Is)?(Containing|Contains)$/, "like ? escape '!'", '"%" + $ + "%"'],
  [/(Is)?(StartingWith|StartsWith)$/, "like ? escape '!'", '$ + "%"'],
  [/(Is)?(EndingWith|EndsWith)$/, "like ? escape '!'", '"%" + $'],
  [/(Is)?NotIn$/, 'not in ?'],
  [/(Is)?In$/, 'in ?'],
  [/(Is)?Not$/, '<> ?'],
  [/(Is|Equals)?$/, '= ?'],
];

const pathOf = (words: string): string => `e.${words.split('_').map(decapitalize).join('.')}`;

/** The Java of a file, with each repository's interface as a class. `null` if it has none. Lines keep their numbers. */
export function withRepositoriesAsClasses(file: JavaFile): string | null {
  const { source } = file.root;
  const node = source.includes('org.springframework.data') ? file.root.ofType('interface_declaration') : undefined;
  const parents = node?.ofType('extends_interfaces')?.parts[0]?.parts ?? [];
  const base = parents.find((parent) => parent.type === 'generic_type' && BASES.test(parent.parts[0]!.text));
  if (!node || !base || node.optional('type_parameters') || parents.length > 1) return null;
  const [entity, key] = base.parts[1]!.parts.map(({ text }) => text) as [string, string];
  const body = node.get('body');
  const blank = (text: string): string => text.replace(/[^\n]/g, '');
  const head = `@org.springframework.stereotype.Repository public class ${node.get('name').text} `;
  let [text, at] = [source.slice(0, node.start) + head + blank(source.slice(node.start, body.start)), body.start];
  const methods = body.parts.filter(({ type }) => type === 'method_declaration');
  for (const method of methods) {
    const own = method.optional('body');
    const signature = `public ${method.get('type').text} ${method.get('name').text}(${parametersOf(method)
      .map(({ type, name }) => `${type} ${name}`)
      .join(', ')})`;
    const code =
      `@org.springframework.transaction.annotation.Transactional ${signature} ${own?.text ?? `{ ${queryMethod(file, method, entity)} }`}`.replace(
        own ? /^\S+ / : /^$/,
        '',
      );
    text += source.slice(at, method.start) + code + blank(method.text).slice(blank(code).length);
    at = method.end;
  }
  const names = new Set(methods.map((method) => `${method.get('name').text} ${parametersOf(method).length}`));
  const inherited = crudMethods(entity, key).filter(
    (code) => !names.has(`${/(\w+)\(/.exec(code)![1]} ${/\(\)/.test(code.split('{')[0]!) ? 0 : 1}`),
  );
  const members = [
    '@javax.persistence.PersistenceContext private javax.persistence.EntityManager entities;',
    ...inherited,
  ];
  return `${text}${source.slice(at, body.end - 1)}\n\n${members.join('\n\n')}\n}${source.slice(body.end)}`;
}

function crudMethods(entity: string, key: string): string[] {
  const list = `java.util.List<${entity}>`;
  return [
    `public ${entity} save(${entity} entity) { return entities.merge(entity); }`,
    `public ${list} saveAll(Iterable<${entity}> all) { ${list} saved = new java.util.ArrayList<>(); for (${entity} one : all) saved.add(entities.merge(one)); return saved; }`,
    `public java.util.Optional<${entity}> findById(${key} id) { return java.util.Optional.ofNullable(entities.find(${entity}.class, id)); }`,
    `public boolean existsById(${key} id) { return entities.find(${entity}.class, id) != null; }`,
    `public ${list} findAll() { return entities.createQuery("from ${entity}", ${entity}.class).getResultList(); }`,
    `public long count() { return entities.createQuery("select count(e) from ${entity} e", Long.class).getSingleResult(); }`,
    `public void delete(${entity} entity) { entities.remove(entity); }`,
    `public void deleteById(${key} id) { ${entity} found = entities.find(${entity}.class, id); if (found != null) entities.remove(found); }`,
  ];
}

const parametersOf = (method: JavaNode): { type: string; name: string; node: JavaNode }[] =>
  method.get('parameters').parts.map((node) => ({
    type: node.optional('type')?.text ?? 'Object',
    name: node.optional('name')?.text ?? 'values',
    node,
  }));

/** The body of a method that has a `@Query`, or whose name is one. What cannot be read stays a call that does not translate. */
function queryMethod(file: JavaFile, method: JavaNode, entity: string): string {
  const [name, returns, parameters] = [method.get('name').text, method.get('type').text, parametersOf(method)];
  const annotations = { annotations: annotationsOn(method, file) };
  const query = annotated(annotations, 'Query');
  const derived = query
    ? null
    : deriveQuery(
        name,
        entity,
        parameters.map((one) => one.name),
      );
  const isPaged = parameters.some(({ type }) => /^(Pageable|Sort)$/.test(type)) || /^(Page|Slice)\b/.test(returns);
  const own = crudMethods(entity, parameters[0]?.type ?? '').find((code) => code.includes(` ${name}(`));
  if (!query && own && name !== 'findById')
    return own.slice(own.indexOf('{') + 1, -1).replace(/\b(entity|all|id)\b/g, parameters[0]?.name ?? '');
  if (isPaged || (!query && !derived))
    return `${returns === 'void' ? '' : 'return '}org.springframework.data.QueryMethod.${name}();`;
  const text = derived ? JSON.stringify(derived.jpql) : valuesOf(query, 'value')[0]!.text;
  const bindings =
    derived?.values.map((value, at) => `.setParameter(${at + 1}, ${value})`) ??
    parameters.map((one, at) => {
      const [given = one.name] = textsOf(annotated({ annotations: annotationsOn(one.node, file) }, 'Param'), 'value');
      return `.setParameter(${/\?\d/.test(text) ? at + 1 : `"${given}"`}, ${one.name})`;
    });
  const [, wrapper, item = returns] = /^(List|Collection|Iterable|Set|Optional)<(.*)>$/.exec(returns) ?? [];
  const run = (type: string): string =>
    `entities.create${query?.args.get('nativeQuery')?.text === 'true' ? 'Native' : ''}Query(${text}, ${type}.class)${bindings.join('')}${derived?.limit ? `.setMaxResults(${derived.limit})` : ''}`;
  if (annotated(annotations, 'Modifying'))
    return `${returns === 'void' ? '' : 'return '}${run('Object')}.executeUpdate();`;
  if (derived?.verb === 'exists') return `return ${run('Long')}.getSingleResult() > 0;`;
  if (derived && /delete|remove/.test(derived.verb))
    return `java.util.List<${entity}> found = ${run(entity)}.getResultList(); for (${entity} one : found) entities.remove(one); ${returns === 'void' ? '' : `return ${wrapper ? 'found' : `(${returns.toLowerCase().replace('integer', 'int')}) found.size()`};`}`;
  const results = `${run(item)}.${wrapper && wrapper !== 'Optional' ? 'getResultList' : 'uniqueResult'}()`;
  return `return ${wrapper === 'Optional' ? `java.util.Optional.ofNullable(${results})` : wrapper === 'Set' ? `new java.util.LinkedHashSet<>(${results})` : results};`;
}

function deriveQuery(
  name: string,
  entity: string,
  parameters: readonly string[],
): { verb: string; jpql: string; values: string[]; limit: number } | null {
  const [, verb, top, where, order] = DERIVED.exec(name) ?? [];
  if (!verb || /Distinct|AllIgnoreCase/.test(name)) return null;
  const values: string[] = [];
  const condition = (part: string): string => {
    const ignoresCase = part.endsWith('IgnoreCase');
    const words = part.replace(/IgnoreCase$/, '');
    const [suffix, operator, pattern] = OPERATORS.find(([one]) => one.test(words))!;
    const cased = (code: string): string => (ignoresCase ? `upper(${code})` : code);
    const parameter = (): string => {
      const given = parameters[values.length] ?? 'null';
      return cased(`?${values.push(pattern?.replace('$', `${given}.replaceAll("[!%_]", "!$$0")`) ?? given)}`);
    };
    return `${cased(pathOf(words.replace(suffix, '')))} ${operator.replaceAll('?', parameter)}`;
  };
  const conditions = where!
    .split(/(?<=.)Or(?=\p{Lu})/u)
    .filter(Boolean)
    .map((any) =>
      any
        .split(/(?<=.)And(?=\p{Lu})/u)
        .map(condition)
        .join(' and '),
    );
  const orders = (order?.split(/(?<=Asc|Desc)(?=\p{Lu})/u) ?? []).map(
    (one) => `${pathOf(one.replace(/(Asc|Desc)$/, ''))}${one.endsWith('Desc') ? ' desc' : ''}`,
  );
  const jpql = `select ${/count|exists/.test(verb) ? 'count(e)' : 'e'} from ${entity} e${conditions.length > 0 ? ` where ${conditions.join(' or ')}` : ''}${orders.length > 0 ? ` order by ${orders.join(', ')}` : ''}`;
  return values.length === parameters.length
    ? { verb, jpql, values, limit: top === undefined ? 0 : Number(top || 1) }
    : null;
}
