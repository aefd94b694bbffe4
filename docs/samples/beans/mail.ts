import { Bean, Component, Configuration, Inject, Value } from 'servletry';

export class Mailer {
  constructor(
    readonly host: string,
    readonly port: number,
  ) {}
}

@Configuration
export class MailConfiguration {
  @Bean({ type: Mailer })
  mailer(
    @Value('${mail.host:localhost}', String) host: string,
    @Value('${mail.port:25}', Number) port: number,
  ): Mailer {
    return new Mailer(host, port);
  }
}

@Component()
export class Receipts {
  constructor(@Inject(Mailer) readonly mailer: Mailer) {}
}
