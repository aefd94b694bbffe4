import type { ServletContainerInitializer } from '../api/context';
import type { WebListenerOptions } from '../api/listeners';
import type { Servlet } from '../api/servlet';
import type { AbstractClass, Class } from '../api/types';
import { handledTypes, webListeners, webServlets, type WebServletOptions } from '../registry/decorators';
import { initializersOf, isRegistered } from '../registry/registry';
import { describeValue } from '../support/describe';
import { aClass, checkOptions, toList } from '../support/option-checks';
import type { Problems } from '../support/problems';
import { defaultNamer, LISTENER_CHECKS, resolveInitParams, resolvePatterns, SERVLET_CHECKS } from './component-options';
import {
  builtInNames,
  componentInfo,
  servletInfo,
  type Deployment,
  type ListenerInfo,
  type ServletAnnotations,
  type Source,
} from './deployment';

export const IMPORT_CYCLE_REMEDY =
  'An import cycle or a wrong import name leaves a class undefined: check the import, or break the cycle.';

/** The classes among `given`, each once. */
export function checkComponents(given: readonly unknown[], problems: Problems): Class[] {
  for (const [index, component] of given.entries()) {
    if (aClass.accepts(component)) continue;
    const neighbour = typeof given[index - 1] === 'function' ? `, after ${describeValue(given[index - 1])},` : '';
    const message = `components[${index}]${neighbour} is ${describeValue(component)}, not a class.`;
    if (component === undefined) problems.add('UNDEFINED_COMPONENT', message, IMPORT_CYCLE_REMEDY);
    else problems.add('INVALID_COMPONENT', message, 'List the class itself. Filter instances go in "filters".');
  }
  return [...new Set(given.filter(aClass.accepts) as Class[])];
}

/** Reports listed classes that nothing would deploy. With a web.xml, that file may name them. */
export function checkDecorated(components: readonly Class[], problems: Problems): void {
  for (const type of components) {
    if (isRegistered(type) || isInitializer(type)) continue;
    const remedy = 'Decorate it with @WebServlet, @WebFilter or @WebListener (they are not inherited), or remove it.';
    problems.add(
      'UNDECORATED_COMPONENT',
      `The component ${describeValue(type)} has no decorator that deploys it.`,
      remedy,
    );
  }
}

export function addServlets(deployment: Deployment, problems: Problems): void {
  const declared = deployment.components.flatMap((type) =>
    webServlets.own(type).map((given) => {
      const owner = `@WebServlet on ${describeValue(type)}`;
      return { type, owner, options: checkOptions<WebServletOptions>(owner, given, SERVLET_CHECKS, problems) };
    }),
  );
  const nameFor = defaultNamer([...builtInNames(deployment), ...declared.map(({ options }) => options.name)]);
  for (const { type, owner, options } of declared) {
    deployment.servlets.push({
      ...servletInfo(options.name || nameFor(type), type as Class<Servlet>, 'decorator'),
      ...servletAnnotations(deployment, type, problems),
      urlPatterns: resolvePatterns(owner, options, problems),
      initParams: resolveInitParams(owner, options.initParams, problems),
      loadOnStartup: options.loadOnStartup ?? -1,
      asyncSupported: options.asyncSupported ?? false,
    });
  }
}

export function servletAnnotations(deployment: Deployment, type: Class, problems: Problems): ServletAnnotations {
  const found = deployment.servletAnnotators.map((annotate) => annotate(type, problems));
  return Object.assign({ multipart: null, security: null }, ...found) as ServletAnnotations;
}

export function addListeners(deployment: Deployment, problems: Problems): void {
  for (const type of deployment.components) {
    if (webListeners.own(type).length > 0) deployment.listeners.push(listenerInfo(type, 'decorator', problems));
  }
}

/** Only the decorator can say whose attributes a listener follows, even if web.xml declares it. */
export function listenerInfo(type: Class, source: Source, problems: Problems): ListenerInfo {
  const [owner, [given]] = [`@WebListener on ${describeValue(type)}`, webListeners.own(type)];
  const { attributes } = checkOptions<WebListenerOptions>(owner, given, LISTENER_CHECKS, problems);
  return { ...componentInfo<object>(type, source), attributes: toList(attributes) };
}

export function addInitializers(deployment: Deployment, problems: Problems): void {
  const handed = new Map<Class<ServletContainerInitializer>, Class[]>();
  for (const type of deployment.components) {
    for (const initializer of initializersOf(type)) handed.set(initializer, [...(handed.get(initializer) ?? []), type]);
    const [handled] = handledTypes.own(type);
    if (isInitializer(type)) handed.set(type, handledBy(type, handled, deployment.components, problems));
    else if (handled) {
      const message = `${describeValue(type)} has @HandlesTypes, but no onStartup method.`;
      problems.add('INVALID_COMPONENT', message, 'Implement ServletContainerInitializer.');
    }
  }
  for (const [type, classes] of handed) deployment.initializers.push({ type, classes });
}

function isInitializer(type: Class): type is Class<ServletContainerInitializer> {
  return typeof (type.prototype as Partial<ServletContainerInitializer>).onStartup === 'function';
}

function handledBy(
  initializer: Class,
  handled: readonly unknown[] = [],
  components: Class[],
  problems: Problems,
): Class[] {
  if (!handled.every(aClass.accepts)) {
    const message = `@HandlesTypes on ${describeValue(initializer)} has an argument that is not a class.`;
    problems.add('UNDEFINED_COMPONENT', message, IMPORT_CYCLE_REMEDY);
    return [];
  }
  const isHandled = (type: Class): boolean => handled.some((base) => type.prototype instanceof (base as AbstractClass));
  return components.filter((type) => type !== initializer && (handled.length === 0 || isHandled(type)));
}
