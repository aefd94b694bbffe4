import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { deploy, DeploymentError, escapeHtml } from 'servletry';
import { folderWith } from '../support/serve';
import { EchoServlet, FULL_DESCRIPTOR, param, realm, TraceFilter, webApp } from './support';

const SEED = 20_061;
const PIECES = FULL_DESCRIPTOR.split(/(<[^>]*>)/).filter((piece) => piece.trim());
const NAMES = [...new Set(FULL_DESCRIPTOR.match(/(?<=<\/)[\w-]+/g))];
const ODD_VALUES = ['', '-1', '1e9', '99999999999999999999', '%', '/../', '*', '__proto__', 'default', 'a.', 'é\n;'];

let webXml: string;
beforeEach(() => void (webXml = join(folderWith(), 'web.xml')));

async function deployed(content: string | Uint8Array) {
  writeFileSync(webXml, content);
  const app = await deploy({ webXml, components: [EchoServlet, TraceFilter], security: { realm }, logger: false });
  await app.stop();
  return app;
}

async function startsOrExplains(content: string | Uint8Array) {
  const error = await deployed(content).then(
    () => null,
    (thrown) => thrown,
  );
  if (error === null) return;
  expect(error).toBeInstanceOf(DeploymentError);
  for (const { code, message } of error.problems) {
    if (code === 'MALFORMED_DESCRIPTOR') expect(message).toMatch(/line \d+, column \d+/);
    expect(message).not.toMatch(/undefined|\[object|NaN/);
  }
}

const holds = <T>(arbitrary: fc.Arbitrary<T>, check: (value: T) => Promise<void>) =>
  fc.assert(fc.asyncProperty(arbitrary, check), { seed: SEED, numRuns: 250 });

test('damaged bytes start, or are refused with a line and a column', () => {
  const edit = fc.tuple(fc.nat(FULL_DESCRIPTOR.length), fc.nat(20), fc.uint8Array({ maxLength: 4 }));
  const files = fc.tuple(fc.constantFrom('utf8', 'utf16le'), fc.array(edit, { minLength: 1, maxLength: 3 }));
  return holds(files, ([encoding, edits]) => {
    let bytes = Buffer.from(FULL_DESCRIPTOR, encoding);
    for (const [at, cut, added] of edits)
      bytes = Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + cut)]);
    return startsOrExplains(bytes);
  });
});

test('odd values and misplaced elements start, or are refused with a reason', () => {
  const value = fc.constantFrom(...ODD_VALUES, ...PIECES.filter((piece) => !piece.startsWith('<')));
  const element = fc.tuple(fc.constantFrom(...NAMES), value).map(([name, text]) => `<${name}>${text}</${name}>`);
  const edit = fc.tuple(fc.integer({ min: 2, max: PIECES.length - 2 }), fc.oneof(value, element));
  return holds(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
    const pieces = [...PIECES];
    for (const [at, text] of edits) pieces[at] = PIECES[at]!.startsWith('<') ? pieces[at] + text : text;
    return startsOrExplains(pieces.join(''));
  });
});

test('any text survives as a value, however it is written', () => {
  const text = fc.string({ unit: 'grapheme' });
  const spelling = fc.constantFrom(
    escapeHtml,
    (value: string) => `<![CDATA[${value.replaceAll(']]>', ']]]]><![CDATA[>')}]]>`,
    (value: string) => [...value].map((char) => `&#${char.codePointAt(0)};`).join(''),
  );
  return holds(fc.tuple(text, spelling, fc.constantFrom('utf8', 'utf16le')), async ([value, spell, encoding]) => {
    const app = await deployed(Buffer.from(webApp([param('p', spell(value), 'context-param')]), encoding));
    expect(app.servletContext.getInitParameter('p')).toBe(value.trim());
  });
});
