import { Bean, Configuration, type Class } from 'servletry';
import {
  AcceptHeaderLocaleResolver,
  Controller,
  CookieLocaleResolver,
  CurrentLocale,
  GetMapping,
  LocaleChangeInterceptor,
  ResponseBody,
  SessionLocaleResolver,
  type InterceptorRegistry,
  type LocaleResolver,
} from 'servletry/mvc';
import { folderWith } from '../../core/test/support/serve';
import { problemsOf, start } from './support';

@Controller
class Pages {
  @GetMapping('/locale') @ResponseBody locale(@CurrentLocale locale: Intl.Locale) {
    return locale.baseName;
  }
  @GetMapping('/page') page() {
    return 'page';
  }
}

function choosing(resolver: LocaleResolver): Class {
  @Configuration
  class Locales {
    @Bean() localeResolver() {
      return resolver;
    }
  }
  return Locales;
}

@Configuration
class Changes {
  addInterceptors(registry: InterceptorRegistry) {
    registry.addInterceptor(new LocaleChangeInterceptor());
  }
}

const speaking = (languages: string) => ({ headers: { 'accept-language': languages } });

test.each([SessionLocaleResolver, CookieLocaleResolver])('%p keeps the choice of one client', async (Resolver) => {
  const { browser, text, status } = await start([Pages, Changes, choosing(new Resolver())]);
  const visit = browser();
  const answers = [];
  for (const query of ['', '?locale=de_CH', '', '?locale=', ''])
    answers.push((await visit(`/locale${query}`, speaking('fr'))).text);
  expect(answers).toEqual(['fr', 'de-CH', 'de-CH', 'fr', 'fr']);
  expect([await text('/locale', speaking('it')), await status('/locale?locale=../x')]).toEqual(['it', 400]);
});

test('the header resolver takes the best supported locale, or its default', async () => {
  const resolver = new AcceptHeaderLocaleResolver();
  resolver.setSupportedLocales(['de', 'pt-BR']);
  resolver.setDefaultLocale('en');
  const { text } = await start([Pages, choosing(resolver)]);
  expect(await Promise.all(['fr,de-AT;q=0.5', 'pt-BR', 'ja'].map((one) => text('/locale', speaking(one))))).toEqual([
    'de',
    'pt-BR',
    'en',
  ]);
});

test('an interceptor without a resolver that can keep a locale fails the start', async () => {
  expect(await problemsOf(Pages, Changes)).toEqual([expect.stringContaining('has no LocaleResolver')]);
});

test('a view has the messages of the class path under webRoot, in the language of the request', async () => {
  const webRoot = folderWith({
    'WEB-INF/views/page.eta': "<%= it.requestContext.getMessage('hello', ['<b>']) %>",
    'WEB-INF/classes/messages.properties': 'hello=Hello {0}',
    'WEB-INF/classes/messages_de.properties': 'hello=Hallo {0}',
  });
  const { request } = await start([Pages], { webRoot });
  expect(await request('/page', speaking('de'))).toMatchObject({
    text: 'Hallo &lt;b&gt;',
    headers: { 'content-language': 'de' },
  });
});
