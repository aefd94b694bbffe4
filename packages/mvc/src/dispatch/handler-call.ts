import type { Class, HttpServletRequest, HttpServletResponse, HttpSession } from 'servletry';
import type { HandlerInfo } from 'servletry/internal';
import { isHead } from 'servletry/internal/http';
import type { MaybePromise } from 'servletry/internal/support';
import type { DataBinder } from '../binding/data-binder';
import type { BindErrors } from '../binding/errors';
import type { Route } from '../routing/route';
import type { Mismatch } from '../routing/route-table';
import type { ModelAndView } from '../view/model-and-view';
import { ModelAttributes, type CompletionFlag, type RedirectModel } from '../view/model-map';
import { HandlerMethod } from './handler';

/** What writing a response needs to know of its request. */
export interface Handling {
  readonly request: HttpServletRequest;
  readonly response: HttpServletResponse;
  /** The path that was matched. */
  readonly path: string;
  readonly redirectAttributes: RedirectModel | null;
  /** A HEAD whose handler answers as it would for GET, so that no body means a length of zero. */
  readonly isPlainHead?: boolean;
  getPathVariables(): Map<string, string>;
}

const NO_NAMES: readonly string[] = [];

/** One request on its way through one handler method. */
export class HandlerCall extends HandlerMethod implements Handling {
  /** What an exception handler has caught. */
  error: unknown = null;
  /** A conditional request has been answered, so no view or status must follow. */
  settled = false;
  bindingResult: BindErrors | null = null;
  redirectAttributes: RedirectModel | null = null;
  sessionStatus: CompletionFlag | null = null;
  /** The model attributes that must come from the session. */
  sessionNames = NO_NAMES;
  /** The session that gave the model these attributes. */
  restored: { readonly session: HttpSession; readonly attributes: ReadonlyMap<string, unknown> } | null = null;
  /** What the `@InitBinder` method that is running sets up. */
  binder: DataBinder | null = null;
  /** For a sub-resource of JAX-RS: the object that its locator gave. */
  resource: object | null = null;
  /** For a sub-resource: the path variables of its locators. */
  outerVariables: ReadonlyMap<string, string> | null = null;
  private attributes: ModelAttributes | null = null;

  constructor(
    /** A JAX-RS filter may put a wrapper in its place. */
    public request: HttpServletRequest,
    readonly response: HttpServletResponse,
    readonly path: string,
    /** With a mismatch, the route that came nearest. */
    readonly route: DeployedRoute,
    private readonly variables: readonly string[],
    readonly mismatch: Mismatch | null,
  ) {
    super();
  }

  get model(): ModelAttributes {
    return (this.attributes ??= new ModelAttributes());
  }

  get isPlainHead(): boolean {
    const { methods, endpoint } = this.route;
    if (!isHead(this.request.getMethod()) || methods.includes('HEAD')) return false;
    return !endpoint.needs.has('response') && !this.request.isAsyncStarted();
  }

  /** `null` if no `@InitBinder` applies to an object of this name. */
  binderFor(name: string, target: unknown): DataBinder | null {
    return this.route.endpoint.binderFor?.(this, name, target) ?? null;
  }

  /** An exception handler starts afresh. */
  forgetModel(): void {
    this.attributes = this.redirectAttributes = null;
    this.settled = false;
  }

  pathVariable(name: string): string | null {
    return this.variables[this.route.pattern.variables.indexOf(name)] ?? this.outerVariables?.get(name) ?? null;
  }

  getPathVariables(): Map<string, string> {
    const own = this.variables.map((value, index) => [this.route.pattern.variables[index]!, value] as const);
    return new Map([...(this.outerVariables ?? []), ...own]);
  }

  getBean(): object {
    return this.route.endpoint.instance;
  }

  getBeanType(): Class {
    return this.route.type;
  }

  getMethodName(): string | symbol {
    return this.route.key;
  }

  getPattern(): string {
    return this.route.pattern.text;
  }
}

/** What a method's parameters ask of the request's handling. */
export type Need = 'uploads' | 'body' | 'response' | 'model' | 'flash';

/** A view that is still to be rendered, or nothing if the response is written. */
export type Outcome = ModelAndView | null | void;

/** A handler method, ready to run. */
export interface Endpoint {
  readonly instance: object;
  readonly needs: ReadonlySet<Need>;
  /** Its built-in errors are problems, and not error pages. */
  readonly answersWithProblems: boolean;
  binderFor?(call: HandlerCall, name: string, target: unknown): DataBinder | null;
  /** Runs the method. For a call with a mismatch, it answers OPTIONS or throws. */
  handle(call: HandlerCall): MaybePromise<Outcome>;
  /** Answers an error, or throws it on to the container. */
  recover(call: HandlerCall, error: unknown): MaybePromise<Outcome>;
}

export interface DeployedRoute extends Route {
  readonly endpoint: Endpoint;
  /** Its guard and its upload settings. */
  readonly info: HandlerInfo;
}
