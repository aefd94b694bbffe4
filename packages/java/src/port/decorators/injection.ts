import type { JavaNode } from '../../syntax/node';
import { quote } from '../../translate/literals';
import { describeType, type JavaType } from '../../types/java-type';
import { annotated, isFrom, textsOf, valuesOf } from '../program/annotations';
import { classRef, type Annotation, type AppClass, type AppMethod } from '../program/model';
import { describeForeign } from '../write/target';
import type { PortTranslator } from '../write/translator';
import { bindingTemplate } from '../write/type-script';
import { elementValue } from './annotation-table';

/** A field or a parameter. */
interface Point {
  readonly name: string;
  readonly type: JavaType;
  readonly annotations: readonly Annotation[];
}

export const INJECTING =
  /^(Autowired|Inject|Resource|EJB|PersistenceContext|PersistenceUnit|Value|Qualifier|Named|Context)$/;

export const isInjected = ({ annotations }: { annotations: readonly Annotation[] }): boolean =>
  annotations.some(
    (one) => INJECTING.test(one.name) && !/^(Qualifier|Named)$/.test(one.name) && !isFrom(one, 'lombok'),
  );

/** What the container, or `javaDatabase`, provides by class. */
const PROVIDED: Readonly<Record<string, string>> = {
  ServletContext: '#ServletContext',
  Environment: '#core.Environment',
  MessageSource: '#mvc.MessageSource',
  LocaleResolver: '#mvc.LocaleResolver',
  DataSource: '#data.DataSource',
  JdbcTemplate: '#data.JdbcTemplate',
  JdbcOperations: '#data.JdbcTemplate',
  NamedParameterJdbcTemplate: '#data.NamedParameterJdbcTemplate',
  JdbcClient: '#db.JdbcClient',
  HibernateTemplate: '#db.EntitySession',
  EntityManager: '#db.EntitySession',
  EntityManagerFactory: '#db.EntitySession',
};

/** A class for a decorator. If its file leads back to this one, it may not be defined yet. */
export function classArgument(t: PortTranslator, type: AppClass): string {
  return `${type.file === t.file || t.survey.loads(type.file, t.file) ? '() => ' : ''}${t.fill(classRef(type))}`;
}

/** The decorator that injects a value. An interface does not exist at run time, so its bean is chosen here. */
export function injectionOf(t: PortTranslator, point: Point, node: JavaNode): string {
  const { type, name } = point;
  const setting = point.annotations.find((one) => one.name === 'Value' && !isFrom(one, 'lombok'));
  if (setting) return settingOf(t, setting, type);
  if (annotated(point, 'Context')) return t.fill(`@#jaxrs.Context(${contextOf(t, type, node)})`);
  const [wanted] = [
    ...textsOf(annotated(point, 'Qualifier', 'Named'), 'value'),
    ...textsOf(annotated(point, 'Resource'), 'name', 'lookup', 'mappedName'),
  ];
  const isOptional = textsOf(annotated(point, 'Autowired'), 'required')[0] === 'false';
  const inject = (token: string): string =>
    `${t.fill('@#core.Autowired')}(${isOptional ? `{ token: ${token}, required: false }` : token})`;
  const isList = /^(List|Collection)$/.test(type.name) && t.program.classOf(type.args[0])?.kind === 'class';
  if (isList) return inject(`[${t.fill(classRef(t.program.classOf(type.args[0])!))}]`);
  const provided = PROVIDED[type.name];
  const candidates = provided === '#db.EntitySession' ? [] : t.survey.beans.matching(type, wanted, name);
  const [bean] = candidates;
  if (bean && candidates.length === 1) return inject(bean.type ? classArgument(t, bean.type) : quote(bean.names[0]!));
  if (bean && t.program.classOf(type)?.kind === 'class') return inject(classArgument(t, t.program.classOf(type)!));
  if (bean)
    throw node.error(
      `Several beans are a ${describeType(type)}: ${candidates.map(({ names }) => names[0]).join(', ')}`,
    );
  if (provided) {
    const token = type.name === 'DataSource' && wanted ? quote(wanted) : provided;
    t.survey.needs.add(token);
    return inject(t.fill(token));
  }
  if (annotated(point, 'Resource') && /^(string|number|boolean)$/.test(t.typeTemplate(type)))
    return t.fill('@#core.Resource($0)', quote(wanted ?? name));
  if (isOptional && t.program.classOf(type)) return inject(quote(wanted ?? name));
  throw node.error(
    t.program.classOf(type)
      ? `No bean that was translated is a ${describeType(type)}`
      : `${describeForeign(type)} cannot be injected`,
  );
}

function settingOf(t: PortTranslator, annotation: Annotation, type: JavaType): string {
  const [text] = valuesOf(annotation, 'value');
  const token = bindingTemplate(t.program, type)?.replace(/#(Int|Long|Double|Float)/, 'Number');
  if (text!.text.includes('#{') || !/^\[?(String|Number|Boolean)\]?$/.test(token ?? ''))
    throw annotation.node.error('This @Value is not supported');
  return `${t.fill('@#core.Value')}(${elementValue(t, text!)}, ${token})`;
}

export function contextOf(t: PortTranslator, type: JavaType, node: JavaNode): string {
  if (/^(HttpServlet(Request|Response)|ServletContext)$/.test(type.name)) return `#${type.name}`;
  if (/^(UriInfo|SecurityContext)$/.test(type.name)) return `#jaxrs.${type.name}`;
  throw node.error(`@Context does not give a ${describeType(type)}`);
}

/** A parameter that is injected. One that cannot be gets a value that throws when it is used. */
export function injectedParameter(t: PortTranslator, point: Point & { node: JavaNode }, declared: string): string {
  return t.attempt(
    () => `${injectionOf(t, point, point.node)} ${declared}`,
    (error) => {
      const { comment, place } = t.giveUp(point.node, error);
      return `\n${comment}\n${t.fill("@#core.Autowired({ token: 'untranslated', required: false })")} ${declared} = ${t.fill('#untranslatedBean($0)', place)}`;
    },
  );
}

/** For the one constructor of a class. Lombok's has the annotations of the fields. */
export function constructorDecorators(
  t: PortTranslator,
  { owner, parameters }: AppMethod,
): (index: number, declared: string) => string {
  if (!t.survey.beans.isComponent(owner)) return (_, declared) => declared;
  return (index, declared) => injectedParameter(t, parameters[index]!, declared);
}
