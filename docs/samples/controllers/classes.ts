import { Field, JsonIgnore } from 'servletry/mvc';

class Address {
  city = '';
}

// #region bean
export class Customer {
  @Field(Number) private id: number | null = null;
  @Field(Address) private address: Address | null = null;
  @JsonIgnore private passwordHash = '';

  getId(): number | null {
    return this.id;
  }

  setId(id: number | null): void {
    this.id = id;
  }

  getAddress(): Address | null {
    return this.address;
  }

  setAddress(address: Address | null): void {
    this.address = address;
  }

  isNew(): boolean {
    return this.id === null;
  }

  hasPassword(): boolean {
    return this.passwordHash !== '';
  }
}
// #endregion
