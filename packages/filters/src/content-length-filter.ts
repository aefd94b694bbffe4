import type { HttpServletRequest, HttpServletResponse } from 'servletry';
import { integerRule } from './base/rules';
import { BodyFilter, type Treatment } from './body/body-filter';
import { needsChunks } from './body/captured-body';
import type { SpillOptions } from './body/spool';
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
  protected override treat(request: HttpServletRequest, response: HttpServletResponse): Treatment {
    return {
      request,
      spillThreshold: this.settings.spillThreshold,
      route: (body) => (body.declaredLength >= 0 || isEventStream(response) || needsChunks(response) ? 'pass' : 'hold'),
    };
  }
}
