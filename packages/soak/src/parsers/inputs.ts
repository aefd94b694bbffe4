import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc, { type Arbitrary } from 'fast-check';
import { FORM, JSON_BODY, multipart, MULTIPART, type Call } from '../support/client';

// Inputs are strings of bytes, one character for each.
const fixture = (path: string): string => readFileSync(join(__dirname, '../../..', path), 'latin1');
export const bytesOf = (text: string): Buffer => Buffer.from(text, 'latin1');
const words = (text: string): string[] => text.split(' ');
const byte = (min: number): Arbitrary<string> =>
  fc
    .oneof(fc.integer({ min, max: 0x7e }), fc.integer({ min: 0x80, max: 0xff }))
    .map((code) => String.fromCharCode(code));

/** Mostly pieces that mean something to the parser, with any byte from `lowest` up among them. */
function soup(pieces: readonly string[], lowest: number, maxLength = 20): Arbitrary<string> {
  const piece = fc.oneof({ arbitrary: fc.constantFrom('', ...pieces), weight: 15 }, byte(lowest));
  return fc.array(piece, { maxLength, size: 'max' }).map((chosen) => chosen.join(''));
}

/** A valid input in which a few tokens that match `target` are replaced, by one another or by `pieces`. */
function damaged(valid: string, pieces: readonly string[], token = /[\w.-]+|[^]/g, target = /[^]/): Arbitrary<string> {
  const tokens = valid.match(token)!;
  const places = [...tokens.keys()].filter((index) => target.test(tokens[index]!));
  const place = fc.noBias(fc.constantFrom(...places));
  const edit = fc.tuple(
    place,
    fc.oneof(fc.constantFrom(...places.map((index) => tokens[index]!)), soup(pieces, 0, 2), fc.constant('')),
  );
  return fc.array(edit, { minLength: 1, maxLength: 3 }).map((edits) => {
    const replaced = new Map(edits);
    return tokens.map((text, index) => replaced.get(index) ?? text).join('');
  });
}

const IN_TARGET = 0x21;
const IN_HEADER = 0x20;
const ESCAPES = words(
  '% %4 %2e %2f %5C %00 %0a %25 %3B %C3%A9 %c0%ae %ED%A0%80 %F0%9F%98%80 %E2%80%AE %u00e9 \xc3\xa9',
);
const NUMBERS = words('0 1 -1 255 256 1.5 1e999 4294967296 99999999999999999999 NaN');
const NAMES = words('__proto__ constructor prototype toString length');
const FIELDS = words('name paid due sizes lines sku quantity next tags notes extra');
const CHARSETS = words('utf-8 UTF-16 utf-32 utf-7 latin1 Shift_JIS gb18030 base64 hex binary x "" __proto__ _internal');
const charset = fc.oneof(
  fc.constant(''),
  fc.constantFrom(...CHARSETS).map((name) => `; charset=${name}`),
);
const pairs = (lowest: number): Arbitrary<string> =>
  soup([...words('& & = = + ; , [ ] ? sizes= due= 2026-02-30'), ...ESCAPES, ...NUMBERS, ...NAMES], lowest);

const path = fc
  .tuple(
    fc.constantFrom(...words('/ /read/ /orders/ /orders/files/ /orders/builds/ /books/ /WEB-INF /small.txt')),
    soup(
      [...words('/ / / . .. ; ;a=b - .zip .eta * a small.txt'), 'a'.repeat(300), ...ESCAPES, ...NUMBERS],
      IN_TARGET,
      8,
    ),
  )
  .map(([start, rest]) => ({ path: start + rest }));

const query = fc
  .tuple(fc.constantFrom('/read', '/orders/search', '/books/a/1'), pairs(IN_TARGET))
  .map(([start, rest]) => ({ path: `${start}?${rest}` }));

const form = fc.tuple(pairs(0), charset).map(([body, parameter]) => ({
  path: '/read',
  headers: { 'Content-Type': FORM['Content-Type'] + parameter },
  body: bytesOf(body),
}));

const cookies = fc.record({
  path: fc.constantFrom('/read', '/orders/1'),
  headers: fc.record({
    Cookie: soup(
      [...words('; ; = = " , \\ $Version JSESSIONID= theme='), ' ', '\t', 'A'.repeat(32), ...ESCAPES, ...NAMES],
      IN_HEADER,
    ),
  }),
});

const HEADER_PIECES = [
  ...words(
    ', , ; = " - / * : [ ] ::1 q= */* text/plain application/json charset= en-GB x- gzip br identity W/"a" bytes=',
  ),
  ...[' ', 'Sun, 06 Nov 1994 08:49:37 GMT', ...NUMBERS, ...NAMES],
];
const HEADER_NAMES = words(
  'Accept Accept-Encoding Accept-Language Content-Type Host Range If-Range If-Match If-None-Match If-Modified-Since',
);
const headers = fc.record({
  path: fc.constantFrom('/read', '/orders/1', '/books/a/1', '/small.txt'),
  headers: fc.dictionary(fc.constantFrom(...HEADER_NAMES), soup(HEADER_PIECES, IN_HEADER, 8), {
    minKeys: 1,
    maxKeys: 2,
  }),
});

