import {
  Field,
  JsonIgnore,
  JsonProperty,
  PostMapping,
  RequestBody,
  RestController,
} from 'servletry/mvc';

// #region customer
export class Address {
  city = '';
}

export class Customer {
  @JsonProperty('full_name') name = '';
  @Field(Date) born: Date | null = null;
  @Field([Address]) addresses: Address[] = [];
  @JsonIgnore passwordHash = '';
}

@RestController('/customers')
export class Customers {
  @PostMapping
  echo(@RequestBody(Customer) customer: Customer): Customer {
    return customer;
  }
}
// #endregion
