import { quote } from '../../translate/literals';
import { selfType } from '../../translate/names';
import { adviceOn } from '../findings';
import { annotated, isFrom } from '../program/annotations';
import type { Annotation, AppClass } from '../program/model';
import { asComment } from '../write/comments';
import { describeForeign } from '../write/target';
import type { PortTranslator } from '../write/translator';
import { classTemplate } from '../write/type-script';
import { writeAnnotations } from './annotation-table';
import { entityDecorator, isEntity } from './entities';
import { isResourceMethod, isSpringHandler } from './handlers';

const ATTRIBUTE_LISTENERS = {
  context: 'ServletContextAttributeListener',
  request: 'ServletRequestAttributeListener',
  session: 'HttpSessionAttributeListener',
};
const STEREOTYPE =
  /^(Service|Component|Repository|Named|Singleton|Stateless|ApplicationScoped|Configuration|SpringBootApplication)$/;
/** Classes of libraries whose subclasses decide who gets in. */
const GUARDING = /security|shiro|(Filter|Interceptor|Realm|Authenticat|Authoriz)\w*$/i;

export function classDecorators(t: PortTranslator, type: AppClass): string {
  const { beans } = t.survey;
  const written = writeAnnotations(t, type.annotations, (annotation) => ownDecorator(t, type, annotation));
  const scopes = Object.entries(ATTRIBUTE_LISTENERS)
    .filter(([, name]) => t.program.isA(type, name))
    .map(([scope]) => quote(scope));
  const isListening = scopes.length > 0 && (annotated(type, 'WebListener') ?? beans.isInDescriptor(type));
  const needsName =
    beans.isComponent(type) &&
    !type.annotations.some(({ name }) => STEREOTYPE.test(name) || /Controller|^(Path|Provider)$/.test(name));
  const isStored =
    type.kind === 'class' &&
    !type.isLocal &&
    !type.node.hasModifier('abstract') &&
    t.program.isA(type, 'Serializable') &&
    !t.program.isA(type, 'Servlet', 'Exception', 'Filter');
  const mapped = t.ancestors(selfType(type.model)).find((one) => one.type.name === 'ExceptionMapper')?.type.args[0];
  const mappedClass =
    mapped &&
    (/^(Exception|Throwable|RuntimeException)$/.test(mapped.name) ? 'Error' : classTemplate(t.program, mapped));
  const isAsked = t.program
    .lineage(type)
    .slice(1)
    .some(({ node }) => node.text.includes('getGenericSuperclass'));
  const added = [
    ...(isAsked
      ? [
          `@#TypeArguments(() => [${type.superclass!.args.map((arg) => classTemplate(t.program, arg) ?? 'Object').join(', ')}])`,
        ]
      : []),
    ...(isListening ? [`@#core.WebListener({ attributes: [${scopes.join(', ')}] })`] : []),
    ...(needsName ? [`@#core.Component(${quote(beans.namesOf(type)[0]!)})`] : []),
    ...(isStored ? [`@#core.Serializable(${quote(type.model.name.replace(/^\./, ''))})`] : []),
    ...(mappedClass ? [`@#jaxrs.ExceptionMapper(${mappedClass})`] : []),
  ];
  return foreignSupers(t, type) + written + added.map((line) => `${t.fill(line)}\n`).join('');
}

function foreignSupers(t: PortTranslator, type: AppClass): string {
  return type.foreignSupers
    .map(describeForeign)
    .map((name) => {
      const message = `${type.name} is no longer a ${name}, which is not supported`;
      t.note(
        GUARDING.test(name) && !/ConstraintValidator|FilenameFilter/.test(name) ? 'guard' : 'untranslated',
        type.node.line,
        message,
        adviceOn(name),
      );
      return `${asComment(`PORTING: ${message}.`)}\n`;
    })
    .join('');
}

function ownDecorator(t: PortTranslator, type: AppClass, annotation: Annotation): string | undefined {
  const { name, node } = annotation;
  const methods = [...type.methods.values()];
  if (/^(Table|MappedSuperclass|Access|DynamicUpdate|DynamicInsert)$/.test(name) && !isFrom(annotation, 'com.'))
    return '';
  if (type.kind === 'interface') {
    if (/^(Transactional|Repository|Service|Component|Local|Remote)$/.test(name)) return '';
    throw node.error('An interface has no decorators');
  }
  if (name === 'Entity' && isEntity(type)) return entityDecorator(t, type);
  if (name === 'WebListener' && Object.values(ATTRIBUTE_LISTENERS).some((one) => t.program.isA(type, one))) return '';
  if (name === 'Scope' && /singleton/i.test(node.text)) return '';
  if (name === 'Aspect' && /session|auth|secur|login|permi|role|principal|token/i.test(type.node.text))
    return (
      t.note(
        'guard',
        node.line,
        `The aspect ${type.name} does not run, and may have guarded something`,
        adviceOn(name),
      ),
      asComment(`PORTING: This aspect does not run.\n${node.text}`)
    );
  if (name === 'RolesAllowed' && !methods.some((one) => isSpringHandler(one) || isResourceMethod(one)))
    throw node.error('Only handlers are guarded');
  // It goes to each public method that reaches the database: the others stay synchronous.
  if (name === 'Transactional') return '';
  if (!STEREOTYPE.test(name)) return undefined;
  if (!t.survey.beans.isComponent(type))
    return type.node.hasModifier('abstract')
      ? ''
      : asComment(`No component scan of the Java application found this class.\n${node.text}`);
  if (/^(Configuration|SpringBootApplication)$/.test(name)) return t.fill('@#core.Configuration');
  const [own] = t.survey.beans.namesOf(type);
  const decorator = /^(Service|Repository)$/.test(name) ? name : 'Component';
  return `${t.fill(`@#core.${decorator}`)}(${own!.toLowerCase() === type.name.toLowerCase() ? '' : quote(own!)})`;
}
