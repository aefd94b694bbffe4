import { runInThisContext } from 'node:vm';
import { deploy, HttpServlet, WebServlet, type BootstrapOptions } from 'servletry';
import { assemble } from '../../packages/core/src/container/assemble';
import { folderWith } from '../../packages/core/test/support/serve';
import { codeBlocks, codeRows, codeSpans, readPage, section } from './support/pages';
import { readSource } from './support/source';

const source = readSource();
const namesIn = (text: string) => codeRows(text).flatMap(([names]) => codeSpans(names));

describe('options.md', () => {
  const page = readPage('reference/options.md');
  const bootstrapPart = page.slice(0, page.indexOf('\n## Decorators\n'));
  const DECORATORS = ['WebServlet', 'WebFilter', 'WebListener', 'MultipartConfig', 'ServletSecurity'];
  const elsewhere = codeRows(section(page, '## Options on other pages'));

  test('lists each option of bootstrap, and no other', () => {
    const documented = [
      ...namesIn(bootstrapPart),
      ...namesIn(section(page, '### @WebFilter')).map((name) => `filters[].${name}`),
      ...namesIn(readPage('reference/limits.md').split('\n## ')[0]).map((name) => `limits.${name}`),
    ];
    // `session` needs no row of its own beside `session.store`.
    const parents = documented.flatMap((name) =>
      [...name.matchAll(/\[|(?<!])\./g)].map((at) => name.slice(0, at.index)),
    );

    expect([...new Set([...documented, ...parents])].sort()).toEqual(source.optionsOf('BootstrapOptions'));
  });

  // Their type is Node's, so the list comes from what start-up offers in place of an unknown name.
  test('lists each option of tls, and no other', async () => {
    const error = await deploy({ components: [], tls: { nothingLikeIt: true } } as BootstrapOptions).catch((e) => e);
    const accepted = /^Use one of: (.*)\.$/.exec(error.problems[0].remedy)![1].split(', ');

    expect(codeSpans(section(page, '### TLS').trim().split('\n\n')[1]).sort()).toEqual(accepted.sort());
  });

  test.each(DECORATORS)('lists each option of @%s, and no other', (name) => {
    expect(namesIn(section(page, `### @${name}`)).sort()).toEqual(source.optionsOf(`${name}Options`));
  });

  test('lists the options of every other exported type', () => {
    const PARTS_OF_BOOTSTRAP = /^(Bootstrap|Session|SessionCookie|Security)Options$/;
    const others = source.optionTypes.filter(
      (type) => !PARTS_OF_BOOTSTRAP.test(type) && !DECORATORS.includes(type.replace(/Options$/, '')),
    );
    const documented = elsewhere.flatMap(([types, names]) =>
      codeSpans(types).map((type) => [type, codeSpans(names).sort()]),
    );

    expect(Object.fromEntries(documented)).toEqual(
      Object.fromEntries(others.map((type) => [type, source.optionsOf(type)])),
    );
  });

  const literalDefaults = codeRows(bootstrapPart)
    .filter(([name, value]) => /^`[^`]+`$/.test(value) && !/\[]|^`security\.login\./.test(name))
    .map(([name, value]) => [codeSpans(name)[0], codeSpans(value)[0]]);

  afterEach(() => jest.restoreAllMocks());

  test.each(literalDefaults)('%s defaults to %s', async (name, literal) => {
    const given = name.split('.').reduceRight((value, key) => ({ [key]: value }), runInThisContext(literal));
    const base = { components: [], webRoot: folderWith({}) };
    // A deployment notes when it started.
    jest.spyOn(Date, 'now').mockReturnValue(Date.now());

    expect(await assemble({ ...base, ...given })).toEqual(await assemble(base));
  });
});

test('limits.md gives each limit with its default', async () => {
  const UNITS: Record<string, number> = { KiB: 2 ** 10, MiB: 2 ** 20, GiB: 2 ** 30, s: 1000 };
  const documented = codeRows(readPage('reference/limits.md').split('\n## ')[0]).map(([name, value]) => {
    const [amount, unit] = value.replaceAll(',', '').split(' ');
    return [codeSpans(name)[0], Number(amount) * (unit ? UNITS[unit] : 1)];
  });

  expect(Object.fromEntries(documented)).toEqual((await assemble({ components: [] })).deployment.limits);
});

describe('error-codes.md', () => {
  test('lists each code that the source raises, and no other', () => {
    const documented = [...readPage('reference/error-codes.md').matchAll(/^### (.+)$/gm)].map(([, code]) => code);

    expect(documented.sort()).toEqual(source.errorCodes);
  });

  test('shows a real report', async () => {
    @WebServlet('hello')
    class HelloServlet extends HttpServlet {}

    await expect(deploy({ components: [HelloServlet], webroot: 'web' } as BootstrapOptions)).rejects.toMatchObject({
      message: codeBlocks('reference/error-codes.md')[0].code.trimEnd(),
    });
  });
});
