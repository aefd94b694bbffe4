import type { JavaNode } from '../../syntax/node';
import { annotated } from '../program/annotations';
import { descendants, type AppMethod } from '../program/model';
import type { PortTranslator } from '../write/translator';
import { isEntity } from './entities';

/** Lists a method that changes an entity inside a transaction, and passes it to nothing afterwards. */
export function noteUnsavedEntities(t: PortTranslator, method: AppMethod): void {
  const { node, owner, place } = method;
  const isInTransaction =
    annotated(method, 'Transactional') ?? annotated(owner, 'Transactional') ?? /\.(commit|flush)\(\)/.test(node.text);
  if (!isInTransaction) return;
  const declarations = descendants(
    node,
    (one) => one.optional('type') !== undefined && /declaration$|parameter$|for_statement$/.test(one.type),
  );
  const nameIn = (one: JavaNode): string | undefined => (one.optional('declarator') ?? one).optional('name')?.text;
  const holdsEntity = (one: JavaNode): boolean => {
    const type = t.program.classOf(t.program.typeOf(one.get('type'), place));
    const value = one.optional('declarator')?.optional('value');
    return (
      value?.type !== 'object_creation_expression' &&
      (one.get('type').text === 'var' || (type !== undefined && isEntity(type)))
    );
  };
  const entities = new Set(declarations.filter(holdsEntity).map(nameIn));
  const calls = descendants(node, ({ type }) => type === 'method_invocation');
  const rootOf = (one: JavaNode): JavaNode => (one.optional('object') ? rootOf(one.get('object')) : one);
  const isStored = (name: string): boolean =>
    calls.some(
      (one) =>
        /save|persist|merge|update|insert|add|create|store|remove|delete/i.test(one.get('name').text) &&
        !entities.has(rootOf(one).text) &&
        one.get('arguments').parts.some(({ text }) => text === name),
    );
  const isFromQuery = (one: JavaNode): boolean =>
    /\.(find\w*|get|load|getOne|getReference|getSingleResult|uniqueResult)\(/.test(
      one.optional('object')?.text ?? '',
    ) &&
    /^set/.test(one.get('name').text) &&
    !/Parameter|Result/.test(one.get('name').text);
  const statements = descendants(
    node,
    (one, parent) => one.type === 'method_invocation' && /^(expression_statement|lambda_expression)$/.test(parent.type),
  );
  const change = statements.find((one) =>
    entities.has(rootOf(one).text) ? !isStored(rootOf(one).text) : isFromQuery(one),
  );
  if (change && t.program.classes.some(isEntity))
    t.note(
      'check',
      change.line,
      'JPA saved this change of an entity by itself, and TypeORM does not',
      'Pass the entity to save() after the change.',
    );
}
