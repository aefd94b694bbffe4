import { ServletContext } from '../api/context';
import type { AbstractClass, Class } from '../api/types';
import type { Deployment } from '../deployment/deployment';
import { describeValue } from '../support/describe';
import { aName, suggest } from '../support/option-checks';
import type { Problems } from '../support/problems';
import { services } from './decorators';
import type { InjectionToken, Provider } from './providers';
import { canonicalToken, describeToken, type Dependency } from './tokens';

/** How one shared object comes to be. Several tokens may lead to one binding. */
export type TokenBinding = { readonly label: string } & (
  | { readonly kind: 'context' }
  | { readonly kind: 'value'; readonly value: unknown }
  | { readonly kind: 'class'; readonly type: Class }
  | { readonly kind: 'factory'; readonly factory: (...args: never[]) => unknown; readonly needs: Dependency[] }
);

/** An application's services and providers, by token. It makes no instance. */
export class Bindings {
  private readonly byToken = new Map<InjectionToken, TokenBinding>();
  private readonly byClass = new Map<Class, TokenBinding>();

  constructor({ providers, components }: Deployment, problems: Problems) {
    this.byToken.set(ServletContext, { kind: 'context', label: 'ServletContext' });
    for (const provider of providers) this.byToken.set(canonicalToken(provider.provide), this.bindingOf(provider));
    const named = new Map<string, Class>();
    for (const type of components) {
      for (const name of services.own(type)) {
        if (!this.byToken.has(type)) this.byToken.set(type, this.classBinding(type));
        if (name !== undefined) this.addName(name, type, named, problems);
      }
    }
  }

  /** Providers, then services, each as declared. Those that were replaced are left out. */
  all(): TokenBinding[] {
    return [...new Set(this.byToken.values())];
  }

  exactly(token: InjectionToken): TokenBinding | undefined {
    return this.byToken.get(token);
  }

  /**
   * The binding for a token, or else for its only subclass. `null` if there is none, which is reported.
   * @param path What led to the dependency, outermost first.
   */
  find({ token, site, fallback }: Dependency, path: readonly string[], problems: Problems): TokenBinding | null {
    const exact = this.byToken.get(token);
    if (exact) return exact;
    if (fallback && (this.byToken.has(fallback) || this.subclassesOf(fallback).length > 0)) {
      return this.find({ token: fallback, site }, path, problems);
    }
    const subclasses = typeof token === 'function' ? this.subclassesOf(token) : [];
    if (subclasses.length === 1) return subclasses[0]!;
    const wanted = describeToken(token);
    const need = `${wanted}, which ${site} needs: ${[...path, wanted].join(' -> ')}.`;
    if (subclasses.length === 0) problems.add('MISSING_PROVIDER', `Nothing provides ${need}`, this.remedyFor(token));
    else {
      const choices = subclasses.map(({ label }) => label);
      const remedy = `Ask for one of them, or choose in "providers": { provide: ${wanted}, useClass: ${choices[0]} }.`;
      problems.add('AMBIGUOUS_PROVIDER', `${choices.join(' and ')} all extend ${need}`, remedy);
    }
    return null;
  }

  private subclassesOf(base: AbstractClass<unknown>): TokenBinding[] {
    const found = [...this.byToken].filter(([token]) => typeof token === 'function' && token.prototype instanceof base);
    return [...new Set(found.map(([, binding]) => binding))];
  }

  private remedyFor(token: InjectionToken): string {
    const provide = `add { provide: ${describeToken(token)}, useValue } to "providers"`;
    if (typeof token === 'function') {
      return services.own(token).length > 0
        ? `It is a @Service, but not among this application's components: add it to "components", or ${provide}.`
        : `Decorate the class with @Service, or ${provide}.`;
    }
    if (typeof token !== 'string') return `Use the very same symbol, and ${provide}.`;
    const names = [...this.byToken.keys()].filter((known) => typeof known === 'string');
    const hint = names.length > 0 ? ` ${suggest(token, names)}` : '';
    return `Declare an env-entry in web.xml, or ${provide}. For a service, use @Inject(TheClass).${hint}`;
  }

  private addName(name: unknown, type: Class, named: Map<string, Class>, problems: Problems): void {
    if (typeof name !== 'string' || !aName.accepts(name)) {
      const message = `@Service on ${describeValue(type)} has the name ${describeValue(name)}.`;
      problems.add('INVALID_OPTION', message, `Give it ${aName.expected}, or nothing.`);
      return;
    }
    const first = named.get(name) ?? type;
    named.set(name, first);
    if (first !== type) {
      const message = `The services ${describeValue(first)} and ${describeValue(type)} are both named "${name}".`;
      problems.add('DUPLICATE_NAME', message, 'Rename one of them.');
    }
    const token = canonicalToken(name);
    if (!this.byToken.has(token)) this.byToken.set(token, this.byToken.get(type)!);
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

/** @param path Bindings that each need the next, the last of which needs `binding`. */
export function reportCycle(binding: TokenBinding, path: readonly TokenBinding[], problems: Problems): void {
  const cycle = [...path.slice(path.indexOf(binding)), binding].map(({ label }) => label).join(' -> ');
  const remedy = 'Move what they need of each other into a service of its own.';
  problems.add('INJECTION_CYCLE', `The dependencies form a cycle: ${cycle}.`, remedy);
}
