import type { HttpServletRequest, HttpServletResponse } from 'servletry';
import { bodyNotes } from 'servletry/internal';
import { isHead, isRead } from 'servletry/internal/http';
import { BodyFilter, StageRequest, type FilterStage } from './base/body-filter';
import { booleanRule, integerRule } from './base/rules';
import type { SpillOptions } from './base/spill-options';
import { hasCacheDirective, hasWholeBody, isEventStream } from './http/headers';
import { answerConditions, conditionalStatus, entityTagOf } from './http/validators';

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
  protected override stageFor(request: HttpServletRequest, response: HttpServletResponse): FilterStage | null {
    if (!isRead(request.getMethod())) return null;
    const { spillThreshold, writeWeakETag } = this.settings;
    if (isHead(request.getMethod()) && needsTag(response)) bodyNotes(request).headShownAsGet = true;
    const isAnswerable = (): boolean => isTaggable(response) && conditionalStatus(request, response) !== null;
    return {
      request: new TaggedRequest(request, response),
      spillThreshold,
      chooseCourse: () => (needsTag(response) || isAnswerable() ? 'hold' : 'pass'),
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

class TaggedRequest extends StageRequest {
  protected needsBody(): boolean {
    return needsTag(this.response);
  }
}
