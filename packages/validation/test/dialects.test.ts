import * as servletry from 'servletry';
import * as mvc from 'servletry/mvc';
import * as validation from 'servletry/validation';
import ts from 'typescript';
import { asForm, asJson, problem, start } from '../../mvc/test/support';

const PROGRAM = `
class Pet {
  @NotBlank @JsonProperty('pet_name') name = '';
  @Field(Number) @Min(1) age;
  @JsonIgnore secret = 's';
}
class Owner {
  @Size({ max: 3 }) name = '';
  @DateTimeFormat({ pattern: 'dd.MM.yyyy' }) since = null;
  @Valid @Field([Pet]) pets = [];
}
@Configuration
class Beans {
  @Bean() greeting() { return 'Hi'; }
}
@RestController
class Owners {
  @Inject('greeting') greeting;
  @Value('\${limit:7}', Number) limit;
  @InitBinder @Args(WebDataBinder()) guard(binder) { binder.setDisallowedFields('pets*'); }
  @PostMapping('/json') @Args(Valid(RequestBody(Owner))) json(owner) { return [this.greeting, this.limit, owner]; }
  @PostMapping('/form') @Args(Valid(ModelAttribute('owner', Owner))) form(owner) { return owner; }
}
result.push(Beans, Owners);`;

test.each([true, false])(
  'a program works alike with experimentalDecorators %s, and no metadata',
  async (experimentalDecorators) => {
    const compilerOptions = { target: ts.ScriptTarget.ES2022, experimentalDecorators };
    const names = { ...servletry, ...mvc, ...validation, result: [] };
    new Function(...Object.keys(names), ts.transpileModule(PROGRAM, { compilerOptions }).outputText)(
      ...Object.values(names),
    );
    const { json, request } = await start(names.result);

    const pets = [{ pet_name: 'Rex', age: 2 }];
    expect(await json('/json', asJson({ pets }))).toEqual(['Hi', 7, { name: '', since: null, pets }]);
    const { errors } = problem(await request('/json', asJson({ name: 'long', pets: [{ age: 0 }] })), 400);
    expect(errors.map(({ field }: any) => field).sort()).toEqual(['name', 'pets[0].age', 'pets[0].name']);
    expect(await json('/form', asForm('since=02.01.2024&pets[0].age=0'))).toEqual({
      name: '',
      since: '2024-01-02T00:00:00.000Z',
      pets: [],
    });
  },
);
