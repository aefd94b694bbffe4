import { setTimeout as sleep } from 'node:timers/promises';

/** Far beyond what any step needs on a busy machine, so that only a hang reaches it. */
export const PATIENCE_MS = 60_000;

export class Hang extends Error {
  constructor(what: string) {
    super(`Waited ${PATIENCE_MS / 1000} s for ${what}`);
  }
}

export function within<T>(what: string, work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Hang(what)), PATIENCE_MS);
    work.finally(() => clearTimeout(timer)).then(resolve, reject);
  });
}

/** Resolves to false if the condition does not come to hold. */
export async function eventually(holds: () => boolean | Promise<boolean>, intervalMs = 20): Promise<boolean> {
  const end = performance.now() + PATIENCE_MS;
  while (!(await holds())) {
    if (performance.now() > end) return false;
    await sleep(intervalMs);
  }
  return true;
}

export async function until(what: string, holds: () => boolean | Promise<boolean>): Promise<void> {
  if (!(await eventually(holds))) throw new Hang(what);
}
