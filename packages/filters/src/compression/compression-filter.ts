import type compressible from 'compressible';
import type { FilterChain, HttpServletRequest, HttpServletResponse } from 'servletry';
import { mediaTypeMatcher, mergeVary, preferredCoding } from 'servletry/internal/http';
import { BodyFilter, type FilterStage } from '../base/body-filter';
import { choiceRule, integerRule, listRule, mediaTypeList } from '../base/rules';
import { brotli, gzip, type Coding } from './codings';
import { CompressionStage, PlainlyTaggedRequest, type CompressionPolicy } from './compression-stage';

/** The options of `CompressionFilter`. */
export interface CompressionFilterOptions {
  /** The codings on offer. Among those that a client likes equally, the first wins. Default `['br', 'gzip']`. */
  encodings?: readonly ('br' | 'gzip')[];
  /** A body known to have fewer bytes is left alone. Default 1024. */
  minSize?: number;
  /** The types to compress, such as `text/*`. Default: those that mime-db lists as compressible. */
  mediaTypes?: readonly string[];
  /** From 1 (fast) to 9 (small). Default 6. */
  gzipLevel?: number;
  /** From 0 (fast) to 11 (small, and far too slow for most responses). Default 4. */
  brotliQuality?: number;
}

const VARY = ['Accept-Encoding'];

/** Compresses responses with brotli or gzip, as they are written and off the event loop. */
export class CompressionFilter extends BodyFilter<CompressionFilterOptions> {
  #codings: Coding[] = [];
  #policy!: CompressionPolicy;

  constructor(options: CompressionFilterOptions = {}) {
    super(options, {
      encodings: listRule(choiceRule('br', 'gzip')),
      minSize: integerRule(0),
      mediaTypes: mediaTypeList,
      gzipLevel: integerRule(1, 9),
      brotliQuality: integerRule(0, 11),
    });
  }

  /** @internal */
  protected override applySettings(): void {
    const { encodings = ['br', 'gzip'], minSize = 1024, mediaTypes, gzipLevel = 6, brotliQuality = 4 } = this.settings;
    this.#codings = encodings.map((name) => (name === 'br' ? brotli(brotliQuality) : gzip(gzipLevel)));
    this.#policy = { minSize, isCompressible: mediaTypes ? mediaTypeMatcher(mediaTypes) : listedAsCompressible() };
  }

  protected override shouldNotFilterErrorDispatch(): boolean {
    return false;
  }

  protected override doFilterInternal(
    req: HttpServletRequest,
    resp: HttpServletResponse,
    chain: FilterChain,
  ): Promise<void> {
    return super.doFilterInternal(
      req.getHeader('If-Match') === null ? req : new PlainlyTaggedRequest(req),
      resp,
      chain,
    );
  }

  /** @internal */
  protected override stageFor(request: HttpServletRequest, response: HttpServletResponse): FilterStage | null {
    // On every response, because a 304 does not tell whether its 200 could be compressed.
    response.beforeCommit(() => mergeVary(response, VARY));
    const best = preferredCoding(
      request,
      this.#codings.map(({ name }) => name),
    );
    const coding = this.#codings.find(({ name }) => name === best);
    if (!coding) return null;
    const stage = new CompressionStage(request, response, coding, this.#policy);
    // No more is held than the response's own buffer would hold.
    return { request: stage, spillThreshold: Infinity, chooseCourse: (body, size) => stage.chooseCourse(body, size) };
  }
}

function listedAsCompressible(): (essence: string) => boolean {
  const isListed = require('compressible') as typeof compressible;
  // mime-db lists the type of all unknown bytes too, most of which are packed already.
  return (essence) => essence !== 'application/octet-stream' && isListed(essence) === true;
}
