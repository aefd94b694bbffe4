import type { AsyncListener } from '../api/async';
import { RequestDispatcher } from '../api/dispatcher';
import type { FilterChain } from '../api/filter';
import type { HttpServletRequest } from '../api/request';
import type { HttpServletResponse } from '../api/response';
import { ServletResponseWrapper } from '../api/response-wrapper';
import { ClientAbortException } from '../errors/exceptions';
import { isBlank } from '../response/probes';
import { StagedBody, type BodyStage } from './staged-body';
import { StagedRequest } from './staged-request';
import { StagedResponse } from './staged-response';

/** A wrapper, its body, and what to do with the body once the servlet has written it all. */
export interface Capture {
  readonly response: HttpServletResponse;
  readonly body: StagedBody;
  finish(): void | Promise<void>;
}

/** Runs the rest of the chain through a stage, and sends what comes out of it. */
export function runStage(
  stage: BodyStage,
  request: HttpServletRequest,
  target: HttpServletResponse,
  chain: FilterChain,
): Promise<void> {
  const body = new StagedBody(target, stage);
  const finish = async (): Promise<void> => {
    if (!(await body.settle())) return;
    const { wouldBeOpen } = body;
    await stage.edit?.(body);
    await body.send(wouldBeOpen);
  };
  return runCaptured(request, chain, { response: new CommittingResponse(body), body, finish });
}

/** Counts as committed once the stage can no longer take its output back. */
class CommittingResponse extends StagedResponse {
  constructor(private readonly body: StagedBody) {
    super(body);
  }

  override isCommitted(): boolean {
    return this.body.closed || this.body.isSealed || super.isCommitted();
  }
}

/** Runs the chain into a capture. If the request goes asynchronous, this returns and `finish` runs at its end. */
export async function runCaptured(request: HttpServletRequest, chain: FilterChain, capture: Capture): Promise<void> {
  try {
    await chain.doFilter(new StagedRequest(request, capture.response), capture.response);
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
  // Later output bypasses this stage, so pass on what is held now, to keep the order.
  if (!writesHere) return body.release();

  let failed = false;
  const listener: AsyncListener = {
    onStartAsync: (event) => event.getAsyncContext().addListener(listener),
    onError: () => void (failed = true),
    onTimeout: () => void (failed = true),
    async onComplete(): Promise<void> {
      const isHeld = !body.isPassing && !body.isSealed;
      // Unless a listener answered the failure, the container has written an error page.
      if (
        failed &&
        isHeld &&
        (request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI) !== null || !isBlank(unwrapped(response)))
      )
        return body.discard();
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
