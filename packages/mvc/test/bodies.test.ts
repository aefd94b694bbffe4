import { Readable } from 'node:stream';
import { text as textOf } from 'node:stream/consumers';
import * as v from 'valibot';
import { z } from 'zod';
import { MultipartConfig, WebServlet, type HttpServletRequest } from 'servletry';
import {
  BindingResult,
  CurrentRequest,
  DispatcherServlet,
  Field,
  ModelAttribute,
  MultipartFile,
  PostMapping,
  RequestBody,
  RequestParam,
  RequestPart,
  RestController,
  type Binding,
} from 'servletry/mvc';
import { asForm, asJson, asUpload, echoing, FORMS, problem, problemsOf, start, typed } from './support';

class Line {
  sku = '';
  quantity = 1;
}

class Order {
  name = '';
  gift = true;
  address = { city: '', zip: 0 };
  @Field(Date) due: Date | null = null;
  @Field([Line]) lines: Line[] = [];
  @Field([String]) tags: string[] = ['old'];
  extras: Record<string, string> = {};

  get total() {
    return this.lines.reduce((sum, line) => sum + line.quantity, 0);
  }
}

const SCHEMAS = {
  Zod: z.object({
    name: z.string().min(2),
    age: z.number().min(18),
    agreed: z.boolean().optional(),
    ids: z.array(z.number()).optional(),
  }),
  Valibot: v.object({
    name: v.pipe(v.string(), v.minLength(2)),
    age: v.pipe(v.number(), v.minValue(18)),
    agreed: v.optional(v.boolean()),
    ids: v.optional(v.array(v.number())),
  }),
};

const fieldsOf = ({ errors }: { errors: { field: string }[] }) => errors.map(({ field }) => field);
const file = (name: string, content: string, type = 'text/plain') => new File([content], name, { type });

describe.each(FORMS)('through %s', (form) => {
  const serving = (bindings: Binding[], handle?: (...args: any[]) => unknown) =>
    start([echoing(form, bindings, '/', handle)]);

  test('RequestBody makes an instance of a class, from its own fields only', async () => {
    const { json } = await serving([RequestBody(Order)], (order: Order) => [
      order,
      order.total,
      order.lines[0] instanceof Line,
    ]);
    const sent = {
      name: 'é',
      due: '2024-01-02',
      lines: [{ sku: 'a' }, { quantity: 2 }],
      address: { zip: 5 },
      admin: true,
      total: 9,
    };
    const [order, total, isLine] = await json('/', asJson(sent));
    expect(order).toEqual({
      ...new Order(),
      name: 'é',
      due: '2024-01-02T00:00:00.000Z',
      address: { city: '', zip: 5 },
      lines: [
        { sku: 'a', quantity: 1 },
        { sku: '', quantity: 2 },
      ],
    });
    expect([total, isLine]).toEqual([3, true]);
  });

  test.each(Object.entries(SCHEMAS))(
    '%s validates a body and a form, and each invalid field is listed',
    async (_, schema) => {
      const body = await serving([RequestBody(schema)]);
      expect(await body.json('/', asJson({ name: 'Ada', age: 36, admin: true }))).toEqual([{ name: 'Ada', age: 36 }]);
      const refused = await body.request('/', asJson({ name: 'A', age: '36', ids: [1, 'x'] }));
      expect(fieldsOf(problem(refused, 400))).toEqual(['name', 'age', 'ids[1]']);

      const fields = await serving([ModelAttribute(schema)]);
      expect(await fields.json('/', asForm('name=12&age=36&_agreed=on&ids=4'))).toEqual([
        { name: '12', age: 36, agreed: false, ids: [4] },
      ]);
      expect(fieldsOf(problem(await fields.request('/', asForm('name=A&age=12abc')), 400))).toEqual(['name', 'age']);
      expect(fieldsOf(problem(await fields.request('/', asForm('name=Ada&age=')), 400))).toEqual(['age']);
    },
  );

  test('a BindingResult collects conversion and schema errors, and the handler runs', async () => {
    const schema = z.object({ sku: z.string().min(1, 'is empty'), quantity: z.number().max(0) });
    const report = (line: Line, result: BindingResult) => [
      line instanceof Line,
      result.getAllErrors().map(({ field, code }) => `${field} ${code}`),
      result.getFieldValue('quantity'),
    ];
    const expected = [true, ['quantity typeMismatch', 'sku invalid'], '12abc'];
    const fields = await serving([ModelAttribute({ type: Line, schema }), BindingResult], report);
    expect(await fields.json('/', asForm('quantity=12abc'))).toEqual(expected);
    const body = await serving([RequestBody({ type: Line, schema }), BindingResult()], report);
    expect(await body.json('/', asJson({ quantity: '12abc' }))).toEqual(expected);
  });

  test('RequestPart and RequestParam bind files, lists of them, JSON parts and fields', async () => {
    const bindings = [
      RequestPart('one'),
      RequestParam('many', [MultipartFile]),
      RequestPart('line', Line),
      RequestParam('n', Number),
      RequestPart('none', { required: false }),
    ];
    const { json, request } = await serving(bindings, async (one: MultipartFile, many: MultipartFile[], ...rest) => [
      one.getOriginalFilename(),
      Buffer.from(await one.getBytes()).toString(),
      many.map((each) => each.getSize()),
      ...rest,
    ]);
    const upload = await asUpload(
      ['one', file('日.txt', 'é')],
      ['many', file('a', '1')],
      ['many', file('b', '')],
      ['line', '{"sku":"a"}'],
      ['n', '3'],
    );
    expect(await json('/', upload)).toEqual(['日.txt', 'é', [1, 0], { sku: 'a', quantity: 1 }, 3, null]);
    expect(problem(await request('/', await asUpload(['n', '3'])), 400).detail).toBe('The part "one" is required');
    expect(problem(await request('/', asJson({})), 400).detail).toBe('The part "one" is required');
    problem(await request('/', typed('multipart/form-data; boundary=x', '--x\r\nbroken')), 400);
  });
});

