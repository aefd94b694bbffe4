import type { AppClass, AppMethod } from '../program/model';
import type { Program } from '../program/program';
import type { PortTranslator } from '../write/translator';
import { isNeedlessBean } from './needless';
import type { WebSettings } from './web-settings';

// Spring's configuration in Java, as far as the porter reads it in place of translating it.

const STRING = '"((?:\\\\.|[^"\\\\])*)"';
const stringsIn = (text: string): string[] => [...text.matchAll(new RegExp(STRING, 'g'))].map(([, one]) => one!);
const VIEW = new RegExp(
  `^\\w+\\s*\\.add(Redirect)?ViewController\\(\\s*${STRING}\\s*(?:\\)\\s*\\.setViewName\\(|,)\\s*${STRING}\\s*\\);$`,
);
const RESOURCES =
  /^\w+\s*\.addResourceHandler\(((?:\s*"[^"]*",?)+)\s*\)\s*\.addResourceLocations\(((?:\s*"[^"]*",?)+)\s*\)(\s*\.setCachePeriod\([^)]*\))?;$/;

const statementsOf = ({ node }: AppMethod): string[] =>
  (node.optional('body')?.parts ?? []).map(({ text }) => text).filter((text) => !/\bsuper\.|\.setOrder\(/.test(text));

/** Why a method is kept as a comment only, if so. */
export function replacedByPorter(program: Program, method: AppMethod): string | undefined {
  const { name, owner } = method;
  if (isNeedlessBean(method)) return 'Servletry needs no such bean.';
  if (name === 'configure' && /SpringApplicationBuilder/.test(method.node.text))
    return 'main.ts starts the application.';
  if (name === 'main' && /SpringApplication\s*\.run/.test(method.node.text)) return 'main.ts starts the application.';
  if (!program.isA(owner, 'WebMvcConfigurer')) return undefined;
  if (name === 'configureDefaultServletHandling')
    return 'A path that no controller has always goes on to the static files.';
  if (name === 'addViewControllers' && statementsOf(method).every((text) => VIEW.test(text)))
    return 'These are in spring/Routes.ts.';
  if (name === 'addResourceHandlers' && statementsOf(method).every((text) => RESOURCES.test(text)))
    return 'These files are under web/, at their paths.';
  return undefined;
}

const isInitializer = ({ foreignSupers }: AppClass): boolean =>
  foreignSupers.some(({ name }) =>
    /springframework.*(DispatcherServletInitializer|\.WebApplicationInitializer|BootServletInitializer)$/.test(name),
  );

/** Why a whole class is kept as a comment only, if so. */
export function replacedClass(t: PortTranslator, type: AppClass): string | undefined {
  if (!isInitializer(type) || type.annotations.some(({ name }) => name === 'SpringBootApplication')) return undefined;
  const { text, line } = type.node;
  const others = new Set(text.match(/\b\w+(Filter|FilterProxy|Listener|Servlet)\b(?=\s*\(|\.class)/g));
  for (const name of others) {
    if (
      /^(CharacterEncodingFilter|HiddenHttpMethodFilter|DispatcherServlet|ContextLoaderListener|RequestContextListener|[a-z].*)$/.test(
        name,
      )
    )
      continue;
    const advice = 'Give it @WebFilter, @WebListener or @WebServlet, and list it in src/components.ts.';
    t.note(
      /Filter/.test(name) ? 'guard' : 'untranslated',
      line,
      `${name}, which ${type.name} registered, is not deployed`,
      advice,
    );
  }
  return 'options.ts does the work of this class.';
}

/** Reads what `replacedByPorter` and `replacedClass` leave out. */
export function readJavaConfig(program: Program, web: WebSettings): void {
  for (const type of program.classes) {
    if (type.annotations.some(({ name }) => name === 'SpringBootApplication'))
      type.foreignSupers.splice(
        0,
        type.foreignSupers.length,
        ...type.foreignSupers.filter(({ name }) => !name.endsWith('BootServletInitializer')),
      );
    if (isInitializer(type)) {
      const mappings = /getServletMappings\s*\(\)[^;]*;|addMapping\([^;]*;/.exec(type.node.text)?.[0] ?? '';
      web.dispatcherPatterns.push(...stringsIn(mappings).filter((pattern) => pattern !== '/'));
      web.hasHiddenMethods ||= type.node.text.includes('HiddenHttpMethodFilter');
    }
    for (const method of type.methods.values()) {
      if (!replacedByPorter(program, method)) continue;
      for (const text of statementsOf(method)) {
        const [view, resources] = [VIEW.exec(text), RESOURCES.exec(text)];
        if (view) web.views.set(view[2]!, (view[1] ? 'redirect:' : '') + view[3]!);
        const origin = { file: type.file.path, line: method.node.line };
        for (const mapping of stringsIn(resources?.[1] ?? ''))
          web.resources.push({ mapping, locations: stringsIn(resources![2]!), ...origin });
      }
    }
  }
}
