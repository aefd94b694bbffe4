import { reasonPhrase } from 'servletry/internal/http';
import { HttpHeaders } from './http-headers';
import { ProblemDetail } from './problem-detail';

/** Ends a request with a status: as a problem from a `@RestController`, and as an error page from a `@Controller`. */
export class ResponseStatusException extends Error {
  override name = 'ResponseStatusException';
  private readonly problem: ProblemDetail;
  private readonly headers = new HttpHeaders();

  /** @param reason The client sees it. */
  constructor(status: number, reason: string | null = null, cause?: unknown) {
    super(reason ?? `${status} ${reasonPhrase(status)}`, cause === undefined ? undefined : { cause });
    this.problem = ProblemDetail.forStatusAndDetail(status, reason);
  }

  getStatusCode(): number {
    return this.problem.status;
  }

  getReason(): string | null {
    return this.problem.detail;
  }

  /** Headers to send with the error. They can be added to. */
  getHeaders(): HttpHeaders {
    return this.headers;
  }

  /** The problem to send. It can be added to. */
  getBody(): ProblemDetail {
    return this.problem;
  }
}

/** 404: neither a handler nor a static file matches the path. Only an `@ExceptionHandler` that names this class gets it. */
export class NoResourceFoundException extends ResponseStatusException {
  override name = 'NoResourceFoundException';

  constructor(
    private readonly httpMethod: string,
    private readonly resourcePath: string,
  ) {
    super(404, `No static resource ${resourcePath}.`);
  }

  getHttpMethod(): string {
    return this.httpMethod;
  }

  /** The path within the dispatcher, without its first slash. */
  getResourcePath(): string {
    return this.resourcePath;
  }
}

/** 405: the path is mapped, but not for this method. */
export class HttpRequestMethodNotSupportedException extends ResponseStatusException {
  override name = 'HttpRequestMethodNotSupportedException';

  constructor(method: string, allowed: readonly string[]) {
    super(405, `The method ${method} is not supported by this URL`);
    this.getHeaders().set('Allow', allowed.join(','));
  }
}

/** 415: the request's Content-Type cannot be read. */
export class HttpMediaTypeNotSupportedException extends ResponseStatusException {
  override name = 'HttpMediaTypeNotSupportedException';

  constructor(contentType: string | null, supported: readonly string[], method?: string) {
    super(415, contentType ? `The Content-Type ${contentType} is not supported` : 'The Content-Type is missing');
    if (supported.length === 0) return;
    this.getHeaders().set('Accept', supported.join(', '));
    if (method === 'PATCH') this.getHeaders().set('Accept-Patch', supported.join(', '));
  }
}

/** 406: the request accepts none of the types that can be sent. */
export class HttpMediaTypeNotAcceptableException extends ResponseStatusException {
  override name = 'HttpMediaTypeNotAcceptableException';

  constructor(supported: readonly string[]) {
    const types = supported.join(', ');
    super(406, types ? `The Accept header allows none of: ${types}` : 'The Accept header cannot be satisfied');
    if (types) this.getHeaders().set('Accept', types);
  }
}

/** The body is missing or malformed (400), or passes a limit (400 or 413). */
export class HttpMessageNotReadableException extends ResponseStatusException {
  override name = 'HttpMessageNotReadableException';

  constructor(reason: string, cause?: unknown, status = 400) {
    super(status, reason, cause);
  }
}

/** 400: a required parameter, header, cookie, part or attribute is absent. */
export class MissingRequestValueException extends ResponseStatusException {
  override name = 'MissingRequestValueException';

  /** @param kind Such as `parameter`. */
  constructor(
    kind: string,
    readonly field: string,
  ) {
    super(400, `The ${kind} "${field}" is required`);
    this.getBody().setProperty('errors', [{ field, message: 'is required' }]);
  }
}

/** 400: a path variable, parameter, header or cookie does not fit its type or schema. */
export class MethodArgumentTypeMismatchException extends ResponseStatusException {
  override name = 'MethodArgumentTypeMismatchException';

  /** @param kind Such as `parameter`. */
  constructor(
    readonly kind: string,
    readonly field: string,
    fault: string,
  ) {
    super(400, `The ${kind} "${field}" is not valid: ${fault}`);
    this.getBody().setProperty('errors', [{ field, message: fault }]);
  }
}
