import type { Logger } from '../api/logger';

/** The request that a log is about. */
interface LoggedRequest {
  readonly runtime: { readonly logger: Logger; nextRequestId(): string };
  readonly deployment: { readonly development: boolean };
  readonly exchange: { readonly method: string };
  readonly request: { getRequestURI(): string };
  readonly response: { readonly finished: boolean };
  readonly servlet: { readonly label: string };
  /** The filter or servlet that is running. */
  readonly component: string;
}

/** Writes the log entries about one request. */
export class RequestLog {
  readonly requestId: string;
  private warned: Set<string> | null = null;

  constructor(private readonly subject: LoggedRequest) {
    this.requestId = subject.runtime.nextRequestId();
  }

  /** In development, logs a trap once for each kind, after the name of the component that is running. */
  warn(kind: string, message: string, component = this.subject.component): void {
    const { deployment, response, servlet, runtime } = this.subject;
    if (!deployment.development || this.warned?.has(kind)) return;
    (this.warned ??= new Set()).add(kind);
    // Once the request is over, there is no way to tell whose timer or callback is running.
    const text = response.finished
      ? `${servlet.label}, or a filter before it, ${message} The request was over: await the work, or call startAsync().`
      : `${component} ${message}`;
    runtime.logger.warn(this.fields(), text);
  }

  error(error: unknown, message: string): void {
    this.subject.runtime.logger.error({ ...this.fields(), err: error }, message);
  }

  fields(): object {
    return {
      requestId: this.requestId,
      method: this.subject.exchange.method,
      uri: this.subject.request.getRequestURI(),
    };
  }
}
