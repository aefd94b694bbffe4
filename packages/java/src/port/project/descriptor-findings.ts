import type { Finding } from '../findings';
import { adviceOn } from '../findings';
import type { Program } from '../program/program';
import type { Xml } from './xml';

/** Library classes that web.xml may name, since the container has something in their place. */
const STAND_INS =
  /\.(DispatcherServlet|HttpServletDispatcher|ServletContainer|CharacterEncodingFilter|HiddenHttpMethodFilter|ShallowEtagHeaderFilter|ContextLoaderListener|RequestContext(Listener|Filter)|(HttpPut)?FormContentFilter|ResteasyBootstrap|IntrospectorCleanupListener|WebAppRootListener|Log(4j|back)ConfigListener|Open(EntityManager|Session)InViewFilter|HttpSessionEventPublisher|DefaultServlet)$/;

/** The classes that web.xml and tag libraries name. */
export function classesNamedIn(root: Xml): Xml[] {
  return root
    .descendants()
    .filter(({ name }) =>
      /^((servlet|filter|listener|tag|function)-class|tagclass|exception-type|injection-target-class)$/.test(name),
    );
}

/** What in web.xml will stop the start. */
export function webXmlFindings(program: Program, file: string, root: Xml): Finding[] {
  const unknown = classesNamedIn(root).filter(
    ({ name, text }) => name.endsWith('-class') && !program.classCalled(text) && !STAND_INS.test(text),
  );
  const findings = unknown.map(({ name, text, line }): Finding => {
    const isGuard = name === 'filter-class';
    const advice = `${/DelegatingFilterProxy|shiro/.test(text) ? adviceOn('springframework.security') : 'Write it in TypeScript, if the application needs it.'} Then take it out of web.xml: the start fails while it is there.`;
    return {
      kind: isGuard ? 'guard' : 'untranslated',
      file,
      line,
      message: `web.xml names ${text}, which the project does not have`,
      advice,
    };
  });
  const login = root.first('login-config');
  if (login)
    findings.push({
      kind: 'guard',
      file,
      line: login.line,
      message: "The users of this login were the server's",
      advice: 'Give the option security.realm in src/options.ts.',
    });
  return findings;
}

const GUARD_LIBRARIES = /spring-boot-starter-(security|oauth2[\w-]*)|shiro-spring-boot[\w-]*/;

/** Libraries that guard an application just by being there. */
export function buildFindings(file: string, text: string): Finding[] {
  const code = text.replace(/<!--[^]*?-->|^\s*\/\/.*$/gm, (comment) => comment.replace(/[^\n]/g, ' '));
  const found = GUARD_LIBRARIES.exec(code);
  if (!found) return [];
  const line = code.slice(0, found.index).split('\n').length;
  return [
    {
      kind: 'guard',
      file,
      line,
      message: `${found[0]} guarded every request`,
      advice: adviceOn('springframework.security'),
    },
  ];
}
