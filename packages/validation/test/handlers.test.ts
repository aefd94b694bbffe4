import { Inject, Service } from 'servletry';
import { Entity, Path, POST } from 'servletry/jaxrs';
import { Args, Field, GetMapping, PostMapping, RequestBody, RequestParam, RestController } from 'servletry/mvc';
import { Constraint, Min, NotBlank, NotNull, Valid, Validated } from 'servletry/validation';
import { asJson, problem, start } from '../../mvc/test/support';

@Service()
class Users {
  async has(name: string) {
    return name === 'taken';
  }
}

class UnusedName {
  @Inject(Users) users!: Users;
  async isValid(name: string) {
    return !(await this.users.has(name));
  }
}

const Unused = Constraint({ name: 'Unused', message: 'is in use', validatedBy: UnusedName });
class Update {}

class Pet {
  @Min(1) age = 1;
}

class User {
  @NotNull({ groups: Update }) @Field(Number) id: number | null = null;
  @NotBlank @Unused name = '';
  @NotNull level = 0;
  @Valid @Field([Pet]) pets: Pet[] = [];
}

@RestController
class Controller {
  @PostMapping('/decorated') decorated(@RequestBody(User) @Valid user: User) {
    return user;
  }
  @PostMapping('/args') @Args(Valid(RequestBody(User))) args(user: User) {
    return user;
  }
  @PostMapping('/update') update(@Validated(Update) @RequestBody(User) user: User) {
    return user;
  }
  @GetMapping('/page') page(@Min(1) @RequestParam('page', Number) page: number) {
    return page;
  }
}

@Path('/resource')
class Resource {
  @POST create(@Valid @Entity(User) user: User) {
    return user;
  }
}

const faults = (answer: Parameters<typeof problem>[0]) =>
  problem(answer, 400)
    .errors.map(({ field, message }: any) => `${field} ${message}`)
    .sort();

test.each(['/decorated', '/args', '/resource'])(
  '%s answers a bad body with a 400 that names each field',
  async (path) => {
    const { request, status } = await start([Controller, Resource, Users]);
    expect(faults(await request(path, asJson({ name: 'taken', level: null, pets: [{}, { age: null }] })))).toEqual([
      'level must not be null',
      'name is in use',
      'pets[1].age must be greater than or equal to 1',
    ]);
    expect(await status(path, asJson({ name: 'free' }))).toBe(200);
  },
);

test('@Validated checks its groups alone, and a parameter can have a constraint of its own', async () => {
  const { request, json } = await start([Controller, Users]);
  expect(faults(await request('/update', asJson({})))).toEqual(['id must not be null']);
  expect(faults(await request('/page?page=0'))).toEqual(['page must be greater than or equal to 1']);
  expect(await json('/page?page=1')).toBe(1);
});
