import type { HttpServletResponse } from '../api/response';
import { BATCHED_BYTES } from '../connector/end-batch';
import { decodeText, encodeText } from '../http/charsets';
import { streamOf, unlessRefused } from './probes';
import { ContainerResponse } from './response';

/**
 * Writes a finished body into the buffer, however large. The container then gives it an exact Content-Length, and
 * filters can still set headers: declaring the length here would commit the response as soon as it was reached.
 */
export function writeWhole(
  response: HttpServletResponse,
  body: string | Uint8Array,
  charset: string | undefined,
): void {
  if (typeof body === 'string' && charset !== undefined && !/^utf-?8$/i.test(charset)) body = encodeText(body, charset);
  if (response instanceof ContainerResponse) {
    // Small bodies wait for the end of the turn, and by then another request may have refilled the caller's array.
    const mayWait = typeof body !== 'string' && body.length <= BATCHED_BYTES;
    return response.body.writeWhole(mayWait ? Buffer.from(body) : body);
  }
  const size = typeof body === 'string' ? Buffer.byteLength(body) : body.length;
  // It is refused once the handler has written something itself.
  unlessRefused(() => size < response.getBufferSize() || response.setBufferSize(size + response.getBufferSize()));
  const out = streamOf(response);
  if (out) out.write(body);
  else response.getWriter().write(typeof body === 'string' ? body : decodeText(body, response.getCharacterEncoding()));
}

/** Says that the body is empty, and leaves the choice between writer and stream open. */
export function writeEmpty(response: HttpServletResponse): void {
  if (response instanceof ContainerResponse) response.body.writeWhole('');
  else response.setContentLength(0);
}
