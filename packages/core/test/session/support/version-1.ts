import { Serializable, type Externalizable } from 'servletry';

@Serializable('fixture.Line')
export class Line {
  constructor(
    readonly sku: string,
    readonly quantity: number,
  ) {}
}

@Serializable('fixture.Money')
export class Money implements Externalizable<bigint> {
  #cents: bigint;

  constructor(cents = 0n) {
    this.#cents = cents;
  }

  get cents() {
    return this.#cents;
  }

  writeExternal() {
    return this.#cents;
  }

  readExternal(cents: bigint) {
    this.#cents = cents;
  }
}

export const FIXTURE_ID = '0123456789ABCDEF0123456789ABCDEF';
export const FIXTURE_CREATED = 1_767_225_600_000;

/** What the fixtures of format version 1 hold. Neither they nor this may ever change. */
export function expectVersion1(attributes: Record<string, any> | null) {
  const line = new Line('tea', 2);
  expect(attributes).toEqual({
    text: 'Zoë\n"😀"',
    'a:b': true,
    numbers: [1.5, -0, NaN, Infinity, -Infinity, -12345678901234567890n],
    plain: { nothing: null, missing: undefined, when: new Date(FIXTURE_CREATED) },
    dictionary: { key: 'value' },
    collections: new Map([['tags', new Set(['a', 1])]]),
    bytes: [Buffer.from([0, 255]), new Uint8Array([1, 2]), new Uint8Array([3]).buffer],
    cart: { lines: [line], last: line },
    total: expect.any(Money),
  });
  expect(attributes!.cart.last).toBeInstanceOf(Line);
  expect(attributes!.cart.last).toBe(attributes!.cart.lines[0]);
  expect(attributes!.total.cents).toBe(1999n);
  expect(Object.getPrototypeOf(attributes!.dictionary)).toBeNull();
}
