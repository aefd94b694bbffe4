const STEPS = 4;

export class RedisTimeoutError extends Error {
  override name = 'RedisTimeoutError';
}

/**
 * Rejects if `work` takes too long. The time is counted in steps, so that an event loop that was blocked for all of it
 * is not taken for a slow Redis.
 */
export function withTimeout<T>(timeoutMs: number, work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    let steps = 0;
    const timer = setInterval(
      () => {
        if (++steps < STEPS) return;
        clearInterval(timer);
        reject(new RedisTimeoutError(`Redis did not answer within ${timeoutMs} ms`));
      },
      Math.ceil(timeoutMs / STEPS),
    );
    void work.then(resolve, reject).then(() => clearInterval(timer));
  });
}
