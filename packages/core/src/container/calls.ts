import { isThenable, WatchedPromise, type MaybePromise } from '../support/promises';

/** What a call returns when all that it ran was synchronous. */
export const DONE: Promise<void> = Promise.resolve();

const CONTAINER = 'the container';
const nativeThen = Promise.prototype.then;

/** An error that was thrown. It is boxed because anything can be, `undefined` too. */
export interface Failure {
  readonly error: unknown;
}

/** What the calls of one request report to. */
export interface CallObserver {
  notAwaited(caller: string, call: string): void;
  /** A call failed that nobody awaited, after the code that made it had returned. */
  failedLate(error: unknown): void;
}

/** The request's own work, within which all calls are made. */
export interface OutermostCall {
  begin(): unknown;
  conclude(failure: Failure | null): void;
}

/** Work that has not ended yet. */
interface Pending {
  readonly id: number;
  readonly caller: string;
  /** Where the calls made within it begin in the request's list; `null` if it makes none of its own. */
  readonly first: number | null;
  end(value: unknown, failure: Failure | null): void;
}

/** The promise of a `doFilter`, `forward` or `include`, which knows whether anybody has awaited it. */
class Call extends WatchedPromise<void> implements Pending {
  private readonly resolve: (value: never) => void;
  private readonly reject: (error: unknown) => void;

  constructor(
    private readonly calls: Calls,
    readonly name: string,
    readonly id: number,
    readonly caller: string,
    readonly first: number | null,
  ) {
    let resolve!: Call['resolve'];
    let reject!: Call['reject'];
    super((onValue, onError) => {
      resolve = onValue;
      reject = onError;
    });
    this.resolve = resolve;
    this.reject = reject;
  }

  static {
    // Remove this class's `constructor`, which would hide the inherited getter that detects an `await`.
    Reflect.deleteProperty(this.prototype, 'constructor');
  }

  /** Tracks the derived promise too, since `chain.doFilter(…).then(…)` may be neither returned nor awaited. */
  override then<A = void, B = never>(
    onFulfilled?: ((value: void) => A | PromiseLike<A>) | null,
    onRejected?: ((reason: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    const derived = nativeThen.call(this, onFulfilled, onRejected) as Promise<A | B>;
    return isResolver(onRejected) ? derived : this.calls.track(this.name, derived);
  }

  override finally(onFinally?: (() => void) | null): Promise<void> {
    return this.calls.track(this.name, nativeThen.call(this).finally(onFinally) as Promise<void>);
  }

  end(value: unknown, failure: Failure | null): void {
    if (!failure) return this.resolve(value as never);
    this.muteRejection();
    if (!this.awaited) this.calls.reportIfLost(this, failure);
    this.reject(failure.error);
  }
}

/** Detects the native callback that V8 passes when another promise, or `Promise.race`, adopts this one. */
function isResolver(handler: unknown): boolean {
  return typeof handler === 'function' && handler.name === '' && String(handler).endsWith('{ [native code] }');
}

/**
 * Runs the nested calls of one request. A call ends when its own code has, and also each call made within it that
 * nobody awaited. So a missing `await` cannot end a response early, or lose an error.
 */
export class Calls {
  /** The filter or servlet whose code is running. */
  component = CONTAINER;
  private made: Call[] | null = null;
  private nextId = 0;
  private running = 0;

  constructor(private readonly observer: CallObserver) {}

  /** Some filter or servlet has run. */
  get reachedComponent(): boolean {
    return this.component !== CONTAINER;
  }

  /** @param name How a warning about a missing `await` names the call. Empty gives no warning. */
  run(name: string, work: () => unknown): Promise<void> {
    const id = this.nextId++;
    const caller = this.component;
    const first = this.made?.length ?? 0;
    let result: unknown;
    try {
      result = work();
    } catch (error) {
      result = Promise.reject(error);
    }
    if (result !== DONE && isThenable(result)) return this.follow(name, id, caller, first, Promise.resolve(result));
    if (this.stray(id, first)) return this.follow(name, id, caller, first, DONE);
    this.returnTo(caller);
    return DONE;
  }

  /** As `run`, but nobody could await this call, so it needs no promise of its own. */
  runOutermost(call: OutermostCall): void {
    const id = this.nextId++;
    let result: unknown;
    try {
      result = call.begin();
    } catch (error) {
      result = Promise.reject(error);
    }
    const work = isThenable(result) ? Promise.resolve(result) : DONE;
    if (work === DONE && !this.stray(id, 0)) return call.conclude(null);
    this.wait({ id, caller: CONTAINER, first: 0, end: (_value, failure) => call.conclude(failure) }, work);
  }

  /** Follows work that is already under way. */
  track<T>(name: string, work: Promise<T>): Promise<T> {
    return this.follow(name, this.nextId++, this.component, null, work) as Promise<unknown> as Promise<T>;
  }

  /** Reports the error of a call that nobody awaits, once all other calls have ended. Otherwise it would be lost. */
  reportIfLost(call: Call, failure: Failure): void {
    if (this.running === 0) setImmediate(() => call.awaited || this.observer.failedLate(failure.error));
  }

  /** Runs `after` once a call has ended, and at once if it already has. */
  static always(call: Promise<void>, after: (failure: Failure | null) => MaybePromise): MaybePromise {
    if (call === DONE) return after(null);
    return nativeThen.call(
      call,
      () => after(null),
      (error: unknown) => after({ error }),
    ) as Promise<void>;
  }

  /** Restores the caller as the running component. The last one stays, so that a late timer is blamed on it. */
  private returnTo(caller: string): void {
    if (caller !== CONTAINER) this.component = caller;
  }

  private follow(name: string, id: number, caller: string, first: number | null, work: Promise<unknown>): Call {
    const call = new Call(this, name, id, caller, first);
    (this.made ??= []).push(call);
    this.wait(call, work);
    return call;
  }

  private wait(pending: Pending, work: Promise<unknown>): void {
    this.running++;
    void nativeThen.call(
      work,
      (value) => this.settle(pending, value, null),
      (error: unknown) => this.settle(pending, undefined, { error }),
    );
  }

  private settle(pending: Pending, value: unknown, failure: Failure | null): void {
    const stray = pending.first === null ? undefined : this.stray(pending.id, pending.first);
    if (stray) return this.settleAfter(stray, pending, value, failure);
    this.running--;
    this.returnTo(pending.caller);
    pending.end(value, failure);
  }

  private settleAfter(stray: Call, pending: Pending, value: unknown, failure: Failure | null): void {
    if (stray.name !== '') this.observer.notAwaited(stray.caller, stray.name);
    void Calls.always(stray, (strayFailure) => this.settle(pending, value, failure ?? strayFailure));
  }

  /** Finds an unawaited call made after call `id` began. Waiting only for later calls rules out a deadlock. */
  private stray(id: number, first: number): Call | undefined {
    const { made } = this;
    for (let index = first; made && index < made.length; index++) {
      const call = made[index]!;
      if (call.id > id && !call.awaited) return call;
    }
    return undefined;
  }
}
