import type { ServletRequest } from './request';
import type { ServletResponse } from './response';

/** How a request reached the current servlet. */
export const DispatcherType = {
  REQUEST: 'REQUEST',
  FORWARD: 'FORWARD',
  INCLUDE: 'INCLUDE',
  ERROR: 'ERROR',
  ASYNC: 'ASYNC',
} as const;
export type DispatcherType = keyof typeof DispatcherType;

/** Hands a request to another servlet, view or file of the same application. */
export interface RequestDispatcher {
  /** Drops the buffered body and lets the target answer. Output after it is ignored. */
  forward(request: ServletRequest, response: ServletResponse): Promise<void>;
  /** Adds the target's body to this response. The target cannot change status or headers. */
  include(request: ServletRequest, response: ServletResponse): Promise<void>;
}

/** Names of the request attributes that dispatches set. */
export const RequestDispatcher = {
  FORWARD_REQUEST_URI: 'jakarta.servlet.forward.request_uri',
  FORWARD_CONTEXT_PATH: 'jakarta.servlet.forward.context_path',
  FORWARD_SERVLET_PATH: 'jakarta.servlet.forward.servlet_path',
  FORWARD_PATH_INFO: 'jakarta.servlet.forward.path_info',
  FORWARD_QUERY_STRING: 'jakarta.servlet.forward.query_string',
  FORWARD_MAPPING: 'jakarta.servlet.forward.mapping',
  INCLUDE_REQUEST_URI: 'jakarta.servlet.include.request_uri',
  INCLUDE_CONTEXT_PATH: 'jakarta.servlet.include.context_path',
  INCLUDE_SERVLET_PATH: 'jakarta.servlet.include.servlet_path',
  INCLUDE_PATH_INFO: 'jakarta.servlet.include.path_info',
  INCLUDE_QUERY_STRING: 'jakarta.servlet.include.query_string',
  INCLUDE_MAPPING: 'jakarta.servlet.include.mapping',
  ERROR_EXCEPTION: 'jakarta.servlet.error.exception',
  ERROR_EXCEPTION_TYPE: 'jakarta.servlet.error.exception_type',
  ERROR_MESSAGE: 'jakarta.servlet.error.message',
  ERROR_METHOD: 'jakarta.servlet.error.method',
  ERROR_QUERY_STRING: 'jakarta.servlet.error.query_string',
  ERROR_REQUEST_URI: 'jakarta.servlet.error.request_uri',
  ERROR_SERVLET_NAME: 'jakarta.servlet.error.servlet_name',
  ERROR_STATUS_CODE: 'jakarta.servlet.error.status_code',
} as const;

/** The kind of URL pattern that matched. */
export const MappingMatch = {
  CONTEXT_ROOT: 'CONTEXT_ROOT',
  DEFAULT: 'DEFAULT',
  EXACT: 'EXACT',
  EXTENSION: 'EXTENSION',
  PATH: 'PATH',
} as const;
export type MappingMatch = keyof typeof MappingMatch;

/** Why a servlet was chosen for a request. */
export interface HttpServletMapping {
  getMappingMatch(): MappingMatch;
  /** The exact path without its slash, or what the star matched. */
  getMatchValue(): string | null;
  getPattern(): string;
  getServletName(): string;
}
