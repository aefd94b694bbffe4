import type { Class } from '../api/types';
import type { Deployment, NamedComponentInfo } from '../deployment/deployment';
import { checkPattern } from '../deployment/pattern-checks';
import { isValidPattern } from '../deployment/url-pattern';
import { dispatchPath } from '../http/paths';
import { simpleName } from '../support/strings';
import type { ClassFinder } from './class-finder';
import type { Element } from './element';

/** What each part of the merge works with. */
export interface Merge<Options = object> {
  readonly webApp: Element;
  readonly deployment: Deployment;
  /** As the application gave them: what they set explicitly wins over the descriptor. */
  readonly options: Options;
  readonly classes: ClassFinder;
  /** Whether the descriptor is all there is, so that decorators deploy nothing. */
  readonly isComplete: boolean;
}

/**
 * The decorated component that a descriptor means by `name`. Java's default name is the qualified name of the class,
 * so that finds a component that goes by the name of its class.
 */
export function decoratedNamed<T extends NamedComponentInfo<unknown>>(
  components: readonly T[],
  name: string,
  type?: Class<unknown>,
): T | undefined {
  const decorated = components.filter(({ source }) => source === 'decorator');
  const hasDefaultName = (info: T): boolean =>
    info.name === info.type.name && info.name === simpleName(name) && info.type === (type ?? info.type);
  return decorated.find((info) => info.name === name) ?? decorated.find(hasDefaultName);
}

/** Applies `init-param` and `async-supported` from web.xml over the decorator's values. */
export function overlay(info: NamedComponentInfo<unknown>, element: Element): void {
  info.initParams = new Map([...info.initParams, ...element.parameters('init-param')]);
  info.asyncSupported = element.optional('async-supported')?.boolean() ?? info.asyncSupported;
}

/** The text of a `url-pattern`, which is written with escapes like a URL. */
export function urlPattern(element: Element, text = element.text()): string | undefined {
  let pattern: string;
  try {
    pattern = decodeURIComponent(text);
  } catch {
    return element.reject(`is ${JSON.stringify(text)}, which has a bad escape`, 'Write a percent sign as "%25".');
  }
  if (isValidPattern(pattern)) return pattern;
  checkPattern(element.label, pattern, element.problems);
  return undefined;
}

/** The path of an error page or a login page. */
export function pagePath(element: Element | undefined): string | undefined {
  const given = element?.word();
  if (!element || given === undefined) return undefined;
  const path = given.split('?')[0]!;
  if (dispatchPath(path) === null) {
    return element.reject(
      `is ${JSON.stringify(given)}`,
      'Give a path within the application that starts with a slash.',
    );
  }
  return given;
}
