import * as v from 'servletry/validation';
import { folderWith } from '../../core/test/support/serve';

function faultsOf(constraint: v.ConstraintDecorator, value: unknown) {
  class Holder {
    @constraint value = value;
  }
  return v.validate(new Holder()).map(({ message }) => message);
}

const [past, future] = [new Date(0), new Date(8e15)];

test.each<[v.ConstraintDecorator, unknown[], unknown[], string]>([
  [v.NotNull(), ['', 0], [null, undefined], 'must not be null'],
  [v.Null(), [null], [0], 'must be null'],
  [v.NotEmpty(), [' ', [0], new Map([[1, 1]])], [null, '', [], new Set()], 'must not be empty'],
  [v.NotBlank(), ['a'], [null, ' \t'], 'must not be blank'],
  [v.AssertTrue(), [true, null], [false], 'must be true'],
  [v.AssertFalse(), [false, null], [true], 'must be false'],
  [v.Min(2), [2, 2n, '3', null], [1.9, 1n, 'x', NaN], 'must be greater than or equal to 2'],
  [
    v.Max(9007199254740992n),
    [9007199254740992n],
    [9007199254740993n],
    'must be less than or equal to 9007199254740992',
  ],
  [
    v.DecimalMin({ value: '0.1', inclusive: false }),
    [0.11, '0.10000000000000000001'],
    [0.1, '0.10'],
    'must be greater than 0.1',
  ],
  [v.DecimalMax('0.3'), [0.3, null], [0.31], 'must be less than or equal to 0.3'],
  [v.Positive(), [1e-9], [0, -1n], 'must be greater than 0'],
  [v.PositiveOrZero(), [0, -0], [-1], 'must be greater than or equal to 0'],
  [v.Negative(), [-1], [0], 'must be less than 0'],
  [v.NegativeOrZero(), [0], [1], 'must be less than or equal to 0'],
  [v.Size({ min: 1, max: 2 }), ['ab', [1], null], ['', [1, 2, 3]], 'size must be between 1 and 2'],
  [v.Length({ min: 1, max: 2 }), ['a'], ['abc'], 'length must be between 1 and 2'],
  [v.Range({ min: 1, max: 2 }), [1, 2], [0, 3], 'must be between 1 and 2'],
  [
    v.Digits({ integer: 2, fraction: 1 }),
    [12.5, '012'],
    [123, 1.25, 'x', 1e21],
    'numeric value out of bounds (<2 digits>.<1 digits> expected)',
  ],
  [v.Past(), [past, null], [future], 'must be a past date'],
  [v.PastOrPresent(), [past], [future], 'must be a date in the past or in the present'],
  [v.Future(), [future], [past], 'must be a future date'],
  [v.FutureOrPresent(), [future], [past], 'must be a date in the present or in the future'],
  [v.Pattern({ regexp: 'a|b+' }), ['a', 'bb'], ['ab', 'a\n'], 'must match "a|b+"'],
  [
    v.Email(),
    ['a@b.example', 'a@localhost', '', null],
    ['a', 'a@b@c', 'a b@c.example'],
    'must be a well-formed email address',
  ],
])('constraint %# admits and refuses what it does in Java', (constraint, good, bad, message) => {
  expect(good.flatMap((value) => faultsOf(constraint, value))).toEqual([]);
  expect(bad.map((value) => faultsOf(constraint, value))).toEqual(bad.map(() => [message]));
});

const paths = (violations: v.ConstraintViolation[]) => violations.map(({ propertyPath }) => propertyPath);

test('@Valid reaches nested objects, lists and getters, and ends in a circle', () => {
  class Item {
    @v.Min(1) quantity = 0;
    @v.Valid order: object | null = null;
  }
  class Order {
    @v.Valid items = [new Item(), null, new Item()];
    unchecked = new Item();
    @v.NotBlank({ each: true }) tags = ['a', ' '];
    @v.AssertTrue isPaid() {
      return false;
    }
  }
  const order = new Order();
  order.items[0]!.order = order;
  expect(paths(v.validate(order)).sort()).toEqual(['items[0].quantity', 'items[2].quantity', 'paid', 'tags[1]']);
});

