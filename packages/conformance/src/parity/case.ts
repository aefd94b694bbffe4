import type { DispatcherType, MultipartConfigOptions } from 'servletry';

/** Statements in the part of the syntax that Java and JavaScript share. */
export type Program = string;

export const SERVLET_METHODS = ['service', 'doGet', 'doHead', 'doPost', 'doPut', 'doDelete', 'doOptions'] as const;

interface ComponentSpec {
  name: string;
  urlPatterns?: string[];
  initParams?: Record<string, string>;
  asyncSupported?: boolean;
  init?: Program;
  destroy?: Program;
}

export interface ServletSpec extends ComponentSpec, Partial<Record<(typeof SERVLET_METHODS)[number], Program>> {
  loadOnStartup?: number;
  lastModified?: number;
  multipart?: MultipartConfigOptions;
}

export interface FilterSpec extends ComponentSpec {
  servletNames?: string[];
  dispatcherTypes?: DispatcherType[];
  doFilter: Program;
}

export type EventKind = 'context' | 'request' | 'session' | 'attributes';

export interface ListenerSpec {
  name: string;
  logs: EventKind[];
  contextInitialized?: Program;
}

export interface ErrorPageSpec {
  status?: number;
  /** The simple name of an exception class. */
  exception?: string;
  location: string;
}

export interface SecuritySpec {
  method: 'BASIC' | 'FORM';
  realmName?: string;
  loginPage?: string;
  errorPage?: string;
  users: { name: string; password: string; roles: string[] }[];
  constraints?: { urlPatterns: string[]; methods?: string[]; roles?: string[] }[];
}

export interface RequestSpec {
  /** The method and the target, such as `GET /app/a?b=1`. */
  line: string;
  /** In `Cookie`, `{id}` stands for the session's id. */
  headers?: Record<string, string | string[]>;
  body?: string;
  bodyEncoding?: BufferEncoding;
  /** Whose cookie is sent: the case's first session is 1, and 0 is none. Default: the latest. */
  session?: number;
  waitMs?: number;
}

/** What two correct containers must agree on. */
export interface Answer {
  status?: number;
  headers?: Record<string, string>;
  /** `null` stands for the container's own error page, whose wording is free. */
  body?: string | null;
  cutOff?: boolean;
  /** Why there is no status. */
  failure?: string;
  /** What the programs logged. */
  trace: string[];
}

export interface Outcome {
  start: string[];
  answers: Answer[];
  stop: string[];
}

/** A small web application, and some requests to it. */
export interface Case {
  name: string;
  /** Why the expected outcome is not Tomcat's. */
  departure?: string;
  ignoreHeaders?: string[];
  /** Default `/app`. */
  contextPath?: string;
  initParams?: Record<string, string>;
  files?: Record<string, string>;
  listeners?: ListenerSpec[];
  filters?: FilterSpec[];
  servlets?: ServletSpec[];
  errorPages?: ErrorPageSpec[];
  security?: SecuritySpec;
  requests: (string | RequestSpec)[];
  expected?: Outcome;
}

export function requestsOf({ requests }: Case): RequestSpec[] {
  return requests.map((request) => (typeof request === 'string' ? { line: request } : request));
}
