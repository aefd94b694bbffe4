export { Args } from './binding/args';
export type { Binding } from './binding/binding';
export { BindingResult, MethodArgumentNotValidException } from './binding/binding-result';
export { RequestBody, RequestPart, type BodyOptions } from './binding/body';
export {
  CurrentException,
  CurrentPrincipal,
  CurrentRequest,
  CurrentResponse,
  CurrentSession,
  WebRequest,
} from './binding/context';
export { FieldError } from './binding/errors';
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
  Configuration,
  Controller,
  ControllerAdvice,
  DeleteMapping,
  ExceptionHandler,
  GetMapping,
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
export * from './http/exceptions';
export * from './http/file-resource';
export { HttpHeaders } from './http/http-headers';
export { HttpStatus } from './http/http-status';
export { MediaType } from './http/media-type';
export { ProblemDetail } from './http/problem-detail';
export { ResponseEntity, type ResponseEntityBuilder } from './http/response-entity';
export { SseEmitter, type SseEventBuilder } from './http/sse';
export type { HttpInputMessage, HttpMessageConverter } from './output/converters';
export type { StreamingResponseBody } from './output/streams';
export { Model, RedirectAttributes, SessionStatus } from './view/model';
export * from './view/model-and-view';
export { InternalResourceViewResolver } from './view/resource-views';
