import { join } from 'node:path';
import { WebFilter, type FilterChain, type HttpServletRequest, type HttpServletResponse } from 'servletry';
import * as stock from 'servletry/filters';
import { accepting, decoded, failedStart, folderWith, serveWith, writes } from './support/http';

describe('a bad option fails the start and names itself', () => {
  const cases: [keyof typeof stock, Record<string, unknown>, string][] = [
    ['AccessLogFilter', { write: 'stdout' }, 'write'],
    ['AccessLogFilter', { file: join(__filename, 'access.log') }, 'file'],
    ['CharacterEncodingFilter', { encoding: 'hex' }, 'encoding'],
    ['CompressionFilter', { minSize: -1 }, 'minSize'],
    ['CompressionFilter', { minsize: 1 }, 'minsize'],
    ['CompressionFilter', { encodings: ['zip'] }, 'encodings'],
    ['CompressionFilter', { gzipLevel: 10 }, 'gzipLevel'],
    ['ContentLengthFilter', { spillThreshold: NaN }, 'spillThreshold'],
    ['CorsFilter', { allowCredentials: true }, 'allowCredentials'],
    ['CorsFilter', { allowedOrigins: ['https://a.test/path'] }, 'allowedOrigins'],
    ['CsrfFilter', { headerName: 'two words' }, 'headerName'],
    ['EtagFilter', { writeWeakETag: 'yes' }, 'writeWeakETag'],
    ['HiddenHttpMethodFilter', { methodParam: '' }, 'methodParam'],
    ['SecurityHeadersFilter', { frameOptions: 'ALLOW' }, 'frameOptions'],
    ['SecurityHeadersFilter', { contentSecurityPolicy: 'a\r\nb' }, 'contentSecurityPolicy'],
    ['TransformFilter', {}, 'transform'],
    ['TransformFilter', { search: 'a' }, 'replacement'],
    ['TransformFilter', { transform: String, mediaTypes: ['html'] }, 'mediaTypes'],
  ];
  test.each(cases)('%s %j', async (type, options, name) => {
    const { message } = await failedStart({ filters: [new (stock[type] as any)(options)] });
    expect(message).toContain(`"${name}" of the filter ${type}`);
  });

  test('init parameters are checked together', async () => {
    @WebFilter({ urlPatterns: ['/*'], initParams: { minSize: 'big', level: '3' } })
    class Compression extends stock.CompressionFilter {}
    const { problems } = await failedStart({ components: [Compression] });
    expect(problems.map(({ code }) => code)).toEqual(['INVALID_OPTION', 'UNKNOWN_OPTION']);
    expect(problems[0]!.message).toBe(`The init parameter "minSize" of the filter Compression is 'big'.`);
  });
});

test('a subclass takes options from super, and init parameters win', async () => {
  @WebFilter({ urlPatterns: ['/*'], initParams: { minSize: ' 2 ', tenant: 'a' } })
  class Compression extends stock.CompressionFilter {
    constructor() {
      super({ minSize: 1000, encodings: ['gzip'] });
    }
    override init() {
      expect(this.getInitParameter('tenant')).toBe('a');
    }
  }
  const { request } = await serveWith([], writes('text/plain', 'tiny'), { components: [Compression] });
  expect((await request('/', accepting('br, gzip'))).headers['content-encoding']).toBe('gzip');
});

test('every filter works from web.xml', async () => {
  const declared = {
    AccessLogFilter: { includeQuery: 'false' },
    CharacterEncodingFilter: { encoding: 'ISO-8859-1', forceEncoding: 'true' },
    SecurityHeadersFilter: { frameOptions: 'false', contentSecurityPolicy: "default-src 'self';\n  img-src *" },
    CorsFilter: { 'cors.allowed.origins': 'https://a.test,\n https://b.test' },
    HiddenHttpMethodFilter: { methodParam: 'verb' },
    CsrfFilter: { headerName: 'X-Token' },
    ContentLengthFilter: { spillThreshold: '0' },
    CompressionFilter: { minSize: '1', encodings: 'gzip' },
    EtagFilter: { writeWeakETag: 'true' },
    TransformFilter: { search: 'tea', replacement: 'café $1', mediaTypes: 'text/*' },
  };
  const xml = Object.entries(declared).map(([name, params]) => {
    const list = Object.entries(params).map(
      ([key, value]) => `<init-param><param-name>${key}</param-name><param-value>${value}</param-value></init-param>`,
    );
    return `<filter><filter-name>${name}</filter-name><filter-class>${name}</filter-class>${list.join('')}</filter>
      <filter-mapping><filter-name>${name}</filter-name><url-pattern>/*</url-pattern></filter-mapping>`;
  });
  const webXml = join(folderWith({ 'web.xml': `<web-app>${xml.join('')}</web-app>` }), 'web.xml');
  const components = Object.keys(declared).map((name) => (stock as any)[name]);
  const { request } = await serveWith([], writes('text/plain', 'tea'), { webXml, components });

  const answer = await request('/', accepting('br, gzip', { origin: 'https://b.test' }));
  expect(decoded(answer).toString('latin1')).toBe('café $1');
  expect(answer.headers).toMatchObject({
    'content-encoding': 'gzip',
    'content-security-policy': "default-src 'self'; img-src *",
    'access-control-allow-origin': 'https://b.test',
    etag: expect.stringMatching(/^W\/"/),
  });
  expect(answer.headers['x-frame-options']).toBeUndefined();
  expect((await request('/', { method: 'POST' })).status).toBe(403);
});

describe('OncePerRequestFilter', () => {
  class Recorder extends stock.OncePerRequestFilter {
    readonly seen: string[] = [];
    protected doFilterInternal(req: HttpServletRequest, resp: HttpServletResponse, chain: FilterChain) {
      this.seen.push(`${req.getDispatcherType()} ${req.getAttribute(`${this.getFilterName()}.FILTERED`)}`);
      return chain.doFilter(req, resp);
    }
    protected override shouldNotFilter(req: HttpServletRequest) {
      return req.getParameter('skip') !== null;
    }
  }
  class ErrorRecorder extends Recorder {
    protected override shouldNotFilterErrorDispatch() {
      return false;
    }
  }

  test('runs once round forwards, and in error pages only if it opts in', async () => {
    const [plain, opted] = [new Recorder(), new ErrorRecorder()];
    const { request } = await serveWith(
      [{ filter: plain, dispatcherTypes: ['REQUEST', 'FORWARD', 'ERROR'] }, opted],
      {
        '/a': (req, resp) => req.getRequestDispatcher('/b')!.forward(req, resp),
        '/b': () => Promise.reject(new Error('broken')),
        '/error': writes('text/plain', 'sorry'),
      },
      { errorPages: [{ location: '/error' }] },
    );
    await request('/a');
    await request('/a?skip');
    expect(plain.seen).toEqual(['REQUEST true']);
    expect(opted.seen).toEqual(['REQUEST true', 'ERROR true']);
  });
});
