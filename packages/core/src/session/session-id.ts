import { randomFillSync } from 'node:crypto';

const ID_BYTES = 16;
const SESSION_ID = /^[0-9A-F]{32}$/;

/** One call into the generator serves many ids, as it does for `crypto.randomUUID`. */
const pool = Buffer.alloc(ID_BYTES * 128);
let used = pool.length;

/** 128 random bits, written as Tomcat writes them. */
export function newSessionId(): string {
  if (used === pool.length) {
    randomFillSync(pool);
    used = 0;
  }
  return pool.toString('hex', used, (used += ID_BYTES)).toUpperCase();
}

export function isSessionId(text: unknown): text is string {
  return typeof text === 'string' && SESSION_ID.test(text);
}
