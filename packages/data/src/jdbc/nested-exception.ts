/** The methods that Java's exceptions have. */
export abstract class NestedException extends Error {
  constructor(message?: string, cause?: unknown) {
    super(message, cause === undefined ? undefined : { cause });
  }

  getMessage(): string {
    return this.message;
  }

  getCause(): unknown {
    return this.cause ?? null;
  }
}
