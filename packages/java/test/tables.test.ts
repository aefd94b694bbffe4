import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { exportFor, library } from '../src/port/tables/library';

const API = join(__dirname, '../../../api');
/** Only pages use these: a later table gives ported code another template. */
const OF_PAGES = /^(classInfoOf|ClassInfo)$/;

test('each name in a template is a public export of its module', () => {
  const reports = new Map(
    readdirSync(API).map((file) => [file.replace('.api.md', ''), readFileSync(join(API, file), 'utf8')]),
  );
  const templates = library.names().flatMap((name) => {
    const { code, test, typeScript, methods, fields } = library.find(name)!;
    return [
      code,
      test,
      typeScript,
      ...[...methods.values(), ...fields.values()].flat().map(({ template }) => template),
    ];
  });
  const helpers = [...new Set(templates.join(' ').match(/(?<=#)([a-z]+\.)?\w+/g))].filter(
    (name) => !OF_PAGES.test(name),
  );

  const missing = helpers.map(exportFor).filter(([module, name]) => {
    const report = reports.get(
      module
        .replace(/^servletry$/, 'core')
        .replace('servletry/', '')
        .replace('/', '-'),
    );
    return (
      module.startsWith('servletry') &&
      !new RegExp(`^export (\\w+\\*? )+${name}\\b|^export \\{.*\\b${name} \\}`, 'm').test(report!)
    );
  });

  expect(helpers.length).toBeGreaterThan(250);
  expect(missing).toEqual([]);
});
