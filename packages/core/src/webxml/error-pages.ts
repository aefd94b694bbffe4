import type { AbstractClass } from '../api/types';
import type { ErrorPage } from '../deployment/deployment';
import * as exceptions from '../errors/exceptions';
import { simpleName } from '../support/strings';
import type { Element } from './element';
import { LIBRARY_PACKAGE } from './library-classes';
import { pagePath, type Merge } from './merging';

/** Java's general classes all become `Error`. Of several pages for them, the earliest in this list applies. */
const GENERAL = ['RuntimeException', 'Exception', 'Throwable', 'Error'];

const KNOWN_EXCEPTIONS = new Map<string, unknown>([
  ...Object.entries({ ...exceptions, RangeError, ReferenceError, SyntaxError, TypeError, URIError }),
  ...GENERAL.map((name) => [name, Error] as const),
  ['NullPointerException', TypeError],
]);

interface DeclaredPage {
  readonly page: ErrorPage;
  readonly element: Element;
  /** The simple name of its exception type. */
  readonly typeName: string;
}

export function mergeErrorPages(merge: Merge): void {
  const { webApp, deployment } = merge;
  const declared = webApp.all('error-page').flatMap((element) => readPage(element, merge) ?? []);
  declared.sort((a, b) => GENERAL.indexOf(a.typeName) - GENERAL.indexOf(b.typeName));
  const fromOptions = new Set(deployment.errorPages.map(keyOf));
  const seen = new Map<unknown, DeclaredPage>();
  for (const entry of declared) {
    const { page, element, typeName } = entry;
    const first = seen.get(keyOf(page));
    if (!first) {
      seen.set(keyOf(page), entry);
      if (!fromOptions.has(keyOf(page))) deployment.errorPages.push(page);
    } else if (first.page.location === page.location) {
      continue;
    } else if (first.typeName === typeName) {
      const message = `${element.label} is for the same errors as the one on line ${first.element.line}.`;
      element.problems.add('INVALID_ERROR_PAGE', message, 'Remove one of them.');
    } else {
      element.warn(
        `is ignored: ${typeName} is the same class here as ${first.typeName}, on line ${first.element.line}`,
      );
    }
  }
}

function keyOf({ exception, status }: ErrorPage): unknown {
  return exception ?? status;
}

function readPage(element: Element, merge: Merge): DeclaredPage | undefined {
  const [code, type] = [element.optional('error-code'), element.optional('exception-type')];
  const status = code?.integer(200, 999);
  const exception = type && exceptionClass(type, merge);
  const location = pagePath(element.required('location'));
  if (code && type) return element.reject('has both <error-code> and <exception-type>', 'Make that two error pages.');
  if (location === undefined || (code && !status) || (type && !exception)) return undefined;
  const page = exception ? { exception, location } : status ? { status, location } : { location };
  return { page, element, typeName: simpleName(type?.content ?? '') };
}

function exceptionClass(element: Element, { classes, deployment }: Merge): AbstractClass<unknown> | undefined {
  const javaName = element.text();
  const name = simpleName(javaName);
  const known = (KNOWN_EXCEPTIONS.get(name) ?? deployment.libraryClasses.get(name)) as AbstractClass | undefined;
  const isPlatforms = /^(java|javax|jakarta)\./.test(javaName);
  if (!known && LIBRARY_PACKAGE.test(javaName) && !classes.has(javaName)) {
    return void element.warn(`names ${javaName}, which nothing throws here, so its page is left out`);
  }
  return known && (isPlatforms || !classes.has(javaName)) ? known : classes.find(element);
}
