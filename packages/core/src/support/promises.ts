/** The result of code that stays synchronous when it can. */
export type MaybePromise<T = void> = T | Promise<T>;

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return value != null && typeof (value as PromiseLike<unknown>).then === 'function';
}

/** Runs `next` at once if `value` is ready, and otherwise when it is. */
export function andThen<T, R>(value: MaybePromise<T>, next: (value: T) => MaybePromise<R>): MaybePromise<R> {
  return isThenable(value) ? Promise.resolve(value).then(next) : next(value);
}

/** A promise that knows whether anybody has waited for it. */
export class WatchedPromise<T> extends Promise<T> {
  awaited = false;

  static {
    // `await` and `then` both read `constructor`. Answering Promise keeps `await` on its fast path.
    void Object.defineProperty(this.prototype, 'constructor', {
      get(this: WatchedPromise<unknown>): PromiseConstructor {
        this.awaited = true;
        return Promise;
      },
    });
  }

  /** Keeps its rejection from counting as unhandled, without that counting as waiting for it. */
  muteRejection(): void {
    const { awaited } = this;
    void Promise.prototype.then.call(this, undefined, () => {});
    this.awaited = awaited;
  }
}

/** Keeps a promise that its caller drops from ending the process as an unhandled rejection. */
export function guarded<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => {});
  return promise;
}

/** `try` and `catch` for code that may or may not be asynchronous. */
export function attempt<T>(run: () => MaybePromise<T>, recover: (error: unknown) => MaybePromise<T>): MaybePromise<T> {
  let result: MaybePromise<T>;
  try {
    result = run();
  } catch (error) {
    return recover(error);
  }
  return isThenable(result) ? Promise.resolve(result).catch(recover) : result;
}

/** Runs `step` for one item after another, waiting only where it must. It stops, with false, when a step gives false. */
export function inTurn<T>(
  items: readonly T[],
  step: (item: T, index: number) => unknown,
  from = 0,
): MaybePromise<boolean> {
  for (let index = from; index < items.length; index++) {
    const result = step(items[index]!, index);
    if (result === false) return false;
    if (isThenable(result)) {
      return Promise.resolve(result).then((settled) => settled !== false && inTurn(items, step, index + 1));
    }
  }
  return true;
}
