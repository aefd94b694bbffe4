import { ServletContext } from '../api/context';
import type { AbstractClass } from '../api/types';
import { IMPORT_CYCLE_REMEDY } from '../deployment/from-components';
import type { AnyClass, MemberAnnotation } from '../registry/annotation';
import { Environment } from '../settings/environment';
import { describeValue, messageOf } from '../support/describe';
import { aBoolean, aClass, check, checkOptions, isRecord, type Checks } from '../support/option-checks';
import type { Problems } from '../support/problems';
import { injections, qualifiers, type InjectionRequest, type InjectOptions } from './decorators';
import { aToken, type InjectionToken } from './providers';
import type { SettingRequest } from './setting-values';

/** Something that a class or a factory needs. */
export interface Dependency {
  readonly token: InjectionToken;
  /** Where it is needed, such as `CartServlet.prices`. */
  readonly site: string;
  /** The declared class of a `@Resource` without a name, which applies if nothing has the field's name. */
  readonly fallback?: AbstractClass;
  readonly qualifier?: string;
  /** The name of the field, which decides among several that fit. */
  readonly name?: string;
  readonly isOptional?: boolean;
  /** It asks for all that fit. */
  readonly isList?: boolean;
  readonly setting?: SettingRequest;
}

/** A field, setter or parameter, with what is known of it besides its decorator. */
export interface InjectionSite {
  readonly label: string;
  readonly declaredType: unknown;
  /** What `@Resource` asks for when it is given no name. */
  readonly defaultName?: string;
  readonly qualifier?: string;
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

const OPTION_CHECKS: Checks<InjectOptions> = { token: check('a token', () => true), required: aBoolean };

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
  const { label, declaredType, qualifier, defaultName: name } = site;
  if (request?.decorator === '@Value') {
    const type =
      request.valueType ?? ((declaredType as AbstractClass | undefined)?.name === 'Object' ? undefined : declaredType);
    return { token: Environment, site: label, setting: { text: String(request.argument), type } };
  }
  if (request?.decorator === '@Resource') {
    const token = resourceName(site, request, problems);
    const fallback = !request.hasArgument && isSpecific(declaredType) ? declaredType : undefined;
    return token === null ? null : { token: canonicalToken(token), site: label, fallback };
  }
  const given = request?.argument;
  const hasOptions = isRecord(given) && given !== (ServletContext as unknown);
  const options = hasOptions ? checkOptions(`@Inject on ${label}`, given, OPTION_CHECKS, problems) : {};
  const isList = Array.isArray(given) && given.length === 1;
  const isNamed = hasOptions ? 'token' in given : request?.hasArgument;
  let token: InjectionToken | null;
  if (isNamed) token = givenToken(site, hasOptions ? options.token : isList ? given[0] : given, problems);
  else token = qualifier !== undefined && !isSpecific(declaredType) ? qualifier : declaredClass(site, problems);
  if (token === null) return null;
  return { token: canonicalToken(token), site: label, qualifier, name, isList, isOptional: options.required === false };
}

/** What each parameter of a constructor or `@Bean` method needs. `null` leaves one to its default value. */
export function parameterDependencies(
  owner: AnyClass,
  key: string | symbol | undefined,
  { subject, remedy }: { subject: string; remedy: string },
  problems: Problems,
): (Dependency | null)[] {
  const onParameters = <T>(annotation: MemberAnnotation<T>): Map<number, T> =>
    new Map(
      annotation
        .own(owner)
        .flatMap(({ name, parameterIndex, value }) =>
          name === key && parameterIndex !== undefined ? [[parameterIndex, value] as const] : [],
        ),
    );
  const [requests, names] = [onParameters(injections), onParameters(qualifiers)];
  const types = (
    key === undefined
      ? Reflect.getOwnMetadata('design:paramtypes', owner)
      : Reflect.getOwnMetadata('design:paramtypes', owner.prototype, key)
  ) as unknown[] | undefined;
  const required = (key === undefined ? owner : (owner.prototype[key] as () => unknown)).length;
  const length = Math.max(required, ...[...requests.keys(), ...names.keys()].map((index) => index + 1));
  return Array.from({ length }, (_, index) => {
    if (index >= required && !requests.has(index) && !names.has(index)) return null;
    const site = {
      label: `parameter ${index + 1} of ${subject}`,
      declaredType: types?.[index],
      qualifier: names.get(index),
      remedy,
    };
    return dependencyAt(site, requests.get(index), problems);
  });
}

/** By name, because a test runner may load the application in another realm. */
export function isSpecific(declaredType: unknown): declaredType is AbstractClass {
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
