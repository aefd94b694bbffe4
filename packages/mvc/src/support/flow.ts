import { isThenable, type MaybePromise } from 'servletry/internal/support';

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
