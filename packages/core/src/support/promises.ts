/** The result of code that stays synchronous when it can. */
export type MaybePromise<T = void> = T | Promise<T>;

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return value != null && typeof (value as PromiseLike<unknown>).then === 'function';
}

/** Runs `next` at once if `value` is ready, and otherwise when it is. */
export function andThen<T, R>(value: MaybePromise<T>, next: (value: T) => MaybePromise<R>): MaybePromise<R> {
  return isThenable(value) ? Promise.resolve(value).then(next) : next(value);
}
