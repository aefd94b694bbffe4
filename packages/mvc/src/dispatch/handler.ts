import type { Class, HttpServletRequest, HttpServletResponse } from 'servletry';
import type { ModelAndView } from '../view/model-and-view';

/** The controller method that a request was mapped to, as interceptors see it. */
export abstract class HandlerMethod {
  /** The controller. */
  abstract getBean(): object;
  abstract getBeanType(): Class;
  abstract getMethodName(): string | symbol;
  /** The pattern that matched, such as `/users/{id}`: a good label for metrics. */
  abstract getPattern(): string;
  abstract getPathVariables(): Map<string, string>;
}

/** Finds the handler for a request. */
export interface HandlerMapping {
  /** Any object that a `HandlerAdapter` supports. `null` leaves the request to the next mapping, and at last to static files. */
  getHandler(request: HttpServletRequest, response: HttpServletResponse): object | null;
}

/** Runs handlers of one kind. */
export interface HandlerAdapter {
  supports(handler: object): boolean;
  /** Gives the view to render, or nothing if it has written the response itself. */
  handle(
    request: HttpServletRequest,
    response: HttpServletResponse,
    handler: object,
  ): ModelAndView | null | void | Promise<ModelAndView | null | void>;
}

/** Runs around handlers. Each method may be async. For a controller, `handler` is a `HandlerMethod`. */
export interface HandlerInterceptor {
  /** False stops the request: the interceptor has answered it. */
  preHandle?(request: HttpServletRequest, response: HttpServletResponse, handler: object): boolean | Promise<boolean>;
  /** After a handler that did not throw, and before its view. `modelAndView` is `null` if there is no view. */
  postHandle?(
    request: HttpServletRequest,
    response: HttpServletResponse,
    handler: object,
    modelAndView: ModelAndView | null,
  ): unknown;
  /** Always, if `preHandle` let the request through. `error` is one that nothing has handled, or `null`. */
  afterCompletion?(
    request: HttpServletRequest,
    response: HttpServletResponse,
    handler: object,
    error: unknown,
  ): unknown;
}
