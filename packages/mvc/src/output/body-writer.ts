import { types } from 'node:util';
import { IllegalStateException, type HttpServletResponse } from 'servletry';
import { writeEmpty, writeWhole } from 'servletry/internal';
import {
  evaluatePreconditions,
  isCumulative,
  isRead,
  membersOf,
  mergeVary,
  OCTET_STREAM,
  parseHttpDate,
  parseMediaRange,
  PLAIN_TEXT,
  type MediaRange,
} from 'servletry/internal/http';
import { andThen, attempt, describeValue, type MaybePromise } from 'servletry/internal/support';
import type { Handling } from '../dispatch/handler-call';
import { HttpMediaTypeNotAcceptableException } from '../http/exceptions';
import { FileResource } from '../http/file-resource';
import { HttpHeaders } from '../http/http-headers';
import { ProblemDetail } from '../http/problem-detail';
import { SseEmitter } from '../http/sse';
import { toJson } from '../json/write';
import type { RegisteredConverter } from './converters';
import { writeFile } from './files';
import { Negotiator, withCharset, type Offer } from './negotiation';
import {
  bytesOf,
  discard,
  EVENT_STREAM,
  isBytes,
  isStream,
  writeEvents,
  writeStream,
  writeStreamingBody,
  type StreamingResponseBody,
} from './streams';

/** What a handler answers with. */
export interface Reply {
  /** `null` keeps the response's own. */
  readonly status: number | null;
  readonly headers: HttpHeaders | null;
  readonly body: unknown;
}

/** Whether a value can only be a response body, and never a view or a model. */
export function isRawBody(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return typeof value === 'function';
  return (
    value instanceof FileResource ||
    value instanceof SseEmitter ||
    value instanceof Blob ||
    isBytes(value) ||
    isStream(value)
  );
}

/** Sends what one handler returns. */
export class BodyWriter {
  private readonly negotiator: Negotiator;

  /** @param insistent For errors: a type that the client did not ask for is better than hiding them behind a 406. */
  constructor(
    produces: readonly MediaRange[],
    converters: readonly RegisteredConverter[],
    private readonly insistent = false,
  ) {
    this.negotiator = new Negotiator(produces, converters);
  }

  write(handling: Handling, reply: Reply): MaybePromise {
    const { request, response } = handling;
    let { body } = reply;
    if (body == null) return sendNothing(handling, reply);
    if (body instanceof ProblemDetail) return writeProblem(handling, reply, body);
    // The type of an including page says nothing of its fragments.
    const raw = request.getDispatcherType() === 'INCLUDE' ? null : response.getContentType();
    const chosen = concrete(reply.headers?.getFirst('content-type')) ?? concrete(raw);
    const accept = request.getHeader('accept') ?? '';
    if (chosen === null && typeof body !== 'function' && this.negotiator.agreed(accept) === null) {
      discard(body, handling);
      if ((reply.status ?? response.getStatus()) >= 400) return void begin(handling, reply, null, false);
      throw new HttpMediaTypeNotAcceptableException(this.negotiator.typesFor(body));
    }
    if (types.isAnyArrayBuffer(body)) body = new Uint8Array(body);
    if (typeof body === 'string') return sendWhole(handling, reply, chosen ?? this.textType(accept, PLAIN_TEXT), body);
    if (!isRawBody(body)) return this.writeObject(handling, reply, chosen, accept);
    if (isBytes(body)) {
      return sendWhole(handling, reply, chosen ?? (this.produced(accept) ?? OCTET_STREAM).text, bytesOf(body));
    }
    if (!(body instanceof Blob)) return this.writeLong(handling, reply, chosen, accept);
    const headers = new HttpHeaders(reply.headers ?? undefined);
    headers.set('Content-Length', body.size);
    const type = chosen ?? this.produced(accept)?.text ?? concrete(body.type) ?? OCTET_STREAM.text;
    return this.writeLong(handling, { status: reply.status, headers, body: body.stream() }, type, accept);
  }

  /** The type that `produces` calls for. Without one, Accept is ignored, so that users' text never becomes HTML. */
  private produced(accept: string, natural?: MediaRange): MediaRange | null {
    if (!this.negotiator.isConstrained) return null;
    const agreed = this.negotiator.agreed(accept) ?? [];
    const type = agreed.find((one) => one.isConcrete || (natural && one.includes(natural)));
    return type?.isConcrete ? type : null;
  }

  private textType(accept: string, natural: MediaRange): string {
    const type = this.produced(accept, natural) ?? natural;
    return type === PLAIN_TEXT ? 'text/plain;charset=UTF-8' : withCharset(type);
  }

