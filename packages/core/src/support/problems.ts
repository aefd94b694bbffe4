import { DeploymentError, type DeploymentProblem } from '../errors/deployment-error';

/** Collects configuration mistakes, so that start-up can report them all at once. */
export class Problems {
  readonly errors: DeploymentProblem[] = [];
  readonly warnings: string[] = [];
  /** The first error that the application's own code threw. */
  cause: unknown;

  /** @param code Upper-case and stable. Give it as a literal, so that a search finds it. */
  add(code: string, message: string, remedy: string): void {
    if (!this.errors.some((known) => known.message === message)) this.errors.push({ code, message, remedy });
  }

  warn(message: string): void {
    if (!this.warnings.includes(message)) this.warnings.push(message);
  }

  throwIfAny(): void {
    if (this.errors.length > 0)
      throw new DeploymentError(this.errors, this.cause === undefined ? {} : { cause: this.cause });
  }
}
