/** What Spring's configuration, in XML or in Java, says of routes and files. */
export interface WebSettings {
  /** Paths that only show a view, with its name. */
  readonly views: Map<string, string>;
  readonly resources: { mapping: string; locations: string[]; file: string; line: number }[];
  /** Where an initializer put the dispatcher, if not at `/`. */
  readonly dispatcherPatterns: string[];
  hasHiddenMethods: boolean;
  errorView?: string;
  /** Settings files of the class path. */
  readonly propertySources: string[];
}

export const noWebSettings = (): WebSettings => ({
  views: new Map(),
  resources: [],
  dispatcherPatterns: [],
  hasHiddenMethods: false,
  propertySources: [],
});

const SPRING = 'org.springframework';
const BIND = `${SPRING}.web.bind.annotation`;

/** Java for the routes that had no class. Empty if there are none. */
export function routesSource({ views, errorView, propertySources }: WebSettings): string {
  const handlers = [...views].map(
    ([path, view], at) =>
      `@${BIND}.GetMapping(${JSON.stringify(path)})\npublic String view${at + 1}() { return ${JSON.stringify(view)}; }`,
  );
  const view = `new ${SPRING}.web.servlet.ModelAndView(${JSON.stringify(errorView)}, "exception", exception)`;
  return [
    handlers.length > 0 && `@${SPRING}.stereotype.Controller\npublic class Routes {\n${handlers.join('\n\n')}\n}`,
    errorView &&
      `@${BIND}.ControllerAdvice\npublic class ErrorView {\n@${BIND}.ExceptionHandler(Exception.class)\npublic ${SPRING}.web.servlet.ModelAndView show(Exception exception) { return ${view}; }\n}`,
    propertySources.length > 0 &&
      `@${SPRING}.context.annotation.Configuration\n@${SPRING}.context.annotation.PropertySource({${[...new Set(propertySources)].map((name) => JSON.stringify(name)).join(', ')}})\npublic class PropertyFiles {}`,
  ]
    .filter(Boolean)
    .join('\n\n');
}