  private writeObject(handling: Handling, reply: Reply, chosen: string | null, accept: string): MaybePromise {
    const { negotiator } = this;
    const { body } = reply;
    let offer = capable(
      chosen === null ? negotiator.offers(accept) : negotiator.offersFor(parseMediaRange(chosen)!),
      body,
    );
    if (!offer && chosen === null && this.insistent) offer = capable(negotiator.offers(''), body);
    if (!offer && chosen === null && !negotiator.isConstrained) {
      throw new HttpMediaTypeNotAcceptableException(negotiator.typesFor(body));
    }
    if (!offer) {
      const type = chosen ?? negotiator.agreed(accept)?.[0]?.text ?? negotiator.typesFor(body).join(', ');
      throw new IllegalStateException(
        `No HttpMessageConverter can write ${describeValue(Object(body).constructor)} as ${type}`,
      );
    }
    const header = chosen ?? offer.header;
    const { converter } = offer;
    if (converter.write!.length < 3)
      return andThen(converter.write!(body, header), (content) => sendWhole(handling, reply, header, content));
    const headers = new HttpHeaders(reply.headers ?? undefined);
    return andThen(converter.write!(body, header, headers), (content) =>
      sendWhole(handling, { ...reply, headers }, headers.getFirst('content-type') ?? header, content),
    );
  }

  private writeLong(handling: Handling, reply: Reply, chosen: string | null, accept: string): MaybePromise {
    const { body } = reply;
    const produced = this.produced(accept);
    let type = chosen ?? produced?.text ?? null;
    if (chosen === null && body instanceof SseEmitter) type = withCharset(EVENT_STREAM);
    else if (chosen === null && produced && !(body instanceof FileResource)) type = withCharset(produced);
    else if (typeof body === 'function') type ??= OCTET_STREAM.text;
    const send = (): MaybePromise => {
      if (!begin(handling, reply, type, !(body instanceof FileResource))) return discard(body, handling);
      if (body instanceof FileResource) return writeFile(handling, body);
      if (body instanceof SseEmitter) return writeEvents(handling, body);
      if (typeof body === 'function') return writeStreamingBody(handling, body as StreamingResponseBody);
      return writeStream(handling, body as AsyncIterable<unknown>);
    };
    return attempt(send, (error) => {
      discard(body, handling);
      // Remove the reply's headers. Its Cache-Control, for one, would make clients cache the error.
      for (const [name] of handling.response.isCommitted() ? [] : (reply.headers ?? [])) {
        if (!isCumulative(name)) handling.response.setHeader(name, null);
      }
      throw error;
    });
  }
}

function concrete(header: string | null | undefined): string | null {
  return header && parseMediaRange(header)?.isConcrete ? header : null;
}

function capable(offers: readonly Offer[], value: unknown): Offer | undefined {
  for (const offer of offers) if (offer.converter.canWrite?.(value, offer.header) ?? true) return offer;
  return undefined;
}

function sendNothing(handling: Handling, reply: Reply): void {
  const { response } = handling;
  if (!begin(handling, reply, null, true) || !handling.isPlainHead) return;
  // Mark the body as empty. For HEAD, the container would otherwise send no Content-Length.
  if (!response.containsHeader('Content-Length') && !response.isCommitted()) writeEmpty(response);
}

function sendWhole(handling: Handling, reply: Reply, type: string, content: string | Uint8Array): void {
  const { request, response } = handling;
  if (!begin(handling, reply, type, false)) return;
  const isFragment = request.getDispatcherType() === 'INCLUDE';
  writeWhole(
    response,
    content,
    isFragment ? response.getCharacterEncoding() : parseMediaRange(type)?.parameters.charset,
  );
}

/** A problem is JSON whatever the client accepts. */
export function writeProblem(handling: Handling, reply: Omit<Reply, 'body'>, problem: ProblemDetail): void {
  const json = problem.toJSON();
  json.instance ??= handling.request.getRequestURI();
  const type = concrete(reply.headers?.getFirst('content-type')) ?? 'application/problem+json';
  sendWhole(handling, { ...reply, status: reply.status ?? problem.status, body: problem }, type, toJson(json));
}

/** Sets the status and headers. False if the request's conditions leave no body to send. */
function begin({ request, response }: Handling, reply: Reply, type: string | null, keepLength: boolean): boolean {
  const { status, headers } = reply;
  if (status !== null) response.setStatus(status);
  if (headers !== null) {
    applyHeaders(response, headers, keepLength);
    const etag = headers.getFirst('etag');
    const date = headers.getFirst('last-modified');
    const isConditional = (etag ?? date) !== null && response.getStatus() === 200 && isRead(request.getMethod());
    const isWhole = request.getDispatcherType() !== 'INCLUDE' && request.getDispatcherType() !== 'ERROR';
    const lastModified = date === null ? null : parseHttpDate(date);
    const unmet = isConditional && isWhole ? evaluatePreconditions(request, { etag, lastModified }) : null;
    if (unmet !== null) {
      response.setStatus(unmet);
      response.setContentLength(-1);
      return false;
    }
    type ??= concrete(headers.getFirst('content-type'));
  }
  if (type !== null) response.setContentType(type);
  return true;
}

/** All but the Content-Type. */
export function applyHeaders(response: HttpServletResponse, headers: HttpHeaders, keepLength = false): void {
  for (const [name, values] of headers) {
    const key = name.toLowerCase();
    if (key === 'content-type' || (key === 'content-length' && !keepLength)) continue;
    if (key === 'vary') mergeVary(response, membersOf(values));
    else {
      if (key !== 'set-cookie' && response.containsHeader(name)) response.setHeader(name, null);
      for (const value of values) response.addHeader(name, value);
    }
  }
}
