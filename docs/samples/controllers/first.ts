import {
  GetMapping,
  PathVariable,
  PostMapping,
  RequestBody,
  ResponseEntity,
  RestController,
} from 'servletry/mvc';

// #region users
export class User {
  name = '';
  age = 0;
}

@RestController('/users')
export class Users {
  private readonly users: User[] = [];

  @GetMapping('/{id}')
  find(@PathVariable('id', Number) id: number): ResponseEntity<User> {
    return ResponseEntity.of(this.users[id]);
  }

  @PostMapping({ consumes: 'application/json' })
  create(@RequestBody(User) user: User): ResponseEntity<User> {
    const id = this.users.push(user) - 1;
    return ResponseEntity.created(`/users/${id}`).body(user);
  }
}
// #endregion
