import type { ServletResponse } from './response';
import { ServletResponseWrapper } from './response-wrapper';

/** What an output stream needs to know about the request that it serves. */
export interface ResponseScope {
  readonly including: boolean;
  /** Keeps the response open until `work` ends, if the application does not await it. */
  track(call: string, work: Promise<void>): Promise<void>;
}

export const SCOPE = Symbol('response scope');

/** The scope of the container's response, beneath any wrappers. */
export function scopeOf(response: ServletResponse | undefined): ResponseScope | undefined {
  while (response instanceof ServletResponseWrapper) response = response.getResponse();
  return (response as { [SCOPE]?: ResponseScope } | undefined)?.[SCOPE];
}
