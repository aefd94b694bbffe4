import { types } from 'node:util';
import { IllegalStateException, type HttpServletRequest, type HttpServletResponse } from 'servletry';
import { mediaTypeMatcher } from 'servletry/internal/http';
import { aString, check } from 'servletry/internal/support';
import { BodyFilter, type FilterStage } from '../base/body-filter';
import { functionRule, integerRule, mediaTypeList, verbatim } from '../base/rules';
import type { SpillOptions } from '../base/spill-options';
import { TransformStage, type TransformPolicy } from './transform-stage';

/** The options of `TransformFilter`. It needs `transform`, or `search` and `replacement`, or an overridden `transform`. */
export interface TransformFilterOptions extends SpillOptions {
  /** The types to rewrite, such as `text/*` or `application/*+json`. Default `['text/html']`. */
  mediaTypes?: readonly string[];
  /** Gives the new text of a whole body. It may set headers. */
  transform?: (text: string, request: HttpServletRequest, response: HttpServletResponse) => string | Promise<string>;
  /** What to replace: every occurrence of a string, or the matches of an expression as `String.replace` finds them. */
  search?: string | RegExp;
  /** What takes its place. `$1` and the like have a meaning only after an expression. */
  replacement?: string;
  /** The text is held in memory, so a larger body fails with 500. Default 64 MiB. */
  maxSize?: number;
}

/** Rewrites the text of chosen media types in the response's charset. Other bodies pass untouched and unbuffered. */
export class TransformFilter extends BodyFilter<TransformFilterOptions> {
  #policy!: TransformPolicy;

  constructor(options: TransformFilterOptions = {}) {
    super(options, {
      mediaTypes: mediaTypeList,
      transform: functionRule,
      search: verbatim(
        check(
          'a string that is not empty, or a regular expression',
          (value) => types.isRegExp(value) || (typeof value === 'string' && value !== ''),
        ),
      ),
      replacement: verbatim(aString),
      maxSize: integerRule(1),
      spillThreshold: integerRule(0),
    });
  }

  /** Gives the new text of a whole body. Override it, or leave it to follow the options. */
  protected transform(text: string, req: HttpServletRequest, resp: HttpServletResponse): string | Promise<string> {
    const { transform, search, replacement = '' } = this.settings;
    if (typeof search === 'string') text = text.replaceAll(search, () => replacement);
    else if (search) text = text.replace(search, replacement);
    return transform ? transform(text, req, resp) : text;
  }

  /** @internal */
  protected override applySettings(): void {
    const { mediaTypes = ['text/html'], maxSize = 64 * 1024 * 1024, transform, search, replacement } = this.settings;
    if ((search === undefined) !== (replacement === undefined)) {
      const missing = search === undefined ? 'search' : 'replacement';
      this.refuseOption(missing, 'is missing', 'Give "search" and "replacement" together.');
    }
    if (!transform && !search && this.transform === TransformFilter.prototype.transform) {
      const remedy = 'Give it a function, or give "search" and "replacement", or override transform() in a subclass.';
      this.refuseOption('transform', 'is missing', remedy);
    }
    this.#policy = {
      filterName: this.getFilterName(),
      maxSize,
      isChosen: mediaTypeMatcher(mediaTypes),
      transform: (text, req, resp) => this.#checkedTransform(text, req, resp),
    };
  }

  protected override shouldNotFilterErrorDispatch(): boolean {
    return false;
  }

  /** @internal */
  protected override stageFor(request: HttpServletRequest, response: HttpServletResponse): FilterStage {
    const stage = new TransformStage(request, response, this.#policy);
    return {
      request: stage,
      spillThreshold: this.settings.spillThreshold,
      chooseCourse: () => (stage.needsBody() ? 'hold' : 'pass'),
      edit: (body) => stage.rewrite(body),
    };
  }

  async #checkedTransform(text: string, req: HttpServletRequest, resp: HttpServletResponse): Promise<string> {
    const result: unknown = await this.transform(text, req, resp);
    if (typeof result === 'string') return result;
    throw new IllegalStateException(
      `The transform of ${this.getFilterName()} must give a string, not ${typeof result}`,
    );
  }
}
