import type { Class } from 'servletry';
import { aClass, aNumber, checkOptions, describeValue, lineageOf } from 'servletry/internal/support';
import { rolesFor, type MethodKey, type RegisteredConverter, type Services } from 'servletry/mvc/internal';
import { mappedErrors, nameBindings, preMatching, priorities, providers } from './annotations';
import { convertersOf } from './body-providers';
import type { ErrorMapper } from './errors';
import type { ContainerRequestFilter, ContainerResponseFilter } from './filters';

/** The usual values of `@Priority`. The default is `USER`. */
export const Priorities = {
  AUTHENTICATION: 1000,
  AUTHORIZATION: 2000,
  HEADER_DECORATOR: 3000,
  ENTITY_CODER: 4000,
  USER: 5000,
} as const;

interface Bound<F> {
  readonly filter: F;
  readonly names: readonly symbol[];
}

/** The filters that apply to one method, each list in running order. */
export interface Filters {
  readonly request: readonly ContainerRequestFilter[];
  readonly response: readonly ContainerResponseFilter[];
}

/** One application's filters and exception mappers. */
export class Providers {
  readonly mappers = new Map<unknown, ErrorMapper>();
  /** The body readers and writers. */
  readonly converters: RegisteredConverter[] = [];
  readonly preMatching: ContainerRequestFilter[] = [];
  private readonly request: Bound<ContainerRequestFilter>[] = [];
  private readonly response: Bound<ContainerResponseFilter>[] = [];

  constructor(classes: readonly Class[], services: Services) {
    const priorityOf = (type: Class): number =>
      checkOptions<{ priority: number }>(
        describeValue(type),
        { priority: priorities.ofClass(type) },
        { priority: aNumber },
        services.problems,
      ).priority ?? Priorities.USER;
    const declared = classes
      .filter((type) => providers.classes.own(type).length > 0)
      .map((type) => ({ type, priority: priorityOf(type) }));
    for (const { type } of declared.sort((a, b) => a.priority - b.priority)) this.add(type, services);
  }

  /** Those that are bound to no name, or only to these. */
  filtersFor(names: readonly symbol[]): Filters {
    const applicable = <F>(list: readonly Bound<F>[]): F[] =>
      list.filter((bound) => bound.names.every((name) => names.includes(name))).map(({ filter }) => filter);
    return { request: applicable(this.request), response: applicable(this.response) };
  }

  private add(type: Class, { instanceOf, problems }: Services): void {
    const provider = instanceOf(type) as Partial<ErrorMapper> & Partial<ContainerResponseFilter>;
    const invalid = (fault: string, remedy: string): void =>
      problems.add('INVALID_COMPONENT', `The provider ${describeValue(type)} ${fault}.`, remedy);
    const errorTypes = mappedErrors.classes.own(type);
    const names = namesOn(type);
    const arity = provider.filter?.length;
    const converters = convertersOf(provider as object, type, problems);
    this.converters.push(...converters);
    if (errorTypes.length > 0 || provider.toResponse) {
      if (!provider.toResponse) return invalid('has no toResponse method', 'Implement ExceptionMapper.');
      if (errorTypes.length === 0 || !errorTypes.every(aClass.accepts)) {
        return invalid('does not say which errors it maps', 'Name their class, as in @ExceptionMapper(NotFoundError).');
      }
      for (const errorType of errorTypes.filter((one) => !this.mappers.has(one)))
        this.mappers.set(errorType, provider as ErrorMapper);
    } else if (arity !== 1 && arity !== 2 && converters.length === 0) {
      invalid(
        'is neither a filter nor an exception mapper',
        'Give it filter(request), filter(request, response) or toResponse(error), or the methods of a body reader or writer.',
      );
    }
    const filter = provider as ContainerRequestFilter;
    if (preMatching.ofClass(type)) {
      if (arity === 1 && names.length === 0) this.preMatching.push(filter);
      else invalid('cannot be @PreMatching', 'Only a request filter without a name binding can.');
    } else if (arity === 1) this.request.push({ filter, names });
    else if (arity === 2) this.response.unshift({ filter, names });
  }
}

export function namesOn(type: Class): symbol[] {
  return lineageOf(type).flatMap((ancestor) => nameBindings.classes.own(ancestor));
}

/** What protects a resource method: its name bindings and its roles, with those of the locators that lead to it. */
export interface Protection {
  readonly names: readonly symbol[];
  readonly roles: readonly (readonly string[])[];
}

export const UNPROTECTED: Protection = { names: [], roles: [] };

export function protectionOf({ type, key }: { type: Class; key: MethodKey }, outer: Protection): Protection {
  return {
    names: [...new Set([...outer.names, ...namesOn(type), ...nameBindings.ofMethod(type, key)])],
    roles: [...new Set([...outer.roles, ...rolesFor(type, key)])],
  };
}
