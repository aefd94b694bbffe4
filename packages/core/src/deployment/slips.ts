import { HttpServlet } from '../api/http-servlet';
import type { AbstractClass } from '../api/types';
import { LISTENER_METHODS } from '../listeners/listener-set';
import { lineageOf } from '../registry/annotation';
import { describeValue } from '../support/describe';
import { isSlipFor } from '../support/option-checks';
import type { Problems } from '../support/problems';
import type { Deployment } from './deployment';
import { idleClasses } from './placement';

const LIFE_CYCLE = ['init', 'destroy'];
const SERVLET_METHODS = ['doGet', 'doHead', 'doPost', 'doPut', 'doPatch', 'doDelete', 'doOptions', 'doTrace'];

/**
 * The methods of a class that are one slip away from a name in `expected` that it does not define.
 * @param base Its methods are defaults, and do not count as defined.
 */
export function misspeltMethods(
  type: AbstractClass<unknown>,
  expected: readonly string[],
  base?: AbstractClass<unknown>,
): { written: string; meant: string }[] {
  const inherited = base ? lineageOf(base) : [];
  const names = lineageOf(type)
    .filter((ancestor) => !inherited.includes(ancestor))
    .flatMap(({ prototype }) => Object.getOwnPropertyNames(prototype ?? {}));
  const missing = expected.filter((name) => !names.includes(name));
  return names
    .filter((written) => !expected.includes(written))
    .flatMap((written) => missing.filter((meant) => isSlipFor(written, meant)).map((meant) => ({ written, meant })));
}

/** Warns of what is allowed, but hardly ever meant. Java's compiler would catch most of it. */
export function warnOfSlips(deployment: Deployment, problems: Problems): void {
  const { servlets, filters, listeners } = deployment;
  const warnOfMethods = (type: AbstractClass<unknown>, expected: string[], base?: AbstractClass<unknown>): void => {
    for (const { written, meant } of misspeltMethods(type, expected, base)) {
      problems.warn(`The container never calls ${describeValue(type)}.${written}. Did you mean "${meant}"?`);
    }
  };
  const own = servlets.filter(({ source }) => source !== 'container');
  for (const { type } of own) warnOfMethods(type, [...LIFE_CYCLE, ...SERVLET_METHODS], HttpServlet);
  for (const { type } of filters) warnOfMethods(type, LIFE_CYCLE);
  for (const { type } of listeners) warnOfMethods(type, Object.values(LISTENER_METHODS).flat());

  for (const type of idleClasses(deployment)) {
    const decorator =
      type.prototype instanceof HttpServlet ? '@WebServlet' : 'doFilter' in type.prototype ? '@WebFilter' : null;
    if (decorator) problems.warn(`The scanned class ${describeValue(type)} is not deployed. Give it ${decorator}.`);
  }
}

export function warnIfEmpty(
  { servlets, filters, listeners, initializers, webRoot }: Deployment,
  problems: Problems,
): void {
  if (webRoot !== null || [servlets, filters, listeners, initializers].some(({ length }) => length > 0)) return;
  problems.warn(
    'The application has nothing to serve. A decorator runs only when its module is imported: ' +
      'name the folder in the option "scan", or list the classes in "components".',
  );
}
