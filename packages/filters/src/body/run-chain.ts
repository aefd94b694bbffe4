import {
  ClientAbortException,
  ServletResponseWrapper,
  type AsyncListener,
  type FilterChain,
  type HttpServletRequest,
  type HttpServletResponse,
} from 'servletry';
import { isShowingErrorPage } from '../base/once-per-request-filter';
import type { CapturedBody } from './captured-body';
import { CapturedRequest } from './captured-request';
import { isBlank } from './sink';

/** A wrapper, its body, and what to do with the body once the servlet has written it all. */
export interface Capture {
  readonly response: HttpServletResponse;
  readonly body: CapturedBody;
  finish(): void | Promise<void>;
}

/** Runs the chain into a capture. If the request goes asynchronous, this returns and `finish` runs at its end. */
export async function runChain(request: HttpServletRequest, chain: FilterChain, capture: Capture): Promise<void> {
  try {
    await chain.doFilter(new CapturedRequest(request, capture.response), capture.response);
    if (!request.isAsyncStarted()) return await capture.finish();
  } catch (error) {
    // An AsyncListener may yet answer in place of the error page.
    if (request.isAsyncStarted()) finishOnComplete(request, capture);
    else capture.body.discard();
    throw error;
  }
  finishOnComplete(request, capture);
}

export function finishOnComplete(request: HttpServletRequest, capture: Capture): void {
  const { response, body } = capture;
  const context = request.getAsyncContext();
  const supplied = context.getResponse();
  const writesHere =
    supplied === response || (supplied instanceof ServletResponseWrapper && supplied.isWrapperFor(response));
  // The rest may go straight to the container, and must not overtake what is held.
  if (!writesHere) return body.release();

  let failed = false;
  const listener: AsyncListener = {
    onStartAsync: (event) => event.getAsyncContext().addListener(listener),
    onError: () => void (failed = true),
    onTimeout: () => void (failed = true),
    async onComplete(): Promise<void> {
      const isHeld = !body.isPassing && !body.isSealed;
      // Unless a listener answered the failure, the container has written an error page.
      if (failed && isHeld && (isShowingErrorPage(request) || !isBlank(unwrapped(response)))) return body.discard();
      try {
        await capture.finish();
      } catch (error) {
        body.fail(error as Error);
        if (!(error instanceof ClientAbortException)) throw error;
      }
    },
  };
  context.addListener(listener);
}

function unwrapped(response: HttpServletResponse): HttpServletResponse {
  return response instanceof ServletResponseWrapper
    ? unwrapped(response.getResponse() as HttpServletResponse)
    : response;
}
