import { IllegalStateException, type HttpServletResponse } from 'servletry';
import { WRITE_BODY } from 'servletry/internal';
import { decodeText, encodeText } from 'servletry/internal/http';

type DirectResponse = HttpServletResponse & { [WRITE_BODY]?(body: string | Uint8Array): void };

/**
 * Writes a finished body into the buffer, however large. The container then gives it an exact Content-Length, and
 * filters can still set headers: declaring the length here would commit the response as soon as it was reached.
 */
export function writeWhole(response: DirectResponse, body: string | Uint8Array, charset: string | undefined): void {
  if (typeof body === 'string' && charset !== undefined && !/^utf-?8$/i.test(charset)) body = encodeText(body, charset);
  if (response[WRITE_BODY]) return response[WRITE_BODY](body);
  const size = typeof body === 'string' ? Buffer.byteLength(body) : body.length;
  // It is refused once the handler has written something itself.
  unlessRefused(() => size < response.getBufferSize() || response.setBufferSize(size + response.getBufferSize()));
  const out = unlessRefused(() => response.getOutputStream());
  if (out) out.write(body);
  else response.getWriter().write(typeof body === 'string' ? body : decodeText(body, response.getCharacterEncoding()));
}

/** Says that the body is empty, and leaves the choice between writer and stream open. */
export function writeEmpty(response: DirectResponse): void {
  if (response[WRITE_BODY]) response[WRITE_BODY]('');
  else response.setContentLength(0);
}

function unlessRefused<T>(action: () => T): T | null {
  try {
    return action();
  } catch (error) {
    if (error instanceof IllegalStateException) return null;
    throw error;
  }
}
