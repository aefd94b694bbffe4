import { IllegalArgumentException } from 'servletry';

export interface Join {
  readonly isLeft: boolean;
  readonly path: string;
  readonly alias: string;
}

/** The clauses of a query in JPQL or HQL. Those after `from` are close enough to TypeORM's to be passed on. */
export interface Jpql {
  readonly verb: 'select' | 'update' | 'delete';
  readonly isDistinct: boolean;
  /** Empty for the entity itself. */
  readonly selection: string;
  readonly entity: string;
  readonly alias: string;
  readonly joins: Join[];
  readonly set: string;
  readonly where: string;
  readonly groupBy: string;
  readonly having: string;
  readonly orderBy: string;
}

const KEYWORD = '(?:where|set|left|inner|join|group|order|having)\\b';
const QUERY = new RegExp(
  String.raw`^(?:select\s+(distinct\s+)?(.+?)\s+from|(update)|(delete)(?:\s+from)?|from)\s+(?:\w+\.)*(\w+)(?:\s+(?:as\s+)?(?!${KEYWORD})(\w+))?` +
    String.raw`((?:\s+(?:left|inner|join)\b.*?)?)(?:\s+set\s+(.+?))?(?:\s+where\s+(.+?))?(?:\s+group\s+by\s+(.+?))?(?:\s+having\s+(.+?))?(?:\s+order\s+by\s+(.+?))?$`,
  'is',
);
const JOIN = new RegExp(
  String.raw`\s+(?:(left)\s+(?:outer\s+)?|inner\s+)?join\s+(?:fetch\s+)?(\w+\.\w+)(?:\s+(?:as\s+)?(?!${KEYWORD})(\w+))?`,
  'gi',
);
export const DEFAULT_ALIAS = 'entity';

/** @throws IllegalArgumentException for subqueries, `select new`, and several entities after `from` */
export function parseJpql(text: string): Jpql {
  const texts: string[] = [];
  const masked = text.trim().replace(/'(?:[^']|'')*'/g, (literal) => `'${texts.push(literal) - 1}'`);
  const found = /\(\s*select\b|^select\s+new\b/i.test(masked) ? null : QUERY.exec(masked);
  if (!found || found[7]!.replace(JOIN, '').trim() !== '')
    throw new IllegalArgumentException(`This JPQL is not supported: ${text}. Write it with TypeORM's query builder`);
  const part = (index: number): string =>
    (found[index] ?? '').replace(/'(\d+)'/g, (_, at: string) => texts[Number(at)]!);
  const alias = found[6] ?? DEFAULT_ALIAS;
  return {
    verb: found[3] ? 'update' : found[4] ? 'delete' : 'select',
    isDistinct: Boolean(found[1]),
    selection: part(2).replace(/^distinct\s*\((\w+)\)$/i, '$1') === alias ? '' : part(2),
    entity: found[5]!,
    alias,
    joins: [...found[7]!.matchAll(JOIN)].map(([, left, path, own], index) => ({
      isLeft: Boolean(left),
      path: path!,
      alias: own ?? `joined${index}`,
    })),
    set: part(8),
    where: part(9),
    groupBy: part(10),
    having: part(11),
    orderBy: part(12),
  };
}

/** The items of a list, whose commas may also stand in parentheses. */
export function itemsOf(list: string): string[] {
  return (list.match(/(?:'[^']*'|\((?:[^()]|\([^()]*\))*\)|[^,])+/g) ?? []).map((item) => item.trim());
}

/** Changes what is outside of string literals. */
export function inCode(clause: string, change: (code: string) => string): string {
  return clause
    .split(/('(?:[^']|'')*')/)
    .map((piece, index) => (index % 2 === 0 ? change(piece) : piece))
    .join('');
}
