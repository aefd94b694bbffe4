import {
  Bean,
  Component,
  Configuration,
  Environment,
  Inject,
  Primary,
  Profile,
  PropertySource,
  Qualifier,
  Repository,
  Value,
  type BootstrapOptions,
  type Class,
} from 'servletry';
import { defer, failedStart, filter, folderWith, serve, servlet } from '../support/serve';
import { serveXml, tag } from '../webxml/support';

/** Deploys the classes, and gives the instance of the first. */
async function made<T extends object>(type: Class<T>, others: Class[] = [], options: BootstrapOptions = {}) {
  let instance!: T;
  const watcher = { provide: 'watcher', useFactory: (one: T) => (instance = one), inject: [type] };
  await serve({ components: [type, ...others], providers: [watcher], ...options });
  return instance;
}

const refusal = async (components: Class[], options: BootstrapOptions = {}) =>
  (await failedStart({ components, ...options })).message;

abstract class Mailer {}
@Component()
class SmtpMailer extends Mailer {}
@Repository('archive')
class ArchiveMailer extends Mailer {}

describe('among several candidates', () => {
  @Component()
  class Shop {
    @Inject(Mailer) mailer!: Mailer;
  }

  test('the start fails and names them', async () => {
    expect(await refusal([Shop, SmtpMailer, ArchiveMailer])).toMatch(/SmtpMailer.*ArchiveMailer/);
  });

  test('@Primary wins', async () => {
    @Component()
    @Primary
    class Preferred extends Mailer {}
    expect((await made(Shop, [SmtpMailer, Preferred])).mailer).toBeInstanceOf(Preferred);
  });

  test('@Qualifier chooses by name, a list takes all, and an optional one may be absent', async () => {
    @Component()
    class Choosy {
      @Inject(Mailer) @Qualifier('smtpMailer') byClassName!: Mailer;
      @Qualifier('archive') @Inject(Mailer) byName!: Mailer;
      @Inject([Mailer]) all!: Mailer[];
      @Inject({ token: 'absent', required: false }) optional = 'kept';
    }
    expect({ ...(await made(Choosy, [SmtpMailer, ArchiveMailer])) }).toStrictEqual({
      byClassName: new SmtpMailer(),
      byName: new ArchiveMailer(),
      all: [new SmtpMailer(), new ArchiveMailer()],
      optional: 'kept',
    });
  });

  test.each([
    [undefined, 'Fake'],
    ['production', 'Real'],
    [['production', 'eu'], 'European'],
  ])('the profiles %j leave %s', async (profiles, name) => {
    @Component()
    @Profile('!production')
    class Fake extends Mailer {}
    @Component()
    @Profile('production & !eu')
    class Real extends Mailer {}
    @Component()
    @Profile('production & (eu | uk)')
    class European extends Mailer {}
    expect((await made(Shop, [Fake, Real, European], { profiles })).mailer.constructor.name).toBe(name);
  });

  test('a malformed profile expression fails the start', async () => {
    @Component()
    @Profile('a & b | c')
    class Mixed {}
    expect(await refusal([Mixed])).toMatch(/INVALID_SETTING.*@Profile on Mixed/);
  });
});

describe('a @Bean method', () => {
  test('runs once, with injected arguments, and its result is opened and closed', async () => {
    const events: string[] = [];
    class Pool {
      constructor(readonly url: string) {
        events.push(`new ${url}`);
      }
      async open() {
        events.push('open');
      }
      close() {
        events.push('close');
      }
    }
    @Configuration
    class Config {
      @Bean({ initMethod: 'open', type: Pool })
      async pool(@Value('${db.url}', String) url: string) {
        return new Pool(url);
      }
      @Bean() settings() {
        return {};
      }
      @Bean('alias') again() {
        return this.settings();
      }
    }
    @Component()
    class User {
      constructor(
        @Inject(Pool) pool: Pool,
        @Inject('pool') named: Pool,
        @Inject('settings') one: object,
        @Inject('alias') other: object,
      ) {
        events.push(`same ${pool === named} ${one === other}`);
      }
    }
    const { app } = await serve({ components: [User, Config], properties: { 'db.url': 'db:a' } });
    await app.stop();
    expect(events).toEqual(['new db:a', 'open', 'same true true', 'close']);
  });

  test('that is static fails the start', async () => {
    @Configuration
    class Config {
      @Bean() static one() {
        return {};
      }
    }
    expect(await refusal([Config])).toContain('@Bean on Config.one cannot be called');
  });

  const guard = () => ({ doFilter: (_req: unknown, resp: any) => resp.sendError(403) });
  @Configuration
  class Guards {
    @Bean() guard() {
      return guard();
    }
  }

  test('that gives a filter which nothing deploys fails the start', async () => {
    expect(await refusal([Guards, filter('/*', (req, resp, chain) => chain.doFilter(req, resp))])).toMatch(
      /Guards\.guard/,
    );
  });

  test('can be the filter of a DelegatingFilterProxy, which never starts without its bean', async () => {
    const xml = [
      tag('filter', { 'filter-name': 'guard', 'filter-class': 'org.springframework.web.filter.DelegatingFilterProxy' }),
      tag('filter-mapping', { 'filter-name': 'guard', 'url-pattern': '/*' }),
    ];
    const open = servlet('/open', () => {});
    expect((await (await serveXml(xml, { components: [Guards, open] })).request('/open')).status).toBe(403);
    await expect(serveXml(xml, { components: [open] })).rejects.toThrow(/no filter has that name/);
  });
});

