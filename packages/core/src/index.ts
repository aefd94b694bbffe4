export { AsyncContext, AsyncEvent, type AsyncListener } from './api/async';
export { BufferedReader } from './api/buffered-reader';
export { ServletContext, type ServletContainerInitializer } from './api/context';
export { Cookie } from './http/cookie';
export { DeploymentError, type DeploymentProblem } from './errors/deployment-error';
export { DispatcherType, MappingMatch, RequestDispatcher, type HttpServletMapping } from './api/dispatcher';
export * from './api/events';
export * from './errors/exceptions';
export * from './api/filter';
export { HttpServletRequestWrapper } from './api/http-request-wrapper';
export { HttpServletResponseWrapper } from './api/http-response-wrapper';
export { HttpServlet } from './api/http-servlet';
export { ServletInputStream } from './api/input-stream';
export type { Limits } from './errors/limits';
export type * from './api/listeners';
export type { Logger } from './api/logger';
export { ServletOutputStream, type ServletOutputStreamOptions } from './api/output-stream';
export type * from './api/part';
export { PrintWriter } from './api/print-writer';
export type * from './api/registration';
export * from './api/request';
export { ServletRequestWrapper } from './api/request-wrapper';
export * from './api/response';
export { ServletResponseWrapper } from './api/response-wrapper';
export * from './api/servlet';
export * from './api/servlet-security';
export * from './api/session';
export type { ReadListener, WriteListener } from './api/stream-listeners';
export type * from './api/types';
export type * from './api/upgrade';
export type { ErrorPage } from './deployment/deployment';
export type * from './container/options';
export type { TagLibrary } from './views/jsp/settings';
export { escapeHtml } from './http/html';
export * from './injection/public';
export {
  HandlesTypes,
  MultipartConfig,
  ServletSecurity,
  WebFilter,
  WebInitParam,
  WebListener,
  WebServlet,
  type ClassOrMethodDecorator,
  type InitParams,
  type WebFilterOptions,
  type WebServletOptions,
} from './registry/decorators';
export type { ComponentDecorator } from './registry/registry';
export * from './security/public';
export * from './server/public';
export * from './session/public';
export { Environment } from './settings/environment';
export { PropertySource } from './settings/extension';
export { Profile } from './settings/profiles';
export * from './static/public';
