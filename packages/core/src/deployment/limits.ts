import type { Limits } from '../errors/limits';
import { anInteger, checkOptions, either, oneOf, type Checks } from '../support/option-checks';
import type { Problems } from '../support/problems';

const KiB = 1024;
const MAX_INT = 2 ** 31 - 1;

export const DEFAULT_LIMITS: Readonly<Limits> = {
  headerBytes: 16 * KiB,
  bodyBytes: 2 * KiB ** 2,
  parameters: 10_000,
  parts: 1000,
  uploadBytes: 4 * KiB ** 3,
  nesting: 200,
  dispatchDepth: 100,
  sessions: 200_000,
  headersTimeoutMs: 60_000,
  idleTimeoutMs: 120_000,
  keepAliveMs: 72_000,
};

const anAmount = either(anInteger(0), oneOf(Infinity));
const aDuration = anInteger(0, MAX_INT);

const CHECKS: Checks<Limits> = {
  headerBytes: anInteger(1, MAX_INT),
  bodyBytes: anAmount,
  parameters: anAmount,
  parts: anAmount,
  uploadBytes: anAmount,
  nesting: anAmount,
  dispatchDepth: anInteger(1),
  sessions: anAmount,
  headersTimeoutMs: aDuration,
  idleTimeoutMs: aDuration,
  keepAliveMs: aDuration,
};

export function resolveLimits(given: unknown, problems: Problems): Limits {
  return Object.freeze({ ...DEFAULT_LIMITS, ...checkOptions<Limits>('limits', given, CHECKS, problems) });
}
