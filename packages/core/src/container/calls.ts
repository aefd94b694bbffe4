import { isThenable, type MaybePromise } from '../support/promises';

/** What a call returns when all that it ran was synchronous. */
export const DONE: Promise<void> = Promise.resolve();

const CONTAINER = 'the container';
const nativeThen = Promise.prototype.then;
const ignore = (): void => {};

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

/** The promise of a `doFilter`, `forward` or `include`, which knows whether anybody has awaited it. */
class Call extends Promise<void> {
  awaited = false;
  declare calls: Calls;
  declare id: number;
  declare name: string;
  declare caller: string;

  static {
    // `await` and `then` both read `constructor`. Answering Promise keeps `await` on its fast path.
    void Object.defineProperty(this.prototype, 'constructor', {
      get(this: Call): PromiseConstructor {
        this.awaited = true;
        return Promise;
      },
    });
  }

  /** `chain.doFilter(…).then(…)` that is not returned is a call that nobody awaits, too. */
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
}

/** The engine passes such a function when another promise, or `Promise.race`, takes this one over. */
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

  /** @param name As a warning should name the call; empty for no warning. */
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

  /** Follows work that is already under way. */
  track<T>(name: string, work: Promise<T>): Promise<T> {
    return this.follow(name, this.nextId++, this.component, null, work) as Promise<unknown> as Promise<T>;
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

  /** Code that runs after the outermost call has ended, from a timer, is put down to the last component. */
  private returnTo(caller: string): void {
    if (caller !== CONTAINER) this.component = caller;
  }

  private follow(name: string, id: number, caller: string, first: number | null, work: Promise<unknown>): Call {
    let resolve!: (value: unknown) => void;
    let reject!: (error: unknown) => void;
    const call = new Call((onValue, onError) => {
      resolve = onValue as typeof resolve;
      reject = onError;
    });
    call.calls = this;
    call.id = id;
    call.name = name;
    call.caller = caller;
    (this.made ??= []).push(call);
    this.running++;

    const settle = (value: unknown, failure: Failure | null): void => {
      const stray = first === null ? undefined : this.stray(id, first);
      if (stray) {
        if (stray.name !== '') this.observer.notAwaited(stray.caller, stray.name);
        void Calls.always(stray, (strayFailure) => settle(value, failure ?? strayFailure));
        return;
      }
      this.running--;
      this.returnTo(caller);
      if (!failure) return resolve(value);
      this.guard(call, failure);
      reject(failure.error);
    };
    void nativeThen.call(
      work,
      (value) => settle(value, null),
      (error: unknown) => settle(undefined, { error }),
    );
    return call;
  }

  /** A call made after call `id` began that nobody has awaited. Waiting only for later calls rules out a deadlock. */
  private stray(id: number, first: number): Call | undefined {
    const { made } = this;
    for (let index = first; made && index < made.length; index++) {
      const call = made[index]!;
      if (call.id > id && !call.awaited) return call;
    }
    return undefined;
  }

  private guard(call: Call, failure: Failure): void {
    const { awaited } = call;
    void nativeThen.call(call, undefined, ignore);
    call.awaited = awaited;
    if (awaited || this.running > 0) return;
    setImmediate(() => call.awaited || this.observer.failedLate(failure.error));
  }
}
