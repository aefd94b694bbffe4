import { Readable } from 'node:stream';
import { IOException, LimitExceededException } from '../errors/exceptions';
import { refuseWith } from '../errors/refusal';
import { clientCharset, decodeBody } from '../http/charsets';
import { codingsOf, decodedStream, looksCoded } from '../http/content-coding';
import type { ServletRequest } from './request';
import { scopeOf } from './response-scope';

/** What the pieces of a body take in the heap, at a generous guess. */
export const HEAP_BYTES = { character: 2, value: 24, object: 64 } as const;
const HARMLESS_LENGTH = 200;

export function bodyTooLarge(limit: number, what = 'The request body'): LimitExceededException {
  return new LimitExceededException(`${what} is larger than limits.bodyBytes (${limit} bytes)`, 'bodyBytes', 413);
}

export async function readWholeBody(stream: Readable, limit: number): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream as AsyncIterable<Uint8Array | string>) {
    const bytes = typeof chunk === 'string' ? Buffer.from(chunk) : chunk;
    size += bytes.length;
    if (size > limit) throw bodyTooLarge(limit);
    chunks.push(bytes);
  }
  return Buffer.concat(chunks);
}


/** A client's bytes as text, less any byte order mark. */
export function bodyText(bytes: Uint8Array, charset: string, request: ServletRequest): string {
  claimHeap(request, bytes.length * HEAP_BYTES.character);
  return decodeBody(bytes, clientCharset(charset));
}

/** A whole body with its Content-Encoding undone, within `limits.bodyBytes`. */
export function decodedBody<T extends Uint8Array>(bytes: T, request: ServletRequest): T | Promise<Buffer> {
  const codings = codingsOf(request);
  if (codings.length === 0 || !looksCoded(bytes, codings[0]!)) return bytes;
  const { bodyBytes } = request.getServletContext().getLimits();
  return readWholeBody(decodedStream(Readable.from([bytes], { objectMode: false }), codings), bodyBytes);
}

export async function readText(request: ServletRequest): Promise<string> {
  const bytes = decodedBody(await request.bytes(), request);
  return bodyText(bytes instanceof Promise ? await bytes : bytes, request.getCharacterEncoding(), request);
}

export async function readJson<T>(request: ServletRequest): Promise<T> {
  return parseJson(await request.text(), request) as T;
}

/**
 * Parses JSON from a client. Malformed or too deeply nested text is refused with 400.
 * @param boundBytes The heap that the caller will take for each of its objects, by making an instance of a class.
 */
export function parseJson(text: string, request: ServletRequest, boundBytes = 0): unknown {
  const { nesting } = request.getServletContext().getLimits();
  if (text.length > Math.min(nesting, HARMLESS_LENGTH)) {
    claimHeap(request, weigh(text, nesting, HEAP_BYTES.object + boundBytes));
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    throw refuseWith(400, new IOException(`The request body is not valid JSON: ${(error as Error).message}`, error));
  }
}

/** Roughly the heap that the parsed value will take. It checks the depth on the way. */
function weigh(json: string, nesting: number, objectBytes: number): number {
  let bytes = json.length;
  let depth = 0;
  let inString = false;
  for (let index = 0; index < json.length; index++) {
    const char = json[index];
    if (inString) {
      if (char === '\\') index++;
      else if (char === '"') inString = false;
    } else if (char === '"') inString = true;
    else if (char === ',' || char === ':') bytes += HEAP_BYTES.value;
    else if (char === ']' || char === '}') depth--;
    else if (char === '[' || char === '{') {
      bytes += objectBytes;
      if (++depth <= nesting) continue;
      throw new LimitExceededException(`The JSON is nested deeper than limits.nesting (${nesting})`, 'nesting', 400);
    }
  }
  return bytes;
}

/** @throws LimitExceededException if the process cannot spare that much heap for the request */
export function claimHeap(request: ServletRequest, bytes: number): void {
  scopeOf(request)?.claimHeap(bytes);
}
