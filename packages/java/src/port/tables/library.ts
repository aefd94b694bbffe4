import { JDK_TABLES, Library } from '../../jdk/library';
import { LIBRARIES } from './libraries';
import { PLATFORM } from './platform';
import { SPRING_CORE } from './spring-core';
import { SPRING_JDBC } from './spring-jdbc';
import { SPRING_MVC } from './spring-mvc';
import { WEB } from './web';

/** In these tables, `#module.name` is an export of one of `MODULES`, and `$T` is the TypeScript type of the result's items. */
export const library = new Library([...JDK_TABLES, PLATFORM, WEB, SPRING_MVC, SPRING_CORE, SPRING_JDBC, LIBRARIES]);

/** Classes that the tables have under another name or package. */
const ALIASES: readonly (readonly [RegExp, string])[] = [
  [/^java\.sql\.Date$/, 'SqlDate'],
  [/^at\.favre\.lib\.crypto\.bcrypt\.BCrypt(\.(Hasher|Verifyer))?$/, 'BCrypt'],
  [/^at\.favre\.lib\.crypto\.bcrypt\.BCrypt\.Result$/, 'BCryptResult'],
  [/^org\.springframework\.security\.crypto\.\w+\.(BCrypt)?PasswordEncoder$/, 'PasswordEncoder'],
  [/^org\.apache\.commons\.codec\.digest\.DigestUtils$/, 'DigestUtils'],
  [
    /^(org\.slf4j|org\.apache\.(log4j|logging\.log4j|commons\.logging))\.(Log|Logger|LogManager|LogFactory|LoggerFactory)$/,
    'Logger',
  ],
  [/^org\.apache\.(logging\.)?log4j\.Level$/, 'Level'],
  [/^org\.hibernate\.Session$/, 'EntityManager'],
  [/^org\.hibernate\.SessionFactory$/, 'EntityManagerFactory'],
  [/^org\.hibernate\.Transaction$/, 'EntityTransaction'],
  [/^org\.hibernate\.((query\.)?(Native|SQL)?Query|Criteria)$/, 'Query'],
  [/^org\.hibernate\.cfg\.Configuration$/, 'HibernateConfiguration'],
  [/^org\.springframework\.util\.StringUtils$/, 'SpringStrings'],
  [/^org\.springframework\.jdbc\.support\.rowset\.SqlRowSet$/, 'SqlRowSet'],
  [/^org\.springframework\.security\.crypto\.bcrypt\.BCrypt$/, 'BCrypt'],
  [/^org\.apache\.commons\.collections4?\.CollectionUtils$/, 'CollectionUtils'],
  [
    /^(org\.apache\.(commons|tomcat\.util)\.codec\.binary\.Base64|jakarta\.xml\.bind\.DatatypeConverter)$/,
    'CodecBase64',
  ],
  [
    /\.(DriverManager|Basic|Hikari|ComboPooled|Druid|Mysql|PGSimple)DataSource$|\.hikari\.HikariConfig$/,
    'PooledDataSource',
  ],
  [/^(com\.mysql\.(cj\.)?jdbc|org\.postgresql|org\.mariadb\.jdbc|org\.sqlite|org\.h2)\.Driver$/, 'Driver'],
  [/^com\.mysql\.(?:cj\.)?jdbc\.(?:result\.)?(Connection|Statement|PreparedStatement|ResultSetMetaData)$/, '$1'],
  [/^org\.postgresql\.util\.PSQLException$/, 'SQLException'],
  [/^jakarta\.ws\.rs\.core\.(MediaType|HttpHeaders)$/, '$1'],
];

/** The tables put a class in about the right package. Classes of one name differ in this. */
function familyOf(qualified: string): string {
  const isPlatform = /^(java\.(?!awt|beans)|jakarta\.(sql|naming|net|xml|servlet)\b|org\.w3c\.)/.test(qualified);
  return isPlatform ? 'java' : qualified.split('.', 2).join('.');
}

export const withJakarta = (qualified: string): string => qualified.replace(/^javax\./, 'jakarta.');

/** The tables' name for a class, if they have it. */
export function libraryName(given: string): string | undefined {
  const qualified = withJakarta(given);
  for (const [pattern, name] of ALIASES) {
    const found = pattern.exec(qualified);
    if (found) return name === '$1' ? found[1] : name;
  }
  const model = library.find(qualified.slice(qualified.lastIndexOf('.') + 1));
  return model && familyOf(withJakarta(`${model.packageName}.`)) === familyOf(qualified) ? model.name : undefined;
}

/** The modules that templates name. */
export const MODULES: Readonly<Record<string, string>> = {
  bcrypt: 'bcryptjs',
  core: 'servletry',
  data: 'servletry/data',
  db: 'servletry/java/data',
  dom: '@xmldom/xmldom',
  filters: 'servletry/filters',
  jaxrs: 'servletry/jaxrs',
  jsp: 'servletry/jsp',
  mvc: 'servletry/mvc',
  orm: 'typeorm',
  path: 'node:path',
  stream: 'node:stream',
  timers: 'node:timers/promises',
  validation: 'servletry/validation',
  websocket: 'servletry/websocket',
};

const IN_CORE =
  /^(Cookie|DispatcherType|HttpSession|Part|Principal|RequestDispatcher|(Http)?Servlet(Request|Response|Context|Config|OutputStream)|(Illegal(Argument|State)|IO|NumberFormat|Servlet|Unsupported(Encoding|Operation))Exception)$/;

/** The module and the export for a template's `#name`. */
export function exportFor(helper: string): [module: string, name: string] {
  const [prefix, name] = helper.split('.') as [string, string?];
  if (name !== undefined) return [MODULES[prefix]!, name];
  if (/^(createHash|randomUUID)$/.test(helper)) return ['node:crypto', helper];
  return [IN_CORE.test(helper) ? 'servletry' : 'servletry/java', helper];
}
