import type { Limits } from './limits';

/** A failure in a servlet or filter. Its cause can select an error page. */
export class ServletException extends Error {
  override name = 'ServletException';

  constructor(message?: string, cause?: unknown);
  constructor(cause: Error);
  constructor(message?: string | Error, cause?: unknown) {
    super(...errorArguments(message, cause));
  }

  /** The cause, or `null`. */
  getRootCause(): unknown {
    return this.cause ?? null;
  }
}

/** Takes a servlet out of service: for good (404), or for a number of seconds (503). */
export class UnavailableException extends ServletException {
  override name = 'UnavailableException';
  private readonly seconds: number | undefined;

  /** @param seconds Leave out for good; zero or less means an unknown time. */
  constructor(message: string, seconds?: number) {
    super(message);
    this.seconds = seconds;
  }

  isPermanent(): boolean {
    return this.seconds === undefined;
  }

  /** The expected time out of service, or -1 if it is permanent or unknown. */
  getUnavailableSeconds(): number {
    return this.seconds !== undefined && this.seconds > 0 ? this.seconds : -1;
  }
}

/** A call at the wrong time, such as `sendError` after commit. */
export class IllegalStateException extends Error {
  override name = 'IllegalStateException';

  constructor(message?: string | Error, cause?: unknown) {
    super(...errorArguments(message, cause));
  }
}

/** A call that this object never allows. */
export class UnsupportedOperationException extends Error {
  override name = 'UnsupportedOperationException';

  constructor(message?: string | Error, cause?: unknown) {
    super(...errorArguments(message, cause));
  }
}

/** A value that the method cannot accept. */
export class IllegalArgumentException extends Error {
  override name = 'IllegalArgumentException';

  constructor(message?: string | Error, cause?: unknown) {
    super(...errorArguments(message, cause));
  }
}

/** Text that is not a number. */
export class NumberFormatException extends IllegalArgumentException {
  override name = 'NumberFormatException';
}

/** A failure to read or write. */
export class IOException extends Error {
  override name = 'IOException';

  constructor(message?: string | Error, cause?: unknown) {
    super(...errorArguments(message, cause));
  }
}

/** A charset name that is not known. */
export class UnsupportedEncodingException extends IOException {
  override name = 'UnsupportedEncodingException';
}

/** The client went away. Left uncaught, it ends the request quietly. */
export class ClientAbortException extends IOException {
  override name = 'ClientAbortException';

  constructor(message = 'The client closed the connection', cause?: unknown) {
    super(message, cause);
  }
}

/** A request passed a limit. Left uncaught, it is answered with `status` and its message. */
export class LimitExceededException extends IllegalStateException {
  override name = 'LimitExceededException';

  constructor(
    message: string,
    /** A key of the `limits` option or of `@MultipartConfig`. */
    readonly limit: keyof Limits | 'maxFileSize' | 'maxRequestSize',
    readonly status: number,
  ) {
    super(message);
  }
}

function errorArguments(message: string | Error | undefined, cause: unknown): [string?, ErrorOptions?] {
  if (typeof message === 'object' && message !== null) return [String(message), { cause: message }];
  return [message, cause === undefined ? undefined : { cause }];
}
