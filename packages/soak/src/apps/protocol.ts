/** What a process holds, after a full garbage collection. */
export interface Holdings {
  /** The JavaScript heap less compiled code, and the buffers outside it. */
  readonly heapBytes: number;
  readonly descriptors: number;
  readonly temporaryFiles: number;
  readonly sessions: number;
  /** Request objects that the collector could not free. */
  readonly requests: number;
}

/** What an application was asked to start with. */
export type Trial =
  | { readonly kind: 'webXml' | 'sessionFile'; readonly content: Uint8Array }
  | { readonly kind: 'servlet' | 'mvc' | 'jaxrs'; readonly pattern: string; readonly paths: readonly string[] };

/** The reason for a refusal to start, or the statuses of the paths that were then requested. */
export type TrialOutcome = { readonly refusal: string } | { readonly statuses: readonly number[] };

/** What the driver can ask of an application's process. */
export interface Commands {
  holdings(): Promise<Holdings>;
  /** Milliseconds of CPU time so far. */
  cpu(): number;
  /** Errors that were logged, and Node's warnings, since the last call. Those thrown on purpose are left out. */
  complaints(): string[];
  tryStart(trial: Trial): Promise<TrialOutcome>;
}

export interface Question {
  readonly id: number;
  readonly command: keyof Commands;
  readonly argument: unknown;
}

/** The id 0 announces the port. */
export interface Answer {
  readonly id: number;
  readonly value?: unknown;
  readonly error?: string;
}
