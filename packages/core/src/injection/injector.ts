import type { ServletContext } from '../api/context';
import type { Logger } from '../api/logger';
import type { Class } from '../api/types';
import type { Deployment } from '../deployment/deployment';
import { DeploymentError } from '../errors/deployment-error';
import { IllegalStateException } from '../errors/exceptions';
import { describeValue, messageOf } from '../support/describe';
import { Problems } from '../support/problems';
import { Bindings, reportCycle, type TokenBinding } from './bindings';
import { constructorDependencies } from './constructor-parameters';
import { planMembers, type LifecycleMethod, type MemberPlan } from './members';
import type { InjectionToken } from './providers';
import type { Dependency } from './tokens';

/** Makes one application's services, injects them, and runs `@PostConstruct` and `@PreDestroy`. */
export class Injector {
  private bindings: Bindings | undefined;
  private readonly values = new Map<TokenBinding, unknown>();
  private readonly injected = new WeakSet<object>();
  private readonly preparations = new WeakMap<object, Promise<void>>();
  /** In the order in which the objects became ready. */
  private readonly awaitingRelease = new Map<object, LifecycleMethod[]>();

  constructor(
    private readonly deployment: Deployment,
    private readonly context: ServletContext,
    private readonly logger: Logger,
  ) {}

  /** Makes all services and providers, each after what it depends on. */
  async start(): Promise<void> {
    this.bindings = strictly((problems) => new Bindings(this.deployment, problems));
    for (const binding of this.bindings.all()) await this.make(binding, []);
  }

  /** Constructs and injects. `prepare` is still to come. */
  create<T extends object>(type: Class<T>): T {
    const parameters = strictly((problems) => constructorDependencies(type, problems));
    const args = parameters.map((dependency) => (dependency ? this.valueFor(dependency, type) : undefined));
    const instance = new type(...(args as never[]));
    this.inject(instance);
    return instance;
  }

  /** What is provided under exactly this token, or `undefined`. */
  find(token: InjectionToken): unknown {
    const binding = this.bindings?.exactly(token);
    return binding && this.values.get(binding);
  }

  /** What the `@Bean` methods have made, each with the method's name. */
  beans(): { label: string; bean: unknown }[] {
    return [...this.values].flatMap(([binding, bean]) =>
      binding.kind === 'factory' && binding.destroy ? { label: binding.label, bean } : [],
    );
  }

  /** Injects, if that is still to do, and runs `@PostConstruct`. A second call shares the outcome of the first. */
  prepare(instance: object): Promise<void> {
    if (!this.preparations.has(instance)) this.preparations.set(instance, this.postConstruct(instance));
    return this.preparations.get(instance)!;
  }

  /** Runs `@PreDestroy`, once, if the object was prepared. Failures are logged. */
  async release(instance: object): Promise<void> {
    const methods = this.awaitingRelease.get(instance) ?? [];
    this.awaitingRelease.delete(instance);
    for (const method of methods) {
      try {
        await method.call(instance);
      } catch (err) {
        this.logger.error({ err }, `@PreDestroy ${method.label} failed`);
      }
    }
  }

  /** Releases all that remain, last first. */
  async stop(): Promise<void> {
    for (const instance of [...this.awaitingRelease.keys()].reverse()) await this.release(instance);
  }

  private async postConstruct(instance: object): Promise<void> {
    this.inject(instance);
    const { postConstruct, preDestroy } = this.planFor(typeOf(instance));
    for (const method of postConstruct) await method.call(instance);
    if (preDestroy.length > 0) this.awaitingRelease.set(instance, preDestroy);
  }

  private inject(instance: object): void {
    if (this.injected.has(instance)) return;
    const type = typeOf(instance);
    for (const point of this.planFor(type).points) {
      const value = this.valueFor(point, type);
      // An env-entry without a value leaves the field's own default, as in Java.
      if (value !== undefined) point.assign(instance, value);
    }
    this.injected.add(instance);
  }

  private planFor(type: Class): MemberPlan {
    return strictly((problems) => planMembers(type, this.deployment.providers, problems));
  }

