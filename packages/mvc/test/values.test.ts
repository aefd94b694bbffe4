import * as v from 'valibot';
import { z } from 'zod';
import { HttpServletRequest, HttpServletResponse, type HttpSession, type Principal } from 'servletry';
import {
  Args,
  Configuration,
  CookieValue,
  CurrentPrincipal,
  CurrentRequest,
  CurrentResponse,
  CurrentSession,
  GetMapping,
  PathVariable,
  PostMapping,
  RequestAttribute,
  RequestHeader,
  RequestParam,
  RestController,
  SessionAttribute,
  type Binding,
  type FormatterRegistry,
} from 'servletry/mvc';
import { filter } from '../../core/test/support/serve';
import { asForm, echoing, FORMS, problem, problemsOf, start } from './support';

class Sku {
  private constructor(readonly code: string) {}
  static fromString(text: string) {
    if (!/^[A-Z]{3}$/.test(text)) throw new Error('no sku');
    return new Sku(text);
  }
}

describe.each(FORMS)('through %s', (form) => {
  const serving = (...bindings: Binding[]) => start([echoing(form, bindings, '/{id}')]);

  test('each named binding reads its own place', async () => {
    const marking = filter('/*', (req, resp, chain) => {
      req.setAttribute('x', 'request');
      (req as HttpServletRequest).getSession().setAttribute('x', 'session');
      return chain.doFilter(req, resp);
    });
    const bindings = [
      PathVariable('id', Number),
      RequestParam('x', String),
      RequestHeader('X', String),
      CookieValue('x', String),
      RequestAttribute('x'),
      SessionAttribute('x'),
    ];
    const { json } = await start([marking, echoing(form, bindings, '/{id}')]);
    const values = await json('/7?x=query', { headers: { x: 'header', cookie: 'x=cookie' } });
    expect(values).toEqual([7, 'query', 'header', 'cookie', 'request', 'session']);
  });

  test.each([
    ['parameter', RequestParam],
    ['header', RequestHeader],
    ['cookie', CookieValue],
    ['session attribute', SessionAttribute],
    ['request attribute', RequestAttribute],
  ])('an absent %s is 400, null or its default', async (kind, binding) => {
    const answer = await (await serving(binding('x', String))).request('/1');
    expect(problem(answer, 400)).toMatchObject({ detail: `The ${kind} "x" is required`, errors: [{ field: 'x' }] });
    expect(answer.headers['set-cookie']).toBeUndefined();
    const lenient = await serving(
      binding('x', { type: String, required: false }),
      binding({ name: 'x', type: Number, defaultValue: 5 }),
    );
    expect(await lenient.json('/1')).toEqual([null, 5]);
  });

  test('the request, response, session and principal are there', async () => {
    const handle = (
      req: HttpServletRequest,
      resp: HttpServletResponse,
      session: HttpSession,
      user: Principal | null,
    ) => {
      resp.setStatus(202);
      return [req.getMethod(), session.isNew(), user?.getName()];
    };
    const components = [
      echoing(form, [CurrentRequest, CurrentResponse(), CurrentSession, CurrentPrincipal], '/', handle),
    ];
    const realm = { authenticate: (name: string) => ({ name, roles: ['user'] }) };
    const constraints = [{ urlPatterns: ['/*'], methods: ['POST'], roles: ['user'] }];
    const { request, json } = await start(components, { security: { login: { method: 'BASIC' }, realm, constraints } });
    expect(await request('/')).toMatchObject({ status: 202, text: '["GET",true,null]' });
    const authorization = `Basic ${btoa('ada:x')}`;
    expect(await json('/', { method: 'POST', headers: { authorization } })).toEqual(['POST', true, 'ada']);
  });
});

