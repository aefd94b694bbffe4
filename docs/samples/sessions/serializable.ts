import { Serializable, type Externalizable } from 'servletry';

// #region plain
@Serializable('shop.Cart')
export class Cart {
  readonly quantities = new Map<string, number>();
  readonly started = new Date();

  add(sku: string): void {
    this.quantities.set(sku, (this.quantities.get(sku) ?? 0) + 1);
  }
}
// #endregion

// #region external
@Serializable('shop.Wallet')
export class Wallet implements Externalizable<{ cents: bigint }> {
  #cents = 0n;

  writeExternal(): { cents: bigint } {
    return { cents: this.#cents };
  }

  readExternal(data: { cents: bigint }): void {
    this.#cents = data.cents;
  }
}
// #endregion