  private bindingFor(dependency: Dependency, path: readonly string[]): TokenBinding {
    const { bindings } = this;
    if (!bindings) throw new IllegalStateException(`${dependency.site} cannot be injected before start-up`);
    return strictly((problems) => bindings.find(dependency, path, problems))!;
  }

  private valueFor(dependency: Dependency, type: Class): unknown {
    const binding = this.bindingFor(dependency, [describeValue(type)]);
    if (binding.kind === 'value' || binding.kind === 'list' || this.values.has(binding)) return this.valueOf(binding);
    throw new IllegalStateException(`${dependency.site} needs ${binding.label}, which has not started yet`);
  }

  private valueOf(binding: TokenBinding): unknown {
    if (binding.kind === 'list') return binding.items.map((item) => this.valueOf(item));
    return binding.kind === 'value' ? binding.value : this.values.get(binding);
  }

  /** @param dependents The bindings that wait for this one, outermost first. */
  private async make(binding: TokenBinding, dependents: readonly TokenBinding[]): Promise<void> {
    if (this.values.has(binding)) return;
    if (dependents.includes(binding)) strictly((problems) => reportCycle(binding, dependents, problems));
    const path = [...dependents, binding];
    try {
      if (binding.kind === 'context') this.values.set(binding, this.context);
      else if (binding.kind === 'value') this.values.set(binding, binding.value);
      else if (binding.kind === 'list') for (const item of binding.items) await this.make(item, dependents);
      else if (binding.kind === 'class') await this.makeInstance(binding, path);
      else await this.runFactory(binding, path);
    } catch (cause) {
      if (cause instanceof DeploymentError) throw cause;
      const subject = binding.kind === 'factory' ? 'The factory of' : 'The service';
      const message = `${subject} ${binding.label} failed to start: ${messageOf(cause)}`;
      const remedy = 'Mend the cause, which this error carries with its stack.';
      throw new DeploymentError([{ code: 'PROVIDER_FAILED', message, remedy }], { cause });
    }
  }

  private async makeInstance(binding: TokenBinding & { kind: 'class' }, path: readonly TokenBinding[]): Promise<void> {
    const parameters = strictly((problems) => constructorDependencies(binding.type, problems));
    await this.makeAll([...parameters, ...this.planFor(binding.type).points], path);
    const instance = this.create(binding.type);
    await this.prepare(instance);
    this.values.set(binding, instance);
  }

  private async runFactory(binding: TokenBinding & { kind: 'factory' }, path: readonly TokenBinding[]): Promise<void> {
    const args = await this.makeAll(binding.needs, path);
    const { factory } = binding;
    const value = await factory(...(args as never[]));
    if (value === undefined) throw new IllegalStateException('it returned undefined. Return the value, or null.');
    // If the factory returns one of its arguments, that object is managed already.
    if (typeof value === 'object' && value !== null && !args.includes(value)) {
      await this.makeAll(this.planFor(typeOf(value)).points, path);
      await this.prepare(value);
      const { destroy, label } = binding;
      const methods = this.awaitingRelease.get(value) ?? [];
      if (destroy && methods.length === 0) this.awaitingRelease.set(value, [{ label, call: destroy }]);
    }
    this.values.set(binding, value);
  }

  private async makeAll(
    dependencies: readonly (Dependency | null)[],
    path: readonly TokenBinding[],
  ): Promise<unknown[]> {
    const labels = path.map(({ label }) => label);
    const bindings = dependencies.map((dependency) => dependency && this.bindingFor(dependency, labels));
    for (const binding of bindings) if (binding) await this.make(binding, path);
    return bindings.map((binding) => (binding ? this.valueOf(binding) : undefined));
  }
}

function typeOf(instance: object): Class {
  const type: unknown = (Object.getPrototypeOf(instance) as object | null)?.constructor;
  return (typeof type === 'function' ? type : Object) as Class;
}

/** Runs a check and throws its problems at once, for classes that start-up has not checked. */
function strictly<T>(work: (problems: Problems) => T): T {
  const problems = new Problems();
  const result = work(problems);
  problems.throwIfAny();
  return result;
}