const serving = (binding: Binding, limits = {}) => start([echoing('@Args', [binding], ['/', '/{name}'])], { limits });

describe('a body', () => {
  test('is text, bytes or a stream under any type', async () => {
    const latin = typed('text/x-any; charset=ISO-8859-1', Buffer.from([0xe9]));
    expect(await (await serving(RequestBody(String))).json('/', latin)).toEqual(['é']);
    const bytes = await start([echoing('@Args', [RequestBody(Uint8Array)], '/', (body) => [...body])]);
    expect(await bytes.json('/', latin)).toEqual([0xe9]);
    const stream = await start([echoing('@Args', [RequestBody(Readable)], '/', textOf)], { limits: { bodyBytes: 5 } });
    expect(await stream.text('/', typed('a/b', 'past the limit'))).toBe('past the limit');
  });

  test('is read under any +json type, and as a list', async () => {
    const { json } = await serving(RequestBody([Line]));
    expect(await json('/', typed('application/vnd.a+json', '\ufeff[{"sku":"a"}]'))).toEqual([
      [{ sku: 'a', quantity: 1 }],
    ]);
  });

  test.each<[string, ReturnType<typeof typed>, number, RegExp]>([
    ['malformed', typed('application/json', '{"name":'), 400, /JSON/],
    ['empty', typed('application/json', ''), 400, /required/],
    ['null', asJson(null), 400, /must be an object/],
    ['a list', asJson([]), 400, /must be an object/],
    ['of a wrong type', asJson({ lines: [{ quantity: '12abc' }] }), 400, /lines\[0\]\.quantity: must be a number/],
    ['too large', asJson({ name: 'x'.repeat(5000) }), 413, /bodyBytes/],
    ['too deep', typed('application/json', '['.repeat(1000) + ']'.repeat(1000)), 400, /nesting/],
    ['XML', typed('application/xml', '<a/>'), 415, /application\/xml/],
    ['without a type', { method: 'POST', body: '{}' }, 415, /missing/],
    ['of a wildcard type', typed('*/*', '{}'), 415, /\*\/\*/],
    ['in an unknown charset', typed('application/json; charset=nope', '{}'), 415, /nope/],
  ])('that is %s gives a problem that says so', async (_, sent, status, detail) => {
    const { request, logged } = await serving(RequestBody(Order), { bodyBytes: 4096 });
    expect(problem(await request('/', sent), status).detail).toMatch(detail);
    expect(logged('error')).toEqual([]);
  });

  test('may hold a blank for a number and null for a string, as Jackson allows', async () => {
    const { json } = await serving(RequestBody(Order));
    expect(await json('/', asJson({ name: null, address: { zip: '' } }))).toMatchObject([
      { name: '', address: { zip: 0 } },
    ]);
  });

  test('with very many faults gives a small problem', async () => {
    const { request } = await serving(RequestBody([Number]));
    const { errors, detail } = problem(await request('/', asJson(Array(5000).fill('x'))), 400);
    expect([errors.length, detail]).toEqual([100, expect.stringContaining('and 4997 more')]);
    expect(problem(await request('/', asJson(Array(200_000).fill('x'))), 400).detail).toMatch(
      /\[0\].*limits\.parameters/,
    );
  });
});

