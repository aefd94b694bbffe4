import { Configuration } from 'servletry';
import {
  BindingResult,
  Controller,
  Field,
  HttpEntity,
  InitBinder,
  JsonBackReference,
  JsonIgnore,
  JsonIgnoreProperties,
  JsonProperty,
  JsonValue,
  ModelAttribute,
  ModelMap,
  ParseException,
  PostMapping,
  RequestBody,
  RestController,
  ValidationUtils,
  WebDataBinder,
  XmlRootElement,
  type Errors,
  type FormatterRegistry,
} from 'servletry/mvc';
import { createTestClient } from 'servletry/testing';
import { Valid } from 'servletry/validation';
import { defer } from '../../core/test/support/serve';
import { asForm, asJson, echoing, problem, start, typed } from './support';

const serving = (binding: any, ...more: any[]) => start([echoing('@Args', [binding]), ...more]);

describe('a class in the style of Java', () => {
  class Person {
    #name = '';
    private role = 'user';
    getName() {
      return this.#name;
    }
    setName(name: string) {
      if (name === 'bad') throw new Error('secret');
      this.#name = name.toUpperCase();
    }
    getRole() {
      return this.role;
    }
    isNew() {
      return true;
    }
  }

  test.each([
    ['JSON', RequestBody(Person), (name: string) => asJson({ name, role: 'admin', new: false })],
    ['a form', ModelAttribute('person', Person), (name: string) => asForm(`name=${name}&role=admin`)],
  ])('is filled from %s through its setters alone, and written through its getters', async (_, binding, sent) => {
    const { json, request } = await serving(binding);
    expect(await json('/', sent('ann'))).toEqual([{ name: 'ANN', role: 'user', new: true }]);
    expect(problem(await request('/', sent('bad')), 400).errors).toEqual([{ field: 'name', message: 'is not valid' }]);
  });
});

test('JSON leaves out ignored properties and back references, and uses @JsonValue', async () => {
  class Code {
    @JsonValue getText() {
      return 'A1';
    }
  }
  @JsonIgnoreProperties(['hidden'])
  class Node {
    hidden = 1;
    code = new Code();
    @JsonBackReference parent: object = this;
  }
  expect(await (await start([echoing('@Args', [], '/', () => new Node())])).json('/')).toEqual({ code: 'A1' });
});

test('XML that is nested too deeply, or has an entity, is refused', async () => {
  @XmlRootElement
  class Note {
    text = '';
  }
  const { status } = await serving(RequestBody(Note));
  const bodies = [
    '<note><text>a</text></note>',
    `<note>${'<a>'.repeat(1000)}${'</a>'.repeat(1000)}</note>`,
    '<!DOCTYPE note [<!ENTITY a SYSTEM "a.txt">]><note><text>&a;</text></note>',
  ];
  expect(await Promise.all(bodies.map((xml) => status('/', typed('application/xml', xml))))).toEqual([200, 400, 400]);
});

test('a locale, an entity and a Map for the model are bound by their types alone', async () => {
  @RestController
  class Typed {
    @PostMapping('/')
    handle(locale: Intl.Locale, entity: HttpEntity, model: Map<string, unknown>) {
      return [locale.baseName, entity.getBody(), model.set('a', 1).get('a')];
    }
  }
  const sent = asJson({ a: 1 });
  expect(
    await (await start([Typed])).json('/', { ...sent, headers: { ...sent.headers, 'accept-language': 'de' } }),
  ).toEqual(['de', { a: 1 }, 1]);
});

class Kind {
  constructor(readonly name: string) {}
}

@Configuration
class Formats {
  addFormatters(registry: FormatterRegistry) {
    registry.addFormatterForFieldType(Kind, {
      print: (kind) => kind.name,
      async parse(text) {
        if (text !== 'cat') throw new ParseException(text);
        return new Kind(text);
      },
    });
  }
}

test('a formatter that no property is known to need gives a warning with the candidates', async () => {
  class Untyped {
    kind: Kind | null = null;
  }
  const { logged } = await serving(ModelAttribute('pet', Untyped), Formats);
  expect(logged('warn')).toEqual([expect.stringMatching(/type Kind.*Untyped\.kind\. Put @Field\(Kind\)/)]);
});

describe('a form with a binder, under the test client', () => {
  class Pet {
    id = 0;
    name = '';
    @Field(Kind) kind: Kind | null = null;
  }

  @Controller
  class Pets {
    @InitBinder
    guard(binder: WebDataBinder) {
      binder.setDisallowedFields('ID');
      binder.addValidators({
        supports: (type) => type === Pet,
        validate: (_pet, errors: Errors) => ValidationUtils.rejectIfEmptyOrWhitespace(errors, 'name', 'required'),
      });
    }

    @PostMapping('/pets')
    save(@Valid pet: Pet, result: BindingResult, model: ModelMap) {
      model.put('tries', 1);
      return result.hasErrors() ? 'pets/form' : `redirect:/pets/${pet.id}/${pet.kind?.name}`;
    }
  }

  async function post(form: Record<string, string>) {
    const client = await createTestClient(
      { components: [Pets, Formats], logger: false },
      { followRedirects: false, renderViews: false },
    );
    defer(() => client.stop());
    return client.post('/pets', { form });
  }

  test('shows its view, model and field errors', async () => {
    expect(await post({ name: ' ', kind: 'fish' })).toMatchObject({
      status: 200,
      viewName: 'pets/form',
      model: { tries: 1, pet: { name: ' ', kind: null } },
      fieldErrors: { pet: { name: ['required'], kind: ['typeMismatch'] } },
    });
  });

  test('shows its redirect, and never binds a disallowed field in any spelling', async () => {
    const response = await post({ name: 'Rex', kind: 'cat', id: '7', Id: '8' });
    expect([response.status, response.headers.get('location')]).toEqual([302, '/pets/0/cat']);
  });
});

describe('a property that one of its members hides', () => {
  const written = async (value: object) => (await start([echoing('@Args', [], '/', () => value)])).json('/');

  test('stays out of JSON when only a getter shows its backing field', async () => {
    class Account {
      name = 'ann';
      @JsonIgnore private _secret = 's';
      @JsonProperty('key') private _id = 7;
      get secret() {
        return this._secret;
      }
      get id() {
        return this._id;
      }
    }
    expect(await written(new Account())).toEqual({ name: 'ann', key: 7 });
  });

  test('stays out of JSON when its getter is spelt with capitals', async () => {
    @JsonIgnoreProperties('pin')
    class Person {
      @JsonIgnore private ssn = '1';
      private pin = '2';
      private url = '/';
      getSSN() {
        return this.ssn;
      }
      getPIN() {
        return this.pin;
      }
      getURL() {
        return this.url;
      }
      setURL(url: string) {
        this.url = url;
      }
    }
    expect(await written(new Person())).toEqual({ url: '/' });
  });

  test('keeps its access when another member renames it', async () => {
    class User {
      @JsonProperty({ access: 'WRITE_ONLY' }) password = '';
      @JsonProperty({ access: 'READ_ONLY' }) role = 'user';
    }
    class Renamed extends User {
      @JsonProperty('pwd') override password = '';
      @JsonProperty('kind') override role = 'user';
    }
    const { json } = await start([
      echoing('@Args', [RequestBody(Renamed)], '/', (user: User) => [user, user.password]),
    ]);
    expect(await json('/', asJson({ pwd: 'p', kind: 'admin' }))).toEqual([{ kind: 'user' }, 'p']);
  });
});
