import type { Filter } from '../api/filter';
import type { Class } from '../api/types';
import { checkPlacement, classesInUse, idleClasses } from '../deployment/placement';
import type { Extension } from '../extension/extension';
import { lineageOf } from '../registry/annotation';
import { methodProfiles } from '../settings/profiles';
import { lazy } from '../support/memoize';
import { Problems } from '../support/problems';
import { beanMethods } from './beans';
import { checkInjection } from './check';
import { primaryMethods } from './decorators';
import { resolveProviders, type InjectionToken, type Provider } from './providers';

const proxies = lazy(() => require('./delegating-filter-proxy') as typeof import('./delegating-filter-proxy'));

declare module '../deployment/deployment' {
  interface Deployment {
    providers: Provider[];
    /** What its classes and factories ask for. It is known once injection has been checked. */
    injectedTokens: Set<InjectionToken>;
    /** Each applies if nothing else has its class. What has its `name` is then used, or else the provider itself. */
    fallbackProviders: (Provider & { name: string })[];
  }
}

export const INJECTION: Extension<{ providers?: readonly Provider[]; webXml?: string }> = {
  prepare(deployment, options, problems) {
    deployment.providers = resolveProviders(options.providers, problems);
    deployment.fallbackProviders = [];
    deployment.injectedTokens = new Set();
    if (options.webXml !== undefined)
      deployment.libraryClasses.set('DelegatingFilterProxy', proxies().DelegatingFilterProxy);
    for (const provider of deployment.providers)
      if ('useClass' in provider) deployment.otherClasses.push(provider.useClass);
  },
  readDescriptor(merge) {
    (require('./env-entries') as typeof import('./env-entries')).mergeEnvEntries(merge);
    (require('./resource-refs') as typeof import('./resource-refs')).mergeResourceRefs(merge);
  },
  validate: checkInjection,
  review(deployment, problems) {
    const types = [...classesInUse(deployment), ...idleClasses(deployment)];
    const isComponent = (type: Class): boolean => deployment.components.includes(type);
    const isBean = (type: Class, key: unknown): boolean =>
      isComponent(type) &&
      (key === null || lineageOf(type).some((one) => beanMethods.own(one).some(({ name }) => name === key)));
    const remedy = 'Put it on a component, or on a @Bean method of one.';
    checkPlacement(
      { name: '@Bean', members: beanMethods, isRead: isComponent, remedy: 'Give the class @Configuration.' },
      types,
      problems,
    );
    checkPlacement(
      { name: '@Profile', members: methodProfiles, isRead: isBean, guards: true, remedy },
      types,
      problems,
    );
    checkPlacement({ name: '@Primary', members: primaryMethods, isRead: isBean, remedy }, types, problems);
  },
  /** Spring Boot deploys a bean that is a filter, so ported code may count on it. */
  start({ beans, deployment: { filters, servlets } }) {
    const isProxied = (): boolean => filters.some(({ type }) => type === proxies().DelegatingFilterProxy);
    const problems = new Problems();
    for (const { label, bean } of beans()) {
      const isDeployed = [...filters, ...servlets].some(({ instance }) => instance === bean);
      if (typeof (bean as Partial<Filter> | null)?.doFilter !== 'function' || isDeployed || isProxied()) continue;
      const remedy =
        'Name it in a DelegatingFilterProxy in web.xml, add it with addFilter in a listener, or use @WebFilter.';
      problems.add('UNAPPLIED_GUARD', `The @Bean ${label} is a filter, but nothing deploys it.`, remedy);
    }
    problems.throwIfAny();
  },
};
