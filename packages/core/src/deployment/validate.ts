import { dispatchPath } from '../http/paths';
import { isListener, LISTENER_METHODS, listensTo } from '../listeners/listener-set';
import { lineageOf } from '../registry/annotation';
import { describeValue } from '../support/describe';
import { suggest } from '../support/option-checks';
import type { Problems } from '../support/problems';
import {
  builtInNames,
  labelOf,
  type ComponentInfo,
  type Deployment,
  type ErrorPage,
  type ListenerInfo,
  type NamedComponentInfo,
} from './deployment';
import { checkFilterPatterns, checkPattern } from './pattern-checks';

/** Finds the mistakes that registration from code cannot mend. */
export function validate(deployment: Deployment, problems: Problems): void {
  checkUniqueNames('servlet', deployment.servlets, problems);
  checkUniqueNames('filter', deployment.filters, problems);
  checkServletPatterns(deployment, problems);
  for (const servlet of deployment.servlets) checkMethod(servlet, 'service', problems);
  for (const filter of deployment.filters) checkMethod(filter, 'doFilter', problems);
  for (const info of deployment.listeners) {
    // A listener whose methods are fields is checked once it has been made.
    const listener = info.instance ?? (info.type.prototype as object);
    if (listensTo(listener, 'attributes')) checkListener(info, listener, problems);
  }
  checkFilterPatterns(deployment, problems);
  checkErrorPages(deployment.errorPages, problems);
  for (const file of deployment.welcomeFiles) {
    if (file.endsWith('/') || dispatchPath(`/${file}`) !== `/${file}`) {
      const remedy = 'Give a plain relative name with no slash at either end, such as "index.html".';
      problems.add('INVALID_OPTION', `The welcome file ${JSON.stringify(file)} is not valid.`, remedy);
    }
  }
}

/** Finds the mistakes that show only once all components are registered. */
export function validateReferences(deployment: Deployment, problems: Problems): void {
  const { servlets, filters, filterMappings } = deployment;
  const names = [...new Set([...servlets.map(({ name }) => name), ...builtInNames(deployment)])];
  for (const filter of filters) {
    const mappings = filterMappings.filter(({ filterName }) => filterName === filter.name);
    if (mappings.length === 0)
      problems.warn(`The filter ${labelOf(filter)} has no URL pattern or servlet name, so it never runs.`);
    for (const name of mappings.flatMap(({ servletNames }) => servletNames)) {
      if (name === '*' || names.includes(name)) continue;
      const message = `The filter ${labelOf(filter)} names the servlet "${name}", which does not exist.`;
      problems.add('UNKNOWN_SERVLET', message, suggest(name, names));
    }
  }
}

/** @param listener An instance, or the prototype of its class. */
export function checkListener({ type, attributes }: ListenerInfo, listener: object, problems: Problems): void {
  const name = describeValue(type);
  if (!isListener(listener)) {
    const remedy = `Give it one of: ${Object.values(LISTENER_METHODS).flat().join(', ')}.`;
    problems.add('INVALID_COMPONENT', `The listener ${name} has no listener method.`, remedy);
  } else if (listensTo(listener, 'attributes') && attributes.length === 0) {
    const remedy = "Say which with @WebListener({ attributes: 'context' }), 'request', 'session', or an array of them.";
    problems.add(
      'AMBIGUOUS_LISTENER',
      `The listener ${name} has attribute methods, but does not say whose attributes it follows.`,
      remedy,
    );
  }
}

/** Checks listeners by their classes. A start that is sure to fail makes no instances to check. */
export function checkUnmadeListeners({ listeners }: Deployment, problems: Problems): void {
  for (const info of listeners) {
    if (!info.instance && !mayBeListener(info)) checkListener(info, info.type.prototype as object, problems);
  }
}

/** Whether a class may be a listener. Methods that are fields are not on its prototype, so its source is searched. */
export function mayBeListener({ type, instance }: ComponentInfo<object>): boolean {
  if (isListener(instance ?? type.prototype ?? {})) return true;
  const methods = new RegExp(`\\b(${Object.values(LISTENER_METHODS).flat().join('|')})\\b`);
  return !instance && lineageOf(type).some((ancestor) => methods.test(String(ancestor)));
}

/** Reports a missing method. One that is a field is not on the prototype, so the class's source is searched. */
export function checkMethod(
  info: NamedComponentInfo<unknown>,
  method: 'service' | 'doFilter',
  problems: Problems,
): void {
  const { type, instance, source } = info;
  if (source === 'container' || typeof ((instance ?? type.prototype) as Record<string, unknown>)[method] === 'function')
    return;
  if (instance === null && lineageOf(type).some((ancestor) => String(ancestor).includes(method))) return;
  const remedy = method === 'service' ? 'Extend HttpServlet.' : 'Implement Filter.';
  problems.add('INVALID_COMPONENT', `${labelOf(info)} has no ${method} method.`, remedy);
}

function checkUniqueNames(kind: string, components: readonly NamedComponentInfo<unknown>[], problems: Problems): void {
  const byName = new Map<string, NamedComponentInfo<unknown>>();
  for (const component of components) {
    const first = byName.get(component.name);
    if (!first) byName.set(component.name, component);
    else {
      const classes = `${describeValue(first.type)} and ${describeValue(component.type)}`;
      problems.add(
        'DUPLICATE_NAME',
        `The ${kind}s ${classes} are both named "${component.name}".`,
        'Rename one of them.',
      );
    }
  }
}

function checkServletPatterns({ servlets }: Deployment, problems: Problems): void {
  const owners = new Map<string, NamedComponentInfo<unknown>>();
  for (const servlet of servlets) {
    for (const pattern of servlet.urlPatterns) {
      checkPattern(`the servlet ${labelOf(servlet)}`, pattern, problems);
      const first = owners.get(pattern) ?? servlet;
      owners.set(pattern, first);
      if (first === servlet) continue;
      const message = `The servlets ${labelOf(first)} and ${labelOf(servlet)} are both mapped to "${pattern}".`;
      problems.add('DUPLICATE_MAPPING', message, 'Change one of the patterns, or leave one class out of "components".');
    }
  }
}

function checkErrorPages(pages: readonly ErrorPage[], problems: Problems): void {
  const seen = new Set<unknown>();
  for (const { status, exception, location } of pages) {
    const key = exception ?? status;
    const subject = key === undefined ? 'The default error page' : `The error page for ${describeValue(key)}`;
    if (dispatchPath(location.split('?')[0] ?? '') === null) {
      const remedy = 'Give a path within the application that starts with a slash, such as "/error".';
      problems.add('INVALID_ERROR_PAGE', `${subject} has the location ${JSON.stringify(location)}.`, remedy);
    }
    if (exception !== undefined && status !== undefined) {
      problems.add('INVALID_ERROR_PAGE', `${subject} also has the status ${status}.`, 'Make that two entries.');
    }
    if (seen.has(key)) problems.add('INVALID_ERROR_PAGE', `${subject} is declared twice.`, 'Remove one of them.');
    seen.add(key);
  }
}
