import type { JavaNode } from '../../syntax/node';
import { asComment, commentedOut } from '../write/comments';
import type { PortTranslator } from '../write/translator';
import { adviceOn } from '../findings';
import { isAnnotationNode, isFrom, readAnnotation } from '../program/annotations';
import { LOMBOK_NAMES } from '../program/lombok';
import type { Annotation } from '../program/model';
import { classTemplate } from '../write/type-script';

/** Annotations that have a decorator of the same name, by where they come from. */
const SAME_NAME: readonly (readonly [home: string, module: string, names: RegExp])[] = [
  ['jakarta.servlet', 'core', /^(WebServlet|WebFilter|WebListener|MultipartConfig|ServletSecurity|HandlesTypes)$/],
  ['jakarta.annotation', 'core', /^(PostConstruct|PreDestroy)$/],
  ['jakarta.annotation', 'mvc', /^(RolesAllowed|PermitAll|DenyAll)$/],
  ['jakarta.annotation', 'jaxrs', /^Priority$/],
  ['org.springframework', 'core', /^(Service|Component|Repository|Primary|Profile|PropertySource)$/],
  [
    'org.springframework',
    'mvc',
    /^((Request|Get|Post|Put|Delete|Patch)Mapping|ResponseBody|ResponseStatus|ExceptionHandler|InitBinder|ModelAttribute|SessionAttributes|DateTimeFormat|NumberFormat|(Rest)?Controller(Advice)?)$/,
  ],
  ['org.springframework', 'validation', /^Validated$/],
  ['org.springframework', 'data', /^Transactional$/],
  ['jakarta.transaction', 'data', /^Transactional$/],
  [
    'jakarta.ws.rs',
    'jaxrs',
    /^(Path|GET|POST|PUT|DELETE|PATCH|HEAD|OPTIONS|Produces|Consumes|ApplicationPath|Provider|PreMatching|DefaultValue)$/,
  ],
  ['jakarta.xml.bind', 'mvc', /^Xml(RootElement|Element|ElementWrapper|Attribute|Value|Transient|AccessorType|Type)$/],
  [
    'com.fasterxml',
    'mvc',
    /^Json(Ignore|IgnoreProperties|Property|PropertyOrder|Alias|Format|Include|Value|BackReference|ManagedReference)$/,
  ],
  ...['jakarta.validation', 'org.hibernate.validator'].map(
    (home) =>
      [
        home,
        'validation',
        /^(Valid|Not(Null|Empty|Blank)|Null|Size|Length|Range|Min|Max|Decimal(Min|Max)|Digits|Email|Pattern|Assert(True|False)|(Positive|Negative)(OrZero)?|(Past|Future)(OrPresent)?)$/,
      ] as const,
  ),
];

/** These speak to Java's tools, or ask for what is always so. */
const WITHOUT_EFFECT =
  /^(Override|SuppressWarnings|Deprecated|FunctionalInterface|SafeVarargs|Serial|Generated|Nullable|Non[Nn]ull|NullMarked|Required|Lazy|EnableWebMvc|EnableTransactionManagement|EnableAutoConfiguration|(Servlet)?ComponentScans?|EntityScan|EnableJpaRepositories|Import(Resource)?|DeclareRoles|Api(Operation|Param|Model|ModelProperty)?)$/;

const GUARDS =
  /^(Pre|Post)(Authorize|Filter)$|^Secured$|^Requires(Authentication|Permissions|Roles|User|Guest)$|^Enable(Web(Mvc)?|(Global)?Method)Security$/;

/** Elements that a decorator does not take, and that change no answer. */
const DROPPED_ELEMENTS: Readonly<Record<string, RegExp>> = {
  WebListener: /^value$/,
  Controller: /^value$/,
  RestController: /^value$/,
  RequestMapping: /^name$/,
  Transactional: /^(value|transactionManager)$/,
  PropertySource: /^(encoding|name)$/,
  JsonFormat: /^locale$/,
};

/** Those that take their `value` as several arguments. */
const SPREAD = /^(HandlesTypes|RolesAllowed|Validated|Profile)$/;

