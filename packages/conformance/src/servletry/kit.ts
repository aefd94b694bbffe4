import type { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { isPromise } from 'node:util/types';
import {
  Cookie,
  HttpServletRequestWrapper,
  HttpServletResponseWrapper,
  type Class,
  type HttpServletRequest,
} from 'servletry';
import { Captured, Echo, loggingClasses, Overridden, type Log } from './kit-classes';
import { EXCEPTIONS, show, sorted } from './show';

const ORIGIN = ['request_uri', 'context_path', 'servlet_path', 'path_info', 'query_string'];

/** The names that programs can use. java/Kit.java is the same kit in Java. */
export interface Kit extends Record<string, unknown> {
  log: Log;
  Bound: Class;
}

export function createKit(trace: string[]): Kit {
  const log: Log = (...values) => void trace.push(values.map(show).join(' '));

  function attempt(body: () => unknown): Promise<unknown> | undefined {
    try {
      const result = body();
      if (isPromise(result)) return result.catch((error: unknown) => log('threw', error));
    } catch (error) {
      log('threw', error);
    }
    return undefined;
  }

  return {
    ...EXCEPTIONS,
    ...loggingClasses(log),
    Cookie,
    HttpServletRequestWrapper,
    HttpServletResponseWrapper,
    Captured,
    Overridden,
    Echo,
    log,
    show,
    sorted,
    attempt,
    sleep,
    same: (a: unknown, b: unknown) => a === b,
    bytes: (text: string) => Buffer.from(text),
    text: async (stream: Readable) => (await buffer(stream)).toString(),
    count: async (stream: Readable) => (await buffer(stream)).length,
    binary: (length: number) => Buffer.alloc(length).map((_, index) => index % 256),
    raise: (error: unknown) => {
      throw error;
    },
    later: (body: () => unknown) => void setTimeout(() => void attempt(body), 30),
    paths: (req: HttpServletRequest) =>
      log(
        `${req.getDispatcherType()} uri=${req.getRequestURI()} context=${req.getContextPath()}`,
        `servlet=${req.getServletPath()} info=${req.getPathInfo()} query=${req.getQueryString()}`,
      ),
    origin: (req: HttpServletRequest, kind: string) =>
      log(
        kind,
        ORIGIN.map((name) => req.getAttribute(`jakarta.servlet.${kind}.${name}`)),
      ),
  };
}
