import type { AbstractClass, Class } from '../api/types';
import { lineageOf, type ClassAnnotation, type MemberAnnotation } from '../registry/annotation';
import { describeValue } from '../support/describe';
import type { Problems } from '../support/problems';
import type { Deployment, HandlerInfo } from './deployment';

/** Where a decorator takes effect. JavaScript lets it be written anywhere. */
export interface Placement {
  /** Such as `@GetMapping`. */
  readonly name: string;
  readonly classes?: ClassAnnotation<unknown>;
  readonly members?: MemberAnnotation<unknown>;
  /** @param key The member that carries the decorator, or `null` for the class. */
  isRead(type: Class, key: string | symbol | null): boolean;
  /** Ignoring it would leave something open, so the start fails. */
  readonly guards?: boolean;
  readonly remedy: string;
}

/** Reports each use of a decorator, on these classes or their superclasses, that nothing reads. */
export function checkPlacement(placement: Placement, types: readonly Class[], problems: Problems): void {
  for (const type of types) {
    const members = lineageOf(type).flatMap((ancestor) => placement.members?.own(ancestor) ?? []);
    const unread = members
      .filter(({ name, isStatic }) => name === undefined || isStatic || !placement.isRead(type, name))
      .map(({ name }) => `${describeValue(type)}.${String(name ?? 'constructor')}`);
    if (placement.classes?.inherited(type) !== undefined && !placement.isRead(type, null)) {
      unread.unshift(describeValue(type));
    }
    if (unread.length === 0) continue;
    const message = `${placement.name} on ${[...new Set(unread)].join(', ')} has no effect.`;
    if (placement.guards) problems.add('UNAPPLIED_GUARD', message, placement.remedy);
    else problems.warn(`${message} ${placement.remedy}`);
  }
}

/** The classes of which the application makes or was given an instance, as far as the deployment shows. */
export function classesInUse(deployment: Deployment): Class[] {
  const { components, listeners, filters, servlets, otherClasses } = deployment;
  const declared = [...listeners, ...filters, ...servlets].filter(({ source }) => source !== 'container');
  return [...new Set([...components, ...declared.map(({ type }) => type), ...otherClasses])];
}

/** The classes that scanned modules export, and that are neither in use nor the superclass of another. */
export function idleClasses(deployment: Deployment): Class[] {
  const taken = new Set<AbstractClass<unknown>>([
    ...classesInUse(deployment).flatMap(lineageOf),
    ...deployment.scanned.flatMap((type) => lineageOf(type).slice(1)),
  ]);
  return deployment.scanned.filter((type) => !taken.has(type));
}

export const SERVLET_PLACES = 'Put it on a servlet class, a controller or resource, or one of their mapped methods.';

/** Checks a decorator that works on servlets and on the handlers of extensions. */
export function checkServletDecorator(
  decorator: Omit<Placement, 'isRead'>,
  deployment: Deployment,
  problems: Problems,
): void {
  const isRead: Placement['isRead'] = (type, key) =>
    // Allowed on any servlet class: one that is not deployed serves nothing, so nothing is left open.
    (key === null && 'service' in type.prototype && 'getServletConfig' in type.prototype) ||
    (key === null && deployment.servlets.some((servlet) => servlet.type === type)) ||
    deployment.handlers.some((handler) => handler.type === type && (key === null || handler.key === key));
  checkPlacement({ ...decorator, isRead }, classesInUse(deployment), problems);
}

/** What a decorator says of a handler. One on the method replaces one on the class. `name` tells which it was. */
export function handlerAnnotation<T>(
  { type, key }: HandlerInfo,
  classes: ClassAnnotation<T>,
  members: MemberAnnotation<T>,
): { name: string; value: T } | null {
  const [onMethod] = lineageOf(type).flatMap((one) => members.own(one).filter(({ name }) => name === key));
  const value = onMethod ? onMethod.value : classes.inherited(type);
  return value === undefined ? null : { name: describeValue(type) + (onMethod ? `.${String(key)}` : ''), value };
}
