import type { Class } from 'servletry';
import { isKnownCharset, parseMediaRange, type MediaRange } from 'servletry/internal/http';
import { describeValue, messageOf, type Problems } from 'servletry/internal/support';
import { methodName, type MethodKey } from '../support/annotation';
import { PathPattern } from './path-pattern';
import type { PatternSyntax } from './pattern-syntax';

/** `name`, `!name`, `name=value` or `name!=value`. */
export interface NameCondition {
  readonly text: string;
  readonly name: string;
  readonly value: string | null;
  readonly negated: boolean;
}

/** `type/subtype` or `!type/subtype`. */
export interface MediaCondition {
  readonly text: string;
  readonly range: MediaRange;
  readonly negated: boolean;
}

/** What a vocabulary says of one handler method, with the class's part already merged in. */
export interface MappingDeclaration {
  readonly type: Class;
  readonly key: MethodKey;
  readonly syntax: PatternSyntax;
  readonly paths: readonly string[];
  /** None means all. */
  readonly methods: readonly string[];
  readonly params: readonly string[];
  readonly headers: readonly string[];
  readonly consumes: readonly string[];
  readonly produces: readonly string[];
  /** When `consumes` does not apply. */
  readonly skipConsumes: 'never' | 'without a body' | 'without a type';
}

/** One pattern of one handler method, with its conditions. */
export interface Route extends Pick<MappingDeclaration, 'type' | 'key' | 'methods' | 'skipConsumes'> {
  /** `Class.method` */
  readonly name: string;
  readonly pattern: PathPattern;
  readonly params: readonly NameCondition[];
  readonly headers: readonly NameCondition[];
  readonly consumes: readonly MediaCondition[];
  readonly produces: readonly MediaCondition[];
}

export function compileRoutes(declared: MappingDeclaration, problems: Problems): Route[] {
  const { type, key, skipConsumes } = declared;
  const name = methodName(type, key);
  const mediaConditions = (texts: readonly string[]): MediaCondition[] =>
    texts.flatMap((text) => mediaCondition(text, name, problems) ?? []);
  const conditions = {
    methods: [...new Set(declared.methods)],
    params: [...new Set(declared.params)].map(nameCondition),
    headers: [...new Set(declared.headers)].map(nameCondition),
    consumes: mediaConditions(declared.consumes),
    produces: mediaConditions(declared.produces),
  };
  return [...new Set(declared.paths)].flatMap((path) => {
    const pattern = compilePattern(path, declared.syntax, name, problems);
    return pattern ? [{ type, key, name, pattern, skipConsumes, ...conditions }] : [];
  });
}

export function compilePattern(
  path: string,
  syntax: PatternSyntax,
  owner: string,
  problems: Problems,
): PathPattern | null {
  try {
    return new PathPattern(path, syntax);
  } catch (error) {
    const message = `The path ${describeValue(path)} of ${owner} is not valid: ${messageOf(error)}.`;
    problems.add('INVALID_PATH_PATTERN', message, 'Write it like /users/{id}, /files/{name:[a-z]+} or /docs/**.');
    return null;
  }
}

function nameCondition(text: string): NameCondition {
  const [, not, name = '', operator, value = null] = /^(!?)(.*?)(?:(!?=)(.*))?$/s.exec(text)!;
  return { text, name, value, negated: (not === '!') !== (operator === '!=') };
}

function mediaCondition(text: string, owner: string, problems: Problems): MediaCondition | null {
  const negated = text.startsWith('!');
  const range = parseMediaRange(negated ? text.slice(1) : text);
  if (range && isKnownCharset(range.parameters.charset ?? 'UTF-8')) return { text, range, negated };
  const message = `The media type ${describeValue(text)} of ${owner} is not valid.`;
  problems.add('INVALID_MEDIA_TYPE', message, 'Write it like application/json, text/* or text/csv;charset=UTF-8.');
  return null;
}

/** The types that conditions name, less the negated ones. */
export function rangesOf(conditions: readonly MediaCondition[]): MediaRange[] {
  return conditions.filter(({ negated }) => !negated).map(({ range }) => range);
}

/** Such as `produces text/csv`. */
export function describeConditions(route: Route): string[] {
  return (['params', 'headers', 'consumes', 'produces'] as const)
    .filter((kind) => route[kind].length > 0)
    .map((kind) => `${kind} ${route[kind].map(({ text }) => text).join(', ')}`);
}

/** Reports routes that no request could tell apart. */
export function checkDistinct(routes: readonly Route[], problems: Problems): void {
  const seen = new Map<string, Route>();
  for (const route of routes) {
    const conditions = [
      route.params.map(({ text }) => text),
      route.headers.map(({ name, value, negated }) => [name.toLowerCase(), value, negated].join()),
      ...[route.consumes, route.produces].map((list) => list.map(({ text }) => text.toLowerCase().replace(/\s/g, ''))),
    ].map((texts) => texts.sort());
    for (const method of route.methods.length > 0 ? route.methods : ['every method of']) {
      const identity = JSON.stringify([method, route.pattern.shape, conditions]);
      const rival = seen.get(identity);
      seen.set(identity, route);
      if (!rival || isSameHandler(rival, route)) continue;
      const message = `${rival.name} and ${route.name} both map ${method} ${route.pattern.text}.`;
      problems.add('DUPLICATE_MAPPING', message, 'Give one of them another path, method or condition.');
    }
  }
}

export function isSameHandler(a: Route, b: Route): boolean {
  return a.type === b.type && a.key === b.key;
}
