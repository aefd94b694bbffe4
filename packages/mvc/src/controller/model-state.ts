import type { AbstractClass, Class, HttpSession } from 'servletry';
import {
  aClass,
  aName,
  andThen,
  checkOptions,
  describeValue,
  inTurn,
  oneOrMore,
  refusalOf,
  toList,
  type MaybePromise,
} from 'servletry/internal/support';
import { modelMethods, refusedForms } from '../binding/model-attribute';
import { Invoker } from '../binding/parameters';
import type { HandlerCall } from '../dispatch/handler-call';
import type { Services } from '../dispatch/services';
import { requestMappings, sessionAttributes } from './annotations';
import { implicitBinding } from './implicit';
import { attributesOf } from './return-values';

/** A `@ModelAttribute` method. */
export interface ModelMethod {
  readonly name: string | undefined;
  readonly invoker: Invoker;
}

export function modelMethodsOf(type: Class, services: Services): ModelMethod[] {
  // On a handler, the decorator only names the handler's own result.
  const keys = modelMethods
    .methodsOf(type, services.problems)
    .filter((key) => requestMappings.ofMethod(type, key).length === 0);
  return keys.map((key) => ({
    name: modelMethods.ofMethod(type, key)[0] as string | undefined,
    invoker: new Invoker(services.instanceOf(type), type, key, services, { implicit: implicitBinding }),
  }));
}

/** A method that takes an attribute runs after the one that makes it. */
export function inDependencyOrder(methods: readonly ModelMethod[]): ModelMethod[] {
  const [waiting, ordered] = [[...methods], [] as ModelMethod[]];
  const isReady = (method: ModelMethod): boolean =>
    !waiting.some((other) => other !== method && other.name !== undefined && method.invoker.modelNames.has(other.name));
  while (waiting.length > 0) ordered.push(...waiting.splice(Math.max(0, waiting.findIndex(isReady)), 1));
  return ordered;
}

/** A method whose attribute is there already, from the session or a flash, does not run. */
export function runModelMethods(call: HandlerCall, methods: readonly ModelMethod[]): MaybePromise<unknown> {
  const { model } = call;
  return inTurn(methods, ({ name, invoker }) => {
    if (name !== undefined && model.containsAttribute(name)) return undefined;
    return andThen(invoker.invoke(call), (value) => {
      if (name === undefined) model.addAllAttributes(attributesOf(value));
      else model.addAttribute(name, value);
    });
  });
}

/** Which model attributes a controller keeps in the session. */
export interface SessionAttributesOptions {
  names?: string | readonly string[];
  /** Attributes of exactly these classes, whatever their names. */
  types?: AbstractClass<unknown> | readonly AbstractClass<unknown>[];
}

/** Carries the `@SessionAttributes` of one controller between the session and the model. */
export class SessionBackedModel {
  private constructor(
    private readonly names: readonly string[],
    private readonly types: readonly unknown[],
  ) {}

  static of(type: Class, { problems }: Services): SessionBackedModel | null {
    const given = sessionAttributes.ofClass(type);
    if (given === undefined) return null;
    const checks = { names: oneOrMore(aName), types: oneOrMore(aClass) };
    const owner = `@SessionAttributes on ${describeValue(type)}`;
    const { names, types } = checkOptions<SessionAttributesOptions>(owner, given, checks, problems);
    return new SessionBackedModel(toList(names), toList(types));
  }

  restore(call: HandlerCall): void {
    call.sessionNames = this.names;
    const attributes = new Map(this.stored(call));
    if (attributes.size > 0) call.restored = { session: call.request.getSession(), attributes };
    for (const [name, value] of attributes) {
      if (!call.model.containsAttribute(name)) call.model.addAttribute(name, value);
    }
  }

  save(call: HandlerCall, model: ReadonlyMap<string, unknown>): void {
    const { request } = call;
    if (call.sessionStatus?.isComplete()) {
      for (const [name] of this.stored(call)) request.getSession().removeAttribute(name);
      return;
    }
    // If the session ended during the request, do not store its attributes in a new one.
    const ended = call.restored && hasEnded(call.restored.session) ? call.restored.attributes : null;
    for (const [name, value] of model) {
      if (!this.covers(name, value) || refusedForms.has(value as object) || ended?.get(name) === value) continue;
      request.getSession().setAttribute(name, value);
    }
  }

  private stored({ request }: HandlerCall): [string, unknown][] {
    const session = request.getSession(false);
    if (!session) return [];
    const names = this.types.length > 0 ? session.getAttributeNames() : this.names;
    const read = (name: string): unknown =>
      this.names.includes(name) ? session.getAttribute(name) : peek(session, name);
    const entries = names.map((name): [string, unknown] => [name, read(name)]);
    return entries.filter(([name, value]) => this.covers(name, value));
  }

  private covers(name: string, value: unknown): boolean {
    return value != null && (this.names.includes(name) || this.types.includes(value.constructor));
  }
}

/** `null` for a value that only another process can read: its class is unknown here, so it is none of `types`. */
function peek(session: HttpSession, name: string): unknown {
  try {
    return session.getAttribute(name);
  } catch (error) {
    if (refusalOf(error)) return null;
    throw error;
  }
}

function hasEnded(session: HttpSession): boolean {
  try {
    session.getCreationTime();
    return false;
  } catch {
    return true;
  }
}
