// For lambdas that wait. Java runs one call after the other, and so do these.

export async function mapInTurn<T, R>(items: Iterable<T>, work: (item: T) => Promise<R>): Promise<R[]> {
  const results: R[] = [];
  for (const item of [...items]) results.push(await work(item));
  return results;
}

export async function filterInTurn<T>(items: Iterable<T>, test: (item: T) => Promise<boolean>): Promise<T[]> {
  const all = [...items];
  const verdicts = await mapInTurn(all, test);
  return all.filter((_, index) => verdicts[index]);
}

/** Whether the test gives `verdict` for some item. It stops at the first. */
export async function someInTurn<T>(
  items: Iterable<T>,
  test: (item: T) => Promise<boolean>,
  verdict = true,
): Promise<boolean> {
  for (const item of [...items]) if ((await test(item)) === verdict) return true;
  return false;
}

/** `Optional.map` and `ifPresent`. An `Optional` is its value, or `null`. */
export function ifPresent<T, R>(value: T | null | undefined, work: (value: T) => R): R | null {
  return value == null ? null : (work(value) ?? null);
}