describe('a form object', () => {
  test.each<[string, object]>([
    ['name=a&unknown=b&total=3', { name: 'a' }],
    ['address.city=Oslo&address[zip]=5', { address: { city: 'Oslo', zip: 5 } }],
    ['lines[1].quantity=2', { lines: [new Line(), { sku: '', quantity: 2 }] }],
    ['tags[]=a&tags[]=b', { tags: ['a', 'b'] }],
    ["extras[a.b]=c&extras['d']=e", { extras: { 'a.b': 'c', d: 'e' } }],
    ['_gift=on&_tags=on&_due=on', { gift: false, tags: [], due: null }],
    ['_gift=on&gift=on', { gift: true }],
    ['!name=default&_name=on', { name: 'default' }],
    ['!name=default&name=given', { name: 'given' }],
    ['due=', { due: null }],
  ])('binds %s', async (body, changes) => {
    const { json } = await serving(ModelAttribute(Order));
    expect(await json('/', asForm(body))).toEqual([{ ...new Order(), ...changes }]);
  });

  test('takes path variables, which parameters beat', async () => {
    const { json } = await serving(ModelAttribute(Order));
    expect([(await json('/path'))[0].name, (await json('/path?name=query'))[0].name]).toEqual(['path', 'query']);
  });

  test.each([
    ['address.zip=12abc', /address\.zip: must be a number/],
    ['address.zip=', /address\.zip/],
    ['lines[256].sku=a', /256 elements/],
    ['lines[-1].sku=a', /lines\[-1\]/],
    ['lines[99999999999999999999].sku=a', /256 elements/],
    ['address=x', /address/],
    [`extras${'.a'.repeat(300)}=x`, /nesting/],
    [Array.from({ length: 50 }, (_, at) => `extras.a${at}[255]=x`).join('&'), /parameters/],
  ])('refuses bad input with a problem (%#)', async (body, detail) => {
    const { request } = await serving(ModelAttribute(Order), { parameters: 100 });
    expect(problem(await request('/', asForm(body)), 400).detail).toMatch(detail);
  });

  test('with a schema lets a marker beat a default, and takes empty for null or absent', async () => {
    const schema = z.object({
      gift: z.boolean().default(true),
      note: z.string().optional(),
      a: z.number().nullable(),
      b: z.date().optional(),
    });
    const { json } = await serving(ModelAttribute(schema));
    expect(await json('/', asForm('_gift=on&_note=on&a=&b='))).toEqual([{ gift: false, a: null }]);
  });

  test.each(['PUT', 'PATCH', 'DELETE'])('and RequestParam read the form of a %s', async (method) => {
    const components = [echoing('@Args', [ModelAttribute(Line), RequestParam('n', [Number])])];
    const { json, request } = await start(components, { limits: { parameters: 5 } });
    expect(await json('/?quantity=2', asForm('sku=%C3%A9&n=1&n=2', method))).toEqual([
      { sku: 'é', quantity: 2 },
      [1, 2],
    ]);
    expect(problem(await request('/', asForm('n=1&'.repeat(6), method)), 400).detail).toContain('limits.parameters');
  });

  test('refuses a multipart form where the handler takes no uploads, and does not run on an empty one', async () => {
    problem(await (await serving(ModelAttribute(Line))).request('/', await asUpload(['sku', 'a'])), 415);
  });

  test('survives names that are no paths', async () => {
    const { status } = await serving(ModelAttribute(Order));
    for (const name of ['', '_', '!', '.', '[', '[]', '_[]', '_.', 'tags[', 'name.a.b', 'name[0]']) {
      expect([name, await status('/', asForm(`${name}=x`))]).toEqual([name, 200]);
    }
  });

  test('takes uploads in its MultipartFile fields', async () => {
    class Profile {
      name = '';
      @Field(MultipartFile) photo: MultipartFile | null = null;
      @Field([MultipartFile]) papers: MultipartFile[] = [];
    }
    const report = ({ name, photo, papers }: Profile) => [
      name,
      photo?.getOriginalFilename(),
      papers.map((one) => one.getSize()),
    ];
    const { json } = await start([echoing('@Args', [ModelAttribute(Profile)], '/', report)]);
    const upload = await asUpload(
      ['name', 'Ada'],
      ['photo', file('a.png', 'x')],
      ['papers', file('b', '12')],
      ['papers', file('c', '123')],
    );
    expect(await json('/', upload)).toEqual(['Ada', 'a.png', [2, 3]]);
    expect(await json('/', asForm('name=Ada&photo=text&photo.part=x'))).toEqual(['Ada', null, []]);
  });

  test('and a BindingResult fail the start where they cannot work', async () => {
    class Empty {}
    expect(await problemsOf(echoing('@Args', [BindingResult]))).toEqual([
      expect.stringMatching(/BindingResult.*Echo\.handle/),
    ]);
    expect(await problemsOf(echoing('@Args', [ModelAttribute(Number)]))).toEqual([
      expect.stringMatching(/^INVALID_BINDING/),
    ]);
    expect(await problemsOf(echoing('@Args', [RequestBody(Empty)]))).toEqual([
      expect.stringMatching(/Empty.*no fields/),
    ]);
  });
});

