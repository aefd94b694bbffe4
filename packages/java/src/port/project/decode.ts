import { isUtf8 } from 'node:buffer';
import { decodeText, isKnownCharset } from 'servletry/internal/http';
import type { Layout } from './layout';

const DECLARATIONS: readonly (readonly [file: RegExp, setting: RegExp])[] = [
  [/(^|\/)pom\.xml$/, /<(?:project\.build\.sourceEncoding|encoding)>\s*([\w-]+)\s*</],
  [/(^|\/)build\.gradle(\.kts)?$/, /encoding\s*=\s*["']([\w-]+)["']/],
  [/org\.eclipse\.core\.resources\.prefs$/, /encoding\/<project>=([\w-]+)/],
];

/** The encoding that the build gives its sources, unless that is UTF-8. */
export function declaredEncoding({ files, read }: Layout): string | undefined {
  const names = DECLARATIONS.flatMap(([file, setting]) =>
    files.filter((path) => file.test(path)).flatMap((path) => setting.exec(read(path).toString('latin1'))?.[1] ?? []),
  );
  return names.find((name) => isKnownCharset(name) && !/^utf-?8$/i.test(name));
}

/** With `\n` for every line break. `guessed` is the encoding, if neither the bytes nor the project show it. */
export function decodeSource(bytes: Buffer, declared: string | undefined): { text: string; guessed?: string } {
  const wide = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)];
  const isUnicode = wide !== undefined || isUtf8(bytes);
  const guessed = isUnicode || declared ? undefined : looksLikeGbk(bytes) ? 'GBK' : 'windows-1252';
  const text = isUnicode ? new TextDecoder(wide).decode(bytes) : decodeText(bytes, (declared ?? guessed)!);
  // An old editor may end a file with Ctrl-Z, which Java allows.
  return { text: text.replace(/\r\n?/g, '\n').replace(String.fromCharCode(26), ''), guessed };
}

/** Chinese text has its high bytes in pairs, and a Western language has most of them alone. */
function looksLikeGbk(bytes: Buffer): boolean {
  const runs = bytes.toString('latin1').match(/[\x80-\xff]+/g) ?? [];
  const paired = runs.filter(({ length }) => length % 2 === 0);
  const isLong = runs.some(({ length }) => length >= 4);
  return (
    !decodeText(bytes, 'GBK').includes('\ufffd') &&
    paired.length > runs.length * (isLong ? 0.6 : 0.99) &&
    !/[a-z][\xe0-\xff]{2}[a-z]/.test(bytes.toString('latin1'))
  );
}
