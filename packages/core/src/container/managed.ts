import { storeConfig } from '../api/configured';
import type { ServletContext } from '../api/context';
import type { DispatcherType } from '../api/dispatcher';
import type { Filter, FilterConfig } from '../api/filter';
import type { HttpServletRequest } from '../api/request';
import type { HttpServletResponse } from '../api/response';
import type { Servlet, ServletConfig } from '../api/servlet';
import { labelOf, type FilterInfo, type NamedComponentInfo, type ServletInfo } from '../deployment/deployment';
import { checkMethod } from '../deployment/validate';
import { UnavailableException } from '../errors/exceptions';
import { notify } from '../listeners/notify';
import { Problems } from '../support/problems';
import { isThenable, type MaybePromise } from '../support/promises';
import { DONE } from './calls';
import type { Lifecycle } from './lifecycle';

/** Tomcat's choice, for a servlet that does not say how long it will be unavailable. */
const DEFAULT_UNAVAILABLE_SECONDS = 60;

/** Exceptions that have taken one servlet out of service, and must not take its callers out too. */
const accountedFor = new WeakSet<UnavailableException>();

/** A servlet or filter that is alive. */
abstract class Managed<T extends Servlet | Filter, Info extends NamedComponentInfo<T>> {
  readonly label: string;
  instance: T | null = null;

  constructor(
    readonly info: Info,
    private readonly context: ServletContext,
    private readonly lifecycle: Lifecycle,
  ) {
    this.label = labelOf(info);
  }

  /** An object whose `init` fails is never destroyed. */
  protected async initialise(method: 'service' | 'doFilter'): Promise<void> {
    const { name, initParams } = this.info;
    const config: ServletConfig & FilterConfig = {
      getServletName: () => name,
      getFilterName: () => name,
      getServletContext: () => this.context,
      getInitParameter: (key) => initParams.get(key) ?? null,
      getInitParameterNames: () => [...initParams.keys()],
    };
    const instance = await this.lifecycle.instantiate(this.info);
    try {
      const problems = new Problems();
      checkMethod({ ...this.info, instance }, method, problems);
      problems.throwIfAny();
      storeConfig(instance, config);
      await instance.init?.(config);
    } catch (error) {
      await this.lifecycle.release(instance);
      throw error;
    }
    this.instance = instance;
    this.lifecycle.onStop(() => this.destroy());
  }

  protected async destroy(): Promise<void> {
    const { instance } = this;
    if (!instance) return;
    this.instance = null;
    await notify(this.context.getLogger(), instance, 'destroy');
    await this.lifecycle.release(instance);
  }
}

export class ManagedFilter extends Managed<Filter, FilterInfo> {
  get defaultDispatcherTypes(): readonly DispatcherType[] | undefined {
    return this.instance?.defaultDispatcherTypes;
  }

  start(): Promise<void> {
    return this.initialise('doFilter');
  }
}

export class ManagedServlet extends Managed<Servlet, ServletInfo> {
  private starting: Promise<void> | null = null;
  private outage: { message: string; until: number } | null = null;
  private inService = 0;

  /** Starts the servlet if it has not started. Requests that race for it share one `init`. */
  ready(): MaybePromise {
    if (this.outage) this.requireAvailable(this.outage);
    if (this.instance) return;
    return (this.starting ??= this.initialise('service').then(
      () => {},
      (error: unknown) => {
        this.starting = null;
        throw this.noteFailure(error);
      },
    ));
  }

  service(request: HttpServletRequest, response: HttpServletResponse): MaybePromise {
    if (this.outage) this.requireAvailable(this.outage);
    if (!this.instance) throw new UnavailableException('The application has stopped', 0);
    this.inService++;
    let result: MaybePromise;
    try {
      result = this.instance.service(request, response);
    } catch (error) {
      return this.leaveWith(error);
    }
    if (result === DONE || !isThenable(result)) return this.leave();
    return Promise.prototype.then.call(
      Promise.resolve(result),
      () => this.leave(),
      (error: unknown) => this.leaveWith(error),
    ) as Promise<void>;
  }

  private leave(): void {
    // Section 2.3.4: a servlet is destroyed only once its running requests have ended.
    if (--this.inService === 0 && this.outage?.until === Infinity) void this.destroy();
  }

  private leaveWith(error: unknown): never {
    this.noteFailure(error);
    this.leave();
    throw error;
  }

  private noteFailure(error: unknown): unknown {
    if (!(error instanceof UnavailableException) || accountedFor.has(error)) return error;
    accountedFor.add(error);
    const until = error.isPermanent() ? Infinity : Date.now() + unavailableSeconds(error) * 1000;
    if (this.outage?.until !== Infinity) this.outage = { message: error.message, until };
    return error;
  }

  private requireAvailable({ message, until }: { message: string; until: number }): void {
    const seconds = Math.ceil((until - Date.now()) / 1000);
    if (seconds <= 0) return void (this.outage = null);
    const error = new UnavailableException(message, until === Infinity ? undefined : seconds);
    accountedFor.add(error);
    throw error;
  }
}

export function unavailableSeconds(error: UnavailableException): number {
  const seconds = error.getUnavailableSeconds();
  return seconds > 0 ? Math.ceil(seconds) : DEFAULT_UNAVAILABLE_SECONDS;
}
