import type { Class } from 'servletry';
import type { Formatter } from '../binding/formats';
import type { EnumType } from '../binding/value-type';
import type { HttpMessageConverter } from '../output/converters';
import type { ViewResolver } from '../view/model-and-view';
import type { HandlerAdapter, HandlerInterceptor, HandlerMapping } from './handler';

/** An object, or a class to make and inject. */
export type InstanceOrClass<T> = T | Class<T>;

/** What a `@Configuration` class may implement. Each list holds the built-in parts, is tried in order, and may be changed freely. */
export interface WebMvcConfigurer {
  addInterceptors?(registry: InterceptorRegistry): void;
  addFormatters?(registry: FormatterRegistry): void;
  /** It starts with JSON. */
  configureMessageConverters?(converters: InstanceOrClass<HttpMessageConverter>[]): void;
  /** It starts empty. If it stays so, views are `/WEB-INF/views/<name>.eta`. */
  configureViewResolvers?(resolvers: InstanceOrClass<ViewResolver>[]): void;
  /** It starts with the mapping of the decorators. */
  configureHandlerMappings?(mappings: InstanceOrClass<HandlerMapping>[]): void;
  /** It starts with the adapter for a `HandlerMethod`. */
  configureHandlerAdapters?(adapters: InstanceOrClass<HandlerAdapter>[]): void;
}

/** Takes an application's interceptors. */
export interface InterceptorRegistry {
  addInterceptor(interceptor: InstanceOrClass<HandlerInterceptor>): InterceptorRegistration;
}

/** Says where an interceptor applies. Patterns are those of mappings; without any, it applies everywhere. */
export interface InterceptorRegistration {
  addPathPatterns(...patterns: string[]): this;
  excludePathPatterns(...patterns: string[]): this;
  /** Lower runs earlier. Default 0; equals run as added. */
  order(order: number): this;
}

/** Takes an application's conversions from text, for forms and parameters. */
export interface FormatterRegistry {
  /** `convert` refuses a text by throwing, or by giving `null`. It must be synchronous. */
  addConverter<T>(type: { readonly prototype: T }, convert: (text: string) => T | null | undefined): void;
  /** For all fields and parameters of a class or an enum. */
  addFormatterForFieldType<T>(
    type: { readonly prototype: T } | EnumType,
    formatter: InstanceOrClass<Formatter<T>>,
  ): void;
}
