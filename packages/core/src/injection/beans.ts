import type { AbstractClass, Class } from '../api/types';
import type { Deployment } from '../deployment/deployment';
import { IllegalStateException } from '../errors/exceptions';
import { ClassAnnotation, lineageOf, MemberAnnotation } from '../registry/annotation';
import type { ClassOrMethodDecorator } from '../registry/decorators';
import { registerComponent } from '../registry/registry';
import { profilesAllow } from '../settings/extension';
import { methodProfiles } from '../settings/profiles';
import { describeValue } from '../support/describe';
import { aClass, aName, aString, checkOptions, listOf, oneOrMore, toList, type Checks } from '../support/option-checks';
import type { Problems } from '../support/problems';
import { primaryMethods, qualifiers, type LifecycleDecorator } from './decorators';
import { aToken, type InjectionToken } from './providers';
import { canonicalToken, isSpecific, parameterDependencies, type Dependency } from './tokens';

/** Options of `@Bean`. */
export interface BeanOptions {
  /** Default: the name of the method. */
  name?: string | readonly string[];
  /** The class by which it is injected. Default: the declared return type, which an async method does not show. */
  type?: AbstractClass<unknown>;
  /** The method's arguments. Default: by their decorators and declared types. */
  inject?: readonly InjectionToken[];
  /** Called, and awaited, before the object is injected anywhere. */
  initMethod?: string;
  /** Called at the stop. Default: `close` or `shutdown`, if the object has one. Empty for none. */
  destroyMethod?: string;
}

export const configurations = new ClassAnnotation<true>();
export const beanMethods = new MemberAnnotation<unknown>();

/** Deploys a class with `@Bean` methods, or a `WebMvcConfigurer`. It works with or without parentheses. */
export function Configuration(): ClassOrMethodDecorator;
export function Configuration(type: AbstractClass<unknown>, context?: ClassDecoratorContext): void;
export function Configuration(type?: AbstractClass<unknown>): ClassOrMethodDecorator | void {
  if (!type) return (target: unknown) => Configuration(target as AbstractClass);
  registerComponent(type);
  configurations.add(type, true);
}

/**
 * Runs a method of a `@Configuration` once at start-up, and provides what it returns. It may be async.
 * @example
 * ```ts
 * @Bean()
 * mailer(@Value('${mail.host}') host: string): Mailer {
 *   return new Mailer(host);
 * }
 * ```
 */
export function Bean(options?: string | BeanOptions): LifecycleDecorator;
export function Bean(target: object, member: unknown, descriptor?: unknown): void;
export function Bean(...args: unknown[]): LifecycleDecorator | void {
  if (args.length > 1) return beanMethods.add(args, {});
  return (...target) => beanMethods.add(target, typeof args[0] === 'string' ? { name: args[0] } : (args[0] ?? {}));
}

/** A `@Bean` method, ready to run. */
export interface BeanDefinition {
  readonly label: string;
  readonly names: readonly string[];
  readonly qualifiers: readonly string[];
  readonly type: AbstractClass<unknown> | null;
  readonly isPrimary: boolean;
  /** The object that has the method, and then its arguments. */
  readonly needs: readonly (Dependency | null)[];
  factory(owner: object, ...args: unknown[]): Promise<unknown>;
  destroy(bean: object): unknown;
}

type Methods = Record<string | symbol, ((...args: unknown[]) => unknown) | undefined>;

const CHECKS: Checks<BeanOptions> = {
  name: oneOrMore(aName),
  type: aClass,
  inject: listOf(aToken),
  initMethod: aName,
  destroyMethod: aString,
};
const REMEDY = 'Name it with @Inject(token) on the parameter, or list a token for each parameter in @Bean({ inject }).';

export function hasBeanMethods(type: Class): boolean {
  return lineageOf(type).some((ancestor) => beanMethods.own(ancestor).length > 0);
}

/** Those of the active profiles. */
export function beansOf(type: Class, deployment: Deployment, problems: Problems): BeanDefinition[] {
  const uses = new Map(
    lineageOf(type)
      .reverse()
      .flatMap((owner) => beanMethods.own(owner).map((use) => [use.name!, { ...use, owner }] as const)),
  );
  return [...uses].flatMap(([key, { owner, kind, isStatic, value }]): BeanDefinition[] => {
    const label = `${describeValue(type)}.${String(key)}`;
    if (kind !== 'method' || isStatic || !(key in type.prototype)) {
      problems.add(
        'INVALID_INJECTION',
        `@Bean on ${label} cannot be called.`,
        'Put it on a method that is neither static nor #private.',
      );
      return [];
    }
    const on = <T>(mark: MemberAnnotation<T>): T[] =>
      mark.own(owner).flatMap((use) => (use.name === key && use.kind === 'method' ? [use.value] : []));
    if (!profilesAllow(on(methodProfiles), label, deployment, problems)) return [];
    const options = checkOptions(`@Bean on ${label}`, value, CHECKS, problems);
    const returned: unknown = Reflect.getOwnMetadata('design:returntype', owner.prototype, key);
    const parameters =
      options.inject?.map((token) => ({ token: canonicalToken(token), site: label })) ??
      parameterDependencies(owner, key, { subject: label, remedy: REMEDY }, problems);
    const factory = async (instance: object, ...args: unknown[]): Promise<unknown> => {
      shareResults(instance, [...uses.keys()]);
      const bean = await (instance as Methods)[key]!(...args);
      if (options.initMethod) await callNamed(bean, options.initMethod);
      return bean;
    };
    return [
      {
        label,
        names: toList(options.name ?? String(key)),
        qualifiers: on(qualifiers),
        type: options.type ?? (isSpecific(returned) ? returned : null),
        isPrimary: on(primaryMethods).length > 0,
        needs: [{ token: type, site: label }, ...parameters],
        factory,
        destroy(bean) {
          const method =
            options.destroyMethod ??
            ['close', 'shutdown'].find((name) => typeof (bean as Methods)[name] === 'function');
          return method && callNamed(bean, method);
        },
      },
    ];
  });
}

function callNamed(bean: unknown, name: string): unknown {
  const method = (bean as Methods | null)?.[name];
  if (typeof method !== 'function') throw new IllegalStateException(`it has no method ${name}`);
  return method.call(bean);
}

const sharing = new WeakSet<object>();

/** As in Spring, a `@Bean` method that other code of its class calls gives the one shared object. */
function shareResults(instance: object, keys: readonly (string | symbol)[]): void {
  if (sharing.has(instance)) return;
  sharing.add(instance);
  for (const key of keys) {
    const method = (instance as Methods)[key]!;
    let made: [unknown] | undefined;
    Object.defineProperty(instance, key, {
      value: (...args: unknown[]) => (made ??= [method.apply(instance, args)])[0],
    });
  }
}
