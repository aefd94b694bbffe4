export const JSP_REMEDY = 'Port the pages to Eta views, and map their patterns to the built-in servlet "eta".';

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
  ['ContextLoaderListener', 'Remove it: services and controllers come from "components" and "scan".'],
  ['CsrfPreventionFilter', useInstead('CsrfFilter')],
  ['DelegatingFilterProxy', 'Name the filter itself. For Spring Security, use constraints and the option "security".'],
  ['HttpHeaderSecurityFilter', useInstead('SecurityHeadersFilter')],
  ['HttpServletDispatcher', useInstead('DispatcherServlet')],
  ['JspServlet', JSP_REMEDY],
  ['RemoteIpFilter', 'Remove it, and use the option "trustProxy".'],
  ['ServletContainer', useInstead('DispatcherServlet')],
  ['SetCharacterEncodingFilter', useInstead('CharacterEncodingFilter')],
  ['ShallowEtagHeaderFilter', useInstead('EtagFilter')],
]);

const LIBRARY_PACKAGE = /^(java|javax|jakarta|com\.sun|org\.(apache|eclipse|glassfish|jboss|springframework))\./;

/** What to do about a class that a descriptor names and the application does not have. */
export function remedyForMissing(javaName: string, simpleName: string): string {
  const usual = 'List the class in "components", or export it from a module under "scan".';
  const own = OWN_CLASSES.get(simpleName);
  if (!LIBRARY_PACKAGE.test(javaName)) return own ?? usual;
  return own ?? REPLACEMENTS.get(simpleName) ?? `It is a Java library's: remove the entry, or write your own. ${usual}`;
}
