import { Duplex } from 'node:stream';
import { createBrotliDecompress, createGunzip, createInflate } from 'node:zlib';
import { reasonPhrase } from 'servletry/internal/http';
import type { Answer } from './memory-exchange';
import type { Recording } from './recorder';

/** A standard `Response`, which also tells how the application produced it. */
export interface TestResponse extends Response {
  /** The view that a controller chose, or `null`. */
  readonly viewName: string | null;
  /** The controller's model, or else the attributes that a servlet forwarded with. Empty if there was neither. */
  readonly model: Readonly<Record<string, unknown>>;
  /** The codes of the errors of each form in the model, such as `{ owner: { city: ['NotEmpty'] } }`. `''` has those of the whole form. */
  readonly fieldErrors: Readonly<Record<string, Readonly<Record<string, readonly string[]>>>>;
  /** The path within the application of the last forward, or `null`. */
  readonly forwardedPath: string | null;
  /** The request's attributes when the response was committed. */
  readonly attributes: Readonly<Record<string, unknown>>;
}

const DECODERS = new Map<string | null, () => Duplex>([
  ['gzip', createGunzip],
  ['deflate', createInflate],
  ['br', createBrotliDecompress],
]);

export function testResponse(answer: Answer, recording: Recording, url: URL, redirected: boolean): TestResponse {
  const { status, headers, body } = answer;
  const decoder = DECODERS.get(headers.get('Content-Encoding'));
  const decoded = body && decoder ? body.pipeThrough(Duplex.toWeb(decoder())) : body;
  // The constructor takes no status above 599, though `fetch` reports one.
  const response = new Response(decoded, { status: Math.min(status, 599), statusText: reasonPhrase(status), headers });
  return withFields(response, { ...recording, status, url: url.href, redirected });
}

function withFields(response: Response, fields: Recording & Partial<Response>): TestResponse {
  const clone = (): Response => withFields(Response.prototype.clone.call(response), fields);
  for (const [name, value] of Object.entries({ ...fields, clone })) Object.defineProperty(response, name, { value });
  return response as TestResponse;
}
