import fc from 'fast-check';
import { Field, GetMapping, ModelAttribute, MultipartFile, RequestBody, RestController } from 'servletry/mvc';
import { explainRoute } from 'servletry/mvc/internal';
import * as v from 'valibot';
import { z } from 'zod';
import { asForm, asJson, echoing, start } from './support';

const seeded = { seed: 4, numRuns: 150 };
const madeOf = (...pieces: string[]) => fc.string({ unit: fc.constantFrom(...pieces), maxLength: 8 });

class Tree {
  a = 0;
  @Field(Tree) b: Tree | null = null;
  @Field([Tree]) c: Tree[] = [];
  d = new Map();
  e = new Set([true]);
  f = null;
  @Field([MultipartFile]) g: MultipartFile[] = [];
}

test.each([
  ['a class', Tree],
  ['Zod', z.object({ a: z.number(), b: z.object({ a: z.date() }).optional(), c: z.array(z.boolean()).optional() })],
  ['Valibot', v.object({ a: v.number(), c: v.optional(v.array(v.object({ a: v.bigint() }))) })],
])('no form, JSON or header gives 500 for %s', async (_, type) => {
  const { status } = await start([
    echoing('@Args', [ModelAttribute(type)], '/form'),
    echoing('@Args', [RequestBody(type)], '/json'),
  ]);
  const name = madeOf(...'abcdefg.[]_!0', '.a', '.b', '[0]', '[1]', 'length', 'toString', '__proto__');
  const form = fc.array(fc.tuple(name, madeOf('1', ',', 'on', ' ', 'x')), { maxLength: 5 });
  const json = fc.dictionary(
    fc.constantFrom(...'abcdefg'),
    fc.anything({ key: name, maxDepth: 2, values: [fc.jsonValue({ maxDepth: 0 })] }),
  );
  const header = madeOf(
    'application/json',
    'text/*',
    '*/*',
    '*',
    ';',
    ',',
    'q=',
    '0',
    'charset=',
    '"',
    '/',
    ' ',
    'x',
    '\\',
  );
  await fc.assert(
    fc.asyncProperty(form, json, header, header, async (fields, body, accept, contentType) => {
      expect(await status('/form', asForm(String(new URLSearchParams(fields))))).toBeLessThan(500);
      expect(await status('/json', asJson(body))).toBeLessThan(500);
      const headers = { accept, 'content-type': contentType };
      expect(await status('/json', { method: 'POST', body: '{"a":1}', headers })).toBeLessThan(500);
      expect(await status('/form?a=1', { headers })).toBeLessThan(500);
    }),
    seeded,
  );
});

test.each([
  ['/{a}-{b}', /^(.+)-(.+)$/],
  ['/x*{a}.?', /^x.*(.+)\..$/],
  ['/{a}-{b:\\d+}.{c}', /^(.+)-(\d+)\.(.+)$/],
  ['/{a:[x-]+}{b}-*', /^([x-]+)(.+)-.*$/],
])('%s captures what a greedy regular expression would', (pattern, regex) => {
  @RestController
  class Matching {
    @GetMapping(pattern)
    get() {}
  }
  fc.assert(
    fc.property(madeOf('x', '-', '.', '1', '-1.'), (segment) => {
      const { route, variables } = explainRoute([Matching], 'GET', `/${segment}`);
      expect(route && Object.values(variables)).toEqual(regex.exec(segment)?.slice(1) ?? null);
    }),
    { ...seeded, numRuns: 500 },
  );
});
