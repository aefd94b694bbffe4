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