test('groups choose constraints, and include the groups that they extend', () => {
  class Create {}
  class Update extends v.Default {}
  class User {
    @v.NotNull name = null;
    @v.NotNull({ groups: Create }) password = null;
    @v.NotNull({ groups: [Update] }) id = null;
  }
  expect([[], [Create], [Update]].map((groups) => paths(v.validate(new User(), ...groups)))).toEqual([
    ['name'],
    ['password'],
    ['name', 'id'],
  ]);
});

test('a message comes from the bundle of the locale, and a value in it stays text', () => {
  class Form {
    @v.Size({ max: 2, message: '{too.long}' }) name = '{max} ${1+1}';
  }
  const resources = folderWith({
    'ValidationMessages.properties': 'too.long=${validatedValue} exceeds {max}',
    'ValidationMessages_de.properties': 'too.long=Höchstens {max}',
  });
  expect(['en', 'de-CH'].map((locale) => v.validate(new Form(), { resources, locale })[0]!.message)).toEqual([
    '{max} ${1+1} exceeds 2',
    'Höchstens 2',
  ]);
});

test('a constraint of a class can blame a property, and an async one needs validateAsync', async () => {
  class SamePasswords implements v.ConstraintValidator<object, Form> {
    async isValid(form: Form, context: v.ConstraintValidatorContext) {
      context.disableDefaultConstraintViolation();
      context.buildConstraintViolationWithTemplate('differs').addPropertyNode('again').addConstraintViolation();
      return form.password === form.again;
    }
  }
  const Repeated = v.Constraint({ name: 'Repeated', message: 'unused', validatedBy: SamePasswords });
  @Repeated()
  class Form {
    password = 'a';
    again = 'b';
  }
  expect(await v.validateAsync(new Form())).toMatchObject([
    { propertyPath: 'again', code: 'Repeated', message: 'differs' },
  ]);
  expect(() => v.validate(new Form())).toThrow('use validateAsync');
});

test('a decimal object is compared by its digits, and a list or a date is no number', () => {
  class Money {
    constructor(private readonly digits: string) {}
    toString() {
      return this.digits;
    }
  }
  const values = [new Money('0.10'), new Money('0.09'), new Money('much'), ['1'], new Date(1), { toString: '1' }];
  expect(values.map((value) => faultsOf(v.DecimalMin('0.1'), value).length)).toEqual([0, 1, 1, 1, 1, 1]);
  expect(faultsOf(v.Digits({ integer: 1, fraction: 2 }), new Money('1.25'))).toEqual([]);
});

test.each(['\\A\\d+\\z', '\\Qa.b\\E', '[a-z&&[^e]]+', '[a-c[x-z]]', 'a\\hb', '\\x{41}', '\\P{Alpha}'])(
  'the Java pattern %s, which JavaScript would read otherwise, is refused',
  (regexp) => expect(() => v.Pattern({ regexp })).toThrow("in JavaScript's syntax"),
);

test.each([
  ['\\\\A', '\\A'],
  ['[\\[&]+a&&b', '[&a&&b'],
  ['\\P{L}+', '12'],
])('the pattern %s is taken', (regexp, text) => expect(faultsOf(v.Pattern({ regexp }), text)).toEqual([]));

test('groups that would never be checked are refused', () => {
  class Update {}
  class Service {
    save(_id: number) {}
  }
  expect(() => v.validate({}, { group: Update } as never)).toThrow('"group" of validate is unknown');
  expect(() => v.validate({}, [Update] as never)).toThrow('validate');
  expect(() => v.NotNull({ groups: Update })(Service.prototype, 'save', 0)).toThrow('would never be checked');
});
