import type * as MimeTypes from 'mime-types';

let loaded: typeof MimeTypes | undefined;

/** The media type for a file name's extension. `overrides` are keyed by lower-case extension, without the dot. */
export function mimeTypeOf(file: string, overrides: ReadonlyMap<string, string>): string | null {
  const dot = file.lastIndexOf('.');
  if (dot < 0) return null;
  const extension = file.slice(dot + 1).toLowerCase();
  return overrides.get(extension) ?? (loaded ??= require('mime-types') as typeof MimeTypes).types[extension] ?? null;
}
