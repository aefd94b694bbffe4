import { Inject } from 'servletry';
import { CurrentLocale, GetMapping, MessageSource, RestController } from 'servletry/mvc';

@RestController
export class Welcome {
  @Inject(MessageSource) private messages!: MessageSource;

  @GetMapping('/welcome')
  welcome(@CurrentLocale() locale: Intl.Locale): string {
    return this.messages.getMessage('welcome', ['Ada'], locale);
  }
}
