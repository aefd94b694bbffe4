import type { Class, HttpServletRequest, HttpServletResponse, HttpSession } from 'servletry';
import type { BindingResult } from '../binding/binding-result';
import type { Mismatch } from '../routing/route-table';
import { ModelMap, type Model, type RedirectAttributes, type SessionStatus } from '../view/model';
import { HandlerMethod } from './handler';
import type { DeployedRoute } from './vocabulary';

/** What writing a response needs to know of its request. */
export interface Exchange {
  readonly request: HttpServletRequest;
  readonly response: HttpServletResponse;
  /** The path that was matched. */
  readonly path: string;
  readonly redirectAttributes: RedirectAttributes | null;
  /** A HEAD whose handler answers as it would for GET, so that no body means a length of zero. */
  readonly isPlainHead?: boolean;
  getPathVariables(): Map<string, string>;
}

const NO_NAMES: readonly string[] = [];

/** One request on its way through one handler method. */
export class Call extends HandlerMethod implements Exchange {
  /** What an exception handler has caught. */
  error: unknown = null;
  /** A conditional request has been answered, so no view or status must follow. */
  settled = false;
  bindingResult: BindingResult | null = null;
  redirectAttributes: RedirectAttributes | null = null;
  sessionStatus: SessionStatus | null = null;
  /** The model attributes that must come from the session. */
  sessionNames = NO_NAMES;
  /** The session that gave the model these attributes. */
  restored: { readonly session: HttpSession; readonly attributes: ReadonlyMap<string, unknown> } | null = null;
  private attributes: Model | null = null;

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

  get model(): Model {
    return (this.attributes ??= new ModelMap());
  }

  get isPlainHead(): boolean {
    const { methods, endpoint } = this.route;
    if (this.request.getMethod() !== 'HEAD' || methods.includes('HEAD')) return false;
    return !endpoint.needs.has('response') && !this.request.isAsyncStarted();
  }

  /** An exception handler starts afresh. */
  forgetModel(): void {
    this.attributes = this.redirectAttributes = null;
    this.settled = false;
  }

  pathVariable(name: string): string | null {
    return this.variables[this.route.pattern.variables.indexOf(name)] ?? null;
  }

  getPathVariables(): Map<string, string> {
    return new Map(this.variables.map((value, index) => [this.route.pattern.variables[index]!, value]));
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