describe('binding cannot touch a prototype', () => {
  const loose = z.looseObject({});
  const isClean = (value: any): boolean =>
    typeof value !== 'object' ||
    value === null ||
    (value.polluted === undefined && !Object.hasOwn(value, '__proto__') && Object.values(value).every(isClean));

  test.each([
    ['a class', Order],
    ['a schema', loose],
  ])('through a form for %s', async (_, type) => {
    const { json } = await start([
      echoing('@Args', [ModelAttribute(type)], '/', (value) => [isClean(value), isClean({}), isClean(new Order())]),
    ]);
    for (const path of [
      '__proto__',
      'constructor.prototype',
      'address.__proto__',
      'extras[__proto__]',
      "extras['__proto__']",
      'lines[0].__proto__',
      '!__proto__',
      '___proto__',
    ]) {
      expect([path, await json('/', asForm(`${path}.polluted=1`))]).toEqual([
        path,
        [!(path === '___proto__' && type === loose), true, true],
      ]);
    }
  });

  test.each([
    ['a class', Order],
    ['a schema', loose],
    ['Object', Object],
  ])('through JSON for %s', async (_, type) => {
    const { json } = await start([
      echoing('@Args', [RequestBody(type)], '/', (value) => [isClean(value), isClean({})]),
    ]);
    const keys =
      '"__proto__":{"polluted":1},"\\u005f_pr\\u006fto__":{"polluted":1},"constructor":{"prototype":{"polluted":1}}';
    expect(await json('/', typed('application/json', `{${keys},"extras":{${keys}},"lines":[{${keys}}]}`))).toEqual([
      true,
      true,
    ]);
  });
});

test('only handlers that bind a part or carry @MultipartConfig take uploads, within its limits', async () => {
  @RestController
  class Uploads {
    @PostMapping('/small')
    @MultipartConfig({ maxFileSize: 4 })
    small(@RequestPart('f') part: MultipartFile) {
      return part.getSize();
    }
    @PostMapping('/configured')
    @MultipartConfig()
    configured(@RequestParam('n') n: number) {
      return n;
    }
    @PostMapping('/none')
    none(@CurrentRequest req: HttpServletRequest) {
      return req.getParts().then(
        () => 'parsed',
        () => 'refused',
      );
    }
  }
  const { text, request } = await start([Uploads]);
  expect(await text('/small', await asUpload(['f', file('a', '1234')]))).toBe('4');
  expect(problem(await request('/small', await asUpload(['f', file('a', '12345')])), 413).detail).toContain(
    'maxFileSize',
  );
  expect(await text('/configured', await asUpload(['n', '5']))).toBe('5');
  expect(await text('/none', await asUpload(['f', file('a', '1')]))).toBe('refused');
});

test("the dispatcher's own @MultipartConfig limits the handlers that have none", async () => {
  @WebServlet('/')
  @MultipartConfig({ maxFileSize: 2 })
  class Front extends DispatcherServlet {}
  @RestController
  class Uploads {
    @PostMapping('/plain') plain(@RequestPart('f') _part: MultipartFile) {}
    @PostMapping('/own') @MultipartConfig({ maxFileSize: 3 }) own(@RequestPart('f') _part: MultipartFile) {}
  }
  const { status } = await start([Front, Uploads]);
  const upload = await asUpload(['f', file('a', '123')]);
  expect([await status('/plain', upload), await status('/own', upload)]).toEqual([413, 200]);
});
