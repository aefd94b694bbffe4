import { MethodArgumentTypeMismatchException, ProblemDetail, ResponseStatusException } from 'servletry/mvc';
import { nearestByClass, statusOf } from 'servletry/mvc/internal';
import {
  BadRequestException,
  ForbiddenException,
  NotAcceptableException,
  NotAllowedException,
  NotFoundException,
  NotSupportedException,
  WebApplicationException,
} from './exceptions';
import { PATH_PARAMETER } from './parameters';
import { Response } from './response';

/** An instance of a class with `@ExceptionMapper`. */
export interface ErrorMapper {
  toResponse(error: unknown): Response | Promise<Response>;
}

const BY_STATUS = new Map([
  [400, BadRequestException],
  [403, ForbiddenException],
  [404, NotFoundException],
  [405, NotAllowedException],
  [406, NotAcceptableException],
  [415, NotSupportedException],
]);
const BODILESS = [405, 406, 415];

/** The response for an error, or the error thrown on if nothing here knows it. */
export function responseFor(error: unknown, mappers: ReadonlyMap<unknown, ErrorMapper>): Response | Promise<Response> {
  if (typeof error !== 'object' || error === null) throw error;
  if (error instanceof WebApplicationException && error.getResponse().hasEntity()) return error.getResponse();
  // The engine's own errors reach mappers under their JAX-RS names, unless one asks for the very class.
  const thrown = error instanceof ResponseStatusException && !mappers.has(error.constructor) ? translate(error) : error;
  const mapper = nearestByClass(mappers, thrown);
  if (mapper) return mapper.toResponse(thrown);
  if (thrown instanceof WebApplicationException) return thrown.getResponse();
  const status = statusOf(error);
  if (!status) throw error;
  return translate(status).getResponse();
}

function translate(error: ResponseStatusException): WebApplicationException {
  const problem = problemFor(error);
  const builder = Response.status(problem.status).entity(BODILESS.includes(problem.status) ? null : problem);
  for (const [name, values] of error.getHeaders()) for (const value of values) builder.header(name, value);
  return new (BY_STATUS.get(problem.status) ?? WebApplicationException)(error.message, builder.build(), error);
}

function problemFor(error: ResponseStatusException): ProblemDetail {
  const isBadPath = error instanceof MethodArgumentTypeMismatchException && error.kind === PATH_PARAMETER;
  if (!isBadPath) return error.getBody();
  return ProblemDetail.forStatusAndDetail(404, error.getReason()).setProperty(
    'errors',
    error.getBody().toJSON().errors,
  );
}
