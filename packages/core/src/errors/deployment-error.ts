/** One configuration mistake. */
export interface DeploymentProblem {
  /** Stable across releases, such as `DUPLICATE_MAPPING`. */
  readonly code: string;
  /** Names the class or option, and the value. */
  readonly message: string;
  readonly remedy: string;
}

/** The application cannot start. The message lists every mistake that was found. */
export class DeploymentError extends Error {
  override name = 'DeploymentError';

  constructor(
    readonly problems: readonly DeploymentProblem[],
    options?: { cause?: unknown },
  ) {
    const count = problems.length === 1 ? '1 problem' : `${problems.length} problems`;
    const list = problems.map(
      ({ code, message, remedy }, index) => `  ${index + 1}. [${code}] ${message}\n     ${remedy}`,
    );
    super(`The application cannot start (${count}):\n${list.join('\n')}`, options);
  }
}
