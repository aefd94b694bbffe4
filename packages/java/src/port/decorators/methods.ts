import { decapitalize } from 'servletry/internal/beans';
import { quote } from '../../translate/literals';
import { primitiveOf } from '../../types/java-type';
import { annotated, textsOf } from '../program/annotations';
import type { Annotation, AppMethod } from '../program/model';
import { beanMethodProblem, beanNames } from '../spring/beans';
import { asComment } from '../write/comments';
import type { PortTranslator } from '../write/translator';
import { classTemplate } from '../write/type-script';
import { writeAnnotations } from './annotation-table';
import { MAPPING_NAMES } from './entities';
import { mayMeetClients, typeDecorator } from './fields';
import { isResourceMethod, isSpringHandler } from './handlers';
import { INJECTING, injectionOf, isInjected } from './injection';

const ENTITY_CALLBACKS: Readonly<Record<string, string>> = {
  PrePersist: 'BeforeInsert',
  PreUpdate: 'BeforeUpdate',
  PostLoad: 'AfterLoad',
};

/** Spring calls these methods of its interfaces by itself. */
const LIFE_CYCLE: readonly (readonly [type: string, method: string, decorator: string])[] = [
  ['InitializingBean', 'afterPropertiesSet', 'PostConstruct'],
  ['CommandLineRunner', 'run', 'PostConstruct'],
  ['DisposableBean', 'destroy', 'PreDestroy'],
];

export function methodDecorators(t: PortTranslator, method: AppMethod, hasBody: boolean): string {
  const { owner, family, annotations } = method;
  // An interface has no decorators, so its transactions go to the methods that implement it.
  const inherited = family.methods
    .filter((other) => other.owner.kind === 'interface')
    .flatMap((other) => annotated(other, 'Transactional') ?? annotated(other.owner, 'Transactional') ?? []);
  const ofClass = method.node.hasModifier('public')
    ? t.program.lineage(owner).flatMap((one) => annotated(one, 'Transactional') ?? [])
    : [];
  const isCovered = hasBody && !method.isStatic && !annotated(method, 'Transactional', 'PostConstruct');
  const all = [...annotations, ...(isCovered ? [...ofClass, ...inherited].slice(0, 1) : [])];
  const written = writeAnnotations(t, all, (annotation) => {
    // A method that never waits never reaches the database, and stays synchronous.
    const isIdle = annotation.name === 'Transactional' && (!hasBody || !t.survey.waiting.has(family));
    if (MAPPING_NAMES.test(annotation.name) || isIdle) return '';
    if (!hasBody || owner.kind === 'interface' || owner.kind === 'anonymous')
      throw annotation.node.error('A decorator cannot stand here');
    return ownDecorator(t, method, annotation);
  });
  if (!hasBody || owner.isLocal) return written;
  const isAccessor = /^(get|is|set)\p{Lu}/u.test(method.name) && !method.isStatic;
  const isHidden =
    isAccessor && !method.node.hasModifier('public') && annotations.length === 0 && mayMeetClients(t, owner);
  const hooks = LIFE_CYCLE.filter(([type, name]) => name === method.name && t.program.isA(owner, type));
  return [
    written,
    injection(t, method),
    ...hooks.map(([, , name]) => t.fill(`@#core.${name}\n`)),
    setterType(t, method),
    isHidden ? t.fill('@#Hidden\n') : '',
    ...forPages(t, method),
  ].join('');
}

function ownDecorator(t: PortTranslator, method: AppMethod, annotation: Annotation): string | undefined {
  const { name } = annotation;
  if (INJECTING.test(name)) return '';
  if (ENTITY_CALLBACKS[name]) return t.fill(`@#orm.${ENTITY_CALLBACKS[name]}()`);
  if (name === 'Bean') return beanDecorator(t, method, annotation);
  if (name === 'Primary' && beanMethodProblem(t.program, method)) return '';
  if (name === 'RolesAllowed' && !isSpringHandler(method) && !isResourceMethod(method))
    throw annotation.node.error('Only a handler is guarded');
  if (name === 'ExceptionHandler' && annotation.args.size === 0) {
    const caught = method.parameters.find(({ type }) => t.program.isA(type, 'Exception'));
    const template =
      caught &&
      (/^(Exception|Throwable|RuntimeException)$/.test(caught.type.name)
        ? 'Error'
        : classTemplate(t.program, caught.type));
    if (!template || caught.type.name.startsWith('!')) throw annotation.node.error('The exception is not known');
    return t.fill(`@#mvc.ExceptionHandler(${template})`);
  }
  return undefined;
}

