import { Service } from 'servletry';

/** There is one instance, which is passed to each constructor that asks for it. */
@Service()
export class GreetingService {
  greet(name: string): string {
    return `Hello, ${name}!`;
  }
}
