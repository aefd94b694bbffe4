import { ServletContext } from '../api/context';
import type { AbstractClass, Class } from '../api/types';
import { IMPORT_CYCLE_REMEDY } from '../deployment/from-components';
import { describeValue } from '../support/describe';
import { aClass, aName, check, checkOptions, isRecord, listOf, type Checks } from '../support/option-checks';
import type { Problems } from '../support/problems';

/** What is asked for and provided: a class, a name, a symbol, or `ServletContext`. */
export type InjectionToken = AbstractClass<unknown> | string | symbol | typeof ServletContext;

/** Provides a value as it is: it gets no injection and no lifecycle call. */
export interface ValueProvider {
  provide: InjectionToken;
  useValue: unknown;
  /** @internal The properties that an `injection-target` of web.xml names. */
  targets?: readonly { type: Class; property: string }[];
}

/** Provides the application's one instance of a class, which need not be a `@Service`. */
export interface ClassProvider {
  provide: InjectionToken;
  useClass: Class;
}

/** Provides what a function returns. It runs once, and start-up waits for it if it is async. */
export interface FactoryProvider {
  provide: InjectionToken;
  useFactory: (...dependencies: never[]) => unknown;
  /** The factory's arguments. */
  inject?: readonly InjectionToken[];
}

/** One entry of `providers`. It replaces an earlier one for the same token, and the `@Service` of that class. */
export type Provider = ValueProvider | ClassProvider | FactoryProvider;

export const aToken = check(
  'a class, a name or a symbol',
  (value) => aClass.accepts(value) || aName.accepts(value) || typeof value === 'symbol' || value === ServletContext,
);

const WAYS = ['useValue', 'useClass', 'useFactory'] as const;

const CHECKS: Checks<Omit<ValueProvider, 'targets'> & ClassProvider & FactoryProvider> = {
  provide: aToken,
  useValue: check('any value', () => true),
  useClass: aClass,
  useFactory: check('a function', (value) => typeof value === 'function'),
  inject: listOf(aToken),
};

export function resolveProviders(given: readonly unknown[] = [], problems: Problems): Provider[] {
  return [...given].flatMap((entry, index) => resolveProvider(`providers[${index}]`, entry, problems) ?? []);
}

function resolveProvider(owner: string, given: unknown, problems: Problems): Provider | null {
  if (!isRecord(given)) {
    const remedy = 'Write { provide, useValue }, { provide, useClass } or { provide, useFactory }.';
    problems.add('INVALID_PROVIDER', `${owner} is ${describeValue(given)}.`, remedy);
    return null;
  }
  const provider = checkOptions(owner, given, CHECKS, problems);
  if (Object.entries(given).some(([key, value]) => value !== undefined && !(key in provider))) return null;
  if (provider.provide === undefined) {
    problems.add(
      'INVALID_PROVIDER',
      `${owner} has no "provide".`,
      `Give it ${aToken.expected}. ${IMPORT_CYCLE_REMEDY}`,
    );
    return null;
  }
  const subject = `${owner}, for ${describeValue(provider.provide)},`;
  const ways = WAYS.filter((way) => way in provider);
  const { useFactory, inject } = provider;
  if (ways.length !== 1) {
    const remedy = `Give it exactly one of ${WAYS.join(', ')}. One that is undefined counts as absent.`;
    problems.add('INVALID_PROVIDER', `${subject} has ${ways.join(' and ') || 'nothing to provide'}.`, remedy);
  } else if (inject && !useFactory) {
    problems.add('INVALID_PROVIDER', `${subject} has "inject" but no "useFactory".`, 'Remove "inject".');
  } else if (useFactory && useFactory.length > (inject?.length ?? 0)) {
    const message = `${subject} has a factory with more parameters than "inject" has tokens.`;
    problems.add('INVALID_PROVIDER', message, 'List a token in "inject" for each parameter.');
  } else return provider as Provider;
  return null;
}
