import { LimitExceededException } from '../errors/exceptions';

/** Up to this total, nobody looks at the heap. */
const ALWAYS_GRANTED = 16 * 2 ** 20;
/** Shares of the heap's limit. That limit includes the young generation, and the collector needs room to work. */
const [CLAIMS_SHARE, USE_SHARE] = [0.125, 0.5];

// The heap belongs to the process, so this is the total of all its applications.
let claimed = 0;

/**
 * Accounts for the heap that one request needs for its body. That is within `limits.bodyBytes`, but parsing
 * can multiply its size by a hundred, and any number can arrive at once.
 */
export class HeapAccount {
  private own = 0;

  /** @throws LimitExceededException with 413 if it could never fit, and with 503 if it does not fit now */
  claim(bytes: number): void {
    if (claimed + bytes > ALWAYS_GRANTED) requireRoom(bytes, claimed > this.own);
    claimed += bytes;
    this.own += bytes;
  }

  release(): void {
    claimed -= this.own;
  }
}

/** Refuses only if both the claims and the real heap are high: claims are estimates, and the heap holds garbage. */
function requireRoom(bytes: number, hasRivals: boolean): void {
  const heap = (require('node:v8') as typeof import('node:v8')).getHeapStatistics();
  const [limit, used] = [heap.heap_size_limit, heap.used_heap_size];
  if (bytes > limit * USE_SHARE) {
    throw new LimitExceededException('The request body would need more memory than the server has', 'bodyBytes', 413);
  }
  if (hasRivals && claimed + bytes > limit * CLAIMS_SHARE && used + bytes > limit * USE_SHARE) {
    throw new LimitExceededException('The server has no memory to spare for this request body now', 'bodyBytes', 503);
  }
}
