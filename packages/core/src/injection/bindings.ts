import { ServletContext } from '../api/context';
import type { AbstractClass, Class } from '../api/types';
import type { Deployment } from '../deployment/deployment';
import { initializersOf } from '../registry/registry';
import { Environment } from '../settings/environment';
import { profiles } from '../settings/profiles';
import { describeValue, messageOf } from '../support/describe';
import { lazy } from '../support/memoize';
import { aName, suggest } from '../support/option-checks';
import type { Problems } from '../support/problems';
import { decapitalize } from '../support/strings';
import { beansOf, configurations, hasBeanMethods, type BeanDefinition } from './beans';
import { classQualifiers, primaries, services } from './decorators';
import type { InjectionToken, Provider } from './providers';
import type { SettingRequest } from './setting-values';
import { canonicalToken, describeToken, type Dependency } from './tokens';

const settingValues = lazy(() => require('./setting-values') as typeof import('./setting-values'));

/** How one shared object comes to be. Several tokens may lead to one binding. */
export type TokenBinding = { readonly label: string } & (
  | { readonly kind: 'context' }
  | { readonly kind: 'value'; readonly value: unknown }
  | { readonly kind: 'class'; readonly type: Class }
  | { readonly kind: 'list'; readonly items: readonly TokenBinding[] }
  | {
      readonly kind: 'factory';
      readonly factory: (...args: never[]) => unknown;
      readonly needs: readonly (Dependency | null)[];
      /** Only a `@Bean` has it. */
      readonly destroy?: (bean: object) => unknown;
    }
);

/** Something that can be found by its class or a superclass, or by a name that is not its token. */
interface Candidate {
  readonly binding: TokenBinding;
  readonly type: AbstractClass<unknown> | null;
  readonly names: readonly string[];
  readonly isPrimary: boolean;
}

const ABSENT: TokenBinding = { kind: 'value', label: 'nothing', value: undefined };

/** An application's services, beans and providers, by token. It makes no instance. */
export class Bindings {
  private readonly byToken = new Map<InjectionToken, TokenBinding>();
  private readonly byClass = new Map<Class, TokenBinding>();
  private readonly candidates: Candidate[] = [];
  private readonly provided: ReadonlySet<InjectionToken>;
  private readonly owners = new Map<string, string>();

  constructor(
    private readonly deployment: Deployment,
    problems: Problems,
  ) {
    const { providers, fallbackProviders, components, environment } = deployment;
    this.byToken.set(ServletContext, { kind: 'context', label: 'ServletContext' });
    this.byToken.set(Environment, { kind: 'value', label: 'Environment', value: environment });
    for (const provider of providers) this.byToken.set(canonicalToken(provider.provide), this.bindingOf(provider));
    this.provided = new Set(this.byToken.keys());
    for (const [type, binding] of this.byToken) {
      if (typeof type === 'function' && !components.includes(type as Class))
        this.candidates.push({ binding, type, names: [], isPrimary: false });
    }
    for (const type of components) this.addComponent(type, problems);
    for (const type of components) for (const bean of beansOf(type, deployment, problems)) this.addBean(bean, problems);
    for (const { name, ...provider } of fallbackProviders) {
      if (this.matching(provider.provide).length > 0 || this.byToken.has(provider.provide)) continue;
      this.byToken.set(provider.provide, this.byToken.get(name) ?? this.bindingOf(provider));
    }
  }

  /** Providers, then services, then beans, each as declared. Those that were replaced are left out. */
  all(): TokenBinding[] {
    return [...new Set(this.byToken.values())];
  }

  exactly(token: InjectionToken): TokenBinding | undefined {
    return this.byToken.get(token);
  }

  /**
   * The binding for a dependency. `null` if there is none, which is reported.
   * @param path What led to the dependency, outermost first.
   */
  find(dependency: Dependency, path: readonly string[], problems: Problems): TokenBinding | null {
    const { token, site, fallback, qualifier, setting } = dependency;
    if (setting) return this.settingBinding(setting, site, problems);
    const fitting = this.matching(token).filter(({ names }) => qualifier === undefined || names.includes(qualifier));
    if (dependency.isList)
      return { kind: 'list', label: site, items: [...new Set(fitting.map(({ binding }) => binding))] };
    const exact = this.byToken.get(qualifier ?? token);
    if (exact && (typeof (qualifier ?? token) === 'string' || this.provided.has(token))) return exact;
    if (fallback && (this.byToken.has(fallback) || this.matching(fallback).length > 0))
      return this.find({ token: fallback, site }, path, problems);
    const chosen =
      only(fitting.filter(({ isPrimary }) => isPrimary)) ??
      exact ??
      only(fitting) ??
      only(fitting.filter(({ names }) => names.includes(dependency.name ?? '')));
    if (chosen) return chosen;
    if (dependency.isOptional && fitting.length === 0) return ABSENT;
    const wanted = describeToken(qualifier ?? token);
    const need = `${wanted}, which ${site} needs: ${[...path, wanted].join(' -> ')}.`;
    if (fitting.length === 0)
      problems.add('MISSING_PROVIDER', `Nothing provides ${need}`, this.remedyFor(qualifier ?? token));
    else {
      const choices = fitting.map(({ binding }) => binding.label);
      const remedy = `Ask for one of them, or choose in "providers": { provide: ${wanted}, useClass: ${choices[0]} }. @Qualifier and @Primary choose too.`;
      problems.add('AMBIGUOUS_PROVIDER', `${choices.join(' and ')} all extend ${need}`, remedy);
    }
    return null;
  }

