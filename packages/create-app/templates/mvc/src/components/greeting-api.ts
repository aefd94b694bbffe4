import { GetMapping, PathVariable, RestController } from 'servletry/mvc';
import { GreetingService } from './greeting-service';

/** What a method of a `@RestController` returns is sent as JSON. */
@RestController('/api/greetings')
export class GreetingApi {
  constructor(private readonly greetings: GreetingService) {}

  @GetMapping('/{name}')
  find(@PathVariable('name') name: string): { greeting: string } {
    return { greeting: this.greetings.greet(name) };
  }
}
