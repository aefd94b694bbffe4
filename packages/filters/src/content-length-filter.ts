import type { HttpServletRequest, HttpServletResponse } from 'servletry';
import { needsChunks } from 'servletry/internal/stages';
import { BodyFilter, type FilterStage } from './base/body-filter';
import { integerRule } from './base/rules';
import type { SpillOptions } from './base/spill-options';
import { isEventStream } from './http/headers';

/** The options of `ContentLengthFilter`. */
export type ContentLengthFilterOptions = SpillOptions;

/** Holds each body to its end, and sends it with a Content-Length in place of chunks. */
export class ContentLengthFilter extends BodyFilter<ContentLengthFilterOptions> {
  constructor(options: ContentLengthFilterOptions = {}) {
    super(options, { spillThreshold: integerRule(0) });
  }

  protected override shouldNotFilterErrorDispatch(): boolean {
    return false;
  }

  /** @internal */
  protected override stageFor(request: HttpServletRequest, response: HttpServletResponse): FilterStage {
    return {
      request,
      spillThreshold: this.settings.spillThreshold,
      chooseCourse: (body) =>
        body.declaredLength >= 0 || isEventStream(response) || needsChunks(response) ? 'pass' : 'hold',
    };
  }
}
