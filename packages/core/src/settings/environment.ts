import { resolve } from 'node:path';
import { IllegalStateException } from '../errors/exceptions';
import { lazy } from '../support/memoize';
import type { Bundles } from '../text/bundles';
import { matchesProfile } from './profiles';

const propertiesFiles = lazy(() => require('../text/properties-file') as typeof import('../text/properties-file'));
const bundleFiles = lazy(() => require('../text/bundles') as typeof import('../text/bundles'));

const PLACEHOLDER_START = '${';
/** The operating system sets these for its own ends, so a key such as `user` or `path` must not find them. */
const SYSTEM_VARIABLE =
  /^(HOME|HOSTNAME|LANG|LANGUAGE|LOGNAME|MAIL|NAME|OS|PATH|PWD|SHELL|TEMP|TERM|TMP|USER|USERNAME)$/;
const bundles = new WeakMap<Environment, Bundles>();

/**
 * The application's settings and profiles. It can be injected.
 * A setting comes from the option `properties`, else from the environment, else from the properties files.
 */
export class Environment {
  private files: Map<string, string>[] | undefined;

  /** @internal Without arguments, it has the environment and the files in `./resources`. */
  constructor(
    private readonly classPath: readonly string[] = [resolve('resources')],
    private readonly development = false,
    private readonly given: ReadonlyMap<string, string> = new Map(),
    private readonly profiles: readonly string[] | null = null,
    private readonly sources: readonly Map<string, string>[] = [],
  ) {}

  /** `shop.page-size` is `SHOP_PAGE_SIZE` in the environment. Any `${other.key}` in the value is filled in. */
  getProperty(key: string): string | null;
  getProperty(key: string, defaultValue: string): string;
  getProperty(key: string, defaultValue: string | null = null): string | null {
    return this.lookUp(key, []) ?? defaultValue;
  }

  /** @throws IllegalStateException if nothing sets it */
  getRequiredProperty(key: string): string {
    return this.lookUp(key, []) ?? missing(key);
  }

  containsProperty(key: string): boolean {
    return this.rawValue(key) !== undefined;
  }

  /** Fills in each `${key}` and `${key:default}`. @throws IllegalStateException for a key that has no value */
  resolveRequiredPlaceholders(text: string): string {
    return this.fill(text, []);
  }

  /** The option `profiles`, or else the setting `spring.profiles.active`. */
  getActiveProfiles(): string[] {
    if (this.profiles) return [...this.profiles];
    const [key, base] = [
      'spring.profiles.active',
      propertiesFiles().findProperties(this.classPath, 'application.properties'),
    ];
    const lookUp = (name: string): string | null => this.outsideValue(name) ?? base?.get(name) ?? null;
    return fillPlaceholders(lookUp(key) ?? '', lookUp).match(/[^\s,]+/g) ?? [];
  }

  /** Whether any of the expressions holds, such as `dev`, `!production` or `eu & (test | staging)`. */
  matchesProfiles(...expressions: string[]): boolean {
    const active = this.profilesOrDefault();
    return expressions.map((expression) => matchesProfile(expression, active)).includes(true);
  }

  private profilesOrDefault(): string[] {
    const active = this.getActiveProfiles();
    return active.length > 0 ? active : ['default'];
  }

  private outsideValue(key: string): string | undefined {
    const variables = [
      key,
      key.replace(/[.-]/g, '_').toUpperCase(),
      key.replaceAll('-', '').replaceAll('.', '_').toUpperCase(),
    ].filter((name) => !SYSTEM_VARIABLE.test(name.toUpperCase()) || key === name.toUpperCase());
    return this.given.get(key) ?? process.env[variables.find((name) => Object.hasOwn(process.env, name)) ?? ''];
  }

  private rawValue(key: string): string | undefined {
    if (!this.files) {
      const names = [
        ...this.profilesOrDefault()
          .reverse()
          .map((profile) => `application-${profile}`),
        'application',
      ];
      this.files = [
        ...names.flatMap((name) => propertiesFiles().findProperties(this.classPath, `${name}.properties`) ?? []),
        ...this.sources,
      ];
    }
    return this.outsideValue(key) ?? this.files.find((file) => file.has(key))?.get(key);
  }

  /** @param trail The keys whose values have led here. */
  private lookUp(key: string, trail: readonly string[]): string | null {
    if (trail.includes(key))
      throw new IllegalStateException(`The settings refer to each other: ${[...trail, key].join(' -> ')}`);
    const value = this.rawValue(key);
    // A variable of the environment may be a password, which can hold any characters.
    if (value === undefined || (!this.given.has(key) && value === this.outsideValue(key))) return value ?? null;
    return this.fill(value, [...trail, key]);
  }

  private fill(text: string, trail: readonly string[]): string {
    return fillPlaceholders(text, (key) => this.lookUp(key, trail));
  }
}

/** For Servletry's own packages: the message bundles on an application's class path. */
export function bundlesOf(environment: Environment): Bundles {
  if (!bundles.has(environment))
    bundles.set(environment, new (bundleFiles().Bundles)(environment['classPath'], environment['development']));
  return bundles.get(environment)!;
}

function missing(key: string): never {
  throw new IllegalStateException(`The setting "${key}" has no value`);
}

function fillPlaceholders(text: string, lookUp: (key: string) => string | null): string {
  const start = text.indexOf(PLACEHOLDER_START);
  let [end, depth] = [start + 2, 1];
  for (; start >= 0 && end < text.length && depth > 0; end++)
    depth += Number(text[end] === '{') - Number(text[end] === '}');
  if (depth > 0) return text;
  const [, written = '', fallback] = /^((?:\$\{[^}]*\}|[^:])*)(?::(.*))?$/s.exec(text.slice(start + 2, end - 1))!;
  const key = fillPlaceholders(written, lookUp);
  const value = lookUp(key) ?? (fallback === undefined ? missing(key) : fillPlaceholders(fallback, lookUp));
  return text.slice(0, start) + value + fillPlaceholders(text.slice(end), lookUp);
}