describe('settings', () => {
  @Component()
  @PropertySource('classpath:extra.properties')
  class Settings {
    @Inject(Environment) environment!: Environment;
    @Value('${shop.page-size:10}', Number) pageSize!: number;
    @Value('${shop.tags:a, b}', [String]) tags!: string[];
    @Value('${shop.open:yes}', Boolean) isOpen!: boolean;
  }

  test('come from the option, the environment, the profile, the base file and @PropertySource, in that order', async () => {
    const lines = (value: string, from: number) =>
      [1, 2, 3, 4, 5]
        .slice(0, from)
        .map((n) => `test.key-${n}=${value}`)
        .join('\n');
    const resources = folderWith({
      'application-eu.properties': lines('profile', 3),
      'application.properties': `${lines('base', 4)}\nspring.profiles.active=eu\nall=\${test.key-1} \${none:default}`,
      'extra.properties': lines('source', 5),
    });
    Object.assign(process.env, { TEST_KEY_1: 'variable', TEST_KEY_2: 'variable' });
    defer(() => (delete process.env.TEST_KEY_1, delete process.env.TEST_KEY_2));
    const { environment, ...values } = await made(Settings, [], { resources, properties: { 'test.key-1': 'option' } });
    expect([1, 2, 3, 4, 5, 6].map((n) => environment.getProperty(`test.key-${n}`))).toEqual([
      'option',
      'variable',
      'profile',
      'base',
      'source',
      null,
    ]);
    expect([environment.getProperty('all'), environment.getActiveProfiles()]).toEqual(['option default', ['eu']]);
    expect(values).toEqual({ pageSize: 10, tags: ['a', 'b'], isOpen: true });
  });

  const TEXT = '# a comment\n! another\nname : Zoë \\\n    and \\u00c5sa\nkey\\ with\\=signs value\\n\n';
  test.each([
    ['UTF-8', Buffer.from(TEXT)],
    ['UTF-8 with a mark and CRLF', Buffer.from(`\ufeff${TEXT.replaceAll('\n', '\r\n')}`)],
    ['ISO-8859-1', Buffer.from(TEXT, 'latin1')],
    ['UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ])('are read from a file in %s', async (_, bytes) => {
    const { environment } = await made(Settings, [], { resources: folderWith({ 'extra.properties': bytes }) });
    expect([environment.getProperty('name'), environment.getProperty('key with=signs')]).toEqual([
      'Zoë and Åsa',
      'value\n',
    ]);
  });

  test.each([
    [{ 'shop.page-size': 'ten' }, /Settings\.pageSize/],
    [{ 'shop.page-size': '${absent}' }, /"absent" has no value/],
    [{ 'shop.page-size': '${a}', a: '${shop.page-size}' }, /refer to each other/],
  ])('%j fail the start', async (properties, message) => {
    expect(await refusal([Settings], { properties, resources: folderWith({ 'extra.properties': '' }) })).toMatch(
      message,
    );
  });

  test("are not replaced by the system's variable of the same name", async () => {
    const { environment } = await made(Settings, [], {
      resources: folderWith({ 'extra.properties': 'path=/uploads' }),
    });
    expect([environment.getProperty('path'), environment.getProperty('PATH')]).toEqual(['/uploads', process.env.PATH]);
  });

  test('a missing @PropertySource fails the start', async () => {
    expect(await refusal([Settings], { resources: folderWith() })).toMatch(/INVALID_SETTING.*extra\.properties/);
  });

  test('fill the placeholders of web.xml', async () => {
    const xml = [tag('context-param', { 'param-name': 'a', 'param-value': '${shop.name}' })];
    const { app } = await serveXml(xml, { properties: { 'shop.name': 'Tea & <co>' } });
    expect(app.servletContext.getInitParameter('a')).toBe('Tea & <co>');
  });
});
