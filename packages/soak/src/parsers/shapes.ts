import { FORM, JSON_BODY, multipart, MULTIPART, type Call } from '../support/client';
import type { Trial } from '../apps/protocol';

/** An input that is built to be hard for one parser, at any size up to the limits. */
export interface Shape {
  readonly name: string;
  /** The number of repeated units that comes close to a limit. */
  readonly units: number;
  /** What a request is answered with; an application must start. */
  readonly status?: number;
  make(units: number): Call | Trial;
}

const list = (units: number, item: (index: number) => string, separator = ''): string =>
  Array.from({ length: units }, (_, index) => item(index)).join(separator);
/** Short, and all different. */
const id = (index: number): string => index.toString(36);

const shape = (name: string, units: number, status: number, make: (units: number) => Call): Shape => ({
  name,
  units,
  status,
  make,
});
const header = (path: string, name: string, value: string): Call => ({ path, headers: { [name]: value } });
const form = (path: string, body: string): Call => ({ path, headers: FORM, body });
const json = (body: string): Call => ({ path: '/orders/json', headers: JSON_BODY, body });
const upload = (parts: [string, string][]): Call => ({ path: '/upload', headers: MULTIPART, body: multipart(parts) });

const HEADS = [
  shape('Path: segments and dot segments', 1500, 200, (n) => ({
    path: `/read${'/%61;b'.repeat(n)}${'/..'.repeat(n)}`,
  })),
  shape('Path: no such file', 7000, 404, (n) => ({ path: '/a'.repeat(n) })),
  shape('Path: almost `{a}-{b}-{c}.zip`', 15_000, 404, (n) => ({ path: `/orders/files/${'-'.repeat(n)}` })),
  shape('Path: almost `{a}-{b}-{c:\\d+}.zip`', 15_000, 404, (n) => ({ path: `/orders/builds/${'-'.repeat(n)}` })),
  shape('Path: almost `{a: .+}/{b: \\d+}`', 7000, 404, (n) => ({ path: `/books${'/1'.repeat(n)}x` })),
  shape('Path: almost `{a: \\d+}/{b}-{c}-{d}.png`', 15_000, 404, (n) => ({ path: `/books/scans/1/${'-'.repeat(n)}` })),
  shape('Query: names', 3000, 200, (n) => ({ path: `/read?${list(n, id, '&')}` })),
  shape('Cookies', 3000, 200, (n) => header('/read', 'Cookie', list(n, id, ';'))),
  shape('Cookies: unknown session ids', 300, 200, (n) =>
    header(
      '/read',
      'Cookie',
      list(n, (i) => `JSESSIONID=${String(i).padStart(32, 'A')}`, ';'),
    ),
  ),
  shape('Headers', 2000, 200, (n) => ({
    path: '/read',
    headers: Object.fromEntries(Array.from({ length: n }, (_, i) => [`x${id(i)}`, '1'])),
  })),
  shape('Content-Type: blanks and parameters', 3000, 200, (n) =>
    header('/read', 'Content-Type', `a/b${' '.repeat(n)}c${';a="'.repeat(n)};charset=utf-8`),
  ),
  shape('Accept', 2000, 200, (n) => header('/orders/1', 'Accept', `${list(n, (i) => `a/${id(i)},`)}*/*`)),
  shape('Accept-Language', 1500, 200, (n) =>
    header(
      '/read',
      'Accept-Language',
      list(n, (i) => `en-x-${id(i)}`, ','),
    ),
  ),
  shape('Accept-Encoding', 3000, 200, (n) =>
    header(
      '/small.txt',
      'Accept-Encoding',
      list(n, (i) => `x${id(i)}`, ','),
    ),
  ),
  shape('If-None-Match', 2000, 200, (n) =>
    header(
      '/small.txt',
      'If-None-Match',
      list(n, (i) => `"${id(i)}"`, ','),
    ),
  ),
  shape('Range', 100, 206, (n) => header('/large.bin', 'Range', `bytes=${list(n, () => '0-1', ',')}`)),
];

const BODIES = [
  shape('Form: names', 10_000, 200, (n) => form('/read', list(n, id, '&'))),
  shape('Form: one name', 10_000, 200, (n) => form('/read', 'a=1&'.repeat(n))),
  shape('Form: escapes', 500_000, 200, (n) => form('/read', `a=${'%41+'.repeat(n)}`)),
  shape('Reader: lines', 100_000, 200, (n) => ({ path: '/lines', body: 'a\n'.repeat(n) })),
  shape('Multipart: parts', 1000, 200, (n) => upload(Array<[string, string]>(n).fill(['name="a"', '1']))),
  shape('Multipart: almost the boundary', 250_000, 200, (n) => upload([['name="a"', '\r\n--edg.'.repeat(n)]])),
  shape('Multipart: file name', 5000, 200, (n) => upload([[`name="a"; filename="${'\\"/'.repeat(n)}"`, '']])),
  shape('JSON binding: objects', 600_000, 200, (n) => json(`{"lines":[${list(n, () => '{}', ',')}]}`)),
  shape('JSON binding: keys', 100_000, 200, (n) => json(`{"notes":{${list(n, (i) => `"${id(i)}":1`, ',')}}}`)),
  shape('JSON binding: mistakes', 1_000_000, 400, (n) => json(`{"lines":[${list(n, () => '1', ',')}]}`)),
  shape('Form binding: keys', 10_000, 200, (n) =>
    form(
      '/orders/form',
      list(n, (i) => `notes[${id(i)}]=1`, '&'),
    ),
  ),
  shape('Form binding: spellings of one path', 10_000, 200, (n) =>
    form(
      '/orders/form',
      list(n, (i) => `name${i.toString(2).replaceAll('0', '.').replaceAll('1', ']')}=1`, '&'),
    ),
  ),
  shape('Form binding: commas', 1_000_000, 200, (n) => form('/orders/form', `sizes=${list(n, () => '1', ',')}`)),
  shape('Form binding: brackets', 2_000_000, 200, (n) => form('/orders/form', `a${'['.repeat(n)}=1`)),
  shape('Form binding: digits', 2_000_000, 400, (n) => form('/orders/form', `sizes=${'1'.repeat(n)}x`)),
];

const servletXml = (name: string): string =>
  `<servlet><servlet-name>${name}</servlet-name><servlet-class>EchoServlet</servlet-class></servlet>\n` +
  `<servlet-mapping><servlet-name>${name}</servlet-name><url-pattern>/${name}</url-pattern></servlet-mapping>\n`;

function sessionFile(sessions: number, items: number): Trial {
  const value = JSON.stringify(['Array', ...Array<unknown>(items).fill(['Date', 0])]);
  const fields = { version: '1', created: '1', accessed: '1', timeout: '0', 'attribute:a': value };
  const lines = list(sessions, (i) => `${JSON.stringify({ id: String(i).padStart(32, 'A'), fields })}\n`);
  const head = JSON.stringify({ format: 'servletry-sessions', version: '1', sessions });
  return { kind: 'sessionFile', content: Buffer.from(`${head}\n${lines}`) };
}

const FILES: Shape[] = [
  {
    name: 'web.xml: servlets',
    units: 3000,
    make: (n) => ({
      kind: 'webXml',
      content: Buffer.from(`<web-app>${list(n, (i) => servletXml(`s${i}`))}</web-app>`),
    }),
  },
  { name: 'Session file: sessions', units: 5000, make: (n) => sessionFile(n, 1) },
  { name: 'Session file: one long value', units: 50_000, make: (n) => sessionFile(1, n) },
];

export const SHAPES: readonly Shape[] = [...HEADS, ...BODIES, ...FILES];
