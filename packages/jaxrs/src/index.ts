export {
  Args,
  DenyAll,
  Field,
  FileResource,
  MediaType,
  MultipartFile,
  PermitAll,
  RolesAllowed,
  XmlAccessorType,
  XmlAccessType,
  XmlAttribute,
  XmlElement,
  XmlElementWrapper,
  XmlRootElement,
  XmlTransient,
  XmlType,
  XmlValue,
} from 'servletry/mvc';
export type { FlexibleDecorator } from 'servletry/mvc/internal';
export { Application, ApplicationPath } from './application';
export { BeanParam } from './bean-param';
export type { MessageBodyReader, MessageBodyWriter } from './body-providers';
export { HttpHeaders, SecurityContext, UriInfo } from './contexts';
export * from './decorators';
export * from './exceptions';
export type * from './filters';
export { NewCookie } from './new-cookie';
export {
  Context,
  CookieParam,
  DefaultValue,
  Entity,
  FormParam,
  HeaderParam,
  MatrixParam,
  PathParam,
  QueryParam,
} from './parameters';
export { Priorities } from './providers';
export { Response, StreamingOutput, type MultivaluedMap, type ResponseBuilder } from './response';
export { UriBuilder } from './uri-builder';
