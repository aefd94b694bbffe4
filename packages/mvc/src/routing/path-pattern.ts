import { invalidPattern, tokenize, type PatternSyntax, type Token } from './pattern-syntax';
import { hasRegex, segmentMatcher, spanMatcher, type Matcher } from './segment-matchers';

/** The segments of a path that starts with a slash. A final slash gives an empty last one. */
export function splitPath(path: string): string[] {
  const segments: string[] = [];
  let start = 1;
  for (let end = path.indexOf('/', start); end >= 0; end = path.indexOf('/', start)) {
    segments.push(path.slice(start, end));
    start = end + 1;
  }
  segments.push(path.slice(start));
  return segments;
}

/** Joins the paths of a class and of its method. Either may be empty, or lack its first slash. */
export function joinPaths(outer: string, inner: string): string {
  const rooted = (path: string): string => (path.startsWith('/') ? path : `/${path}`);
  return inner === '' ? rooted(outer) : rooted(outer).replace(/\/$/, '') + rooted(inner);
}

/** A compiled pattern such as `/users/{id}`. */
export class PathPattern {
  readonly text: string;
  /** In the order of their captures. */
  readonly variables: readonly string[];
  /** For each leading segment its text, or `null` where it is not a plain literal. */
  readonly literals: readonly (string | null)[];
  /** The same for patterns that differ only in the names of their variables. */
  readonly shape: string;
  private readonly matchers: readonly (Matcher | null)[];
  /** Takes all that follows the leading segments. */
  private readonly tail: Matcher | null;
  private readonly ranks: { catchAll: number; score: number; length: number; literal: number; regexes: number };

  /** @throws an error that says what is wrong with the pattern */
  constructor(
    text: string,
    readonly syntax: PatternSyntax,
  ) {
    this.text = syntax === 'jaxrs' ? text.replace(/(?<=.)\/$/, '') : text;
    const segments = tokenize(this.text, syntax);
    const tokens = segments.flat();
    this.variables = tokens.flatMap((token) => ('name' in token && token.name !== null ? [token.name] : []));
    const repeated = this.variables.find((name, index) => this.variables.indexOf(name) !== index);
    if (repeated) invalidPattern(`the variable "${repeated}" occurs twice`);

    const tailStart = segments.findIndex(syntax === 'jaxrs' ? hasRegex : ([first]) => first?.kind === 'rest');
    const leading = tailStart < 0 ? segments : segments.slice(0, tailStart);
    this.literals = leading.map(literalOf);
    this.matchers = leading.map((segment) => (literalOf(segment) === null ? segmentMatcher(segment) : null));
    this.tail = tailStart < 0 ? null : tailMatcher(segments.slice(tailStart));
    this.shape = segments.map((segment) => segment.map(shapeOf).join('')).join('/');

    const count = (kind: Token['kind']): number => tokens.filter((token) => token.kind === kind).length;
    const literal = tokens.reduce((sum, token) => sum + ('text' in token ? token.text.length : 0), segments.length);
    this.ranks = {
      catchAll: count('rest'),
      score: count('variable') + 100 * count('*'),
      length: literal + tokens.length - count('literal'),
      literal,
      regexes: tokens.filter((token) => hasRegex([token])).length,
    };
  }

  get hasTail(): boolean {
    return this.tail !== null;
  }

  get ignoresFinalSlash(): boolean {
    return this.syntax === 'jaxrs';
  }

  /** The values of the variables, or `null`. The caller has compared the literals and the number of segments. */
  capture(segments: readonly string[]): string[] | null {
    const { matchers, tail } = this;
    const captured: string[] = [];
    for (let index = 0; index < matchers.length; index++) {
      if (matchers[index]?.(segments[index]!, captured) === false) return null;
    }
    if (tail === null) return captured;
    const rest = segments.length > matchers.length ? `/${segments.slice(matchers.length).join('/')}` : '';
    return tail(rest, captured) ? captured : null;
  }

  /** Less than zero if this pattern is the more specific. */
  compareTo(other: PathPattern): number {
    const [a, b] = [this.ranks, other.ranks];
    if (this.syntax === 'jaxrs' && other.syntax === 'jaxrs') {
      return b.literal - a.literal || b.score - a.score || b.regexes - a.regexes;
    }
    if (a.catchAll && b.catchAll) return b.length - a.length || a.score - b.score;
    return a.catchAll - b.catchAll || a.score - b.score || b.length - a.length;
  }
}

function literalOf([first, second]: readonly Token[]): string | null {
  if (first === undefined) return '';
  return first.kind === 'literal' && second === undefined ? first.text : null;
}

function shapeOf(token: Token): string {
  if (token.kind === 'literal') return token.text;
  return token.kind === 'variable' ? `{:${token.regex ?? ''}}` : `{${token.kind}}`;
}

function tailMatcher(segments: readonly Token[][]): Matcher {
  const first = segments[0]![0]!;
  if (first.kind === 'rest') return (rest, captured) => first.name === null || captured.push(rest) > 0;
  const matches = spanMatcher(segments);
  return (rest, captured) => matches(rest.replace(/\/$/, '') || '/', captured);
}
