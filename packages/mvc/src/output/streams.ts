import { Readable } from 'node:stream';
import type { ServletOutputStream } from 'servletry';
import {
  encodeText,
  isHead,
  OCTET_STREAM,
  parseMediaRange,
  PLAIN_TEXT,
  type MediaRange,
} from 'servletry/internal/http';
import type { Handling } from '../dispatch/handler-call';
import { SseEmitter, SseEventBuilder, toEvent } from '../http/sse';
import { toJson } from '../json/write';
import { withCharset } from './negotiation';

/** A body that the handler writes itself, once the status and headers are set. */
export type StreamingResponseBody = (out: ServletOutputStream) => unknown;

export const EVENT_STREAM = parseMediaRange('text/event-stream')!;
const JSON_LINES = parseMediaRange('application/x-ndjson')!;

export function isStream(value: object): value is AsyncIterable<unknown> {
  return Symbol.asyncIterator in value;
}

export function isBytes(value: unknown): value is ArrayBufferView {
  return ArrayBuffer.isView(value);
}

export function bytesOf(view: ArrayBufferView): Uint8Array {
  return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
}

/** Frees a body that will not be sent. */
export function discard(body: unknown, handling: Handling): void {
  if (body instanceof SseEmitter) release(body, handling);
  else if (body instanceof Readable) body.on('error', () => {}).destroy();
  else if (typeof body === 'object' && body !== null && isStream(body)) close(body[Symbol.asyncIterator](), handling);
}

export async function writeStreamingBody({ request, response }: Handling, write: StreamingResponseBody): Promise<void> {
  // Committing keeps the container from announcing a length of zero.
  if (isHead(request.getMethod())) response.flushBuffer();
  else await write(response.getOutputStream());
}

export async function writeEvents(handling: Handling, emitter: SseEmitter): Promise<void> {
  try {
    await writeStream(handling, emitter.events());
  } finally {
    release(emitter, handling);
  }
}

/** Sends each item as it comes. Without a Content-Type, the first item decides it. */
export async function writeStream(handling: Handling, source: AsyncIterable<unknown>): Promise<void> {
  const { request, response } = handling;
  const { signal } = request;
  const iterator = source[Symbol.asyncIterator]();
  const wantsNoBody = isHead(request.getMethod());
  let type = parseMediaRange(response.getContentType() ?? '');
  let leave = (): void => {};
  const onAbort = (): void => leave();
  // A source that is waiting for data must not hold the request after the client has gone.
  const next = (): Promise<IteratorResult<unknown>> =>
    new Promise((resolve, reject) => {
      leave = () => resolve({ done: true, value: undefined });
      if (signal.aborted) leave();
      else Promise.resolve(iterator.next()).then(resolve, reject);
    });
  signal.addEventListener('abort', onAbort);
  try {
    // The client of an event stream waits for the headers, and the first event may be far off.
    if (type?.essence === EVENT_STREAM.essence) {
      if (!response.containsHeader('Cache-Control')) response.setHeader('Cache-Control', 'no-cache');
      response.flushBuffer();
      if (wantsNoBody) return;
    }
    // Until the first item has come, a failure can still be answered properly.
    let step = await next();
    if (!type) response.setContentType(withCharset((type = naturalType(step.value))));
    if (wantsNoBody) return step.done ? undefined : response.flushBuffer();
    const format = formatFor(type, step);
    const out = response.getOutputStream();
    for (let index = 0; !step.done && !out.writableEnded; index++, step = await next()) {
      const ready = out.write(format.item(step.value, index));
      out.flush();
      if (!ready) await out.drain();
      // If a filter showed HEAD as GET, the real method shows again after the commit. Stop there.
      if (isHead(request.getMethod())) return;
    }
    if (format.end) out.write(format.end);
  } finally {
    signal.removeEventListener('abort', onAbort);
    if (source instanceof Readable) discard(source, handling);
    else close(iterator, handling);
  }
}

function naturalType(first: unknown): MediaRange {
  if (first instanceof SseEventBuilder) return EVENT_STREAM;
  if (typeof first === 'string') return PLAIN_TEXT;
  return first === undefined || isBytes(first) ? OCTET_STREAM : JSON_LINES;
}

interface Format {
  item(item: unknown, index: number): string | Uint8Array;
  readonly end?: string;
}

function formatFor(type: MediaRange, first: IteratorResult<unknown>): Format {
  if (type.essence === EVENT_STREAM.essence) {
    return { item: (item) => (isBytes(item) ? bytesOf(item) : String(toEvent(item))) };
  }
  if (type.isJson && typeof first.value !== 'string' && !isBytes(first.value)) {
    return { item: (item, index) => (index === 0 ? '[' : ',') + toJson(item), end: first.done ? '[]' : ']' };
  }
  const charset = type.parameters.charset ?? 'UTF-8';
  const textOf = (item: unknown): string => (typeof item === 'string' ? item : `${toJson(item)}\n`);
  return { item: (item) => (isBytes(item) ? bytesOf(item) : encodeText(textOf(item), charset)) };
}

function close(iterator: AsyncIterator<unknown>, handling: Handling): void {
  void runLogged(() => iterator.return?.(), handling);
}

function release(emitter: SseEmitter, handling: Handling): void {
  for (const callback of emitter.release()) void runLogged(callback, handling);
}

async function runLogged(cleanUp: () => unknown, { request }: Handling): Promise<void> {
  const logger = request.getServletContext().getLogger();
  try {
    await cleanUp();
  } catch (err) {
    logger.error({ err }, 'Cleaning up after a streamed response failed');
  }
}