function beanDecorator(t: PortTranslator, method: AppMethod, annotation: Annotation): string {
  const problem = beanMethodProblem(t.program, method);
  if (problem) {
    t.note(
      /security|shiro|Filter/i.test(method.returns.name) && !/Encoder/.test(method.returns.name)
        ? 'guard'
        : 'untranslated',
      annotation.node.line,
      problem,
    );
    return asComment(`PORTING: ${problem}, so this is no @Bean.`);
  }
  const [names, type] = [beanNames(method), classTemplate(t.program, method.returns)];
  const isAwaited = t.survey.waiting.has(method.family);
  const options = [
    ...(names.length === 1 && names[0] === method.key ? [] : [`name: [${names.map(quote).join(', ')}]`]),
    ...(type && isAwaited ? [`type: ${t.fill(type)}`] : []),
    ...['initMethod', 'destroyMethod'].flatMap((key) =>
      t.program.classOf(method.returns) ? textsOf(annotation, key).map((value) => `${key}: ${quote(value)}`) : [],
    ),
  ];
  // Its result is known by the class that the compiler emits, which must then be loaded.
  if (type) t.fill(type);
  return `${t.fill('@#core.Bean')}(${options.length > 0 ? `{ ${options.join(', ')} }` : ''})`;
}

function injection(t: PortTranslator, method: AppMethod): string {
  if (!isInjected(method)) return '';
  const [parameter, ...others] = method.parameters;
  return t.attempt(
    () => {
      if (!parameter || others.length > 0) throw method.node.error('Only a method with one parameter is injected');
      const name = decapitalize(method.name.replace(/^set/, ''));
      return `${injectionOf(t, { name, type: parameter.type, annotations: [...method.annotations, ...parameter.annotations] }, parameter.node)}\n`;
    },
    (error) => `${t.giveUp(method.node.ofType('modifiers')!, error).comment}\n`,
  );
}

/** For a setter whose field has another name. */
function setterType(t: PortTranslator, { owner, name, params, key }: AppMethod): string {
  const property = /^set(\p{Lu}.*)/u.exec(name)?.[1];
  if (!property || key !== name || params.length !== 1 || !t.survey.bound.has(owner)) return '';
  const hasField = t.program
    .lineage(owner)
    .some(({ fields }) => fields.some((field) => field.name.toLowerCase() === property.toLowerCase()));
  return hasField ? '' : typeDecorator(t, params[0]!, false);
}

/** What a page, which calls methods by their Java names, must know. */
function forPages(t: PortTranslator, method: AppMethod): string[] {
  const { name, returns, params, owner } = method;
  const property = decapitalize(name.replace(/^get/, ''));
  const isMentioned = t.survey.pageWords.has(name) || t.survey.pageWords.has(property);
  const primitive = primitiveOf(returns) ?? '';
  const isShown = isMentioned || (name.startsWith('get') && (primitive === 'float' || t.survey.writesJson));
  const isMarked = /^(double|float)$/.test(primitive)
    ? isShown
    : /^(int|long)$/.test(primitive) && t.survey.pageWords.has(`${name}/`);
  if (isMarked) t.survey.typedMethods.add(name);
  const isOverloaded =
    t.survey.pageWords.has(name) &&
    [...t.program.subclassesOf(owner), ...t.program.lineage(owner)].some(({ model }) =>
      model.methods.get(name)?.some(({ key }) => key !== name),
    );
  const types = params.map((param) => `, ${quote(t.program.classOf(param) ? 'Object' : param.name)}`);
  return [
    ...(isMarked ? [t.fill(`@#Returns('${primitive}')\n`)] : []),
    ...(isOverloaded ? [t.fill(`@#Overload('${name}'${types.join('')})\n`)] : []),
  ];
}
