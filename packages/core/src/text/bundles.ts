import { memoize } from '../support/memoize';
import { findProperties } from './properties-file';

/** Finds texts in files such as `messages_de_CH.properties`, as Java's `ResourceBundle` does. */
export class Bundles {
  private readonly load: (file: string) => Map<string, string> | null;

  /** @param reloads Reads the files for each text, so that an edit shows at once. */
  constructor(folders: readonly string[], reloads = false) {
    const read = (file: string): Map<string, string> | null => findProperties(folders, file);
    this.load = reloads ? read : memoize(read);
  }

  exists(basename: string): boolean {
    return this.load(`${basename}.properties`) !== null;
  }

  /** @param basename Such as `messages`, `i18n.messages` or `classpath:i18n/messages`. */
  find(basename: string, key: string, { language, script, region }: Intl.Locale): string | null {
    const base = basename.replace(/^classpath\*?:\/?/, '').replaceAll('.', '/');
    for (const parts of [[language, script, region], [language, script], [language, region], [language], []]) {
      if (parts.includes(undefined)) continue;
      const text = this.load(`${[base, ...parts].join('_')}.properties`)?.get(key);
      if (text !== undefined) return text;
    }
    return null;
  }
}
