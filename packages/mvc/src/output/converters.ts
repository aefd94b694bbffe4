import type { MediaRange } from 'servletry/internal/http';
import { toJson } from '../http/json';

/** A request's body, or one of its parts, as a converter reads it. Both methods keep to `limits.bodyBytes`. */
export interface HttpInputMessage {
  readonly contentType: string;
  bytes(): Promise<Uint8Array>;
  /** Decoded by the message's charset. */
  text(): Promise<string>;
}

/** Reads or writes objects in some media types. It never sees the response, so it cannot spoil a header. */
export interface HttpMessageConverter<T = unknown> {
  /** Such as `text/csv`. Wildcards such as `application/*+xml` are allowed. */
  getSupportedMediaTypes(): readonly string[];
  /** Whether it makes values of a binding's type. Default: of any. It is asked at start-up. */
  canRead?(type: unknown): boolean;
  /** For malformed input, throw `HttpMessageNotReadableException`. A binding's schema then validates the result. */
  read?(message: HttpInputMessage, type: unknown): T | Promise<T>;
  /** Default: any value. Strings, bytes, files and streams need no converter, and never reach one. */
  canWrite?(value: unknown): boolean;
  /** A string is sent in the charset of `mediaType`, by default UTF-8. */
  write?(value: T, mediaType: string): string | Uint8Array | Promise<string | Uint8Array>;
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
