import type { Class, HttpServletRequest, HttpServletResponse, Limits, Logger } from 'servletry';
import type { HandlerGuard, MaybePromise, Problems } from 'servletry/internal';
import type { Need } from '../binding/binding';
import type { Shapes } from '../binding/shapes';
import type { RegisteredConverter } from '../output/converters';
import { compileRoutes, type MappingDeclaration, type Route } from '../routing/route';
import type { AnyClass } from '../support/annotation';
import type { ModelAndView } from '../view/model-and-view';
import type { Call, Exchange } from './call';

/** A set of decorators over the one engine: Spring's, or those of JAX-RS. */
export interface Vocabulary {
  /** Reads a class's mappings, and makes nothing. */
  mappingsOf(type: Class, problems: Problems): MappingDeclaration[];
  /** Runs once for each application that has classes of this vocabulary. */
  start(classes: readonly Class[], services: Services): Runtime;
}

/** A vocabulary within one application. */
export interface Runtime {
  /** @param routes Those of one mapping, which differ only in their patterns. */
  endpointFor(routes: readonly [Route, ...Route[]]): Endpoint;
  /** Gives the request to go on with, or `null` once it is answered. */
  readonly beforeMatching?: (
    request: HttpServletRequest,
    response: HttpServletResponse,
  ) => MaybePromise<HttpServletRequest | null>;
  /** Answers a request that neither a handler nor a file matches. */
  readonly unmatched?: (exchange: Exchange) => MaybePromise<Outcome>;
}

/** A view that is still to be rendered, or nothing if the response is written. */
export type Outcome = ModelAndView | null | void;

/** A handler method, ready to run. */
export interface Endpoint {
  readonly instance: object;
  readonly needs: ReadonlySet<Need>;
  /** Its built-in errors are problems, and not error pages. */
  readonly answersWithProblems: boolean;
  /** Runs the method. For a call with a mismatch, it answers OPTIONS or throws. */
  handle(call: Call): MaybePromise<Outcome>;
  /** Answers an error, or throws it on to the container. */
  recover(call: Call, error: unknown): MaybePromise<Outcome>;
}

export interface DeployedRoute extends Route {
  readonly endpoint: Endpoint;
  readonly guard: HandlerGuard | null;
}

/** What the engine offers while an application starts. */
export interface Services {
  readonly problems: Problems;
  readonly limits: Readonly<Limits>;
  readonly logger: Logger;
  readonly shapes: Shapes;
  readonly converters: readonly RegisteredConverter[];
  /** The application's one injected instance of a class. */
  instanceOf<T extends object>(type: Class<T>): T;
}

const vocabularies = new WeakMap<AnyClass, Set<Vocabulary>>();

export function enrol(type: AnyClass, vocabulary: Vocabulary): void {
  vocabularies.set(type, (vocabularies.get(type) ?? new Set<Vocabulary>()).add(vocabulary));
}

export function vocabulariesOf(type: AnyClass): Vocabulary[] {
  return [...(vocabularies.get(type) ?? [])];
}

export interface Mapping {
  readonly vocabulary: Vocabulary;
  readonly routes: readonly [Route, ...Route[]];
}

export function mappingsOf(classes: readonly Class[], problems: Problems): Mapping[] {
  return classes.flatMap((type) =>
    vocabulariesOf(type).flatMap((vocabulary) =>
      vocabulary.mappingsOf(type, problems).flatMap((declared): Mapping[] => {
        const [first, ...others] = compileRoutes(declared, problems);
        return first ? [{ vocabulary, routes: [first, ...others] }] : [];
      }),
    ),
  );
}
