import { Readable } from 'node:stream';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { HttpServletRequest } from 'servletry';
import { bodyText } from 'servletry/internal';
import { OCTET_STREAM, parseMediaRange } from 'servletry/internal/http';
import { andThen, refusalOf, type MaybePromise } from 'servletry/internal/support';
import type { HandlerCall } from '../dispatch/handler-call';
import { HttpMediaTypeNotSupportedException, HttpMessageNotReadableException } from '../http/exceptions';
import { requestHeaders } from '../http/http-headers';
import { fromJson } from '../json/read';
import { JSON_CONVERTER, XML_CONVERTER, type HttpInputMessage, type RegisteredConverter } from '../output/converters';
import type { ArgumentResolver, ParameterSite } from './binding';
import { MethodArgumentNotValidException } from './binding-result';
import { runChecks } from './checks';
import type { DataBinder } from './data-binder';
import { BindErrors } from './errors';
import { JsonBinder } from './from-json';
import { heapBytesPerObject, SCHEMA_OBJECT_BYTES } from './heap-estimate';
import { recordIssues, schemaOf } from './schemas';
import { UNKNOWN } from './shape';

/** A request's body, or one of its parts. */
export interface Content {
  readonly request: HttpServletRequest;
  readonly type: string | null;
  /** Where it does not come from `type`. */
  readonly charset: string | null;
  readonly method: string;
  bytes(): Promise<Uint8Array>;
  stream(): Readable;
}

type ContentReader = (content: Content, errors: BindErrors) => MaybePromise<unknown>;

/** Gives the request's binder for the object, or `null` if no `@InitBinder` applies. */
export type BinderSource = (target: unknown) => DataBinder | null;

/**
 * Validates what was bound. It hands the faults to the `BindingResult` that follows, or else fails the request with them.
 * @param name The object's name, in message codes and for `@InitBinder`.
 */
export function concluding(
  site: ParameterSite,
  name: string,
  bind: (call: HandlerCall, errors: BindErrors, binderFor: BinderSource) => MaybePromise<unknown>,
): ArgumentResolver {
  const tolerant = site.next?.role === 'result';
  const checks = site.checks.splice(0);
  return (call) => {
    const errors = new BindErrors(null, name);
    errors.limit = site.services.limits.parameters;
    let binder: DataBinder | null | undefined;
    const binderFor: BinderSource = (target) =>
      binder === undefined ? (binder = call.binderFor(name, target)) : binder;
    const conclude = (): unknown => {
      call.bindingResult = errors;
      if (!tolerant && errors.hasErrors()) throw new MethodArgumentNotValidException(errors);
      return errors.target;
    };
    return andThen(bind(call, errors, binderFor), (value) => {
      errors.target = value;
      return checks.length === 0
        ? conclude()
        : andThen(runChecks(checks, value, '', call, errors, binderFor(value)), conclude);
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
  const { converters, shapes, logger } = site.services;
  const schema = schemaOf(type);
  let readers = converters.filter(({ converter }) => converter.read && (converter.canRead?.(type) ?? true));
  const isOwn = ({ converter }: RegisteredConverter): boolean =>
    converter === JSON_CONVERTER || converter === XML_CONVERTER;
  // A converter that asks for this very type can read it, even if its fields could not be bound.
  const isClaimed = readers.some((reader) => !isOwn(reader) && reader.converter.canRead);
  const bindable =
    schema || !readers.some(isOwn) ? UNKNOWN : isClaimed ? shapes.ifPossible(type) : shapes.of(type, site.label);
  if (!bindable) readers = readers.filter((reader) => !isOwn(reader));
  const shape = bindable ?? UNKNOWN;
  const boundBytes = schema ? SCHEMA_OBJECT_BYTES : heapBytesPerObject(shape);
  const supported = readers.flatMap(({ ranges }) => ranges.map(({ text }) => text));

  const read: ContentReader = (content, errors) => {
    const mediaType = content.type === null ? OCTET_STREAM : parseMediaRange(content.type);
    const message = inputMessage(content, mediaType?.parameters.charset);
    if (type === String) return message.text();
    const reader =
      mediaType?.isConcrete &&
      readers.find(
        ({ converter, ranges }) =>
          ranges.some((one) => one.includes(mediaType)) &&
          ((converter.canRead?.length ?? 0) < 2 || converter.canRead!(type, mediaType.text)),
      );
    if (!reader) throw new HttpMediaTypeNotSupportedException(content.type, supported, content.method);
    if (reader.converter === JSON_CONVERTER) {
      return message
        .text()
        .then((text) => new JsonBinder(errors, logger).adopt(shape, fromJson(text, content.request, boundBytes)));
    }
    if (reader.converter === XML_CONVERTER) {
      const { readXml } = require('../xml/read') as typeof import('../xml/read');
      return content
        .bytes()
        .then((bytes) => readXml(bytes, mediaType.parameters.charset, shape, content.request, errors));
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
  return {
    contentType: content.type ?? OCTET_STREAM.text,
    bytes: content.bytes,
    text,
    getHeaders: () => requestHeaders(content.request),
  };
}

function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}
