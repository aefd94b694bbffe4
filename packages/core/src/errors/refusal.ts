import { LimitExceededException } from './exceptions';

/** The answer to an error that is the request's doing, or a passing outage, and no fault of the application. */
export interface Refusal {
  readonly status: number;
  /** Safe to show to the client. */
  readonly message: string;
}

const MAX_CAUSES = 20;
const statuses = new WeakMap<object, number>();

/** Marks an error so that, left uncaught, it gives `status` and shows its message. */
export function refuseWith<E extends Error>(status: number, error: E): E {
  statuses.set(error, status);
  return error;
}

/** The refusal behind an error or one of its causes. */
export function refusalOf(error: unknown): Refusal | null {
  for (const cause of causesOf(error)) {
    const status = cause instanceof LimitExceededException ? cause.status : statuses.get(cause);
    if (status !== undefined) return { status, message: cause.message };
  }
  return null;
}

/** The error and its causes, outermost first. */
export function causesOf(error: unknown): Error[] {
  const causes: Error[] = [];
  while (typeof error === 'object' && error !== null && causes.length < MAX_CAUSES) {
    causes.push(error as Error);
    error = (error as Error).cause;
  }
  return causes;
}
