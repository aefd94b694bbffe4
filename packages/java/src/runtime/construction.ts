import type { MaybePromise } from 'servletry/internal/support';

// A constructor of JavaScript cannot wait, and one of Java may open a connection.

const unfinished = new WeakMap<object, Promise<void>>();

/** Starts the part of a constructor that waits, after that of the superclass. */
export function constructing(instance: object, work: () => Promise<void>): void {
  const done = unfinished.get(instance)?.then(work) ?? work();
  // Whoever awaits `constructed` gets the error.
  done.catch(() => {});
  unfinished.set(instance, done);
}

/** The object, once its constructors have ended. */
export function constructed<T extends object>(instance: T): MaybePromise<T> {
  return unfinished.get(instance)?.then(() => instance) ?? instance;
}
