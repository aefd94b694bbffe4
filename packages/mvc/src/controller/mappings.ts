import type { Class } from 'servletry';
import { isToken } from 'servletry/internal/http';
import {
  aName,
  aString,
  check,
  checkOptions,
  describeValue,
  lineageOf,
  oneOrMore,
  toList,
  type Checks,
  type Problems,
} from 'servletry/internal/support';
import { signatureOf } from '../binding/parameters';
import { joinPaths } from '../routing/path-pattern';
import type { MappingDeclaration } from '../routing/route';
import { methodName } from '../support/annotation';
import { controllers, requestMappings } from './annotations';

/** The HTTP methods. */
export const RequestMethod = {
  GET: 'GET',
  HEAD: 'HEAD',
  POST: 'POST',
  PUT: 'PUT',
  PATCH: 'PATCH',
  DELETE: 'DELETE',
  OPTIONS: 'OPTIONS',
  TRACE: 'TRACE',
} as const;
export type RequestMethod = keyof typeof RequestMethod;

/** Which requests a handler takes. On a class, it narrows all of its handlers. */
export interface RequestMappingOptions {
  /** Patterns with `{id}`, `{name:regex}`, `?`, `*`, and at the end `**` or `{*rest}`. A class's path goes in front. */
  path?: string | readonly string[];
  /** Another name for `path`. */
  value?: string | readonly string[];
  /** Default: all but OPTIONS and TRACE. GET brings HEAD with it. */
  method?: RequestMethod | readonly RequestMethod[];
  /** Conditions that must all hold: `name`, `!name`, `name=value` or `name!=value`. */
  params?: string | readonly string[];
  /** Conditions on headers, written like `params`. */
  headers?: string | readonly string[];
  /** The Content-Types that it takes; `!type/subtype` excludes one. A method's list replaces the class's. */
  consumes?: string | readonly string[];
  /** The types that it can send. A method's list replaces the class's. */
  produces?: string | readonly string[];
}

const CHECKS: Checks<RequestMappingOptions> = {
  path: oneOrMore(aString),
  value: oneOrMore(aString),
  method: oneOrMore(
    check(
      "an HTTP method in capitals, such as 'GET'",
      (name) => typeof name === 'string' && isToken(name) && !/[a-z]/.test(name),
    ),
  ),
  params: oneOrMore(aName),
  headers: oneOrMore(aName),
  consumes: oneOrMore(aName),
  produces: oneOrMore(aName),
};

type Conditions = Record<'paths' | 'methods' | 'params' | 'headers' | 'consumes' | 'produces', string[]>;

export function controllerMappings(type: Class, problems: Problems): MappingDeclaration[] {
  if (controllers.classes.own(type).length === 0) return [];
  const outer = classConditions(type, problems);
  return requestMappings.methodsOf(type, problems).flatMap((key) =>
    requestMappings.ofMethod(type, key).map((use): MappingDeclaration => {
      const inner = conditionsOf(use, methodName(type, key), problems);
      const isBodyOptional = signatureOf(type, key, problems).specs.some((spec) => spec?.body === 'optional');
      const skipConsumes = isBodyOptional ? 'without a body' : 'never';
      return { ...combine(outer, inner), type, key, syntax: 'spring', skipConsumes };
    }),
  );
}

/** From the nearest class that declares any. `@RestController('/a')` and `@RequestMapping` on one class add up. */
function classConditions(type: Class, problems: Problems): Conditions {
  const uses = lineageOf(type)
    .map((ancestor) => requestMappings.classes.own(ancestor))
    .find((own) => own.length > 0);
  const all = (uses ?? []).map((use) => conditionsOf(use, describeValue(type), problems));
  if (all.filter(({ paths }) => paths.length > 0).length > 1) {
    const message = `${describeValue(type)} is given a path by two decorators.`;
    problems.add('INVALID_OPTION', message, 'Keep one of them. It can take an array of paths.');
  }
  const merged = (kind: keyof Conditions): [string, string[]] => [kind, all.flatMap((conditions) => conditions[kind])];
  return Object.fromEntries(
    (['paths', 'methods', 'params', 'headers', 'consumes', 'produces'] as const).map(merged),
  ) as Conditions;
}

function conditionsOf(
  { decorator, options: given, method }: { decorator: string; options: unknown; method?: string },
  target: string,
  problems: Problems,
): Conditions {
  const owner = `${decorator} on ${target}`;
  const isPath = typeof given === 'string' || Array.isArray(given);
  const options = checkOptions<RequestMappingOptions>(owner, isPath ? { path: given } : given, CHECKS, problems);
  if (options.path !== undefined && options.value !== undefined) {
    problems.add('INVALID_OPTION', `${owner} has both "path" and "value".`, 'They mean the same: keep one.');
  }
  if (method !== undefined && options.method !== undefined) {
    problems.add('INVALID_OPTION', `${owner} has the option "method".`, 'Use @RequestMapping to choose methods.');
  }
  // As in Spring, conditions on these two headers are compared as media types.
  const headers = toList(options.headers);
  const typesIn = (name: RegExp): string[] =>
    headers.filter((text) => name.test(text)).flatMap((text) => text.replace(name, '').split(/\s*,\s*/));
  return {
    paths: toList(options.path ?? options.value),
    methods: toList<string>(method ?? options.method),
    params: toList(options.params),
    headers: headers.filter((text) => !/^(content-type|accept)=/i.test(text)),
    consumes: [...toList(options.consumes), ...typesIn(/^content-type=/i)],
    produces: [...toList(options.produces), ...typesIn(/^accept=/i)],
  };
}

function combine(outer: Conditions, inner: Conditions): Conditions {
  const orRoot = (paths: string[]): string[] => (paths.length > 0 ? paths : ['']);
  return {
    // As in Spring, a method's path takes the place of a final /* of its class's.
    paths: orRoot(outer.paths).flatMap((first) =>
      orRoot(inner.paths).map((second) => joinPaths(second === '' ? first : first.replace(/\/\*$/, ''), second)),
    ),
    methods: [...outer.methods, ...inner.methods],
    params: [...outer.params, ...inner.params],
    headers: [...outer.headers, ...inner.headers],
    consumes: inner.consumes.length > 0 ? inner.consumes : outer.consumes,
    produces: inner.produces.length > 0 ? inner.produces : outer.produces,
  };
}
