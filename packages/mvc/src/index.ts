export { Configuration } from 'servletry';
export { Args } from './binding/args';
export type { Binding } from './binding/binding';
export {
  BeanPropertyBindingResult,
  BindingResult,
  Errors,
  MethodArgumentNotValidException,
} from './binding/binding-result';
export { CurrentEntity, RequestBody, RequestPart, type BodyOptions } from './binding/body';
export {
  CurrentException,
  CurrentLocale,
  CurrentPrincipal,
  CurrentRequest,
  CurrentResponse,
  CurrentSession,
  WebDataBinder,
  WebRequest,
} from './binding/context';
export type { PropertyEditor, Validator } from './binding/data-binder';
export * from './binding/editors';
export { FieldError, ObjectError, type MessageSourceResolvable } from './binding/field-error';
export {
  DateTimeFormat,
  NumberFormat,
  ParseException,
  type DateTimeFormatOptions,
  type Formatter,
  type NumberFormatOptions,
} from './binding/formats';
export { ValidationUtils } from './binding/validation-utils';
export { Field } from './binding/field';
export { ModelAttribute, type ModelAttributeOptions } from './binding/model-attribute';
export { MultipartFile } from './binding/multipart-file';
export {
  CookieValue,
  PathVariable,
  RequestAttribute,
  RequestHeader,
  RequestParam,
  SessionAttribute,
} from './binding/named-values';
export type { BindingOptions, ValueType } from './binding/value-type';
export {
  Controller,
  ControllerAdvice,
  DeleteMapping,
  ExceptionHandler,
  GetMapping,
  InitBinder,
  PatchMapping,
  PostMapping,
  PutMapping,
  RequestMapping,
  ResponseBody,
  ResponseStatus,
  RestController,
  RestControllerAdvice,
  SessionAttributes,
} from './controller/decorators';
export { RequestMethod, type RequestMappingOptions } from './controller/mappings';
export type { SessionAttributesOptions } from './controller/model-state';
export type { ControllerAdviceOptions } from './controller/vocabulary';
export type * from './dispatch/configurer';
export { DispatcherServlet } from './dispatch/dispatcher-servlet';
export * from './dispatch/handler';
export { DenyAll, PermitAll, RolesAllowed } from './dispatch/roles';
export * from './http/exceptions';
export * from './http/file-resource';
export { HttpHeaders } from './http/http-headers';
export { HttpStatus } from './http/http-status';
export { MediaType } from './http/media-type';
export { ProblemDetail } from './http/problem-detail';
export { HttpEntity, ResponseEntity, type ResponseEntityBuilder } from './http/response-entity';
export { SseEmitter, type SseEventBuilder } from './http/sse';
export * from './i18n/locale-change-interceptor';
export {
  AcceptHeaderLocaleResolver,
  CookieLocaleResolver,
  LocaleResolver,
  SessionLocaleResolver,
} from './i18n/locale-resolvers';
export { MessageSource, NoSuchMessageException, ResourceBundleMessageSource } from './i18n/message-source';
export type { RequestContext } from './i18n/request-context';
export {
  JsonAlias,
  JsonBackReference,
  JsonFormat,
  JsonIgnore,
  JsonIgnoreProperties,
  JsonInclude,
  JsonManagedReference,
  JsonProperty,
  JsonPropertyOrder,
  JsonValue,
  type JsonFormatOptions,
  type JsonPropertyOptions,
} from './json/decorators';
export type { HttpInputMessage, HttpMessageConverter } from './output/converters';
export type { StreamingResponseBody } from './output/streams';
export { Model, ModelMap, RedirectAttributes, SessionStatus } from './view/model';
export * from './view/model-and-view';
export { InternalResourceViewResolver } from './view/resource-views';
export {
  XmlAccessorType,
  XmlAccessType,
  XmlAttribute,
  XmlElement,
  XmlElementWrapper,
  XmlRootElement,
  XmlTransient,
  XmlType,
  XmlValue,
} from './xml/decorators';
