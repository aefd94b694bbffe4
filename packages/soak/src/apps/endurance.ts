import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { MultipartConfig, ServletException, type Filter, type HttpServletResponse } from 'servletry';
import {
  CompressionFilter,
  ContentCachingRequestWrapper,
  ContentLengthFilter,
  EtagFilter,
  TransformFilter,
} from 'servletry/filters';
import { GetMapping, RestController, SseEmitter } from 'servletry/mvc';
import { BookResource, OrderController } from './controllers';
import { Census, DELIBERATE, runProbed } from './probe';
import { print, servlet } from './servlets';

const SPILL = { spillThreshold: 16 * 1024 };
const KIB_OF_TEXT = 'sixteen letters '.repeat(64);
/** Random, so that compression cannot shrink an endless download to a trickle. */
const NOISE = Buffer.from(crypto.getRandomValues(new Uint8Array(16 * 1024)));

function* endless(): Iterable<Buffer> {
  for (;;) yield NOISE;
}

function fail(resp: HttpServletResponse, kibFirst: number): never {
  print(resp, KIB_OF_TEXT.repeat(kibFirst));
  throw new ServletException(DELIBERATE);
}

/** The same pattern at the root and behind each filter. */
const everywhere = (path: string): string[] =>
  ['', '/gzip', '/etag', '/length', '/transform', '/replay'].map((prefix) => prefix + path);

const plain = [
  servlet('/hello/*', (req, resp) => print(resp, `Hello, ${req.getParameter('name')}`)),
  servlet('/private', (req, resp) => print(resp, req.getRemoteUser())),
  servlet('/forward', (req, resp) => req.getRequestDispatcher('/hello/forwarded')?.forward(req, resp)),
  servlet('/include', (req, resp) => req.getRequestDispatcher('/hello?name=included')?.include(req, resp)),
  servlet('/view', (req, resp) => req.getRequestDispatcher('/WEB-INF/page.eta')?.forward(req, resp)),
  servlet(everywhere('/text'), (req, resp) => print(resp, KIB_OF_TEXT.repeat(Number(req.getParameter('kib'))))),
  servlet(everywhere('/bytes'), async (req, resp) => print(resp, (await req.bytes()).length)),
  servlet(everywhere('/echo'), (req, resp) => pipeline(req.getInputStream(), resp.getOutputStream())),
  servlet(everywhere('/endless'), (_req, resp) => {
    resp.setContentType('text/plain');
    return resp.getOutputStream().transferFrom(Readable.from(endless()));
  }),
];

const sessions = [
  servlet('/session/count', (req, resp) => {
    const session = req.getSession();
    const visits = [...(session.getAttribute<Date[]>('visits') ?? []), new Date()];
    session.setAttribute('visits', visits);
    print(resp, visits.length);
  }),
  servlet('/session/rename', (req) => req.changeSessionId()),
  servlet('/session/end', (req) => req.getSession().invalidate()),
  servlet('/session/brief', (req) => req.getSession().setMaxInactiveInterval(1)),
];

const throwing = [
  servlet(everywhere('/throw'), (req, resp) => fail(resp, Number(req.getParameter('kib')))),
  servlet('/reject', (_req, resp) => nextTurn().then(() => fail(resp, 0))),
  servlet('/throw-text', () => Promise.reject(DELIBERATE)),
  servlet('/forget', (req, resp) => void req.getRequestDispatcher('/reject')?.forward(req, resp)),
];

const asynchronous = [
  servlet('/async/complete', (req, resp) => {
    const context = req.startAsync();
    context.start(() => {
      print(resp, 'completed');
      context.complete();
    });
  }),
  servlet('/async/dispatch', (req) => req.startAsync().dispatch('/hello?name=dispatched')),
  servlet('/async/throw', (req, resp) => req.startAsync().start(() => fail(resp, 0))),
  servlet('/async/timeout', (req, resp) => {
    const context = req.startAsync();
    context.setTimeout(1);
    context.addListener({
      onTimeout() {
        print(resp, 'timed out');
        context.complete();
      },
    });
  }),
  servlet(everywhere('/async/forever'), (req, resp) => {
    req.startAsync().setTimeout(0);
    resp.setContentType('text/event-stream');
    resp.getWriter().print(': open\n\n');
    resp.flushBuffer();
  }),
];

const upload = servlet(everywhere('/upload'), async (req, resp) => {
  const file = (await req.getPart('file'))!;
  const then = req.getParameter('then');
  if (then === 'throw') fail(resp, 0);
  if (then === 'send') await resp.getOutputStream().transferFrom(file.getInputStream());
  else print(resp, file.getSize());
});
MultipartConfig({ maxFileSize: 256 * 1024 })(upload);

@RestController()
class EventController {
  @GetMapping('/events')
  events(): SseEmitter {
    const emitter = new SseEmitter();
    const timer = setInterval(() => emitter.send('tick'), 2);
    emitter.onCompletion(() => clearInterval(timer));
    return emitter;
  }

  @GetMapping('/events/fail')
  fail(): never {
    throw new Error(DELIBERATE);
  }
}

const replaying: Filter = {
  async doFilter(req, resp, chain) {
    const cached = new ContentCachingRequestWrapper(req, SPILL);
    await cached.bytes();
    await chain.doFilter(cached, resp);
  },
};

runProbed({
  components: [
    Census,
    ...plain,
    ...sessions,
    ...throwing,
    ...asynchronous,
    upload,
    OrderController,
    BookResource,
    EventController,
  ],
  filters: [
    { filter: new CompressionFilter(), urlPatterns: '/gzip/*' },
    { filter: new EtagFilter(SPILL), urlPatterns: '/etag/*' },
    { filter: new ContentLengthFilter(SPILL), urlPatterns: '/length/*' },
    {
      filter: new TransformFilter({ mediaTypes: ['text/plain'], transform: (text) => text.toUpperCase() }),
      urlPatterns: '/transform/*',
    },
    { filter: replaying, urlPatterns: '/replay/*' },
  ],
  errorPages: [{ exception: ServletException, location: '/WEB-INF/error.eta' }],
  security: {
    login: { method: 'BASIC' },
    realm: { authenticate: (name, password) => (password === 'secret' ? { name, roles: ['user'] } : null) },
    constraints: [{ urlPatterns: '/private', roles: 'user' }],
  },
});
