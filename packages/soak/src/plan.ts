import type { Scope } from './support/scope';

/** Of an endurance run, in requests. */
export interface Length {
  readonly warmUp: number;
  readonly requests: number;
}

/** How much a run does. */
export interface Plan {
  readonly seed: number;
  readonly http1: Length;
  readonly http2: Length;
  /** Inputs for each parser that a request reaches. */
  readonly fuzzedRequests: number;
  /** Inputs for each parser that runs at start-up. */
  readonly fuzzedStarts: number;
  /** `limits.sessions`, where the default would take too long to fill. */
  readonly sessionLimit?: number;
  /** Timings of each input that is made to grow, where the first ones pass. */
  readonly samples: number;
  /** How often the instances are restarted, and how often the crashes are repeated. */
  readonly rounds: number;
}

export const FULL: Plan = {
  seed: 1,
  http1: { warmUp: 30_000, requests: 1_000_000 },
  http2: { warmUp: 10_000, requests: 50_000 },
  fuzzedRequests: 3000,
  fuzzedStarts: 500,
  samples: 2,
  rounds: 5,
};

export const QUICK: Plan = {
  seed: 1,
  http1: { warmUp: 8000, requests: 12_000 },
  http2: { warmUp: 4000, requests: 4000 },
  fuzzedRequests: 500,
  fuzzedStarts: 100,
  sessionLimit: 1000,
  samples: 1,
  rounds: 1,
};

/** Its first row is the heading. */
export type Table = readonly (readonly string[])[];

/** A part's figures, and what went wrong. */
export interface Findings {
  readonly tables: readonly Table[];
  readonly faults: readonly string[];
}

export type Part = (plan: Plan, scope: Scope) => Promise<Findings>;

export const figure = (value: number, decimals = 0): string =>
  value.toLocaleString('en', { minimumFractionDigits: decimals, maximumFractionDigits: decimals });

export const reasonOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
