import { inspect } from 'node:util';
import {
  DeploymentError,
  type DeploymentProblem,
  type DispatcherType,
  type FilterConfig,
  type HttpServletRequest,
  type HttpServletResponse,
} from 'servletry';
import { isRecord } from 'servletry/internal/support';
import { OncePerRequestFilter } from './once-per-request-filter';
import type { Rule, Rules } from './rules';

/** A filter that takes options from its constructor and from init parameters, which win. */
export abstract class StockFilter<Options extends object> extends OncePerRequestFilter {
  #settings: Options;

  protected constructor(options: Options, rules: Rules<Options>) {
    super();
    this.#settings = options;
    // A subclass need not call super.init, and its options must be checked all the same.
    const { init } = this;
    this.init = (config?: FilterConfig): void | Promise<void> => {
      if (config) void super.init(config);
      const readsOwnParameters = init !== OncePerRequestFilter.prototype.init;
      this.#settings = this.#resolve(options, rules, readsOwnParameters) as Options;
      this.applySettings();
      return init.call(this, config);
    };
  }

  /** The options that were given, checked. */
  protected get settings(): Readonly<Options> {
    return this.#settings;
  }

  /** @internal Runs at start, once each option has passed its own check. */
  protected applySettings(): void {}

  /** @internal Fails the start. `complaint` completes "The option x of the filter y …". */
  protected refuseOption(name: keyof Options & string, complaint: string, remedy: string): never {
    throw new DeploymentError([{ code: 'INVALID_OPTION', message: this.#about('option', name, complaint), remedy }]);
  }

  #about(kind: string, name: string, complaint: string): string {
    return `The ${kind} "${name}" of the filter ${this.getFilterName()} ${complaint}.`;
  }

  #resolve(options: unknown, rules: Record<string, Rule>, readsOwnParameters: boolean): object {
    if (!isRecord(options)) {
      const message = `The options of the filter ${this.getFilterName()} are ${inspect(options)}.`;
      throw new DeploymentError([{ code: 'INVALID_OPTION', message, remedy: 'Pass an object.' }]);
    }
    const names = Object.keys(rules);
    const settings: Record<string, unknown> = {};
    const problems: DeploymentProblem[] = [];
    const take = (kind: string, spelled: string, name: string, value: unknown): void => {
      const { accepts, expected } = rules[name]!;
      if (accepts(value)) return void (settings[name] = value);
      const message = this.#about(kind, spelled, `is ${inspect(value, { breakLength: Infinity })}`);
      problems.push({ code: 'INVALID_OPTION', message, remedy: `Give it ${expected}.` });
    };
    const refuseUnknown = (kind: string, name: string, hint = ''): void => {
      const remedy = `Use one of: ${names.join(', ')}.${hint}`;
      problems.push({ code: 'UNKNOWN_OPTION', message: this.#about(kind, name, 'is unknown'), remedy });
    };

    for (const [name, value] of Object.entries(options)) {
      if (value === undefined) continue;
      if (names.includes(name)) take('option', name, name, value);
      else refuseUnknown('option', name);
    }
    for (const spelled of this.getInitParameterNames()) {
      const name = names.find((candidate) => candidate === spelled || rules[candidate]!.alias === spelled);
      if (name) take('init parameter', spelled, name, rules[name]!.parse(this.getInitParameter(spelled) ?? ''));
      else if (!readsOwnParameters) {
        refuseUnknown('init parameter', spelled, ' A subclass that overrides init may have more.');
      }
    }
    if (problems.length > 0) throw new DeploymentError(problems);
    return settings;
  }
}

/**
 * A filter for every response. The container shows login and error pages to requests that never had a `REQUEST`
 * dispatch, so it runs in whichever dispatch comes first.
 */
export abstract class FirstDispatchFilter<Options extends object> extends StockFilter<Options> {
  override get defaultDispatcherTypes(): readonly DispatcherType[] {
    return ['REQUEST', 'FORWARD', 'ERROR'];
  }

  protected override shouldNotFilterErrorDispatch(): boolean {
    return false;
  }

  /** The container has refused the request before its filters. */
  onBypass(request: HttpServletRequest, response: HttpServletResponse): void {
    if (!this.shouldNotFilter(request) && this.isFirstDispatch(request)) this.attach(request, response);
  }

  /** @internal Does the filter's work for one response, whoever writes it. */
  protected attach(_request: HttpServletRequest, _response: HttpServletResponse): void {}

  /** @internal True the first time that it is asked about a request. */
  protected isFirstDispatch(request: HttpServletRequest): boolean {
    const marker = `${this.getFilterName()}.SEEN`;
    if (request.getAttribute(marker) !== null) return false;
    request.setAttribute(marker, true);
    return true;
  }
}
