import type { Class } from 'servletry';
import { checkPlacement, classesInUse, idleClasses, type Extension, type Placement } from 'servletry/internal';
import { describeValue, Problems } from 'servletry/internal/support';
import { methodName, type MethodKey } from 'servletry/mvc/internal';
import {
  consumedTypes,
  httpMethods,
  nameBindings,
  paths,
  preMatching,
  priorities,
  producedTypes,
  providers,
} from './annotations';
import { isLocator } from './mappings';
import { namesOn } from './providers';

const isResource = (type: Class): boolean => paths.classes.own(type).length > 0;
const isProvider = (type: Class): boolean => providers.classes.own(type).length > 0;

const isBodyProvider = (type: Class): boolean =>
  isProvider(type) && ('readFrom' in type.prototype || 'writeTo' in type.prototype);

const isServed = (type: Class, key: MethodKey | null): boolean =>
  isResource(type) && (key === null || httpMethods.ofMethod(type, key).length > 0 || isLocator(type, key));

const ON_RESOURCES = 'Put it on a class with @Path, or on a method of one with @GET, @POST or the like.';

const HTTP_METHODS = httpMethods.placement(
  (type, key) => key !== null && isResource(type),
  'Put it on a method of a class with @Path.',
);

const NAME_BINDINGS: Placement = {
  ...nameBindings.placement(
    (type, key) => isServed(type, key) || (key === null && isProvider(type)),
    `${ON_RESOURCES} A filter needs @Provider as well.`,
  ),
  guards: true,
};

const OTHERS = [
  ...[producedTypes, consumedTypes].map((annotation) =>
    annotation.placement((type, key) => isServed(type, key) || (key === null && isBodyProvider(type)), ON_RESOURCES),
  ),
  ...[preMatching, priorities].map((annotation) =>
    annotation.placement((type, key) => key === null && isProvider(type), 'Put it on a class with @Provider.'),
  ),
];

/** Reports the decorators of JAX-RS where they do nothing. */
export const JAXRS_PLACEMENTS: Extension = {
  configure(deployment, problems) {
    const [inUse, idle] = [classesInUse(deployment), idleClasses(deployment)];
    const idleFilters = idle.filter((type) => 'filter' in type.prototype);
    // Any class with resource methods may be what a locator gives.
    const hasLocator = deployment.handlers.some(({ type, key }) => isLocator(type, key));
    const isChecked = (type: Class): boolean =>
      !hasLocator || isResource(type) || httpMethods.methodsOf(type, new Problems()).length === 0;
    checkPlacement(HTTP_METHODS, [...inUse, ...idle].filter(isChecked), problems);
    for (const placement of [NAME_BINDINGS, ...OTHERS])
      checkPlacement(placement, [...inUse, ...idleFilters].filter(isChecked), problems);
    const bound = new Set(inUse.filter(isProvider).flatMap(namesOn));
    for (const { type, key } of deployment.handlers) warnOfUnboundNames(type, key, bound, problems);
  },
};

/** Only a warning, since a test may well deploy a resource without its filters. */
function warnOfUnboundNames(type: Class, key: MethodKey, bound: ReadonlySet<symbol>, problems: Problems): void {
  const warn = (owner: string, names: readonly symbol[]): void => {
    if (names.every((name) => bound.has(name))) return;
    problems.warn(`${owner} has a name binding that no deployed @Provider has, so no filter runs for it.`);
  };
  warn(describeValue(type), namesOn(type));
  warn(methodName(type, key), nameBindings.ofMethod(type, key));
}
