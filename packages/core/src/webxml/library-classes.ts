import type { FilterChain } from '../api/filter';
import type { ServletRequest } from '../api/request';
import type { ServletResponse } from '../api/response';
import type { Class } from '../api/types';
import type { Element } from './element';

const from = (name: string, entry: string): string =>
  `Import ${name} from "servletry/${entry}", and list it in "components" or export it from a module under "scan".`;

const STOCK_FILTERS = [
  'AccessLogFilter',
  'CharacterEncodingFilter',
  'CompressionFilter',
  'ContentLengthFilter',
  'CorsFilter',
  'CsrfFilter',
  'EtagFilter',
  'HiddenHttpMethodFilter',
  'SecurityHeadersFilter',
  'TransformFilter',
];

const OWN_CLASSES = new Map([
  ['DispatcherServlet', from('DispatcherServlet', 'mvc')],
  ...STOCK_FILTERS.map((name) => [name, from(name, 'filters')] as const),
]);

const useInstead = (name: string): string => `Name ${name} instead, with its own parameters. ${OWN_CLASSES.get(name)}`;

/** What takes the place of the classes of Spring, Tomcat, Jersey and RESTEasy that descriptors often name. */
const REPLACEMENTS = new Map([
  ['CsrfPreventionFilter', useInstead('CsrfFilter')],
  ['HttpHeaderSecurityFilter', useInstead('SecurityHeadersFilter')],
  ['HttpServletDispatcher', useInstead('DispatcherServlet')],
  ['RemoteIpFilter', 'Remove it, and use the option "trustProxy".'],
  ['ServletContainer', useInstead('DispatcherServlet')],
  ['SetCharacterEncodingFilter', useInstead('CharacterEncodingFilter')],
  ['ShallowEtagHeaderFilter', useInstead('EtagFilter')],
]);

export const LIBRARY_PACKAGE = /^(java|javax|jakarta|com\.sun|org\.(apache|eclipse|glassfish|jboss|springframework))\./;

/** What to do about a class that a descriptor names and the application does not have. */
export function remedyForMissing(javaName: string, simpleName: string): string {
  const usual = 'List the class in "components", or export it from a module under "scan".';
  const own = OWN_CLASSES.get(simpleName);
  if (!LIBRARY_PACKAGE.test(javaName)) return own ?? usual;
  return own ?? REPLACEMENTS.get(simpleName) ?? `It is a Java library's: remove the entry, or write your own. ${usual}`;
}

/** Classes of Spring, Jersey and RESTEasy that have a twin here, with the same parameters or none that matter. */
const TWINS = new Map<string, [entry: 'mvc' | 'filters', name: string]>([
  ['DispatcherServlet', ['mvc', 'DispatcherServlet']],
  ['HttpServletDispatcher', ['mvc', 'DispatcherServlet']],
  ['ServletContainer', ['mvc', 'DispatcherServlet']],
  ['CharacterEncodingFilter', ['filters', 'CharacterEncodingFilter']],
  ['HiddenHttpMethodFilter', ['filters', 'HiddenHttpMethodFilter']],
  ['ShallowEtagHeaderFilter', ['filters', 'EtagFilter']],
]);

/** Listeners and filters whose work is done anyway. */
const ALWAYS_ON =
  /^(ContextLoaderListener|RequestContext(Listener|Filter)|(HttpPut)?FormContentFilter|ResteasyBootstrap)$/;
/** Those whose work has no meaning here. None of them guards anything. */
const NEEDLESS =
  /^(IntrospectorCleanupListener|WebAppRootListener|Log(4j|back)ConfigListener|Open(EntityManager|Session)InViewFilter|HttpSessionEventPublisher)$/;

/** Stands for a library's listener or filter that has nothing to do. */
class Idle {
  contextInitialized(): void {}

  doFilter(request: ServletRequest, response: ServletResponse, chain: FilterChain): Promise<void> {
    return chain.doFilter(request, response);
  }
}

/** What takes the place of a library's class, so that the descriptor need not change. */
export function standInFor(element: Element, javaName: string, name: string): Class | undefined {
  if (!/^(org\.(springframework|glassfish\.jersey|jboss\.resteasy)|com\.sun\.jersey)\./.test(javaName))
    return undefined;
  const [entry, twin] = TWINS.get(name) ?? [];
  // A bundle has no file name. It must not take in these packages unasked, so there the application lists the class.
  if (twin) return module.filename ? (module.require(`servletry/${entry}`) as Record<string, Class>)[twin] : undefined;
  if (NEEDLESS.test(name)) element.warn(`names ${name}, which has nothing to do here`);
  return NEEDLESS.test(name) || ALWAYS_ON.test(name) ? Idle : undefined;
}

const UNREAD_PARAMETERS: readonly [RegExp, string][] = [
  [
    /^contextConfigLocation$/,
    'Its beans are not loaded: write them as @Component classes or @Bean methods, or let "servletry port" do it. Then remove it',
  ],
  [/^spring\.profiles\.(active|default)$/, 'Use the option "profiles", or set it in application.properties'],
  [
    /^((javax|jakarta)\.ws\.rs\.Application|jersey\.config\.|com\.sun\.jersey\.|resteasy\.)/,
    'Resources and providers come from "components" and "scan"',
  ],
];

/** Warns of the parameters that Spring, Jersey or RESTEasy would have read. */
export function warnOfUnreadParameters(webApp: Element): void {
  const parameters = [webApp, ...webApp.children].flatMap(({ children }) =>
    children.filter(({ name }) => /^(context|init)-param$/.test(name)),
  );
  for (const parameter of parameters) {
    const name = parameter.children.find((child) => child.name === 'param-name')?.content ?? '';
    const advice = UNREAD_PARAMETERS.find(([pattern]) => pattern.test(name))?.[1];
    if (advice) parameter.warn(`sets ${name}, which has no effect. ${advice}`);
  }
}