/** The value of an annotation's element. */
export function elementValue(t: PortTranslator, node: JavaNode): string {
  if (node.type === 'element_value_array_initializer')
    return `[${node.parts.map((one) => elementValue(t, one)).join(', ')}]`;
  if (isAnnotationNode(node)) return optionsOf(t, readAnnotation(node, t.file).args);
  if (node.type === 'class_literal') {
    const type = t.typeOf(node.parts[0]!);
    const isAnyError = /^(Exception|Throwable|RuntimeException)$/.test(type.name);
    const template = isAnyError
      ? 'Error'
      : type.name === 'NullPointerException'
        ? 'TypeError'
        : type.name.startsWith('!')
          ? undefined
          : classTemplate(t.program, type);
    return template ? t.fill(template) : t.target.allowLookUp(type, node);
  }
  // The decorators take the constant of a library's enum by its name.
  const constant = /^(?:[\w.]+\.)?([A-Z][A-Z\d_]*)$/.exec(node.text)?.[1];
  return t.attempt(
    () => t.expression(node).code,
    (error) => {
      if (constant) return `'${constant}'`;
      throw error;
    },
  );
}

export function optionsOf(
  t: PortTranslator,
  args: ReadonlyMap<string, JavaNode>,
  more: readonly string[] = [],
): string {
  const asList = (key: string, code: string): string =>
    /^(initParams|httpMethodConstraints|propOrder)$/.test(key) && !code.startsWith('[') ? `[${code}]` : code;
  return `{ ${[...Array.from(args, ([key, node]) => `${key}: ${asList(key, elementValue(t, node))}`), ...more].join(', ')} }`;
}

/** @param more Further options. */
export function decoratorFor(
  t: PortTranslator,
  annotation: Annotation,
  more: readonly string[] = [],
): string | undefined {
  const { name, node } = annotation;
  const module = SAME_NAME.find(([home, , names]) => names.test(name) && isFrom(annotation, home))?.[1];
  if (!module) return undefined;
  const args = new Map([...annotation.args].filter(([key]) => !DROPPED_ELEMENTS[name]?.test(key)));
  const head = t.fill(`@#${module}.${name}`);
  if (name === 'Transactional' && /TxType/.test(node.text)) args.set('propagation', annotation.args.get('value')!);
  if (name === 'Transactional' && args.delete('rollbackOn'))
    args.set('rollbackFor', annotation.args.get('rollbackOn')!);
  if (name === 'ServletSecurity' && args.delete('value')) {
    for (const [key, value] of readAnnotation(annotation.args.get('value')!, t.file).args)
      args.set(key === 'value' ? 'emptyRoleSemantic' : key, value);
  }
  if (name === 'Pattern' && /\\\\[AzZQp]|&&|\(\?[a-z]+\)|[*+?]\+/.test(node.text)) {
    const regexp = `regexp: ${t.fill('#regExpOf($0)', elementValue(t, args.get('regexp')!))}`;
    return (args.delete('regexp'), `${head}(${optionsOf(t, args, [regexp])})`);
  }
  if (args.size + more.length === 0)
    return /^(Web(Servlet|Filter)|ServletSecurity|Validated|NumberFormat|ModelAttribute)$/.test(name) ||
      module === 'validation'
      ? `${head}()`
      : head;
  if (args.size > 1 || more.length > 0 || !args.has('value')) return `${head}(${optionsOf(t, args, more)})`;
  const value = elementValue(t, args.get('value')!);
  return `${head}(${SPREAD.test(name) ? value.replace(/^\[(.*)\]$/s, '$1') : value})`;
}

/**
 * The decorators of a declaration, each on its line. An annotation that has none is kept as a comment, and listed.
 * @param own Gives the code for annotations that need more than the table, or `undefined` to leave one to it.
 */
export function writeAnnotations(
  t: PortTranslator,
  annotations: readonly Annotation[],
  own: (annotation: Annotation) => string | undefined,
): string {
  const write = (annotation: Annotation): string => {
    const { name, node } = annotation;
    if (
      WITHOUT_EFFECT.test(name) ||
      (LOMBOK_NAMES.test(name) && isFrom(annotation, 'lombok')) ||
      isFrom(annotation, 'org.jetbrains')
    )
      return '';
    const code = t.attempt(
      () => own(annotation) ?? decoratorFor(t, annotation),
      () => undefined,
    );
    if (code !== undefined) return code;
    const isGuard = GUARDS.test(name) || /^(WebFilter|ServletSecurity|RolesAllowed|DenyAll)$/.test(name);
    const advice = adviceOn(
      isGuard
        ? 'springframework.security'
        : `${name} ${annotation.qualified.includes('\n') ? '' : annotation.qualified}`,
    );
    t.note(isGuard ? 'guard' : 'untranslated', node.line, `@${name} has no effect`, advice);
    return `${asComment('PORTING: This annotation has no effect.')}\n${commentedOut(node)}`;
  };
  return annotations
    .map(write)
    .filter(Boolean)
    .map((line) => `${line}\n`)
    .join('');
}
