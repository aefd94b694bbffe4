import { AsyncResource } from 'node:async_hooks';

/** A response that has ended, and whose last bytes have not been given to its socket yet. */
export interface Ending {
  /** It never throws. */
  sendEnd(): void;
}

/** A larger last chunk gains nothing by waiting, and leaves at once. */
export const BATCHED_BYTES = 16 * 1024;
const MAX_WAITING = 16;
/** Without this bound, slow synchronous handlers would hold up each other's responses. */
const MAX_WAIT_MS = 1;

/** The batch serves many requests, so it must not run in the `AsyncLocalStorage` context of one of them. */
const neutral = new AsyncResource('servletry.batch');

/** Taken now, so that a test's fake timers cannot hold responses back. */
const { setImmediate } = globalThis;

let waiting: Ending[] = [];
let firstAddedAt = 0;
let isScheduled = false;

process.on('exit', sendBatch);

/**
 * Sends a response's end together with the others of this turn of the event loop. Writes that follow each other cost
 * far less than writes that alternate with reads and handlers.
 */
export function addToBatch(ending: Ending): void {
  const now = performance.now();
  if (waiting.push(ending) === 1) firstAddedAt = now;
  if (waiting.length >= MAX_WAITING || now - firstAddedAt > MAX_WAIT_MS) return sendBatch();
  if (isScheduled) return;
  isScheduled = true;
  setImmediate(endTurn);
}

/** Sends what waits now. Call it before anything that closes a socket or writes to it out of turn. */
export function sendBatch(): void {
  if (waiting.length > 0) neutral.runInAsyncScope(sendAll);
}

function sendAll(): void {
  const endings = waiting;
  waiting = [];
  for (const ending of endings) ending.sendEnd();
}

function endTurn(): void {
  isScheduled = false;
  sendBatch();
}
