import { dispatchPath } from '../http/paths';
import { aBoolean, check, checkOptions, type Checks } from '../support/option-checks';
import type { Problems } from '../support/problems';

/** The `staticFiles` option. */
export interface StaticFileOptions {
  /** Sends `app.js.br` or `app.js.gz` in place of `app.js` to a client that accepts it. Default false. */
  precompressed?: boolean;
  /** The page of a single-page application, such as `/index.html`. A browser gets it for a path that has no file. */
  fallback?: string;
}

export interface StaticFileSettings {
  precompressed: boolean;
  fallback: string | null;
}

const CHECKS: Checks<StaticFileOptions> = {
  precompressed: aBoolean,
  fallback: check(
    'the unescaped path of a page, such as "/index.html"',
    (value) => typeof value === 'string' && !/[?#]|\/$/.test(value) && dispatchPath(value) === value,
  ),
};

export function resolveStaticFiles(given: unknown, problems: Problems): StaticFileSettings {
  const { precompressed = false, fallback = null } = checkOptions('staticFiles', given, CHECKS, problems);
  return { precompressed, fallback };
}
