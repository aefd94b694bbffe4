import type { Class, HttpServletRequest, HttpServletResponse } from 'servletry';
import {
  aName,
  andThen,
  aString,
  checkOptions,
  describeValue,
  lineageOf,
  listOf,
  type AnyClass,
  type MaybePromise,
  type Problems,
} from 'servletry/internal/support';
import {
  attempt,
  joinPaths,
  methodName,
  parameterBindings,
  plainHandling,
  type MappingDeclaration,
  type Services,
  type StartedVocabulary,
  type Vocabulary,
} from 'servletry/mvc/internal';
import { consumedTypes, defaultValues, httpMethods, paths, producedTypes } from './annotations';
import { ResourceEndpoint } from './endpoint';
import { Providers } from './providers';
import { contextFor, Responder, runRequestFilters } from './responder';

export const JAXRS_VOCABULARY: Vocabulary = { mappingsOf, start };

interface Declared {
  path: string;
  produces: string[];
  consumes: string[];
}

const CHECKS = { path: aString, produces: listOf(aName), consumes: listOf(aName) };

function mappingsOf(type: Class, problems: Problems): MappingDeclaration[] {
  if (paths.classes.own(type).length === 0) return [];
  const { path: classPath = '' } = checkOptions<Declared>(
    describeValue(type),
    { path: paths.ofClass(type) },
    CHECKS,
    problems,
  );
  const keys = httpMethods.methodsOf(type, problems);
  for (const key of paths.methodsOf(type, problems).filter((one) => !keys.includes(one))) {
    const remedy =
      'Add @GET, @POST or the like. In place of a sub-resource locator, give the sub-resource its whole path.';
    problems.add('INVALID_HANDLER', `${methodName(type, key)} has @Path, but no HTTP method.`, remedy);
  }
  for (const ancestor of lineageOf(type)) checkBindings(ancestor, problems);
  return keys.map((key) => {
    const given = {
      path: paths.ofMethod(type, key)[0],
      produces: producedTypes.ofMethodOrClass(type, key),
      consumes: consumedTypes.ofMethodOrClass(type, key),
    };
    const {
      path = '',
      produces = [],
      consumes = [],
    } = checkOptions<Declared>(methodName(type, key), given, CHECKS, problems);
    return {
      type,
      key,
      syntax: 'jaxrs',
      paths: [joinPaths(classPath, path)],
      methods: httpMethods.ofMethod(type, key),
      params: [],
      headers: [],
      produces: splitAtCommas(produces),
      consumes: splitAtCommas(consumes),
      skipConsumes: 'without a type',
    };
  });
}

function checkBindings(type: AnyClass, problems: Problems): void {
  const bindings = parameterBindings.own(type);
  for (const { name, kind, value } of bindings) {
    if (kind === 'method' || (kind === 'parameter' && name !== undefined)) continue;
    const remedy = 'One instance serves all requests, so bind a parameter of the resource method.';
    problems.add('INVALID_BINDING', `@${value.name} is on ${methodName(type, name)}.`, remedy);
  }
  for (const { name, parameterIndex } of defaultValues.own(type)) {
    if (bindings.some((binding) => binding.name === name && binding.parameterIndex === parameterIndex)) continue;
    const remedy = 'Put it beside a decorator such as @QueryParam. In @Args, give the binding a defaultValue.';
    problems.add('INVALID_BINDING', `@DefaultValue on ${methodName(type, name)} belongs to no binding.`, remedy);
  }
}

function splitAtCommas(types: readonly string[]): string[] {
  return types.flatMap((list) => list.split(',')).map((type) => type.trim());
}

function start(classes: readonly Class[], services: Services): StartedVocabulary {
  const providers = new Providers(classes, services);
  const unmatched = new Responder(providers.filtersFor().response, providers, services);
  const beforeMatching = (
    request: HttpServletRequest,
    response: HttpServletResponse,
  ): MaybePromise<HttpServletRequest | null> => {
    const handling = plainHandling(request, response);
    const context = contextFor(handling, 'before matching');
    const run = (): MaybePromise<HttpServletRequest | null> =>
      andThen(runRequestFilters(providers.preMatching, context), () =>
        context.aborted ? andThen(unmatched.send(handling, context.aborted), () => null) : context.getRequest(),
      );
    return attempt(run, (error) => andThen(unmatched.recover(handling, error), () => null));
  };
  return {
    endpointFor: (routes) => new ResourceEndpoint(routes, providers, unmatched, services),
    beforeMatching: providers.preMatching.length > 0 ? beforeMatching : undefined,
  };
}
