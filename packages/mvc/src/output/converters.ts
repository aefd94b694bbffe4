import type { MediaRange } from 'servletry/internal/http';
import type { AnyClass } from 'servletry/internal/support';
import type { HttpHeaders } from '../http/http-headers';
import { toJson } from '../json/write';
import { xmlRoots } from '../xml/decorators';

/** A request's body, or one of its parts, as a converter reads it. Both methods keep to `limits.bodyBytes`. */
export interface HttpInputMessage {
  readonly contentType: string;
  bytes(): Promise<Uint8Array>;
  /** Decoded by the message's charset. */
  text(): Promise<string>;
  /** Those of the request. */
  getHeaders?(): HttpHeaders;
}

/** Reads or writes objects in some media types. */
export interface HttpMessageConverter<T = unknown> {
  /** Such as `text/csv`. Wildcards such as `application/*+xml` are allowed. */
  getSupportedMediaTypes(): readonly string[];
  /** Whether it makes values of a binding's type. Default: of any. It is asked at start-up, and with `mediaType` for each body. */
  canRead?(type: unknown, mediaType?: string): boolean;
  /** For malformed input, throw `HttpMessageNotReadableException`. A binding's schema then validates the result. */
  read?(message: HttpInputMessage, type: unknown): T | Promise<T>;
  /** Default: any value. Strings, bytes, files and streams need no converter, and never reach one. */
  canWrite?(value: unknown, mediaType?: string): boolean;
  /** A string is sent in the charset of `mediaType`, by default UTF-8. What is added to `headers` goes into the response. */
  write?(value: T, mediaType: string, headers?: HttpHeaders): string | Uint8Array | Promise<string | Uint8Array>;
}

export interface RegisteredConverter {
  readonly converter: HttpMessageConverter;
  readonly ranges: readonly MediaRange[];
}

export const JSON_CONVERTER: HttpMessageConverter = {
  getSupportedMediaTypes: () => ['application/json', 'application/*+json'],
  read: async (message) => JSON.parse(await message.text()) as unknown,
  write: toJson,
};

/** Reading needs the binding's shape, so `contentReader` does it. */
export const XML_CONVERTER: HttpMessageConverter = {
  getSupportedMediaTypes: () => ['application/xml', 'text/xml', 'application/*+xml'],
  canRead: (type) => typeof type === 'function' && xmlRoots.inherited(type as AnyClass) !== undefined,
  read: (message) => message.text(),
  canWrite: (value) => XML_CONVERTER.canRead!((value as object).constructor),
  write: (value, mediaType) =>
    (require('../xml/write') as typeof import('../xml/write')).toXml(value as object, mediaType),
};
