import { randomBytes } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { field, file, form, part, serveUploads } from './form';

test.each([0, 100_000, 1_000_000])('files and fields keep their exact bytes at threshold %d', async (threshold) => {
  const bytes = randomBytes(300_000);
  const { result } = await serveUploads({ fileSizeThreshold: threshold }, async (req) => {
    const seen = [];
    for (const part of await req.getParts()) {
      (await buffer(part.getInputStream())).fill(0);
      seen.push([part.getName(), part.getSize(), bytes.equals(await buffer(part.getInputStream()))]);
    }
    return seen;
  });
  expect(await result(form(file('f', bytes), field('t', bytes), file('g', bytes)))).toEqual(
    ['f', 't', 'g'].map((name) => [name, bytes.length, true]),
  );
});

test('a part has its headers, under any case', async () => {
  const { result } = await serveUploads({}, async (req) => {
    const part = (await req.getPart('é'))!;
    return [part.getContentType(), part.getHeaders('X-TAG'), part.getHeader('constructor'), part.getHeaderNames()];
  });
  const headers = 'Content-Disposition: form-data; name="é"\r\nContent-Type: a/b; v=1\r\nX-Tag: 1\r\nx-tag: 2';
  expect(await result(form(part(headers, '')))).toEqual([
    'a/b; v=1',
    ['1', '2'],
    null,
    ['content-disposition', 'content-type', 'x-tag'],
  ]);
});

test('a submitted file name holds no directory', async () => {
  const cases: [string, string | null][] = [
    ['filename="résumé 日本.pdf"', 'résumé 日本.pdf'],
    ['filename="../../etc/passwd"', 'passwd'],
    [String.raw`filename="C:\Users\me\a.txt"`, 'a.txt'],
    [String.raw`filename="C:\\Users\\me\\a.txt"`, 'a.txt'],
    [String.raw`filename="folder\"`, ''],
    [String.raw`filename="say \"a\"; b.txt"`, 'say "a"; b.txt'],
    ['filename=".."', ''],
    ['filename="=?utf-8?B?Li4v5pel5pys?= =?ISO-8859-1?q?=E9_x.txt?="', '日本é x.txt'],
    ['filename="=?unknown?B?eA==?="', '=?unknown?B?eA==?='],
    ['filename=""', ''],
    ['FILENAME=bare.txt ; size=1', 'bare.txt'],
    [`filename="x"; filename*=UTF-8''..%2F%E2%82%AC.txt`, '€.txt'],
    ['note="; filename=trick"', null],
  ];
  const { result } = await serveUploads({}, async (req) =>
    (await req.getParts()).map((part) => part.getSubmittedFileName()),
  );
  const parts = cases.map(([given]) => part(`Content-Disposition: form-data; name="f"; ${given}`, 'x'));
  expect(await result(form(...parts))).toEqual(cases.map(([, name]) => name));
});

test("fields are parameters, in their own charset or else the request's", async () => {
  const { result } = await serveUploads({}, (req) => [...req.getParameterMap()]);
  const latin1 = Buffer.from('é', 'latin1');
  const labelled = part('Content-Disposition: form-data; name="t"\r\nContent-Type: text/plain; charset=latin1', latin1);
  expect(await result(form(field('t', 'é'), labelled, file('f', 'x')))).toEqual([['t', ['é', 'é']]]);
  const type = { 'Content-Type': 'multipart/form-data; boundary=B; charset=ISO-8859-1' };
  expect(await result(form(field('t', latin1)), type)).toEqual([['t', ['é']]]);
});

test('an empty body has no parts, and leaves the query as it is', async () => {
  const { result } = await serveUploads({}, async (req) => [await req.getParts(), req.getParameter('none')]);
  expect(await result('')).toEqual([[], null]);
});

test('any multipart type has parts, but only a form has parameters', async () => {
  const { result } = await serveUploads({}, async (req) => [
    (await req.getPart('t'))?.getSize(),
    req.getParameter('t'),
  ]);
  expect(await result(form(field('t', 'abc')), { 'Content-Type': 'multipart/mixed; boundary=B' })).toEqual([3, null]);
});

test('a compressed upload is unpacked', async () => {
  const { result } = await serveUploads({}, (req) => req.getParameter('t'));
  expect(await result(gzipSync(form(field('t', 'abc'))), { 'Content-Encoding': 'gzip' })).toBe('abc');
});

test.each([
  ['ends early', file('f', 'x'), {}, 'closing boundary'],
  ['has no boundary', form(), { 'Content-Type': 'multipart/form-data' }, 'no valid boundary'],
  ['has a part without a name', form(file('f', 'x'), part('A: b', 'x')), {}, 'Content-Disposition'],
  ['has endless headers', form(part(`A: ${'b'.repeat(20_000)}`, 'x')), {}, '16 KiB'],
  ['hides NUL in a name', form(part(`Content-Disposition: form-data; name=f; filename*=utf-8''a%00`, '')), {}, 'NUL'],
])('a body that %s gives 400, and leaves no file', async (_, body, headers, reason) => {
  const { post, stored } = await serveUploads({}, () => {});
  const answer = await post(body, headers);
  expect([answer.status, stored()]).toEqual([400, []]);
  expect(answer.text).toContain(reason);
});

test('the servlet can still choose the charset of the fields', async () => {
  const { result } = await serveUploads({}, (req) => {
    req.setCharacterEncoding('ISO-8859-1');
    return req.getParameter('city');
  });
  expect(await result(form(field('city', Buffer.from('Köln', 'latin1'))))).toBe('Köln');
});

test.each([
  ['boundary=----=_Part_0/1', '----=_Part_0/1'],
  ['boundary=B;', 'B'],
  ['type=text/xml; BOUNDARY="a b;c"', 'a b;c'],
])('the boundary is found in %s', async (parameters, boundary) => {
  const { result } = await serveUploads({}, (req) => req.getParameter('é'));
  const body = `--${boundary}\r\nContent-Disposition: form-data; name="=?utf-8?B?w6k=?="\r\n\r\n1\r\n--${boundary}--`;
  expect(await result(body, { 'Content-Type': `multipart/form-data; ${parameters}` })).toBe('1');
});
