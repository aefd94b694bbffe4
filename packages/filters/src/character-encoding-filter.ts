import type { FilterChain, HttpServletRequest, HttpServletResponse } from 'servletry';
import { isKnownCharset, parseContentType } from 'servletry/internal/http';
import { booleanRule, text } from './base/rules';
import { StockFilter } from './base/stock-filter';

/** The options of `CharacterEncodingFilter`. */
export interface CharacterEncodingFilterOptions {
  /** The charset of requests that name none. Default `UTF-8`. */
  encoding?: string;
  /** Use it even if the request names another. Default: `forceEncoding`. */
  forceRequestEncoding?: boolean;
  /** Start each response in it. Default: `forceEncoding`. */
  forceResponseEncoding?: boolean;
  /** Both of the above. Default false. */
  forceEncoding?: boolean;
}

/** Sets the charset of requests, and of responses if asked. It belongs ahead of any filter that reads a parameter. */
export class CharacterEncodingFilter extends StockFilter<CharacterEncodingFilterOptions> {
  constructor(options?: CharacterEncodingFilterOptions);
  /** Spring's form. With one flag, it stands for both. */
  constructor(encoding: string, forceRequestEncoding?: boolean, forceResponseEncoding?: boolean);
  constructor(
    given: CharacterEncodingFilterOptions | string = {},
    forceEncoding?: boolean,
    forceResponseEncoding?: boolean,
  ) {
    super(typeof given === 'string' ? { encoding: given, forceEncoding, forceResponseEncoding } : given, {
      encoding: text("the name of a charset, such as 'UTF-8'", isKnownCharset),
      forceRequestEncoding: booleanRule,
      forceResponseEncoding: booleanRule,
      forceEncoding: booleanRule,
    });
  }

  protected doFilterInternal(req: HttpServletRequest, resp: HttpServletResponse, chain: FilterChain): Promise<void> {
    const { encoding = 'UTF-8', forceEncoding, forceRequestEncoding, forceResponseEncoding } = this.settings;
    if ((forceRequestEncoding ?? forceEncoding) || parseContentType(req.getContentType() ?? '').charset === null) {
      req.setCharacterEncoding(encoding);
    }
    if (forceResponseEncoding ?? forceEncoding) resp.setCharacterEncoding(encoding);
    return chain.doFilter(req, resp);
  }
}
