import type { Readable } from 'node:stream';
import { decodeText, isKnownCharset } from './charset';
import { IOException, LimitExceededException, UnsupportedEncodingException } from './exceptions';
import { refuseWith } from './refusal';
import type { ServletRequest } from './request';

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

/** A charset that the client chose: if it is unknown, that is the client's mistake. */
export function clientCharset(charset: string): string {
  if (isKnownCharset(charset)) return charset;
  const message = `The request's charset ${JSON.stringify(charset)} is not supported`;
  throw refuseWith(415, new UnsupportedEncodingException(message));
}

export async function readText(request: ServletRequest): Promise<string> {
  const text = decodeText(await request.bytes(), clientCharset(request.getCharacterEncoding()));
  return text.charCodeAt(0) === 0xfeff ? text.slice(1) : text;
}

export async function readJson<T>(request: ServletRequest): Promise<T> {
  return parseJson(await request.text(), request.getServletContext().getLimits().nesting) as T;
}

/** Parses JSON from a client. Malformed or too deeply nested text is refused with 400. */
export function parseJson(text: string, nesting: number): unknown {
  if (text.length > nesting && isNestedDeeper(text, nesting)) {
    throw new LimitExceededException(`The JSON is nested deeper than limits.nesting (${nesting})`, 'nesting', 400);
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    throw refuseWith(400, new IOException(`The request body is not valid JSON: ${(error as Error).message}`, error));
  }
}

function isNestedDeeper(json: string, limit: number): boolean {
  let depth = 0;
  let inString = false;
  for (let index = 0; index < json.length; index++) {
    const char = json[index];
    if (inString) {
      if (char === '\\') index++;
      else if (char === '"') inString = false;
    } else if (char === '"') inString = true;
    else if (char === ']' || char === '}') depth--;
    else if ((char === '[' || char === '{') && ++depth > limit) return true;
  }
  return false;
}

/** Keeps a promise that its caller drops from ending the process as an unhandled rejection. */
export function guarded<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => {});
  return promise;
}