const UPLOAD = multipart([
  ['name="title"\r\nContent-Type: text/plain; charset=utf-8', 'Report'],
  ['name="_charset_"', 'latin1'],
  [`name="file"; filename="a.txt"; filename*=utf-8''%C3%A9.txt`, 'x'.repeat(2000)],
]);
const upload = fc
  .tuple(
    damaged(UPLOAD, [...words('\r\n \r\n\r\n --edge \r\n--edge\r\n \r\n--edge-- " \\ ; = :'), ...CHARSETS, ...ESCAPES]),
    fc.oneof({ arbitrary: fc.constant(''), weight: 9 }, soup(HEADER_PIECES, IN_HEADER, 4)),
  )
  .map(([body, more]) => ({
    path: '/upload',
    headers: { 'Content-Type': MULTIPART['Content-Type'] + more },
    body: bytesOf(body),
  }));

const key = fc.constantFrom(...FIELDS, ...NAMES);
const { json } = fc.letrec<{ json: unknown }>((tie) => ({
  json: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(fc.constantFrom<unknown>(null, true, '', '2026-01-01', '\ud800', ...NUMBERS), fc.double()),
    fc.array(tie('json'), { maxLength: 3 }),
    fc.dictionary(key, tie('json'), { maxKeys: 3 }),
  ),
}));
const ORDER =
  '{"name":"a","due":"2026-01-01","sizes":[1],"lines":[{"quantity":2}],"next":{"tags":["a"],"notes":{"a":1}}}';
const jsonBody = fc
  .tuple(
    fc.oneof(
      fc.dictionary(key, json, { maxKeys: 3 }).map((value) => Buffer.from(JSON.stringify(value))),
      damaged(ORDER, [...words('\\ \\u null [ {'), ...NUMBERS, ...NAMES]).map(bytesOf),
    ),
    fc.oneof(fc.constant(''), charset),
  )
  .map(([body, parameter]) => ({
    path: '/orders/json',
    headers: { 'Content-Type': JSON_BODY['Content-Type'] + parameter },
    body,
  }));

const fieldPath = fc.tuple(
  fc.constantFrom('', '', '_', '!'),
  key,
  soup(
    [
      ...[...FIELDS, ...NAMES].map((name) => `.${name}`),
      ...NUMBERS.map((index) => `[${index}]`),
      ...words("[ ] [] . ['a']"),
    ],
    0,
    3,
  ),
  fc.constantFrom(...['', 'on', '1,,2', '2026-01-01', ...NUMBERS].map((value) => `=${value}`)),
);
const boundForm = fc.array(fieldPath, { maxLength: 4 }).map((fields) => ({
  path: '/orders/form',
  headers: FORM,
  body: bytesOf(fields.map((field) => field.join('')).join('&')),
}));

export const REQUESTS: Readonly<Record<string, Arbitrary<Call>>> = {
  Path: path,
  Query: query,
  Form: form,
  Cookies: cookies,
  'Other headers': headers,
  Multipart: upload,
  'JSON binding': jsonBody,
  'Form binding': boundForm,
};

export const servletPattern = soup(words('/ / / /* *. * . .. a b ; %2f'), 0, 5);
export const controllerPattern = soup(
  words('/ / / a - . * ** ? { } {a} {b} {*c} {d:\\d+} {e:.*} {f: : ( ) [ \\ \\p{L} (?<v0>a) \\1 {__proto__} %'),
  0,
  6,
);
export const PATTERN_PATHS = words('/ /a /a/ /a.a /a/b/1 /1-a.b');

const DESCRIPTOR = fixture('core/test/webxml/fixtures/web.xml');
const XML_PIECES = [
  ...words('< > & &#0; &#x110000; &a; <![CDATA[ <!-- <!DOCTYPE \xef\xbb\xbf / * .. %'),
  ...NUMBERS,
  ...NAMES,
];
export const webXml = fc.oneof(
  damaged(DESCRIPTOR, XML_PIECES),
  // Values, and whole lines: most of these are still XML, and so reach the checks behind the parser.
  damaged(DESCRIPTOR, XML_PIECES, /<[^>]*>\s*|[^<]+/g, /^[^<]/),
  damaged(DESCRIPTOR, [], /.*\n/g, />.*</),
);

const TAGS = words('Array Set Map Date BigInt Number undefined Buffer Dictionary Instance External ref fixture.Money');
const STORED_PIECES = [...TAGS, ...NUMBERS, ...NAMES, ...words('[ ] {} null , \\')];
export const sessionFile = damaged(fixture('core/test/session/fixtures/version-1.jsonl'), STORED_PIECES);

const { hashes } = JSON.parse(fixture('redis/test/fixtures/version-1.json')) as {
  hashes: Record<string, Record<string, string>>;
};
export const SESSION_HASH = {
  ...Object.values(hashes)[0],
  'note:login': '{"name":"ann","roles":["Array","admin"],"authType":"FORM"}',
};
/** One field of that hash, and its damaged text. */
export const sessionField = fc.oneof(
  ...Object.entries(SESSION_HASH).map(([name, text]) => fc.tuple(fc.constant(name), damaged(text, STORED_PIECES))),
);
