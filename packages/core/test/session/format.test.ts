import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { Serializable } from 'servletry';
import { readSessionFile } from '../../src/session/format/session-file';
import { deserializeValue, serializeValue, UnreadableValue } from '../../src/session/format/values';
import { folderWith } from '../support/serve';
import { Line, Money } from './support/version-1';

const FIXTURE = readFileSync(join(__dirname, 'fixtures/version-1.jsonl'), 'utf8');
const write = (value: unknown) => serializeValue('attribute', 'cart', value);
const copy = (value: unknown): any => deserializeValue(write(value));

describe('values', () => {
  test('any supported value comes back as it went in', () => {
    const anything = fc.anything({
      withBigInt: true,
      withMap: true,
      withSet: true,
      withNullPrototype: true,
      stringUnit: 'binary',
      values: [
        fc.constantFrom(null, undefined, true, -0, NaN, '\ud800'),
        fc.double(),
        fc.string({ unit: 'binary' }),
        fc.date({ noInvalidDate: true }),
        fc.uint8Array(),
        fc.uint8Array().map((bytes) => Buffer.from(bytes).subarray(1)),
        fc.nat().map((quantity) => new Line('tea', quantity)),
      ],
    });
    fc.assert(
      fc.property(anything, (value) => {
        expect(copy([value])).toEqual([value]);
        expect(write(copy([value]))).toBe(write([value]));
      }),
      { seed: 7, numRuns: 500 },
    );
  });

  test('cycles and shared objects keep their shape', () => {
    const date = new Date(NaN);
    const root: any = { set: new Set(), map: new Map([[date, date]]), money: new Money(5n) };
    root.set.add(root).add(root.money);
    const back = copy(root);
    const [[key, value]] = back.map;
    expect([back.set.has(back), back.set.has(back.money), key === value, key.getTime()]).toEqual([
      true,
      true,
      true,
      NaN,
    ]);
  });

  test('a key named __proto__ stays a key', () => {
    const back = copy(JSON.parse('{"__proto__":{"admin":true},"constructor":1}'));
    expect([Object.keys(back), back.admin]).toEqual([['__proto__', 'constructor'], undefined]);
  });

  test('built-in objects of another realm are stored too', () => {
    expect(copy(runInNewContext('({ list: [new Date(1), new Map([[1, new Set()]])] })'))).toEqual({
      list: [new Date(1), new Map([[1, new Set()]])],
    });
  });

  test('the deepest value that can be written can be read', () => {
    const nested = (depth: number) => Array.from({ length: depth }).reduce((inner) => [inner], 1);
    expect(write(copy(nested(500)))).toBe(write(nested(500)));
    expect(() => write(nested(501))).toThrow('nested more than 500 levels');
  });

  class Unmarked {}
  class SpecialLine extends Line {}
  @Serializable('format.Secretive')
  class Secretive {
    #secret = 1;
    reveal() {
      return this.#secret;
    }
  }
  @Serializable('format.Basket')
  class Basket extends Map {}

  test.each([
    [() => {}, 'the value is a function'],
    [{ lines: [1, Symbol()] }, 'value.lines[1] is a symbol'],
    [new Map([['owner', new Unmarked()]]), 'value.owner is an instance of Unmarked, which is not marked'],
    [new SpecialLine('tea', 1), 'the value is an instance of SpecialLine'],
    [new Secretive(), 'the value is an instance of Secretive, which has #private members'],
    [new Basket(), 'the value is an instance of Basket, which extends Map'],
    [[/a/], 'value[0] is an instance of RegExp'],
    [Promise.resolve(), 'the value is an instance of Promise'],
    [new Float64Array(1), 'the value is an instance of Float64Array'],
    [new Array(3), 'the value is an array with holes'],
    [{ [Symbol()]: 1 }, 'the value has a symbol as a key'],
  ])('what would not come back is refused, and its place named (%#)', (value, reason) => {
    expect(() => write(value)).toThrow(`The session attribute "cart" cannot be stored: ${reason}`);
  });
});

describe('@Serializable', () => {
  test('needs a name that no other class has', () => {
    expect(() => Serializable(class Cart {} as never)).toThrow('needs a name');
    expect(() => Serializable('fixture.Line')(class Other {})).toThrow('is on both Line and Other');
  });

  test('accepts a class that is loaded again', () => {
    const load = () => {
      class Reloaded {}
      Serializable('format.Reloaded')(Reloaded);
      return Reloaded;
    };
    const [Old, New] = [load(), load()];
    expect(copy(new Old())).toBeInstanceOf(New);
  });

  test('needs both external methods or neither', () => {
    class Half {
      writeExternal() {}
    }
    expect(() => Serializable('format.Half')(Half)).toThrow('needs both');
  });
});

describe('fuzzing the reader', () => {
  const edit = fc.tuple(
    fc.nat(),
    fc.nat(6),
    fc.constantFrom('', '"', '\\"', '[', ']', '{', '}', ',', '-1', 'null', '\n', '\0'),
  );
  const damaged = (text: string) =>
    fc
      .array(edit, { minLength: 1, maxLength: 3 })
      .map((edits) =>
        edits.reduce(
          (so, [at, cut, put]) => so.slice(0, at % so.length) + put + so.slice((at % so.length) + cut),
          text,
        ),
      );

  test('any text gives a value that can be stored again, or is marked unreadable', () => {
    const tags = 'undefined Number BigInt ref Date Buffer ArrayBuffer Array Set Map Dictionary Instance External'.split(
      ' ',
    );
    const words = fc.constantFrom(
      'fixture.Line',
      'fixture.Money',
      '__proto__',
      'constructor',
      'length',
      'NaN',
      'AQ==',
      '1',
    );
    const { json } = fc.letrec((tie) => ({
      json: fc.oneof(
        { maxDepth: 4 },
        fc.oneof(words, fc.integer({ min: -1, max: 3 }), fc.constant(null)),
        fc
          .tuple(fc.constantFrom(...tags), fc.array(tie('json'), { maxLength: 3 }))
          .map(([tag, items]) => [tag, ...items]),
        fc.dictionary(words, tie('json'), { maxKeys: 3 }),
      ),
    }));
    const stored: string[] = Object.values(JSON.parse(FIXTURE.split('\n')[1]!).fields);
    const outcomes = new Set<boolean>();
    const texts = fc.oneof(
      json.map((value) => JSON.stringify(value)),
      fc.constantFrom(...stored).chain(damaged),
    );
    fc.assert(
      fc.property(texts, (text) => {
        const value = deserializeValue(text);
        outcomes.add(value instanceof UnreadableValue);
        expect(write(copy(value))).toBe(write(value));
      }),
      { seed: 7, numRuns: 5000 },
    );
    expect([outcomes.size, Object.keys(Object.prototype), Object.keys(Line.prototype)]).toEqual([2, [], []]);
  });

  test('a very deep value is unreadable, not a crash', () => {
    expect(deserializeValue(`${'["Array",'.repeat(100_000)}1${']'.repeat(100_000)}`)).toBeInstanceOf(UnreadableValue);
  });

  test('a damaged file gives all of its sessions, or says what is wrong', async () => {
    const file = join(folderWith(), 'sessions');
    await fc.assert(
      fc.asyncProperty(damaged(FIXTURE), async (text) => {
        writeFileSync(file, text);
        const outcome = await readSessionFile(file).then(
          (sessions) => sessions.length,
          (error) => error.name,
        );
        expect([2, 'SyntaxError']).toContain(outcome);
      }),
      { seed: 7, numRuns: 300 },
    );
  });
});
