import { decapitalize } from 'servletry/internal/beans';
import { quote } from '../../translate/literals';
import { safeName } from '../../translate/scope';
import { describeType, isNumeric, isPrimitive } from '../../types/java-type';
import { annotated, isFrom, valuesOf } from '../program/annotations';
import type { Annotation, AppMethod, Parameter } from '../program/model';
import type { PortTranslator } from '../write/translator';
import { bindingTemplate } from '../write/type-script';
import { elementValue, writeAnnotations } from './annotation-table';
import { contextOf, injectedParameter } from './injection';
import { beanMethodProblem } from '../spring/beans';

/** By the parameter's type. */
const SPRING_CONTEXT: readonly (readonly [RegExp, string])[] = [
  [/^(Http)?ServletRequest$/, '#mvc.CurrentRequest'],
  [/^(Http)?ServletResponse$/, '#mvc.CurrentResponse'],
  [/^HttpSession$/, '#mvc.CurrentSession'],
  [/^Principal$/, '#mvc.CurrentPrincipal'],
  [/^Locale$/, '#mvc.CurrentLocale'],
  [/^(Model|ModelMap|RedirectAttributes|BindingResult|Errors|SessionStatus)$/, '#mvc.$&()'],
  [/^(WebDataBinder|ServletRequestDataBinder)$/, '#mvc.WebDataBinder()'],
];

/** Parameters that have no binding here, and what they are made from. */
const DERIVED: readonly (readonly [RegExp, string, string])[] = [
  [/^(Print)?Writer$/, '@#mvc.CurrentResponse $0: #HttpServletResponse', '$0.getWriter()'],
  [/^(Servlet)?OutputStream$/, '@#mvc.CurrentResponse $0: #HttpServletResponse', '$0.getOutputStream()'],
  [/^InputStream$/, '@#mvc.CurrentRequest $0: #HttpServletRequest', '$0.getInputStream()'],
  [/^Map$/, '@#mvc.Model() $0: #mvc.Model', '$0.asMap()'],
  [/^ModelAndView$/, '', 'new #mvc.ModelAndView()'],
];

const NAMED = /^(RequestParam|PathVariable|RequestHeader|CookieValue|RequestPart|SessionAttribute|RequestAttribute)$/;
const JAXRS_NAMED = /^(Path|Query|Form|Header|Cookie|Matrix)Param$/;

export const isSpringHandler = ({ annotations }: AppMethod): boolean =>
  annotations.some(
    (one) =>
      /Mapping$|^(ExceptionHandler|ModelAttribute|InitBinder)$/.test(one.name) && isFrom(one, 'org.springframework'),
  );
export const isResourceMethod = ({ annotations }: AppMethod): boolean =>
  annotations.some(
    (one) => /^(GET|POST|PUT|DELETE|PATCH|HEAD|OPTIONS|Path)$/.test(one.name) && isFrom(one, 'jakarta.ws'),
  );

export interface HandlerParameters {
  /** The parameter with its decorators, or `undefined` if it becomes a variable. */
  declare(parameter: Parameter, declared: string): string | undefined;
  /** What must come first in the body. */
  prologue(): string;
}

export function handlerParameters(t: PortTranslator, method: AppMethod): HandlerParameters {
  let prologue = '';
  const isSpring = isSpringHandler(method);
  const bind = (parameter: Parameter, declared: string): string | undefined => {
    const derived =
      isSpring && parameter.annotations.length === 0
        ? DERIVED.find(([names]) => names.test(parameter.type.name))
        : undefined;
    const isQueryMap = parameter.type.name === 'Map' && annotated(parameter, 'RequestParam');
    const [, source, value] = isQueryMap
      ? [
          null,
          '@#mvc.CurrentRequest $0: #HttpServletRequest',
          'new Map([...$0.getParameterMap()].map(([key, values]) => [key, values[0]]))',
        ]
      : (derived ?? []);
    if (value) {
      const from = `${parameter.name}Source`;
      prologue += `${t.target.keywordFor(parameter.node.get('name'))} ${declared} = ${t.fill(value, from)};\n`;
      return source ? t.fill(source, from) : undefined;
    }
    const binding = '@' + (isSpring ? springBinding(t, method, parameter) : resourceBinding(t, parameter));
    const others = writeAnnotations(t, parameter.annotations, ({ name }) =>
      NAMED.test(name) || JAXRS_NAMED.test(name) || /^(RequestBody|ModelAttribute|Context|BeanParam)$/.test(name)
        ? ''
        : undefined,
    );
    return `${others.includes('//') ? `\n${others}` : others.replaceAll('\n', ' ')}${binding} ${declared}`;
  };
  const declare = (parameter: Parameter, declared: string): string | undefined => {
    const isBean = annotated(method, 'Bean') && !beanMethodProblem(t.program, method);
    if (isBean) return injectedParameter(t, parameter, declared);
    if (!method.node.optional('body') || (!isSpring && !isResourceMethod(method))) return declared;
    return t.attempt(
      () => bind(parameter, declared),
      (error) => {
        const { comment, code } = t.giveUp(parameter.node, error);
        prologue += `${comment}\nlet ${t.target.declared(safeName(parameter.name), parameter.type)} = ${code};\n`;
        return undefined;
      },
    );
  };
  return { declare, prologue: () => prologue };
}

