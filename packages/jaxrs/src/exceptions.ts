import { reasonPhrase } from 'servletry/internal/http';
import { Response } from './response';

/** In any order: a message for the log, a status or a whole response, and a cause. */
type ExceptionDetail = string | number | Response | Error;

/** Ends a request with a response, by default 500. Without an entity, an `ExceptionMapper` may replace it. */
export class WebApplicationException extends Error {
  override name = 'WebApplicationException';
  private readonly response: Response;

  constructor(...details: ExceptionDetail[]) {
    const status = details.find((detail) => typeof detail === 'number') ?? 500;
    const response = details.find((detail) => detail instanceof Response) ?? Response.status(status).build();
    const message = details.find((detail) => typeof detail === 'string');
    const cause = details.find((detail) => typeof detail === 'object' && !(detail instanceof Response));
    super(
      message ?? `HTTP ${response.getStatus()} ${reasonPhrase(response.getStatus())}`,
      cause ? { cause } : undefined,
    );
    this.response = response;
  }

  getResponse(): Response {
    return this.response;
  }
}

/** 400. */
export class BadRequestException extends WebApplicationException {
  override name = 'BadRequestException';

  constructor(...details: (string | Response | Error)[]) {
    super(400, ...details);
  }
}

/** 401. */
export class NotAuthorizedException extends WebApplicationException {
  override name = 'NotAuthorizedException';

  /** @param challenge The WWW-Authenticate header, such as `Bearer`, or a whole response. */
  constructor(challenge: string | Response, ...details: (string | Error)[]) {
    super(
      typeof challenge === 'string' ? Response.status(401).header('WWW-Authenticate', challenge).build() : challenge,
      ...details,
    );
  }
}

/** 403. */
export class ForbiddenException extends WebApplicationException {
  override name = 'ForbiddenException';

  constructor(...details: (string | Response | Error)[]) {
    super(403, ...details);
  }
}

/** 404. */
export class NotFoundException extends WebApplicationException {
  override name = 'NotFoundException';

  constructor(...details: (string | Response | Error)[]) {
    super(404, ...details);
  }
}

/** 405. */
export class NotAllowedException extends WebApplicationException {
  override name = 'NotAllowedException';

  constructor(...details: (string | Response | Error)[]) {
    super(405, ...details);
  }
}

/** 406. */
export class NotAcceptableException extends WebApplicationException {
  override name = 'NotAcceptableException';

  constructor(...details: (string | Response | Error)[]) {
    super(406, ...details);
  }
}

/** 415. */
export class NotSupportedException extends WebApplicationException {
  override name = 'NotSupportedException';

  constructor(...details: (string | Response | Error)[]) {
    super(415, ...details);
  }
}

/** 500. */
export class InternalServerErrorException extends WebApplicationException {
  override name = 'InternalServerErrorException';

  constructor(...details: (string | Response | Error)[]) {
    super(500, ...details);
  }
}

/** 503. */
export class ServiceUnavailableException extends WebApplicationException {
  override name = 'ServiceUnavailableException';

  constructor(...details: (string | Response | Error)[]) {
    super(503, ...details);
  }
}
