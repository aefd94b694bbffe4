import { Readable } from 'node:stream';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { ServletRequest } from 'servletry';
import { bodyText } from 'servletry/internal';
import { OCTET_STREAM, parseMediaRange } from 'servletry/internal/http';
import { andThen, refusalOf, type MaybePromise } from 'servletry/internal/support';
import type { HandlerCall } from '../dispatch/handler-call';
import { HttpMediaTypeNotSupportedException, HttpMessageNotReadableException } from '../http/exceptions';
import { fromJson } from '../http/json';
import { JSON_CONVERTER, type HttpInputMessage } from '../output/converters';
import type { ArgumentResolver, ParameterSite } from './binding';
import { MethodArgumentNotValidException } from './binding-result';
import { Errors } from './errors';
import { adoptJson } from './from-json';
import { heapBytesPerObject, SCHEMA_OBJECT_BYTES } from './heap-estimate';
import { recordIssues, schemaOf } from './schemas';
import { UNKNOWN } from './shapes';

/** A request's body, or one of its parts. */
export interface Content {
  readonly request: ServletRequest;
  readonly type: string | null;
  /** Where it does not come from `type`. */
  readonly charset: string | null;
  readonly method: string;
  bytes(): Promise<Uint8Array>;
  stream(): Readable;
}

type ContentReader = (content: Content, errors: Errors) => MaybePromise<unknown>;

/** Hands the faults of binding to the `BindingResult` that follows, or else fails the request with them. */
export function concluding(
  site: ParameterSite,
  bind: (call: HandlerCall, errors: Errors) => MaybePromise<unknown>,
): ArgumentResolver {
  const tolerant = site.next?.role === 'result';
  return (call) => {
    const errors = new Errors(site.services.limits.parameters);
    return andThen(bind(call, errors), (value) => {
      errors.target = value;
      call.bindingResult = errors;
      if (!tolerant && errors.hasErrors()) throw new MethodArgumentNotValidException(errors);
      return value;
    });
  };
}

/** Turns the container's refusal of a body into an exception that handlers can name. */
export function unreadable(error: unknown): never {
  const refusal = refusalOf(error);
  throw refusal && refusal.status < 500
    ? new HttpMessageNotReadableException(refusal.message, error, refusal.status)
    : error;
}

/** @param extraSchema Checks a value that a class has bound. */
export function contentReader(
  type: unknown,
  extraSchema: StandardSchemaV1 | undefined,
  site: ParameterSite,
): ContentReader {
  if (type === Readable) return (content) => content.stream();
  if (type === Uint8Array || type === Buffer) return (content) => content.bytes().then(asBuffer, unreadable);
  const { converters, shapes } = site.services;
  const schema = schemaOf(type);
  const readers = converters.filter(({ converter }) => converter.read && (converter.canRead?.(type) ?? true));
  const isOnlyCustom = !readers.some(({ converter }) => converter === JSON_CONVERTER);
  const shape = schema || isOnlyCustom ? UNKNOWN : shapes.of(type, site.label);
  const boundBytes = schema ? SCHEMA_OBJECT_BYTES : heapBytesPerObject(shape);
  const supported = readers.flatMap(({ ranges }) => ranges.map(({ text }) => text));

  const read: ContentReader = (content, errors) => {
    const mediaType = content.type === null ? OCTET_STREAM : parseMediaRange(content.type);
    const message = inputMessage(content, mediaType?.parameters.charset);
    if (type === String) return message.text();
    const reader = mediaType?.isConcrete && readers.find(({ ranges }) => ranges.some((one) => one.includes(mediaType)));
    if (!reader) throw new HttpMediaTypeNotSupportedException(content.type, supported, content.method);
    if (reader.converter === JSON_CONVERTER) {
      return message.text().then((text) => adoptJson(shape, fromJson(text, content.request, boundBytes), '', errors));
    }
    return reader.converter.read!(message, type);
  };
  return async (content, errors) => {
    let value: unknown;
    try {
      value = await read(content, errors);
    } catch (error) {
      unreadable(error);
    }
    // Fail even if a BindingResult follows: the handler would have no object to work with.
    if (value === undefined && errors.hasErrors()) throw new MethodArgumentNotValidException(errors);
    const verdict = await (schema ?? extraSchema)?.['~standard'].validate(value);
    if (verdict?.issues) recordIssues(verdict.issues, value, errors);
    return schema && verdict && !verdict.issues ? verdict.value : value;
  };
}

function inputMessage(content: Content, declaredCharset = 'UTF-8'): HttpInputMessage {
  const text = async (): Promise<string> =>
    bodyText(await content.bytes(), content.charset ?? declaredCharset, content.request);
  return { contentType: content.type ?? OCTET_STREAM.text, bytes: content.bytes, text };
}

function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}
