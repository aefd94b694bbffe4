export { Args, Field, FileResource, MediaType, MultipartFile } from 'servletry/mvc';
export type { FlexibleDecorator } from 'servletry/mvc/internal';
export { HttpHeaders, SecurityContext, UriInfo } from './contexts';
export * from './decorators';
export * from './exceptions';
export type * from './filters';
export {
  Context,
  CookieParam,
  DefaultValue,
  Entity,
  FormParam,
  HeaderParam,
  PathParam,
  QueryParam,
} from './parameters';
export { Priorities } from './providers';
export { Response, StreamingOutput, type MultivaluedMap, type ResponseBuilder } from './response';
