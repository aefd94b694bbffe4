import { ServletContext } from '../api/context';
import type { AbstractClass } from '../api/types';
import { IMPORT_CYCLE_REMEDY } from '../deployment/from-components';
import { describeValue, messageOf } from '../support/describe';
import { aClass, isRecord } from '../support/option-checks';
import type { Problems } from '../support/problems';
import type { InjectionRequest } from './decorators';
import { aToken, type InjectionToken } from './providers';

/** Something that a class or a factory needs. */
export interface Dependency {
  readonly token: InjectionToken;
  /** Where it is needed, such as `CartServlet.prices`. */
  readonly site: string;
  /** The declared class of a `@Resource` without a name, which applies if nothing has the field's name. */
  readonly fallback?: AbstractClass;
}

/** A field, setter or parameter, with what is known of it besides its decorator. */
export interface InjectionSite {
  readonly label: string;
  readonly declaredType: unknown;
  /** What `@Resource` asks for when it is given no name. */
  readonly defaultName?: string;
  /** What to do when the declared type is unknown. */
  readonly remedy: string;
}

/** What compilers emit for interfaces, unions, primitives and classes that are not defined yet. */
const VAGUE_TYPES = new Set([
  'Object',
  'Array',
  'Function',
  'Promise',
  'String',
  'Number',
  'Boolean',
  'Symbol',
  'BigInt',
]);

/** Java code spells one name both with and without JNDI's prefix. */
export function canonicalToken(token: InjectionToken): InjectionToken {
  return typeof token === 'string' ? token.replace(/^java:comp\/env\//, '') : token;
}

export function describeToken(token: InjectionToken): string {
  if (token === ServletContext) return 'ServletContext';
  return typeof token === 'string' ? JSON.stringify(token) : describeValue(token);
}

/** The token that an injection point asks for. If that is unclear, it reports a problem and gives `null`. */
export function dependencyAt(
  site: InjectionSite,
  request: InjectionRequest | undefined,
  problems: Problems,
): Dependency | null {
  const token =
    request?.decorator === '@Resource'
      ? resourceName(site, request, problems)
      : request?.hasArgument
        ? givenToken(site, request.argument, problems)
        : declaredClass(site, problems);
  if (token === null) return null;
  const isUnnamed = request?.decorator === '@Resource' && !request.hasArgument;
  const fallback = isUnnamed && isSpecific(site.declaredType) ? site.declaredType : undefined;
  return { token: canonicalToken(token), site: site.label, fallback };
}

/** By name, because a test runner may load the application in another realm. */
function isSpecific(declaredType: unknown): declaredType is AbstractClass {
  return typeof declaredType === 'function' && !VAGUE_TYPES.has(declaredType.name);
}

function resourceName(site: InjectionSite, { argument }: InjectionRequest, problems: Problems): string | null {
  const name = (isRecord(argument) ? (argument.lookup ?? argument.name) : argument) ?? site.defaultName;
  if (typeof name === 'string' && name !== '') return name;
  const message = `@Resource on ${site.label} has ${name === undefined ? 'no name' : `the name ${describeValue(name)}`}.`;
  problems.add('INVALID_INJECTION', message, "Give it a string, as in @Resource('jdbc/shop'). @Inject takes classes.");
  return null;
}

function givenToken(site: InjectionSite, argument: unknown, problems: Problems): InjectionToken | null {
  let token = argument;
  try {
    if (typeof argument === 'function' && !aClass.accepts(argument)) token = argument();
  } catch (error) {
    const message = `The function in @Inject on ${site.label} failed: ${messageOf(error)}`;
    problems.add('INVALID_INJECTION', message, 'Start the application after the class is defined.');
    return null;
  }
  if (aToken.accepts(token)) return token as InjectionToken;
  const message = `The token of @Inject on ${site.label} is ${describeValue(token)}.`;
  const remedy = token === undefined ? `${IMPORT_CYCLE_REMEDY} @Inject(() => TheClass) reads it later.` : undefined;
  problems.add('INVALID_INJECTION', message, remedy ?? `Give it ${aToken.expected}.`);
  return null;
}

function declaredClass({ label, declaredType, remedy }: InjectionSite, problems: Problems): AbstractClass | null {
  if (isSpecific(declaredType)) return declaredType;
  if (typeof declaredType !== 'function') {
    const metadata = 'Declared types are known only to decorated code compiled with "experimentalDecorators" and';
    const advice = `${remedy} ${metadata} "emitDecoratorMetadata", by tsc, ts-node or swc.`;
    return vague(label, 'the compiler emitted no type metadata', advice, problems);
  }
  const reason = `its type metadata says only ${declaredType.name}, as for an interface, a union or an import cycle`;
  return vague(label, reason, remedy, problems);
}

function vague(label: string, reason: string, remedy: string, problems: Problems): null {
  problems.add('UNKNOWN_INJECTION_TYPE', `What to inject into ${label} is unknown: ${reason}.`, remedy);
  return null;
}
