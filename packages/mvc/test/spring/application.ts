import { Inject } from 'servletry';
import {
  BindingResult,
  CurrentEntity,
  CurrentLocale,
  DateTimeFormat,
  Field,
  GetMapping,
  HttpEntity,
  InitBinder,
  JsonAlias,
  JsonFormat,
  JsonIgnore,
  JsonInclude,
  JsonProperty,
  JsonPropertyOrder,
  MessageSource,
  ModelAttribute,
  NumberFormat,
  PostMapping,
  RequestBody,
  RequestParam,
  RestController,
  StringTrimmerEditor,
  WebDataBinder,
  XmlAttribute,
  XmlElement,
  XmlElementWrapper,
  XmlRootElement,
  XmlTransient,
  XmlType,
} from 'servletry/mvc';
import { DecimalMax, Email, Min, NotBlank, Size, Valid } from 'servletry/validation';

enum Colour {
  RED = 'RED',
  GREEN = 'GREEN',
}

class Line {
  @Min(1) quantity = 1;
}

class Order {
  @Field(Number) id: number | null = null;
  @NotBlank @Size({ max: 5 }) @Field(String) name: string | null = null;
  @Email @Field(String) email: string | null = null;
  gift = false;
  @Field(Colour) colour: Colour | null = null;
  @DateTimeFormat({ pattern: 'yyyy/MM/dd' }) @JsonFormat({ pattern: 'yyyy-MM-dd' }) due: Date | null = null;
  @NumberFormat({ pattern: '#,##0.00' }) @DecimalMax('2000') price: number | null = null;
  @Valid @Field([Line]) lines: Line[] = [];
}

@JsonPropertyOrder(['id', 'user_name'])
@JsonInclude(JsonInclude.Include.NON_NULL)
class Account {
  @JsonProperty('user_name') @JsonAlias('login') name = '';
  @JsonFormat({ shape: 'NUMBER' }) @Field(BigInt) id: bigint | null = null;
  @JsonIgnore admin = false;
  @JsonProperty({ access: 'WRITE_ONLY' }) password = '';
  @JsonProperty({ access: 'READ_ONLY' }) visits = 3;
  @Field(String) note: string | null = null;
}

@XmlRootElement
@XmlType({ propOrder: ['title', 'tags'] })
class Book {
  @XmlAttribute id = 0;
  title = '';
  @XmlElementWrapper({ name: 'tags' }) @XmlElement({ name: 'tag' }) @Field([String]) tags: string[] = [];
  @XmlTransient secret = 's';
}

const report = (order: Order, result: BindingResult) => [
  order,
  result
    .getFieldErrors()
    .map((error) => `${error.getField()} ${error.getCode()}`)
    .sort(),
];

/** The twin of java/src/Recorded.java. */
@RestController
export class Recorded {
  @Inject(MessageSource) messages!: MessageSource;

  @InitBinder('order')
  guard(@WebDataBinder binder: WebDataBinder) {
    binder.setDisallowedFields('id');
  }

  @InitBinder('strict')
  narrow(@WebDataBinder binder: WebDataBinder) {
    binder.setAllowedFields('name', 'lines*');
    binder.setRequiredFields('name');
    binder.registerCustomEditor(String, new StringTrimmerEditor(true));
  }

  @PostMapping('/form')
  form(@Valid @ModelAttribute('order', Order) order: Order, @BindingResult result: BindingResult) {
    return report(order, result);
  }

  @PostMapping('/strict')
  strict(@ModelAttribute('strict', Order) order: Order, @BindingResult result: BindingResult) {
    return report(order, result);
  }

  @PostMapping('/json')
  json(@Valid @RequestBody(Order) order: Order) {
    return order;
  }

  @PostMapping('/account')
  account(@RequestBody(Account) account: Account) {
    return [account, account.admin, account.password];
  }

  @PostMapping({ path: '/book', produces: 'application/xml' })
  book(@RequestBody(Book) book: Book) {
    return book;
  }

  @PostMapping('/entity')
  entity(@CurrentEntity(Line) entity: HttpEntity<Line>) {
    return [entity.getBody(), entity.getHeaders().getFirst('Accept')];
  }

  @GetMapping('/values')
  values(
    @RequestParam('n', { type: Number, required: false }) n: number | null,
    @RequestParam('colour', { type: Colour, required: false }) colour: Colour | null,
    @RequestParam('id', { type: BigInt, required: false }) id: bigint | null,
  ) {
    return [n, colour, String(id)];
  }

  @GetMapping('/message')
  message(@RequestParam('code', String) code: string, @CurrentLocale locale: Intl.Locale) {
    return [this.messages.getMessage(code, ['Zoë', 1234.5], 'none for {0}', locale)];
  }

  @PostMapping('/texts')
  texts(
    @Valid @ModelAttribute('order', Order) _order: Order,
    @BindingResult result: BindingResult,
    @CurrentLocale locale: Intl.Locale,
  ) {
    return result
      .getFieldErrors()
      .map((error) => this.messages.getMessage(error, locale))
      .sort();
  }
}
