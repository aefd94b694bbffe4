import { IllegalArgumentException, type Class, type ComponentDecorator } from 'servletry';
import { isRegistered, registerComponent, type Extension } from 'servletry/internal';
import { ClassAnnotation, describeValue, type Problems } from 'servletry/internal/support';
import { isDispatcher } from 'servletry/mvc/internal';
import { paths } from './annotations';

/** The JAX-RS application. A subclass with `@ApplicationPath` puts all resources under that path. */
export class Application {
  /** If it gives any, these classes are deployed too, and no other resources are. */
  getClasses(): Iterable<Class> {
    return [];
  }
}

const applicationPaths = new ClassAnnotation<string>();
const prefixes = new WeakMap<readonly Class[], string>();

/** Deploys a subclass of `Application`, and gives the path that the paths of resources start at. */
export function ApplicationPath(path: string): ComponentDecorator {
  if (typeof path !== 'string' || /[{}*]/.test(path.replace(/\/\*$/, '')))
    throw new IllegalArgumentException("@ApplicationPath needs a plain path, such as '/api'");
  return (type) => {
    registerComponent(type);
    applicationPaths.add(type, path.replace(/\/\*?$/, '').replace(/^\/?(?=.)/, '/'));
  };
}

/** Empty, or with a slash at the start and none at the end. */
export function applicationPathOf(classes: readonly Class[]): string {
  if (!prefixes.has(classes)) prefixes.set(classes, classes.flatMap((type) => applicationPaths.own(type))[0] ?? '');
  return prefixes.get(classes)!;
}

export const JAXRS_APPLICATION: Extension = {
  prepare(deployment, _options, problems) {
    const [type, second] = deployment.components.filter((one) => applicationPaths.own(one).length > 0);
    if (!type) return;
    if (second)
      problems.add(
        'DUPLICATE_MAPPING',
        `${describeValue(type)} and ${describeValue(second)} both have @ApplicationPath.`,
        'Keep one.',
      );
    if ('getSingletons' in type.prototype) {
      problems.add(
        'UNAPPLIED_GUARD',
        `${describeValue(type)}.getSingletons is never called.`,
        'List the classes in getClasses: each is made once anyway.',
      );
    }
    const listed = [...((new type() as Partial<Application>).getClasses?.() ?? [])];
    if (listed.length === 0) return;
    checkListed(listed, type, problems);
    deployment.components = [
      ...new Set([
        ...deployment.components.filter((one) => paths.classes.own(one).length === 0),
        ...listed.filter(isRegistered),
      ]),
    ];
  },
  configure({ components, servlets }, problems) {
    const prefix = applicationPathOf(components);
    const mapped = servlets
      .filter(isDispatcher)
      .flatMap(({ urlPatterns }) => urlPatterns)
      .find((pattern) => pattern.length > 2 && pattern.endsWith('/*'));
    if (prefix && mapped)
      problems.warn(
        `A dispatcher is mapped to ${mapped}, and @ApplicationPath adds ${prefix} to that. Keep one of them.`,
      );
  },
};

function checkListed(listed: readonly Class[], application: Class, problems: Problems): void {
  for (const type of listed.filter((one) => !isRegistered(one))) {
    const message = `${describeValue(application)}.getClasses lists ${describeValue(type)}, which has no decorator that deploys it.`;
    problems.add('UNDECORATED_COMPONENT', message, 'Give it @Path or @Provider.');
  }
}
