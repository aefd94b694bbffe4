import type { ServletOutputStream } from '../api/output-stream';
import type { HttpServletResponse } from '../api/response';
import { IllegalStateException } from '../errors/exceptions';

// The specification offers no way to ask a wrapped response about its state, other than to try a call that may fail.

/** The result of a call, or `null` if the state of the response forbids it. */
export function unlessRefused<T>(action: () => T): T | null {
  try {
    return action();
  } catch (error) {
    if (error instanceof IllegalStateException) return null;
    throw error;
  }
}

/** The response's stream, or `null` if its writer has been taken. */
export function streamOf(response: HttpServletResponse): ServletOutputStream | null {
  return unlessRefused(() => response.getOutputStream());
}

/** Whether nothing has been written to the response, so that what a wrapper holds is the whole body. */
export function isBlank(response: HttpServletResponse): boolean {
  return !response.isCommitted() && unlessRefused(() => response.setBufferSize(response.getBufferSize())) !== null;
}
