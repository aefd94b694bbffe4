import { propertiesOf } from '../spring/xml-beans';
import type { Settings } from './settings';
import type { Xml } from './xml';

/** What a project says of its database, outside of its code. */
export interface DatabaseSettings {
  url?: string;
  username?: string;
  password?: string;
  /** In JNDI, and as a bean. */
  names: string[];
  scripts?: string[];
  /** Hibernate's `hbm2ddl.auto`, and the file that sets it. */
  schemaAction?: { value: string; file: string };
}

const URL_KEY = /^(.*?)(jdbc-?url|url)$/i;
const USER_KEY = /^(.*?)user(-?name)?$/i;
const PASSWORD_KEY = /^(.*?)(password|pass|pwd)$/i;

/** The names and values that one element has: as attributes, as properties of a bean, or as Hibernate writes them. */
function valuesIn(element: Xml): Map<string, string> {
  const named = element.children.flatMap((child) => {
    const name = child.attribute('name') ?? child.attribute('key');
    return name === undefined ? [] : [[name, child.attribute('value') ?? child.text] as const];
  });
  const ofBean = [...propertiesOf(element)].flatMap(([name, value]) =>
    typeof value === 'string' ? [[name, value] as const] : [],
  );
  return new Map([...Object.entries(element.attributes), ...named, ...ofBean]);
}

/** Finds the first JDBC URL in descriptors, and then in properties, with the login that stands beside it. */
export function findDatabase(descriptors: ReadonlyMap<string, Xml>, settings: Settings): DatabaseSettings {
  const groups = [
    ...[...descriptors].flatMap(([file, root]) =>
      root.descendants().map((element) => ({ file, values: valuesIn(element) })),
    ),
    ...[...settings.files].map(([file, values]) => ({ file, values })),
  ];
  const found: DatabaseSettings = { names: [] };
  for (const { file, values } of groups) {
    const entries = [...values].map(([key, value]) => [key, settings.resolve(value).trim()] as const);
    const action = entries.find(([key]) => /hbm2ddl\.auto$|ddl-auto$|schema-generation\.database\.action$/.test(key));
    if (action) found.schemaAction ??= { value: action[1], file };
    const [key, url] = entries.find(([name, value]) => URL_KEY.test(name) && value.startsWith('jdbc:')) ?? [];
    if (!key) continue;
    if (values.get('type')?.endsWith('DataSource') && values.has('name') && (found.url ?? url) === url)
      found.names.push(values.get('name')!);
    if (found.url) continue;
    const prefix = URL_KEY.exec(key)![1]!;
    const beside = (pattern: RegExp): string | undefined =>
      entries.find(([name]) => pattern.exec(name)?.[1] === prefix)?.[1];
    Object.assign(found, { url, username: beside(USER_KEY), password: beside(PASSWORD_KEY) });
  }
  return found;
}
