import type { AbstractClass, Class } from '../api/types';
import { lineageOf, type AnnotatedMember, type MemberAnnotation } from '../registry/annotation';
import { describeValue } from '../support/describe';
import { lazy } from '../support/memoize';
import type { Problems } from '../support/problems';
import { beanMethods } from './beans';
import { injections, lifecycleMethods, qualifiers, type InjectionRequest } from './decorators';
import type { Provider } from './providers';
import { canonicalToken, dependencyAt, type Dependency } from './tokens';

const settingValues = lazy(() => require('./setting-values') as typeof import('./setting-values'));

/** A field or a setter, and what it needs. */
export interface InjectionPoint extends Dependency {
  assign(instance: object, value: unknown): void;
}

export interface LifecycleMethod {
  readonly label: string;
  call(instance: object): unknown;
}

/** What happens to an instance once it is constructed. Each list is in the order of running. */
export interface MemberPlan {
  readonly points: InjectionPoint[];
  readonly postConstruct: LifecycleMethod[];
  readonly preDestroy: LifecycleMethod[];
}

type Member<T> = AnnotatedMember<T> & { readonly owner: AbstractClass<unknown>; readonly label: string };
type Properties = Record<string | symbol, unknown>;

const REMEDY = "Name it, as in @Inject(TheClass), @Inject(ServletContext) or @Resource('name').";

export function planMembers(type: Class, providers: readonly Provider[], problems: Problems): MemberPlan {
  const decorated = membersOf(type, injections).flatMap((member) => injectionPoint(member, problems) ?? []);
  for (const { name, kind, label, owner } of membersOf(type, qualifiers)) {
    const isRead =
      name === undefined || [injections, beanMethods].some((mark) => mark.own(owner).some((use) => use.name === name));
    if (!isRead)
      problems.warn(
        `@Qualifier on ${label} has no effect. Give the ${kind === 'field' ? 'field' : 'method'} @Autowired too.`,
      );
  }
  return {
    points: [...decorated, ...descriptorPoints(type, providers)],
    postConstruct: lifecycleOf(type, '@PostConstruct', problems),
    preDestroy: lifecycleOf(type, '@PreDestroy', problems).reverse(),
  };
}

/** Those of superclasses first. A member that a subclass decorates again counts once. */
function membersOf<T>(type: Class, annotation: MemberAnnotation<T>): Member<T>[] {
  const members = new Map<unknown, Member<T>>();
  for (const owner of lineageOf(type).reverse()) {
    for (const member of annotation.own(owner)) {
      const { name, kind, isStatic } = member;
      const canOverride = kind !== 'parameter' && !isStatic && !String(name).startsWith('#');
      members.set(canOverride ? name : member, { ...member, owner, label: `${describeValue(type)}.${String(name)}` });
    }
  }
  return [...members.values()];
}

function injectionPoint(member: Member<InjectionRequest>, problems: Problems): InjectionPoint | null {
  const { name, kind, owner, label, access, value: request } = member;
  if (kind === 'parameter' && (name === undefined || beanMethods.own(owner).some((bean) => bean.name === name)))
    return null;
  const prototype = owner.prototype as Properties;
  const descriptor = name === undefined ? undefined : Object.getOwnPropertyDescriptor(prototype, name);
  const isWritable = kind === 'method' ? (descriptor?.value?.length ?? 1) <= 1 : !descriptor?.get || descriptor.set;
  const isMember = ['field', 'accessor', 'setter', 'method'].includes(kind) && !member.isStatic;
  if (name === undefined || !isMember || !isWritable) {
    const subject = descriptor || kind === 'parameter' || member.isStatic ? label : describeValue(owner);
    const remedy = 'Put it on an instance field, a setter with one parameter, or a parameter of the constructor.';
    problems.add('INVALID_INJECTION', `${request.decorator} on ${subject} cannot inject anything there.`, remedy);
    return null;
  }
  if (kind === 'field' && hidesMethod(owner, name)) {
    const message = `${request.decorator} on ${label} would replace the method of that name.`;
    problems.add(
      'INVALID_INJECTION',
      message,
      'Rename the field: unlike in Java, fields and methods share their names.',
    );
    return null;
  }
  const declaredType: unknown =
    kind === 'method'
      ? Reflect.getOwnMetadata('design:paramtypes', prototype, name)?.[0]
      : Reflect.getOwnMetadata('design:type', prototype, name);
  const qualifier = qualifiers.own(owner).find((use) => use.name === name)?.value;
  const dependency = dependencyAt(
    { label, declaredType, defaultName: propertyOf(member), qualifier, remedy: REMEDY },
    request,
    problems,
  );
  const assign = (instance: object, value: unknown): void => {
    // Without type metadata, the initial value shows what a setting must become.
    if (dependency?.setting && dependency.setting.type === undefined && kind !== 'method') {
      const initial = access?.get ? access.get(instance) : (instance as Properties)[name];
      value = settingValues().convertSetting(value as string, (initial as object | undefined)?.constructor);
    }
    if (kind === 'method') callMember(member, instance, value);
    else if (access?.set) access.set(instance, value);
    else (instance as Properties)[name] = value;
  };
  return dependency && { ...dependency, assign };
}

function hidesMethod(type: AbstractClass<unknown>, name: string | symbol): boolean {
  return lineageOf(type).some(
    ({ prototype }) => typeof Object.getOwnPropertyDescriptor(prototype, name)?.value === 'function',
  );
}

/** `pool` for the field `pool` or `#pool`, and for the method `setPool`. */
function propertyOf({ name, kind }: Member<unknown>): string | undefined {
  if (typeof name !== 'string') return undefined;
  const plain = name.replace(/^#/, '');
  return kind === 'method' ? plain.replace(/^set([A-Z])/, (_, initial: string) => initial.toLowerCase()) : plain;
}

/** As in Java, an `injection-target` prefers the property's setter to its field. */
function descriptorPoints(type: Class, providers: readonly Provider[]): InjectionPoint[] {
  const lineage = lineageOf(type);
  return providers.flatMap((provider) =>
    ('targets' in provider ? (provider.targets ?? []) : [])
      .filter((target) => lineage.includes(target.type))
      .map(({ property }) => ({
        token: canonicalToken(provider.provide),
        site: `${describeValue(type)}.${property}`,
        assign: (instance: object, value: unknown): void => {
          const setter = (instance as Properties)[`set${property.charAt(0).toUpperCase()}${property.slice(1)}`];
          if (typeof setter === 'function') setter.call(instance, value);
          else (instance as Properties)[property] = value;
        },
      })),
  );
}

function lifecycleOf(type: Class, decorator: keyof typeof lifecycleMethods, problems: Problems): LifecycleMethod[] {
  return membersOf(type, lifecycleMethods[decorator]).flatMap((member) => {
    const { label, kind, isStatic, name } = member;
    if (kind === 'method' && !isStatic) return { label, call: (instance) => callMember(member, instance) };
    const subject = name === undefined ? describeValue(type) : label;
    const message = `${decorator} is on ${subject}, which is not an instance method.`;
    problems.add('INVALID_INJECTION', message, 'Put it on a method that is not static.');
    return [];
  });
}

function callMember({ access, name }: Member<unknown>, instance: object, ...args: unknown[]): unknown {
  const method = access?.get ? access.get(instance) : (instance as Properties)[name!];
  return Reflect.apply(method as () => unknown, instance, args);
}
