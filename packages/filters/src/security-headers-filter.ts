import type { FilterChain, HttpServletRequest, HttpServletResponse } from 'servletry';
import type { Rule } from './base/rules';
import { FirstDispatchFilter } from './base/stock-filter';

/** The options of `SecurityHeadersFilter`: each is a header's value, or `false` to leave the header out. */
export interface SecurityHeadersFilterOptions {
  /** `Content-Security-Policy`. Default: none. */
  contentSecurityPolicy?: string | false;
  /** `X-Content-Type-Options`. Default `nosniff`. */
  contentTypeOptions?: 'nosniff' | false;
  /** `Cross-Origin-Opener-Policy`. Default: none. */
  crossOriginOpenerPolicy?: string | false;
  /** `Cross-Origin-Resource-Policy`. Default: none. */
  crossOriginResourcePolicy?: string | false;
  /** `X-Frame-Options`. Default `DENY`. */
  frameOptions?: 'DENY' | 'SAMEORIGIN' | false;
  /** `Permissions-Policy`. Default: none. */
  permissionsPolicy?: string | false;
  /** `Referrer-Policy`. Default `strict-origin-when-cross-origin`. */
  referrerPolicy?: string | false;
  /** `Strict-Transport-Security`, sent on secure requests only. Default `max-age=31536000`. */
  strictTransportSecurity?: string | false;
}

type Header = readonly [name: string, value: string];

const HSTS = 'Strict-Transport-Security';
const REFERRER_POLICY =
  /^((no-referrer(-when-downgrade)?|same-origin|(strict-)?origin(-when-cross-origin)?|unsafe-url)(, *(?!$)|$))+$/;

function headerValue(expected = "the header's value in ASCII, on one line", pattern = /./): Rule {
  return {
    expected: `${expected}, or false`,
    accepts: (value) => value === false || (typeof value === 'string' && /^[ -~]+$/.test(value) && pattern.test(value)),
    // A long policy is spread over several lines in web.xml.
    parse: (text) => (/^\s*false\s*$/i.test(text) ? false : text.trim().replace(/\s+/g, ' ')),
  };
}

/** Adds protective headers to every response that does not set them itself, error pages included. */
export class SecurityHeadersFilter extends FirstDispatchFilter<SecurityHeadersFilterOptions> {
  #headers: Header[] = [];

  constructor(options: SecurityHeadersFilterOptions = {}) {
    super(options, {
      contentSecurityPolicy: headerValue(),
      contentTypeOptions: headerValue("'nosniff'", /^nosniff$/),
      crossOriginOpenerPolicy: headerValue(),
      crossOriginResourcePolicy: headerValue(),
      frameOptions: headerValue("'DENY' or 'SAMEORIGIN'", /^(DENY|SAMEORIGIN)$/),
      permissionsPolicy: headerValue(),
      referrerPolicy: headerValue("a referrer policy, such as 'no-referrer'", REFERRER_POLICY),
      strictTransportSecurity: headerValue("a value such as 'max-age=31536000; includeSubDomains'", /max-age=\d+/i),
    });
  }

  /** @internal */
  protected override applySettings(): void {
    const { settings } = this;
    this.#headers = Object.entries({
      'Content-Security-Policy': settings.contentSecurityPolicy,
      'Cross-Origin-Opener-Policy': settings.crossOriginOpenerPolicy,
      'Cross-Origin-Resource-Policy': settings.crossOriginResourcePolicy,
      'Permissions-Policy': settings.permissionsPolicy,
      'Referrer-Policy': settings.referrerPolicy ?? 'strict-origin-when-cross-origin',
      [HSTS]: settings.strictTransportSecurity ?? 'max-age=31536000',
      'X-Content-Type-Options': settings.contentTypeOptions ?? 'nosniff',
      'X-Frame-Options': settings.frameOptions ?? 'DENY',
    }).flatMap(([name, value]): Header[] => (value ? [[name, value]] : []));
  }

  protected doFilterInternal(req: HttpServletRequest, resp: HttpServletResponse, chain: FilterChain): Promise<void> {
    if (this.isFirstDispatch(req)) this.attach(req, resp);
    return chain.doFilter(req, resp);
  }

  /** @internal */
  protected override attach(req: HttpServletRequest, resp: HttpServletResponse): void {
    resp.beforeCommit(() => this.#addHeaders(req, resp));
  }

  #addHeaders(req: HttpServletRequest, resp: HttpServletResponse): void {
    for (const [name, value] of this.#headers) {
      if (!resp.containsHeader(name) && (name !== HSTS || req.isSecure())) resp.setHeader(name, value);
    }
  }
}
