import type { Logger } from 'servletry';
import { andThen, isThenable, type MaybePromise } from 'servletry/internal/support';
import type { DataBinder } from '../binding/data-binder';
import { Invoker } from '../binding/parameters';
import type { Endpoint, HandlerCall, Need, Outcome } from '../dispatch/handler-call';
import { admitsRoles, rolesFor } from '../dispatch/roles';
import type { Services } from '../dispatch/services';
import { applyHeaders, BodyWriter } from '../output/body-writer';
import { errorFor, isAutomaticOptions, optionsHeaders } from '../routing/mismatch-answers';
import { rangesOf, type Route } from '../routing/route';
import { takeFlash } from '../view/flash';
import { handleError, type ExceptionHandlers } from './exception-handlers';
import { implicitBinding } from './implicit';
import { initBinder, type BinderMethod } from './init-binders';
import { runModelMethods, type ModelMethod, type SessionBackedModel } from './model-state';
import { ReturnValues } from './return-values';

/** What a controller, and the advices that apply to it, add to each of its handlers. */
export interface Surroundings {
  readonly modelMethods: readonly ModelMethod[];
  readonly binderMethods: readonly BinderMethod[];
  readonly session: SessionBackedModel | null;
  /** The controller's own first. */
  readonly exceptionHandlers: readonly ExceptionHandlers[];
  /** Of the advices that apply to every controller: for a request that reached none. */
  readonly globalExceptionHandlers: readonly ExceptionHandlers[];
  /** Shared by the application: nobody looks for flash attributes unless something can add them. */
  readonly flash: { used: boolean };
}

/** A mapped method of a controller. */
export class ControllerEndpoint implements Endpoint {
  readonly instance: object;
  readonly needs: ReadonlySet<Need>;
  private readonly invoker: Invoker;
  private readonly returns: ReturnValues;
  private readonly usesModel: boolean;
  private readonly logger: Logger;
  private readonly roles: readonly (readonly string[])[];

  constructor(
    routes: readonly [Route, ...Route[]],
    private readonly around: Surroundings,
    services: Services,
  ) {
    const [{ type, key, produces }] = routes;
    const patterns = routes.map(({ pattern }) => pattern);
    this.instance = services.instanceOf(type);
    this.logger = services.logger;
    this.invoker = new Invoker(this.instance, type, key, services, { patterns, implicit: implicitBinding });
    this.roles = rolesFor(type, key);
    const writer = new BodyWriter(rangesOf(produces), services.converters);
    this.returns = new ReturnValues(type, key, this.invoker, writer, services);
    this.needs = new Set([...this.invoker.needs, ...around.modelMethods.flatMap(({ invoker }) => [...invoker.needs])]);
    this.usesModel =
      !this.returns.isBody || this.needs.has('model') || around.modelMethods.length > 0 || !!around.session;
    around.flash.used ||= this.needs.has('flash') || around.exceptionHandlers.some(({ usesFlash }) => usesFlash);
  }

  get answersWithProblems(): boolean {
    return this.returns.isBody;
  }

  handle(call: HandlerCall): MaybePromise<Outcome> {
    const { mismatch, request } = call;
    if (mismatch && isAutomaticOptions(mismatch, request)) return applyHeaders(call.response, optionsHeaders(mismatch));
    if (mismatch) throw errorFor(mismatch, request);
    if (this.roles.length === 0) return this.run(call);
    return admitsRoles(this.roles, call).then((admitted) => (admitted ? this.run(call) : null));
  }

  binderFor(call: HandlerCall, name: string, target: unknown): DataBinder | null {
    const { binderMethods } = this.around;
    return binderMethods.length === 0 ? null : initBinder(binderMethods, call, name, target);
  }

  private run(call: HandlerCall): MaybePromise<Outcome> {
    const value = this.usesModel ? this.invokeWithModel(call) : this.invoker.invoke(call);
    return isThenable(value)
      ? Promise.resolve(value).then((settled) => this.answer(call, settled))
      : this.answer(call, value);
  }

  recover(call: HandlerCall, error: unknown): MaybePromise<Outcome> {
    const candidates = call.mismatch ? this.around.globalExceptionHandlers : this.around.exceptionHandlers;
    return handleError(call, error, candidates, this.returns.isBody, this.logger);
  }

  private invokeWithModel(call: HandlerCall): MaybePromise<unknown> {
    const { flash, session, modelMethods } = this.around;
    if (flash.used) call.model.addAllAttributes(new Map(takeFlash(call.request)));
    session?.restore(call);
    return andThen(runModelMethods(call, modelMethods), () => this.invoker.invoke(call));
  }

  private answer(call: HandlerCall, value: unknown): MaybePromise<Outcome> {
    const view = this.returns.viewFor(call, value);
    this.around.session?.save(call, view?.getModel() ?? call.model.asMap());
    return view ?? this.returns.write(call, value);
  }
}
