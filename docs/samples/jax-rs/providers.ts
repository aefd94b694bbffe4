import {
  ExceptionMapper,
  GET,
  NameBinding,
  Path,
  Priorities,
  Priority,
  Produces,
  Provider,
  Response,
  StreamingOutput,
  type ContainerRequestContext,
  type ContainerRequestFilter,
} from 'servletry/jaxrs';

declare function isValid(authorization: string | null): Promise<boolean>;

// #region mapper
@ExceptionMapper(RangeError)
export class RangeErrorMapper implements ExceptionMapper<RangeError> {
  toResponse(error: RangeError): Response {
    return Response.status(422).entity({ message: error.message }).build();
  }
}
// #endregion

// #region filter
export const Secured = NameBinding();

@Provider
@Secured
@Priority(Priorities.AUTHENTICATION)
export class TokenFilter implements ContainerRequestFilter {
  async filter(request: ContainerRequestContext): Promise<void> {
    if (await isValid(request.getHeaderString('Authorization'))) return;
    request.abortWith(Response.status(401).header('WWW-Authenticate', 'Bearer').build());
  }
}
// #endregion

@Path('/export')
@Secured
export class Export {
  // #region streaming
  @GET
  @Produces('text/csv')
  squares(): StreamingOutput {
    return new StreamingOutput(async (out) => {
      for (let n = 0; n < 1_000_000; n++) if (!out.write(`${n},${n * n}\n`)) await out.drain();
    });
  }
  // #endregion
}