describe('conversion', () => {
  const BAD = Symbol('400');

  test.each<[string, any, [query: string, value: unknown][]]>([
    [
      'String',
      String,
      [
        ['x=', ''],
        ['x=a&x=b', 'a,b'],
        ['x=%C3%A9+1', 'é 1'],
      ],
    ],
    [
      'Number',
      Number,
      [
        ['x=-1.5e2', -150],
        ['x=+12+', 12],
        ['x=1&x=2', 1],
        ...['12abc', '', '+', '0x10', 'NaN', 'Infinity', '1e999', '9007199254740993'].map((text): [string, unknown] => [
          `x=${text}`,
          BAD,
        ]),
      ],
    ],
    [
      'Boolean',
      Boolean,
      [
        ['x=+ON', true],
        ['x=yes', true],
        ['x=1', true],
        ['x=False', false],
        ['x=0', false],
        ['x=2', BAD],
        ['x=', BAD],
      ],
    ],
    [
      'BigInt',
      BigInt,
      [
        ['x=9007199254740993', '9007199254740993'],
        ['x=1.5', BAD],
      ],
    ],
    [
      'Date',
      Date,
      [
        ['x=2024-02-29', '2024-02-29T00:00:00.000Z'],
        ['x=2024-01-01T12:00:00%2B0200', '2024-01-01T10:00:00.000Z'],
        ['x=2023-02-29', BAD],
        ['x=5', BAD],
      ],
    ],
    [
      '[Number]',
      [Number],
      [
        ['x=1&x=2', [1, 2]],
        ['x=1,+2', [1, 2]],
        ['x=', []],
        ['x=1,b', BAD],
        ['', BAD],
      ],
    ],
    ['[String]', [String], [['x=a,b&x=c', ['a,b', 'c']]]],
    [
      'a class with fromString',
      Sku,
      [
        ['x=ABC', { code: 'ABC' }],
        ['x=a', BAD],
      ],
    ],
    [
      'an optional number',
      { type: Number, required: false },
      [
        ['', null],
        ['x=', null],
        ['x=a', BAD],
      ],
    ],
    [
      'a default',
      { type: Number, defaultValue: '3' },
      [
        ['', 3],
        ['x=', 3],
        ['x=0', 0],
      ],
    ],
    [
      'a Zod number',
      z.number().int().min(1),
      [
        ['x=2', 2],
        ['x=0', BAD],
        ['x=12abc', BAD],
        ['x=', BAD],
        ['', BAD],
      ],
    ],
    [
      'a Valibot number',
      v.pipe(v.number(), v.minValue(1)),
      [
        ['x=2', 2],
        ['x=0', BAD],
        ['x=', BAD],
      ],
    ],
    [
      'a Zod default',
      z.number().default(10),
      [
        ['', 10],
        ['x=', 10],
        ['x=1', 1],
      ],
    ],
    [
      'a Zod enum',
      z.enum(['up', 'down']),
      [
        ['x=up', 'up'],
        ['x=left', BAD],
      ],
    ],
    [
      'a Zod list',
      z.array(z.number()),
      [
        ['x=1', [1]],
        ['x=1,2', [1, 2]],
        ['x=1&x=2', [1, 2]],
      ],
    ],
    [
      'a list of a schema',
      [v.boolean()],
      [
        ['x=on,off', [true, false]],
        ['x=a', BAD],
      ],
    ],
    [
      'an async schema',
      z.string().refine(async (text) => text === 'a'),
      [
        ['x=a', 'a'],
        ['x=b', BAD],
      ],
    ],
    [
      'a schema with a default of the binding',
      { type: z.number(), defaultValue: 4 },
      [
        ['', 4],
        ['x=5', 5],
      ],
    ],
  ])('to %s', async (_, type, cases) => {
    const { request } = await start([echoing('@Args', [RequestParam('x', type)])]);
    for (const [query, value] of cases) {
      const answer = await request(`/?${query}`);
      if (value === BAD) expect([query, problem(answer, 400).errors[0].field]).toEqual([query, 'x']);
      else expect([query, JSON.parse(answer.text)]).toEqual([query, [value]]);
    }
  });

  test('takes its types from metadata, and reads forms too', async () => {
    @RestController
    class Emitted {
      @PostMapping
      post(
        @RequestParam('n') n: number,
        @RequestParam('d') d: Date,
        @RequestParam('s') s: Sku,
        @RequestParam('b', { required: false }) b: boolean,
      ) {
        return [n, d.getUTCFullYear(), s.code, b];
      }
    }
    expect(await (await start([Emitted])).json('/?n=1', asForm('d=2020-01-01&s=ABC'))).toEqual([1, 2020, 'ABC', false]);
  });

  test('uses a registered converter', async () => {
    @Configuration
    class Config {
      addFormatters(registry: FormatterRegistry) {
        registry.addConverter(URL, (text) => new URL(text));
      }
    }
    const { json, status } = await start([Config, echoing('@Args', [RequestParam('x', URL)])]);
    expect([await json('/?x=a:b'), await status('/?x=b')]).toEqual([['a:b'], 400]);
  });

  test('leaves an optional path variable null for the pattern that lacks it', async () => {
    const { json } = await start([
      echoing('@Args', [PathVariable('id', { type: Number, required: false })], ['/', '/{id}']),
    ]);
    expect([await json('/'), await json('/1')]).toEqual([[null], [1]]);
  });
});

test('@Args takes the request and response types themselves', async () => {
  @RestController
  class Raw {
    @GetMapping
    @Args(HttpServletRequest, HttpServletResponse)
    get(req: HttpServletRequest, resp: HttpServletResponse) {
      resp.getWriter().print(req.getQueryString());
    }
  }
  expect(await (await start([Raw])).text('/?a')).toBe('a');
});

test('bindings that cannot work fail the start, and name the parameter', async () => {
  @RestController
  class Wrong {
    @GetMapping('/a') unbound(_a: string) {}
    @GetMapping('/b') union(@RequestParam('a') _a: number | string) {}
    @GetMapping('/c') list(@RequestParam('z') _z: string, @RequestParam('a') _a: number[]) {}
    @GetMapping('/d') nameless(@((RequestParam as any)()) _a: string) {}
    @GetMapping('/e') fallback(@RequestParam('a', { defaultValue: 'ten' }) _a: number) {}
    @GetMapping('/f') @Args(CurrentRequest) both(@CurrentRequest _a: HttpServletRequest) {}
  }
  expect(await problemsOf(Wrong)).toEqual(
    expect.arrayContaining([
      expect.stringMatching(/^UNBOUND_PARAMETER: .*parameter 1 of Wrong\.unbound/),
      expect.stringMatching(/^UNKNOWN_PARAMETER_TYPE: .*parameter 1 of Wrong\.union/),
      expect.stringMatching(/^UNKNOWN_PARAMETER_TYPE: .*parameter 2 of Wrong\.list/),
      expect.stringMatching(/^INVALID_BINDING: .*Wrong\.nameless has no name/),
      expect.stringMatching(/^INVALID_OPTION: .*ten.*Wrong\.fallback/),
      expect.stringMatching(/^INVALID_BINDING: Wrong\.both/),
    ]),
  );
});
