import type { Class } from 'servletry';
import { misspeltMethods } from 'servletry/internal';
import { describeValue, type Problems } from 'servletry/internal/support';
import type { WebMvcConfigurer } from './configurer';
import type { HandlerInterceptor } from './handler';

const CALLED: readonly (keyof WebMvcConfigurer)[] = [
  'addInterceptors',
  'addFormatters',
  'configureMessageConverters',
  'configureViewResolvers',
  'configureHandlerMappings',
  'configureHandlerAdapters',
];

/** The other methods of Spring's interface, with what to do instead. */
const UNSUPPORTED: Readonly<Record<string, string>> = {
  addArgumentResolvers: 'Set a request attribute in an interceptor, and bind it with @RequestAttribute',
  addCorsMappings: 'Use CorsFilter from "servletry/filters"',
  addErrorResponseInterceptors: 'Use an @ExceptionHandler in a @ControllerAdvice',
  addResourceHandlers: 'Put the files under the option "webRoot"',
  addReturnValueHandlers: 'Use a message converter',
  addViewControllers: 'Write a @Controller method that returns the name of the view',
  configureApiVersioning: 'Use the "headers" or "params" of a mapping',
  configureAsyncSupport: 'A handler can be an async method',
  configureContentNegotiation: 'The Accept header alone chooses the type',
  configureDefaultServletHandling: 'A path that no handler matches always goes on to static files',
  configureHandlerExceptionResolvers: 'Use an @ExceptionHandler in a @ControllerAdvice',
  configurePathMatch: 'Paths are matched as written. For a prefix, map a DispatcherServlet under it',
  extendHandlerExceptionResolvers: 'Use an @ExceptionHandler in a @ControllerAdvice',
  extendMessageConverters: 'Use configureMessageConverters, whose list starts with the built-in converter',
  getMessageCodesResolver: 'Remove it',
  getValidator: 'Constraints are checked wherever there is @Valid. Add a Validator in an @InitBinder',
};

const INTERCEPTOR_METHODS: readonly (keyof HandlerInterceptor)[] = ['preHandle', 'postHandle', 'afterCompletion'];

/** A method that is a field shows only in the source of its class. */
export function isConfigurer(type: Class): boolean {
  return CALLED.some(
    (name) => name in type.prototype || new RegExp(`\\b${name}\\b['"]?\\s*[=,][^=]*=>`).test(String(type)),
  );
}

/** Reports the methods of a `@Configuration` that are never called. */
export function checkConfigurer(configurer: object, problems: Problems): void {
  const type = configurer.constructor as Class;
  for (const [method, advice] of Object.entries(UNSUPPORTED)) {
    if (method in configurer) problems.warn(`${describeValue(type)}.${method} is not supported. ${advice}.`);
  }
  reportMisspelt(configurer, CALLED, 'addInterceptors', problems);
}

/** For a class without `@Configuration`, whose interceptors would never run. */
export function checkNoConfigurer(type: Class, problems: Problems): void {
  const method = CALLED.find((name) => name in type.prototype);
  if (!method) return;
  const [message, remedy] = [`${describeValue(type)}.${method} is never called.`, 'Give the class @Configuration.'];
  if (method === 'addInterceptors') problems.add('UNAPPLIED_GUARD', message, remedy);
  else problems.warn(`${message} ${remedy}`);
}

export function checkInterceptor(interceptor: object, problems: Problems): void {
  reportMisspelt(interceptor, INTERCEPTOR_METHODS, 'preHandle', problems);
  if (INTERCEPTOR_METHODS.some((method) => method in interceptor)) return;
  const message = `The interceptor ${describeValue(interceptor.constructor)} has no method that would be called.`;
  problems.add('UNAPPLIED_GUARD', message, `Give it one of: ${INTERCEPTOR_METHODS.join(', ')}.`);
}

/** @param guard The method without which something may be left open. */
function reportMisspelt(instance: object, expected: readonly string[], guard: string, problems: Problems): void {
  const type = instance.constructor as Class;
  for (const { written, meant } of misspeltMethods(type, expected)) {
    if (meant in instance) continue;
    const [message, remedy] = [`${describeValue(type)}.${written} is never called.`, `Did you mean "${meant}"?`];
    if (meant === guard) problems.add('UNAPPLIED_GUARD', message, remedy);
    else problems.warn(`${message} ${remedy}`);
  }
}
