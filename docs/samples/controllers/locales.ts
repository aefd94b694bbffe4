import { Bean, Configuration } from 'servletry';
import {
  LocaleChangeInterceptor,
  SessionLocaleResolver,
  type InterceptorRegistry,
  type LocaleResolver,
  type WebMvcConfigurer,
} from 'servletry/mvc';

// #region locales
@Configuration
export class Languages implements WebMvcConfigurer {
  @Bean()
  localeResolver(): LocaleResolver {
    return new SessionLocaleResolver();
  }

  addInterceptors(registry: InterceptorRegistry): void {
    registry.addInterceptor(new LocaleChangeInterceptor());
  }
}
// #endregion
