import { messageOf } from 'servletry/internal/support';
import type { Finding, Ported } from 'servletry/java/internal/port';
import { checkFolder } from '../check/folder';

/** Compiles the copied pages, and gives their mistakes under their paths in the Java project. */
export async function pageFindings(webRoot: string, { origins, typedMethods }: Ported): Promise<Finding[]> {
  // The pages are compiled without their classes, which will say what these methods give.
  const willBeKnown = (message: string): boolean =>
    message.includes('whether this divides') &&
    [...message.matchAll(/(\w+)\(/g)].some(([, name]) => typedMethods.has(name!));
  try {
    return (await checkFolder(webRoot)).errors
      .filter((error) => !willBeKnown(error))
      .map((error) => {
        const [, page = '', line, message = error] = /^(\/[^:]*):(\d+)(?::\d+)?:? (.*)$/s.exec(error) ?? [];
        const advice = 'The page answers 500 until it is changed. "npx servletry check" compiles the pages again.';
        return {
          kind: 'untranslated',
          file: origins.get(`web${page}`) ?? `web${page}`,
          line: Number(line) || undefined,
          message,
          advice,
        };
      });
  } catch (error) {
    const file = origins.get('web/WEB-INF/web.xml') ?? 'web';
    return [
      {
        kind: 'check',
        file,
        message: `The pages could not be checked: ${messageOf(error)}`,
        advice: 'Run "npx servletry check".',
      },
    ];
  }
}
