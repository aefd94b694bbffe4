import type { HttpServletRequest, HttpServletResponse } from 'servletry';
import { isRead } from 'servletry/internal/http';
import { booleanRule, integerRule } from './base/rules';
import { BodyFilter, TreatedRequest, type Treatment } from './body/body-filter';
import { HANDLED_AS_GET } from './body/captured-body';
import type { SpillOptions } from './body/spool';
import { answerConditions, conditionalStatus, entityTagOf } from './body/validators';
import { hasCacheDirective, hasWholeBody, isEventStream } from './http/headers';

/** The options of `EtagFilter`. */
export interface EtagFilterOptions extends SpillOptions {
  /** Mark the tags as weak, with `W/`. Default false. */
  writeWeakETag?: boolean;
}

/** Tags each successful GET or HEAD with a hash of its bytes, and answers 304 to a client that has them. */
export class EtagFilter extends BodyFilter<EtagFilterOptions> {
  constructor(options: EtagFilterOptions = {}) {
    super(options, { spillThreshold: integerRule(0), writeWeakETag: booleanRule });
  }

  /** @internal */
  protected override treat(request: HttpServletRequest, response: HttpServletResponse): Treatment | null {
    if (!isRead(request.getMethod())) return null;
    const { spillThreshold, writeWeakETag } = this.settings;
    if (request.getMethod() === 'HEAD' && needsTag(response)) request.setAttribute(HANDLED_AS_GET, true);
    const isAnswerable = (): boolean => isTaggable(response) && conditionalStatus(request, response) !== null;
    return {
      request: new TaggedRequest(request, response),
      spillThreshold,
      route: () => (needsTag(response) || isAnswerable() ? 'hold' : 'pass'),
      async edit(body): Promise<void> {
        if (needsTag(response) && !body.isOmitted) {
          response.setHeader('ETag', (writeWeakETag ? 'W/' : '') + (await entityTagOf(body.spool.stream())));
        }
        if (isTaggable(response)) answerConditions(request, response);
      },
    };
  }
}

function isTaggable(response: HttpServletResponse): boolean {
  const isSuccess = response.getStatus() < 300 && hasWholeBody(response);
  return isSuccess && !hasCacheDirective(response, 'no-store') && !isEventStream(response);
}

function needsTag(response: HttpServletResponse): boolean {
  return !response.containsHeader('ETag') && isTaggable(response);
}

class TaggedRequest extends TreatedRequest {
  protected needsBody(): boolean {
    return needsTag(this.response);
  }
}