  private matching(token: InjectionToken): Candidate[] {
    if (typeof token === 'string') return this.candidates.filter(({ names }) => names.includes(token));
    return this.candidates.filter(
      ({ type }) => type === token || (typeof token === 'function' && type?.prototype instanceof token),
    );
  }

  private settingBinding(setting: SettingRequest, site: string, problems: Problems): TokenBinding | null {
    try {
      return {
        kind: 'value',
        label: setting.text,
        value: settingValues().settingValue(setting, this.deployment.environment),
      };
    } catch (error) {
      const remedy =
        'Set it in application.properties, the environment or the option "properties", or give a default: ${key:default}.';
      problems.add(
        'INVALID_SETTING',
        `@Value(${JSON.stringify(setting.text)}) on ${site} cannot be injected. ${messageOf(error)}.`,
        remedy,
      );
      return null;
    }
  }

  private addComponent(type: Class, problems: Problems): void {
    // servletry/mvc makes a plain configurer itself, after the listeners have run.
    const isConfiguration = configurations.own(type).length > 0 && initializersOf(type).length === 0;
    const given = services.own(type);
    if (given.length === 0 && !isConfiguration && !hasBeanMethods(type) && !this.provided.has(type)) return;
    const binding = this.byToken.get(type) ?? this.classBinding(type);
    this.byToken.set(type, binding);
    const names = given.filter(
      (name) => name !== undefined && this.addName(name, describeValue(type), binding, problems),
    ) as string[];
    const aliases = [...names, decapitalize(type.name), ...classQualifiers.own(type)];
    this.candidates.push({ binding, type, names: aliases, isPrimary: primaries.own(type).length > 0 });
  }

  /** A provider for its name or its very class takes the place of a bean. */
  private addBean(
    { label, names, type, isPrimary, needs, factory, destroy, ...bean }: BeanDefinition,
    problems: Problems,
  ): void {
    const replaced = [...names, type].find((token) => token !== null && this.provided.has(token));
    const binding: TokenBinding = replaced
      ? this.byToken.get(replaced)!
      : { kind: 'factory', label, needs, factory, destroy };
    for (const name of names) this.addName(name, label, binding, problems);
    this.candidates.push({ binding, type, names: [...names, ...bean.qualifiers], isPrimary });
  }

  private remedyFor(token: InjectionToken): string {
    const provide = `add { provide: ${describeToken(token)}, useValue } to "providers"`;
    if (typeof token === 'function') {
      if (profiles.own(token).length > 0) return `Its @Profile is not active. Activate it, or ${provide}.`;
      const untyped = this.candidates.filter(({ type }) => type === null).map(({ binding }) => binding.label);
      if (untyped.length > 0)
        return `If it is one of ${untyped.join(', ')}, say so with @Bean({ type }). Or ${provide}.`;
      return services.own(token).length > 0
        ? `It is a @Service, but not among this application's components: add it to "components", or ${provide}.`
        : `Decorate the class with @Service, or ${provide}.`;
    }
    if (typeof token !== 'string') return `Use the very same symbol, and ${provide}.`;
    const names = [...this.byToken.keys()].filter((known) => typeof known === 'string');
    const hint = names.length > 0 ? ` ${suggest(token, names)}` : '';
    return `Declare an env-entry in web.xml, or ${provide}. For a service, use @Inject(TheClass).${hint}`;
  }

  private addName(name: unknown, owner: string, binding: TokenBinding, problems: Problems): boolean {
    if (typeof name !== 'string' || !aName.accepts(name)) {
      problems.add(
        'INVALID_OPTION',
        `@Service on ${owner} has the name ${describeValue(name)}.`,
        `Give it ${aName.expected}, or nothing.`,
      );
      return false;
    }
    const first = this.owners.get(name);
    if (
      first !== undefined &&
      (first !== owner || (this.byToken.get(canonicalToken(name)) !== binding && !this.provided.has(name)))
    ) {
      problems.add(
        'DUPLICATE_NAME',
        `The services ${first} and ${owner} are both named "${name}".`,
        'Rename one of them.',
      );
    }
    this.owners.set(name, first ?? owner);
    if (!this.byToken.has(canonicalToken(name))) this.byToken.set(canonicalToken(name), binding);
    return true;
  }

  private bindingOf(provider: Provider): TokenBinding {
    const label = describeToken(provider.provide);
    if ('useClass' in provider) return this.classBinding(provider.useClass);
    if ('useValue' in provider) return { kind: 'value', label, value: provider.useValue };
    const site = `the factory of ${label}`;
    const needs = (provider.inject ?? []).map((token) => ({ token: canonicalToken(token), site }));
    return { kind: 'factory', label, factory: provider.useFactory, needs };
  }

  private classBinding(type: Class): TokenBinding {
    if (!this.byClass.has(type)) this.byClass.set(type, { kind: 'class', label: describeValue(type), type });
    return this.byClass.get(type)!;
  }
}

function only(candidates: readonly Candidate[]): TokenBinding | undefined {
  return new Set(candidates.map(({ binding }) => binding)).size === 1 ? candidates[0]!.binding : undefined;
}

/** @param path Bindings that each need the next, the last of which needs `binding`. */
export function reportCycle(binding: TokenBinding, path: readonly TokenBinding[], problems: Problems): void {
  const cycle = [...path.slice(path.indexOf(binding)), binding].map(({ label }) => label).join(' -> ');
  const remedy = 'Move what they need of each other into a service of its own.';
  problems.add('INJECTION_CYCLE', `The dependencies form a cycle: ${cycle}.`, remedy);
}