/** The class that a parameter is bound to, which must then say what types its properties have. */
function tokenFor(t: PortTranslator, { type: declared, node }: Parameter): string {
  const type = declared.name === 'Optional' ? declared.args[0]! : declared;
  const template = bindingTemplate(t.program, type);
  if (!template) throw node.error(`A request cannot be bound to ${describeType(type)}`);
  for (const own of [type, ...type.args].flatMap((one) => t.program.classOf(one) ?? [])) t.survey.bound.add(own);
  return t.fill(template);
}

function springBinding(t: PortTranslator, method: AppMethod, parameter: Parameter): string {
  const { type, name, annotations } = parameter;
  const named = annotations.find((one) => NAMED.test(one.name));
  if (named) return namedBinding(t, parameter, named);
  const [body, attribute] = [annotated(parameter, 'RequestBody'), annotated(parameter, 'ModelAttribute')];
  if (body) {
    const token = tokenFor(t, parameter);
    return `${t.fill('#mvc.RequestBody')}(${body.args.get('required')?.text === 'false' ? `{ type: ${token}, required: false }` : token})`;
  }
  const [pattern, template] = SPRING_CONTEXT.find(([names]) => names.test(type.name)) ?? [];
  if (pattern) return t.fill(type.name.replace(pattern, template!));
  if (annotated(method, 'ExceptionHandler') && t.program.isA(type, 'Exception')) return t.fill('#mvc.CurrentException');
  const own = t.program.classOf(type);
  if (!attribute && (!own || own.kind === 'enum')) return namedBinding(t, parameter, undefined);
  const [given] = valuesOf(attribute, 'value', 'name');
  const key = given ? elementValue(t, given) : quote(own ? decapitalize(own.name) : name);
  const token = tokenFor(t, parameter);
  return `${t.fill('#mvc.ModelAttribute')}(${key}, ${attribute?.args.get('binding')?.text === 'false' ? `{ type: ${token}, binding: false }` : token})`;
}

/** @param annotation Without one, a plain value is an optional parameter of the request. */
function namedBinding(t: PortTranslator, parameter: Parameter, annotation: Annotation | undefined): string {
  const { type } = parameter;
  const [[name], [required], [fallback]] = [['value', 'name'], ['required'], ['defaultValue']].map((keys) =>
    valuesOf(annotation, ...keys).map((node) => elementValue(t, node)),
  ) as [string[], string[], string[]];
  const isAttribute = annotation?.name.endsWith('Attribute') ?? false;
  const token = isAttribute ? undefined : tokenFor(t, parameter);
  // A number cannot be null, so Java fails without it too.
  const isOptional =
    (type.name === 'Optional' || (annotation ? required === 'false' : true)) && !(isPrimitive(type) && isNumeric(type));
  const options = [...(fallback ? [`defaultValue: ${fallback}`] : isOptional ? ['required: false'] : [])];
  const details =
    options.length > 0
      ? `, { ${[...(token ? [`type: ${token}`] : []), ...options].join(', ')} }`
      : token
        ? `, ${token}`
        : '';
  const isUpload = [type, ...type.args].some((one) => one.name.endsWith('MultipartFile'));
  return `${t.fill(`#mvc.${isUpload ? 'RequestPart' : (annotation?.name ?? 'RequestParam')}`)}(${name ?? quote(parameter.name)}${details})`;
}

function resourceBinding(t: PortTranslator, parameter: Parameter): string {
  if (annotated(parameter, 'Context')) return t.fill(`#jaxrs.Context(${contextOf(t, parameter.type, parameter.node)})`);
  const named = parameter.annotations.find(({ name }) => JAXRS_NAMED.test(name));
  const token = tokenFor(t, parameter);
  if (!named) return `${t.fill(annotated(parameter, 'BeanParam') ? '#jaxrs.BeanParam' : '#jaxrs.Entity')}(${token})`;
  const isZeroByDefault =
    isPrimitive(parameter.type) && named.name !== 'PathParam' && !annotated(parameter, 'DefaultValue');
  const details = isZeroByDefault
    ? `{ type: ${token}, defaultValue: ${isNumeric(parameter.type) ? 0 : false} }`
    : token;
  return `${t.fill(`#jaxrs.${named.name}`)}(${elementValue(t, named.args.get('value')!)}, ${details})`;
}
