const MAX_ENTRIES = 200;
const MAX_KEY_LENGTH = 300;

/** Remembers results by header value. Clients choose the keys, so both their number and their length are bounded. */
export function memoize<T>(compute: (key: string) => T): (key: string) => T {
  const cache = new Map<string, T>();
  return (key) => {
    let value = cache.get(key);
    if (value !== undefined) return value;
    value = compute(key);
    if (cache.size >= MAX_ENTRIES) cache.clear();
    if (key.length <= MAX_KEY_LENGTH) cache.set(key, value);
    return value;
  };
}

/**
 * Loads a module when it is first used, so that a feature costs no start-up time in an application that lacks it.
 * Write the `require` out in `load`, where a bundler can follow it.
 */
export function lazy<T extends object>(load: () => T): () => T {
  let loaded: T | undefined;
  return () => (loaded ??= load());
}
