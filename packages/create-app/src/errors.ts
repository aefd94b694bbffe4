/** A failure whose message says all that the user needs, so it is printed without a stack. */
export class CommandError extends Error {
  readonly exitCode: number = 1;
}

/** The command line itself is wrong. */
export class UsageError extends CommandError {
  override readonly exitCode: number = 2;
}
